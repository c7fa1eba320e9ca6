metrics: "Metriche: {names}."
more: "`compito kinds TIPO` mostra gli intervalli di ogni difficoltà, le impostazioni e un esempio."
metric: Metrica
meaning: Significato
verdict: "Se `require:` non ne fissa il valore, {name} vale 1 (sì) in metà delle estrazioni e 0 (no) nelle altre."
settings: "Impostazioni: {names}."
example: "Esempio:"
questions: "Domande, tra cui `ask:` può scegliere: {names}."
from_edition: la stessa, dall'edizione {edition} in poi
