# A written exam with the ten core kinds, for 30 points. docs/config.md describes every key.
edition: 2
style: sapienza
language: it
# Anyone who knows the seed can make the keys: change it for a real exam, and keep it private.
seed: esempio
variants: 4
header:
  university: Università degli Studi di Esempio
  department: Dipartimento di Informatica
  course: Linguaggi e Compilatori
  title: Prova scritta
  date: 2027-01-18
  duration: 3 ore
  instructions:
    - Non è consentito consultare libri, appunti o dispositivi elettronici.
    - Si riportino i passaggi che conducono a ciascun risultato.
exercises:
  - {kind: thompson, points: 3}
  - {kind: subset, points: 3}
  - {kind: minimize, points: 3}
  - {kind: left-recursion, points: 2.5}
  - {kind: left-factoring, points: 2}
  - {kind: first-follow, points: 3}
  - {kind: lr0, points: 4}
  - {kind: dominators, points: 3.5}
  - {kind: coloring, points: 3}
  - {kind: ershov, points: 3}
