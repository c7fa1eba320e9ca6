//! The three automata, and what the last of them is to the first.

use super::{KIND, Mirroring};
use crate::document::{Block, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::automata::{show, subset};
use crate::theory::regular::{Automaton, Dfa, Reversal, Subsets};

impl Mirroring {
    /// The same, with the first subsets named as the page names them.
    pub(super) fn on_page(&self, conventions: &Conventions) -> Self {
        let Reversal { reversed, determinized, .. } = &self.reversal;
        let determinized = subset::on_page(reversed, determinized, conventions);
        Self {
            given: self.given.clone(),
            reversal: Reversal { determinized, ..self.reversal.clone() },
        }
    }

    pub(super) fn mirror_steps(&self) -> Vec<Block> {
        let Reversal { reversed, determinized, .. } = &self.reversal;
        let again = self.reversal.reversed_again();
        let result = |key, automaton: &Automaton| {
            Block::Result(vec![KIND.say(key).into(), show::figure(automaton)])
        };
        let mut blocks = Vec::from_iter(show::oddities(self.given.automaton()));
        let closure = (reversed.epsilon_arcs() > 0).then(|| KIND.say("closure"));
        let second = say!("reversal.second", set = show::set(reversed, &determinized.sets[0]));
        blocks.extend([
            KIND.say("first").then(ends(reversed)).into(),
            result("is_first", reversed),
            closure.into_iter().fold(second, Text::then).into(),
            table(reversed, determinized, "states_of_first").into(),
            result("is_second", &determinized.dfa),
            KIND.say("third").then(ends(&again)).into(),
            result("is_third", &again),
        ]);
        blocks
    }

    pub(super) fn comparison(&self) -> Vec<Block> {
        let (again, minimal) = (self.reversal.reversed_again(), self.reversal.minimal());
        let count = |key: &'static str| {
            let given = self.given.automaton().states.len();
            say!(key, n = minimal.states.len(), given = given)
        };
        let mut blocks = Vec::new();
        let same = KIND.say("same_language");
        let result = match &self.reversal.redeterminized {
            None => {
                blocks.push(same.then(KIND.say("deterministic")).into());
                vec![count("reversal.is_minimal").into()]
            }
            Some(last) => {
                blocks.push(same.then(why_not_dfa(&again)).then(KIND.say("once_more")).into());
                blocks.push(table(&again, last, "states_of_third").into());
                vec![count("reversal.is_not_minimal").into(), show::figure(&minimal)]
            }
        };
        blocks.extend(self.merging().map(Block::from));
        blocks.push(Block::Result(result));
        blocks
    }

    /// Which states of a given DFA have become one, and why.
    fn merging(&self) -> Option<Text> {
        Dfa::new(self.given.automaton()).filter(|dfa| !dfa.accepts_nothing())?;
        let classes = self.reversal.classes();
        let merged = classes.iter().filter(|class| class.len() > 1);
        let sets: Vec<_> = merged.map(|class| show::set(&self.reversal.reversed, class)).collect();
        let found = match sets.len() {
            0 => KIND.say("none_merged"),
            n => say!("reversal.merged", n = n, classes = Text::series(sets)),
        };
        Some(KIND.say("why").then(found))
    }
}

/// Names the start and the accepting states of a mirror.
fn ends(mirror: &Automaton) -> Text {
    let (start, accept) = (&mirror.start, &mirror.accept);
    let first = match start.len() {
        0 => KIND.say("no_start"),
        n => say!("reversal.start", n = n, states = show::series(mirror, start)),
    };
    first.then(say!("reversal.accept", n = accept.len(), states = show::series(mirror, accept)))
}

/// Why the second mirror is not a DFA.
fn why_not_dfa(mirror: &Automaton) -> Text {
    match mirror.transitions.iter().find(|arc| mirror.forks(arc)) {
        _ if mirror.start.is_empty() => KIND.say("lacks_start"),
        Some(arc) if mirror.start.len() == 1 => say!(
            "reversal.forks",
            state = show::state(mirror, arc.from),
            letter = show::label(mirror, arc.label)
        ),
        _ => say!("reversal.many_starts", count = mirror.start.len()),
    }
}

/// The table of a subset construction, with a column for the sets unless they are the names.
fn table(nfa: &Automaton, subsets: &Subsets, title: &str) -> Table {
    if subsets.dfa.states[0].starts_with(['[', '∅']) {
        return show::table(&subsets.dfa);
    }
    let mut table = subset::solution::table(nfa, subsets);
    (table.header[0], table.header[1]) = (KIND.say(title), say!("automaton.state"));
    table
}
