fill: "**Si riportino qui le risposte.**"
fill_some: "**Si svolga l'esercizio su un foglio e si riportino qui soltanto i risultati seguenti.**"
open: "{title} (risposta aperta)"
moot: non pertinente
several: più di una
mark: "{step}: {points}"
