language: it
settings:
  sink: "no"
conventions:
  union: ∣
  end_marker: ⊣
  epsilon_in_first: false
  set_names: upper
  follow: passes
  minimisation: staircase
  automaton: figure
  subset_names: sets
  lr_cells: lower
room: table
sheet: {cover: true, marking_grid: true}
