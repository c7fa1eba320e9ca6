//! What a state stands for, in phrases that are short enough for a cell of a table.

use super::{KIND, wording};
use crate::document::{Text, say};
use crate::theory::conditions::{Literal, Property, Quantity};

/// Cases with no more literals than this in all are told on one line.
const MOST_ON_A_LINE: usize = 3;

/// The lines that describe a state. A word leads to it if it meets every literal of some case.
pub fn lines(cases: &[Vec<Literal>]) -> Vec<Text> {
    let texts = cases.iter().map(|literals| case(literals));
    let either = |first, second| say!("automaton-design.either", first = first, second = second);
    if cases.iter().map(Vec::len).sum::<usize>() <= MOST_ON_A_LINE {
        return Vec::from_iter(texts.reduce(either));
    }
    let line = |(index, text)| match index {
        0 => text,
        _ => say!("automaton-design.or_else", case = text),
    };
    texts.enumerate().map(line).collect()
}

fn case(literals: &[Literal]) -> Text {
    let mut groups: Vec<Vec<&Literal>> = Vec::new();
    for literal in literals {
        match groups.iter_mut().find(|group| group.iter().all(|own| share_a_phrase(own, literal))) {
            Some(group) => group.push(literal),
            None => groups.push(vec![literal]),
        }
    }
    match groups.is_empty() {
        true => KIND.say("anything"),
        false => Text::series(groups.iter().map(|group| phrase(group))),
    }
}

/// The end from which a property counts, its letter and its place, if it is about one position.
fn position(property: &Property) -> Option<(&'static str, char, usize)> {
    let only = |word: &str| word.chars().next().filter(|_| word.len() == 1);
    match *property {
        Property::FromStart(place, a) => Some(("from_start", a, place)),
        Property::FromEnd(place, a) => Some(("from_end", a, place)),
        Property::Starts(ref word) => Some(("from_start", only(word)?, 1)),
        Property::Ends(ref word) => Some(("from_end", only(word)?, 1)),
        _ => None,
    }
}

/// One phrase can list the remainders of one division, the places of one letter, or the words that a
/// word does not contain, begin with, end with or equal.
fn share_a_phrase(first: &Literal, second: &Literal) -> bool {
    use Property::{Contains, Ends, Is, Remainder, Starts};
    let placed =
        |own: &Literal| position(&own.property).map(|(side, a, _)| (side, a, own.is_affirmed));
    match (&first.property, &second.property) {
        (Remainder { of, modulus, .. }, Remainder { of: other, modulus: divisor, .. }) => {
            (of, modulus) == (other, divisor)
        }
        (Contains(_), Contains(_))
        | (Starts(_), Starts(_))
        | (Ends(_), Ends(_))
        | (Is(_), Is(_)) => !first.is_affirmed && !second.is_affirmed,
        _ => placed(first).is_some() && placed(first) == placed(second),
    }
}

/// One phrase for the literals that share it. That of the statement serves if it is short.
fn phrase(group: &[&Literal]) -> Text {
    use Quantity::Occurrences;
    if let Some(phrase) = places(group) {
        return phrase;
    }
    let (letter, yes) = (wording::letter, group[0].is_affirmed);
    let words = |stem| {
        let words = group.iter().filter_map(|literal| literal.property.word());
        say!(wording::key(stem, yes), word = alternatives(words.map(wording::word), yes))
    };
    let presence = |a, yes| say!(wording::key("brief_contains", yes), word = letter(a));
    let count = |stem, yes, a, n: usize| say!(wording::key(stem, yes), a = letter(a), n = n);
    let pair = |stem, a, b| say!(wording::key(stem, yes), a = letter(a), b = letter(b));
    match group[0].property {
        Property::Remainder { of, modulus, .. } => remainders(of, modulus, group),
        Property::Contains(_) => words("brief_contains"),
        Property::Is(_) if group.len() > 1 => words("brief_is"),
        Property::Starts(_) => words("starts"),
        Property::Ends(_) => words("ends"),
        Property::Exactly(Occurrences(a), 0) => presence(a, !yes),
        Property::AtLeast(Occurrences(a), 1) => presence(a, yes),
        Property::Exactly(Occurrences(a), n) => count("brief_exactly", yes, a, n),
        Property::AtLeast(Occurrences(a), n) if yes => count("brief_least", true, a, n),
        Property::AtLeast(Occurrences(a), n) => count("brief_most", true, a, n - 1),
        Property::Followed(a, b) => pair("brief_followed", a, b),
        Property::Preceded(a, b) => pair("brief_preceded", a, b),
        Property::Before(a, b) => pair("brief_before", a, b),
        _ => wording::literal(group[0]),
    }
}

/// The places where a letter is or is not, if `group` is about some place beyond the first or last.
fn places(group: &[&Literal]) -> Option<Text> {
    let (side, a, _) = position(&group[0].property)?;
    let mut places =
        Vec::from_iter(group.iter().filter_map(|own| Some(position(&own.property)?.2)));
    places.sort();
    let farthest = *places.last().filter(|&&place| place > 1)?;
    let (n, yes) = (places.len(), group[0].is_affirmed);
    Some(say!(
        wording::key(&format!("brief_{side}"), yes),
        n = n,
        a = wording::letter(a),
        ordinal = wording::ordinal(side, farthest),
        places = if yes { Text::series(places) } else { alternatives(places, false) }
    ))
}

/// The remainders that meet every literal of `group`, or those that do not if they are fewer.
fn remainders(of: Quantity, modulus: usize, group: &[&Literal]) -> Text {
    let is_allowed = |&remainder: &usize| {
        let property = Property::Remainder { of, modulus, remainder };
        group.iter().all(|literal| (literal.property == property) == literal.is_affirmed)
    };
    let (allowed, excluded): (Vec<usize>, Vec<usize>) = (0..modulus).partition(is_allowed);
    let (stem, a) = wording::quantity(of);
    match (of, modulus, &allowed[..]) {
        (Quantity::Occurrences(_), 2, [0]) => say!("automaton-design.brief_even", a = a),
        (Quantity::Occurrences(_), 2, [1]) => say!("automaton-design.brief_odd", a = a),
        (_, 2, _) => wording::literal(group[0]),
        _ => {
            let yes = allowed.len() <= excluded.len();
            let listed = alternatives(if yes { allowed } else { excluded }, yes);
            let key = wording::key(&format!("brief_{stem}"), yes);
            say!(key, a = a, remainders = listed, modulus = modulus)
        }
    }
}

/// "1, 3 or 5", with the conjunction that suits an affirmed or a negated verb.
fn alternatives<T: Into<Text>>(members: impl IntoIterator<Item = T>, is_affirmed: bool) -> Text {
    let mut members = Vec::from_iter(members.into_iter().map(T::into));
    let last = members.pop().unwrap_or_default();
    if members.is_empty() {
        return last;
    }
    say!(wording::key("any_of", is_affirmed), others = Text::join(members, ", "), last = last)
}
