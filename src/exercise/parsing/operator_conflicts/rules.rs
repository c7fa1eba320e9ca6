//! The precedence, associativity and meaning of the operators, as the statement gives them.

use super::{KIND, Solved};
use crate::document::{Block, Table, Text, say};
use crate::exercise::grammars::show::Show;
use crate::formula::{Math, math};
use crate::theory::grammar::Terminal;
use crate::theory::parsing::precedence::{Level, Precedence, Side};
use crate::theory::usual_precedence::{Operator, UnusualPair, unusual_pair};

impl Solved {
    pub(super) fn sign(&self, terminal: Terminal) -> Math {
        Show(&self.given).symbol(terminal)
    }

    pub(super) fn signs(&self, terminals: &[Terminal]) -> Text {
        Text::series(terminals.iter().map(|&terminal| self.sign(terminal)))
    }

    pub(super) fn rules(&self) -> Vec<Block> {
        let columns = if self.meanings.is_empty() { 2 } else { 3 };
        let header = ["operators", "associativity", "meaning"].map(|key| KIND.say(key));
        let mut table = Table::new(header.into_iter().take(columns));
        for Level { operators, side: to } in &self.precedence.0 {
            let signs = Text::join(operators.iter().map(|&o| self.sign(o)), "\u{a0} ");
            let meanings = Text::lines(operators.iter().filter_map(|&o| self.definition(o)));
            table.row([signs, side(*to), meanings].into_iter().take(columns));
        }
        let opening = say!("operator-conflicts.rules", n = table.rows.len());
        vec![self.warnings().fold(opening, Text::then).into(), table.into()]
    }

    /// `x @ y = x + y`
    fn definition(&self, operator: Terminal) -> Option<Math> {
        let applied = |sign| Math::string([math!("x"), sign, math!("y")]);
        let meaning = Math::terminal(self.meaning(operator)?);
        Some(math!("{} = {}", applied(self.sign(operator)), applied(meaning)))
    }

    pub(super) fn unusual_pair(&self) -> Option<UnusualPair<'_>> {
        let signs = |level: &Level| {
            level.operators.iter().map(|&o| Operator::Binary(self.given.name(o))).collect()
        };
        unusual_pair(&Vec::from_iter(self.precedence.0.iter().rev().map(signs)))
    }

    /// Where familiar signs do not follow their usual rules.
    fn warnings(&self) -> impl Iterator<Item = Text> {
        let order = self.unusual_pair().map(|UnusualPair { tighter, looser, share_level }| {
            let key = if share_level { "unusual_level" } else { "unusual_order" };
            let [tighter, looser] = [tighter, looser].map(|o| Math::terminal(o.sign()));
            say!(format!("operator-conflicts.{key}"), tighter = tighter, looser = looser)
        });
        let sides = [Side::Right, Side::Left].map(|to| {
            let usually_differs = |&operator: &Terminal| {
                Precedence::usual(&self.given, &[operator]).is_some_and(|u| u.0[0].side != to)
            };
            let levels = self.precedence.0.iter().filter(|level| level.side == to);
            let operators = levels.flat_map(|level| level.operators.iter().copied());
            let unusual = Vec::from_iter(operators.filter(usually_differs));
            let (n, signs) = (unusual.len(), self.signs(&unusual));
            (n > 0).then(|| {
                say!("operator-conflicts.unusual_side", n = n, signs = signs, side = side(to))
            })
        });
        order.into_iter().chain(sides.into_iter().flatten())
    }
}

pub fn side(side: Side) -> Text {
    KIND.say(if side == Side::Left { "left" } else { "right" })
}
