line: "Line"
instruction: "Instruction"
jump_out: "A jump to line~{line} ends the program."
none_at_exit: "No variable is live at the end of the program."
at_exit:
  one: "Only {variables} is live at the end of the program."
  other: "The variables live at the end of the program are {variables}."
after_return: "Nothing is live after a `return`."
unreachable:
  one: "Line~{lines} is never executed, but we treat it like the others."
  other: "Lines {lines} are never executed, but we treat them like the others."
