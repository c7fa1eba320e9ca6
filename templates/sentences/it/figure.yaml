node: Nodo
label: Etichetta
children: Figli
