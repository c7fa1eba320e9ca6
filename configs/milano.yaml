# The theory paper in its older form: eight questions in four sections, half of them on design.
edition: 2
style: milano
# Anyone who knows the seed can make the keys: change it for a real exam, and keep it private.
seed: esempio
variants: 4
header:
  university: Politecnico di Esempio
  course: Linguaggi Formali e Compilatori
  title: Prova scritta di teoria
  date: 2027-03-05
  duration: 2 ore e 30 minuti
  instructions:
    - Per superare la prova occorre raggiungere la sufficienza in ciascuna delle quattro sezioni.
    - Le domande facoltative servono solo per arrivare al punteggio pieno.
    - Si possono consultare libri e appunti, ma non dispositivi elettronici.
    - Si risponda negli spazi predisposti, continuando se necessario sul retro. Non si accettano altri fogli.
exercises:
  - section: Espressioni regolari e automi finiti
    weight: 25%
    exercises:
      - {kind: regex-difference, points: 4}
      - {kind: reversal, points: 3.5}
  - section: Grammatiche libere e automi a pila
    weight: 25%
    exercises:
      - {kind: grammar-design, id: parentesi, set: {family: brackets}, points: 3.5}
      - {kind: grammar-design, id: linguaggio, set: {family: program}, points: 4}
  - section: Analisi sintattica
    weight: 25%
    exercises:
      - {kind: machine-net, optional: equivalent, points: 4}
      - title: Grammatiche LR
        parts:
          - {kind: lr1, ask: automaton, points: 2}
          - {kind: lalr1, ask: verdict, points: 1.5}
  - section: Traduzione e analisi semantica
    weight: 25%
    exercises:
      - {kind: translation, optional: scheme, points: 3.5}
      - {kind: attributes, set: {family: live-variables, mode: design}, points: 4}
