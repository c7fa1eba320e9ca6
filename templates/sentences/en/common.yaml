and: " and "
decimal: "{whole}.{fraction}"
"yes": "yes"
"no": "no"
