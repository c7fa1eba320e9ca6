style: Course
language: Language
kind: Kind of exercise
difficulty: Difficulty
easy: Easy
medium: Medium
hard: Hard
probe: Short question
new: New exercise
topic_automata: Automata and regular expressions
topic_grammars: Grammars
topic_parsing: Parsing
topic_code: Code
own: Solve an exercise of your own
own_help: "Choose the kind of exercise above, and paste its text, written as in the example."
own_solve: Use this exercise
answer: Your answer
signs: Signs to insert
working: Working (checked only if you give it)
type_set: "members with commas between, or ∅"
type_phrases: "entries with ; between, or ∅"
cells_set: "In each cell, put commas between the members; write ∅ for the empty set."
cells_phrases: "If a cell has several entries, put a semicolon between them."
check: Check
hint: Hint
unreadable: "Part of the answer cannot be read:"
step: Show a step
whole: Show the whole solution
next: Next exercise
progress: Your progress
tried: Tried
solved: Solved
progress_note: "It stays in this browser. An exercise counts as solved only if you have not opened its solution."
forget: Reset
offline: "There is no reply: see that compito serve is still running."
