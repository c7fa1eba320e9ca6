language: it
settings:
  sink: "no"
conventions:
  union: ∪
  end_marker: $
