and: " e "
result: Risultato
"yes": sì
"no": "no"
