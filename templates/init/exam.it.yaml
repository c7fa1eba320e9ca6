# yaml-language-server: $schema=exam.schema.json
# `make exam` scrive i testi e le soluzioni in out/exam. I percorsi partono dalla cartella di questo file.

edition: 2          # fissa ciò che il seme estrae, anche nelle versioni successive
style: @STYLE@
language: it        # oppure en

# Lo stesso seme dà gli stessi compiti: va tenuto riservato e cambiato a ogni appello.
seed: "@SEED@"

variants: 4         # compiti senza nome; con l'elenco degli iscritti, si usino invece le due righe seguenti
# roster: iscritti.xls
# spare: 5          # compiti di riserva, per chi non è nell'elenco

# show_name: no     # non stampa il nome dello studente
# show_id: no       # non stampa la matricola
# room: grid        # lo spazio per le risposte: lines, grid, table, box, blank oppure none
# tolerance: 15%    # di quanto può variare il lavoro richiesto da un compito all'altro (di norma 10%)
# figures: tikz     # figure modificabili a mano; la compilazione è più lenta
# logo: logo.png
# preamble: '\usepackage{bm}'
@TEMPLATES@templates: templates    # modelli e frasi personalizzati (`compito init --templates`)

header:
  # university: Università degli Studi di Esempio
  course: Linguaggi Formali e Compilatori
  title: Prova scritta
  # date: 2027-01-18
  # duration: 3 ore
  instructions:
    - Non è consentito consultare libri, appunti o dispositivi elettronici.
    - Si riportino i passaggi che conducono a ciascun risultato.

# `compito kinds` elenca i tipi di esercizio; `compito kinds subset` mostra metriche e impostazioni di un tipo.
exercises:
@EXERCISES@
  # - kind: subset
  #   difficulty: hard                 # easy, medium oppure hard
  #   require: {dfa_states: 6..7}      # una metrica qualsiasi: un valore o un intervallo
  #   set: {sink: yes}
  # - one_of: [{kind: left-recursion}, {kind: left-factoring}]
  # - kind: thompson
  #   input: (a|b)*abb                 # un'istanza scelta dal docente, uguale per tutti
  # - latex: 'Si enunci il \emph{pumping lemma} per i linguaggi regolari.'
  #   solution: 'Si vedano le dispense.'
