given: "Si consideri il linguaggio"
legend: "Indichiamo {signs}."
mirror: "con ${s}^R$ la stringa {s} letta da destra a sinistra"
length: "con $|{s}|$ la lunghezza di {s}"
count: "con $|{s}|_a$ il numero di $a$ in {s} (e così per le altre lettere)"
inside:
  one: "Per esempio, $L$ contiene la stringa {words}."
  other: "Per esempio, $L$ contiene le stringhe {words}."
outside: "Non contiene invece {words}."
rewritten:
  one: "Con un cambio di variabili riscriviamo {name} in modo che gli esponenti variino liberamente:"
  other: "Distinguendo i casi e cambiando le variabili, riscriviamo {name} come unione di insiemi in cui gli esponenti variano liberamente:"
idea: "Ogni regola ricorsiva fa crescere un solo esponente o allunga una sola stringa, e aggiunge in una volta tutte le lettere che ne dipendono. I non terminali generano quindi questi linguaggi:"
idea_counts: "In una stringa con tante lettere di un tipo quante dell'altro, la prima lettera contata trova la sua compagna nel primo punto in cui i due conti tornano pari; quel che sta in mezzo e quel che segue sono di nuovo in pari. Ogni lettera in eccesso separa due parti in pari. Si ha quindi:"
