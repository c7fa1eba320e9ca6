//! The short question: how many states the minimal DFA has, and how many of them accept.

use super::{CLASSES, KIND, Reduction, SUBSETS, draft, edition1, solution};
use crate::exercise::automata::{PROBE_LINE, settings, show, subset};
use crate::exercise::prelude::*;
use crate::notation::regular::Given;

pub const PROBE: Kind = Kind {
    name: "minimize",
    topic: Topic::Automata,
    variant: Variant::Probe,
    settings: settings!["sink", "ask"],
    verdict: Some("minimal"),
    room: 5,
    chain: Chaining::new(&[Link::new(Object::Dfa, 'M'), Link::new(Object::Nfa, 'N').undrawn()]),
    example: "ask: probe\n(a|b)*abb\n",
    generators: &[Generator::first(edition1::probe), Generator::since(Edition::Two, draft::probe)],
    solver: &Solver {
        read: |source| super::read(source).map(Count),
        metrics: METRICS,
        questions: &[COUNTS],
    },
};

const METRICS: &[Metric<Count>] = &[
    Metric::new("states", [4..=4, 5..=6, 7..=8], |it| it.0.dfa.states.len()),
    Metric::new("dfa_states", [2..=4, 3..=6, 4..=8], |it| it.0.minimal().states.len()),
    Metric::new("alphabet", [2..=2, 2..=2, 2..=2], |it| it.0.dfa.alphabet.len()),
    Metric::free("regex", |it| matches!(it.0.task.given, Given::Regex(_)).into()),
    Metric::free("minimal", |it| it.is_minimal().into()),
    Metric::added(Edition::Two, "accepting", FREE, |it| it.0.minimal().accept.len()),
];

const COUNTS: Question<Count> = Question {
    work: |Count(whole)| {
        (SUBSETS.work)(whole) + (CLASSES.work)(whole) + whole.minimal().states.len()
    },
    prompt: |Count(Reduction { task, subsets, .. }), _| {
        let ask = match (&task.given, subsets) {
            (Given::Regex(_), _) => "probe_regex",
            (_, Some(_)) => "probe_nfa",
            (_, None) => "probe_dfa",
        };
        KIND.say(ask)
            .then(KIND.say(if task.keeps_sink { "count_sink" } else { "skip_sink" }))
            .into()
    },
    solution: Count::solution,
    result: Some(|it, _| vec![it.result().into()]),
    marks: |_| KIND.marks(&[(2, "mark_count"), (1, "mark_count_accepting")]),
    fields: |it, _| {
        let verdict = Field::flag("minimal", KIND.say("typed_minimal"), it.is_minimal());
        it.0.subsets.is_none().then_some(verdict).into_iter().chain(it.0.counts()).collect()
    },
    ..Question::ONLY
};

struct Count(Reduction);

impl Count {
    /// The states of the minimal DFA, and the accepting ones.
    fn counts(&self) -> (usize, usize) {
        (self.0.minimal().states.len(), self.0.minimal().accept.len())
    }

    /// Whether the DFA loses no state. It may still gain a sink.
    fn is_minimal(&self) -> bool {
        let Reduction { dfa, minimization: done, .. } = &self.0;
        dfa.unreachable().is_empty() && done.merged() == 0 && self.counts().0 >= dfa.states.len()
    }

    fn result(&self) -> Text {
        let (states, accepting) = self.counts();
        let counts = say!("minimize.size", n = states).then(match accepting {
            0 => say!("minimize.count_none"),
            n => say!("minimize.count_accepting", n = n),
        });
        let verdict = match self.is_minimal() {
            _ if self.0.subsets.is_some() => return counts,
            true if states > self.0.dfa.states.len() => "minimize.lacks_sink",
            true => "minimize.is_minimal",
            false => "minimize.not_minimal",
        };
        say!(verdict).then(counts)
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let page = self.0.on_page(conventions);
        let (mut blocks, done) = (Vec::new(), &page.minimization);
        if let Given::Regex(expression) = &page.task.given {
            let thompson = &expression.thompson;
            blocks.push(say!("minimize.by_thompson").into());
            blocks.push(show::piece(thompson, thompson.root()));
        }
        if let Some(subsets) = &page.subsets {
            blocks.push(say!("minimize.by_subsets").into());
            blocks.push(subset::solution::table(page.task.given.automaton(), subsets).into());
        }
        blocks.extend(solution::rounds(&page, conventions));
        blocks.extend(solution::findings(&page, conventions));
        let accepting = done.minimal.accept.iter().map(|&state| &done.classes[state]);
        let classes = Text::series(accepting.map(|class| show::set(&done.complete, class)));
        let accepting = match self.counts().1 {
            0 => say!("automaton.empty_language"),
            n => say!("minimize.accepting_classes", n = n, classes = classes),
        };
        let remarks = [accepting].into_iter().chain(solution::dead_class(&page));
        blocks.push(Text::join(remarks, " ").into());
        blocks.push(Block::Result(vec![self.result().into()]));
        blocks
    }
}

impl Exercise for Count {
    fn input(&self) -> String {
        format!("{PROBE_LINE}{}", self.0.input())
    }

    fn shape(&self, shape: &mut Shape) {
        self.0.shape(shape);
    }

    fn answer(&self) -> Value {
        let (mut answer, (states, accepting)) = (self.0.answer(), self.counts());
        answer["states"] = states.into();
        answer["accepting"] = accepting.into();
        answer["minimal"] = self.is_minimal().into();
        answer
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        match &self.0.task.given {
            Given::Regex(regex) => Preamble::new(vec![show::expression(regex, conventions).into()]),
            Given::Automaton(_) => self.0.preamble(conventions),
        }
    }
}
