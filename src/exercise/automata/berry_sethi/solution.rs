//! The numbering, the initials and the followers, and the DFA state by state.

use super::{Construction, KIND};
use crate::document::{Align, Block, Item, Table, Text, say};
use crate::exercise::automata::{show, subset};
use crate::exercise::{Conventions, SubsetNames};
use crate::formula::{Class, Math, math};
use crate::notation::regular::{Expression, Given};
use crate::theory::regular::{Automaton, Junction, Move, State, States, Subsets, Transition};

/// A construction with the names that a page gives to its parts.
pub struct Page<'a> {
    done: &'a Construction,
    pub conventions: Conventions,
    pub subsets: Subsets,
}

impl<'a> Page<'a> {
    pub fn new(done: &'a Construction, conventions: &Conventions) -> Self {
        let (mut local, mut conventions) = (done.positions.automaton.clone(), conventions.clone());
        local.states[done.positions.letters.len()] = conventions.end_marker.to_string();
        // Within the name of a state, only a letter can have a subscript.
        let is_letter = |name: &String| name.chars().map(|c| c.is_ascii_alphabetic()).eq([true]);
        if conventions.subset_names == SubsetNames::Sets && !local.alphabet.iter().all(is_letter) {
            conventions.subset_names = SubsetNames::Letters;
        }
        Self { done, subsets: subset::on_page(&local, &done.subsets, &conventions), conventions }
    }

    pub fn end(&self) -> Math {
        Math::sign(self.conventions.end_marker, Class::Ordinary)
    }

    fn position(&self, at: State) -> Math {
        match self.done.positions.letters.get(at) {
            Some(&letter) => show::label(&self.subsets.dfa, Some(letter)).sub(math!("{}", at + 1)),
            None => self.end(),
        }
    }

    fn list(&self, positions: &States) -> Math {
        Math::list(positions.iter().map(|&at| self.position(at)))
    }

    fn set(&self, positions: &States) -> Math {
        Math::set(positions.iter().map(|&at| self.position(at)))
    }

    pub fn local_steps(&self) -> Vec<Block> {
        let mut blocks = match &self.done.given {
            Given::Regex(expression) => self.on_regex(expression),
            Given::Automaton(nfa) => self.on_automaton(nfa),
        };
        let useless = &self.done.positions.useless;
        if !useless.is_empty() {
            let positions = self.list(useless);
            blocks
                .push(say!("berry-sethi.useless", n = useless.len(), positions = positions).into());
        }
        blocks.push(Block::Result(self.local_sets()));
        blocks
    }

    fn on_regex(&self, expression: &Expression) -> Vec<Block> {
        let numbered = |regex, offset: State| {
            show::numbered(regex, Some(offset + 1), expression.syntax, &self.conventions)
        };
        let (regex, junctions) = (expression.regex(), &self.done.positions.junctions);
        let mut text = say!("berry-sethi.method_regex", end = self.end());
        if regex.is_nullable() {
            text = text.then(say!("berry-sethi.nullable", end = self.end()));
        }
        let mut table = Table::new(["part", "before", "after"].map(|key| KIND.say(key)));
        for Junction { regex, offset, before, after } in junctions {
            table.row([numbered(regex, *offset), self.list(before), self.list(after)]);
        }
        let mut blocks = vec![
            KIND.say("numbered_regex").into(),
            Block::Display(math!("r' = {}", numbered(regex, 0))),
        ];
        match junctions.is_empty() {
            true => blocks.push(text.into()),
            false => blocks.extend([text.then(KIND.say("junctions")).into(), table.into()]),
        }
        blocks
    }

    fn on_automaton(&self, nfa: &Automaton) -> Vec<Block> {
        let label = |arc: &Transition| {
            let at = nfa.lettered_arcs().position(|other| other == arc);
            at.map_or_else(Math::epsilon, |at| self.position(at))
        };
        let mut text = say!("berry-sethi.method_nfa", end = self.end());
        if nfa.epsilon_arcs() > 0 {
            text = text.then(KIND.say("through_epsilon"));
        }
        let figure = show::labelled(nfa, &label);
        vec![KIND.say("numbered_nfa").into(), figure, text.into()]
    }

    /// The initials, and the table of the followers.
    fn local_sets(&self) -> Vec<Block> {
        let (positions, nfa) = (&self.done.positions, self.done.given.automaton());
        let is_from_nfa = self.done.is_from_nfa();
        let titles = [Some("position"), is_from_nfa.then_some("arc"), Some("followers")];
        let mut table = Table::new(titles.into_iter().flatten().map(|key| KIND.say(key)));
        let mut arcs = nfa.lettered_arcs().filter(|_| is_from_nfa);
        for at in 0..positions.letters.len() {
            let arc = arcs.next().map(|arc| show::path(nfa, arc.from, &[*arc]));
            let followers = self.set(&positions.followers(at));
            table.row([self.position(at)].into_iter().chain(arc).chain([followers]));
        }
        let initials = say!("berry-sethi.initials_are", set = self.set(positions.initials()));
        let table = table.aligned(Align::Left, [1 + usize::from(is_from_nfa)]);
        [initials.into()]
            .into_iter()
            .chain((!table.rows.is_empty()).then(|| table.into()))
            .collect()
    }

    pub fn dfa_steps(&self) -> Vec<Block> {
        let dfa = &self.subsets.dfa;
        let accepts = match dfa.accept.len() {
            0 => KIND.say("empty"),
            n => {
                let states = show::series(dfa, &dfa.accept);
                say!("berry-sethi.accepts", n = n, end = self.end(), states = states)
            }
        };
        vec![
            say!("berry-sethi.method_dfa", state = self.state(0)).into(),
            Block::steps((0..dfa.states.len()).map(|from| self.row(from))),
            accepts.into(),
            Block::Result(self.dfa()),
        ]
    }

    fn is_named_by_sets(&self) -> bool {
        subset::naming(&self.done.positions.automaton, &self.conventions) == SubsetNames::Sets
    }

    /// `A = {a1, b2}`, or the name alone if states are named by their sets.
    fn state(&self, state: State) -> Math {
        let name = show::state(&self.subsets.dfa, state);
        match self.is_named_by_sets() {
            true => name,
            false => math!("{} = {}", name, self.set(&self.subsets.sets[state])),
        }
    }

    fn row(&self, from: State) -> Item {
        let Subsets { dfa, sets, moves } = &self.subsets;
        let line = |(letter, step): (usize, &Move)| {
            let target = step.target?;
            let key = if step.is_new { "berry-sethi.new_move" } else { "berry-sethi.old_move" };
            Some(say!(
                key,
                letter = show::label(dfa, Some(letter)),
                positions = self.list(&self.done.positions_with(&sets[from], letter)),
                state = if step.is_new { self.state(target) } else { show::state(dfa, target) }
            ))
        };
        let lines: Vec<Text> = moves[from].iter().enumerate().filter_map(line).collect();
        let key = if lines.is_empty() { "berry-sethi.no_moves" } else { "berry-sethi.moves" };
        say!(key, state = self.state(from), moves = Text::join(lines, "; ")).into()
    }

    /// The DFA, with what its states stand for if their names do not tell.
    fn dfa(&self) -> Vec<Block> {
        let Subsets { dfa, sets, .. } = &self.subsets;
        let mut table = Table::new([say!("automaton.state"), KIND.say("next")]);
        for (state, set) in sets.iter().enumerate() {
            table.row([show::state(dfa, state), self.set(set)]);
        }
        let legend = (!self.is_named_by_sets()).then(|| table.aligned(Align::Left, [1]).into());
        vec![Block::Row(legend.into_iter().chain([show::figure(dfa)]).collect())]
    }
}
