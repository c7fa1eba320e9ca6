//! Which symbol of a production an attribute belongs to: `v1` by its index, `E1.val` by its name.

use super::productions::{EXAMPLE, Slot, Written};
use super::token::{Sort, Token, split_index};
use super::word::is_lexical_name;
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::{Fragment, Source};
use crate::theory::attributes::Occurrence;
use crate::theory::grammar::{Grammar, Symbol};

/// An attribute, and where it is first named.
pub type Mention<'a> = (Symbol, String, Fragment<'a>);

pub struct Scope<'s, 'a> {
    pub slots: &'s [Slot],
    pub symbols: &'s [Symbol],
    /// Whether the grammar writes `v0`, and so may name a lexical attribute without its terminal.
    pub is_positional: bool,
    pub attributes: &'s mut Vec<Mention<'a>>,
}

/// The names with an index in some rules, and whether a dot follows each.
fn indexed<'t>(rules: &'t [Token]) -> impl Iterator<Item = (String, usize, bool)> + 't {
    let is_dot = |at: usize| rules.get(at).is_some_and(|token| token.is("."));
    rules.iter().enumerate().filter_map(move |(at, token)| {
        let (name, index) = split_index(&token.text);
        let is_free = token.sort == Sort::Name && !(at > 0 && is_dot(at - 1));
        Some((name, index.filter(|_| is_free)?, is_dot(at + 1)))
    })
}

/// Numbers the symbols of the right sides that were written without indices. Returns whether the
/// rules name attributes by position, as in `v0`.
pub fn number(all: &[Written], slots: &mut [Vec<Slot>], syntax: &Grammar, source: &Source) -> bool {
    let highest = |p: &Written| indexed(&p.rules).filter(|name| !name.2).map(|name| name.1).max();
    let is_positional = all.iter().any(|production| highest(production).is_some());
    let is_bare = |slots: &[Slot]| slots[1..].iter().all(|slot| slot.index.is_none());
    let is_counted = |slot: &Slot, scheme: usize| {
        let is_nonterminal = syntax.symbol(&slot.name).and_then(Symbol::nonterminal).is_some();
        [is_nonterminal, is_nonterminal || is_lexical_name(&slot.name), true][scheme]
    };
    let fits = |&scheme: &usize| {
        all.iter().zip(&*slots).filter(|(_, slots)| is_bare(slots)).all(|(production, slots)| {
            highest(production) <= Some(slots[1..].iter().filter(|s| is_counted(s, scheme)).count())
        })
    };
    let scheme = (0..3).find(fits).unwrap_or(0);
    if scheme > 0 {
        let counted = ["the terminals that have a value", "all the terminals"][scheme - 1];
        source.note(format!(
            "the indices are taken to count {counted} too; to be sure, write them on the symbols: \
             `E0 -> E1 + T2`"
        ));
    }
    for (production, slots) in all.iter().zip(slots) {
        if is_positional && is_bare(slots) {
            let counted = slots[1..].iter_mut().filter(|slot| is_counted(slot, scheme));
            counted.zip(1..).for_each(|(slot, index)| slot.index = Some(index));
        }
        // In `E -> E + T`, the rules may still call the second `E` `E1`.
        for (name, ..) in indexed(&production.rules).filter(|name| name.1 > 0 && name.2) {
            let own: Vec<&mut Slot> = slots[1..].iter_mut().filter(|s| s.name == name).collect();
            if own.iter().all(|slot| slot.index.is_none()) {
                own.into_iter().zip(1..).for_each(|(slot, index)| slot.index = Some(index));
            }
        }
    }
    is_positional
}

impl<'a> Scope<'_, 'a> {
    fn places(&self, holds: impl Fn(usize, &Slot) -> bool) -> Vec<usize> {
        (0..self.slots.len()).filter(|&place| holds(place, &self.slots[place])).collect()
    }

    fn has_index(place: usize, slot: &Slot, index: Option<usize>) -> bool {
        slot.index == index || place == 0 && slot.index.is_none() && index == Some(0)
    }

    /// `E1.val`
    pub fn dotted(&mut self, symbol: &Token<'a>, attribute: &str) -> Result<Occurrence> {
        let (name, index) = split_index(&symbol.text);
        let mut places = self.places(|at, s| s.name == name && Self::has_index(at, s, index));
        if places.is_empty() && index.is_none() {
            places = self.places(|_, slot| slot.name == name);
        }
        self.only(&places, symbol, attribute)
    }

    /// A name with no dot: `v1`; or `num`, for the value of that terminal; or `val`, for the
    /// attribute of the production's only `id` or `num`.
    pub fn plain(&mut self, token: &Token<'a>) -> Result<Occurrence> {
        let (name, index) = split_index(&token.text);
        if index.is_some() {
            return self.only(&self.places(|at, s| Self::has_index(at, s, index)), token, &name);
        }
        let is_terminal = |place: usize| self.symbols[place].nonterminal().is_none();
        let lexical = self.places(|at, slot| is_terminal(at) && is_lexical_name(&slot.name));
        match lexical[..] {
            [place] if self.slots[place].name == name => self.at(place, "val", token.place),
            [place] if self.is_positional => self.at(place, &name, token.place),
            _ => Err((token.place.error(format!("`{name}` is not the attribute of any symbol")))
                .hint(EXAMPLE)
                .hint(format!("a string is written in quotes: `\"{name}\"`"))),
        }
    }

    /// Whether a name is that of a terminal of the production, as in `value(num)`.
    pub fn is_terminal(&self, token: &Token) -> bool {
        let name = split_index(&token.text).0;
        !self.places(|at, s| s.name == name && self.symbols[at].nonterminal().is_none()).is_empty()
    }

    fn only(&mut self, places: &[usize], token: &Token<'a>, name: &str) -> Result<Occurrence> {
        let problem = match places {
            &[place] => return self.at(place, name, token.place),
            [] => "no symbol",
            _ => "more than one symbol",
        };
        let spelled =
            |slot: &Slot| slot.index.map_or(slot.name.clone(), |i| format!("{}{i}", slot.name));
        let all: Vec<String> = self.slots.iter().map(spelled).collect();
        Err((token.place.error(format!("`{}` refers to {problem} of its production", token.text)))
            .hint(format!("the production is read as `{} -> {}`", all[0], all[1..].join(" ")))
            .hint("indices tell its symbols apart, as in `E0 -> E1 + T2` or `E -> E1 + T`"))
    }

    pub fn at(&mut self, place: usize, name: &str, mention: Fragment<'a>) -> Result<Occurrence> {
        let (symbol, owner) = (self.symbols[place], &self.slots[place].name);
        let attribute =
            self.attributes.iter().take_while(|a| (a.0, &*a.1) != (symbol, name)).count();
        if attribute == self.attributes.len() {
            if symbol.nonterminal().is_none() {
                let other = self.attributes.iter().find(|a| a.0 == symbol).map(|a| &*a.1);
                check_lexical(owner, other).map_err(|error| error.at(mention.origin()))?;
            }
            self.attributes.push((symbol, name.to_owned(), mention));
        }
        Ok(Occurrence { place, attribute })
    }
}

fn check_lexical(terminal: &str, other: Option<&str>) -> Result<()> {
    let is_name = terminal.starts_with(char::is_alphabetic)
        && terminal.chars().all(|c| c.is_alphabetic() || c == '_');
    match other {
        Some(other) => Err(Diagnostic::new(format!(
            "`{terminal}` already has the attribute `{other}`"
        ))
        .hint("a terminal has one attribute: the number or name that stands for it in `word:`")),
        None if is_name => Ok(()),
        None => Err(Diagnostic::new(format!("the terminal `{terminal}` cannot have an attribute"))
            .hint("only a terminal with a name, such as `num` or `id`, has one; check the index")),
    }
}
