//! The moves of the parser on a word.

use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::parsing::show::Parser;
use crate::formula::{Math, math};
use crate::theory::grammar::Symbol;
use crate::theory::parsing::shift_reduce::{Outcome, Parse};
use crate::theory::parsing::table::Action;

pub fn worked(parser: Parser, word: &[Symbol], parse: &Parse) -> Vec<Block> {
    let show = parser.show();
    let header = ["lr.stack", "lr.symbols", "lr.input", "lr.action"].map(|key| say!(key));
    let mut table = Table::new(header).aligned(Align::Left, [0, 1, 3]).aligned(Align::Right, [2]);
    let end = parser.lookahead(parser.augmented.grammar.end());
    for (index, step) in parse.moves.iter().enumerate() {
        let states = [0].into_iter().chain(step.stack.iter().map(|&(_, state)| state));
        let symbols: Vec<Symbol> = step.stack.iter().map(|&(symbol, _)| symbol).collect();
        let input = word[step.read..].iter().map(|&symbol| show.symbol(symbol));
        let action = match (step.action, parse.moves.get(index + 1)) {
            (Some(action @ Action::Reduce(number)), Some(next)) => say!(
                "lr.reduce_and_go",
                action = parser.cell(&[action]),
                production = parser.production(number),
                goto = math!(
                    "GOTO[{}, {}] = {}",
                    next.stack.iter().rev().nth(1).map_or(0, |&(_, below)| below),
                    show.symbol(parser.augmented.productions[number].head),
                    next.state()
                ),
            ),
            (Some(_), None) if parse.outcome == Outcome::Endless => math!("…").into(),
            (Some(action), _) => parser.cell(&[action]),
            (None, _) => say!("lr.error"),
        };
        table.row([
            Text::join(states, " "),
            if symbols.is_empty() { Text::default() } else { show.string(&symbols).into() },
            Math::string(input.chain([end.clone()])).into(),
            action,
        ]);
    }
    vec![
        say!("lr.parsing").into(),
        table.into(),
        Block::Result(vec![outcome(parser, parse).into()]),
    ]
}

pub fn outcome(parser: Parser, parse: &Parse) -> Text {
    let verdict = match parse.outcome {
        Outcome::Accepted => say!("lr.accepted"),
        Outcome::Endless => say!("lr.endless"),
        Outcome::Rejected => {
            let last = &parse.moves[parse.moves.len() - 1];
            say!("lr.rejected", state = last.state(), symbol = parser.lookahead(last.next))
        }
    };
    let reductions: Vec<Math> = parse.reductions().map(|n| parser.production(n)).collect();
    if reductions.is_empty() {
        return verdict;
    }
    let n = reductions.len();
    verdict.then(say!("lr.reductions", n = n, productions = Text::join(reductions, "; ")))
}
