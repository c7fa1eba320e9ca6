//! The right-linear grammar of an automaton.

use super::KIND;
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::automata::show;
use crate::exercise::grammars::show::Show;
use crate::formula::Math;
use crate::notation::regular::Given;
use crate::theory::regular::FromAutomaton;

pub struct ToGrammar {
    pub given: Given,
    pub built: FromAutomaton,
}

impl ToGrammar {
    fn show(&self) -> Show<'_> {
        Show(&self.built.grammar)
    }

    fn axiom(&self) -> Math {
        self.show().symbol(self.built.grammar.start)
    }

    /// Each state, its arcs, and the productions that they give.
    fn table(&self) -> Table {
        let (nfa, FromAutomaton { grammar, heads }) = (self.given.automaton(), &self.built);
        let mut table = Table::new([say!("automaton.state"), KIND.say("arcs"), KIND.say("rules")]);
        for (state, &head) in heads.iter().enumerate() {
            let arcs =
                Vec::from_iter(nfa.leaving(state).map(|arc| show::path(nfa, state, &[*arc])));
            let bodies = grammar.alternatives(head);
            table.row([
                show::marked(nfa, state).into(),
                if arcs.is_empty() { show::blank() } else { Text::join(arcs, "; ") },
                match bodies {
                    [] => show::blank(),
                    _ => self.show().productions(head, bodies).into(),
                },
            ]);
        }
        table.aligned(Align::Right, [0]).aligned(Align::Left, [1, 2])
    }

    pub fn prompt(&self) -> Text {
        let (nfa, FromAutomaton { grammar, heads }) = (self.given.automaton(), &self.built);
        let names = if heads.iter().map(|&head| grammar.name(head)).eq(&nfa.states) {
            KIND.say("same_names")
        } else {
            let states = Math::list((0..heads.len()).map(|state| show::state(nfa, state)));
            let symbols = self.show().list(heads.iter().copied());
            say!("regular-grammar.names", n = heads.len(), states = states, symbols = symbols)
        };
        let forms = if nfa.epsilon_arcs() > 0 { "forms_with_units" } else { "forms" };
        let mut ask = Text::join([KIND.say("ask_grammar"), names, KIND.say(forms)], " ");
        if nfa.start.len() > 1 {
            ask = ask.then(say!("regular-grammar.ask_axiom", symbol = self.axiom()));
        }
        ask
    }

    /// It does not name the states, which the student names in an earlier part.
    pub fn chained_prompt(&self) -> Text {
        let has_units = self.given.automaton().epsilon_arcs() > 0;
        let keys =
            ["ask_grammar", "one_per_state", if has_units { "forms_with_units" } else { "forms" }];
        Text::join(keys.map(|key| KIND.say(key)), " ")
    }

    pub fn solution(&self) -> Vec<Block> {
        let nfa = self.given.automaton();
        let states = show::series(nfa, &nfa.start);
        let axiom = say!(
            "regular-grammar.axiom",
            n = nfa.start.len(),
            symbol = self.axiom(),
            states = states
        );
        let rules = [
            Some(KIND.say("arc_gives")),
            (nfa.epsilon_arcs() > 0).then(|| KIND.say("epsilon_gives")),
            Some(KIND.say("accepting_gives")),
            Some(axiom),
        ];
        let mut blocks = vec![
            KIND.say("grammar_method").into(),
            Block::bullets(rules.into_iter().flatten()),
            self.table().into(),
        ];
        blocks.extend(show::oddities(nfa));
        let result = say!("regular-grammar.grammar", symbol = self.axiom());
        blocks.push(Block::Result(vec![result.into(), self.show().grammar()]));
        blocks
    }
}
