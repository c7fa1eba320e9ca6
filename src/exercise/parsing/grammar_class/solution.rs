//! The worked solution: LL(1) by the guide sets, then the LR methods from the weakest up.

use super::Classes;
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::parsing::ll1::show::Predictive;
use crate::exercise::parsing::show::{Parser, state, unmerged};
use crate::theory::parsing::lookahead::Canonical;
use crate::theory::parsing::lr::{Lr, Method};

pub const LL1: &str = "LL(1)";

/// The name of a class, which is the same in every language.
pub fn class(name: &str) -> Text {
    Text::plain(name)
}

#[derive(Clone, Copy)]
pub struct Page<'a> {
    pub exercise: &'a Classes,
    pub conventions: &'a Conventions,
}

impl<'a> Page<'a> {
    pub fn solution(self) -> Vec<Block> {
        let page = self.predictive();
        let mut blocks = page.sets.oddities();
        blocks.extend([
            Block::Heading(class(LL1)),
            page.guide_rule().into(),
            Block::Row(vec![page.sets.table().into(), page.guide_sets().into()]),
        ]);
        blocks.extend(page.evidence());
        blocks.push(page.verdict().into());
        for lr in &self.exercise.parsers {
            blocks.push(Block::Heading(class(lr.method.name())));
            blocks.extend(self.construction(lr));
            blocks.extend(self.evidence(lr));
        }
        blocks.push(Block::Result(vec![self.summary().into()]));
        blocks
    }

    fn predictive(self) -> Predictive<'a> {
        Predictive::new(&self.exercise.grammar, &self.exercise.table, self.conventions)
    }

    fn parser(self, lr: &'a Lr) -> Parser<'a> {
        Parser::new(lr, self.conventions)
    }

    /// What a method adds to the work done for the weaker ones.
    fn construction(self, lr: &'a Lr) -> Vec<Block> {
        let parser = self.parser(lr);
        match (lr.method, &lr.canonical) {
            (Method::Lr0, _) => vec![
                say!("grammar-class.lr0").into(),
                parser.numbered_productions(),
                parser.item_sets().into(),
            ],
            (Method::Slr1, _) => {
                vec![self.predictive().sets.named(say!("grammar-class.slr1")).into()]
            }
            (_, Some(canonical)) => vec![
                say!("grammar-class.lalr1").into(),
                parser.collection(&canonical.automaton, unmerged).into(),
                merges(lr, canonical).into(),
            ],
            (_, None) => vec![say!("grammar-class.lr1").into()],
        }
    }

    /// The conflicts, or the table that has none.
    fn evidence(self, lr: &'a Lr) -> Vec<Block> {
        let (parser, name) = (self.parser(lr), class(lr.method.name()));
        if !lr.conflicts.is_empty() {
            let conflicts = lr.conflicts.iter().map(|conflict| {
                let name = (lr.method == Method::Lr1).then(|| unmerged(conflict.state));
                parser.conflict_in(conflict, name.as_ref())
            });
            let lead = say!("grammar-class.conflicts", n = lr.conflicts.len(), class = name);
            return vec![lead.into(), Block::bullets(conflicts)];
        }
        let mut text = say!("grammar-class.no_conflict", class = name.clone());
        let stronger = &Method::ALL[lr.method as usize + 1..];
        if !stronger.is_empty() {
            let classes = Text::series(stronger.iter().map(|method| class(method.name())));
            text = text.then(say!("grammar-class.inclusion", class = name, classes = classes));
        }
        vec![parser.table().into(), text.into()]
    }

    /// Each verdict with a reason that needs no numbering of the states.
    pub fn summary(self) -> Table {
        let header = ["class", "holds", "reason"].map(|key| say!(format!("grammar-class.{key}")));
        let mut table = Table::new(header).aligned(Align::Left, [0, 2]);
        let ll1 = match self.exercise.table.conflicts.first() {
            Some(c) => {
                say!(
                    "grammar-class.by_cell",
                    cell = self.predictive().cell(c.head, c.lookaheads[0])
                )
            }
            None => say!("grammar-class.by_guides"),
        };
        let lr = Method::ALL.map(|method| (method.name(), self.reason(method)));
        let reasons = [(LL1, ll1)].into_iter().chain(lr);
        for ((name, reason), (_, holds)) in reasons.zip(self.exercise.verdicts()) {
            table.row([class(name), say!(if holds { "common.yes" } else { "common.no" }), reason]);
        }
        table
    }

    fn reason(self, method: Method) -> Text {
        let Some(lr) = self.exercise.parser(method) else {
            let weaker = class(self.exercise.decisive().method.name());
            return say!("grammar-class.by_inclusion", class = weaker);
        };
        let Some(conflict) = lr.conflicts.first() else { return say!("grammar-class.by_table") };
        let (parser, path) = (self.parser(lr), lr.automaton.path_to(conflict.state));
        say!(
            if path.is_empty() { "grammar-class.at_start" } else { "grammar-class.after_path" },
            kind = Text::plain(if conflict.shifts { "shift/reduce" } else { "reduce/reduce" }),
            symbol = parser.lookahead(conflict.lookaheads[0]),
            path = parser.show().string(&path),
        )
    }
}

/// Which LR(1) states become one.
fn merges(lr: &Lr, canonical: &Canonical) -> Text {
    let cores = 0..lr.automaton.states.len();
    let merged = cores.filter(|&core| canonical.with_core(core).nth(1).is_some()).map(|core| {
        let states = Text::series(canonical.with_core(core).map(unmerged));
        say!("grammar-class.merge", states = states, core = state(core))
    });
    match merged.collect::<Vec<Text>>() {
        merged if merged.is_empty() => say!("grammar-class.no_merge"),
        merged => say!("grammar-class.merges", merges = Text::join(merged, "; ")),
    }
}
