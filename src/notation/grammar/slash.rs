//! Grammars in which `/` separates the alternatives: `S -> aS / b`.

use super::lines::RuleText;
use super::tokens::Token;
use super::vocabulary::Vocabulary;
use crate::notation::Source;
use crate::notation::signs::{is_empty_word, normal};

/// Turns every slash into a bar, if the grammar has no bars and the slashes clearly separate
/// alternatives. They do if one of them sets an ε apart, or if no nonterminal has two rules.
pub fn to_bars(
    rules: &[RuleText],
    right_sides: &mut Vec<Vec<Token>>,
    vocabulary: &Vocabulary,
    source: &Source,
) {
    let has_bar = |sides: &[Vec<Token>]| sides.iter().flatten().any(is_bar);
    if has_bar(right_sides) || vocabulary.declared().any(|t| t.name.contains('/')) {
        return;
    }
    let divided: Vec<Vec<Token>> = right_sides.iter().map(|side| split_at_slashes(side)).collect();
    let mut has_epsilon = false;
    for (rule, side) in rules.iter().zip(&divided).filter(|(_, side)| side.iter().any(is_bar)) {
        for alternative in side.split(is_bar) {
            match alternative {
                // In `E -> E / T` or `op -> /` the slash is an operator.
                [] => return,
                [Token::Bracketed(name, _)] if *name == rule.head.name => return,
                [Token::Chunk(lone)] if normal(lone) == rule.head.name => return,
                [Token::Chunk(lone)] => has_epsilon |= is_empty_word(&normal(lone)),
                _ => {}
            }
        }
    }
    let is_repeated = |at: usize| rules[..at].iter().any(|r| r.head.name == rules[at].head.name);
    if has_bar(&divided) && (has_epsilon || !(0..rules.len()).any(is_repeated)) {
        source.note("`/` is read as `|`; as a terminal, write `\"/\"`");
        *right_sides = divided;
    }
}

fn is_bar(token: &Token) -> bool {
    matches!(token, Token::Bar)
}

fn split_at_slashes<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut divided = Vec::new();
    for token in tokens {
        let Some(chunk) = token.chunk() else {
            divided.push(token.clone());
            continue;
        };
        for (index, piece) in chunk.pieces(|c| c == '/').enumerate() {
            divided.extend((index > 0).then_some(Token::Bar));
            divided.extend((!piece.is_empty()).then_some(Token::Chunk(piece)));
        }
    }
    divided
}
