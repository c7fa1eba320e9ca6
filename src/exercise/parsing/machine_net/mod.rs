//! An extended grammar as a net of machines, and the lookahead that each of them needs.

mod fields;
mod solution;

use super::net::Shown;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Table, Text, say};
use crate::exercise::OldKind;
use crate::exercise::grammars::extended;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark,
    OldMetric, OldQuestion, OldStatement, Product, Topic,
};
use crate::generate::Stream;
use crate::generate::net::Sketch;
use crate::notation::Source;
use crate::notation::net::{Given, automaton, write_ebnf, write_net};
use crate::notation::regular::automaton::json;
use crate::theory::Shape;
use crate::theory::grammar::Nonterminal;
use crate::theory::net::guides::Guides;
use crate::theory::net::lookahead::{LONGEST, Lookahead};
use crate::theory::net::rewriting::{Rewriting, rewrite};
use crate::theory::net::{Ebnf, Expression, Net};
use serde_json::{Map, Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "machine-net",
    topic: Topic::Parsing,
    settings: &["terminals", "start"],
    metrics: &[
        OldMetric::new("machines", [2..=2, 2..=4, 3..=5]),
        OldMetric::new("states", [5..=8, 6..=12, 13..=18]),
        OldMetric::new("forks", [2..=4, 3..=7, 4..=10]),
        OldMetric::new("k", [1..=2, 2..=3, 2..=4]),
        OldMetric::new("strings", [0..=8, 0..=20, 0..=32]),
        OldMetric::new("steps", [0..=1, 0..=2, 0..=3]),
        OldMetric::new("stuck", [0..=0, 0..=0, 0..=0]),
    ],
    verdict: None,
    room: 28,
    questions: &[
        OldQuestion::new("net"),
        OldQuestion::new("k").needs(&["net"]),
        OldQuestion::new("equivalent").follows("k"),
    ],
    chain: Chaining::new(&[Link::new(Object::ExtendedGrammar, 'G').gives(Object::Net).by("net")]),
    example: "S -> a S* b | A b\nA -> a c+ | d\n",
    generators: &[Generator::first(draft)],
    read,
};

/// How many grammars a draft tries for each k, so that the rarer values are drawn too.
const GRAMMARS: [usize; LONGEST + 1] = [2, 12, 24, 8];

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let (k, states) =
        (constraints.size("k", stream).clamp(1, LONGEST + 1), constraints.range("states"));
    (0..GRAMMARS[k - 1]).find_map(|_| {
        let (machines, letters) = (constraints.size("machines", stream), stream.within(4..=5));
        let sketch = Sketch::draw(stream, machines, letters, &states)?;
        if !Sketch::can_fit(machines, &states) {
            return Some(write_ebnf(&sketch.grammar()));
        }
        let Sketch { net, analysis, .. } = &sketch;
        // Through such a call the usual equations give guide sets that are too large.
        let opens_with_nothing = |machine| {
            net.calls(net.initial(machine))
                .any(|(called, _)| analysis.nullable[net.initial(called)])
        };
        let overlaps = Guides::new(net, analysis).overlaps().count();
        let is_promising = if k == 1 { overlaps == 0 } else { (1..=2).contains(&overlaps) }
            && !net.symbols.nonterminals().any(opens_with_nothing)
            && (k > LONGEST || analysis.left_recursive(net).is_empty())
            && (k > LONGEST || Lookahead::new(net, k).ok()?.k() == Some(k));
        let grammar = is_promising.then(|| sketch.grammar())?;
        grammar.rules.iter().any(is_extended).then(|| write_ebnf(&grammar))
    })
}

fn is_extended(expression: &Expression) -> bool {
    matches!(expression, Expression::Repeat(..)) || expression.operands().iter().any(is_extended)
}

struct Machines {
    grammar: Ebnf,
    net: Net,
    lookahead: Lookahead,
    rewriting: Option<Rewriting>,
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let Given { grammar: Some(grammar), net } = Given::read_for_lookahead(source)? else {
        let error =
            source.body()[0].error("this is a net already, and the exercise is to build one");
        return Err(
            error.hint("give its grammar, as in `S -> a S* b`; `elr1` and `earley` take a net")
        );
    };
    let lookahead = Lookahead::new(&net, LONGEST)?;
    let rewriting = rewrite(&grammar, &net, &lookahead);
    Ok(Box::new(Machines { grammar, net, lookahead, rewriting }))
}

impl Machines {
    fn by_machine(&self, value: impl Fn(Nonterminal) -> Value) -> Map<String, Value> {
        let symbols = &self.net.symbols;
        symbols.nonterminals().map(|head| (symbols.name(head).to_owned(), value(head))).collect()
    }

    /// A column for each nonterminal.
    fn k_table(&self, shown: Shown, cell: impl Fn(Nonterminal) -> Text) -> Table {
        let heads = self.net.symbols.nonterminals();
        let names = heads.clone().map(|head| shown.symbol(head).into());
        let mut table = Table::new([KIND.say("nonterminal")].into_iter().chain(names));
        table.row([KIND.say("least_k")].into_iter().chain(heads.map(cell)));
        table
    }
}

impl OldExercise for Machines {
    fn input(&self) -> String {
        write_ebnf(&self.grammar)
    }

    fn metrics(&self) -> Metrics {
        let k = self.lookahead.k().unwrap_or(LONGEST + 1);
        vec![
            ("work", KIND_OLD.questions.iter().map(|question| self.work_on(question.name)).sum()),
            ("machines", self.grammar.rules.len()),
            ("states", self.net.states().len()),
            ("forks", self.lookahead.forks.len()),
            ("k", k),
            ("strings", self.lookahead.size(2)),
            ("steps", self.rewriting.as_ref().map_or(0, |done| done.steps.len())),
            ("stuck", (k > 1 && self.rewriting.is_none()).into()),
        ]
    }

    fn work_on(&self, question: &str) -> usize {
        match question {
            "net" => self.net.states().len() + self.net.all_arcs().count(),
            "k" => self.grammar.rules.len() + self.lookahead.size(1),
            _ => {
                let rules =
                    self.rewriting.iter().flat_map(|done| &done.steps).flat_map(|s| &s.rules);
                1 + rules.map(|rule| rule.1.symbols().len()).sum::<usize>()
            }
        }
    }

    fn shape(&self, shape: &mut Shape) {
        self.net.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({
            "net": self.by_machine(|head| json(&automaton(&self.net, head))),
            "k": self.by_machine(|head| self.lookahead.k_of(&self.net, head).into()),
            "equivalent": self.rewriting.as_ref().map(|done| write_ebnf(&done.grammar)),
        })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        self.typed_fields()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let shown = Shown { net: &self.net, conventions };
        let opening = say!("net.given_grammar", axiom = shown.symbol(self.net.axiom()));
        let ask_k = say!("machine-net.ask_k", longest = LONGEST, end = shown.end());
        let questions = [KIND.say("ask_net"), ask_k, KIND.say("ask_equivalent")];
        OldStatement::new(vec![opening.into(), extended::ebnf(&self.grammar)], questions)
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Net, text: write_net(&self.net, &[]) })
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let shown = Shown { net: &self.net, conventions };
        let sections = [self.construction(shown), self.forks(shown), self.equivalent(shown)];
        shown.solution(&KIND, sections)
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let shown = Shown { net: &self.net, conventions };
        [vec![shown.whole()], self.least_k(shown), self.outcome()].concat()
    }

    fn marking(&self) -> Vec<OldMark> {
        let last =
            if self.rewriting.is_some() { (5, "mark_equivalent") } else { (1, "mark_remark") };
        vec![
            KIND.mark(6, "mark_net").of("net"),
            KIND.mark(6, "mark_guides").of("k"),
            KIND.mark(3, "mark_k").of("k"),
            KIND.mark(last.0, last.1).of("equivalent"),
        ]
    }

    fn form(&self, question: &str, conventions: &Conventions) -> Vec<Block> {
        let shown = Shown { net: &self.net, conventions };
        Vec::from_iter((question == "k").then(|| self.k_table(shown, |_| Text::gap(4, 1)).into()))
    }
}
