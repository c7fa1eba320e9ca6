//! The canonical text of an attribute grammar, and the pieces from which a page typesets a rule.

use super::spelling::{COMPARISON, POWER, level, spelling};
use crate::theory::attributes::{
    AttributeGrammar, Definition, Expression, Occurrence, Operator, Production, Value,
};

/// How a rule names the attributes of its production.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Indexing {
    /// `E0 -> E1 + T2` and `v0`.
    Position,
    /// `E -> E1 + T` and `E.val`.
    Name,
}

/// A part of a written expression.
#[derive(Debug, Clone)]
pub enum Piece<'e> {
    Constant(&'e Value),
    Attribute(Occurrence),
    Infix(Operator),
    /// `if`, `then`, `else` or `not`.
    Keyword(&'static str),
    Function(&'static str),
    /// A bracket, a comma, `∅` or the minus of a negation.
    Sign(char),
    Exponent(Vec<Piece<'e>>),
}

#[derive(Clone, Copy)]
pub struct Writer<'g> {
    pub grammar: &'g AttributeGrammar,
    pub indexing: Indexing,
}

impl Indexing {
    /// Falls back to `Name` if an attribute's name ends in a digit, as no index could follow it.
    pub fn fit_for(self, grammar: &AttributeGrammar) -> Self {
        let is_unfit = |name: &str| !name.trim_end_matches('\'').ends_with(char::is_alphabetic);
        if grammar.attributes.iter().any(|a| is_unfit(&a.name)) { Self::Name } else { self }
    }
}

/// An expression with the parentheses that it needs, and those that help where sets are mixed.
pub fn pieces(expression: &Expression) -> Vec<Piece<'_>> {
    use Piece::{Keyword, Sign};
    let (operator, operands) = match expression {
        Expression::Constant(value) => return vec![Piece::Constant(value)],
        Expression::Attribute(occurrence) => return vec![Piece::Attribute(*occurrence)],
        Expression::Apply(operator, operands) => (*operator, operands),
    };
    let operand = |index: usize, least: usize| match &operands[index] {
        inner @ Expression::Apply(own, _)
            if level(*own) < least
                || level(*own) == level(operator)
                    && *own != operator
                    && [*own, operator].contains(&Operator::Union) =>
        {
            [vec![Sign('(')], pieces(inner), vec![Sign(')')]].concat()
        }
        inner => pieces(inner),
    };
    let list = || Vec::from_iter(operands.iter().map(pieces)).join(&Sign(','));
    let keyword = |word| vec![Keyword(word)];
    let parts = match (operator, level(operator)) {
        (Operator::If, _) => {
            let words = ["if", "then", "else"].into_iter().enumerate();
            words.flat_map(|(at, word)| [keyword(word), operand(at, usize::from(at < 2))]).collect()
        }
        (Operator::Not, _) => vec![keyword("not"), operand(0, POWER)],
        (Operator::Negate, _) => vec![vec![Sign('-')], operand(0, POWER)],
        (Operator::Set, _) if operands.is_empty() => vec![vec![Sign('∅')]],
        (Operator::Set, _) => vec![vec![Sign('{')], list(), vec![Sign('}')]],
        (Operator::Power, _) => vec![operand(0, POWER + 1), vec![Piece::Exponent(operand(1, 0))]],
        (_, own) if own > POWER => {
            vec![vec![Piece::Function(spelling(operator)), Sign('(')], list(), vec![Sign(')')]]
        }
        (_, own) => {
            let left = operand(0, own + usize::from(own == COMPARISON));
            vec![left, vec![Piece::Infix(operator)], operand(1, own + 1)]
        }
    };
    parts.concat()
}

/// A value as it is written in a rule, except that the members of a set have no quotes.
pub fn write_value(value: &Value) -> String {
    let member = |member: &Value| write_value(member).trim_matches('"').to_owned();
    match value {
        Value::Number(number) => number.to_string(),
        Value::Boolean(truth) => truth.to_string(),
        Value::Text(text) => format!("\"{text}\""),
        Value::Set(members) => {
            format!("{{{}}}", Vec::from_iter(members.iter().map(member)).join(", "))
        }
    }
}

impl Writer<'_> {
    /// The index of the symbol at a place, if it needs one.
    pub fn index(self, production: &Production, place: usize) -> Option<usize> {
        let symbols = &production.symbols;
        let is_repeated = |at: usize| {
            symbols.iter().filter(|&&other| other == symbols[at]).count() > 1
                && self.grammar.attributes.iter().any(|a| a.symbol == symbols[at])
        };
        let is_counted = |at: usize| match self.indexing {
            Indexing::Position => symbols[at].nonterminal().is_some() || is_repeated(at),
            Indexing::Name => at > 0 && symbols[at] == symbols[place] && is_repeated(at),
        };
        is_counted(place).then(|| (1..=place).filter(|&at| is_counted(at)).count())
    }

    /// Whether the attributes at a place are written after their symbol and a dot.
    pub fn is_dotted(self, production: &Production, place: usize) -> bool {
        self.indexing == Indexing::Name || production.symbols[place].nonterminal().is_none()
    }

    fn indexed(self, name: &str, production: &Production, place: usize) -> String {
        self.index(production, place)
            .map_or_else(|| name.to_owned(), |index| format!("{name}{index}"))
    }

    pub fn symbol(self, production: &Production, place: usize) -> String {
        let symbol = production.symbols[place];
        let name = self.grammar.syntax.name(symbol);
        let is_plain = symbol.nonterminal().is_some()
            || !self.grammar.of(symbol).is_empty()
            || name.chars().all(|c| c.is_ascii_lowercase())
            || name.chars().all(|c| c.is_ascii_digit())
            || name.chars().count() == 1 && "+-*/=()[],.;!∅".contains(name);
        if is_plain { self.indexed(name, production, place) } else { format!("\"{name}\"") }
    }

    pub fn production(self, production: &Production) -> String {
        let body = (1..production.symbols.len()).map(|place| self.symbol(production, place));
        let body = body.reduce(|left, right| format!("{left} {right}"));
        format!("{} -> {}", self.symbol(production, 0), body.as_deref().unwrap_or("ε"))
    }

    pub fn occurrence(self, production: &Production, occurrence: Occurrence) -> String {
        let name = &self.grammar.attributes[occurrence.attribute].name;
        match self.is_dotted(production, occurrence.place) {
            true => format!("{}.{name}", self.symbol(production, occurrence.place)),
            false => self.indexed(name, production, occurrence.place),
        }
    }

    fn text(self, production: &Production, pieces: &[Piece]) -> String {
        let of = |piece: &Piece| match piece {
            Piece::Constant(value) => write_value(value),
            Piece::Attribute(occurrence) => self.occurrence(production, *occurrence),
            Piece::Infix(operator) => format!(" {} ", spelling(*operator)),
            Piece::Keyword(word @ ("if" | "not")) => format!("{word} "),
            Piece::Keyword(word) => format!(" {word} "),
            Piece::Function(name) => (*name).to_owned(),
            Piece::Sign(',') => ", ".to_owned(),
            Piece::Sign(sign) => sign.to_string(),
            Piece::Exponent(inner) if inner.len() == 1 => {
                format!("^{}", self.text(production, inner))
            }
            Piece::Exponent(inner) => format!("^({})", self.text(production, inner)),
        };
        pieces.iter().map(of).collect()
    }

    /// `sign` stands between the attribute and its value.
    pub fn rule(self, production: &Production, rule: &Definition, sign: &str) -> String {
        let value = self.text(production, &pieces(&rule.value));
        format!("{} {sign} {value}", self.occurrence(production, rule.target))
    }

    pub fn grammar(self) -> String {
        let line = |production: &Production| {
            let rules = production.definitions.iter().map(|rule| self.rule(production, rule, "="));
            format!("{} {{ {} }}\n", self.production(production), Vec::from_iter(rules).join("; "))
        };
        let AttributeGrammar { syntax, productions, .. } = self.grammar;
        let is_first = productions[0].symbols[0] == syntax.start.into();
        let start = (!is_first).then(|| format!("start: {}\n", syntax.name(syntax.start)));
        start.into_iter().chain(productions.iter().map(line)).collect()
    }
}
