//! Reading a grammar: its rules, `terminals:` and `start:`.

use super::end_marker::{self, names};
use super::guess::Guess;
use super::lines::{self, PRODUCTIONS, RuleText};
use super::settings::{self, TERMINALS};
use super::tokens::{Token, symbol_tokens, tokens};
use super::vocabulary::{Declared, Vocabulary};
use super::{Definition, Name, Purpose, closing, slash, write};
use crate::diagnostic::Result;
use crate::notation::{IF_EMPTY_WORD, Source, may_mean_empty_word, signs};
use crate::theory::grammar::{END, Grammar, NamedRule, Nonterminal};
use crate::theory::{Limit, natural_order};
use std::collections::BTreeSet;

pub const SYMBOLS: Limit = Limit { max: 1_500, what: "symbols in a grammar" };
const NONTERMINALS: Limit = Limit { max: 60, what: "nonterminals" };

pub fn read(source: &Source, purpose: Purpose) -> Result<Grammar> {
    let rules = lines::rules(source)?;
    let mut vocabulary = Vocabulary::new(rules.iter().map(|rule| &rule.head));
    if let Some(list) = source.setting("terminals") {
        vocabulary.terminals = Some(settings::read_terminals(list, &vocabulary)?);
    }
    let right_sides = right_sides(&rules, &vocabulary, source)?;
    let (mut definitions, is_doubtful) = definitions(&rules, &right_sides, &vocabulary, source)?;
    let mut start = settings::read_start(source, &rules)?;

    // A comma or brace that no rule uses was punctuation in the `terminals:` line.
    let is_used = |name: &str| names(&definitions).any(|used| used.as_str() == name);
    let is_not_a_terminal = |t: &Declared| match t.name.as_str() {
        END => purpose != Purpose::Rewriting,
        "," | "{" | "}" => !is_used(&t.name),
        _ => false,
    };
    let alphabet: Vec<&str> =
        vocabulary.declared().filter(|t| !is_not_a_terminal(t)).map(|t| t.name.as_str()).collect();

    rename_clashes(&mut definitions, &mut start, &alphabet, source);
    if purpose != Purpose::Rewriting {
        end_marker::check(&definitions, &start, source)?;
    }
    end_marker::unaugment(&mut definitions, &mut start, purpose, source);
    let grammar = build(&definitions, &start, &alphabet)?;
    let has_undefined = grammar.nonterminals().any(|head| grammar.alternatives(head).is_empty());
    if vocabulary.terminals.is_none() && (is_doubtful || has_undefined) {
        let list = write::terminals(&grammar);
        source.note(format!("read with `{list}`; if that is wrong, add such a line yourself"));
    }
    Ok(grammar)
}

pub(super) fn right_sides<'a>(
    rules: &[RuleText<'a>],
    vocabulary: &Vocabulary,
    source: &Source,
) -> Result<Vec<Vec<Token<'a>>>> {
    let pieces: Vec<&str> = rules.iter().flat_map(|r| &r.pieces).map(|p| p.as_str()).collect();
    let joins_bars =
        vocabulary.terminals.is_none() && closing::doubled_bar_is_terminal(&pieces, source);
    let (mut right_sides, mut count) = (Vec::new(), 0);
    for rule in rules {
        let mut right_side = Vec::new();
        for &piece in &rule.pieces {
            let (mut rest, joins_bars) = (piece, joins_bars && !piece.contains(['"', '\'']));
            while let Some(at) = rest.find("||").filter(|_| joins_bars) {
                right_side.extend(tokens(rest.slice(..at), vocabulary)?);
                right_side.push(Token::Quoted(rest.slice(at..at + 2)));
                rest = rest.slice(at + 2..);
            }
            right_side.extend(tokens(rest, vocabulary)?);
        }
        count += right_side.iter().filter(|token| !matches!(token, Token::Bar)).count();
        SYMBOLS.check(count)?;
        right_sides.push(right_side);
    }
    slash::to_bars(rules, &mut right_sides, vocabulary, source);
    closing::drop_closers(&mut right_sides, vocabulary, source);
    Ok(right_sides)
}

/// The productions of each head, and whether the terminals were guessed with some doubt.
fn definitions(
    rules: &[RuleText],
    right_sides: &[Vec<Token>],
    vocabulary: &Vocabulary,
    source: &Source,
) -> Result<(Vec<Definition>, bool)> {
    let mut alternatives: Vec<(&str, Vec<Token>)> = Vec::new();
    let mut definitions: Vec<Definition> = Vec::new();
    for (RuleText { head, .. }, right_side) in rules.iter().zip(right_sides) {
        if !definitions.iter().any(|definition| definition.head == head.name) {
            definitions.push(Definition { head: head.name.clone(), alternatives: Vec::new() });
        }
        for tokens in right_side.split(|token| matches!(token, Token::Bar)) {
            note_epsilon(&head.name, tokens, rules, vocabulary, source);
            alternatives
                .extend(symbol_tokens(tokens, vocabulary)?.map(|tokens| (&*head.name, tokens)));
            PRODUCTIONS.check(alternatives.len())?;
        }
    }
    let guess = vocabulary.terminals.is_none().then(|| {
        Guess::new(vocabulary, &alternatives.iter().map(|a| &a.1[..]).collect::<Vec<_>>())
    });
    let mut count = 0;
    for definition in &mut definitions {
        for (head, tokens) in alternatives.iter().filter(|(head, _)| *head == definition.head) {
            let mut body = Vec::new();
            for token in tokens {
                body.extend(names_of(token, guess.as_ref(), vocabulary, source)?);
                SYMBOLS.check(count + body.len())?;
            }
            count += body.len();
            if definition.alternatives.contains(&body) {
                source.note(format!("`{head}` has the same alternative twice; it counts once"));
            } else {
                definition.alternatives.push(body);
            }
        }
        if guess.is_some() {
            note_grouping(definition, source);
        }
    }
    Ok((definitions, guess.is_some_and(|guess| guess.is_doubtful)))
}

/// The symbols of a token. `guess` is given if there is no `terminals:` line.
pub(super) fn names_of(
    token: &Token,
    guess: Option<&Guess>,
    vocabulary: &Vocabulary,
    source: &Source,
) -> Result<Vec<Name>> {
    Ok(match (token, guess) {
        (Token::Bar, _) => Vec::new(),
        (Token::Quoted(name), _) => vec![Name::Terminal(name.to_string())],
        (Token::Bracketed(name, _), _) => vec![Name::Nonterminal(name.clone())],
        (Token::Chunk(chunk), Some(guess)) => guess.cut(chunk),
        (Token::Chunk(chunk), None) => vocabulary.cut_in_rule(*chunk, source)?,
    })
}

/// Adds a note if an ε is dropped from a longer alternative, or if an alternative is a single
/// symbol that may have been meant as ε.
fn note_epsilon(
    head: &str,
    tokens: &[Token],
    rules: &[RuleText],
    vocabulary: &Vocabulary,
    source: &Source,
) {
    let words = tokens.iter().filter_map(Token::chunk).map(|chunk| signs::normal(&chunk));
    let words: Vec<String> = words.filter(|word| !vocabulary.defines(word)).collect();
    let is_dropped = |word: &String| {
        if signs::is_epsilon(word) { tokens.len() > 1 } else { word.contains('ε') }
    };
    if words.iter().any(is_dropped) {
        source.note(format!("an ε among other symbols is dropped from an alternative of `{head}`; alternatives are separated by `|`"));
    }
    let lone = match (tokens, &words[..]) {
        ([Token::Chunk(place)], [word]) if !signs::is_empty_word(word) => Some((word, place)),
        ([Token::Bracketed(name, place)], _) if rules.iter().all(|r| r.head.name != *name) => {
            Some((name, place))
        }
        _ => None,
    };
    if let Some((_, place)) =
        lone.filter(|(word, _)| may_mean_empty_word(word) && !vocabulary.is_declared(word))
    {
        source.note(format!("`{place}` is read as a symbol; {IF_EMPTY_WORD}"));
    }
}

/// Adds a note if parentheses seem meant as EBNF: `a (b | c)` is read as the two alternatives `a (
/// b` and `c )`.
fn note_grouping(definition: &Definition, source: &Source) {
    let count = |body: &[Name], sign| body.iter().filter(|name| name.as_str() == sign).count();
    let mut balances = definition.alternatives.iter().map(|b| count(b, "(").cmp(&count(b, ")")));
    if balances.any(|balance| balance.is_gt()) && balances.any(|balance| balance.is_lt()) {
        source.note(format!(
            "the parentheses in the rule of `{}` are read as terminals: they group nothing",
            definition.head
        ));
    }
}

/// In `<id> ::= id` two symbols have one name, so the nonterminal takes a prime.
pub(super) fn rename_clashes(
    definitions: &mut [Definition],
    start: &mut String,
    alphabet: &[&str],
    source: &Source,
) {
    let used = names(definitions).filter(|name| matches!(name, Name::Terminal(_)));
    let terminals = used.map(Name::as_str).chain(alphabet.iter().copied());
    let terminals: BTreeSet<String> = terminals.map(str::to_owned).collect();
    let all = nonterminals(definitions);
    let mut taken: BTreeSet<String> = terminals.iter().chain(&all).cloned().collect();
    for old in all.into_iter().filter(|name| terminals.contains(name)) {
        let mut new = old.clone();
        while !taken.insert(new.clone()) {
            new.push('\'');
        }
        source.note(format!(
            "the nonterminal `{old}` is written `{new}`, as a terminal has its name"
        ));
        let rename = |name: &mut String| {
            if *name == old {
                name.clone_from(&new);
            }
        };
        rename(start);
        for definition in definitions.iter_mut() {
            rename(&mut definition.head);
            for name in definition.alternatives.iter_mut().flatten() {
                if let Name::Nonterminal(name) = name {
                    rename(name);
                }
            }
        }
    }
}

/// The heads and the nonterminals on right sides, sorted.
fn nonterminals(definitions: &[Definition]) -> Vec<String> {
    let mentioned = names(definitions).filter(|name| matches!(name, Name::Nonterminal(_)));
    let heads = definitions.iter().map(|definition| definition.head.as_str());
    let mut all: Vec<&str> = heads.chain(mentioned.map(Name::as_str)).collect();
    all.sort_by(|a, b| natural_order(a, b));
    all.dedup();
    all.into_iter().map(str::to_owned).collect()
}

/// Builds the grammar. Nonterminals with no production come last, sorted, so that their order does
/// not depend on how the text was written.
pub(super) fn build(definitions: &[Definition], start: &str, alphabet: &[&str]) -> Result<Grammar> {
    let defined = definitions.iter().filter(|definition| !definition.alternatives.is_empty());
    let mut rules: Vec<NamedRule> = defined
        .map(|Definition { head, alternatives }| {
            let bodies = alternatives.iter().map(|body| body.iter().map(Name::as_str).collect());
            (head.as_str(), bodies.collect())
        })
        .collect();
    let all = nonterminals(definitions);
    for name in all.iter().map(String::as_str).chain([start]) {
        if !rules.iter().any(|rule| rule.0 == name) {
            rules.push((name, Vec::new()));
        }
        NONTERMINALS.check(rules.len())?;
    }
    let mut grammar = Grammar::new(&rules, alphabet);
    TERMINALS.check(grammar.terminals().len())?;
    grammar.start = Nonterminal(rules.iter().take_while(|rule| rule.0 != start).count());
    Ok(grammar)
}
