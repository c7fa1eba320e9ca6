language: it
settings:
  sink: "no"
  union: +
conventions:
  # That the course writes union as + is not confirmed.
  union: +
  end_marker: $
  epsilon_in_first: false
  set_names: upper
  follow: inclusions
  minimisation: partitions
  automaton: figure
  subset_names: letters
  lr_cells: lower
room: lines
sheet: {marking_grid: true}
