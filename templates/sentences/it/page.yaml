numbered: "Esercizio {n}."
points: {one: "{n} punto", other: "{n} punti"}
summary:
  one: "La prova consiste in un esercizio, che vale {points}."
  other: "La prova comprende {n} esercizi, per un totale di {points}."
exam: Prova scritta
show_work: Si riportino i passaggi che conducono a ciascun risultato.
practice: Esercizi per la preparazione
title_sheet: "Compito {code}"
title_key: "Soluzioni del compito {code}"
title_answers: "Risultati del compito {code}"
title_practice: Esercizi per la preparazione
title_solution: Esercizio svolto
date: {one: "1º {month} {year}", other: "{n} {month} {year}"}
month_1: gennaio
month_2: febbraio
month_3: marzo
month_4: aprile
month_5: maggio
month_6: giugno
month_7: luglio
month_8: agosto
month_9: settembre
month_10: ottobre
month_11: novembre
month_12: dicembre
optional: "*(facoltativo)*"
optional_points: "facoltativo, {points}"
mock: Simulazione d'esame
mark_working: "Svolgimento che porta alla risposta, con qualunque metodo corretto"
