given: "Consider the grammar $G$, with start symbol {start}:"
no_productions: "The grammar has no productions."
no_rule:
  one: "The nonterminal {symbols} has no productions, so it generates no word."
  other: "The nonterminals {symbols} have no productions, so they generate no word."
barren:
  one: "No string of terminals can be derived from {symbols}."
  other: "The nonterminals {symbols} derive no string of terminals."
empty_language: "The language of $G$ is therefore empty."
unreachable:
  one: "The nonterminal {symbols} cannot be reached from the start symbol."
  other: "The nonterminals {symbols} cannot be reached from the start symbol."
cycle: "The grammar has a cycle: ${head} ⇒^+ {head}$."
ambiguous_cycle: "The grammar has a cycle, ${head} ⇒^+ {head}$, and is therefore ambiguous."
two_sided: "The grammar is ambiguous, since the production {production} is both left- and right-recursive."
taken_names: "If a name is already in use, add another prime."
keep_useless: "Take every production into account, even a useless one, and keep any item that has no lookahead."
