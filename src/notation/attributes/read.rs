//! Reading an attribute grammar, and checking that it defines each attribute once.

use super::productions::{self, EXAMPLE, Slot, Written};
use super::rules::rules;
use super::scope::{self, Mention, Scope};
use super::token::split_index;
use super::{Indexing, Writer};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::{Fragment, Source};
use crate::theory::Limit;
use crate::theory::attributes::circularity::OCCURRENCES;
use crate::theory::attributes::{Attribute, AttributeGrammar, Production, Role};
use crate::theory::grammar::{Grammar, NamedRule, Symbol};

const ATTRIBUTES: Limit = Limit { max: 100, what: "attributes, counted for each symbol" };
const RULES: Limit = Limit { max: 300, what: "semantic rules" };

/// A grammar that is complete and not circular, with the places of its parts for later errors.
pub struct Reading<'a> {
    pub grammar: AttributeGrammar,
    pub indexing: Indexing,
    /// For each production, its line and the start of each of its rules.
    pub(super) places: Vec<(Fragment<'a>, Vec<Fragment<'a>>)>,
}

/// Reads `lines`. `source` supplies the setting `start:` and collects the notes.
pub fn read<'a>(lines: &[Fragment<'a>], source: &Source) -> Result<Reading<'a>> {
    let written = productions::productions(lines)?;
    let no_rules = || source.missing("there is no production with a semantic rule").hint(EXAMPLE);
    if written.iter().all(|production| production.rules.is_empty()) {
        return Err(no_rules());
    }
    let mut slots = productions::symbols(&written, source)?;
    let syntax = syntax(&written, &slots, source)?;
    let is_positional = scope::number(&written, &mut slots, &syntax, source);
    let (mut mentions, mut productions, mut places) = (Vec::new(), Vec::new(), Vec::new());
    for (production, slots) in written.iter().zip(&slots) {
        let symbols: Vec<Symbol> =
            slots.iter().flat_map(|slot| syntax.symbol(&slot.name)).collect();
        let scope = Scope { slots, symbols: &symbols, is_positional, attributes: &mut mentions };
        let (definitions, starts) = rules(&production.rules, scope)?.into_iter().unzip();
        productions.push(Production { symbols, definitions });
        places.push((production.place, starts));
        ATTRIBUTES.check(mentions.len())?;
    }
    match productions.iter().map(|production| production.definitions.len()).sum() {
        0 => return Err(no_rules()),
        count => RULES.check(count)?,
    }
    let attribute = |(index, (symbol, name, _)): (usize, &Mention)| {
        let mut targets = productions.iter().flat_map(|p| &p.definitions).map(|rule| rule.target);
        let role = match targets.find(|target| target.attribute == index) {
            _ if symbol.nonterminal().is_none() => Role::Lexical,
            Some(target) if target.place > 0 => Role::Inherited,
            _ => Role::Synthesised,
        };
        Attribute { symbol: *symbol, name: name.clone(), role }
    };
    let attributes = mentions.iter().enumerate().map(attribute).collect();
    let grammar = AttributeGrammar { syntax, attributes, productions };
    let indexing = if is_positional { Indexing::Position } else { Indexing::Name };
    let reading = Reading { indexing: indexing.fit_for(&grammar), grammar, places };
    reading.check_targets()?;
    reading.check_attributes(&mentions)?;
    reading.check_productions()?;
    reading.check_circularity()?;
    Ok(reading)
}

fn syntax(written: &[Written], slots: &[Vec<Slot>], source: &Source) -> Result<Grammar> {
    let mut rules: Vec<NamedRule> = Vec::new();
    for (production, slots) in written.iter().zip(slots) {
        let (head, body) = (&*slots[0].name, Vec::from_iter(slots[1..].iter().map(|s| &*s.name)));
        match rules.iter_mut().find(|rule| rule.0 == head) {
            Some((_, bodies)) if bodies.contains(&body) => {
                return Err((production.place.error("this production stands twice"))
                    .hint("write it once, with all its semantic rules"));
            }
            Some((_, bodies)) => bodies.push(body),
            None => rules.push((head, vec![body])),
        }
    }
    let mut syntax = Grammar::new(&rules, &[]);
    if let Some(start) = source.setting("start") {
        let name = split_index(start.trim_matches(['<', '>', '⟨', '⟩'])).0;
        syntax.start = syntax.symbol(&name).and_then(Symbol::nonterminal).ok_or_else(|| {
            Diagnostic::unknown("start symbol", &start, rules.iter().map(|r| r.0))
                .at(start.origin())
        })?;
    }
    Ok(syntax)
}

impl Reading<'_> {
    pub fn writer(&self) -> Writer<'_> {
        Writer { grammar: &self.grammar, indexing: self.indexing }
    }

    fn check_targets(&self) -> Result<()> {
        for (production, (_, starts)) in self.grammar.productions.iter().zip(&self.places) {
            for (index, (rule, start)) in production.definitions.iter().zip(starts).enumerate() {
                let (problem, hint) = match self.grammar.role(rule.target.attribute) {
                    Role::Lexical => (
                        "belongs to a terminal, and no rule can define it",
                        "its value is the number or name that stands in `word:`",
                    ),
                    role if (role == Role::Inherited) != (rule.target.place > 0) => (
                        "is inherited in one rule and synthesised in another",
                        "define it always for the left side or always for the right; or use two names",
                    ),
                    _ if production.definition_of(rule.target) != Some(index) => {
                        ("is defined twice", "keep one rule; `if c then a else b` chooses a value")
                    }
                    _ => continue,
                };
                let target = self.writer().occurrence(production, rule.target);
                return Err(start.error(format!("`{target}` {problem}")).hint(hint));
            }
        }
        Ok(())
    }

    fn check_attributes(&self, mentions: &[Mention]) -> Result<()> {
        let AttributeGrammar { syntax, productions, .. } = &self.grammar;
        for (index, (symbol, name, place)) in mentions.iter().enumerate() {
            let mut rules = productions.iter().flat_map(|production| &production.definitions);
            let (owner, role) = (syntax.name(*symbol), self.grammar.role(index));
            if role != Role::Lexical && rules.all(|rule| rule.target.attribute != index) {
                return Err((place
                    .error(format!("no rule defines the attribute `{name}` of `{owner}`")))
                .hint("define it, or correct its name or its index"));
            }
            if role == Role::Inherited && *symbol == syntax.start.into() {
                let message =
                    format!("nothing defines the inherited attribute `{name}` at the root");
                return Err(place.error(message).hint(format!(
                    "add a first production such as `{owner}' -> {owner}` that gives it a value"
                )));
            }
        }
        Ok(())
    }

    fn check_productions(&self) -> Result<()> {
        for (production, (line, _)) in self.grammar.productions.iter().zip(&self.places) {
            let occurrences = self.grammar.occurrences(production);
            OCCURRENCES.check(occurrences.len())?;
            for occurrence in occurrences {
                let hint = match (self.grammar.role(occurrence.attribute), occurrence.place) {
                    (Role::Synthesised, 0) => "the synthesised attributes of its left side",
                    (Role::Inherited, 1..) => "the inherited attributes of its right side",
                    _ => continue,
                };
                if production.definition_of(occurrence).is_none() {
                    let writer = self.writer();
                    let (name, own) =
                        (writer.occurrence(production, occurrence), writer.production(production));
                    return Err((line.error(format!("`{own}` has no rule for `{name}`")))
                        .hint(format!("a production defines all {hint}")));
                }
            }
        }
        Ok(())
    }
}
