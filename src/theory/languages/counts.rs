//! Sets that say only how many of each letter a string has, in any order.

use super::model::Model;
use super::{Condition, Constraint, Quantity, Relation, Set, Sum, Test};
use crate::theory::regular::{Automaton, Dfa, minimize};

const MOST_STATES: usize = 120;

/// The minimal DFA with no sink, its states numbered breadth first. None unless each condition is
/// decided by a remainder, or by counting up to a threshold.
pub fn automaton(set: &Set) -> Option<Automaton> {
    let domain = set.counted()?;
    let mut set = set.clone();
    set.require(Sum::of(Quantity::Length(domain.name)), Relation::AtLeast, domain.nonempty.into());
    let clauses = set.clauses.iter().map(|all| all.iter().map(Condition::constraint).collect());
    let clauses: Vec<Vec<Constraint>> = clauses.collect();
    let constraints = Vec::from_iter(clauses.iter().flatten());
    let caps = clauses.iter().filter(|all| all.len() == 1).map(|all| &all[0]);
    let caps = Vec::from_iter(caps.filter(|one| {
        let is_falling = one.sum.terms.values().all(|&c| c < 0) && one.test == Test::NonNegative;
        is_falling || one.test == Test::Zero && !one.compares()
    }));
    let most = |letter| {
        let caps = caps.iter().filter(|cap| cap.sum.weight(Some(letter)) != 0);
        caps.map(|cap| cap.sum.constant.abs()).min()
    };
    // Past its threshold a sum keeps its sign, since the letters that could bring it back are few.
    let threshold = |one: &&Constraint| {
        let weights =
            || domain.letters.iter().map(|&letter| (letter, one.sum.weight(Some(letter))));
        let reach = |sign: i64| -> Option<i64> {
            weights().filter(|w| w.1 * sign > 0).map(|w| Some(most(w.0)? * w.1.abs())).sum()
        };
        match one.test {
            Test::Multiple(_) => Some(0),
            _ => Some([1, -1].into_iter().filter_map(reach).min()? + one.sum.constant.abs() + 1),
        }
    };
    let thresholds: Vec<i64> = constraints.iter().map(threshold).collect::<Option<_>>()?;

    let alphabet = domain.letters.iter().map(char::to_string).collect();
    let mut dfa = Automaton { alphabet, start: [0].into(), ..Automaton::default() };
    let mut states = vec![vec![0; constraints.len()]];
    while let Some(values) = states.get(dfa.states.len()).cloned() {
        let state = dfa.add_state(String::new());
        let mut left = values.iter();
        let mut passes =
            |one: &&Constraint| left.next().is_some_and(|v| one.test.passes(v + one.sum.constant));
        if clauses.iter().all(|all| all.iter().filter(&mut passes).count() > 0) {
            dfa.accept.insert(state);
        }
        for (label, &letter) in domain.letters.iter().enumerate() {
            let next =
                (constraints.iter().zip(&thresholds).zip(&values)).map(|((one, &t), value)| {
                    let value = value + one.sum.weight(Some(letter));
                    if let Test::Multiple(m) = one.test {
                        value.rem_euclid(m)
                    } else {
                        value.clamp(-t, t)
                    }
                });
            let next = Vec::from_iter(next);
            let is_dead = |(one, value): (&&Constraint, &i64)| {
                caps.contains(one) && value.abs() > one.sum.constant.abs()
            };
            if !constraints.iter().zip(&next).any(is_dead) {
                let to = states.iter().position(|known| *known == next).unwrap_or(states.len());
                states.extend((to == states.len()).then_some(next));
                dfa.connect(state, Some(label), to);
            }
        }
        if states.len() > MOST_STATES {
            return None;
        }
    }
    let mut minimal = (*minimize(&Dfa::new(&dfa)?, false).ok()?.minimal).clone();
    minimal.states = (0..minimal.states.len()).map(|state| format!("q{state}")).collect();
    Some(minimal)
}

/// A grammar for one condition that compares the numbers of two letters.
pub fn model(set: &Set) -> Option<Model> {
    let domain = set.counted().filter(|domain| !domain.nonempty)?;
    let [clause] = &set.clauses[..] else { return None };
    let [only] = &clause[..] else { return None };
    let Constraint { mut sum, test } = only.constraint();
    if test == Test::Zero && sum.constant > 0 {
        sum = sum.times(-1);
    }
    let ((up @ Quantity::Count(_, a), 1), (down @ Quantity::Count(_, b), 1)) =
        (sum.side(1).lone()?, sum.side(-1).lone()?)
    else {
        return None;
    };
    let bodies = |text: String| -> Vec<Vec<String>> {
        text.split('|').map(|body| body.chars().map(String::from).collect()).collect()
    };
    let rule = |head: &str, text: String, relation| {
        let clause = vec![Condition::new(Sum::of(up), relation, Sum::of(down))];
        ((head.to_owned(), bodies(text)), Some(Set { clauses: vec![clause], ..set.clone() }))
    };
    let others = domain.letters.iter().filter(|&&letter| letter != a && letter != b);
    let others = String::from_iter(others.map(|letter| format!("{letter}E|")));
    let even = rule("E", format!("{a}E{b}E|{b}E{a}E|{others}"), Relation::Equal);
    let more = rule("A", format!("E{a}A|E"), Relation::AtLeast);
    let surplus = format!("E{a}").repeat(usize::try_from(-sum.constant).ok()?);
    let axiom = |text| (("S".to_owned(), bodies(text)), Some(set.clone()));
    let rules = match (test, sum.constant) {
        (Test::Zero, 0) => vec![even],
        (Test::Zero, _) => vec![axiom(surplus + "E"), even],
        (Test::NonNegative, 0) => vec![more, even],
        (Test::NonNegative, _) => vec![axiom(surplus + "A"), more, even],
        (Test::NonZero, 0) => {
            let fewer = rule("B", format!("E{b}B|E"), Relation::AtMost);
            vec![axiom(format!("E{a}A|E{b}B")), more, fewer, even]
        }
        _ => return None,
    };
    let (rules, meanings): (Vec<_>, Vec<_>) = rules.into_iter().unzip();
    Some(Model { grammar: super::grammar(&rules), meanings })
}
