//! The steps that the key of the whole exercise shares with that of a probe.

use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::parsing::show::Parser;
use crate::formula::{Math, math};
use crate::theory::grammar::{Nonterminal, Symbol};
use crate::theory::parsing::first_follow::{FirstFollow, Terminals};
use crate::theory::parsing::item::Item;
use crate::theory::parsing::lr::{Lr, Method};

/// `P⟦β⟧`, the state that a path reaches from the state `P`.
pub fn reached(parser: Parser, initial: &str, path: &[Symbol]) -> Math {
    math!("{}⟦{}⟧", Math::name(initial), parser.show().string(path))
}

/// How the states are found, from the one called `initial`.
pub fn method(parser: Parser, lr: &Lr, initial: Math) -> Vec<Block> {
    let item = parser.item(Item::INITIAL);
    let Some(sets) = lr.sets.as_ref().filter(|_| lr.method.has_lookaheads()) else {
        return vec![say!("lr0.method", state = initial, item = item).into()];
    };
    let end = parser.lookahead(lr.augmented.grammar.end());
    let first = parser.conventions.set_name("FIRST");
    let mut text = say!("lr1.method", state = initial, item = item, end = end, first = first);
    let mut lookaheads = lr.automaton.states.iter().flat_map(|set| &set.lookaheads);
    if lookaheads.any(|set| set.is_empty()) {
        text = text.then(say!("lr1.no_lookahead"));
    }
    let equations = lr.augmented.nonterminals().map(|head| {
        let name =
            math!("{}({})", parser.conventions.set_name("FIRST"), parser.show().symbol(head));
        math!("{} = {}", name, first_set(parser, sets, head))
    });
    text = text.then(say!("lr1.first_sets", sets = Text::series(equations)));
    vec![nullable(parser, sets).into_iter().fold(text, Text::then).into()]
}

fn first_set(parser: Parser, sets: &FirstFollow, head: Nonterminal) -> Math {
    let has_epsilon = parser.conventions.epsilon_in_first && sets.nullable.contains(head);
    let terminals = sets.first.of(head).iter().map(|&terminal| parser.lookahead(terminal));
    Math::set(terminals.chain(has_epsilon.then(Math::epsilon)))
}

/// What is nullable, where FIRST does not tell it.
fn nullable(parser: Parser, sets: &FirstFollow) -> Option<Text> {
    let heads: Vec<_> =
        parser.augmented.nonterminals().filter(|&head| sets.nullable.contains(head)).collect();
    (!parser.conventions.epsilon_in_first && !heads.is_empty())
        .then(|| say!("lr.nullable", n = heads.len(), symbols = parser.show().series(heads)))
}

/// For SLR(1): the FOLLOW sets, with what each occurrence of a nonterminal gives them.
pub fn follow(parser: Parser, lr: &Lr) -> Vec<Block> {
    let Some(sets) = lr.sets.as_ref().filter(|_| lr.method == Method::Slr1) else {
        return Vec::new();
    };
    let show = parser.show();
    let [first, follow] = ["FIRST", "FOLLOW"].map(|name| parser.conventions.set_name(name));
    let header = [
        Text::default(),
        (&first).into(),
        say!("slr1.occurs"),
        say!("slr1.receives"),
        (&follow).into(),
    ];
    let mut table = Table::new(header).aligned(Align::Left, 1..5);
    for target in lr.augmented.nonterminals() {
        let (mut places, mut received) = (Vec::new(), Vec::new());
        for (number, production) in lr.augmented.productions.iter().enumerate() {
            let body = &production.body;
            let rests = (0..body.len()).filter(|&at| body[at] == target.into());
            let (mut direct, mut inherits, mut occurs) = (Terminals::new(), false, false);
            for beta in rests.map(|at| &body[at + 1..]) {
                direct.extend(sets.first_of(beta));
                inherits |= sets.nullable.all(beta);
                occurs = true;
            }
            if number == 0 && std::mem::take(&mut inherits) {
                direct.insert(lr.augmented.grammar.end());
            }
            let inherited = inherits.then(|| math!("{}({})", follow, show.symbol(production.head)));
            let direct = (!direct.is_empty() || !inherits).then(|| parser.terminals(&direct));
            if occurs {
                places.push(parser.production(number));
                received.push(Math::join(direct.into_iter().chain(inherited), &math!("∪")));
            }
        }
        table.row([
            show.symbol(target).into(),
            first_set(parser, sets, target).into(),
            Text::lines(places),
            Text::lines(received),
            parser.terminals(sets.follow.of(target)).into(),
        ]);
    }
    let end = parser.lookahead(lr.augmented.grammar.end());
    let text = say!("slr1.follow", first = first, follow = follow, end = end);
    vec![nullable(parser, sets).into_iter().fold(text, Text::then).into(), table.into()]
}
