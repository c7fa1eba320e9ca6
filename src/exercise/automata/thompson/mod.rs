//! From a regular expression to an NFA, by its syntax tree and Thompson's construction.

mod draft;
mod solution;

use super::{MANY, show};
use crate::answer::{AutomatonForm, Field};
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Product, Topic,
};
use crate::formula::math;
use crate::notation::regular::regex::Token;
use crate::notation::regular::{Expression, automaton};
use crate::theory::regular::{Joint, Operator, Regex, Repetition};
use crate::theory::{Shape, Term};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "thompson",
    topic: Topic::Automata,
    settings: &["precedence", "associativity", "concatenation", "union", "alphabet"],
    metrics: &[
        OldMetric::new("letters", [3..=4, 4..=6, 6..=8]),
        OldMetric::new("alphabet", [2..=3, 2..=3, 2..=4]),
        OldMetric::new("unions", [1..=2, 1..=3, 2..=3]),
        OldMetric::new("concatenations", [1..=MANY, 1..=MANY, 1..=MANY]),
        OldMetric::new("repetitions", [1..=2, 1..=2, 2..=3]),
        OldMetric::new("nesting", [2..=3, 3..=5, 4..=7]),
        OldMetric::new("epsilons", [0..=0, 0..=1, 0..=1]),
        OldMetric::new("shorthands", [0..=0, 0..=0, 0..=1]),
        OldMetric::new("union_first", [0..=0, ANY, ANY]),
        OldMetric::free("nfa_states"),
        OldMetric::new("columns", [0..=15, 0..=15, 0..=15]),
    ],
    verdict: None,
    room: 32,
    questions: &[OldQuestion::new("tree"), OldQuestion::new("nfa").needs(&["tree"])],
    chain: Chaining::new(&[Link::new(Object::Regex, 'r').gives(Object::Nfa).by("nfa")]),
    example: "(a|b)*abb\n",
    generators: &[Generator::first(draft::draft)],
    read: |source| Ok(Box::new(Construction(Expression::read(source)?))),
};

struct Construction(Expression);

/// How many states stand in the longest row of the NFA's figure.
fn columns(regex: &Regex, joint: Joint) -> usize {
    let operands = regex.operands().into_iter().map(|operand| columns(operand, joint));
    match regex.operator() {
        Some(Operator::Concat) => operands.sum::<usize>() - usize::from(joint == Joint::Merge),
        _ => operands.max().unwrap_or(0) + 2,
    }
}

impl OldExercise for Construction {
    fn input(&self) -> String {
        self.0.write()
    }

    fn metrics(&self) -> Metrics {
        let (regex, thompson) = (self.0.regex(), &self.0.thompson);
        let (nodes, nfa) = (regex.nodes(), &thompson.nfa);
        let is_shorthand =
            |node: &Regex| matches!(node, Regex::Repeat(r, _) if *r != Repetition::Star);
        vec![
            ("work", nodes.len() + nfa.states.len() + nfa.transitions.len()),
            ("letters", regex.letters().count()),
            ("alphabet", nfa.alphabet.len()),
            ("unions", regex.count(Operator::Union)),
            ("concatenations", regex.count(Operator::Concat)),
            ("repetitions", regex.count(Operator::Star)),
            ("nesting", regex.nesting()),
            ("epsilons", nodes.iter().filter(|&&node| *node == Regex::Epsilon).count()),
            ("shorthands", nodes.iter().filter(|node| is_shorthand(node)).count()),
            ("union_first", self.0.syntax.binds_union_first().into()),
            ("nfa_states", nfa.states.len()),
            ("columns", columns(regex, thompson.joint)),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        for (place, node) in self.0.regex().nodes().into_iter().enumerate() {
            let label = match Token::of(node) {
                Token::Letter(letter) => Term::Thing("letter", letter as usize),
                token => Term::Fixed(token.sign() as usize),
            };
            shape.fact("node", [Term::Fixed(place), label]);
        }
    }

    fn answer(&self) -> Value {
        json!({ "nfa": automaton::json(&self.0.thompson.nfa) })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        vec![
            Field::automaton(
                "nfa",
                say!("check.automaton"),
                &self.0.thompson.nfa,
                AutomatonForm::Constructed,
            )
            .of(&["nfa"]),
        ]
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let Expression { syntax, thompson } = &self.0;
        let regex = self.0.regex();
        let shorthands = [
            (Repetition::Plus, say!("thompson.plus_means")),
            (Repetition::Optional, say!("thompson.optional_means")),
        ];
        let meanings = shorthands.into_iter().filter(|s| regex.has(s.0)).map(|s| s.1);
        let joint = match thompson.joint {
            Joint::Merge => say!("thompson.by_merging"),
            Joint::Arc => say!("thompson.by_arc"),
        };
        let given = vec![
            say!("thompson.given").into(),
            Block::Display(math!("r = {}", show::regex(regex, *syntax, conventions))),
            meanings.fold(show::syntax(*syntax), Text::then).into(),
        ];
        OldStatement::new(given, [say!("thompson.ask_tree"), say!("thompson.ask_nfa").then(joint)])
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Nfa, text: automaton::write(&self.0.thompson.nfa) })
    }

    fn work_on(&self, question: &str) -> usize {
        let nfa = &self.0.thompson.nfa;
        if question == "nfa" { nfa.states.len() + nfa.transitions.len() } else { 0 }
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        solution::solution(&self.0, conventions)
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let thompson = &self.0.thompson;
        vec![solution::tree(thompson, conventions), show::piece(thompson, thompson.root())]
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            OldMark::new(3, say!("thompson.mark_tree")).of("tree"),
            OldMark::new(5, say!("thompson.mark_pieces")).of("nfa"),
            OldMark::new(2, say!("thompson.mark_nfa")).of("nfa"),
        ]
    }
}
