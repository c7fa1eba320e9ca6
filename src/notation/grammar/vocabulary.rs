//! The heads and the declared terminals of a grammar, and how a chunk is cut into them.

use super::Name;
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::line_starts::Head;
use crate::notation::signs::{self, capital_length, normal};
use crate::notation::{Fragment, Source};
use crate::theory::grammar::Grammar;

#[derive(Debug, Default)]
pub struct Vocabulary {
    /// The heads written without angle brackets.
    pub bare_heads: Vec<String>,
    /// The heads written as `<name>`.
    bracketed_heads: Vec<String>,
    /// What `terminals:` lists, if it is there.
    pub terminals: Option<Vec<Declared>>,
}

/// A terminal that `terminals:` lists.
#[derive(Debug)]
pub struct Declared {
    pub name: String,
    /// Whether `terminals:` lists it in quotes. If not, it needs no quotes in the rules either.
    pub is_quoted: bool,
}

impl Vocabulary {
    pub fn new<'a>(heads: impl Iterator<Item = &'a Head<'a>>) -> Self {
        let mut vocabulary = Self::default();
        for head in heads {
            let names = if head.is_bracketed {
                &mut vocabulary.bracketed_heads
            } else {
                &mut vocabulary.bare_heads
            };
            if !names.contains(&head.name) {
                names.push(head.name.clone());
            }
        }
        vocabulary
    }

    /// The vocabulary of a grammar that is already read, for settings that name its symbols.
    pub fn of(grammar: &Grammar) -> Self {
        let heads: Vec<String> = grammar.nonterminals().map(|n| grammar.name(n).into()).collect();
        let declared = |terminal| Declared { name: grammar.name(terminal).into(), is_quoted: true };
        let terminals = Some(grammar.terminals().map(declared).collect());
        Self { bare_heads: heads.clone(), bracketed_heads: heads, terminals }
    }

    fn heads(&self) -> impl Iterator<Item = &String> {
        self.bare_heads.iter().chain(&self.bracketed_heads)
    }

    pub fn declared(&self) -> impl Iterator<Item = &Declared> {
        self.terminals.iter().flatten()
    }

    pub fn is_declared(&self, name: &str) -> bool {
        self.declared().any(|terminal| terminal.name == name)
    }

    pub fn has_primes(&self) -> bool {
        self.heads().any(|head| head.contains('\''))
    }

    pub fn has_capital_heads(&self) -> bool {
        self.bare_heads.iter().any(|head| head.starts_with(char::is_uppercase))
    }

    /// Whether `word` is a head, or a terminal listed without quotes. If so it loses any special
    /// meaning: a head called `eps` is not ε.
    pub fn defines(&self, word: &str) -> bool {
        self.bare_heads.iter().any(|head| head == word)
            || self.declared().any(|terminal| !terminal.is_quoted && terminal.name == word)
    }

    /// The longest terminal listed without quotes that `text` begins with.
    pub fn declared_sign(&self, text: &str) -> Option<&str> {
        // Single characters are left out: a `<` or `-` may be the start of a `<name>` or an arrow.
        let names = self.declared().filter(|t| !t.is_quoted && t.name.len() > 1).map(|t| &*t.name);
        names.filter(|name| text.starts_with(name)).max_by_key(|name| name.len())
    }

    /// Whether `<name>` is a nonterminal, and not a string between the terminals `<` and `>`.
    pub fn is_bracketed_nonterminal(&self, name: &str) -> bool {
        let is_among = |names: &[String]| names.iter().any(|known| known == name);
        match &self.terminals {
            _ if is_among(&self.bracketed_heads) => true,
            Some(_) => !self.is_declared("<"),
            None => {
                !self.bracketed_heads.is_empty() || !(is_among(&self.bare_heads) || name.len() < 3)
            }
        }
    }

    /// Like [`Self::cut`], but an unknown name that looks like the heads is read as a nonterminal
    /// with no rule.
    pub fn cut_in_rule(&self, chunk: Fragment, source: &Source) -> Result<Vec<Name>> {
        let error = match self.cut(chunk, source) {
            Ok(names) => return Ok(names),
            Err(error) => error,
        };
        let text = normal(&chunk);
        if capital_length(&text) == text.len() {
            return Ok(vec![Name::Nonterminal(text)]);
        }
        let has_letter_heads =
            self.bare_heads.iter().any(|head| capital_length(head) == head.len());
        let is_like_a_head = signs::is_name(&text)
            && text.len() > 2
            && text.starts_with(char::is_uppercase) == self.has_capital_heads()
            && self.bracketed_heads.is_empty();
        let names = match self.cut_into_names(&text, true) {
            Ok((names, _)) if has_letter_heads => names,
            _ if is_like_a_head && !has_letter_heads => vec![Name::Nonterminal(text)],
            _ => return Err(error),
        };
        source.note(format!(
            "`{chunk}` is read as `{}`, with a nonterminal that has no rule",
            spaced(&names)
        ));
        Ok(names)
    }

    /// Cuts a chunk into known symbols. If there are several ways, longer names are preferred.
    pub fn cut(&self, chunk: Fragment, source: &Source) -> Result<Vec<Name>> {
        let text = normal(&chunk);
        if let Some(whole) = self.names_at(&text).find(|name| name.as_str() == text) {
            return Ok(vec![whole]);
        }
        let (names, is_doubtful) =
            self.cut_into_names(&text, false).map_err(|stuck| self.unknown(chunk, &text, stuck))?;
        if is_doubtful {
            source.note(format!("`{chunk}` is read as `{}`; spaces settle it", spaced(&names)));
        }
        Ok(names)
    }

    /// The known names that `text` begins with, terminals first.
    fn names_at(&self, text: &str) -> impl Iterator<Item = Name> {
        let terminals = self.declared().map(|t| &t.name).filter(move |t| text.starts_with(*t));
        let heads = self.heads().filter(move |head| text.starts_with(*head));
        terminals.cloned().map(Name::Terminal).chain(heads.cloned().map(Name::Nonterminal))
    }

    /// Cuts `text` into known names, and with `any_capital` also into any capital letters. Returns
    /// one way to do so and whether there are others. The error is the furthest offset that can be
    /// reached.
    fn cut_into_names(
        &self,
        text: &str,
        any_capital: bool,
    ) -> std::result::Result<(Vec<Name>, bool), usize> {
        // For each offset that can be reached: the name that ends there, and whether there are
        // several ways to reach it.
        let mut ways: Vec<Option<(Name, bool)>> = vec![None; text.len() + 1];
        let mut furthest = 0;
        for (at, _) in text.char_indices() {
            let is_doubtful = match &ways[at] {
                Some((_, is_doubtful)) => *is_doubtful,
                None if at == 0 => false,
                None => continue,
            };
            furthest = at;
            let capital = &text[at..at + capital_length(&text[at..])];
            let undefined = (any_capital && !capital.is_empty()).then(|| capital.to_owned());
            for name in self.names_at(&text[at..]).chain(undefined.map(Name::Nonterminal)) {
                match &mut ways[at + name.as_str().len()] {
                    Some((first, doubt)) => *doubt |= first.as_str() != name.as_str(),
                    unreached => *unreached = Some((name, is_doubtful)),
                }
            }
        }
        let is_doubtful = ways[text.len()].as_ref().ok_or(furthest)?.1;
        let (mut names, mut end) = (Vec::new(), text.len());
        while let Some((name, _)) = ways[end].take() {
            end -= name.as_str().len();
            names.push(name);
        }
        names.reverse();
        Ok((names, is_doubtful))
    }

    /// The error for a chunk that cannot be cut. `text` is the chunk in plain characters, and
    /// `stuck` is the offset in it at which no known name starts.
    fn unknown(&self, chunk: Fragment, text: &str, stuck: usize) -> Diagnostic {
        let is_known = |at: &usize| self.names_at(&text[*at..]).next().is_some();
        let later = text[stuck..].char_indices().skip(1).map(|(at, _)| stuck + at);
        let end = later.into_iter().find(is_known).unwrap_or(text.len());
        let is_word = text.len() > 2 && text.chars().all(char::is_lowercase);
        let part = if *chunk == *text && !is_word { chunk.slice(stuck..end) } else { chunk };
        part.error(format!("`{part}` is neither a terminal nor the left side of a rule"))
            .hint("correct it, add it to `terminals:`, or give it a rule")
    }
}

fn spaced(names: &[Name]) -> String {
    names.iter().map(Name::as_str).collect::<Vec<_>>().join(" ")
}
