//! The right-linear grammar of an automaton.

use super::KIND;
use crate::answer::{Field, GrammarForm};
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::automata::show;
use crate::exercise::grammars::show::Show;
use crate::exercise::{Conventions, Metrics, Object, OldExercise, OldMark, OldStatement, Product};
use crate::formula::Math;
use crate::notation::grammar;
use crate::notation::regular::Given;
use crate::theory::Shape;
use crate::theory::regular::FromAutomaton;
use serde_json::{Value, json};

pub struct Conversion {
    pub given: Given,
    pub built: FromAutomaton,
}

impl Conversion {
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
}

impl OldExercise for Conversion {
    fn input(&self) -> String {
        self.given.write()
    }

    fn metrics(&self) -> Metrics {
        super::metrics(self.given.automaton(), &self.built.grammar, false)
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.automaton().shape(shape);
    }

    fn answer(&self) -> Value {
        json!({ "grammar": self.show().json() })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        vec![Field::grammar(
            "grammar",
            say!("check.grammar"),
            &self.built.grammar,
            GrammarForm::RightLinear,
        )]
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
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
        OldStatement::new(show::given(&self.given, say!("automaton.any"), conventions), [ask])
    }

    fn sequel(&self, _: &Conventions) -> OldStatement {
        let has_units = self.given.automaton().epsilon_arcs() > 0;
        let keys =
            ["ask_grammar", "one_per_state", if has_units { "forms_with_units" } else { "forms" }];
        OldStatement::new(vec![], [Text::join(keys.map(|key| KIND.say(key)), " ")])
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Grammar, text: grammar::write(&self.built.grammar) })
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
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
        blocks.push(Block::Result(self.results(conventions)));
        blocks
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        vec![say!("regular-grammar.grammar", symbol = self.axiom()).into(), self.show().grammar()]
    }

    fn marking(&self) -> Vec<OldMark> {
        [(1, "mark_axiom"), (6, "mark_productions"), (3, "mark_empty")]
            .map(|(weight, key)| OldMark::new(weight, KIND.say(key)))
            .into()
    }
}
