//! The question on the word, and the worked solution.

use super::fields::grouping;
use super::rules::side;
use super::{KIND, Parsed, Solved};
use crate::document::{Align, Block, Figure, Table, Text, say};
use crate::exercise::grammars::show::Show;
use crate::exercise::parsing::show::{Parser, state};
use crate::figure::Tree;
use crate::formula::{Math, math};
use crate::theory::grammar::Symbol;
use crate::theory::parsing::item::Item;
use crate::theory::parsing::precedence::{Lexeme, Phrase, Reason, Resolution};
use crate::theory::parsing::table::Action;

impl Solved {
    pub(super) fn ask_word(&self, word: &Parsed) -> Text {
        let key = if word.tree.value.is_some() { "ask_value" } else { "ask_tree" };
        let ask = say!(format!("operator-conflicts.{key}"), word = string(&word.lexemes));
        match word.lexemes.iter().find(|lexeme| lexeme.text != self.given.name(lexeme.terminal)) {
            Some(Lexeme { terminal, text }) => {
                let (example, operand) = (Math::terminal(text), self.sign(*terminal));
                ask.then(say!("operator-conflicts.operands", example = example, operand = operand))
            }
            None => ask,
        }
    }

    pub(super) fn conflict_steps(&self, parser: Parser) -> Vec<Block> {
        let head = parser.show().symbol(self.given.start);
        let follow = self.lr.sets.iter().flat_map(|sets| sets.follow.of(self.given.start));
        let follow = Math::set(follow.map(|&terminal| parser.lookahead(terminal)));

        let conflicts = self.lr.conflicts.iter().map(|conflict| {
            say!(
                "operator-conflicts.conflict",
                state = state(conflict.state),
                signs = self.signs(&conflict.lookaheads),
                production = parser.production(conflict.reductions[0]),
            )
        });
        let follow = math!("{}({}) = {}", parser.conventions.set_name("FOLLOW"), head, follow);
        vec![
            say!("operator-conflicts.states", count = self.lr.automaton.states.len()).into(),
            parser.item_sets().into(),
            say!("operator-conflicts.follow", follow = follow, head = head, state = state(1))
                .into(),
            Block::Result(vec![
                say!("operator-conflicts.conflicts", n = self.resolutions.len()).into(),
                Block::bullets(conflicts),
            ]),
        ]
    }

    pub(super) fn resolution_table(&self, parser: Parser) -> Table {
        let header = ["item", "lookahead", "reason", "action"].map(|key| KIND.say(key));
        let mut table =
            Table::new([say!("lr.state")].into_iter().chain(header)).aligned(Align::Left, 3..5);
        for resolution in &self.resolutions {
            table.row([
                state(resolution.state).into(),
                parser.item(Item { production: resolution.production, dot: 3 }).into(),
                self.sign(resolution.next).into(),
                self.reason(resolution),
                action(resolution, parser),
            ]);
        }
        table
    }

    fn reason(&self, &Resolution { stacked, next, reason, .. }: &Resolution) -> Text {
        let (x, y) = (self.sign(stacked), self.sign(next));
        match reason {
            Reason::Higher => say!("operator-conflicts.over", high = x, low = y),
            Reason::Lower => say!("operator-conflicts.over", high = y, low = x),
            Reason::Equal(to) if stacked == next => {
                say!("operator-conflicts.same", sign = x, side = side(to))
            }
            Reason::Equal(to) => say!("operator-conflicts.equal", side = side(to)),
        }
    }

    pub(super) fn word_steps(&self, word: &Parsed, parser: Parser) -> Vec<Block> {
        let header = [KIND.say("stack"), KIND.say("input"), say!("lr.state"), KIND.say("action")];
        let mut table = Table::new(header).aligned(Align::Left, [0, 3]).aligned(Align::Right, [1]);
        for step in &word.parse.moves {
            let next = word.lexemes.get(step.read).map(|lexeme| lexeme.terminal);
            let is_met = |cell: &&Resolution| cell.state == step.state() && Some(cell.next) == next;
            let Some(resolution) = self.resolutions.iter().find(is_met) else { continue };
            let stack: Vec<Symbol> = step.stack.iter().map(|&(symbol, _)| symbol).collect();
            let rest = [string(&word.lexemes[step.read..]), parser.lookahead(self.given.end())];
            table.row([
                parser.show().string(&stack).into(),
                Math::string(rest).into(),
                state(step.state()).into(),
                action(resolution, parser),
            ]);
        }
        let result = Block::Result(self.word_results(word));
        match table.rows.is_empty() {
            true => vec![KIND.say("no_choices").into(), result],
            false => vec![KIND.say("choices").into(), table.into(), result],
        }
    }

    pub(super) fn word_results(&self, word: &Parsed) -> Vec<Block> {
        let grouped = Math::string(grouping(&word.tree, false).into_iter().map(Math::terminal));
        let has_value = word.tree.value.is_some();
        let figure =
            Figure::tree(self.drawn(&word.tree, has_value), has_value.then(|| KIND.say("value")));
        match word.tree.value {
            Some(value) => vec![
                figure.with_legend(KIND.say("legend")).into(),
                say!("operator-conflicts.worth", grouped = grouped, value = number(value)).into(),
            ],
            None => {
                vec![figure.into(), say!("operator-conflicts.grouped", grouped = grouped).into()]
            }
        }
    }

    fn drawn(&self, phrase: &Phrase, with_values: bool) -> Tree {
        let head = || Show(&self.given).symbol(self.given.start);
        Tree {
            label: phrase.text.as_deref().map_or_else(head, Math::terminal),
            note: phrase.value.filter(|_| with_values && phrase.children.len() > 1).map(number),
            children: phrase.children.iter().map(|child| self.drawn(child, with_values)).collect(),
        }
    }
}

fn string(lexemes: &[Lexeme]) -> Math {
    Math::string(lexemes.iter().map(|lexeme| Math::terminal(&lexeme.text)))
}

fn number(value: i64) -> Math {
    Math::terminal(&value.to_string())
}

fn action(resolution: &Resolution, parser: Parser) -> Text {
    match resolution.action {
        Action::Shift(to) => say!("operator-conflicts.shift", state = state(to)),
        _ => {
            say!("operator-conflicts.reduce", production = parser.production(resolution.production))
        }
    }
}
