# A two-hour paper with NULL, FIRST without ε, FOLLOW by inclusions and guide sets.
edition: 1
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
  - {kind: subset, points: 5}
  - {kind: minimize, points: 5}
  - {kind: ambiguity, points: 4}
  - {kind: first-follow, points: 5}
  - {kind: ll1, points: 7}
  - {kind: three-address, points: 4}
