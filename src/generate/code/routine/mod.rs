//! Little programs that compute something: a loop goes through some numbers, and sums, counts or
//! picks those that pass a test. They are composed as text, with labels for their jumps.

mod drivers;

use crate::generate::Stream;
use drivers::DRIVERS;

#[derive(Debug, Clone, Copy)]
pub struct RoutinePlan {
    /// Tests within the loop, besides that which ends it.
    pub branches: usize,
    /// Loops within the loop.
    pub inner_loops: usize,
    /// How many times in a hundred a line that can be done without is written.
    pub wealth: usize,
    /// Whether some value is stored and never used.
    pub has_dead: bool,
}

struct Writer<'a> {
    stream: &'a mut Stream,
    wealth: usize,
    before: Vec<String>,
    body: Vec<String>,
    /// What a turn of the loop has at hand: its number, and what was computed from it.
    values: Vec<&'static str>,
    /// The variables that gather something over the turns.
    results: Vec<&'static str>,
    /// Whether the numbers come from the input, and so have no order and any sign.
    is_read: bool,
}

/// The text of a program, or none if this try came out badly.
pub fn routine(stream: &mut Stream, plan: RoutinePlan) -> Option<String> {
    let driver = stream.pick(&DRIVERS);
    let mut writer = Writer {
        stream,
        wealth: plan.wealth,
        before: driver.before.iter().map(|&line| line.to_owned()).collect(),
        body: Vec::new(),
        values: vec![driver.number],
        results: Vec::new(),
        is_read: driver.number == "x",
    };
    let mut parts = [vec![0; plan.branches], vec![1; plan.inner_loops]].concat();
    parts.extend((parts.is_empty() || writer.is_rich()).then_some(2));
    writer.stream.shuffle(&mut parts);
    for (index, part) in parts.into_iter().enumerate() {
        let label = format!("L{}", index + 2);
        writer.derive();
        match part {
            0 => writer.branch(&label)?,
            1 => writer.inner_loop(&label)?,
            _ => writer.gather()?,
        }
    }
    // Some programs show their progress.
    if writer.stream.chance(plan.wealth / 2) {
        let shown = *writer.results.last()?;
        writer.body.push(format!("print {shown}"));
    }
    let mut after = writer.ending()?;
    if plan.has_dead {
        writer.waste(&mut after);
    }

    let Writer { stream, mut before, body, .. } = writer;
    // The inputs are read first, or are the parameters of a function.
    stream.shuffle(&mut before);
    before.sort_by_key(|line| !line.starts_with("read"));
    if stream.chance(40) {
        before.retain(|line| !line.starts_with("read") || line == "read x");
    }
    let [go_on, stop] = driver.tests;
    let (mut top, mut bottom) = (Vec::from_iter(driver.fetch), Vec::from_iter(driver.step));
    let (leave, repeat) = (format!("if {stop} goto L1"), format!("if {go_on} goto L0"));
    if stream.chance(plan.wealth + 10) {
        top.insert(usize::from(driver.step.is_none()), &leave);
        bottom.push("goto L0");
    } else {
        bottom.push(&repeat);
    }
    let [before, body, after] = [&before, &body, &after].map(|lines| lines.join("\n"));
    let (top, bottom) = (top.join("\n"), bottom.join("\n"));
    Some(format!("{before}\nL0:\n{top}\n{body}\n{bottom}\nL1:\n{after}\n"))
}

impl Writer<'_> {
    fn is_rich(&mut self) -> bool {
        self.stream.chance(self.wealth)
    }

    fn latest(&self) -> &'static str {
        self.values[self.values.len() - 1]
    }

    /// A constant, or the input k.
    fn bound(&mut self) -> String {
        if self.stream.chance(50) {
            return self.stream.within(2..=9).to_string();
        }
        if !self.before.iter().any(|line| line == "read k") {
            self.before.push("read k".to_owned());
        }
        "k".to_owned()
    }

    /// Perhaps computes a temporary, which the next line is to use.
    fn derive(&mut self) {
        let name = ["t", "u", "v"].get(self.values.len() - 1).filter(|_| self.is_rich());
        let Some(&name) = name else { return };
        let number = self.values[0];
        let value = match self.stream.below(5) {
            0 => format!("{number} * {number}"),
            1 => format!("{number} - {}", self.bound()),
            2 => format!("{number} * {}", self.bound()),
            _ => format!("{number} % {}", self.bound()),
        };
        self.body.push(format!("{name} = {value}"));
        self.values.push(name);
    }

    /// Starts a result, unless its name is taken.
    fn start(&mut self, name: &'static str, first: usize) -> Option<()> {
        (!self.results.contains(&name)).then(|| {
            self.results.push(name);
            let is_input = "sph".contains(name) && self.stream.chance(20);
            self.before.push(if is_input {
                format!("read {name}")
            } else {
                format!("{name} = {first}")
            });
        })
    }

    /// Adds the latest value to a result.
    fn gather(&mut self) -> Option<()> {
        let value = self.latest();
        if self.stream.chance(15) {
            self.start("h", 0)?;
            let base = self.bound();
            self.body.extend([format!("h = h * {base}"), format!("h = h + {value}")]);
            return Some(());
        }
        // A power, which uses the numbers only to count the turns.
        if self.values.len() == 1 && !self.is_read && value != "d" && self.stream.chance(20) {
            self.start("p", 1)?;
            let base = self.bound();
            self.body.push(format!("p = p * {base}"));
            return Some(());
        }
        // A recurrence on the last two terms.
        if self.stream.chance(15) {
            self.start("g", 1)?;
            self.before.push("f = 0".to_owned());
            let term =
                if self.values.len() > 1 || self.is_read || value == "d" { value } else { "g" };
            self.body.extend([format!("e = f + {term}"), "f = g".into(), "g = e".into()]);
            return Some(());
        }
        let is_sum = !self.results.contains(&"s") && self.stream.chance(70);
        let (name, sign) = if is_sum { ("s", '+') } else { ("p", '*') };
        self.start(name, usize::from(!is_sum))?;
        self.body.push(format!("{name} = {name} {sign} {value}"));
        Some(())
    }

    /// What is done with a number that passes a test.
    fn act(&mut self) -> Option<()> {
        let value = *self.stream.pick(&[self.values[0], self.values[0], self.latest()]);
        let is_rest = self.body.iter().any(|line| line.contains(&format!("if {value} != 0")));
        let value = if is_rest { self.values[0] } else { value };
        let (name, first, line) = match self.stream.below(9) {
            0..3 => ("s", 0, format!("s = s + {value}")),
            3 => ("p", 1, format!("p = p * {value}")),
            4..7 => ("c", 0, "c = c + 1".to_owned()),
            7 => ("y", 0, format!("y = {value}")),
            _ => {
                self.body.push(format!("print {value}"));
                return Some(());
            }
        };
        self.body.push(line);
        self.start(name, first)
    }

    fn branch(&mut self, label: &str) -> Option<()> {
        let value = self.latest();
        let source = self.body.iter().find(|line| line.starts_with(&format!("{value} =")));
        let is_rest = source.is_some_and(|line| line.contains('%'));
        let is_square = source.is_some_and(|line| line.ends_with("x * x"));
        let is_signed = !is_rest
            && !is_square
            && (self.is_read || source.is_some_and(|line| line.contains('-')));
        let is_temporary = self.values.len() > 1;
        match self.stream.below(10) {
            // The greatest value.
            0 | 1 if self.is_read || is_rest || value == "d" => {
                self.start("m", 0)?;
                self.body.extend([format!("if {value} <= m goto {label}"), format!("m = {value}")]);
            }
            // The absolute value.
            2 | 3 if is_signed && is_temporary => {
                let test = format!("if {value} >= 0 goto {label}");
                self.body.extend([test, format!("{value} = - {value}"), format!("{label}:")]);
                return self.gather();
            }
            // A result that must not pass a bound.
            4 => {
                self.gather()?;
                let (result, bound) = (self.results[self.results.len() - 1], self.bound());
                self.body.extend(match self.stream.chance(50) {
                    true => vec![format!("if {result} > {bound} goto L1")],
                    false => vec![
                        format!("if {result} < {bound} goto {label}"),
                        format!("{result} = {result} - {bound}"),
                    ],
                });
            }
            _ => {
                let test = if is_rest {
                    "!= 0".to_owned()
                } else if is_signed && self.stream.chance(50) {
                    "< 0".to_owned()
                } else {
                    format!("{} {}", self.stream.pick(&["<", ">", "=="]), self.bound())
                };
                self.body.push(format!("if {value} {test} goto {label}"));
                self.act()?;
                if self.is_rich() && self.stream.chance(60) {
                    self.body.extend([format!("goto {label}0"), format!("{label}:")]);
                    self.act()?;
                    self.body.push(format!("{label}0:"));
                    return Some(());
                }
            }
        }
        self.body.push(format!("{label}:"));
        Some(())
    }

    /// Gathers the numbers from the latest value down to 1.
    fn inner_loop(&mut self, label: &str) -> Option<()> {
        self.body.extend([format!("j = {}", self.latest()), format!("{label}:")]);
        self.values.push("j");
        self.gather()?;
        self.values.pop();
        self.body.extend(["j = j - 1".to_owned(), format!("if j > 0 goto {label}")]);
        Some(())
    }

    /// The lines after the loop, which use every result.
    fn ending(&mut self) -> Option<Vec<String>> {
        let mut results = self.results.clone();
        let mut last = results.pop()?;
        let mut lines = Vec::new();
        let operation = match results.last() {
            Some(&other) if self.stream.chance(50) => {
                results.pop();
                Some(match (other, last) {
                    ("c", total) | (total, "c") => format!("{total} / c"),
                    _ => format!("{other} - {last}"),
                })
            }
            None if self.is_rich() && self.stream.chance(50) => {
                Some(format!("{last} * {}", self.bound()))
            }
            _ => None,
        };
        lines.extend(results.iter().map(|result| format!("print {result}")));
        if let Some(operation) = operation {
            lines.push(format!("r = {operation}"));
            last = "r";
        }
        lines.push(format!("return {last}"));
        Some(lines)
    }

    /// Adds one of the needless assignments that programmers leave behind.
    fn waste(&mut self, after: &mut Vec<String>) {
        let value = self.latest();
        let is_local = self.values.len() > 1 || value == "d";
        let result = *self.stream.pick(&self.results);
        match self.stream.below(6) {
            0..3 if is_local => self.before.push(format!("{value} = 0")),
            0 | 3 => self.body.insert(0, format!("w = {result}")),
            1 | 4 => self.body.push(format!("w = {result} - {value}")),
            _ => after.insert(0, format!("r = {result} / 2")),
        }
    }
}
