and: " e "
quoted: "«{symbol}»"
decimal: "{whole},{fraction}"
"yes": sì
"no": "no"
