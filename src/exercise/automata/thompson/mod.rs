//! From a regular expression to an NFA, by its syntax tree and Thompson's construction.

mod draft;
mod solution;

use super::{show, size};
use crate::answer::AutomatonForm;
use crate::exercise::prelude::*;
use crate::formula::math;
use crate::notation::regular::regex::Token;
use crate::notation::regular::{Expression, automaton};
use crate::theory::Term;
use crate::theory::regular::{Joint, Operator, Regex, Repetition};

pub const KIND: Kind = Kind {
    name: "thompson",
    topic: Topic::Automata,
    variant: Variant::Full,
    settings: &["precedence", "associativity", "concatenation", "union", "alphabet"],
    verdict: None,
    room: 32,
    chain: Chaining::new(&[Link::new(Object::Regex, 'r').gives(Object::Nfa).by("nfa")]),
    example: "(a|b)*abb\n",
    generators: &[Generator::first(draft::draft)],
    solver: &Solver { read: Expression::read, metrics: METRICS, questions: &[TREE, NFA] },
};

const METRICS: &[Metric<Expression>] = &[
    Metric::new("letters", [3..=4, 4..=6, 6..=8], |it| it.regex().letters().count()),
    Metric::new("alphabet", [2..=3, 2..=3, 2..=4], |it| it.thompson.nfa.alphabet.len()),
    Metric::new("unions", [1..=2, 1..=3, 2..=3], |it| it.regex().count(Operator::Union)),
    Metric::new("concatenations", [1..=MANY, 1..=MANY, 1..=MANY], |it| {
        it.regex().count(Operator::Concat)
    }),
    Metric::new("repetitions", [1..=2, 1..=2, 2..=3], |it| it.regex().count(Operator::Star)),
    Metric::new("nesting", [2..=3, 3..=5, 4..=7], |it| it.regex().nesting()),
    Metric::new("epsilons", [0..=0, 0..=1, 0..=1], |it| count(it, |node| *node == Regex::Epsilon)),
    Metric::new("shorthands", [0..=0, 0..=0, 0..=1], |it| {
        count(it, |node| matches!(node, Regex::Repeat(r, _) if *r != Repetition::Star))
    }),
    Metric::new("union_first", [0..=0, ANY, ANY], |it| it.syntax.binds_union_first().into()),
    Metric::free("nfa_states", |it| it.thompson.nfa.states.len()),
    Metric::new("columns", [0..=15, 0..=15, 0..=15], |it| columns(it.regex(), it.thompson.joint)),
];

const TREE: Question<Expression> = Question {
    work: |it| it.regex().nodes().len(),
    prompt: |_, _| KIND.say("ask_tree").into(),
    heading: |_, _| KIND.say("heading_tree"),
    solution: solution::tree,
    marks: |_| KIND.marks(&[(3, "mark_tree")]),
    ..Question::named("tree")
};

const NFA: Question<Expression> = Question {
    work: |it| size(&it.thompson.nfa),
    prompt: |it, _| {
        let joint = if it.thompson.joint == Joint::Merge { "by_merging" } else { "by_arc" };
        KIND.say("ask_nfa").then(KIND.say(joint)).into()
    },
    heading: |_, _| KIND.say("heading_nfa"),
    solution: solution::nfa,
    marks: |_| KIND.marks(&[(5, "mark_pieces"), (2, "mark_nfa")]),
    fields: |it, _| {
        let label = say!("check.automaton");
        vec![Field::automaton("nfa", label, &it.thompson.nfa, AutomatonForm::Constructed)]
    },
    ..Question::named("nfa").needs(&["tree"])
};

/// How many nodes of the syntax tree pass `test`.
fn count(expression: &Expression, test: fn(&Regex) -> bool) -> usize {
    expression.regex().nodes().into_iter().filter(|node| test(node)).count()
}

/// How many states stand in the longest row of the NFA's figure.
fn columns(regex: &Regex, joint: Joint) -> usize {
    let operands = regex.operands().into_iter().map(|operand| columns(operand, joint));
    match regex.operator() {
        Some(Operator::Concat) => operands.sum::<usize>() - usize::from(joint == Joint::Merge),
        _ => operands.max().unwrap_or(0) + 2,
    }
}

impl Exercise for Expression {
    fn input(&self) -> String {
        self.write()
    }

    fn shape(&self, shape: &mut Shape) {
        for (place, node) in self.regex().nodes().into_iter().enumerate() {
            let label = match Token::of(node) {
                Token::Letter(letter) => Term::Thing("letter", letter as usize),
                token => Term::Fixed(token.sign() as usize),
            };
            shape.fact("node", [Term::Fixed(place), label]);
        }
    }

    fn answer(&self) -> Value {
        json!({ "nfa": automaton::json(&self.thompson.nfa) })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        let shorthands =
            [(Repetition::Plus, "plus_means"), (Repetition::Optional, "optional_means")];
        let used = shorthands.into_iter().filter(|(sign, _)| self.regex().has(*sign));
        Preamble::new(vec![
            KIND.say("given").into(),
            Block::Display(math!("r = {}", show::regex(self.regex(), self.syntax, conventions))),
            used.map(|(_, key)| KIND.say(key)).fold(show::syntax(self.syntax), Text::then).into(),
        ])
    }

    fn summary(&self, conventions: &Conventions) -> Option<Vec<Block>> {
        let nfa = show::piece(&self.thompson, self.thompson.root());
        Some(vec![solution::tree_figure(&self.thompson, conventions), nfa])
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Nfa, text: automaton::write(&self.thompson.nfa) })
    }
}
