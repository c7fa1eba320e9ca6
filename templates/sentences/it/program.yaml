line: "Riga"
instruction: "Istruzione"
jump_out: "Un salto alla riga~{line} termina il programma."
none_at_exit: "Al termine del programma nessuna variabile è viva."
at_exit:
  one: "Al termine del programma è viva solo la variabile~{variables}."
  other: "Al termine del programma sono vive le variabili {variables}."
after_return: "Dopo un `return` nessuna variabile è viva."
unreachable:
  one: "La riga~{lines} non viene mai eseguita, ma la trattiamo come le altre."
  other: "Le righe {lines} non vengono mai eseguite, ma le trattiamo come le altre."
