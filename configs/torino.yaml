# A two-hour paper with NULL, FIRST without ε, FOLLOW by inclusions and guide sets.
edition: 2
style: torino
# Anyone who knows the seed can make the keys: change it for a real exam, and keep it private.
seed: esempio
variants: 4
header:
  university: Università degli Studi di Esempio
  course: Linguaggi Formali e Traduttori
  title: Prova scritta
  date: 2027-01-18
  duration: 2 ore
  instructions:
    - Non è consentito consultare libri o appunti.
    - Si motivi ogni risposta.
exercises:
  - parts: [subset, minimize]
    points: 9
  - {kind: state-elimination, difficulty: easy, points: 4}
  - {kind: ambiguity, points: 4}
  - {kind: ll1, points: 8}
  - {kind: three-address, ask: [tree, code], points: 5}
