//! What a little program does with each number, and with its results after the loop.

use crate::generate::Stream;

pub struct Writer<'a> {
    pub stream: &'a mut Stream,
    pub optional_percent: usize,
    pub before: Vec<String>,
    pub body: Vec<String>,
    /// The values that a turn of the loop can use: its number, and what was computed from it.
    pub values: Vec<&'static str>,
    /// The variables that accumulate a result over the turns.
    pub results: Vec<&'static str>,
    /// Whether the numbers come from the input, and so have no order and any sign.
    pub is_read: bool,
}

impl Writer<'_> {
    pub fn is_rich(&mut self) -> bool {
        self.stream.chance(self.optional_percent)
    }

    fn latest(&self) -> &'static str {
        self.values[self.values.len() - 1]
    }

    /// A constant, or the input k.
    fn bound(&mut self) -> String {
        if self.stream.chance(50) {
            return self.stream.within(2..=9).to_string();
        }
        self.input()
    }

    fn input(&mut self) -> String {
        if !self.before.iter().any(|line| line == "read k") {
            self.before.push("read k".to_owned());
        }
        "k".to_owned()
    }

    /// Perhaps computes a temporary, which the next line is to use.
    pub fn derive(&mut self) {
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
    pub fn gather(&mut self) -> Option<()> {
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

    pub fn branch(&mut self, label: &str) -> Option<()> {
        let value = self.latest();
        let source = self.body.iter().find(|line| line.starts_with(&format!("{value} =")));
        let is_rest = source.is_some_and(|line| line.contains('%'));
        let is_product = source.is_some_and(|line| line.contains('*'));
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
                } else if is_product {
                    // A small constant would decide the test once and for all.
                    format!("{} {}", self.stream.pick(&["<", ">"]), self.input())
                } else {
                    format!("{} {}", self.stream.pick(&["<", ">", "=="]), self.bound())
                };
                let jump = format!("if {value} {test} goto");
                if self.body.iter().any(|line| line.starts_with(&jump)) {
                    return None;
                }
                self.body.push(format!("{jump} {label}"));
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
    pub fn inner_loop(&mut self, label: &str) -> Option<()> {
        self.body.extend([format!("j = {}", self.latest()), format!("{label}:")]);
        self.values.push("j");
        self.gather()?;
        self.values.pop();
        self.body.extend(["j = j - 1".to_owned(), format!("if j > 0 goto {label}")]);
        Some(())
    }

    /// The lines after the loop, which use every result.
    pub fn ending(&mut self) -> Option<Vec<String>> {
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
    pub fn waste(&mut self, after: &mut Vec<String>) {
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
