//! Drawing grammars that are LL(1) or nearly so. Both verdicts come from one plan, so that the
//! look of a grammar gives nothing away.

use crate::exercise::Constraints;
use crate::generate::Stream;
use crate::generate::grammar::free::{self, Forms, Plan};
use crate::generate::grammar::{predictive, sample, themes};
use crate::theory::grammar::Nonterminal;
use crate::theory::parsing::ll::Ll1;

const OPENING: Forms =
    &[(4, "NNt"), (3, "NN"), (4, "NtN"), (3, "tNN"), (2, "Nt"), (1, "tNtN"), (1, "tNNt")];
const ENDING: Forms = &[(4, "t"), (5, "tN"), (2, "NN"), (3, "Nt"), (2, "tNt"), (1, "tt")];
const OTHERS: Forms = &[(6, "tN"), (6, "tNt"), (2, "tNN"), (1, "Nt"), (1, "NtN"), (1, "t")];
/// A probe's grammar has fewer letters and more nonterminals in front, and is often ambiguous.
const CONFLICT_PRONE: Forms =
    &[(4, "tN"), (4, "tNt"), (2, "tNN"), (2, "tNtN"), (3, "Nt"), (2, "NtN"), (1, "NN"), (1, "t")];

/// A plan in which each nonterminal has about two productions.
fn plan(nonterminals: usize, empty: usize) -> Plan {
    Plan {
        nonterminals,
        letters: nonterminals + 1,
        further: nonterminals.saturating_sub(empty),
        empty,
        has_chain: false,
        opening: OPENING,
        ending: ENDING,
        others: OTHERS,
        left_recursion: 15,
        backward: 15,
    }
}

/// Whether the verdict leaves room for the other constraints. If not, no try can succeed.
fn is_consistent(constraints: &Constraints) -> bool {
    let may_be_zero =
        |metrics: &[&str]| metrics.iter().all(|name| constraints.range(name).contains(&0));
    let (ll1, cells) = (constraints.range("ll1"), constraints.range("conflict_cells"));
    ll1.contains(&1) && may_be_zero(&["conflict_cells", "follow_conflict", "left_recursive"])
        || ll1.contains(&0) && *cells.end() > 0 && may_be_zero(&["moves", "accepted"])
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    if !is_consistent(constraints) {
        return None;
    }
    let grammar = if stream.chance(8) {
        themes::draw(stream, predictive::THEMES)?
    } else {
        let nonterminals = constraints.size("nonterminals", stream);
        if !constraints.range("nonterminals").contains(&nonterminals) {
            return None;
        }
        let nullable = constraints.size("nullable", stream).min(nonterminals);
        let has_chain = nullable > 2 && stream.chance(60);
        let mut plan = Plan { has_chain, ..plan(nonterminals, nullable - usize::from(has_chain)) };
        plan.letters = (plan.letters + stream.below(2)).min(6 + nonterminals / 6);
        plan.further += stream.below(2);
        if constraints.flag("left_recursive") == Some(true) {
            (plan.others, plan.left_recursion) = (CONFLICT_PRONE, 100);
        }
        let grammar = free::draw(stream, &plan)?;
        // Half of those that are not LL(1) should fail only by a FOLLOW set.
        match constraints.flag("ll1") {
            Some(true) => predictive::disentangle(stream, grammar, true)?,
            _ if stream.chance(50) => predictive::disentangle(stream, grammar, false)?,
            _ => grammar,
        }
    };
    let is_ll1 = Ll1::of(&grammar).ok()?.conflicts.is_empty();
    if constraints.flag("ll1") == Some(!is_ll1) {
        return None;
    }
    if constraints.setting("word").is_some() {
        return Some(super::text(&grammar, None));
    }
    let mut word = sample::word(stream, &grammar, &constraints.range("word_length"))?;
    if !constraints.flag("accepted").unwrap_or_else(|| stream.chance(70)) && word.len() > 1 {
        sample::slip(stream, &grammar, &mut word);
    }
    Some(super::text(&grammar, Some(&word)))
}

pub fn probe(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let nonterminals = constraints.size("nonterminals", stream).max(1);
    let empty = stream.within(1..=nonterminals.min(2));
    let plan = Plan {
        letters: stream.within(3..=4),
        further: constraints.size("productions", stream).saturating_sub(nonterminals + empty),
        ending: &[(6, "t"), (3, "tN"), (1, "Nt")],
        others: CONFLICT_PRONE,
        left_recursion: 50,
        ..plan(nonterminals, empty)
    };
    let grammar = free::draw(stream, &plan)?;
    let table = Ll1::of(&grammar).ok()?;
    let fits = |flag: &str, value: bool| constraints.flag(flag) != Some(!value);
    let suits = |&head: &Nonterminal| {
        grammar.alternatives(head).len() > 1
            && fits("conflict", table.conflicts.iter().any(|conflict| conflict.head == head))
            && fits("nullable_row", table.sets.nullable.contains(head))
    };
    let rows: Vec<Nonterminal> = grammar.nonterminals().filter(suits).collect();
    (!rows.is_empty()).then(|| super::probe_text(&grammar, *stream.pick(&rows)))
}
