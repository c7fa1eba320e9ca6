given: "Si consideri la grammatica $G$, con simbolo iniziale {start}:"
no_productions: "La grammatica non ha produzioni."
no_rule:
  one: "Il non terminale {symbols} non ha produzioni, quindi non genera alcuna parola."
  other: "I non terminali {symbols} non hanno produzioni, quindi non generano alcuna parola."
barren:
  one: "Da {symbols} non si deriva alcuna stringa di soli terminali."
  other: "Da {symbols} non si derivano stringhe di soli terminali."
empty_language: "Il linguaggio di $G$ è quindi vuoto."
unreachable:
  one: "Il non terminale {symbols} non è raggiungibile dal simbolo iniziale."
  other: "I non terminali {symbols} non sono raggiungibili dal simbolo iniziale."
cycle: "La grammatica ha un ciclo: ${head} ⇒^+ {head}$."
ambiguous_cycle: "La grammatica ha un ciclo, ${head} ⇒^+ {head}$, ed è perciò ambigua."
two_sided: "La grammatica è ambigua, perché la produzione {production} è ricorsiva sia a sinistra sia a destra."
taken_names: "Se un nome è già in uso, si aggiunga un altro apice."
keep_useless: "Si tenga conto di tutte le produzioni, anche se inutili, e si conservino gli eventuali item privi di lookahead."
