# Its instances are fixed, so that its pages change only with wording and layout.
seed: snapshot
header: {course: Linguaggi formali, date: 2027-01-18}
exercises:
  - kind: subset
    input: |
      start: 0
      accept: 1
      0 a,b 0
      0 a 1
  - parts: [left-factoring, {kind: ll1, ask: verdict}]
    input: S -> a S b | a c
  - {latex: Si definisca un item., solution: Una produzione con un punto., points: 4}
