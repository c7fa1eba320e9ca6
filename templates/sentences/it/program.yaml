line: "Riga"
instruction: "Istruzione"
