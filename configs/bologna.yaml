# A two-hour paper on one dense page, answered on separate sheets.
edition: 1
style: bologna
# Anyone who knows the seed can make the keys: change it for a real exam, and keep it private.
seed: esempio
variants: 4
header:
  university: Università degli Studi di Esempio
  course: Linguaggi di Programmazione
  title: Prova scritta
  date: 2027-01-18
  duration: 2 ore
  instructions:
    - Si risponda su fogli a parte, riportando su ciascuno nome e matricola.
exercises:
  - {kind: minimize, points: 8}
  - {kind: regular-grammar, points: 4, require: {from_grammar: yes}}
  - {kind: ll1, points: 8}
  - {kind: slr1, points: 10}
