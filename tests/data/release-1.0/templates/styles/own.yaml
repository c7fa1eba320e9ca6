language: it
settings:
  sink: "no"
conventions:
  union: ∪
  end_marker: $
  epsilon_in_first: true
  set_names: upper
  follow: passes
  minimisation: partitions
  automaton: figure
  subset_names: letters
  lr_cells: lower
room: lines
sheet: {marking_grid: false, cover: true, dense: false, definitions: true, withdrawal: true}
