//! Which signs of an extended grammar are operators, and which are terminals.

use crate::notation::grammar::tokens::Token;
use crate::notation::grammar::vocabulary::Vocabulary;
use crate::notation::{Fragment, Source};

/// The spellings of each operator. They are tried in order, so one that is a prefix of another must
/// come after it.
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
    pub fn sign(&self) -> Option<char> {
        if let Self::Operator(sign, _) = self { Some(*sign) } else { None }
    }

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
    /// A sign is a terminal if `terminals:` lists it without quotes and no rule quotes it. Braces
    /// mean repetition, as in Wirth's notation, only if the text quotes or lists its terminals.
    pub fn new(sides: &[Vec<Token>], vocabulary: &'v Vocabulary, source: &Source) -> Self {
        let tokens = || sides.iter().flatten();
        let quoted = || tokens().filter(|t| matches!(t, Token::Quoted(_))).filter_map(Token::place);
        let is_terminal = |sign: &char| {
            let sign = sign.to_string();
            vocabulary.defines(&sign) && quoted().all(|name| *name != *sign)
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

    /// From now on these signs are terminals.
    pub fn treat_as_terminals(&mut self, signs: &[char]) {
        self.terminals.extend(signs);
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
