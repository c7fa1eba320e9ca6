fill: "**Give your answers here.**"
fill_some: "**Work the exercise on paper, and give here only the results below.**"
open: "{title} (open answer)"
moot: does not apply
several: more than one
mark: "{step}: {points}"
