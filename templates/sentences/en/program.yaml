line: "Line"
instruction: "Instruction"
