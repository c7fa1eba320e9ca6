//! Drawing two regexes whose languages overlap.

use super::{MOST_LISTED, WORDS, first_words, listed};
use crate::exercise::Constraints;
use crate::exercise::automata::{aim, settings};
use crate::generate::Stream;
use crate::generate::regular;
use crate::notation::Source;
use crate::notation::regular::regex::Syntax;
use crate::notation::regular::{Expression, Subtraction};
use crate::theory::regular::{Dfa, Difference, Operator, Regex, product};

/// Second regexes tried on one first regex.
const TRIES: usize = 8;
/// The most states of an automaton that the key draws.
const MOST_STATES: usize = 8;

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let letters = constraints.size("letters", stream);
    // A try is slow, so a requirement that none can meet must fail at once.
    let possible = [
        ("letters", letters..=letters),
        ("product_states", 1..=4 * MOST_STATES),
        ("dfa_states", 1..=MOST_STATES),
        ("length", 1..=200),
        ("skipped", 0..=MOST_LISTED),
        ("finite", 0..=1),
        ("work", 1..=400),
    ];
    for (metric, range) in possible {
        let wanted = constraints.range(metric);
        if wanted.start() > range.end() || wanted.end() < range.start() {
            return None;
        }
    }
    let (syntax, alphabet) = (
        aim::syntax(constraints, Syntax::default()),
        aim::alphabet(constraints, [25, 25, 25], stream),
    );
    let first =
        aim::looping_regex(constraints, letters / 2 + stream.below(2), alphabet, syntax, stream)?;
    // If the first regex is a union, the answer is too often just one of its alternatives.
    if first.operator() == Some(Operator::Union) && stream.chance(70) {
        return None;
    }
    paired(stream, constraints, &first, syntax)
}

/// Gives a second regex to a first that another part of a chain drew.
pub fn plant(stream: &mut Stream, constraints: &Constraints, text: &str) -> Option<String> {
    if Source::peek(text, "minus").is_some() {
        return Some(text.to_owned());
    }
    let first = Expression::read(&Source::parse(text, settings![]).ok()?).ok()?;
    paired(stream, constraints, first.regex(), first.syntax)
}

fn paired(
    stream: &mut Stream,
    constraints: &Constraints,
    first: &Regex,
    syntax: Syntax,
) -> Option<String> {
    let (alphabet, letters) = (Vec::from_iter(first.alphabet()), first.letters().count());
    // The product is seldom much larger than its first operand.
    let sizes = constraints.range("product_states");
    let fits = |dfa: &Dfa| (sizes.start() / 2..=*sizes.end()).contains(&dfa.states.len());
    let minuend = first.minimal_dfa().ok().filter(|dfa| fits(dfa) && is_clear(dfa))?;
    let source = stream.below(10);
    let second = (0..TRIES).find_map(|_| {
        let second = match source {
            0..3 => regular::variant(first, syntax, stream),
            3..5 => regular::pattern(&alphabet, syntax, stream),
            _ => {
                let own = letters.saturating_sub(stream.below(3));
                aim::looping_regex(constraints, own, alphabet.len().min(own), syntax, stream)
            }
        }?;
        let is_sized = constraints.range("letters").contains(&(letters + second.letters().count()));
        (is_sized && is_worth_solving(constraints, &minuend, &second) == Some(true))
            .then_some(second)
    })?;
    Some(Subtraction { regexes: [first.clone(), second], syntax }.write())
}

fn is_clear(dfa: &Dfa) -> bool {
    regular::excess_edges(dfa) <= 2 && dfa.states.len() <= MOST_STATES
}

/// The automata are of the right size and can be drawn clearly, and the second language takes
/// several words from the first, so that leaving out a word or two is no answer.
fn is_worth_solving(constraints: &Constraints, first: &Dfa, second: &Regex) -> Option<bool> {
    let second = second.minimal_dfa().ok().filter(is_clear)?;
    product([first, &second], |p, q| p && q).ok()?.dfa.shortest_words(WORDS + 1).get(WORDS)?;
    let difference = Difference::between(first.clone(), second).ok()?;
    let Difference { product, dfa, .. } = &difference;
    let shortest = first_words(dfa, WORDS);
    Some(
        constraints.range("product_states").contains(&product.pairs.len())
            && constraints.range("dfa_states").contains(&dfa.states.len())
            && is_clear(dfa)
            && constraints
                .range("skipped")
                .contains(&(listed(&difference, &shortest)?.len() - shortest.len())),
    )
}
