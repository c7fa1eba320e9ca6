//! One row of the LL(1) table.

use super::{Analysis, draft, probe_text};
use crate::exercise::prelude::*;
use crate::formula::math;
use crate::notation::grammar as notation;
use crate::theory::grammar::{Nonterminal, Symbol};

pub const PROBE: Kind = Kind {
    name: "ll1",
    topic: Topic::Parsing,
    variant: Variant::Probe,
    settings: &["ask", "terminals", "start", "row"],
    verdict: Some("conflict"),
    room: 12,
    chain: Chaining::ON_GRAMMAR,
    example: "ask: probe\nrow: A\nS -> A S b | a\nA -> a A | ε\n",
    generators: &[Generator::first(draft::probe)],
    solver: &Solver { read, metrics: METRICS, questions: &[ROW] },
};

const METRICS: &[Metric<Row>] = &[
    Metric::new("conflict", [0..=1, 0..=1, 0..=1], |it| it.has_conflict().into()),
    Metric::new("nonterminals", [1..=2, 2..=3, 3..=4], |it| {
        it.analysis.grammar.nonterminals().len()
    }),
    Metric::new("productions", [3..=5, 5..=6, 7..=8], |it| it.analysis.table.guides.len()),
    Metric::new("nullable_row", [0..=1, 1..=1, 1..=1], |it| it.is_nullable().into()),
];

const ROW: Question<Row> = Question {
    work: |it| {
        let table = &it.analysis.table;
        table.sets.members() + table.row(it.row).map(|(_, guide)| guide.set.len()).sum::<usize>()
    },
    prompt: |it, c| {
        let sets = it.analysis.page(c).sets;
        sets.named(say!("ll1.ask_row", head = sets.show().symbol(it.row))).into()
    },
    solution: Row::solution,
    result: Some(Row::result),
    marks: |_| PROBE.marks(&[(3, "mark_row"), (1, "mark_row_conflicts")]),
    fields: |it, c| {
        let conflict = Field::flag("conflict", say!("lr.has_conflict"), it.has_conflict());
        it.analysis.row_fields(it.row, c).into_iter().chain([conflict]).collect()
    },
    room: |it, c| Room::Table(it.analysis.page(c).header()),
    ..Question::ONLY
};

fn read(source: &Source) -> Result<Row> {
    let analysis = Analysis::read(source)?;
    let Analysis { grammar, table } = &analysis;
    // The row of a nullable nonterminal is the one that takes FOLLOW as well.
    let nullable = grammar.nonterminals().find(|&head| table.sets.nullable.contains(head));
    let row = notation::read_row(source, grammar)?.or(nullable).unwrap_or(grammar.start);
    Ok(Row { analysis, row })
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

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let page = self.analysis.page(conventions);
        let (sets, head) = (page.sets, page.sets.show().symbol(self.row));
        // The key gives FIRST of each nonterminal that can begin one of the row's right sides. If
        // the row needs FOLLOW too, it gives FIRST of every nonterminal that is on a right side.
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
            Block::Result(self.result(conventions)),
        ]);
        blocks
    }

    fn result(&self, conventions: &Conventions) -> Vec<Block> {
        let page = self.analysis.page(conventions);
        let conflicts = page.conflicts(Some(self.row));
        vec![page.table(Some(self.row)).into(), conflicts.unwrap_or(say!("ll1.row_clean").into())]
    }
}

impl Exercise for Row {
    fn input(&self) -> String {
        probe_text(&self.analysis.grammar, self.row)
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

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(self.analysis.page(conventions).sets.show().given())
    }
}
