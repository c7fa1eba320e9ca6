//! Earley's algorithm on a net, and the syntax tree that the vector gives.

mod page;

use super::net::state_name;
use crate::answer::Field;
use crate::answer::Pairing;
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::grammars::show::Show;
use crate::exercise::grammars::words::symbols;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Constraints, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark,
    OldMetric, OldQuestion, OldStatement, Topic,
};
use crate::formula::math;
use crate::generate::Stream;
use crate::generate::net::{Sketch, walk};
use crate::notation::Source;
use crate::notation::grammar::{read_word, write_string};
use crate::notation::net::{Given, write_net};
use crate::theory::Shape;
use crate::theory::grammar::{Symbol, Terminal};
use crate::theory::net::Net;
use crate::theory::net::earley::{Pair, Reading, Reason, Vector, earley};
use crate::theory::net::guides::Guides;
use page::{COLUMNS, is_scanned};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "earley",
    topic: Topic::Parsing,
    settings: &["terminals", "start", "word"],
    metrics: &[
        OldMetric::new("length", [3..=3, 4..=5, 6..=7]),
        OldMetric::new("machines", [2..=2, 2..=3, 3..=4]),
        OldMetric::new("states", [4..=8, 6..=11, 9..=14]),
        OldMetric::new("pairs", [9..=16, 17..=30, 30..=48]),
        OldMetric::new("parallel", [ANY, 1..=usize::MAX, 2..=usize::MAX]),
        OldMetric::new("completions", [1..=usize::MAX, 3..=usize::MAX, 5..=usize::MAX]),
        OldMetric::free("ambiguous"),
        OldMetric::free("accepted"),
    ],
    verdict: Some("accepted"),
    room: 65,
    questions: &[OldQuestion::new("vector"), OldQuestion::new("verdict").follows("vector")],
    chain: Chaining {
        word: Some(word_for),
        unbounded: &["machines", "states", "parallel"],
        ..Chaining::new(&[Link::new(Object::Net, 'M')])
    },
    example: "word: a a b b\nS -> a S b | A\nA -> a b*\n",
    generators: &[Generator::first(draft)],
    read,
};

/// How many words are tried on a net.
const WORDS: usize = 6;

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    if constraints.flag("accepted") == Some(false) && constraints.flag("ambiguous") == Some(true) {
        return None;
    }
    let machines = constraints.size("machines", stream);
    let Sketch { net, analysis, .. } =
        Sketch::draw(stream, machines, 3, &constraints.range("states"))?;
    // A net on which one symbol of lookahead is enough needs no general method.
    Guides::new(&net, &analysis).overlaps().next()?;
    Some(write_net(&net, &[("word", word(stream, constraints, &net)?)]))
}

/// A word that can go on to one of the language, so that only the last element tells the verdict.
fn word(stream: &mut Stream, constraints: &Constraints, net: &Net) -> Option<String> {
    let length = constraints.size("length", stream);
    let is_good = |word: &Vec<Terminal>| {
        let names: Vec<&str> = word.iter().map(|&letter| net.symbols.name(letter)).collect();
        word.chunk_by(|a, b| a == b).all(|run| run.len() < length.clamp(2, 4))
            && constraints.flag("accepted").is_none_or(|wanted| wanted == net.accepts(&names))
    };
    let word = (0..WORDS).filter_map(|_| walk(stream, net, length)).find(is_good)?;
    Some(write_string(&net.symbols, &symbols(&word)))
}

fn word_for(stream: &mut Stream, constraints: &Constraints, text: &str) -> Option<String> {
    word(stream, constraints, &Given::read(&Source::parse(text, KIND.settings).ok()?).ok()?.net)
}

struct Run {
    given: Given,
    word: Vec<Terminal>,
    vector: Vector,
    reading: Option<Reading>,
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let given = Given::read(source)?;
    let word = read_word(source, &given.net.symbols)?.ok_or_else(|| {
        source.missing("there is no word to work on").hint("add a line such as `word: a b b`")
    })?;
    let vector = earley(&given.net, &word)?;
    let reading = vector.reading(&given.net, &word)?;
    Ok(Box::new(Run { given, word, vector, reading }))
}

impl OldExercise for Run {
    fn input(&self) -> String {
        self.given.write(&[("word", write_string(&self.given.net.symbols, &symbols(&self.word)))])
    }

    fn metrics(&self) -> Metrics {
        let (net, elements) = (&self.given.net, &self.vector.elements);
        let pairs = || elements.iter().flatten();
        let is_completed = |pair: &&Pair| matches!(pair.reason, Reason::NonterminalShift { .. });
        let is_parallel = |pairs: &&Vec<Pair>| pairs.get(1).is_some_and(is_scanned);
        // The tree is left out: only one verdict has it, and both must meet the same target.
        vec![
            ("work", pairs().count()),
            ("length", self.word.len()),
            ("machines", net.symbols.nonterminals().len()),
            ("states", net.states().len()),
            ("pairs", pairs().count()),
            ("parallel", elements.iter().filter(is_parallel).count()),
            ("completions", pairs().filter(is_completed).count()),
            ("ambiguous", self.reading.iter().filter(|reading| !reading.is_unique).count()),
            ("accepted", self.vector.is_accepted().into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.net.shape(shape);
        shape.fact("word", symbols(&self.word).into_iter().map(Symbol::term));
    }

    fn answer(&self) -> Value {
        let pair = |pair: &Pair| json!([state_name(&self.given.net, pair.state), pair.origin]);
        let vector: Vec<Value> =
            self.vector.elements.iter().map(|e| e.iter().map(pair).collect()).collect();
        json!({"vector": vector, "accepted": self.vector.is_accepted()})
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let element = |(index, pairs): (usize, &Vec<Pair>)| {
            let pairs = pairs
                .iter()
                .map(|pair| [state_name(&self.given.net, pair.state), pair.origin.to_string()]);
            let field = Field::pairs(
                format!("E{index}"),
                math!("E[{}]", index),
                pairs.collect(),
                Pairing::Tuple,
            );
            field
                .empty_if_omitted()
                .at("vector", math!("E[{}]", index), KIND.say("typed_pairs"))
                .of(&["vector"])
        };
        let verdict = Field::flag("accepted", say!("check.accepted"), self.vector.is_accepted())
            .of(&["verdict"]);
        self.vector.elements.iter().enumerate().map(element).chain([verdict]).collect()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let word = Show(&self.given.net.symbols).string(&symbols(&self.word));
        let questions = [say!("earley.ask_vector", word = word), KIND.say("ask_verdict")];
        OldStatement::new(self.shown(conventions).given(&self.given), questions)
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let shown = self.shown(conventions);
        let mut blocks = Vec::from_iter(shown.oddities());
        blocks.extend([
            Block::Heading(KIND.say("heading_vector")),
            KIND.say("method").into(),
            self.reasons(shown).into(),
            Block::Result(self.table(shown)),
            Block::Heading(KIND.say("heading_verdict")),
        ]);
        blocks.extend(self.reading.iter().map(|_| KIND.say("reading").into()));
        blocks.push(Block::Result(self.verdict(shown)));
        blocks
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let shown = self.shown(conventions);
        [self.table(shown), self.verdict(shown)].concat()
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            KIND.mark(3, "mark_scans").of("vector"),
            KIND.mark(4, "mark_completions").of("vector"),
            KIND.mark(3, if self.reading.is_some() { "mark_tree" } else { "mark_verdict" })
                .of("verdict"),
        ]
    }

    fn form(&self, question: &str, _: &Conventions) -> Vec<Block> {
        // The height is rounded up, so that it does not tell how many pairs there are.
        let lines = self
            .vector
            .elements
            .iter()
            .map(Vec::len)
            .max()
            .unwrap_or(0)
            .next_multiple_of(6)
            .max(12);
        let ems = 36 / (self.word.len() + 1).clamp(5, COLUMNS);
        let form = || self.columns(|_| 1, |_, _| Text::gap(ems, lines).into());
        if question == "vector" { form() } else { Vec::new() }
    }
}
