# The theory paper on today's syllabus, in English.
edition: 2
style: milano
language: en
# Anyone who knows the seed can make the keys: change it for a real exam, and keep it private.
seed: example
variants: 4
header:
  university: Politecnico di Esempio
  course: Formal Languages and Compilers
  title: Theory paper
  date: 2027-01-22
  duration: 2 hours
  instructions:
    - To pass, you must reach a pass mark in each of the four sections.
    - Optional questions are needed only for full marks.
    - You may use books and notes, but no electronic device.
    - Answer in the spaces provided, and go on overleaf if you need to. Other sheets are not accepted.
exercises:
  - section: Regular expressions and finite automata
    weight: 20%
    exercises:
      - parts: [{kind: berry-sethi, points: 4}, {kind: minimize, ask: dfa, points: 2}]
  - section: Context-free grammars
    weight: 20%
    exercises:
      - kind: grammar-design
  - section: Syntax analysis
    weight: 30%
    exercises:
      - parts: [{kind: elr1, points: 6}, {kind: earley, optional: yes, points: 3}]
  - section: Translation and semantic analysis
    weight: 30%
    exercises:
      - {kind: attributes, optional: evaluator, points: 5}
      - {kind: liveness, points: 4}
