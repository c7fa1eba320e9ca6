//! The syntax tree, then a partial NFA for each of its nodes.

use crate::document::{Block, Figure, Item, Text, say};
use crate::exercise::Conventions;
use crate::exercise::automata::show;
use crate::figure::Tree;
use crate::formula::{Atom, Class, Math, math};
use crate::notation::regular::Expression;
use crate::notation::regular::regex::Token;
use crate::theory::regular::{Joint, Piece, Regex, Repetition, State, Thompson};

/// With more nodes than this, the partial NFAs are described and not drawn.
const MOST_NODES_DRAWN: usize = 40;

pub fn tree(expression: &Expression, conventions: &Conventions) -> Vec<Block> {
    let figure = tree_figure(&expression.thompson, conventions);
    vec![decomposition(expression, conventions).into(), Block::Result(vec![figure])]
}

pub fn nfa(expression: &Expression, conventions: &Conventions) -> Vec<Block> {
    let thompson = &expression.thompson;
    let (root, nfa) = (thompson.root(), &thompson.nfa);
    let step = |piece: &Piece| {
        let is_drawn = !piece.operands.is_empty()
            && !std::ptr::eq(piece, root)
            && thompson.pieces.len() <= MOST_NODES_DRAWN;
        let figure = is_drawn.then(|| show::piece(thompson, piece));
        Item::new(describe(expression, piece, conventions), figure.into_iter().collect())
    };
    let (entry, exit) = (root.entry, root.exit);
    let mut summary = say!("thompson.whole", n = nfa.states.len(), entry = entry, exit = exit);
    if nfa.accepts_nothing() {
        summary = summary.then(say!("automaton.empty_language"));
    }
    vec![
        say!("thompson.visit").into(),
        Block::steps(thompson.pieces.iter().map(step)),
        Block::Result(vec![summary.into(), show::piece(thompson, root)]),
    ]
}

pub fn tree_figure(thompson: &Thompson, conventions: &Conventions) -> Block {
    let tree = subtree(thompson, thompson.pieces.len() - 1, conventions);
    Figure::tree(tree, Some(say!("thompson.number"))).into()
}

fn subtree(thompson: &Thompson, index: usize, conventions: &Conventions) -> Tree {
    let piece = &thompson.pieces[index];
    let mut label = show::token(Token::of(&piece.regex), conventions);
    if let [Atom::Sign(_, class)] = &mut label.0[..] {
        *class = Class::Ordinary;
    }
    let children = piece.operands.iter().map(|&child| subtree(thompson, child, conventions));
    Tree { label, note: Some(math!("{}", index + 1)), children: children.collect() }
}

/// Says which operator is the root, and what its operands are.
fn decomposition(expression: &Expression, conventions: &Conventions) -> Text {
    let regex = expression.regex();
    let operands: Vec<Math> =
        regex.operands().iter().map(|r| show::regex(r, expression.syntax, conventions)).collect();
    let root = match (regex, &operands[..]) {
        (Regex::Union(..), [l, r]) => say!("thompson.root_union", left = l, right = r),
        (Regex::Concat(..), [l, r]) => say!("thompson.root_concat", left = l, right = r),
        (_, [inner]) => {
            say!(
                "thompson.root_repeat",
                sign = show::token(Token::of(regex), conventions),
                inner = inner
            )
        }
        _ => return say!("thompson.root_leaf"),
    };
    say!("thompson.root", root = root)
}

fn describe(expression: &Expression, piece: &Piece, conventions: &Conventions) -> Text {
    let thompson = &expression.thompson;
    let regex = show::regex(&piece.regex, expression.syntax, conventions);
    let (entry, exit) = (piece.entry, piece.exit);
    let arc = |from: State, to: State| math!("{} → {}", from, to);
    let operand = |at: usize| (piece.operands[at] + 1, &thompson.pieces[piece.operands[at]]);
    match piece.regex {
        Regex::Empty => say!("thompson.leaf_empty", entry = entry, exit = exit),
        Regex::Epsilon | Regex::Letter(_) => {
            say!("thompson.leaf", regex = regex, entry = entry, exit = exit)
        }
        Regex::Union(..) => {
            let ((i, top), (j, bottom)) = (operand(0), operand(1));
            let fork = Text::series([arc(entry, top.entry), arc(entry, bottom.entry)]);
            let join = Text::series([arc(top.exit, exit), arc(bottom.exit, exit)]);
            say!("thompson.union", regex = regex, i = i, j = j, fork = fork, join = join)
        }
        Regex::Concat(..) => {
            let ((i, left), (j, right)) = (operand(0), operand(1));
            match thompson.joint {
                Joint::Merge => {
                    say!("thompson.merge", regex = regex, i = i, j = j, state = left.exit)
                }
                Joint::Arc => {
                    say!(
                        "thompson.link",
                        regex = regex,
                        i = i,
                        j = j,
                        arc = arc(left.exit, right.entry)
                    )
                }
            }
        }
        Regex::Repeat(repetition, _) => {
            let (i, inner) = operand(0);
            let key = match repetition {
                Repetition::Star => "thompson.star",
                Repetition::Plus => "thompson.plus",
                Repetition::Optional => "thompson.optional",
            };
            let through = Text::series([arc(entry, inner.entry), arc(inner.exit, exit)]);
            let (back, skip) = (arc(inner.exit, inner.entry), arc(entry, exit));
            say!(key, regex = regex, i = i, through = through, back = back, skip = skip)
        }
    }
}
