language: it
settings:
  sink: "yes"
conventions:
  union: ∣
  end_marker: $
  epsilon_in_first: true
  set_names: upper
  follow: passes
  minimisation: staircase
  automaton: transitions
  subset_names: letters
  lr_cells: upper
room: none
sheet: {dense: true}
