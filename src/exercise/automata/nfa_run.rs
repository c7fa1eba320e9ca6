//! Running an NFA on a word.

use super::trace::Trace;
use super::{MANY, aim, settings, show};
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::{
    Brief, Chaining, Conventions, Exercise, Kind, Link, Mark, Metric, Metrics, Object, Question,
    Statement, Topic,
};
use crate::generate::Stream;
use crate::notation::Source;
use crate::notation::regular::{Given, automaton};
use crate::theory::Shape;
use crate::theory::regular::accepting_path;
use serde_json::{Value, json};

pub const KIND: Kind = Kind {
    name: "nfa-run",
    topic: Topic::Automata,
    settings: settings!["word"],
    metrics: &[
        Metric::new("states", [3..=4, 4..=6, 6..=7]),
        Metric::new("letters", [3..=4, 4..=6, 6..=8]),
        Metric::new("alphabet", [2..=2, 2..=3, 2..=3]),
        Metric::new("epsilon_arcs", [0..=1, 1..=2, 2..=3]),
        Metric::new("choices", [1..=MANY, 2..=MANY, 3..=MANY]),
        Metric::free("accepted"),
    ],
    verdict: Some("accepted"),
    room: 24,
    questions: &[Question::new("sets"), Question::new("verdict").follows("sets")],
    chain: Chaining {
        word: Some(aim::word),
        unbounded: &["states", "epsilon_arcs"],
        ..Chaining::new(&[Link::new(Object::Nfa, 'N')])
    },
    example: "word: a b a b\nstart: 0\naccept: 3\n0 a,b 0\n0 a 1\n1 ε 2\n1 b 2\n2 b 3\n",
    draft,
    read,
};

struct Simulation {
    given: Given,
    trace: Trace,
}

fn draft(stream: &mut Stream, brief: &Brief) -> Option<String> {
    let states = brief.size("states", stream);
    let epsilon_arcs = brief.size("epsilon_arcs", stream);
    let nfa = aim::nfa(brief, states, epsilon_arcs, true, stream)?;
    aim::with_word(brief, &nfa, stream)
}

fn read(source: &Source) -> Result<Box<dyn Exercise>> {
    let given = Given::read(source)?;
    let word = source.setting("word").ok_or_else(|| {
        source.missing("there is no word to run").hint("add a line such as `word: a b b`")
    })?;
    let trace = Trace::new(given.automaton(), automaton::read_word(word, given.automaton())?)?;
    Ok(Box::new(Simulation { given, trace }))
}

impl Simulation {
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

    fn metrics(&self) -> Metrics {
        let Trace { nfa, word, run } = &self.trace;
        vec![
            ("work", self.trace.work()),
            ("states", nfa.states.len()),
            ("letters", word.len()),
            ("alphabet", nfa.alphabet.len()),
            ("epsilon_arcs", nfa.epsilon_arcs()),
            ("choices", run.choices()),
            ("accepted", run.is_accepted.into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.trace.shape(shape);
    }

    fn answer(&self) -> Value {
        let Trace { nfa, run, .. } = &self.trace;
        let sets: Vec<_> = run.sets.iter().map(|set| nfa.names(set)).collect();
        json!({ "sets": sets, "accepted": run.is_accepted })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let Trace { nfa, run, .. } = &self.trace;
        let sets = run.sets.iter().map(|set| nfa.names(set)).collect();
        vec![
            Field::sets("sets", say!("nfa-run.typed_sets"), sets, &nfa.states)
                .of(&["sets"])
                .weighing(3),
            Field::flag("accepted", say!("check.accepted"), run.is_accepted).of(&["verdict"]),
        ]
    }

    fn statement(&self, conventions: &Conventions) -> Statement {
        let blocks = show::given(&self.given, say!("automaton.nfa"), conventions);
        let mut sets = say!("nfa-run.ask_sets", word = self.trace.word());
        if self.trace.nfa.epsilon_arcs() > 0 {
            sets = sets.then(say!("nfa-run.with_closure"));
        }
        Statement::new(blocks, [sets, say!("nfa-run.ask_verdict")])
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        let mut blocks = vec![Block::Heading(say!("nfa-run.heading_sets"))];
        blocks.extend(show::oddities(&self.trace.nfa));
        blocks.extend(self.trace.steps());
        blocks.extend([
            Block::Result(vec![self.table()]),
            Block::Heading(say!("nfa-run.heading_verdict")),
            say!("nfa-run.criterion").then(self.trace.ending()).into(),
            Block::Result(self.verdict()),
        ]);
        blocks
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        [vec![self.table()], self.verdict()].concat()
    }

    fn marking(&self) -> Vec<Mark> {
        vec![
            Mark::new(1, say!("nfa-run.mark_start")).of("sets"),
            Mark::new(6, say!("nfa-run.mark_sets")).of("sets"),
            Mark::new(3, say!("nfa-run.mark_verdict")).of("verdict"),
        ]
    }

    fn answer_table(&self, _: &Conventions) -> Option<Vec<Text>> {
        Some(Self::header())
    }
}
