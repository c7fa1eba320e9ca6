# Every entry here is a variable of the templates: words.exercise, words.page.
answers: Answers
duration: Time allowed
exercise: Exercise
full_name: Full name
instructions: Instructions
key: Solutions
mark: Mark
marking: Marking scheme
name: First name
of: of
page: page
paper: Paper
points: Points
result: Result
signature: Signature
solution: Solution
solutions: Solutions
student_id: Student ID
surname: Surname
total: Total
report: How hard the papers are
report_note: >-
  The work of an exercise is the number of things that a student must write: cells, items, arcs,
  members of sets, instructions. Each chart counts the papers with each amount of work;
  the dark bar is the target.
report_option: Papers with this option of
report_target: Target
report_range: range
report_fixed: Not drawn.
report_papers: The work in each paper
notation: Notation
definitions: >-
  Capital letters are nonterminals, and $ε$ is the empty word. In the characteristic automaton of a
  grammar, with start state $P$, we write $P⟦β⟧$ for the state that is reached from $P$ along the path
  labelled by the string $β$.
withdrawal: "To withdraw from the exam, sign here:"
sections: Sections
seed: Seed
edition: edition
next_step: Show a step
whole_solution: Show the whole solution
