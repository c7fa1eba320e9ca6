node: Nodo
label: Etichetta
children: Figli
attributes: Attributi
