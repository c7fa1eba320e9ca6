//! Set notation as people type it: `L = { a^n b^(2m+1) c^n | n > m >= 1 }`.

use super::limits::{BYTES, EXAMPLE, FACTORS, INDICES, LETTERS, NUMBER};
use super::resolve::resolve;
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::Fragment;
use crate::theory::Limit;
use crate::theory::languages::{Condition, Domain, Factor, Quantity, Relation, Set, Sum};

/// They are tried in this order, so `<=` must come before `<`.
const RELATIONS: &[(&[&str], Relation)] = &[
    (&["!=", "<>", "≠"], Relation::Unequal),
    (&["<=", "≤", "⩽"], Relation::AtMost),
    (&[">=", "≥", "⩾"], Relation::AtLeast),
    (&["==", "=", "≡"], Relation::Equal),
    (&["<"], Relation::Less),
    (&[">"], Relation::Greater),
];

pub fn read_set(line: Fragment) -> Result<Set> {
    let mut reader = Reader::new(line)?;
    if line.starts_with('L') {
        reader.rest = line.around("=").map_or(line, |(_, set)| set);
    }
    let is_braced = reader.eat(&["{"]);
    reader.factors()?;
    if let [Factor::Power(name, _)] = &reader.set.factors[..] {
        let name = Vec::from_iter(name.chars());
        reader.domains(&name)?;
    }
    if reader.eat(&["|", "∣", ":"]) {
        reader.clause()?;
        while reader.eat(&[",", ";", "and", "∧", "&&", "e "]) {
            reader.clause()?;
        }
    }
    if is_braced {
        reader.expect("}")?;
    }
    reader.end()?;
    resolve(reader.set, line)
}

/// Powers whose exponents depend on p alone: `a^p b^(2p+1)`.
pub fn read_word_in_p(text: Fragment) -> Result<Vec<Factor>> {
    // The word of a key may have larger numbers than the set that it comes from.
    let mut reader = Reader { largest: NUMBER.max * NUMBER.max, ..Reader::new(text)? };
    reader.factors()?;
    reader.end()?;
    if reader.set.factors.iter().flat_map(Factor::names).any(|name| name != 'p') {
        return Err(text
            .error("this word depends on more than p")
            .hint("write it as `a^p b^(2p+1)`"));
    }
    Ok(reader.set.factors)
}

struct Reader<'a> {
    rest: Fragment<'a>,
    set: Set,
    /// The largest number that may be written.
    largest: usize,
}

impl<'a> Reader<'a> {
    fn new(text: Fragment<'a>) -> Result<Self> {
        BYTES.check(text.len())?;
        Ok(Self { rest: text, set: Set::default(), largest: NUMBER.max })
    }

    /// Skips spaces, and then one of `spellings` if the text goes on with it.
    fn eat(&mut self, spellings: &[&str]) -> bool {
        self.rest = self.rest.trimmed();
        let found = spellings.iter().find(|spelling| self.rest.starts_with(**spelling));
        found.inspect(|spelling| self.rest = self.rest.slice(spelling.len()..)).is_some()
    }

    /// Takes the next character, without skipping spaces, if `is_wanted` accepts it.
    fn next(&mut self, is_wanted: impl Fn(char) -> bool) -> Option<char> {
        let next = self.rest.chars().next().filter(|&c| is_wanted(c))?;
        self.rest = self.rest.slice(next.len_utf8()..);
        Some(next)
    }

    fn letter(&mut self) -> Option<char> {
        self.rest = self.rest.trimmed();
        self.next(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '#')
    }

    fn expected(&self, what: &str) -> Diagnostic {
        let rest = self.rest.trimmed();
        let place = rest.slice(..rest.chars().next().map_or(0, char::len_utf8));
        place.error(format!("expected {what} here")).hint(match place.as_str() {
            "-" | "−" => {
                "there is no minus: move the term to the other side, or rename a variable"
            }
            _ => EXAMPLE,
        })
    }

    fn expect(&mut self, sign: &str) -> Result<()> {
        if self.eat(&[sign]) { Ok(()) } else { Err(self.expected(&format!("`{sign}`"))) }
    }

    fn end(&self) -> Result<()> {
        if self.rest.trim().is_empty() { Ok(()) } else { Err(self.expected("nothing more")) }
    }

    fn factors(&mut self) -> Result<()> {
        while !self.rest.trim_start().starts_with("in ") {
            let base = if self.eat(&["("]) {
                let base = String::from_iter(std::iter::from_fn(|| self.letter()));
                LETTERS.check(base.len())?;
                if base.is_empty() {
                    return Err(self.expected("a letter"));
                }
                self.expect(")")?;
                base
            } else if let Some(letter) = self.letter() {
                letter.into()
            } else {
                break;
            };
            let factor = if base.len() == 1 && self.eat(&["^R", "^{R}", "ᴿ"]) {
                Factor::Copy { name: base.as_bytes()[0].into(), reversed: true }
            } else if !self.eat(&["^"]) {
                Factor::Power(base, Sum::number(1))
            } else if self.eat(&["(", "{"]) {
                let exponent = self.sum()?;
                if !self.eat(&[")", "}"]) {
                    return Err(self.expected("the end of the exponent"));
                }
                Factor::Power(base, exponent)
            } else {
                Factor::Power(base, self.term()?)
            };
            self.set.factors.push(factor);
            FACTORS.check(self.set.factors.len())?;
        }
        if self.set.factors.is_empty() { Err(self.expected("a letter")) } else { Ok(()) }
    }

    fn number(&mut self) -> Result<Option<i64>> {
        let start = self.rest.trimmed();
        self.rest = start;
        let digits = std::iter::from_fn(|| self.next(|c| c.is_ascii_digit())).count();
        let number = (digits > 0).then(|| start.slice(..digits).number(0..=self.largest));
        Ok(number.transpose()?.map(|number| number as i64))
    }

    fn index(&mut self) -> Option<char> {
        let is_keyword = ["mod", "pari", "in "].iter().any(|word| self.rest.starts_with(word));
        self.next(|c| !is_keyword && INDICES.contains(c))
    }

    /// `3`, `2n`, `n^2`, `2^n`, `|s|`, `2|s|_a`
    fn term(&mut self) -> Result<Sum> {
        let number = self.number()?;
        if number.is_some() && self.next(|c| "*·".contains(c)).is_some() {
            let term = self.term()?.times(number.unwrap_or(1));
            return self.bounded(term);
        }
        let is_measure = matches!(self.rest.as_bytes(), [b'|', b'a'..=b'z', b'|', ..]);
        let quantity = if number == Some(2) && self.next(|c| c == '^').is_some() {
            let index = self.index().ok_or_else(|| self.expected("a variable such as `n`"))?;
            return Ok(Sum::of(Quantity::Exponential(index)));
        } else if let Some(index) = self.index() {
            if self.eat(&["^2", "²"]) { Quantity::Square(index) } else { Quantity::Index(index) }
        } else if is_measure {
            let name = self.rest.as_bytes()[1].into();
            self.rest = self.rest.slice(3..);
            match self.next(|c| c == '_') {
                Some(_) => {
                    Quantity::Count(name, self.letter().ok_or_else(|| self.expected("a letter"))?)
                }
                None => Quantity::Length(name),
            }
        } else {
            let wanted = "a number, a length such as `|s|`, or a variable from h to r";
            return number.map(Sum::number).ok_or_else(|| self.expected(wanted));
        };
        Ok(Sum::of(quantity).times(number.unwrap_or(1)))
    }

    fn bounded(&self, sum: Sum) -> Result<Sum> {
        let limit = Limit { max: self.largest, ..NUMBER };
        sum.terms.values().chain([&sum.constant]).try_for_each(|&n| limit.check(n as usize))?;
        Ok(sum)
    }

    fn sum(&mut self) -> Result<Sum> {
        let mut sum = self.term()?;
        while self.eat(&["+"]) {
            sum = sum.plus(1, &self.term()?);
        }
        self.bounded(sum)
    }

    /// Reads `in {a, b}*` for some strings, if that is what follows.
    fn domains(&mut self, names: &[char]) -> Result<bool> {
        if !self.eat(&["in", "∈"]) {
            return Ok(false);
        }
        self.expect("{")?;
        let mut letters = Vec::new();
        while letters.is_empty() || self.eat(&[","]) {
            letters.push(self.letter().ok_or_else(|| self.expected("a letter"))?);
        }
        letters.sort_unstable();
        letters.dedup();
        LETTERS.check(letters.len())?;
        self.expect("}")?;
        let nonempty = self.eat(&["^+", "+", "⁺"]);
        if !nonempty && !self.eat(&["^*", "*", "∗"]) {
            return Err(self.expected("`*` or `+`"));
        }
        let domain = |&name| Domain { name, letters: letters.clone(), nonempty };
        self.set.domains.extend(names.iter().map(domain));
        Ok(true)
    }

    fn clause(&mut self) -> Result<()> {
        let (start, mut names) = (self.rest.trimmed(), Vec::new());
        while let Some(name) =
            (names.is_empty() || self.eat(&[","])).then(|| self.letter()).flatten()
        {
            names.push(name);
        }
        if !names.is_empty() && self.domains(&names)? {
            return Ok(());
        }
        self.rest = start;
        let is_enclosed = self.eat(&["("]);
        let mut alternatives = vec![self.conditions()?];
        while self.eat(&["or", "oppure", "o ", "∨"]) {
            alternatives.push(self.conditions()?);
        }
        if is_enclosed {
            self.expect(")")?;
        }
        if let [all] = &alternatives[..] {
            self.set.clauses.extend(all.iter().map(|one| vec![one.clone()]));
        } else if alternatives.iter().all(|all| all.len() == 1)
            && self.set.clauses.iter().all(|clause| clause.len() == 1)
        {
            self.set.clauses.push(alternatives.concat());
        } else {
            let place = start.slice(..start.len() - self.rest.len().min(start.len()));
            return Err(place
                .error("these alternatives are too involved")
                .hint("use one group of `or`, with one comparison in each alternative"));
        }
        Ok(())
    }

    /// `i < j`, `i, j >= 1`, `0 < i <= j`, `i = j mod 3`, `i even`
    fn conditions(&mut self) -> Result<Vec<Condition>> {
        let mut lefts = vec![self.sum()?];
        while self.eat(&[","]) {
            lefts.push(self.sum()?);
        }
        let mut conditions = Vec::new();
        let mut add = |lefts: &[Sum], relation, right: &Sum| {
            conditions
                .extend(lefts.iter().map(|left| oriented(left.clone(), relation, right.clone())));
        };
        for (parity, words) in [["even", "pari"], ["odd", "dispari"]].iter().enumerate() {
            if self.eat(words) {
                add(&lefts, Relation::Congruent(2), &Sum::number(parity as i64));
            }
        }
        while let Some(&(_, mut relation)) = RELATIONS.iter().find(|(signs, _)| self.eat(signs)) {
            let right = self.sum()?;
            let is_enclosed = relation == Relation::Equal && self.eat(&["(mod"]);
            if is_enclosed || relation == Relation::Equal && self.eat(&["mod"]) {
                let modulus = self.number()?.filter(|&modulus| modulus > 1);
                relation =
                    Relation::Congruent(modulus.ok_or_else(|| self.expected("a modulus above 1"))?);
            }
            if is_enclosed {
                self.expect(")")?;
            }
            add(&lefts, relation, &right);
            lefts = vec![right];
        }
        if conditions.is_empty() { Err(self.expected("a comparison")) } else { Ok(conditions) }
    }
}

/// `1 <= n` becomes `n >= 1`.
fn oriented(left: Sum, relation: Relation, right: Sum) -> Condition {
    let mirrored = match relation {
        Relation::Less => Relation::Greater,
        Relation::AtMost => Relation::AtLeast,
        Relation::Greater => Relation::Less,
        Relation::AtLeast => Relation::AtMost,
        symmetric => symmetric,
    };
    match left.terms.is_empty() && !right.terms.is_empty() {
        true => Condition::new(right, mirrored, left),
        false => Condition::new(left, relation, right),
    }
}
