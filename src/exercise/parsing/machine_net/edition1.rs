//! The draft of edition 1, in which it is nearly always one nonterminal that needs more lookahead.

use crate::exercise::Constraints;
use crate::generate::Stream;
use crate::generate::net::Sketch;
use crate::notation::net::write_ebnf;
use crate::theory::net::guides::Guides;
use crate::theory::net::lookahead::{LONGEST, Lookahead};

/// How many grammars a draft tries for each k, so that the rarer values are drawn too.
const GRAMMARS: [usize; LONGEST + 1] = [2, 12, 24, 8];

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let (k, states) =
        (constraints.size("k", stream).clamp(1, LONGEST + 1), constraints.range("states"));
    (0..GRAMMARS[k - 1]).find_map(|_| {
        let (machines, letters) = (constraints.size("machines", stream), stream.within(4..=5));
        let sketch = Sketch::draw(stream, machines, letters, &states)?;
        if !Sketch::can_fit(machines, &states) {
            return Some(write_ebnf(&sketch.grammar()));
        }
        let Sketch { net, analysis, .. } = &sketch;
        // Through such a call the usual equations give guide sets that are too large.
        let opens_with_nothing = |machine| {
            net.calls(net.initial(machine))
                .any(|(called, _)| analysis.nullable[net.initial(called)])
        };
        let overlaps = Guides::new(net, analysis).overlaps().count();
        let is_promising = if k == 1 { overlaps == 0 } else { (1..=2).contains(&overlaps) }
            && !net.symbols.nonterminals().any(opens_with_nothing)
            && (k > LONGEST || analysis.left_recursive(net).is_empty())
            && (k > LONGEST || Lookahead::new(net, k).ok()?.k() == Some(k));
        let grammar = is_promising.then(|| sketch.grammar())?;
        grammar.has_repetition().then(|| write_ebnf(&grammar))
    })
}
