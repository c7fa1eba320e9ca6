//! Conditions in words. Each is a predicate whose subject is a string.

use super::KIND;
use crate::document::{Block, Item, Text, say};
use crate::formula::{Math, math};
use crate::theory::conditions::{
    Condition, Connective, Design, Language, Literal, Property, Quantity,
};

/// How many words a statement shows of the language, and of its complement.
const EXAMPLES: usize = 4;

pub fn word(word: &str) -> Math {
    let letters = Math::join(word.chars().map(letter), &Math::default());
    if word.is_empty() { Math::epsilon() } else { letters }
}

/// A word that is shown as an example, in powers if it has a long run.
pub fn example(text: &str) -> Math {
    let letters = Vec::from_iter(text.chars().map(letter));
    if Math::has_long_run(&letters) { Math::powers(&letters) } else { word(text) }
}

pub fn letter(letter: char) -> Math {
    Math::terminal(&letter.to_string())
}

/// The base in which words are read as numbers, if some condition reads them so.
fn base(language: &Language) -> Option<usize> {
    language.condition.literals().iter().find_map(|literal| match literal.property {
        Property::Remainder { of: Quantity::Value(base), .. } => Some(base),
        _ => None,
    })
}

/// The key of the sentence `stem`, or of its negation.
pub fn key(stem: &str, is_affirmed: bool) -> String {
    format!("automaton-design.{}{stem}", if is_affirmed { "" } else { "not_" })
}

/// The stem of the keys about a quantity, and the letter that it counts.
pub fn quantity(quantity: Quantity) -> (&'static str, Math) {
    match quantity {
        Quantity::Occurrences(counted) => ("count", letter(counted)),
        Quantity::Length => ("length", Math::default()),
        Quantity::Value(_) => ("value", Math::default()),
    }
}

/// "second position". `side` is `from_start` or `from_end`, and `place` is at least 2.
pub fn ordinal(side: &str, place: usize) -> Text {
    say!(format!("automaton-design.{side}_{}", if place > 3 { 0 } else { place }), place = place)
}

pub fn literal(literal: &Literal) -> Text {
    let yes = literal.is_affirmed;
    let about = |stem, text: &str| say!(key(stem, yes), word = word(text));
    let pair = |stem, a, b| say!(key(stem, yes), a = letter(a), b = letter(b));
    let counted = |of, test: &str, yes, n: usize, modulus: usize| {
        let (stem, a) = quantity(of);
        say!(key(&format!("{stem}_{test}"), yes), a = a, n = n, modulus = modulus)
    };
    let placed = |side, place, a| say!(key("at", yes), a = letter(a), place = ordinal(side, place));
    match literal.property {
        Property::Remainder { of, modulus: 2, remainder } => {
            counted(of, if (remainder == 0) == yes { "even" } else { "odd" }, true, 0, 2)
        }
        Property::Remainder { of, modulus, remainder: 0 } => {
            counted(of, "multiple", yes, 0, modulus)
        }
        Property::Remainder { of, modulus, remainder } => {
            counted(of, "remainder", yes, remainder, modulus)
        }
        Property::Exactly(of, 0) => counted(of, "none", yes, 0, 0),
        Property::AtLeast(of, 1) => counted(of, "none", !yes, 0, 0),
        Property::AtLeast(of, least) if yes => counted(of, "least", true, least, 0),
        Property::AtLeast(of, least) => counted(of, "most", true, least - 1, 0),
        Property::Exactly(of, number) => counted(of, "exactly", yes, number, 0),
        Property::Contains(ref text) => about("contains", text),
        Property::Starts(ref text) => about("starts", text),
        Property::Ends(ref text) => about("ends", text),
        Property::Is(ref text) if text.is_empty() => about("length_none", text),
        Property::Is(ref text) => about("is", text),
        Property::FromStart(1, a) => about("starts", &a.to_string()),
        Property::FromEnd(1, a) => about("ends", &a.to_string()),
        Property::FromStart(place, a) => placed("from_start", place, a),
        Property::FromEnd(place, a) => placed("from_end", place, a),
        Property::Followed(a, b) => pair("followed", a, b),
        Property::Preceded(a, b) => pair("preceded", a, b),
        Property::Before(a, b) => pair("before", a, b),
    }
}

/// What an automaton must remember to check a property. It is worded as neither good nor bad, since
/// the language may ask for the property, for its negation, or for it as one of several options.
pub fn memory(property: &Property) -> Text {
    let key = |stem: &str| format!("automaton-design.keep_{stem}");
    let counted = |of, test: &str, n: usize| {
        let (stem, a) = quantity(of);
        let base = if let Quantity::Value(base) = of { base } else { 0 };
        say!(key(&format!("{stem}_{test}")), a = a, n = n, base = base)
    };
    let seen = |stem: &str, a, b| say!(key(&format!("un{stem}")), a = letter(a), b = letter(b));
    match *property {
        Property::Remainder { of, modulus, .. } => counted(of, "remainder", modulus),
        Property::AtLeast(of, least) => counted(of, "up_to", least),
        Property::Exactly(of, number) => counted(of, "up_to", number + 1),
        Property::Contains(ref text) => say!(key("contains"), n = text.len(), word = word(text)),
        Property::Ends(ref text) => say!(key("ends"), n = text.len(), word = word(text)),
        Property::Starts(ref text) => say!(key("starts"), n = text.len(), word = word(text)),
        Property::Is(ref text) => say!(key("is"), word = word(text)),
        Property::FromStart(place, a) => say!(key("from_start"), n = place, a = letter(a)),
        Property::FromEnd(place, a) => say!(key("from_end"), n = place, a = letter(a)),
        Property::Followed(a, b) => say!(key("last"), a = letter(a), fact = seen("followed", a, b)),
        Property::Preceded(a, b) => say!(key("last"), a = letter(b), fact = seen("preceded", a, b)),
        Property::Before(a, b) => say!(key("seen"), a = letter(b), later = letter(a)),
    }
}

/// A condition in words, with a list of its members if it is compound. `end` is its punctuation.
fn item(condition: &Condition, end: &str) -> Item {
    match condition {
        Condition::Literal(own) => Text::join([literal(own), Text::plain(end)], "").into(),
        Condition::Compound(connective, members) => {
            let key = match (connective, members.len()) {
                (Connective::And, 2) => "both",
                (Connective::And, _) => "all",
                (Connective::Or, _) => "some",
            };
            let ends = (1..=members.len()).map(|at| if at == members.len() { end } else { ";" });
            let items = members.iter().zip(ends).map(|(member, end)| item(member, end));
            Item::new(KIND.say(key), vec![Block::bullets(items)])
        }
    }
}

/// The definition of the language, with words that are in it and words that are not.
pub fn language(language: &Language, design: &Design) -> Vec<Block> {
    let Item { text, body } = item(&language.condition, ".");
    let alphabet = math!("Σ = {}", Math::set(language.alphabet.iter().copied().map(letter)));
    let given = say!("automaton-design.given", alphabet = alphabet, condition = text);
    let literals = language.condition.literals();
    let numerals = base(language).map(|base| say!("automaton-design.numerals", base = base));
    let is_placed = |own: &&Literal| {
        matches!(own.property, Property::FromStart(2.., _) | Property::FromEnd(2.., _))
    };
    let too_short = literals.iter().copied().find(is_placed).map(|_| KIND.say("too_short"));
    let shown = examples(language, design).into_iter().zip(["inside", "outside"]);
    let shown = shown.filter(|(words, _)| !words.is_empty()).map(|(words, key)| {
        let series = Text::series(words.iter().map(|own| example(own)));
        say!(format!("automaton-design.{key}"), n = words.len(), words = series)
    });
    let remarks = Text::join(numerals.into_iter().chain(too_short).chain(shown), " ");
    [vec![given.into()], body, vec![remarks.into()]].concat()
}

/// Some words of the language, then some of its complement. They are taken at even intervals from
/// the first word of each state of the product and its extensions by one or two letters.
fn examples(language: &Language, design: &Design) -> [Vec<String>; 2] {
    let mut words: Vec<String> = design.product_states.iter().map(|s| s.word.clone()).collect();
    let longer =
        |word: &String| Vec::from_iter(language.alphabet.iter().map(|a| format!("{word}{a}")));
    for _ in 0..2 {
        words.extend(Vec::from_iter(words.iter().flat_map(longer)));
        words.sort_by(|u, v| (u.len(), u).cmp(&(v.len(), v)));
        words.dedup();
    }
    [true, false].map(|is_member| {
        let own = Vec::from_iter(words.iter().filter(|word| language.contains(word) == is_member));
        let count = own.len().min(EXAMPLES);
        (0..count).map(|at| own[at * own.len() / count].clone()).collect()
    })
}
