//! Grammars in which to derive a word, and words of a grammar.

use super::{free, themes};
use crate::generate::Stream;
use crate::theory::grammar::{Body, Grammar, Symbol, Terminal};

/// A grammar whose trees branch, so that leftmost and rightmost derivations differ.
pub fn grammar(stream: &mut Stream, nonterminals: usize) -> Option<Grammar> {
    if stream.chance(30) {
        let family = *stream.pick(&[themes::SMALL, themes::SMALL, themes::LEFT_RECURSIVE]);
        return themes::draw(stream, family);
    }
    let empty = stream.below(2);
    let plan = free::Plan {
        nonterminals,
        letters: stream.within(2..=4),
        further: nonterminals + stream.below(2) - empty.min(nonterminals),
        empty,
        has_chain: false,
        opening: &[(3, "NN"), (3, "NtN"), (2, "tNN"), (1, "NNt"), (1, "tNtN")],
        ending: &[(5, "t"), (2, "tN"), (1, "tt"), (1, "Nt")],
        others: &[(3, "tNt"), (3, "tN"), (2, "Nt"), (2, "tNN"), (1, "NtN"), (1, "t")],
        left_recursion: 50,
        backward: 20,
    };
    free::draw(stream, &plan)
}

/// The word of a random derivation of exactly `steps` steps, if this one comes out so.
pub fn word(stream: &mut Stream, grammar: &Grammar, steps: usize) -> Option<Vec<Terminal>> {
    let open = |body: &[Symbol]| body.iter().filter_map(|symbol| symbol.nonterminal()).count();
    let mut form: Body = vec![grammar.start.into()];
    for left in (0..steps).rev() {
        let waiting = open(&form).checked_sub(1)?;
        let mut heads = form.iter().enumerate().filter_map(|(at, s)| Some((at, s.nonterminal()?)));
        let (place, head) = heads.nth(stream.below(waiting + 1))?;
        // Each nonterminal takes a step at least, and only the last step may leave none.
        let fits = |body: &&Body| (left.min(1)..=left).contains(&(waiting + open(body)));
        let bodies: Vec<&Body> = grammar.alternatives(head).iter().filter(fits).collect();
        form.splice(place..=place, bodies.get(stream.below(bodies.len()))?.iter().copied());
    }
    let terminal = |symbol| if let Symbol::Terminal(letter) = symbol { Some(letter) } else { None };
    form.into_iter().map(terminal).collect()
}
