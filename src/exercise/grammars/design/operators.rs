//! The sentences that describe a language of expressions.

use super::KIND;
use crate::document::{Block, Text, say};
use crate::notation::languages::families::FIXITIES;
use crate::theory::grammar::Nonterminal;
use crate::theory::languages::operators::{Fixity, Operators};
use crate::theory::usual_precedence::{Operator, UnusualPair};

fn codes(signs: &[String]) -> Text {
    Text::series(signs.iter().map(Text::code))
}

pub fn given(operators: &Operators) -> Vec<Block> {
    let level = |(fixity, signs): &(Fixity, Vec<String>)| {
        let key = format!("grammar-design.level_{}", FIXITIES[*fixity as usize].0);
        say!(key, n = signs.len(), signs = codes(signs))
    };
    let operands = say!(
        "grammar-design.operators_given",
        n = operators.operands.len(),
        operands = codes(&operators.operands)
    );
    let parentheses =
        KIND.say(if operators.has_parentheses { "with_parentheses" } else { "no_parentheses" });
    let order = say!("grammar-design.operators_order", n = operators.levels.len());
    let mut blocks = vec![
        operands.then(parentheses).then(order).into(),
        Block::bullets(operators.levels.iter().map(level)),
    ];
    blocks.extend(operators.unusual_pair().map(|pair| warning(pair).into()));
    blocks
}

/// Says that the precedences are not the usual ones, which a student could take for a misprint.
fn warning(UnusualPair { tighter, looser, share_level }: UnusualPair) -> Text {
    let name = |operator: Operator| match operator {
        Operator::Prefix(sign @ ("+" | "-")) => {
            say!("grammar-design.unary", sign = Text::code(sign))
        }
        _ => Text::code(operator.sign()),
    };
    let key =
        if share_level { "grammar-design.unusual_level" } else { "grammar-design.unusual_order" };
    say!(key, tighter = name(tighter), looser = name(looser))
}

/// What a nonterminal generates. There is one for each level, and then one for the operands.
pub fn meaning(operators: &Operators, Nonterminal(level): Nonterminal) -> Text {
    let tighter = Vec::from_iter(operators.levels.iter().skip(level).flat_map(|l| l.1.clone()));
    match (level, tighter.len()) {
        (0, _) => KIND.say("operators_all"),
        (_, 0) if operators.has_parentheses => KIND.say("operators_enclosed"),
        (_, 0) => KIND.say("operators_operands"),
        (_, n) => say!("grammar-design.operators_level", n = n, signs = codes(&tighter)),
    }
}
