//! With no `terminals:` line, the signs of EBNF may be the terminals of a plain grammar.

use super::operators::Piece;
use crate::diagnostic::Result;
use crate::notation::grammar::tokens::Token;
use crate::notation::{Fragment, Source};

/// The text of a run without its spaces. It is empty for an operator or a bar.
fn run_text(piece: Option<&Piece>) -> String {
    let name = |token: &Token| match token {
        Token::Bracketed(name, _) => name.clone(),
        _ => token.place().map(|place| place.to_string()).unwrap_or_default(),
    };
    piece.and_then(Piece::run).unwrap_or_default().iter().map(name).collect()
}

/// Whether a space stands between a run and the sign after it.
fn is_detached(left: &Piece, sign: Fragment) -> bool {
    let last = left.run().and_then(<[Token]>::last).and_then(Token::chunk);
    last.is_some_and(|last| last.as_bytes().as_ptr_range().end != sign.as_ptr())
}

/// Returns the signs to read as terminals, if the grammar is better read as a plain one. It is if
/// it quotes nothing, each sign could be a terminal, and some sign would be unlikely in EBNF, as in
/// `E + T`, `S S +` or `( E )`.
pub fn signs_as_terminals(heads: &[&str], sides: &[Vec<Piece>]) -> Option<Vec<char>> {
    let (mut signs, mut is_unlikely_ebnf) = (Vec::new(), false);
    for (head, side) in heads.iter().zip(sides) {
        let (twice, mut depth) = (head.repeat(2), 0);
        for (at, piece) in side.iter().enumerate() {
            let (sign, place) = match piece {
                Piece::Operator(sign, place) => (*sign, *place),
                Piece::Bar if depth > 0 => return None,
                Piece::Run(run) if run.iter().any(|t| matches!(t, Token::Quoted(_))) => {
                    return None;
                }
                _ => continue,
            };
            let (before, after) = (side[..at].last(), side.get(at + 1));
            let (left, right) = (run_text(before), run_text(after));
            let sign_at = |at: usize| side.get(at).and_then(Piece::sign);
            match sign {
                '(' | '[' => {
                    depth += 1;
                    let is_lone = heads.contains(&&*right) || right.chars().count() == 1;
                    is_unlikely_ebnf |= (sign, sign_at(at + 2)) == ('(', Some(')'))
                        && is_lone
                        && !matches!(sign_at(at + 3), Some('*' | '+'));
                }
                ')' | ']' => depth -= 1,
                '+' | '*' if !place.starts_with(['^', '⁺']) => {
                    let is_first = matches!(before, None | Some(Piece::Bar));
                    let is_polish = left.ends_with(&twice) || is_first && right.starts_with(*head);
                    let is_between = heads.iter().any(|own| left.ends_with(own))
                        && heads.iter().any(|own| right.starts_with(own));
                    let is_spaced = before.is_some_and(|run| is_detached(run, place))
                        && (!right.is_empty() || sign_at(at + 1) == Some('('));
                    if !(is_polish || is_between || is_spaced) {
                        return None;
                    }
                    is_unlikely_ebnf |=
                        is_polish || is_between && (left == *head || right == *head);
                }
                _ => return None,
            }
            signs.extend((!signs.contains(&sign)).then_some(sign));
        }
    }
    is_unlikely_ebnf.then_some(signs)
}

/// Refuses `a^2` and `a²`, whose signs would otherwise pass for terminals.
pub fn refuse_powers(sides: &[Vec<Piece>], source: &Source) -> Result<()> {
    let tokens = sides.iter().flatten().filter_map(Piece::run).flatten();
    let chunks = Vec::from_iter(tokens.filter_map(Token::chunk));
    let is_power = |chunk: &&Fragment| {
        let is_exponent = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit() || c == '{');
        chunk.split('^').skip(1).any(is_exponent) || chunk.contains(|c| "²³⁴⁵⁶⁷⁸⁹ⁿ".contains(c))
    };
    if let Some(power) = chunks.iter().find(is_power) {
        return Err(power
            .error("a rule has no powers")
            .hint("write `a^2` out as `a a`; if `^` is a terminal, write `\"^\"`"));
    }
    if chunks.iter().any(|chunk| chunk.len() > 1 && chunk.contains('^')) {
        source.note("`^` is read as a terminal, since a rule has no powers");
    }
    Ok(())
}

/// Adds a note on the operators that may have been meant as terminals: `( E )`, `E + T`, `[ L ]`.
pub fn note_doubts(sides: &[Vec<Piece>], source: &Source) {
    let is_nonterminal = |token: Option<&Token>| {
        token
            .and_then(Token::place)
            .is_some_and(|name| name.starts_with(|c: char| c.is_uppercase() || c == '<'))
    };
    let mut doubtful: Vec<&str> = Vec::new();
    for side in sides {
        for (at, window) in side.windows(3).enumerate() {
            let is_repeated = matches!(side.get(at + 3), Some(Piece::Operator('*' | '+' | '?', _)));
            doubtful.extend(match window {
                [Piece::Operator('(', _), Piece::Run(_), Piece::Operator(')', _)]
                    if !is_repeated =>
                {
                    Some("( )")
                }
                [Piece::Run(left), Piece::Operator(_, sign), Piece::Run(right)]
                    if ["+", "*"].contains(&sign.as_str())
                        && is_nonterminal(left.last())
                        && is_nonterminal(right.first()) =>
                {
                    Some(sign.as_str())
                }
                _ => None,
            });
        }
        for pair in side.windows(2) {
            if let [left @ Piece::Run(_), Piece::Operator('+' | '*', sign)] = pair {
                doubtful.extend(is_detached(left, *sign).then_some(sign.as_str()));
            }
        }
        let has_brackets = side.iter().any(|piece| matches!(piece, Piece::Operator('[', _)));
        doubtful.extend(has_brackets.then_some("[ ]"));
    }
    doubtful.sort_unstable();
    doubtful.dedup();
    if !doubtful.is_empty() {
        source.note(format!(
            "`{}`: read as EBNF operators; if they are terminals, quote them or list them after `terminals:`",
            doubtful.join(" ")
        ));
    }
}
