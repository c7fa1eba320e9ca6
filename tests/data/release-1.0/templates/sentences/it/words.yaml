exercise: Quesito
