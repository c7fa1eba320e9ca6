//! Running an NFA on a word.

use super::trace::Trace;
use super::{aim, settings, show};
use crate::document::{Align, Table};
use crate::exercise::prelude::*;
use crate::notation::regular::{Given, automaton};
use crate::theory::regular::accepting_path;

pub const KIND: Kind = Kind {
    name: "nfa-run",
    topic: Topic::Automata,
    variant: Variant::Full,
    settings: settings!["word"],
    verdict: Some("accepted"),
    room: 24,
    chain: Chaining {
        word: Some(aim::word),
        unbounded: &["states", "epsilon_arcs"],
        ..Chaining::new(&[Link::new(Object::Nfa, 'N')])
    },
    example: "word: a b a b\nstart: 0\naccept: 3\n0 a,b 0\n0 a 1\n1 ε 2\n1 b 2\n2 b 3\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[SETS, VERDICT] },
};

const METRICS: &[Metric<Simulation>] = &[
    Metric::new("states", [3..=4, 4..=6, 6..=7], |it| it.trace.nfa.states.len()),
    Metric::new("letters", [3..=4, 4..=6, 6..=8], |it| it.trace.word.len()),
    Metric::new("alphabet", [2..=2, 2..=3, 2..=3], |it| it.trace.nfa.alphabet.len()),
    Metric::new("epsilon_arcs", [0..=1, 1..=2, 2..=3], |it| it.trace.nfa.epsilon_arcs()),
    Metric::new("choices", [1..=MANY, 2..=MANY, 3..=MANY], |it| it.trace.run.choices()),
    Metric::free("accepted", |it| it.trace.run.is_accepted.into()),
];

const SETS: Question<Simulation> = Question {
    work: |it| it.trace.work(),
    prompt: |it, _| {
        let closure = (it.trace.nfa.epsilon_arcs() > 0).then(|| say!("nfa-run.with_closure"));
        closure
            .into_iter()
            .fold(say!("nfa-run.ask_sets", word = it.trace.word()), Text::then)
            .into()
    },
    heading: |_, _| say!("nfa-run.heading_sets"),
    solution: |it, _| {
        let steps = show::oddities(&it.trace.nfa).into_iter().chain(it.trace.steps());
        steps.chain([Block::Result(vec![it.table()])]).collect()
    },
    marks: |_| KIND.marks(&[(1, "mark_start"), (6, "mark_sets")]),
    fields: |it, _| {
        let label = say!("nfa-run.typed_sets");
        vec![Field::sets("sets", label, it.sets(), &it.trace.nfa.states).with_weight(3)]
    },
    room: |_, _| Room::Table(Simulation::header()),
    ..Question::named("sets")
};

const VERDICT: Question<Simulation> = Question {
    prompt: |_, _| say!("nfa-run.ask_verdict").into(),
    heading: |_, _| say!("nfa-run.heading_verdict"),
    solution: |it, _| {
        vec![say!("nfa-run.criterion").then(it.trace.ending()).into(), Block::Result(it.verdict())]
    },
    marks: |_| KIND.marks(&[(3, "mark_verdict")]),
    fields: |it, _| vec![Field::flag("accepted", say!("check.accepted"), it.trace.run.is_accepted)],
    ..Question::named("verdict").follows("sets")
};

struct Simulation {
    given: Given,
    trace: Trace,
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let states = constraints.size("states", stream);
    let epsilon_arcs = constraints.size("epsilon_arcs", stream);
    let nfa = aim::nfa(constraints, states, epsilon_arcs, true, stream)?;
    aim::with_word(constraints, &nfa, stream)
}

fn read(source: &Source) -> Result<Simulation> {
    let given = Given::read(source)?;
    let word = source.setting("word").ok_or_else(|| {
        source.missing("there is no word to run").hint("add a line such as `word: a b b`")
    })?;
    let trace = Trace::new(given.automaton(), automaton::read_word(word, given.automaton())?)?;
    Ok(Simulation { given, trace })
}

impl Simulation {
    fn sets(&self) -> Vec<Vec<&str>> {
        self.trace.run.sets.iter().map(|set| self.trace.nfa.names(set)).collect()
    }

    fn header() -> Vec<Text> {
        vec![say!("nfa-run.prefix"), say!("nfa-run.states")]
    }

    fn table(&self) -> Block {
        let mut table = Table::new(Self::header());
        for (read, set) in self.trace.run.sets.iter().enumerate() {
            table.row([self.trace.prefix(read), show::set(&self.trace.nfa, set)]);
        }
        table.aligned(Align::Left, [0, 1]).into()
    }

    fn verdict(&self) -> Vec<Block> {
        let Trace { nfa, word, .. } = &self.trace;
        match accepting_path(nfa, word) {
            Some(path) => vec![
                say!("nfa-run.accepted").into(),
                Block::Display(show::path(nfa, path.start, &path.arcs)),
            ],
            None => vec![say!("nfa-run.rejected").into()],
        }
    }
}

impl Exercise for Simulation {
    fn input(&self) -> String {
        automaton::write_word(&self.trace.word, &self.trace.nfa) + &self.given.write()
    }

    fn shape(&self, shape: &mut Shape) {
        self.trace.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({ "sets": self.sets(), "accepted": self.trace.run.is_accepted })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(show::given(&self.given, say!("automaton.nfa"), conventions))
    }
}
