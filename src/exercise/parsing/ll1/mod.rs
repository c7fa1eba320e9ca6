//! Guide sets, the LL(1) table, its conflicts, and the predictive parse of a word.

mod draft;
mod fields;
mod probe;
mod questions;
pub(super) mod show;
#[cfg(test)]
mod tests;

use super::first_follow::SETS;
use super::{record, word};
use crate::exercise::chaining::Work;
use crate::exercise::grammars::words::symbols;
use crate::exercise::prelude::*;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::grammar::recursion::CornerGraph;
use crate::theory::grammar::{Grammar, Nonterminal, Terminal};
use crate::theory::parsing::ll::{Ll1, Move, Step};
use serde_json::Map;
use show::Predictive;

pub const KIND: Kind = Kind {
    name: "ll1",
    topic: Topic::Parsing,
    variant: Variant::WithProbe(&probe::PROBE),
    settings: &["terminals", "start", "word"],
    verdict: Some("ll1"),
    room: 26,
    chain: Chaining {
        word: Some(|stream, c, text| word::for_chain(stream, c, text, c.flag("accepted"))),
        recalls: Some(Work { question: "sets", ..SETS }),
        ..Chaining::ON_GRAMMAR
    },
    example: "word: a b c\nS -> A B c\nA -> a A | ε\nB -> b B | ε\n",
    generators: &[
        Generator::first(draft::draft),
        Generator::since(Edition::Two, draft::draft).with_cases(cases),
    ],
    solver: &Solver { read, metrics: METRICS, questions: questions::ALL },
};

const METRICS: &[Metric<Whole>] = &[
    Metric::new("ll1", [0..=1, 0..=1, 0..=1], |it| it.analysis.is_ll1().into()),
    Metric::new("nonterminals", [2..=3, 3..=5, 5..=6], |it| {
        it.analysis.grammar.nonterminals().len()
    }),
    Metric::new("nullable", [1..=1, 1..=3, 2..=4], |it| {
        it.analysis.table.sets.nullable.members().len()
    }),
    Metric::new("conflict_cells", [0..=2, 0..=3, 0..=4], Whole::conflict_cells),
    Metric::free("follow_conflict", |it| it.has_follow_conflict().into()),
    Metric::free("left_recursive", |it| {
        CornerGraph::left(&it.analysis.grammar).loops().next().is_some().into()
    }),
    Metric::new("word_length", [2..=4, 4..=6, 5..=8], |it| it.word.as_ref().map_or(0, Vec::len)),
    Metric::new("moves", [0..=12, 0..=18, 0..=28], Whole::moves),
    Metric::free("accepted", |it| (it.accepted() == Some(true)).into()),
];

/// Half of the grammars are LL(1), and half of their words are accepted.
fn cases(constraints: &Constraints) -> Vec<Case> {
    if !word::is_drawn_and_asked(constraints) {
        return Vec::new();
    }
    let parsed = Case::new(1).require("ll1", 1..=1).require("conflict_cells", 0..=0);
    vec![
        Case::new(2).require("ll1", 0..=0),
        parsed.clone().require("accepted", 1..=1),
        parsed.require("accepted", 0..=0),
    ]
}

fn read(source: &Source) -> Result<Whole> {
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
    Ok(Whole { analysis: Analysis { grammar, table }, word, steps })
}

fn text(grammar: &Grammar, word: Option<&[Terminal]>) -> String {
    let setting = word.map(|word| ("word", notation::write_string(grammar, &symbols(word))));
    notation::write_with(grammar, setting.as_slice())
}

fn probe_text(grammar: &Grammar, row: Nonterminal) -> String {
    let setting = ("row", grammar.name(row).to_owned());
    format!("ask: probe\n{}", notation::write_with(grammar, &[setting]))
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

    /// Whether some production is in a conflict only by way of a FOLLOW set.
    fn has_follow_conflict(&self) -> bool {
        let table = &self.analysis.table;
        table.conflicts.iter().any(|conflict| {
            let mut guides = conflict.guides.iter().map(|&place| &table.guides[place]);
            guides.any(|guide| conflict.lookaheads.iter().any(|t| !guide.first.contains(t)))
        })
    }

    fn moves(&self) -> usize {
        self.steps.as_ref().map_or(0, Vec::len)
    }

    /// The table of the parser's moves and their outcome, if the parser runs.
    fn parse(&self, conventions: &Conventions) -> Option<[Block; 2]> {
        let (word, steps) = (self.word.as_ref()?, self.steps.as_ref()?);
        let page = self.analysis.page(conventions);
        Some([page.parse(word, steps).into(), page.outcome(word, steps).into()])
    }
}

impl Exercise for Whole {
    fn input(&self) -> String {
        text(&self.analysis.grammar, self.word.as_deref())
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

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(self.analysis.page(conventions).sets.show().given())
    }

    fn remarks(&self, conventions: &Conventions) -> Vec<Block> {
        self.analysis.page(conventions).sets.oddities()
    }

    fn summary(&self, conventions: &Conventions) -> Option<Vec<Block>> {
        let page = self.analysis.page(conventions);
        let mut blocks = vec![
            Block::Row(vec![page.sets.table().into(), page.guide_sets().into()]),
            page.table(None).into(),
            page.verdict().into(),
        ];
        blocks.extend(page.conflicts(None));
        blocks.extend(self.parse(conventions).into_iter().flatten());
        Some(blocks)
    }
}
