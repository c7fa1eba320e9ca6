given: "Consider the language"
legend: "We write {signs}."
mirror: "${s}^R$ for the string {s} read backwards"
length: "$|{s}|$ for the length of {s}"
count: "$|{s}|_a$ for the number of times $a$ occurs in {s} (and likewise for other letters)"
inside:
  one: "For example, $L$ contains the string {words}."
  other: "For example, $L$ contains the strings {words}."
outside:
  one: "The string {words} is not in $L$."
  other: "The strings {words} are not in $L$."
rewritten:
  one: "By a change of variables we rewrite {name} so that its exponents vary freely:"
  other: "By taking cases and changing variables we rewrite {name} as a union of sets whose exponents vary freely:"
idea: "Each recursive rule raises one exponent or lengthens one string, and adds at once all the letters that depend on it. So the nonterminals generate these languages:"
idea_counts: "In a string with as many of one letter as of the other, the first counted letter meets its partner where the two counts are first level again; what lies between them, and what follows, are level too. Each surplus letter separates two level parts. Hence:"
