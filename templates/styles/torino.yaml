language: it
settings:
  sink: "no"
  union: +
conventions:
  union: +
  end_marker: $
  epsilon_in_first: false
  set_names: upper
  follow: inclusions
  minimisation: partitions
  automaton: figure
  subset_names: letters
  lr_cells: lower
