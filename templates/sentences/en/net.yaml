given: "Consider the machine net $M$, with axiom {axiom}:"
given_grammar: "Consider the grammar $G$, in extended form (EBNF) and with axiom {axiom}:"
with_net: "and its machine net $M$:"
state: "State"
arcs: "Arcs"
branch: "Branch"
exit: "exit"
barren:
  one: "The nonterminal {machines} generates no string."
  other: "The nonterminals {machines} generate no string."
empty_language: "The language is therefore empty."
unreachable:
  one: "The machine of {machines} cannot be reached from the axiom."
  other: "The machines of {machines} cannot be reached from the axiom."
idle:
  one: "The state {states} is useless: no accepting run passes through it."
  other: "The states {states} are useless: no accepting run passes through them."
