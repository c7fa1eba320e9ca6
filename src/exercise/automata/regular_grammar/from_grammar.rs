//! The automaton of a right-linear grammar.

use super::KIND;
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::automata::show;
use crate::exercise::grammars::show::Show;
use crate::formula::Math;
use crate::theory::grammar::Grammar;
use crate::theory::regular::FromGrammar;

pub struct ToAutomaton {
    pub grammar: Grammar,
    pub built: FromGrammar,
}

impl ToAutomaton {
    fn end(&self) -> Option<Math> {
        self.built.end.map(|end| show::state(&self.built.nfa, end))
    }

    /// The states that stand between the terminals of one production.
    fn inner_states(&self) -> Vec<Math> {
        let later = self.built.arcs.iter().flat_map(|(_, path)| path.iter().skip(1));
        later.map(|arc| show::state(&self.built.nfa, arc.from)).collect()
    }

    /// Each nonterminal's productions, and the arcs that they give.
    fn table(&self) -> Table {
        let (grammar, FromGrammar { nfa, arcs, .. }) = (&self.grammar, &self.built);
        let mut table = Table::new([KIND.say("rules"), KIND.say("arcs")]);
        for own in arcs.chunk_by(|a, b| a.0.head == b.0.head) {
            let head = own[0].0.head;
            let effects = own.iter().map(|(_, path)| match path.first() {
                Some(first) => show::path(nfa, first.from, path).into(),
                None => say!("regular-grammar.is_accepting", state = Show(grammar).symbol(head)),
            });
            let rule = Show(grammar).productions(head, grammar.alternatives(head));
            table.row([rule.into(), Text::join(effects, "; ")]);
        }
        table.aligned(Align::Left, [0, 1])
    }

    pub fn prompt(&self) -> Text {
        let inner = self.inner_states();
        let n = inner.len();
        let sentences = [
            Some(KIND.say("ask_automaton")),
            self.end().map(|end| say!("regular-grammar.ask_end", state = end)),
            (n > 0).then(|| say!("regular-grammar.ask_inner", n = n, states = Text::series(inner))),
        ];
        Text::join(sentences.into_iter().flatten(), " ")
    }

    pub fn solution(&self) -> Vec<Block> {
        let FromGrammar { nfa, arcs, .. } = &self.built;
        let has_empty = arcs.iter().any(|(production, _)| production.body.is_empty());
        let rules = [
            Some(KIND.say("gives_arc")),
            self.end().map(|end| say!("regular-grammar.gives_end", state = end)),
            (nfa.epsilon_arcs() > 0).then(|| KIND.say("gives_epsilon")),
            (!self.inner_states().is_empty()).then(|| KIND.say("gives_path")),
            has_empty.then(|| KIND.say("gives_accepting")),
        ];
        let start = Show(&self.grammar).symbol(self.grammar.start);
        let mut blocks = vec![
            say!("regular-grammar.automaton_method", state = start).into(),
            Block::bullets(rules.into_iter().flatten()),
        ];
        blocks.extend((!arcs.is_empty()).then(|| self.table().into()));
        blocks.extend(Show(&self.grammar).oddities());
        blocks.push(Block::Result(vec![show::figure(nfa)]));
        blocks
    }
}
