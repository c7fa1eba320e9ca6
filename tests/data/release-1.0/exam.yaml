# Every key of release 1.0, but for `variants`, which a roster excludes.
edition: 1
style: own
conventions: {union: +, end_marker: "#", epsilon_in_first: no}
language: it
seed: uno punto zero
roster: students.csv
spare: 1
show_name: yes
show_id: no
tolerance: 15%
room: grid
marking_grid: yes
detail: full
figures: tikz
logo: logo.png
preamble: '\newcommand{\lemma}{pumping lemma}'
templates: templates
header:
  university: Università di Esempio
  department: Dipartimento di Informatica
  course: Linguaggi & Compilatori
  teacher: Il docente
  title: Prova scritta
  date: 2027-01-18
  duration: 2 ore
  instructions: [Si scriva a penna.]
exercises:
  - section: Automi
    weight: 40%
    exercises:
      - {id: primo, title: Sottoinsiemi, kind: subset, points: 4.5, difficulty: easy, set: {sink: yes}}
      - {kind: minimize, input_file: nfa.jff, room: box, room_mm: 40}
      - parts: [thompson, {kind: subset, points: 2, optional: yes}, minimize]
        points: 6
        difficulty: easy
  - section: Grammatiche e codice
    weight: 60%
    exercises:
      - one_of: [{kind: left-recursion}, {kind: left-factoring}]
        tolerance: off
      - {kind: ll1, ask: [table, verdict], require: {ll1: yes, nonterminals: 3..4}}
      - {kind: slr1, ask: probe}
      - kind: ershov
        input: |
          t1 = a - b
          t2 = t1 * c
      - {latex: 'Si enunci il \emph{\lemma}.', solution: 'Si vedano le dispense.', points: 3}
