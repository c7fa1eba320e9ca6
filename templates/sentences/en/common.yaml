and: " and "
result: Result
"yes": "yes"
"no": "no"
