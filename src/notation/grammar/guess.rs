//! Finding the terminals of a grammar that does not list them, as a human reader would.
//!
//! Nonterminals and signs are cut out of each chunk first. What is left is runs of small letters
//! and digits. Whether a run is one terminal (`id`) or several (`bd`) is decided from the habits of
//! the whole text.

use super::Name;
use super::tokens::Token;
use super::vocabulary::Vocabulary;
use crate::notation::signs::{capital_length, is_name_char, leading_sign, normal};
use std::collections::BTreeSet;

/// Words that are terminals in the grammars of textbooks.
const KEYWORDS: &str = "add and array assign atom begin bool boolean break call case char class \
    cond const def digit div do done double elif else end endif eof eq exit expr false fi float for \
    fun func function goto id ide ident identifier if in instr int integer let letter list minus mod \
    mul name neg new nil not null num number od of op or other plus print proc program read real \
    record relop repeat return self skip stat stmt str string struct sub switch then times to true \
    type until val var void when where while write allora altrimenti cifra lettera numero";

const OPERATORS: &[&str] =
    &[":=", "==", "!=", "<=", ">=", "=>", "&&", "++", "--", "**", "..", "::", "+=", "-=", "//"];

/// The alphabets that exercises usually have. A run whose letters all come from one of these, such
/// as `bd` or `01`, is taken as several terminals.
const ALPHABETS: &[&str] = &["abcdefgh", "abcuvwxyz", "012"];

pub fn is_keyword(word: &str) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword.eq_ignore_ascii_case(word))
}

fn is_in_one_alphabet(run: &str) -> bool {
    let mut letters = run.chars();
    let first = letters.next();
    letters.all(|c| Some(c) == first)
        || ALPHABETS.iter().any(|alphabet| run.chars().all(|c| alphabet.contains(c)))
}

enum Piece {
    Name(Name),
    /// A run of small letters and digits, and whether it is next to a nonterminal with no space
    /// between.
    Run(String, bool),
}

/// What the whole text shows about how its author writes symbols.
pub struct Guess<'a> {
    vocabulary: &'a Vocabulary,
    /// Some right side has a space between two symbols.
    is_spaced: bool,
    /// The text has spaces, and nowhere joins a head to other symbols as `aS` or `AB` do.
    is_always_spaced: bool,
    /// Some letter touches a nonterminal, as in `aS`.
    has_touching_letters: bool,
    /// The characters that are surely terminals by themselves.
    letters: BTreeSet<char>,
    /// Whether the text could reasonably be split into other symbols.
    pub is_doubtful: bool,
}

impl<'a> Guess<'a> {
    pub fn new(vocabulary: &'a Vocabulary, alternatives: &[&[Token]]) -> Self {
        let is_spaced = alternatives.iter().any(|tokens| tokens.len() > 1);
        let letters = BTreeSet::new();
        let mut guess = Self {
            vocabulary,
            is_spaced,
            is_always_spaced: false,
            has_touching_letters: false,
            letters,
            is_doubtful: false,
        };
        let chunks = alternatives.iter().copied().flatten().filter_map(Token::chunk);
        guess.is_always_spaced =
            is_spaced && !chunks.clone().any(|c| guess.joins_symbols(&normal(&c)));
        let chunks: Vec<Vec<Piece>> = chunks.map(|chunk| guess.pieces(&normal(&chunk))).collect();
        let is_plainly_spaced = is_spaced && chunks.iter().all(|pieces| pieces.len() == 1);
        for piece in chunks.iter().flatten() {
            let (Piece::Run(text, _) | Piece::Name(Name::Terminal(text))) = piece else { continue };
            let is_single = text.chars().count() == 1;
            if let Piece::Run(_, touches) = *piece
                && !is_keyword(text)
                && (touches || is_single || is_in_one_alphabet(text))
            {
                guess.has_touching_letters |= touches;
                guess.letters.extend(text.chars());
            }
            let is_usual = is_keyword(text) || OPERATORS.contains(&text.as_str());
            guess.is_doubtful |= !(is_single || is_plainly_spaced && is_usual);
        }
        guess
    }

    /// The symbols of a chunk.
    pub fn cut(&self, chunk: &str) -> Vec<Name> {
        let mut names = Vec::new();
        for piece in self.pieces(&normal(chunk)) {
            match piece {
                Piece::Name(name) => names.push(name),
                Piece::Run(run, touches) if self.is_word(&run, touches) => {
                    names.push(Name::Terminal(run));
                }
                Piece::Run(run, _) => names.extend(letters(&run).map(Name::Terminal)),
            }
        }
        names.retain(|name| name.as_str() != "ε");
        names
    }

    /// Whether some word of the chunk is made of heads and letters, as `aS` or `AB` are.
    fn joins_symbols(&self, chunk: &str) -> bool {
        chunk.split(|c| !is_name_char(c)).any(|word| {
            let (heads, undefined) = self.nonterminals_in(word);
            heads > 0 && undefined == 0 && !self.vocabulary.defines(word)
        })
    }

    /// Counts the nonterminals that `word` would be cut into: those with a rule, and those with
    /// none.
    fn nonterminals_in(&self, word: &str) -> (usize, usize) {
        let (mut heads, mut undefined) = (0, 0);
        for piece in self.cut_at_nonterminals(word) {
            match piece {
                Piece::Name(name) if self.vocabulary.defines(name.as_str()) => heads += 1,
                Piece::Name(_) => undefined += 1,
                Piece::Run(..) => {}
            }
        }
        (heads, undefined)
    }

    /// Whether a run is one terminal, and not one for each of its letters.
    fn is_word(&self, run: &str, touches: bool) -> bool {
        let known = run.chars().filter(|c| self.letters.contains(c)).count();
        let length = run.chars().count();
        if is_keyword(run) {
            !(self.has_touching_letters && (known == length || is_in_one_alphabet(run)))
        } else if touches || known == length || run.contains(['λ', 'ε']) {
            false
        } else {
            let is_pronounceable = length > 2 && run.contains(['a', 'e', 'i', 'o', 'u']);
            !self.has_touching_letters || (is_pronounceable && 2 * known <= length)
        }
    }

    fn pieces(&self, chunk: &str) -> Vec<Piece> {
        let mut pieces = Vec::new();
        let mut rest = chunk;
        while let Some(first) = rest.chars().next() {
            let stands_alone = |head: &str| !rest[head.len()..].starts_with(is_name_char);
            let length = if let Some(head) = self.head_at(rest, stands_alone) {
                pieces.push(Piece::Name(Name::Nonterminal(head.to_owned())));
                head.len()
            } else if is_name_char(first) {
                let word = &rest[..rest.find(|c| !is_name_char(c)).unwrap_or(rest.len())];
                match self.capitalised_symbol(word) {
                    Some(name) => pieces.push(Piece::Name(name)),
                    None => pieces.extend(self.cut_at_nonterminals(word)),
                }
                word.len()
            } else {
                let operator = leading_sign(rest, OPERATORS);
                let sign = operator.unwrap_or(&rest[..first.len_utf8()]);
                pieces.push(Piece::Name(Name::Terminal(sign.to_owned())));
                sign.len()
            };
            rest = &rest[length..];
        }
        pieces
    }

    /// The longest head that `text` begins with and that satisfies `fits`.
    fn head_at(&self, text: &str, fits: impl Fn(&str) -> bool) -> Option<&'a str> {
        let heads = self.vocabulary.bare_heads.iter().map(String::as_str);
        heads.filter(|head| text.starts_with(head) && fits(head)).max_by_key(|head| head.len())
    }

    /// Reads a word with capitals as a single symbol, such as the terminal `NUM` or a nonterminal
    /// `Term` that has no rule. Returns None if the word should be cut into several symbols.
    fn capitalised_symbol(&self, word: &str) -> Option<Name> {
        if !word.contains(char::is_uppercase) {
            return None;
        }
        if !self.vocabulary.has_capital_heads() {
            return Some(Name::Terminal(word.to_owned()));
        }
        let (heads, undefined) = self.nonterminals_in(word);
        let tail = &word[capital_length(word)..];
        let is_all_capitals = word.len() > 1 && !word.contains(char::is_lowercase);
        let is_title = tail.len() > 1 && tail.starts_with(char::is_lowercase) && tail != word;
        let has_word_heads =
            self.vocabulary.bare_heads.iter().any(|head| head.contains(char::is_lowercase));
        if undefined == 0 {
            // `Else` is not E l s e.
            (is_title && word.len() > 3 && is_keyword(word))
                .then(|| Name::Terminal(word.to_owned()))
        } else if is_keyword(word) && (is_all_capitals || !has_word_heads)
            || is_all_capitals && self.is_spaced && undefined > 1 && word.len() > 2
        {
            Some(Name::Terminal(word.to_owned()))
        } else {
            let is_name = is_title && (has_word_heads || self.is_spaced && tail.len() > 2)
                || self.is_always_spaced && tail != word && (is_title || heads == 0);
            is_name.then(|| Name::Nonterminal(word.to_owned()))
        }
    }

    /// Cuts the nonterminals out of a word such as `aSbS'`.
    fn cut_at_nonterminals(&self, word: &str) -> Vec<Piece> {
        let mut pieces = Vec::new();
        let (mut run_start, mut at) = (0, 0);
        let run =
            |text: &str, touches| (!text.is_empty()).then(|| Piece::Run(text.into(), touches));
        while let Some(next) = word[at..].chars().next() {
            let rest = &word[at..];
            // A head in small letters must not be cut out of a keyword, or out of a word in a text
            // that has spaces.
            let may_touch = next.is_uppercase() || !(self.is_spaced || is_keyword(word));
            let fits = |head: &str| may_touch && !rest[head.len()..].starts_with('\'');
            let length = self.head_at(rest, fits).map_or(capital_length(rest), str::len);
            if length == 0 {
                at += next.len_utf8();
                continue;
            }
            pieces.extend(run(&word[run_start..at], true));
            pieces.push(Piece::Name(Name::Nonterminal(rest[..length].to_owned())));
            at += length;
            run_start = at;
        }
        pieces.extend(run(&word[run_start..], run_start > 0));
        pieces
    }
}

/// The characters of a run, each with the primes that follow it.
fn letters(run: &str) -> impl Iterator<Item = String> {
    let starts = run.char_indices().filter(|&(at, c)| at == 0 || c != '\'');
    starts.map(|(at, c)| {
        let rest = run[at + c.len_utf8()..].trim_start_matches('\'');
        run[at..run.len() - rest.len()].to_owned()
    })
}
