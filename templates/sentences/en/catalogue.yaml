metrics: "Metrics: {names}."
more: "`compito kinds KIND` gives the ranges of each difficulty, the settings and an example."
metric: Metric
meaning: Meaning
verdict: "Unless `require:` fixes it, {name} is 1 (yes) in half of the draws and 0 (no) in the rest."
settings: "Settings: {names}."
example: "Example:"
questions: "Questions, among which `ask:` can choose: {names}."
from_edition: the same, from edition {edition} on
