language: it
settings:
  sink: "no"
conventions:
  union: ∣
  end_marker: $
  epsilon_in_first: true
  set_names: lower
  follow: passes
  minimisation: partitions
  automaton: table
  subset_names: numbered
  lr_cells: lower
room: box
sheet: {definitions: true, withdrawal: true}
