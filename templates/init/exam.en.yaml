# yaml-language-server: $schema=exam.schema.json
# `make exam` writes the sheets and the keys to out/exam. Paths start from this file's folder.

edition: 2          # freezes what the seed draws, in every later release
style: @STYLE@
language: en        # or it

# The same seed gives the same papers. Keep it private, and change it for each sitting.
seed: "@SEED@"

variants: 4         # papers with no name; for a class list, put the next two lines in its place
# roster: students.xlsx
# spare: 5          # papers with no name, for students who are not on the list

# show_name: no     # leave the student's name off the sheet
# show_id: no       # or the id
# room: grid        # the room for answers: lines, grid, table, box, blank or none
# tolerance: 15%    # how much the work may differ between papers (10% if not set)
# figures: tikz     # figures that you can edit by hand; slower
# logo: logo.png
# preamble: '\usepackage{bm}'
@TEMPLATES@templates: templates    # your own templates and sentences (`compito init --templates`)

header:
  # university: University of Example
  course: Formal Languages and Compilers
  title: Written exam
  # date: 2027-01-18
  # duration: 3 hours
  instructions:
    - Books, notes and electronic devices are not allowed.
    - Show the steps that lead to each result.

# `compito kinds` lists the kinds, and `compito kinds subset` the metrics and settings of one.
exercises:
@EXERCISES@
  # - kind: subset
  #   difficulty: hard                 # easy, medium or hard
  #   require: {dfa_states: 6..7}      # any metric: a value or a range
  #   set: {sink: yes}
  # - one_of: [{kind: left-recursion}, {kind: left-factoring}]
  # - kind: thompson
  #   input: (a|b)*abb                 # your own instance, the same for everyone
  # - latex: 'State the \emph{pumping lemma} for regular languages.'
  #   solution: 'See the lecture notes.'
