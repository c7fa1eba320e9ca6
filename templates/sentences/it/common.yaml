and: " e "
decimal: "{whole},{fraction}"
"yes": sì
"no": "no"
