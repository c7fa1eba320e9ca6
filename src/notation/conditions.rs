//! The text of a language given by conditions: `even a and not (contains bb or ends ab)`.

use super::{Fragment, Source};
use crate::diagnostic::{Diagnostic, Result};
use crate::theory::Limit;
use crate::theory::conditions::{
    Condition, Connective, Family, Language, Literal, Property, Quantity,
};

const TOKENS: Limit = Limit { max: 200, what: "words and signs in the conditions" };
const LITERALS: Limit = Limit { max: 8, what: "conditions" };
const PATTERN: Limit = Limit { max: 12, what: "letters in the word of a condition" };
const LETTERS: Limit = Limit { max: 10, what: "letters in the alphabet" };

const HINT: &str = "write conditions such as `even a`, `count a mod 3 = 1`, `length <= 4`, \
    `contains ab`, `starts a`, `ends bb`, `letter -2 = a`, `every a followed by b` or \
    `value mod 3 = 0`, joined by `and`, `or` and `not`";

pub const FAMILIES: [(&str, Family); 8] = [
    ("modulo", Family::Modulo),
    ("count", Family::Count),
    ("factor", Family::Factor),
    ("prefix", Family::Prefix),
    ("suffix", Family::Suffix),
    ("position", Family::Position),
    ("neighbours", Family::Neighbours),
    ("numeral", Family::Numeral),
];

/// The letters of `alphabet:`, sorted.
pub fn read_alphabet(value: Fragment) -> Result<Vec<char>> {
    let mut letters: Vec<char> = value.chars().filter(|c| !" \t,{}[]".contains(*c)).collect();
    if letters.is_empty() || !letters.iter().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit()) {
        let error = value.error("an alphabet here is made of small letters and digits");
        return Err(error.hint("write `alphabet: a b` or `alphabet: 0 1`"));
    }
    letters.sort();
    letters.dedup();
    LETTERS.check(letters.len())?;
    Ok(letters)
}

/// Each line of the body is a condition, and all must hold.
pub fn read(source: &Source) -> Result<Language> {
    let alphabet = read_alphabet(source.setting("alphabet").ok_or_else(|| {
        source.missing("there is no alphabet").hint("add a line such as `alphabet: a b`")
    })?)?;
    if source.body().is_empty() {
        return Err(source.missing("there is no condition").hint(HINT));
    }
    let mut lines = Vec::new();
    for &line in source.body() {
        let mut parser = Parser { line, tokens: tokens(line), alphabet: &alphabet };
        TOKENS.check(parser.tokens.len())?;
        parser.tokens.reverse();
        lines.push(parser.compound(Connective::Or)?);
        if let Some(extra) = parser.tokens.pop() {
            return Err(extra.error(format!("`{extra}` cannot stand here")).hint(HINT));
        }
    }
    let condition = Condition::join(Connective::And, lines);
    LITERALS.check(condition.literals().len())?;
    Ok(Language { alphabet, condition })
}

/// Runs of letters and digits, runs of `<`, `>` and `=`, and single signs.
fn tokens(line: Fragment<'_>) -> Vec<Fragment<'_>> {
    let class = |c: char| (c.is_alphanumeric(), "<>=".contains(c));
    let (mut tokens, mut rest) = (Vec::new(), line);
    while let Some(first) = rest.chars().next() {
        let end = match class(first) {
            (false, false) => first.len_utf8(),
            own => rest.find(|c| class(c) != own).unwrap_or(rest.len()),
        };
        tokens.push(rest.slice(..end));
        rest = rest.slice(end..).trimmed();
    }
    tokens
}

struct Parser<'a> {
    line: Fragment<'a>,
    /// The tokens not yet read, in reverse order.
    tokens: Vec<Fragment<'a>>,
    alphabet: &'a [char],
}

impl<'a> Parser<'a> {
    fn next(&mut self) -> Result<Fragment<'a>> {
        let end = self.line.slice(self.line.len()..);
        self.tokens.pop().ok_or_else(|| end.error("the condition is not complete").hint(HINT))
    }

    fn take(&mut self, word: &str) -> bool {
        self.tokens.pop_if(|token| token.eq_ignore_ascii_case(word)).is_some()
    }

    fn expect(&mut self, word: &str) -> Result<()> {
        let token = self.next()?;
        let error = || token.error(format!("`{word}` must stand here")).hint(HINT);
        token.eq_ignore_ascii_case(word).then_some(()).ok_or_else(error)
    }

    fn compound(&mut self, connective: Connective) -> Result<Condition> {
        let mut members = Vec::new();
        while members.is_empty() || self.take(keyword(connective)) {
            members.push(match connective {
                Connective::Or => self.compound(Connective::And)?,
                Connective::And => self.simple()?,
            });
        }
        Ok(Condition::join(connective, members))
    }

    fn simple(&mut self) -> Result<Condition> {
        let token = self.next()?;
        let property = match &*token.to_lowercase() {
            "not" => return Ok(self.simple()?.negated()),
            "(" => {
                let inner = self.compound(Connective::Or)?;
                return self.expect(")").map(|()| inner);
            }
            "count" => {
                return self.letter().and_then(|a| self.comparison(Quantity::Occurrences(a)));
            }
            "length" => return self.comparison(Quantity::Length),
            "value" if self.alphabet.len() < 2 || !are_digits_of_a_base(self.alphabet) => {
                let error = token.error("only a numeral has a value");
                return Err(error.hint("use the digits of a base, as in `alphabet: 0 1`"));
            }
            "value" => {
                self.expect("mod")?;
                self.remainder(Quantity::Value(self.alphabet.len()))?
            }
            parity @ ("even" | "odd") => {
                let of = match self.take("length") {
                    true => Quantity::Length,
                    false => Quantity::Occurrences(self.letter()?),
                };
                Property::Remainder { of, modulus: 2, remainder: usize::from(parity == "odd") }
            }
            "contains" => Property::Contains(self.word()?),
            "starts" => Property::Starts(self.word()?),
            "ends" => Property::Ends(self.word()?),
            "is" if self.take("ε") => Property::Is(String::new()),
            "is" => Property::Is(self.word()?),
            "letter" => {
                let is_from_end = self.take("-");
                let place = self.next()?.number(1..=if is_from_end { 5 } else { 20 })?;
                self.expect("=")?;
                let property = if is_from_end { Property::FromEnd } else { Property::FromStart };
                property(place, self.letter()?)
            }
            "every" => self.neighbours()?,
            _ => return Err(token.error(format!("no condition begins with `{token}`")).hint(HINT)),
        };
        Ok(property.into())
    }

    fn neighbours(&mut self) -> Result<Property> {
        let first = self.letter()?;
        self.take("is");
        let verb = self.next()?;
        let relations = [
            ("followed", Property::Followed as fn(char, char) -> Property),
            ("preceded", Property::Preceded),
            ("before", Property::Before),
        ];
        let relation = verb.choice("relation", &relations)?;
        self.take("by");
        match self.letter()? {
            second if second == first => {
                Err(verb.error("the two letters are the same").hint("name two different letters"))
            }
            second => Ok(relation(first, second)),
        }
    }

    fn remainder(&mut self, of: Quantity) -> Result<Property> {
        let modulus = self.next()?.number(2..=30)?;
        self.expect("=")?;
        Ok(Property::Remainder { of, modulus, remainder: self.next()?.number(0..=modulus - 1)? })
    }

    fn comparison(&mut self, of: Quantity) -> Result<Condition> {
        let sign = self.next()?;
        let (is_lower_bound, shift) = match sign.as_str() {
            "mod" | "%" => return Ok(self.remainder(of)?.into()),
            "=" | "==" => return Ok(Property::Exactly(of, self.next()?.number(0..=30)?).into()),
            ">=" | "≥" => (true, 0),
            ">" => (true, 1),
            "<=" | "≤" => (false, 1),
            "<" => (false, 0),
            other => {
                let known = ["mod", "=", ">=", "<=", ">", "<"];
                return Err(Diagnostic::unknown("comparison", other, known).at(sign.origin()));
            }
        };
        let least = self.next()?.number(1 - shift..=30 - shift)? + shift;
        let at_least = Condition::from(Property::AtLeast(of, least));
        Ok(if is_lower_bound { at_least } else { at_least.negated() })
    }

    fn word(&mut self) -> Result<String> {
        self.take("with");
        let word = self.next()?;
        if let Some(unknown) = word.chars().find(|c| !self.alphabet.contains(c)) {
            let error = word.error(format!("`{unknown}` is not a letter of the alphabet"));
            return Err(error.hint("use the letters of `alphabet:`, with no spaces between them"));
        }
        PATTERN.check(word.len())?;
        Ok(word.to_string())
    }

    fn letter(&mut self) -> Result<char> {
        let token = self.next()?;
        token.parse().ok().filter(|letter| self.alphabet.contains(letter)).ok_or_else(|| {
            let error = token.error(format!("`{token}` is not a letter of the alphabet"));
            error.hint("name one of the letters of `alphabet:`")
        })
    }
}

/// Whether the letters are the digits of some base.
fn are_digits_of_a_base(alphabet: &[char]) -> bool {
    alphabet.iter().zip('0'..='9').filter(|(letter, digit)| *letter == digit).count()
        == alphabet.len()
}

fn keyword(connective: Connective) -> &'static str {
    if connective == Connective::And { "and" } else { "or" }
}

pub fn write(language: &Language) -> String {
    let letters = Vec::from_iter(language.alphabet.iter().map(char::to_string));
    format!("alphabet: {}\n{}\n", letters.join(" "), condition(&language.condition))
}

fn condition(whole: &Condition) -> String {
    let member = |member: &Condition| match member {
        Condition::Literal(_) => condition(member),
        Condition::Compound(..) => format!("({})", condition(member)),
    };
    match whole {
        Condition::Literal(own) => literal(own),
        Condition::Compound(connective, members) => {
            Vec::from_iter(members.iter().map(member)).join(&format!(" {} ", keyword(*connective)))
        }
    }
}

fn literal(Literal { property, is_affirmed }: &Literal) -> String {
    let name = |quantity: &Quantity| match quantity {
        Quantity::Occurrences(letter) => format!("count {letter}"),
        Quantity::Length => "length".to_owned(),
        Quantity::Value(_) => "value".to_owned(),
    };
    let text = match property {
        Property::AtLeast(of, n) if !is_affirmed => return format!("{} <= {}", name(of), n - 1),
        Property::AtLeast(of, least) => format!("{} >= {least}", name(of)),
        Property::Exactly(of, number) => format!("{} = {number}", name(of)),
        Property::Remainder { of, modulus, remainder } => {
            format!("{} mod {modulus} = {remainder}", name(of))
        }
        Property::Contains(word) => format!("contains {word}"),
        Property::Starts(word) => format!("starts {word}"),
        Property::Ends(word) => format!("ends {word}"),
        Property::Is(word) => format!("is {}", if word.is_empty() { "ε" } else { word }),
        Property::FromStart(place, letter) => format!("letter {place} = {letter}"),
        Property::FromEnd(place, letter) => format!("letter -{place} = {letter}"),
        Property::Followed(a, b) => format!("every {a} followed by {b}"),
        Property::Preceded(a, b) => format!("every {a} preceded by {b}"),
        Property::Before(a, b) => format!("every {a} before {b}"),
    };
    if *is_affirmed { text } else { format!("not {text}") }
}
