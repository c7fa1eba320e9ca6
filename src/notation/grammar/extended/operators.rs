//! Which signs of an extended grammar are operators, and which are terminals.

use crate::notation::grammar::tokens::Token;
use crate::notation::grammar::vocabulary::Vocabulary;
use crate::notation::{Fragment, Source};

/// The spellings of each operator. One that begins another comes after it.
const SPELLINGS: &[(char, &[&str])] = &[
    ('*', &["^{*}", "^*", "^∗", "*", "∗", "⋆"]),
    ('+', &["^{+}", "^+", "+", "⁺"]),
    ('?', &["?"]),
    ('(', &["("]),
    (')', &[")"]),
    ('[', &["["]),
    (']', &["]"]),
    ('{', &["{"]),
    ('}', &["}"]),
];

#[derive(Debug)]
pub enum Piece<'a> {
    Bar,
    Operator(char, Fragment<'a>),
    /// The tokens between two signs.
    Run(Vec<Token<'a>>),
}

impl<'a> Piece<'a> {
    pub fn run(&self) -> Option<&[Token<'a>]> {
        if let Self::Run(tokens) = self { Some(tokens) } else { None }
    }
}

pub struct Operators<'v> {
    vocabulary: &'v Vocabulary,
    /// The signs that are terminals even with no quotes.
    terminals: Vec<char>,
}

impl<'v> Operators<'v> {
    /// A sign is a terminal if `terminals:` lists it bare and no rule takes care to quote it.
    /// Braces repeat only where terminals are quoted or listed, as in Wirth's notation.
    pub fn new(sides: &[Vec<Token>], vocabulary: &'v Vocabulary, source: &Source) -> Self {
        let tokens = || sides.iter().flatten();
        let quoted = || tokens().filter(|t| matches!(t, Token::Quoted(_))).filter_map(Token::place);
        let is_terminal = |sign: &char| {
            let sign = sign.to_string();
            vocabulary.claims(&sign) && quoted().all(|name| *name != *sign)
        };
        let mut terminals: Vec<char> = SPELLINGS.iter().map(|s| s.0).filter(is_terminal).collect();
        let has_braces = tokens()
            .filter_map(Token::chunk)
            .any(|chunk| chunk.replace("^{*}", "").replace("^{+}", "").contains(['{', '}']));
        if has_braces && vocabulary.terminals.is_none() {
            if quoted().next().is_some() {
                source.note("`{ x }` is read as `( x )*`; as terminals, write `\"{\"` and `\"}\"`");
            } else {
                source.note("braces are read as terminals; for a repetition, write `( x )*`");
                terminals.extend(['{', '}']);
            }
        }
        Self { vocabulary, terminals }
    }

    pub fn cut<'a>(&self, side: &[Token<'a>]) -> Vec<Piece<'a>> {
        fn add<'a>(token: Token<'a>, pieces: &mut Vec<Piece<'a>>) {
            match (token, pieces.last_mut()) {
                (Token::Bar, _) => pieces.push(Piece::Bar),
                (Token::Chunk(chunk), _) if chunk.is_empty() => {}
                (token, Some(Piece::Run(run))) => run.push(token),
                (token, _) => pieces.push(Piece::Run(vec![token])),
            }
        }
        let mut pieces = Vec::new();
        for token in side {
            let Some(mut rest) = token.chunk() else {
                add(token.clone(), &mut pieces);
                continue;
            };
            while let Some((sign, place)) = self.first(&rest) {
                add(Token::Chunk(rest.slice(..place.start)), &mut pieces);
                pieces.push(Piece::Operator(sign, rest.slice(place.clone())));
                rest = rest.slice(place.end..);
            }
            add(Token::Chunk(rest), &mut pieces);
        }
        pieces
    }

    /// The first operator in a chunk, and where it stands.
    fn first(&self, chunk: &str) -> Option<(char, std::ops::Range<usize>)> {
        let mut at = 0;
        while let Some(next) = chunk[at..].chars().next() {
            let rest = &chunk[at..];
            let declared = self.vocabulary.declared_sign(rest);
            for (sign, spellings) in SPELLINGS.iter().filter(|_| declared.is_none()) {
                let found = spellings.iter().find(|spelling| rest.starts_with(**spelling));
                let is_raised = |spelling: &str| spelling.starts_with(['^', '⁺']);
                if let Some(found) =
                    found.filter(|s| is_raised(s) || !self.terminals.contains(sign))
                {
                    return Some((*sign, at..at + found.len()));
                }
            }
            at += declared.map_or(next.len_utf8(), str::len);
        }
        None
    }
}

/// Tells of operators that look like the terminals of a plain grammar: `( E )`, `E + T`, `[ L ]`.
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
