//! Random grammars that look like a teacher's: most over letters, some for a small language.

pub mod ambiguous;
pub mod binary;
pub mod free;
pub mod hierarchy;
pub mod planted;
pub mod predictive;
pub mod prefixed;
pub mod recursive;
pub mod sample;
mod sketch;
pub mod themes;
pub mod untidy;
pub mod variants;
#[cfg(test)]
pub mod wild;
pub mod worded;

use crate::theory::grammar::recursion::CornerGraph;
use crate::theory::grammar::{Grammar, Symbol, analysis};

/// Whether a grammar has nothing that a teacher would have tidied away: it is sound, with no plain
/// ambiguity and no nonterminal that only names a symbol or a word.
fn is_tidy(grammar: &Grammar) -> bool {
    let is_fixed =
        |body: &[Symbol]| body.len() < 2 || body.iter().all(|s| s.nonterminal().is_none());
    let is_alias = |head| matches!(grammar.alternatives(head), [only] if is_fixed(only));
    !grammar.nonterminals().any(is_alias)
        && is_sound(grammar)
        && analysis::two_sided_recursion(grammar).is_none()
}

/// Whether a grammar has no useless symbol, no cycle, no nonterminal that repeats another, and no
/// symbol three times in a row.
fn is_sound(grammar: &Grammar) -> bool {
    let has_twin = |head| {
        let alternatives = grammar.alternatives(head);
        let is_twin = |other| grammar.alternatives(other).iter().all(|b| alternatives.contains(b));
        grammar.nonterminals().any(|other| {
            other != head
                && grammar.alternatives(other).len() == alternatives.len()
                && is_twin(other)
        })
    };
    grammar.terminals().len() > 1
        && !grammar.productions().any(|(_, body)| stutters(body))
        && !grammar.nonterminals().any(has_twin)
        && analysis::useful(grammar).len() == grammar.nonterminals().len()
        && CornerGraph::whole(grammar).loops().next().is_none()
}

/// Whether a string has a symbol three times in a row.
pub fn stutters<T: PartialEq>(string: &[T]) -> bool {
    string.windows(3).any(|w| w[0] == w[1] && w[1] == w[2])
}
