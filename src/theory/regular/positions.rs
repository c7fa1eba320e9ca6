//! The method of Berry and Sethi: Crespi Reghizzi, Breveglieri and Morzenti, Formal Languages and
//! Compilation, chapter 3.

use super::{Automaton, Letter, Regex, State, States, Subsets, Transition, determinize};
use crate::theory::collections::sorted_names;
use crate::theory::{Limit, TooLarge};

const POSITIONS: Limit = Limit { max: 100, what: "numbered letters" };

/// The numbered letters of a regex or of an automaton, and after them the end marker.
#[derive(Debug, Clone)]
pub struct Positions {
    /// The letter of each position but the end marker.
    pub letters: Vec<Letter>,
    /// Its states are the positions, its start states the initials, and only the end marker accepts.
    /// A position has an arc with its own letter to each of its followers.
    pub automaton: Automaton,
    /// The positions that no word of the language has. They are in no set and have no followers.
    pub useless: States,
    /// For a regex, the subexpressions that make one position follow another.
    pub junctions: Vec<Junction>,
}

/// A concatenation or a repetition, by which each of `after` follows each of `before`.
#[derive(Debug, Clone)]
pub struct Junction {
    pub regex: Regex,
    /// The position of its first letter.
    pub offset: State,
    pub before: States,
    pub after: States,
}

/// The positions with which the words of a subexpression begin and end.
#[derive(Default)]
struct Ends {
    first: States,
    last: States,
}

impl Positions {
    /// The letters are numbered from left to right.
    pub fn of_regex(regex: &Regex) -> Result<Self, TooLarge> {
        let names: Vec<String> = regex.letters().map(String::from).collect();
        POSITIONS.check(names.len())?;
        let alphabet = sorted_names(names.clone());
        let letters = names.iter().filter_map(|name| alphabet.iter().position(|a| a == name));
        let (letters, end) = (letters.collect(), names.len());

        let mut junctions = Vec::new();
        let Ends { mut first, last } = visit(regex, &mut 0, &mut junctions);
        first.extend(regex.is_nullable().then_some(end));
        let mut followers = vec![States::new(); end];
        for Junction { before, after, .. } in &junctions {
            before.iter().for_each(|&position| followers[position].extend(after));
        }
        last.into_iter().for_each(|position| _ = followers[position].insert(end));
        Ok(Self { junctions, ..Self::new(alphabet, letters, first, &followers) })
    }

    /// The positions are the arcs that have a letter, numbered in their order.
    pub fn of_automaton(nfa: &Automaton) -> Result<Self, TooLarge> {
        let arcs: Vec<&Transition> = nfa.lettered_arcs().collect();
        POSITIONS.check(arcs.len())?;
        let next = |states: &States| -> States {
            let closure = nfa.closure(states);
            let end = (!closure.is_disjoint(&nfa.accept)).then_some(arcs.len());
            (0..arcs.len()).filter(|&at| closure.contains(&arcs[at].from)).chain(end).collect()
        };
        let followers: Vec<States> = arcs.iter().map(|arc| next(&[arc.to].into())).collect();
        let letters = arcs.iter().filter_map(|arc| arc.label).collect();
        Ok(Self::new(nfa.alphabet.clone(), letters, next(&nfa.start), &followers))
    }

    fn new(
        alphabet: Vec<String>,
        letters: Vec<Letter>,
        initials: States,
        followers: &[States],
    ) -> Self {
        let name = |(at, &letter): (usize, &Letter)| format!("{}{}", alphabet[letter], at + 1);
        let states = letters.iter().enumerate().map(name).chain(["$".to_owned()]).collect();
        let arcs =
            followers.iter().zip(&letters).enumerate().flat_map(|(from, (next, &letter))| {
                next.iter().map(move |&to| Transition { from, label: Some(letter), to })
            });
        let (accept, transitions) = ([letters.len()].into(), arcs.collect());
        let mut automaton = Automaton { states, alphabet, start: initials, accept, transitions };
        let useful = &automaton.reachable() & &automaton.live();
        automaton.start.retain(|position| useful.contains(position));
        automaton.transitions.retain(|arc| useful.contains(&arc.from) && useful.contains(&arc.to));
        let useless = (0..letters.len()).filter(|position| !useful.contains(position)).collect();
        Self { letters, automaton, useless, junctions: Vec::new() }
    }

    pub fn initials(&self) -> &States {
        &self.automaton.start
    }

    pub fn followers(&self, position: State) -> States {
        self.automaton.leaving(position).map(|arc| arc.to).collect()
    }

    /// The DFA whose states are the sets of positions that may come next.
    pub fn berry_sethi(&self) -> Result<Subsets, TooLarge> {
        determinize(&self.automaton, false)
    }
}

/// `count` is the number of letters to the left of `regex`.
fn visit(regex: &Regex, count: &mut usize, junctions: &mut Vec<Junction>) -> Ends {
    let offset = *count;
    let operands: Vec<Ends> =
        regex.operands().into_iter().map(|operand| visit(operand, count, junctions)).collect();
    let mut join = |before: &States, after: &States| {
        if !before.is_empty() && !after.is_empty() {
            let (before, after) = (before.clone(), after.clone());
            junctions.push(Junction { regex: regex.clone(), offset, before, after });
        }
    };
    match (regex, &operands[..]) {
        (Regex::Letter(_), _) => {
            *count += 1;
            Ends { first: [offset].into(), last: [offset].into() }
        }
        (Regex::Union(..), [u, v]) => Ends { first: &u.first | &v.first, last: &u.last | &v.last },
        (Regex::Concat(left, right), [u, v]) => {
            join(&u.last, &v.first);
            Ends {
                first: if left.is_nullable() { &u.first | &v.first } else { u.first.clone() },
                last: if right.is_nullable() { &u.last | &v.last } else { v.last.clone() },
            }
        }
        (Regex::Repeat(repetition, _), [inner]) => {
            if repetition.may_loop() {
                join(&inner.last, &inner.first);
            }
            Ends { first: inner.first.clone(), last: inner.last.clone() }
        }
        _ => Ends::default(),
    }
}
