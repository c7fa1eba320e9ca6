//! Left factoring.

use super::show::Show;
use super::words;
use crate::answer::GrammarForm;
use crate::exercise::prelude::*;
use crate::generate::grammar::{planted, prefixed, themes};
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::grammar::left_factoring::{Factoring, Step, factor};
use crate::theory::grammar::{Grammar, Nonterminal, size};

pub const KIND: Kind = Kind {
    name: "left-factoring",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["terminals", "start"],
    verdict: None,
    room: 12,
    chain: Chaining { plant: Some(plant), ..Chaining::REWRITING },
    example: "S -> a S b | a b | a S c A\nA -> b A | b\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[FACTORING] },
};

const METRICS: &[Metric<LeftFactoring>] = &[
    Metric::new("nonterminals", [1..=2, 2..=3, 3..=4], |it| it.given.nonterminals().len()),
    Metric::free("productions", |it| it.given.productions().count()),
    Metric::new("steps", [1..=2, 3..=5, 6..=8], |it| it.factoring.steps.len()),
    Metric::new("nested", [ANY, 1..=MANY, 2..=MANY], |it| {
        it.factoring.steps.iter().filter(|step| it.is_nested(step)).count()
    }),
    Metric::new("empty_remainders", [ANY, 1..=MANY, 1..=MANY], |it| {
        it.factoring.steps.iter().filter(|step| has_empty_remainder(step)).count()
    }),
];

const FACTORING: Question<LeftFactoring> = Question {
    work: |it| {
        let written = |s: &Step| size(&s.factored.alternatives) + size(&s.remainders.alternatives);
        it.factoring.steps.iter().map(written).sum::<usize>() + it.factoring.grammar.size()
    },
    prompt: |it, _| {
        let show = Show(&it.given);
        let task = say!("left-factoring.task", head = show.symbol(it.given.start));
        show.taken_names().into_iter().fold(task, Text::then).into()
    },
    solution: |it, _| it.solution(),
    marks: |_| KIND.marks(&[(3, "mark_prefixes"), (5, "mark_rules"), (2, "mark_result")]),
    fields: |it, _| vec![Show(&it.factoring.grammar).field(GrammarForm::Factored)],
    ..Question::ONLY
};

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let grammar = if stream.chance(12) {
        themes::draw(stream, themes::PREFIXED)
    } else {
        let steps = constraints.size("steps", stream);
        let nested = constraints.range("nested");
        let nested = stream.within(*nested.start()..=(steps / 2).min(*nested.end())).min(steps);
        let nonterminals = constraints.size("nonterminals", stream);
        prefixed::draw(stream, &prefixed::Plan { nonterminals, steps, nested })
    };
    grammar.as_ref().map(notation::write)
}

fn plant(stream: &mut Stream, _: &Constraints, text: &str) -> Option<String> {
    let grammar = words::grammar_of(text)?;
    if !factor(&grammar).steps.is_empty() {
        return Some(text.to_owned());
    }
    planted::common_prefix(stream, &grammar).as_ref().map(notation::write)
}

fn read(source: &Source) -> Result<LeftFactoring> {
    let given = notation::read(source, Purpose::Rewriting)?;
    Ok(LeftFactoring { factoring: factor(&given), given })
}

struct LeftFactoring {
    given: Grammar,
    factoring: Factoring,
}

impl LeftFactoring {
    /// Whether a step's prefix is part of a longer one, which an earlier step took out.
    fn is_nested(&self, step: &Step) -> bool {
        let last =
            step.remainders.alternatives.iter().filter_map(|body| body.last()?.nonterminal());
        last.into_iter().any(|symbol| !self.given.nonterminals().any(|given| given == symbol))
    }

    fn steps_of(&self, head: Nonterminal) -> impl Iterator<Item = &Step> {
        self.factoring.steps.iter().filter(move |step| step.factored.head == head)
    }

    fn solution(&self) -> Vec<Block> {
        let show = Show(&self.given);
        let (changed, kept): (Vec<_>, Vec<_>) =
            self.given.nonterminals().partition(|&head| self.steps_of(head).next().is_some());
        let mut blocks = Vec::from_iter(show.oddities());
        if changed.is_empty() {
            blocks.push(say!("left-factoring.nothing").into());
        } else {
            blocks.push(say!("left-factoring.method").into());
            blocks.push(Block::steps(changed.into_iter().map(|head| self.turn(head))));
            let kept = show.about("left-factoring.kept", &kept);
            let closing = kept.into_iter().chain([say!("left-factoring.done")]);
            blocks.push(Text::join(closing, " ").into());
        }
        blocks.push(Block::Result(vec![Show(&self.factoring.grammar).grammar()]));
        blocks
    }

    /// The steps that factor one nonterminal.
    fn turn(&self, head: Nonterminal) -> Item {
        let show = Show(&self.factoring.grammar);
        let steps = self.steps_of(head).enumerate().map(|(index, step)| {
            let Step { prefix, factored, remainders } = step;
            let shared: Vec<_> =
                remainders.alternatives.iter().map(|rest| [&prefix[..], rest].concat()).collect();
            let mut text = say!(
                if index == 0 { "left-factoring.longest" } else { "left-factoring.next" },
                prefix = show.string(prefix),
                productions = show.productions(head, &shared),
                primed = show.symbol(remainders.head),
            );
            if has_empty_remainder(step) {
                text = text.then(say!("left-factoring.empty", prefix = show.string(prefix)));
            }
            Item::new(text, vec![show.rules([factored, remainders])])
        });
        let text = say!("left-factoring.turn", head = show.symbol(head));
        Item::new(text, vec![Block::steps(steps)])
    }
}

fn has_empty_remainder(step: &Step) -> bool {
    step.remainders.alternatives.iter().any(Vec::is_empty)
}

impl Exercise for LeftFactoring {
    fn input(&self) -> String {
        notation::write(&self.given)
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({"grammar": Show(&self.factoring.grammar).json()})
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(Show(&self.given).given())
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Grammar, text: notation::write(&self.factoring.grammar) })
    }
}
