//! The settings that name symbols: `terminals:`, `start:`, `order:`, `strings:`, `word:`,
//! `path:` and `row:`.

use super::Name;
use super::lines::RuleText;
use super::tokens::{Token, check_terminal, quoted, symbol_tokens, tokens};
use super::vocabulary::{Declared, Vocabulary};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::{Fragment, Source, line_starts, signs};
use crate::theory::Limit;
use crate::theory::grammar::{Body, END, Grammar, Nonterminal, Symbol, Terminal, distinct};

pub(super) const TERMINALS: Limit = Limit { max: 100, what: "terminals" };
const SYMBOLS_IN_STRINGS: Limit = Limit { max: 300, what: "symbols in a setting" };
const STRING: Limit = Limit { max: 60, what: "symbols in a word or a path" };

/// Reads `a b c`, `a, b, c` or `{a,b,c}`.
pub(super) fn read_terminals(list: Fragment, vocabulary: &Vocabulary) -> Result<Vec<Declared>> {
    let mut terminals = Vec::new();
    let braced = list.strip_prefix('{').and_then(|inside| inside.strip_suffix('}'));
    let mut rest = braced.filter(|inside| inside.trim() == *inside).map_or(list, |i| list.part(i));
    while let Some(word) = rest.words().next() {
        let length = if let Some((inside, length)) = quoted(rest)? {
            terminals.push(Declared { name: inside.to_string(), is_quoted: true });
            length
        } else {
            // A comma ends the terminal, unless it is the first character: `,` can be a terminal
            // itself.
            let comma = word.match_indices(',').find(|&(at, _)| at > 0);
            let word = word.slice(..comma.map_or(word.len(), |(at, _)| at));
            terminals.push(unquoted_terminal(word, vocabulary)?);
            word.len()
        };
        let after = &rest[length..];
        rest = rest.part(after.strip_prefix(',').unwrap_or(after)).trimmed();
        TERMINALS.check(terminals.len())?;
    }
    terminals.retain(|t| !t.name.is_empty() && (t.is_quoted || t.name != "ε"));
    Ok(terminals)
}

fn unquoted_terminal(word: Fragment, vocabulary: &Vocabulary) -> Result<Declared> {
    check_terminal(word)?;
    let name = signs::normal(&word);
    if vocabulary.bare_heads.contains(&name) {
        return Err(word
            .error(format!("`{name}` is listed as a terminal, but it has a rule"))
            .hint("take it out of `terminals:`"));
    }
    if name == "|" {
        return Err(word
            .error("`|` separates alternatives")
            .hint("as a terminal, write it `\"|\"`, here and in the rules"));
    }
    Ok(Declared { name, is_quoted: false })
}

pub(super) fn read_start(source: &Source, rules: &[RuleText]) -> Result<String> {
    let mut heads: Vec<&str> = rules.iter().map(|rule| rule.head.name.as_str()).collect();
    let Some(value) = source.setting("start") else { return Ok(heads[0].to_owned()) };
    heads.dedup();
    let named = line_starts::head(value).filter(|head| head.place.len() == value.len());
    named
        .map(|head| head.name)
        .filter(|name| heads.contains(&name.as_str()))
        .ok_or_else(|| Diagnostic::unknown("start symbol", &value, &heads).at(value.origin()))
}

/// All the nonterminals: as `order:` lists them, and then as they are defined.
pub fn read_order(source: &Source, grammar: &Grammar) -> Result<Vec<Nonterminal>> {
    let Some(value) = source.setting("order") else { return Ok(grammar.nonterminals().collect()) };
    let mut order = Vec::new();
    let is_bracketed = value.contains('>');
    for piece in value.pieces(|c| ",;{}".contains(c) || c == '<' && !is_bracketed) {
        let unknown = |place: Fragment| {
            let known = grammar.nonterminals().map(|head| grammar.name(head));
            Diagnostic::unknown("nonterminal", &place, known).at(place.origin())
        };
        let vocabulary = Vocabulary::of(grammar);
        for token in tokens(piece, &vocabulary)? {
            let place = token.place().unwrap_or(piece);
            for symbol in
                symbols(&token, grammar, &vocabulary, source).map_err(|_| unknown(place))?
            {
                let head = symbol.nonterminal().ok_or_else(|| unknown(place))?;
                if order.contains(&head) {
                    let message = format!("`{}` stands twice in the order", grammar.name(head));
                    return Err(place.error(message).hint("list each nonterminal once"));
                }
                order.push(head);
            }
        }
    }
    let missing: Vec<Nonterminal> = grammar.nonterminals().filter(|n| !order.contains(n)).collect();
    if !missing.is_empty() {
        let names: Vec<&str> = missing.iter().map(|&head| grammar.name(head)).collect();
        source.note(format!("`order:` leaves out {}, taken last", names.join(", ")));
    }
    Ok([order, missing].concat())
}

/// The strings of `strings:`, which commas separate.
pub fn read_strings(source: &Source, grammar: &Grammar) -> Result<Vec<Body>> {
    let Some(value) = source.setting("strings") else { return Ok(Vec::new()) };
    let vocabulary = Vocabulary::of(grammar);
    let mut pieces: Vec<Vec<Token>> = vec![Vec::new()];
    for token in tokens(value, &vocabulary)? {
        let Some(chunk) = token.chunk() else {
            pieces.last_mut().into_iter().for_each(|piece| piece.push(token.clone()));
            continue;
        };
        for (index, part) in chunk.pieces(|c| c == ',').enumerate() {
            pieces.extend((index > 0).then(Vec::new));
            if let Some(piece) = pieces.last_mut().filter(|_| !part.is_empty()) {
                piece.push(Token::Chunk(part));
            }
        }
    }
    if pieces.len() > 1 && grammar.symbol(",").is_some() && pieces.iter().any(Vec::is_empty) {
        source.note("in `strings:` a comma separates strings; as a terminal, write `\",\"`");
    }
    let (mut strings, mut count) = (Vec::new(), 0);
    for piece in pieces.iter().filter(|piece| !piece.is_empty()) {
        let mut string = Body::new();
        for token in symbol_tokens(piece, &vocabulary)?.unwrap_or_else(|| piece.clone()) {
            if token.place().is_none() {
                return Err(value
                    .error("a string has no alternatives")
                    .hint("separate strings with commas"));
            }
            string.extend(symbols(&token, grammar, &vocabulary, source)?);
            SYMBOLS_IN_STRINGS.check(count + string.len())?;
        }
        count += string.len();
        strings.push(string);
    }
    Ok(distinct(strings))
}

/// The symbols of `grammar` that a token names.
fn symbols(
    token: &Token,
    grammar: &Grammar,
    vocabulary: &Vocabulary,
    source: &Source,
) -> Result<Body> {
    let (names, place) = match token {
        Token::Bar => return Ok(Body::new()),
        Token::Quoted(name) => (vec![Name::Terminal(name.to_string())], name),
        Token::Bracketed(name, place) => (vec![Name::Nonterminal(name.clone())], place),
        Token::Chunk(chunk) => (vocabulary.cut(*chunk, source)?, chunk),
    };
    let find = |name: &Name| -> Result<Symbol> {
        grammar.symbol(name.as_str()).ok_or_else(|| {
            place
                .error(format!("`{}` is not a symbol of the grammar", name.as_str()))
                .hint("use the symbols that stand in the rules")
        })
    };
    names.iter().map(find).collect()
}

/// The word of `word:`, spaced or not.
pub fn read_word(source: &Source, grammar: &Grammar) -> Result<Option<Vec<Terminal>>> {
    let Some(mut value) = source.setting("word") else { return Ok(None) };
    // People write the input as the parser sees it, with its end marker.
    if let Some(word) = value.as_str().strip_suffix(END).filter(|_| grammar.symbol(END).is_none()) {
        value = value.part(word).trimmed();
    }
    let terminal = |symbol: Symbol| match symbol {
        Symbol::Terminal(terminal) => Ok(terminal),
        Symbol::Nonterminal(head) => Err(value
            .error(format!("`{}` is a nonterminal", grammar.name(head)))
            .hint("a word is made of terminals only")),
    };
    let string = read_string(value, grammar, source)?;
    string.into_iter().map(terminal).collect::<Result<Vec<Terminal>>>().map(Some)
}

/// The symbols of `path:`, which lead to a state of an LR automaton.
pub fn read_path(source: &Source, grammar: &Grammar) -> Result<Option<Vec<Symbol>>> {
    source.setting("path").map(|value| read_string(value, grammar, source)).transpose()
}

/// Reads a sentential form.
pub fn read_symbols(value: Fragment, grammar: &Grammar) -> Result<Body> {
    read_string(value, grammar, &Source::parse("", &[])?)
}

/// Reads a setting that holds a single string. A comma or a bar in it is therefore a terminal.
fn read_string(value: Fragment, grammar: &Grammar, source: &Source) -> Result<Body> {
    let vocabulary = Vocabulary::of(grammar);
    let all = tokens(value, &vocabulary)?;
    let mut string = Body::new();
    for token in symbol_tokens(&all, &vocabulary)?.unwrap_or_else(|| all.clone()) {
        let Some(place) = token.place() else {
            string.push(grammar.symbol("|").ok_or_else(|| {
                value.error("`|` is not a symbol of the grammar").hint("give a single string")
            })?);
            continue;
        };
        // Quotes may stand around a whole word as well as around one terminal.
        let is_whole = matches!(token, Token::Quoted(_)) && grammar.symbol(&place).is_none();
        let token = if is_whole { Token::Chunk(place) } else { token };
        let found = symbols(&token, grammar, &vocabulary, source).map_err(|_| {
            let names: Vec<&str> = grammar.terminals().map(|t| grammar.name(t)).collect();
            place.error(format!("`{place}` is not made of the grammar's symbols")).hint(format!(
                "its terminals are `{}`; `terminals:` can list more",
                names.join(" ")
            ))
        })?;
        string.extend(found);
    }
    STRING.check(string.len())?;
    Ok(string)
}

/// The nonterminal of `row:`.
pub fn read_row(source: &Source, grammar: &Grammar) -> Result<Option<Nonterminal>> {
    let Some(value) = source.setting("row") else { return Ok(None) };
    let named = line_starts::head(value).filter(|head| head.place.len() == value.len());
    let row = named.and_then(|head| grammar.symbol(&head.name)?.nonterminal());
    let known = grammar.nonterminals().map(|head| grammar.name(head));
    row.map(Some)
        .ok_or_else(|| Diagnostic::unknown("nonterminal", &value, known).at(value.origin()))
}
