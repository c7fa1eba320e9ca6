style: Corso
language: Lingua
kind: Tipo di esercizio
difficulty: Difficoltà
easy: Facile
medium: Media
hard: Difficile
probe: Domanda breve
new: Nuovo esercizio
topic_automata: Automi ed espressioni regolari
topic_grammars: Grammatiche
topic_parsing: Analisi sintattica
topic_code: Codice
own: Risolvi un tuo esercizio
own_help: "Scegli qui sopra il tipo di esercizio e incolla il testo, scritto come nell'esempio."
own_solve: Usa questo esercizio
answer: La tua risposta
signs: Simboli da inserire
working: Passaggi intermedi (controllati solo se li scrivi)
type_set: "elementi separati da virgole, oppure ∅"
type_phrases: "voci separate da ; oppure ∅"
cells_set: "In ogni casella separa gli elementi con virgole; scrivi ∅ per l'insieme vuoto."
cells_phrases: "Se una casella contiene più voci, separale con un punto e virgola."
check: Controlla
hint: Suggerimento
unreadable: "Una parte della risposta non si riesce a leggere:"
step: Mostra un passaggio
whole: Mostra tutta la soluzione
next: Prossimo esercizio
progress: I tuoi progressi
tried: Tentati
solved: Risolti
progress_note: "Restano in questo browser. Un esercizio conta come risolto solo se non ne hai aperto la soluzione."
forget: Azzera
offline: "Il programma non risponde: controlla che compito serve sia ancora in esecuzione."
