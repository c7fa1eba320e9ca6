# Every entry here is a variable of the templates: words.exercise, words.page.
answers: Risultati
duration: Tempo a disposizione
exercise: Esercizio
full_name: Cognome e nome
instructions: Istruzioni
key: Soluzioni
mark: Valutazione
marking: Ripartizione dei punti
name: Nome
of: di
page: pagina
paper: Compito
points: Punti
result: Risultato
signature: Firma
solution: Soluzione
solutions: Soluzioni
student_id: Matricola
surname: Cognome
total: Totale
report: Difficoltà dei compiti
report_note: >-
  Il lavoro di un esercizio è il numero di cose che lo studente deve scrivere: caselle, item, archi,
  elementi di insiemi, istruzioni. Ogni grafico conta i compiti per ciascun valore del lavoro;
  la barra scura corrisponde al valore di riferimento.
report_option: Compiti con questa alternativa di
report_target: Riferimento
report_range: valori
report_fixed: Non estratto a sorte.
report_papers: Lavoro richiesto da ciascun compito
notation: Notazione
definitions: >-
  Le lettere maiuscole indicano i non terminali e $ε$ la parola vuota. Dato l'automa caratteristico di
  una grammatica, con stato iniziale $P$, indichiamo con $P⟦β⟧$ lo stato che si raggiunge da $P$
  seguendo il cammino etichettato dalla stringa $β$.
withdrawal: "Chi intende ritirarsi firmi qui accanto:"
sections: Sezioni
seed: Seme
edition: edizione
next_step: Mostra un passaggio
whole_solution: Mostra tutta la soluzione
