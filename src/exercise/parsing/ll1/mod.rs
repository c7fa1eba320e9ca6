//! Guide sets, the LL(1) table, its conflicts, and the predictive parse of a word.

mod draft;
mod fields;
mod probe;
pub(super) mod show;
#[cfg(test)]
mod tests;

use super::first_follow::SETS;
use super::record;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::chaining::Work;
use crate::exercise::grammars::words::{self, symbols};
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Conventions, FollowShown, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::Shape;
use crate::theory::grammar::recursion::CornerGraph;
use crate::theory::grammar::{Grammar, Nonterminal, Terminal};
use crate::theory::parsing::ll::{Ll1, Move, Step};
pub use probe::PROBE;
use serde_json::{Map, Value, json};
use show::Predictive;

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::WithProbe(&PROBE));
const KIND_OLD: OldKind = OldKind {
    name: "ll1",
    topic: Topic::Parsing,
    settings: &["terminals", "start", "word"],
    metrics: &[
        OldMetric::new("ll1", [0..=1, 0..=1, 0..=1]),
        OldMetric::new("nonterminals", [2..=3, 3..=5, 5..=6]),
        OldMetric::new("nullable", [1..=1, 1..=3, 2..=4]),
        OldMetric::new("conflict_cells", [0..=2, 0..=3, 0..=4]),
        OldMetric::free("follow_conflict"),
        OldMetric::free("left_recursive"),
        OldMetric::new("word_length", [2..=4, 4..=6, 5..=8]),
        OldMetric::new("moves", [0..=12, 0..=18, 0..=28]),
        OldMetric::free("accepted"),
    ],
    verdict: Some("ll1"),
    room: 26,
    questions: &[
        OldQuestion::new("sets"),
        OldQuestion::new("table").needs(&["sets"]),
        OldQuestion::new("verdict").needs(&["table"]),
        OldQuestion::new("parse").needs(&["verdict"]),
    ],
    chain: Chaining {
        word: Some(words::for_parser),
        recalls: Some(Work { question: "sets", ..SETS }),
        ..Chaining::ON_GRAMMAR
    },
    example: "word: a b c\nS -> A B c\nA -> a A | ε\nB -> b B | ε\n",
    generators: &[Generator::first(draft::draft)],
    read,
};

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let Analysis { grammar, table } = Analysis::read(source)?;
    let mut word = notation::read_word(source, &grammar)?;
    let mut steps = None;
    if let (Some(word), Some(place)) = (&mut word, source.setting("word")) {
        word.pop_if(|last| *last == grammar.end());
        if word.contains(&grammar.end()) {
            return Err(place.error("`$` is the end of the input").hint("take it out of the word"));
        }
        steps = table.parse(&grammar, word)?;
    }
    Ok(Box::new(Whole { analysis: Analysis { grammar, table }, word, steps }))
}

fn text(grammar: &Grammar, word: Option<&[Terminal]>) -> String {
    let setting = word.map(|word| ("word", notation::write_string(grammar, &symbols(word))));
    notation::write_with(grammar, setting.as_slice())
}

/// What the whole exercise and its probe share.
struct Analysis {
    grammar: Grammar,
    table: Ll1,
}

impl Analysis {
    fn read(source: &Source) -> Result<Self> {
        let grammar = notation::read(source, Purpose::Lookahead)?;
        Ok(Self { table: Ll1::of(&grammar)?, grammar })
    }

    fn page<'a>(&'a self, conventions: &'a Conventions) -> Predictive<'a> {
        Predictive::new(&self.grammar, &self.table, conventions)
    }

    fn is_ll1(&self) -> bool {
        self.table.conflicts.is_empty()
    }

    /// A production as a record writes it.
    fn production(&self, place: usize) -> String {
        record::production(&self.grammar, &self.table.guides[place].production)
    }

    /// The cells of a row that are not empty, by the name of their column.
    fn cells(&self, head: Nonterminal) -> impl Iterator<Item = (&str, Vec<String>)> {
        self.table.expected(head).into_iter().map(move |terminal| {
            let productions = self.table.cell(head, terminal).map(|place| self.production(place));
            (self.grammar.name(terminal), productions.collect())
        })
    }

    fn row_json(&self, head: Nonterminal) -> Value {
        self.cells(head).collect()
    }

    fn json(&self) -> Value {
        let guide = self.table.guides.iter().enumerate().map(|(place, guide)| {
            (self.production(place), guide.set.iter().map(|&t| self.grammar.name(t)).collect())
        });
        let heads = self.grammar.nonterminals();
        let rows = heads.map(|head| (self.grammar.name(head), self.row_json(head)));
        json!({
            "guide": guide.collect::<Map<String, Value>>(),
            "table": rows.collect::<Value>(),
            "ll1": self.is_ll1(),
        })
    }
}

struct Whole {
    analysis: Analysis,
    word: Option<Vec<Terminal>>,
    /// None without a word, or with a conflict.
    steps: Option<Vec<Step>>,
}

impl Whole {
    fn accepted(&self) -> Option<bool> {
        Some(self.steps.as_ref()?.last()?.action == Move::Accept)
    }

    fn conflict_cells(&self) -> usize {
        self.analysis.table.conflicts.iter().map(|conflict| conflict.lookaheads.len()).sum()
    }

    /// The parse with its outcome, or why there is none.
    fn parse(&self, page: Predictive) -> Option<(Option<Block>, Text)> {
        let word = self.word.as_ref()?;
        Some(match &self.steps {
            Some(steps) => (Some(page.parse(word, steps).into()), page.outcome(word, steps)),
            None => (None, say!("ll1.no_parse")),
        })
    }
}

impl OldExercise for Whole {
    fn input(&self) -> String {
        text(&self.analysis.grammar, self.word.as_deref())
    }

    fn metrics(&self) -> Metrics {
        let Analysis { grammar, table } = &self.analysis;

        let by_follow = table.conflicts.iter().any(|conflict| {
            let mut guides = conflict.guides.iter().map(|&place| &table.guides[place]);
            guides.any(|guide| conflict.lookaheads.iter().any(|t| !guide.first.contains(t)))
        });
        vec![
            ("work", KIND_OLD.questions.iter().map(|question| self.work_on(question.name)).sum()),
            ("ll1", self.analysis.is_ll1().into()),
            ("nonterminals", grammar.nonterminals().len()),
            ("nullable", table.sets.nullable.members().len()),
            ("conflict_cells", self.conflict_cells()),
            ("follow_conflict", by_follow.into()),
            ("left_recursive", CornerGraph::left(grammar).loops().next().is_some().into()),
            ("word_length", self.word.as_ref().map_or(0, Vec::len)),
            ("moves", self.work_on("parse")),
            ("accepted", (self.accepted() == Some(true)).into()),
        ]
    }

    /// The word is left out: two papers with one grammar are too much alike.
    fn shape(&self, shape: &mut Shape) {
        self.analysis.grammar.shape(shape);
    }

    fn answer(&self) -> Value {
        let mut answer = self.analysis.json();
        answer["accepted"] = json!(self.accepted());
        answer
    }

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        self.typed_fields(conventions)
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let page = self.analysis.page(conventions);
        let sets = page.sets;
        let mut first = sets.named(say!(sets.by_epsilon("ll1.ask_sets")));
        if conventions.follow == FollowShown::Inclusions {
            first = first.then(sets.named(say!("ll1.ask_inclusions")));
        }
        let mut questions = vec![first, say!("ll1.ask_table"), say!("ll1.ask_verdict")];
        let word = self.word.as_ref().map(|word| sets.show().string(&symbols(word)));
        questions.extend(word.map(|word| say!("ll1.ask_parse", word = word)));
        OldStatement::new(sets.show().given(), questions)
    }

    fn has(&self, question: &str) -> bool {
        question != "parse" || self.word.is_some()
    }

    fn work_on(&self, question: &str) -> usize {
        // An entry is written in a guide set and in the table; a conflict names three things.
        match question {
            "sets" => self.analysis.table.sets.members(),
            "table" => 2 * self.analysis.table.entries(),
            "verdict" => 3 * self.conflict_cells(),
            _ => self.steps.as_ref().map_or(0, Vec::len),
        }
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let page = self.analysis.page(conventions);
        let sets = page.sets;

        let mut blocks = sets.oddities();
        blocks.extend([
            Block::Heading(conventions.named(say!("ll1.heading_sets"))),
            sets.why_nullable().then(sets.named(say!("ll1.first_method"))).into(),
        ]);
        blocks.extend(sets.follow_working());
        blocks.extend([
            Block::Result(vec![sets.table().into()]),
            Block::Heading(say!("ll1.heading_table")),
            page.guide_rule().into(),
            page.guides(None).into(),
            say!("ll1.filling").into(),
            Block::Result(vec![page.table(None).into()]),
            Block::Heading(say!("ll1.heading_verdict")),
        ]);
        blocks.extend(page.evidence());
        blocks.push(Block::Result(vec![page.verdict().into()]));
        if let Some((table, outcome)) = self.parse(page) {
            blocks.push(Block::Heading(say!("ll1.heading_parse")));
            blocks.extend(table.is_some().then(|| say!("ll1.parse_method").into()));
            blocks.extend(table.into_iter().chain([Block::Result(vec![outcome.into()])]));
        }
        blocks
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let page = self.analysis.page(conventions);
        let mut blocks = vec![
            Block::Row(vec![page.sets.table().into(), page.guide_sets().into()]),
            page.table(None).into(),
            page.verdict().into(),
        ];
        blocks.extend(page.conflicts(None));
        if let Some((Some(table), outcome)) = self.parse(page) {
            blocks.extend([table, outcome.into()]);
        }
        blocks
    }

    fn marking(&self) -> Vec<OldMark> {
        let mut marks = vec![
            OldMark::new(3, say!("ll1.mark_sets")).of("sets"),
            OldMark::new(2, say!("ll1.mark_guides")).of("table"),
            OldMark::new(2, say!("ll1.mark_table")).of("table"),
            match self.analysis.is_ll1() {
                true => OldMark::new(1, say!("ll1.mark_verdict")).of("verdict"),
                false => OldMark::new(3, say!("ll1.mark_conflicts")).of("verdict"),
            },
        ];
        marks.extend(
            self.steps.is_some().then(|| OldMark::new(2, say!("ll1.mark_parse")).of("parse")),
        );
        marks
    }

    fn answer_table(&self, conventions: &Conventions) -> Option<Vec<Text>> {
        Some(self.analysis.page(conventions).header())
    }
}
