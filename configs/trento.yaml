# A two-hour paper of short questions, each answered in a box.
edition: 2
style: trento
# Anyone who knows the seed can make the keys: change it for a real exam, and keep it private.
seed: esempio
variants: 4
header:
  university: Università degli Studi di Esempio
  course: Linguaggi Formali e Compilatori
  title: Prova scritta
  date: 2027-01-18
  duration: 2 ore
  instructions:
    - Si scriva nei riquadri la sola risposta; i fogli di brutta non vanno consegnati.
exercises:
  - {kind: nfa-run, points: 2}
  - {kind: subset, ask: probe, points: 3}
  - {kind: minimize, ask: probe, points: 3}
  - {kind: ll1, ask: probe, points: 3}
  - {kind: lr0, ask: probe, points: 2}
  - {kind: slr1, ask: probe, points: 3}
  - {kind: lr1, ask: probe, points: 3}
  - {kind: lalr1, ask: probe, points: 4}
  - {kind: ambiguity, ask: word, points: 3}
  - {kind: operator-conflicts, points: 4}
