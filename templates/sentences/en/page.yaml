numbered: "Exercise {n}."
points: {one: "{n} point", other: "{n} points"}
summary:
  one: "This paper has one exercise, worth {points}."
  other: "This paper has {n} exercises, worth {points} in all."
exam: Written exam
show_work: Show the steps that lead to each result.
practice: Practice exercises
title_sheet: "Paper {code}"
title_key: "Solutions to paper {code}"
title_answers: "Answers to paper {code}"
title_practice: Practice exercises
title_solution: Worked exercise
date: "{n} {month} {year}"
month_1: January
month_2: February
month_3: March
month_4: April
month_5: May
month_6: June
month_7: July
month_8: August
month_9: September
month_10: October
month_11: November
month_12: December
optional: "*(optional)*"
optional_points: "optional, {points}"
mock: Mock exam
mark_working: "Working that leads to the answer, by any sound method"
