# A two-hour paper on one dense page, answered on separate sheets.
edition: 2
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
  - parts:
      - {kind: thompson, ask: nfa, points: 3}
      - {kind: subset, points: 4}
      - {kind: minimize, points: 5}
  - parts:
      - {kind: left-recursion, ask: removal, points: 2}
      - {kind: left-factoring, points: 2}
      - {kind: ll1, ask: [table, verdict], points: 6}
  - {kind: slr1, ask: [automaton, table, verdict], points: 8}
