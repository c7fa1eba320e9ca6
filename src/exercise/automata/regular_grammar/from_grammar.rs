//! The automaton of a right-linear grammar.

use super::KIND;
use crate::answer::{AutomatonForm, Field};
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::automata::show;
use crate::exercise::grammars::show::Show;
use crate::exercise::{Conventions, Metrics, Object, OldExercise, OldMark, OldStatement, Product};
use crate::formula::Math;
use crate::notation::grammar;
use crate::notation::regular::automaton;
use crate::theory::Shape;
use crate::theory::grammar::Grammar;
use crate::theory::regular::FromGrammar;
use serde_json::{Value, json};

pub struct Conversion {
    pub grammar: Grammar,
    pub built: FromGrammar,
}

impl Conversion {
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
}

impl OldExercise for Conversion {
    fn input(&self) -> String {
        grammar::write(&self.grammar)
    }

    fn metrics(&self) -> Metrics {
        super::metrics(&self.built.nfa, &self.grammar, true)
    }

    fn shape(&self, shape: &mut Shape) {
        self.grammar.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({ "nfa": automaton::json(&self.built.nfa) })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        vec![Field::automaton("nfa", say!("check.automaton"), &self.built.nfa, AutomatonForm::Any)]
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let inner = self.inner_states();
        let n = inner.len();
        let sentences = [
            Some(KIND.say("ask_automaton")),
            self.end().map(|end| say!("regular-grammar.ask_end", state = end)),
            (n > 0).then(|| say!("regular-grammar.ask_inner", n = n, states = Text::series(inner))),
        ];
        OldStatement::new(
            Show(&self.grammar).given(),
            [Text::join(sentences.into_iter().flatten(), " ")],
        )
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Nfa, text: automaton::write(&self.built.nfa) })
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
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
        blocks.push(Block::Result(self.results(conventions)));
        blocks
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        vec![show::figure(&self.built.nfa)]
    }

    fn marking(&self) -> Vec<OldMark> {
        [(1, "mark_states"), (6, "mark_arcs"), (3, "mark_accepting")]
            .map(|(weight, key)| OldMark::new(weight, KIND.say(key)))
            .into()
    }
}
