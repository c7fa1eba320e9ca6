//! Reads a right-linear grammar, for a kind that takes either that or an automaton.

use crate::diagnostic::Result;
use crate::notation::grammar::{self, Purpose};
use crate::notation::line_starts::has_arrows;
use crate::notation::{Fragment, Source};
use crate::theory::Limit;
use crate::theory::grammar::{Grammar, Production};
use crate::theory::regular::{FromGrammar, to_automaton};

const SYMBOLS: Limit = Limit { max: 500, what: "symbols in a right-linear grammar" };

/// Returns the grammar and its automaton, or None if the text should be read as an automaton or a
/// regex.
pub fn read(source: &Source) -> Result<Option<(Grammar, FromGrammar)>> {
    let has = |key| source.setting(key).is_some();
    let has_rules = has_arrows(source.body()) && !has("accept") && !has("states");
    if !has_rules && !has("terminals") {
        let is_titled = |line: &&Fragment| {
            line.around(":").is_some_and(|(key, _)| key.chars().all(char::is_alphabetic))
        };
        return source.body().first().filter(is_titled).map_or(Ok(None), |line| {
            Err(line
                .error("this could begin a grammar or an automaton")
                .hint("write rules with `->`; before an automaton or a regex, put no title"))
        });
    }
    let grammar = grammar::read(source, Purpose::Rewriting)?;
    SYMBOLS.check(grammar.size())?;
    if grammar.symbol("ε").is_some() {
        let error = source.missing("`ε` cannot be a letter of an automaton");
        return Err(error.hint("for the empty word, write it without quotes"));
    }
    let built = to_automaton(&grammar).map_err(|Production { head, body }| {
        let (head, body) = (grammar.name(head), grammar::write_string(&grammar, &body));
        let message = format!("`{head} -> {body}` is not right-linear");
        let bare = |text: &str| text.replace([' ', '<', '>'], "");
        let rules = source.body().iter().filter(|line| bare(line).starts_with(head));
        let line = rules.min_by_key(|line| !bare(line).contains(&bare(&body)));
        line.map_or(source.missing(&message), |line| line.error(&message))
            .hint("a right side may have one nonterminal, at its end, as in `A -> a B | a | ε`")
    })?;
    Ok(Some((grammar, built)))
}
