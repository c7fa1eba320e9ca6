//! Choosing what a draft is made of, within its constraints.

use crate::exercise::Constraints;
use crate::generate::Stream;
use crate::generate::regular::{self, Naming, NfaPlan, RegexPlan};
use crate::notation::regular::regex::{self, Syntax};
use crate::notation::regular::{Given, automaton};
use crate::notation::{Fragment, Source};
use crate::theory::regular::{Automaton, Joint, Regex, Repetition, run, thompson};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

/// Words tried on one automaton for the verdict that is wanted.
const WORD_TRIES: usize = 4;

/// The value of `metric` that is allowed and nearest to `wish`.
pub fn nearest_allowed(constraints: &Constraints, metric: &str, wish: usize) -> usize {
    let (least, most) = constraints.range(metric).into_inner();
    // A requirement far beyond the wish cannot be met. Capping it makes the draw fail quickly.
    wish.max(least).min(most).min(wish + 8)
}

/// The same, for a wish from the range that is usual at the difficulty.
pub fn usual_value(
    constraints: &Constraints,
    metric: &str,
    ranges: [RangeInclusive<usize>; 3],
    stream: &mut Stream,
) -> usize {
    nearest_allowed(constraints, metric, stream.within(by_level(constraints, ranges)))
}

/// A yes-or-no metric: as required, or else yes with the chance that `percents` gives each difficulty.
pub fn yes_or_no(
    constraints: &Constraints,
    metric: &str,
    percents: [usize; 3],
    stream: &mut Stream,
) -> bool {
    nearest_allowed(constraints, metric, stream.chance(by_level(constraints, percents)).into()) > 0
}

/// The size of the alphabet: two, or three with the chance that `percents` gives each difficulty.
pub fn alphabet(constraints: &Constraints, percents: [usize; 3], stream: &mut Stream) -> usize {
    nearest_allowed(
        constraints,
        "alphabet",
        2 + usize::from(stream.chance(by_level(constraints, percents))),
    )
}

/// Of the values for easy, medium and hard, that of the difficulty.
pub fn by_level<T: Clone>(constraints: &Constraints, values: [T; 3]) -> T {
    values[constraints.difficulty as usize].clone()
}

pub fn naming(stream: &mut Stream) -> Naming {
    *stream.weighted(&[(3, Naming::Numbers), (2, Naming::Indexed)])
}

/// The syntax that `set:` fixes, with the rest taken from `wish`. A faulty setting is left for the reader to report.
pub fn syntax(constraints: &Constraints, wish: Syntax) -> Syntax {
    let [precedence, sides] =
        ["precedence", "associativity"].map(|key| constraints.setting(key).map(Fragment::new));
    let set = Syntax::read(precedence, sides).unwrap_or_default();
    let precedence = if precedence.is_some() { set } else { wish }.precedence;
    Syntax { precedence, ..if sides.is_some() { set } else { wish } }
}

/// An automaton with one start state, unless this try came out badly.
pub fn nfa(
    constraints: &Constraints,
    states: usize,
    epsilon_arcs: usize,
    has_fork: bool,
    stream: &mut Stream,
) -> Option<Automaton> {
    let alphabet = alphabet(constraints, [0, 10, 15], stream);
    let naming = if stream.chance(30) { Naming::Capitals } else { naming(stream) };
    let plan = NfaPlan { states, alphabet, epsilon_arcs, start_states: 1, has_fork, naming };
    regular::nfa(plan, stream)
}

/// The text of `nfa` and of a word that meets the metrics `letters` and `accepted`.
pub fn with_word(
    constraints: &Constraints,
    nfa: &Automaton,
    stream: &mut Stream,
) -> Option<String> {
    let length = constraints.size("letters", stream);
    let has_verdict = |word: &Vec<usize>| {
        run(nfa, word).is_ok_and(|run| constraints.flag("accepted") != Some(!run.is_accepted))
    };
    let mut words = (0..WORD_TRIES).filter_map(|_| regular::word(nfa, length, stream));
    Some(automaton::write_word(&words.find(has_verdict)?, nfa) + &automaton::write(nfa))
}

/// A word for the automaton of `text`.
pub fn word(stream: &mut Stream, constraints: &Constraints, text: &str) -> Option<String> {
    let given = Given::read(&Source::parse(text, super::settings![]).ok()?).ok()?;
    let text = with_word(constraints, given.automaton(), stream)?;
    Source::peek(&text, "word").map(|word| word.to_string())
}

/// The text of a regex with `letters` letters and a star or two, and its Thompson NFA.
pub fn starred_regex(
    constraints: &Constraints,
    letters: usize,
    alphabet: usize,
    stream: &mut Stream,
) -> Option<(String, Automaton)> {
    let syntax = syntax(constraints, Syntax::default());
    let plan = RegexPlan {
        letters,
        alphabet,
        unions: stream.within(1..=2),
        repetitions: vec![Repetition::Star; stream.within(1..=2)],
        has_epsilon: false,
        syntax,
    };
    let tree = regular::regex(&plan, stream)?;
    let nfa = thompson(&tree, Joint::Merge, &BTreeSet::new()).nfa;
    Some((regex_text(&tree, syntax), nfa))
}

/// The text of a regex, preceded by the settings that are needed to read it back.
pub fn regex_text(tree: &Regex, syntax: Syntax) -> String {
    let union = if tree.has(Repetition::Plus) { "union: |\n" } else { "" };
    format!("{}{union}{}\n", syntax.write(), regex::write(tree, syntax))
}

/// Whether `set:` leaves the sign `+` free for a repetition.
pub fn may_have_plus(constraints: &Constraints) -> bool {
    constraints.setting("union").is_none_or(|sign| sign == "|")
}

/// A regex with `letters` letters and some stars or pluses, unless a few tries came out badly.
pub fn looping_regex(
    constraints: &Constraints,
    letters: usize,
    alphabet: usize,
    syntax: Syntax,
    stream: &mut Stream,
) -> Option<Regex> {
    let repetitions = (0..stream.within(1..=2) + letters / 8).map(|_| {
        if may_have_plus(constraints) && stream.chance(30) {
            Repetition::Plus
        } else {
            Repetition::Star
        }
    });
    let repetitions = repetitions.collect();
    let unions = stream.within(usize::from(letters > 3)..=1 + letters / 5);
    let has_epsilon = letters > 4 && !syntax.binds_union_first() && stream.chance(10);
    let plan = RegexPlan { letters, alphabet, unions, repetitions, has_epsilon, syntax };
    (0..4).find_map(|_| regular::regex(&plan, stream))
}
