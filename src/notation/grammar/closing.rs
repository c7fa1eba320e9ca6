//! Signs that are terminals in one grammar and punctuation in another: the `;` that may close a
//! rule, and `||`.

use super::guess::is_keyword;
use super::tokens::Token;
use super::vocabulary::Vocabulary;
use crate::notation::Source;
use crate::notation::signs::is_name_char;

const CLOSERS: [char; 3] = [';', ',', '.'];

/// Drops a `;`, `,` or `.` from the end of the right sides, where it is punctuation and not a
/// terminal.
pub fn drop_closers(rules: &mut [Vec<Token>], vocabulary: &Vocabulary, source: &Source) {
    for mark in CLOSERS {
        if !rules.iter().any(|rule| ends_with(rule, mark)) {
            continue;
        }
        let (closes, is_doubtful) = closes_its_rule(rules, mark, vocabulary);
        if is_doubtful {
            source.note(if closes {
                format!("a final `{mark}` is read as closing its rule; as a terminal, write `\"{mark}\"`")
            } else {
                format!("a final `{mark}` is read as a terminal, not as closing its rule")
            });
        }
        if closes {
            for rule in rules.iter_mut().filter(|rule| ends_with(rule, mark)) {
                let chunk = rule.pop().and_then(|token| token.chunk());
                let rest = chunk.map(|chunk| chunk.slice(..chunk.len() - 1));
                rule.extend(rest.filter(|rest| !rest.is_empty()).map(Token::Chunk));
            }
        }
    }
}

fn ends_with(tokens: &[Token], mark: char) -> bool {
    tokens.last().and_then(Token::chunk).is_some_and(|chunk| chunk.ends_with(mark))
}

/// Whether a final `mark` closes its rule, and whether that is in doubt.
fn closes_its_rule(rules: &[Vec<Token>], mark: char, vocabulary: &Vocabulary) -> (bool, bool) {
    let tokens = || rules.iter().flatten();
    let chunks = || tokens().filter_map(Token::chunk);
    let ended = rules.iter().filter(|rule| ends_with(rule, mark)).count();
    let ends_all = ended == rules.len();
    let is_inside = chunks().map(|chunk| chunk.matches(mark).count()).sum::<usize>() > ended;
    if tokens().any(|token| matches!(token, Token::Quoted(name) if name.chars().eq([mark]))) {
        return (true, false);
    }
    if vocabulary.terminals.is_some() {
        let is_declared = vocabulary.declared().any(|terminal| terminal.name.ends_with(mark));
        let closes_too = is_declared && mark == ';' && ends_all && ended > 1 && is_inside;
        return (!is_declared || closes_too, closes_too);
    }
    if ends_all && ended > 1 {
        return (true, is_inside);
    }
    let ends_alternative = rules.iter().any(|rule| {
        rule.windows(2).any(|pair| ends_with(&pair[..1], mark) && matches!(pair[1], Token::Bar))
    });
    // In a grammar whose other symbols are all letters, a lone sign is probably punctuation.
    let has_only_letters = chunks().all(|chunk| {
        let word = chunk.trim_end_matches(CLOSERS);
        word.chars().all(is_name_char) && !is_keyword(word)
    });
    (!ends_alternative && (ends_all && mark == ';' || has_only_letters && !is_inside), true)
}

/// Whether `||` is a terminal, and not an empty alternative between two bars. It is if the grammar
/// also has `&&`. Used only when there is no `terminals:` line.
pub fn doubled_bar_is_terminal(pieces: &[&str], source: &Source) -> bool {
    let has = |sign: &str| pieces.iter().any(|piece| piece.replace("\"||\"", "").contains(sign));
    if has("||") && !has("'||'") {
        source.note(if has("&&") {
            "`||` is read as a terminal"
        } else {
            "`||` is read as an empty alternative; as a terminal, write `\"||\"`"
        });
    }
    has("||") && has("&&")
}
