//! The statement of a probe, and a key with only the states that the path needs.

use super::{Asked, Probe};
use crate::document::{Align, Block, Cell, Table, Text, say};
use crate::exercise::grammars::show::Show;
use crate::exercise::parsing::lr::{record, steps};
use crate::exercise::parsing::record::built;
use crate::exercise::parsing::show::Parser;
use crate::formula::Math;
use crate::theory::grammar::{Symbol, Terminal};
use crate::theory::parsing::item::Item;
use crate::theory::parsing::lr::Method;
use crate::theory::parsing::table::Action;

impl Probe {
    pub(super) fn prompt(&self, parser: Parser) -> Text {
        let method = self.lr.method;
        let automaton = if method == Method::Slr1 { Method::Lr0 } else { method };
        let setting = say!(
            if parser.conventions.is_defined_above {
                "lr.probe_automaton"
            } else {
                "lr.probe_setting"
            },
            method = Text::plain(automaton.name()),
            production = parser.production(0),
        );
        let key = match self.question {
            Asked::Items if method.has_lookaheads() => "lr1.ask_items".to_owned(),
            question => format!("lr.ask_{}", question.name()),
        };
        let mut question =
            say!(key, state = self.name(parser), method = Text::plain(method.name()));
        if method == Method::Lr0 && self.uses_table() {
            let end = parser.lookahead(self.given.end());
            question = question.then(say!("lr0.probe_columns", end = end));
        }
        setting.then(question)
    }

    pub(super) fn worked(&self, parser: Parser) -> Vec<Block> {
        let mut blocks = Vec::from_iter(Show(&self.given).oddities());
        blocks.extend(self.states(parser));
        if self.uses_table() {
            if self.set().items().any(|item| self.lr.augmented.next(item).is_none()) {
                blocks.extend(steps::follow(parser, &self.lr));
            }
            blocks.extend(self.row(parser));
        }
        blocks.push(Block::Result(self.outcome(parser)));
        blocks
    }

    pub(super) fn outcome(&self, parser: Parser) -> Vec<Block> {
        let state = self.name(parser);
        let lines: Vec<Text> = match self.question {
            Asked::Items => {
                return vec![
                    say!("lr.items", state = state).into(),
                    parser.item_column(self.set()),
                ];
            }
            Asked::Conflicts => {
                let conflicts = self.lr.conflicts_in(self.path.state);
                conflicts.map(|conflict| parser.conflict_in(conflict, Some(&state))).collect()
            }
            Asked::Reductions => {
                let line = |(number, symbols): (usize, Vec<Terminal>)| {
                    say!(
                        if number == 0 { "lr.accepts_on" } else { "lr.reduces_on" },
                        state = &state,
                        production = parser.production(number),
                        symbols = Text::series(symbols.into_iter().map(|t| parser.lookahead(t))),
                    )
                };
                self.reductions().into_iter().map(line).collect()
            }
        };
        if lines.is_empty() {
            return vec![
                say!(format!("lr.no_{}_here", self.question.name()), state = state).into(),
            ];
        }
        lines.into_iter().map(Block::from).collect()
    }

    fn name(&self, parser: Parser) -> Math {
        steps::reached(parser, "P", &self.path.symbols)
    }

    /// The states along the paths, and for LALR(1) those that merge.
    fn states(&self, parser: Parser) -> Vec<Block> {
        let initial = if self.lr.canonical.is_some() { "Q" } else { "P" };
        let name = |path: &[Symbol]| match path {
            [] => Math::name(initial),
            _ => steps::reached(parser, initial, path),
        };
        let header = [say!("lr.state"), say!("lr.kernel"), say!("lr.closure")];
        let mut table = Table::new(header).aligned(Align::Left, 0..3);
        let prefixes = self.prefixes();
        let ends: Vec<usize> = prefixes.iter().map(|prefix| self.end_of(prefix)).collect();
        for (row, prefix) in prefixes.iter().enumerate() {
            let [kernel, closure] = match ends[..row].iter().position(|&end| end == ends[row]) {
                Some(same) => [say!("lr.same", state = name(&prefixes[same])), Text::default()],
                None => parser.item_cells(&built(&self.lr).states[ends[row]]),
            };
            table.row([name(prefix).into(), kernel, closure]);
        }
        let mut blocks =
            Vec::from_iter(self.lr.canonical.as_ref().map(|_| say!("lalr1.via").into()));
        blocks.extend(steps::method(parser, &self.lr, name(&[])));
        blocks.push(table.into());
        if self.lr.canonical.is_some() {
            let paths = self.paths();
            let members = Text::series(paths.iter().map(|path| name(path)));
            let state = self.name(parser);
            blocks
                .push(say!("lalr1.kin", n = paths.len(), members = members, state = state).into());
            if self.uses_table() && paths.len() > 1 {
                blocks.push(parser.item_column(self.set()));
            }
        }
        blocks
    }

    /// The state's ACTION row, and the rule that fills it.
    fn row(&self, parser: Parser) -> Vec<Block> {
        let grammar = &self.lr.augmented.grammar;
        let rule = match self.lr.method {
            Method::Lr0 => "lr0.rule",
            Method::Slr1 => "slr1.rule",
            Method::Lalr1 | Method::Lr1 => "lr1.rule",
        };
        let rule = say!(rule, follow = parser.conventions.set_name("FOLLOW"));
        let mut table =
            Table::new([say!("lr.symbol"), say!("lr.actions")]).aligned(Align::Left, [1]);
        for (terminal, cell) in record::cells(&self.lr, self.path.state) {
            let actions = cell.iter().map(|action| match *action {
                Action::Shift(_) => Text::plain("shift"),
                Action::Accept => Text::plain("accept"),
                Action::Reduce(number) => Text::plain("reduce").then(parser.production(number)),
            });
            let actions = Cell::marked_if(cell.len() > 1, Text::join(actions, "; "));
            table.row([parser.lookahead(terminal).into(), actions]);
        }
        let mut text = say!("lr.shifting", state = self.name(parser)).then(rule);
        if self.set().kernel.contains(&Item::INITIAL.advanced()) {
            let (item, end) =
                (parser.item(Item::INITIAL.advanced()), parser.lookahead(grammar.end()));
            text = text.then(say!("lr.accepts", item = item, end = end));
        }
        let mut blocks = vec![text.into()];
        blocks.extend((!table.rows.is_empty()).then(|| table.into()));
        blocks
    }
}
