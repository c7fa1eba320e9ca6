//! The settings of a grammar of operators: `precedence:`, `associativity:`, `meaning:`, and a
//! `word:` in which numbers and names stand for the operand.

use super::{Fragment, Source, grammar::write_string};
use crate::diagnostic::Result;
use crate::theory::Limit;
use crate::theory::grammar::{Grammar, Terminal};
use crate::theory::parsing::precedence::{Level, Lexeme, Precedence, Roles, Side};

const LENGTH: Limit = Limit { max: 100, what: "symbols in a setting" };

const SIDES: [(&[&str], Side); 2] =
    [(&["left", "sinistra", "sx"], Side::Left), (&["right", "destra", "dx"], Side::Right)];
const PUNCTUATION: &[&str] = &[">", "<", ";", ",", "=", ":", "(", ")", "{", "}", "[", "]"];
const TYPESET: [(&str, &str); 7] =
    [("−", "-"), ("–", "-"), ("∗", "*"), ("×", "*"), ("·", "*"), ("÷", "/"), ("↑", "^")];

const PRECEDENCE_HINT: &str = "list the operators from the highest, as in `precedence: * > + = -`";
const ASSOCIATIVITY_HINT: &str =
    "write `associativity: left`, or for each operator `+ left, * right`";
const MEANING_HINT: &str = "give each operator one of `+ - * / % ^`, as in `meaning: @ = +, & = *`";

/// The arithmetic sign that an operator stands for.
pub type Meaning = (Terminal, &'static str);

/// A piece of a setting, and the terminal that it names if it does.
type Piece<'a> = (Fragment<'a>, Option<Terminal>);

/// Cuts a setting into terminals (the longest that fits), words, numbers and single signs. If a
/// terminal is quoted anywhere in the setting, only its quoted occurrences are that terminal, so
/// that a bare `>` or `,` can be punctuation.
fn pieces<'a>(
    value: Fragment<'a>,
    grammar: &Grammar,
    terminals: &[Terminal],
) -> Result<Vec<Piece<'a>>> {
    let mut spellings: Vec<(String, Terminal)> = Vec::new();
    for &terminal in terminals {
        let (name, quoted) = (grammar.name(terminal), format!("\"{}\"", grammar.name(terminal)));
        let typeset =
            TYPESET.iter().filter(|(sign, plain)| *plain == name && grammar.symbol(sign).is_none());
        spellings.extend(typeset.map(|(sign, _)| (sign.to_string(), terminal)));
        spellings.push((if value.contains(&quoted) { quoted } else { name.to_owned() }, terminal));
    }
    let (mut pieces, mut rest) = (Vec::new(), value);
    while let Some(first) = rest.chars().next() {
        let letters = rest.trim_start_matches(char::is_alphabetic);
        let after = letters.trim_start_matches(|c: char| c.is_ascii_digit());
        let word = (rest.len() - after.len()).max(first.len_utf8());
        // A terminal may be cut from the start of a word, as in `idaid`, but not from a number,
        // `left` or `right`.
        let is_whole = first.is_ascii_digit() || side(&rest[..word]).is_some();
        let least = if is_whole { word } else { 1 };
        let known = spellings.iter().filter(|(s, _)| s.len() >= least && rest.starts_with(s));
        let known = known.max_by_key(|(spelling, _)| spelling.len());
        let length = known.map_or(word, |(spelling, _)| spelling.len());
        pieces.push((rest.slice(..length), known.map(|&(_, terminal)| terminal)));
        LENGTH.check(pieces.len())?;
        rest = rest.slice(length..).trimmed();
    }
    Ok(pieces)
}

fn side(word: &str) -> Option<Side> {
    SIDES.iter().find(|(names, _)| names.contains(&&*word.to_lowercase())).map(|&(_, side)| side)
}

/// Reads `precedence:` and `associativity:`. What they leave out is as in arithmetic, with a note.
pub fn read_precedence(source: &Source, grammar: &Grammar, roles: &Roles) -> Result<Precedence> {
    let usual = Precedence::usual(grammar, &roles.operators);
    let levels = match (source.setting("precedence"), usual) {
        (Some(value), _) => read_levels(value, grammar, roles)?,
        (None, _) if roles.operators.len() == 1 => vec![roles.operators.clone()],
        (None, Some(usual)) => {
            source.note(format!("read with `precedence: {}`", write_levels(grammar, &usual)));
            usual.0.into_iter().map(|level| level.operators).collect()
        }
        (None, None) => {
            return Err(source.missing("`precedence:` is missing").hint(PRECEDENCE_HINT));
        }
    };
    let value = source.setting("associativity");
    let sides =
        value.map(|value| read_sides(value, grammar, roles)).transpose()?.unwrap_or_default();
    let (mut precedence, mut is_guessed) = (Precedence(Vec::new()), false);
    for mut operators in levels {
        operators.sort();
        let mut given = sides.iter().filter(|(operator, ..)| operators.contains(operator));
        let first = given.next().map(|&(_, side, _)| side);
        if let Some((.., place)) = given.find(|(_, side, _)| Some(*side) != first) {
            let message = "one level of precedence cannot associate both ways";
            return Err(place.error(message).hint("give its operators the same side"));
        }
        is_guessed |= first.is_none();
        let usual = || Some(Precedence::usual(grammar, &operators[..1])?.0[0].side);
        let side = first.or_else(usual).unwrap_or(Side::Left);
        precedence.0.push(Level { operators, side });
    }
    if is_guessed {
        source.note(format!("read with `associativity: {}`", write_sides(grammar, &precedence)));
    }
    Ok(precedence)
}

/// Reads `* > + = -`, `* / > + -`, `+ < *`, `* /, + -`, `* (+ -)`, or `* +` with a level for each
/// operator.
fn read_levels(value: Fragment, grammar: &Grammar, roles: &Roles) -> Result<Vec<Vec<Terminal>>> {
    let pieces = pieces(value, grammar, &roles.operators)?;
    let has = |sign: &str| pieces.iter().any(|(text, known)| known.is_none() && **text == *sign);
    if has(">") && has("<") {
        return Err(value.error("`>` and `<` are mixed").hint(PRECEDENCE_HINT));
    }
    let separator = [">", "<", ";", ","].into_iter().find(|sign| has(sign));
    let mut levels: Vec<Vec<Terminal>> = Vec::new();
    let (mut joins_last_level, mut is_bracketed) = (false, false);
    for &(text, known) in &pieces {
        match (known, text.as_str()) {
            (Some(operator), _) if levels.iter().any(|level| level.contains(&operator)) => {
                return Err(text.error(format!("`{text}` is listed twice")).hint(PRECEDENCE_HINT));
            }
            (Some(operator), _) => {
                levels.extend((!joins_last_level || levels.is_empty()).then(Vec::new));
                levels.last_mut().into_iter().for_each(|level| level.push(operator));
                joins_last_level = is_bracketed || separator.is_some();
            }
            (_, "(" | "{" | "[") => (joins_last_level, is_bracketed) = (false, true),
            (_, ")" | "}" | "]") => (joins_last_level, is_bracketed) = (false, false),
            (_, "=") => joins_last_level = true,
            (_, sign) if Some(sign) == separator && !is_bracketed => joins_last_level = false,
            (_, ",") => {}
            _ => {
                return Err(text
                    .error(format!("`{text}` is not an operator of the grammar"))
                    .hint(PRECEDENCE_HINT));
            }
        }
    }
    if let Some(&unlisted) = roles.operators.iter().find(|o| !levels.iter().any(|l| l.contains(o)))
    {
        return Err(value
            .error(format!("`{}` has no precedence", grammar.name(unlisted)))
            .hint(PRECEDENCE_HINT));
    }
    if separator == Some("<") {
        levels.reverse();
    }
    Ok(levels)
}

/// Reads `left`, `+ - left, * right`, or `left + -, right *`.
fn read_sides<'a>(
    value: Fragment<'a>,
    grammar: &Grammar,
    roles: &Roles,
) -> Result<Vec<(Terminal, Side, Fragment<'a>)>> {
    if let Some(side) = side(&value) {
        return Ok(roles.operators.iter().map(|&operator| (operator, side, value)).collect());
    }
    let mut pieces = pieces(value, grammar, &roles.operators)?;
    pieces.retain(|(text, known)| known.is_some() || !PUNCTUATION.contains(&text.as_str()));
    if pieces.first().is_some_and(|(_, known)| known.is_some()) {
        pieces.reverse();
    }
    let (mut sides, mut current, mut unused) = (Vec::new(), None, None);
    for (text, known) in pieces {
        match (known, current, side(&text)) {
            (Some(operator), Some(side), _) => {
                sides.push((operator, side, text));
                unused = None;
            }
            (Some(_), None, _) => {
                return Err(text.error(format!("`{text}` has no side")).hint(ASSOCIATIVITY_HINT));
            }
            (None, _, Some(_)) if unused.is_some() => break,
            (None, _, Some(side)) => (current, unused) = (Some(side), Some(text)),
            (None, _, None) => {
                let message =
                    format!("`{text}` is not an operator of the grammar, `left` or `right`");
                return Err(text.error(message).hint(ASSOCIATIVITY_HINT));
            }
        }
    }
    match unused {
        Some(text) => {
            Err(text.error(format!("`{text}` goes with no operator")).hint(ASSOCIATIVITY_HINT))
        }
        None => Ok(sides),
    }
}

/// `@ = +, & = *`, or `@ +, & *`.
pub fn read_meanings(source: &Source, grammar: &Grammar, roles: &Roles) -> Result<Vec<Meaning>> {
    let Some(value) = source.setting("meaning") else { return Ok(Vec::new()) };
    let mut pieces = pieces(value, grammar, &roles.operators)?;
    pieces.retain(|(text, known)| known.is_some() || !PUNCTUATION.contains(&text.as_str()));
    let mut meanings: Vec<Meaning> = Vec::new();
    for pair in pieces.chunks(2) {
        let (text, known) = pair[0];
        let refusal = |fault: &str| text.error(format!("`{text}` {fault}")).hint(MEANING_HINT);
        let operator = known.ok_or_else(|| refusal("is not an operator of the grammar"))?;
        if meanings.iter().any(|meaning| meaning.0 == operator) {
            return Err(refusal("is listed twice"));
        }
        let given = pair.get(1).map(|piece| piece.0.as_str());
        let sign = ["+", "-", "*", "/", "%", "^"].into_iter().find(|&sign| Some(sign) == given);
        meanings.push((operator, sign.ok_or_else(|| refusal("has no arithmetic sign after it"))?));
    }
    meanings.sort();
    Ok(meanings)
}

/// A whole number, or a name such as `x` or `x1`.
fn is_operand(text: &str) -> bool {
    let digits = text.strip_prefix(|c: char| c.is_ascii_alphabetic()).unwrap_or(text);
    text.len() < 19 && digits.chars().all(|c| c.is_ascii_digit())
}

/// The lexemes of a word, each with its place.
pub fn read_lexemes<'a>(
    value: Fragment<'a>,
    grammar: &Grammar,
    roles: &Roles,
) -> Result<Vec<(Lexeme, Fragment<'a>)>> {
    let is_named = |operand: &&Terminal| grammar.name(**operand).starts_with(char::is_alphabetic);
    let operand = roles.operands.iter().find(is_named).copied();
    let value = value.part(value.trim_end_matches('$')).trimmed();
    let lexeme = |(place, known): Piece<'a>| match (known, operand) {
        (Some(terminal), _) => {
            Ok((Lexeme { terminal, text: grammar.name(terminal).into() }, place))
        }
        (None, Some(terminal)) if is_operand(&place) => {
            Ok((Lexeme { terminal, text: place.to_string() }, place))
        }
        _ => Err(place
            .error(format!("`{place}` is not a terminal of the grammar"))
            .hint("write the word with its operators and with whole numbers, as in `2 + 3 * 4`")),
    };
    pieces(value, grammar, &grammar.terminals().collect::<Vec<_>>())?
        .into_iter()
        .map(lexeme)
        .collect()
}

fn write_operator(grammar: &Grammar, terminal: Terminal) -> String {
    let name = grammar.name(terminal);
    if PUNCTUATION.contains(&name) || side(name).is_some() {
        format!("\"{name}\"")
    } else {
        write_string(grammar, &[terminal.into()])
    }
}

fn write_level(grammar: &Grammar, level: &Level, separator: &str) -> String {
    level.operators.iter().map(|&o| write_operator(grammar, o)).collect::<Vec<_>>().join(separator)
}

pub fn write_levels(grammar: &Grammar, precedence: &Precedence) -> String {
    precedence.0.iter().map(|l| write_level(grammar, l, " = ")).collect::<Vec<_>>().join(" > ")
}

pub fn write_sides(grammar: &Grammar, precedence: &Precedence) -> String {
    let clause = |level: &Level| {
        format!("{} {}", write_level(grammar, level, " "), SIDES[level.side as usize].0[0])
    };
    precedence.0.iter().map(clause).collect::<Vec<_>>().join(", ")
}

pub fn write_meanings(grammar: &Grammar, meanings: &[Meaning]) -> String {
    let clause =
        |&(operator, sign): &Meaning| format!("{} {sign}", write_operator(grammar, operator));
    meanings.iter().map(clause).collect::<Vec<_>>().join(", ")
}

pub fn write_lexemes(grammar: &Grammar, word: &[Lexeme]) -> String {
    let spell = |Lexeme { terminal, text }: &Lexeme| match grammar.name(*terminal) == text {
        true => write_string(grammar, &[(*terminal).into()]),
        false => text.clone(),
    };
    word.iter().map(spell).collect::<Vec<_>>().join(" ")
}
