//! One row of the LL(1) table.

use super::{Analysis, draft};
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric, OldStatement, Topic,
};
use crate::formula::math;
use crate::notation::Source;
use crate::notation::grammar as notation;
use crate::theory::Shape;
use crate::theory::grammar::{Grammar, Nonterminal, Symbol};
use serde_json::Value;

pub const PROBE: Kind = Kind::old(&PROBE_OLD, Variant::Probe);
const PROBE_OLD: OldKind = OldKind {
    name: "ll1",
    topic: Topic::Parsing,
    settings: &["ask", "terminals", "start", "row"],
    metrics: &[
        OldMetric::new("conflict", [0..=1, 0..=1, 0..=1]),
        OldMetric::new("nonterminals", [1..=2, 2..=3, 3..=4]),
        OldMetric::new("productions", [3..=5, 5..=6, 7..=8]),
        OldMetric::new("nullable_row", [0..=1, 1..=1, 1..=1]),
    ],
    verdict: Some("conflict"),
    room: 12,
    questions: &[],
    chain: Chaining::ON_GRAMMAR,
    example: "ask: probe\nrow: A\nS -> A S b | a\nA -> a A | ε\n",
    generators: &[Generator::first(draft::probe)],
    read,
};

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let analysis = Analysis::read(source)?;
    let Analysis { grammar, table } = &analysis;
    // The row of a nullable nonterminal is the one that takes FOLLOW as well.
    let nullable = grammar.nonterminals().find(|&head| table.sets.nullable.contains(head));
    let row = notation::read_row(source, grammar)?.or(nullable).unwrap_or(grammar.start);
    Ok(Box::new(Row { analysis, row }))
}

pub fn text(grammar: &Grammar, row: Nonterminal) -> String {
    let setting = ("row", grammar.name(row).to_owned());
    format!("ask: probe\n{}", notation::write_with(grammar, &[setting]))
}

struct Row {
    analysis: Analysis,
    row: Nonterminal,
}

impl Row {
    fn has_conflict(&self) -> bool {
        self.analysis.table.conflicts.iter().any(|conflict| conflict.head == self.row)
    }

    fn is_nullable(&self) -> bool {
        self.analysis.table.sets.nullable.contains(self.row)
    }
}

impl OldExercise for Row {
    fn input(&self) -> String {
        text(&self.analysis.grammar, self.row)
    }

    fn metrics(&self) -> Metrics {
        let Analysis { grammar, table } = &self.analysis;
        let entries: usize = table.row(self.row).map(|(_, guide)| guide.set.len()).sum();
        vec![
            ("work", table.sets.members() + entries),
            ("conflict", self.has_conflict().into()),
            ("nonterminals", grammar.nonterminals().len()),
            ("productions", table.guides.len()),
            ("nullable_row", self.is_nullable().into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.analysis.grammar.shape(shape);
        shape.fact("row", [Symbol::from(self.row).term()]);
    }

    fn answer(&self) -> Value {
        let mut answer = self.analysis.json();
        answer["row"] = self.analysis.row_json(self.row);
        answer["conflict"] = self.has_conflict().into();
        answer
    }

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let mut fields = self.analysis.row_fields(self.row, conventions);
        fields.push(Field::flag("conflict", say!("lr.has_conflict"), self.has_conflict()));
        fields
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let sets = self.analysis.page(conventions).sets;
        let question = sets.named(say!("ll1.ask_row", head = sets.show().symbol(self.row)));
        OldStatement::new(sets.show().given(), [question])
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let page = self.analysis.page(conventions);
        let (sets, head) = (page.sets, page.sets.show().symbol(self.row));
        // FIRST counts for the symbols that can open the row's right sides and, if FOLLOW is
        // needed, perhaps for any other.
        let opens = |symbol: Symbol| {
            let mut bodies = sets.grammar.alternatives(self.row).iter();
            bodies.any(|body| sets.sets.nullable.leading(body).contains(&symbol))
        };
        let needed = sets.grammar.nonterminals().map(Symbol::from);
        let needed = needed.filter(|&s| opens(s) || self.is_nullable() && sets.grammar.mentions(s));
        let first: Vec<_> =
            needed.map(|s| math!("{} = {}", sets.first_of(&[s]), sets.first(&[s]))).collect();
        let mut opening = sets.why_nullable();
        if !first.is_empty() {
            opening = opening.then(say!("ll1.row_first", sets = Text::series(first)));
        }
        let mut blocks = sets.oddities();
        let follow = sets.follow_of(self.row);
        let key = if self.is_nullable() { "ll1.row_follow" } else { "ll1.row_no_follow" };
        blocks.push(opening.then(say!(key, head = head, set = follow)).into());
        if self.is_nullable() {
            blocks.extend(sets.inclusions(Some(self.row)));
        }
        blocks.extend([
            page.guide_rule().into(),
            page.guides(Some(self.row)).into(),
            Block::Result(self.results(conventions)),
        ]);
        blocks
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let page = self.analysis.page(conventions);
        let conflicts = page.conflicts(Some(self.row));
        vec![page.table(Some(self.row)).into(), conflicts.unwrap_or(say!("ll1.row_clean").into())]
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![OldMark::new(3, say!("ll1.mark_row")), OldMark::new(1, say!("ll1.mark_row_conflicts"))]
    }

    fn answer_table(&self, conventions: &Conventions) -> Option<Vec<Text>> {
        Some(self.analysis.page(conventions).header())
    }
}
