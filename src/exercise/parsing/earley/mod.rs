//! Earley's algorithm on a net, and the syntax tree that the vector gives.

mod page;

use super::net::state_name;
use crate::answer::Pairing;
use crate::exercise::grammars::show::Show;
use crate::exercise::grammars::words::symbols;
use crate::exercise::prelude::*;
use crate::formula::math;
use crate::generate::net::{Sketch, walk};
use crate::notation::grammar::{read_word, write_string};
use crate::notation::net::{Given, write_net};
use crate::theory::grammar::{Symbol, Terminal};
use crate::theory::net::Net;
use crate::theory::net::earley::{Pair, Reading, Reason, Vector, earley};
use crate::theory::net::guides::Guides;
use page::{COLUMNS, is_scanned};

pub const KIND: Kind = Kind {
    name: "earley",
    topic: Topic::Parsing,
    variant: Variant::Full,
    settings: &["terminals", "start", "word"],
    verdict: Some("accepted"),
    room: 65,
    chain: Chaining {
        word: Some(word_for),
        unbounded: &["machines", "states", "parallel"],
        ..Chaining::new(&[Link::new(Object::Net, 'M')])
    },
    example: "word: a a b b\nS -> a S b | A\nA -> a b*\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[VECTOR, VERDICT] },
};

const METRICS: &[Metric<Run>] = &[
    Metric::new("length", [3..=3, 4..=5, 6..=7], |it| it.word.len()),
    Metric::new("machines", [2..=2, 2..=3, 3..=4], |it| it.given.net.symbols.nonterminals().len()),
    Metric::new("states", [4..=8, 6..=11, 9..=14], |it| it.given.net.states().len()),
    Metric::new("pairs", [9..=16, 17..=30, 30..=48], |it| it.pairs().count()),
    Metric::new("parallel", [ANY, 1..=MANY, 2..=MANY], |it| {
        it.vector.elements.iter().filter(|pairs| pairs.get(1).is_some_and(is_scanned)).count()
    }),
    Metric::new("completions", [1..=MANY, 3..=MANY, 5..=MANY], |it| {
        it.pairs().filter(|pair| matches!(pair.reason, Reason::NonterminalShift { .. })).count()
    }),
    Metric::free("ambiguous", |it| it.reading.iter().filter(|reading| !reading.is_unique).count()),
    Metric::free("accepted", |it| it.vector.is_accepted().into()),
];

const VECTOR: Question<Run> = Question {
    work: |it| it.pairs().count(),
    prompt: |it, _| {
        let word = Show(&it.given.net.symbols).string(&symbols(&it.word));
        say!("earley.ask_vector", word = word).into()
    },
    heading: |_, _| KIND.say("heading_vector"),
    solution: |it, conventions| {
        let shown = it.shown(conventions);
        vec![KIND.say("method").into(), it.reasons(shown).into(), Block::Result(it.table(shown))]
    },
    marks: |_| KIND.marks(&[(3, "mark_scans"), (4, "mark_completions")]),
    fields: |it, _| {
        let typed = |pair: &Pair| [state_name(&it.given.net, pair.state), pair.origin.to_string()];
        let element =
            |(index, pairs): (usize, &Vec<Pair>)| {
                let (label, pairs) = (math!("E[{}]", index), pairs.iter().map(typed).collect());
                Field::pairs(format!("E{index}"), &label, pairs, Pairing::Tuple)
                    .empty_if_omitted()
                    .at("vector", label, KIND.say("typed_pairs"))
            };
        it.vector.elements.iter().enumerate().map(element).collect()
    },
    room: |it, _| {
        // The height is rounded up, so that it does not tell how many pairs there are.
        let most = it.vector.elements.iter().map(Vec::len).max().unwrap_or(0);
        let lines = most.next_multiple_of(6).max(12);
        let ems = 36 / (it.word.len() + 1).clamp(5, COLUMNS);
        Room::Form(it.columns(|_| 1, |_, _| Text::gap(ems, lines).into()))
    },
    ..Question::named("vector")
};

/// The tree counts as no work: only an accepted word has one, and both verdicts must meet the
/// same target.
const VERDICT: Question<Run> = Question {
    prompt: |_, _| KIND.say("ask_verdict").into(),
    heading: |_, _| KIND.say("heading_verdict"),
    solution: |it, conventions| {
        let method = it.reading.iter().map(|_| KIND.say("reading").into());
        method.chain([Block::Result(it.verdict(it.shown(conventions)))]).collect()
    },
    marks: |it| KIND.marks(&[(3, if it.reading.is_some() { "mark_tree" } else { "mark_verdict" })]),
    fields: |it, _| vec![Field::flag("accepted", say!("check.accepted"), it.vector.is_accepted())],
    ..Question::named("verdict").follows("vector")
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

/// A prefix of a word of the language, so that only the last element tells the verdict.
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

fn read(source: &Source) -> Result<Run> {
    let given = Given::read(source)?;
    let word = read_word(source, &given.net.symbols)?.ok_or_else(|| {
        source.missing("there is no word to work on").hint("add a line such as `word: a b b`")
    })?;
    let vector = earley(&given.net, &word)?;
    let reading = vector.reading(&given.net, &word)?;
    Ok(Run { given, word, vector, reading })
}

impl Run {
    fn pairs(&self) -> impl Iterator<Item = &Pair> {
        self.vector.elements.iter().flatten()
    }
}

impl Exercise for Run {
    fn input(&self) -> String {
        self.given.write(&[("word", write_string(&self.given.net.symbols, &symbols(&self.word)))])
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

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(self.shown(conventions).given(&self.given))
    }

    fn remarks(&self, conventions: &Conventions) -> Vec<Block> {
        Vec::from_iter(self.shown(conventions).oddities())
    }
}
