//! Small programming languages, composed from features, and their recursive-descent recogniser.

use std::collections::BTreeSet;

pub const ADDITIVE: [&str; 2] = ["+", "-"];
pub const MULTIPLICATIVE: [&str; 2] = ["*", "/"];
/// A word that nests deeper than this is taken not to be a program.
const DEEPEST: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Feature {
    Declarations,
    /// The semicolon stands between statements, and not after each.
    Separators,
    If,
    Else,
    While,
    Repeat,
    Print,
    Pointers,
    Arrays,
    Calls,
    /// An argument is a variable, and not any expression.
    SimpleArguments,
    /// A call has at least one argument.
    SomeArguments,
    Numbers,
    Parentheses,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Program {
    pub features: BTreeSet<Feature>,
    /// Some of [`ADDITIVE`] and [`MULTIPLICATIVE`], in that order.
    pub operators: Vec<&'static str>,
}

impl Program {
    pub fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    pub fn has_conditions(&self) -> bool {
        [Feature::If, Feature::While, Feature::Repeat].into_iter().any(|feature| self.has(feature))
    }

    pub fn contains(&self, word: &[&str]) -> bool {
        let mut reader = Reader { language: self, rest: word, depth: 0 };
        reader.program().is_some() && reader.rest.is_empty()
    }
}

struct Reader<'a> {
    language: &'a Program,
    rest: &'a [&'a str],
    depth: usize,
}

type Read = Option<()>;

impl Reader<'_> {
    fn eat(&mut self, token: &str) -> bool {
        let is_next = self.rest.first() == Some(&token);
        self.rest = &self.rest[is_next.into()..];
        is_next
    }

    fn eat_if_allowed(&mut self, feature: Feature, token: &str) -> bool {
        self.language.has(feature) && self.eat(token)
    }

    fn expect(&mut self, token: &str) -> Read {
        self.eat(token).then_some(())
    }

    fn nested(&mut self, item: fn(&mut Self) -> Read) -> Read {
        self.depth = Some(self.depth + 1).filter(|&depth| depth <= DEEPEST)?;
        item(self)?;
        self.depth -= 1;
        Some(())
    }

    fn list(&mut self, separator: &str, item: fn(&mut Self) -> Read) -> Read {
        self.nested(item)?;
        while self.eat(separator) {
            self.nested(item)?;
        }
        Some(())
    }

    fn program(&mut self) -> Read {
        while self.eat_if_allowed(Feature::Declarations, "var") {
            self.list(",", |reader| reader.expect("id"))?;
            self.expect(";")?;
        }
        self.statements()
    }

    fn statements(&mut self) -> Read {
        if self.language.has(Feature::Separators) {
            return self.list(";", Self::statement);
        }
        loop {
            self.nested(Self::statement)?;
            self.expect(";")?;
            if matches!(self.rest.first(), None | Some(&("end" | "else" | "until"))) {
                return Some(());
            }
        }
    }

    fn statement(&mut self) -> Read {
        if self.eat_if_allowed(Feature::If, "if") {
            self.guarded("then")?;
            if self.eat_if_allowed(Feature::Else, "else") {
                self.statements()?;
            }
            self.expect("end")
        } else if self.eat_if_allowed(Feature::While, "while") {
            self.guarded("do")?;
            self.expect("end")
        } else if self.eat_if_allowed(Feature::Repeat, "repeat") {
            self.statements()?;
            self.expect("until")?;
            self.condition()
        } else if self.eat_if_allowed(Feature::Print, "print") {
            self.list(",", Self::expression)
        } else {
            self.variable()?;
            self.expect("=")?;
            self.expression()
        }
    }

    fn guarded(&mut self, keyword: &str) -> Read {
        self.condition()?;
        self.expect(keyword)?;
        self.statements()
    }

    fn condition(&mut self) -> Read {
        self.expression()?;
        self.expect("<").or_else(|| self.expect("=="))?;
        self.expression()
    }

    /// Precedence shapes the tree, but not the set of expressions.
    fn expression(&mut self) -> Read {
        loop {
            self.nested(Self::operand)?;
            if !self.language.operators.iter().any(|operator| self.eat(operator)) {
                return Some(());
            }
        }
    }

    fn operand(&mut self) -> Read {
        let is_call = matches!(self.rest, ["id", "(", ..] | ["*", "id", "(", ..]);
        if self.eat_if_allowed(Feature::Numbers, "num") {
            Some(())
        } else if self.eat_if_allowed(Feature::Parentheses, "(") {
            self.expression()?;
            self.expect(")")
        } else if is_call && self.language.has(Feature::Calls) {
            self.name()?;
            self.expect("(")?;
            if self.language.has(Feature::SomeArguments) || self.rest.first() != Some(&")") {
                let is_simple = self.language.has(Feature::SimpleArguments);
                self.list(",", if is_simple { Self::variable } else { Self::expression })?;
            }
            self.expect(")")
        } else {
            self.variable()
        }
    }

    fn name(&mut self) -> Read {
        self.eat_if_allowed(Feature::Pointers, "*");
        self.expect("id")
    }

    fn variable(&mut self) -> Read {
        self.name()?;
        while self.eat_if_allowed(Feature::Arrays, "[") {
            self.expression()?;
            self.expect("]")?;
        }
        Some(())
    }
}
