given: "Si consideri la rete di macchine $M$, con assioma {axiom}:"
given_grammar: "Si consideri la grammatica $G$, in forma estesa (EBNF) e con assioma {axiom}:"
with_net: "e la corrispondente rete di macchine $M$:"
state: "Stato"
arcs: "Archi"
branch: "Ramo"
exit: "uscita"
barren:
  one: "Il non terminale {machines} non genera alcuna stringa."
  other: "I non terminali {machines} non generano alcuna stringa."
empty_language: "Il linguaggio è quindi vuoto."
unreachable:
  one: "La macchina di {machines} non è raggiungibile dall'assioma."
  other: "Le macchine di {machines} non sono raggiungibili dall'assioma."
idle:
  one: "Lo stato {states} è inutile: nessun calcolo che accetta vi passa."
  other: "Gli stati {states} sono inutili: nessun calcolo che accetta vi passa."
