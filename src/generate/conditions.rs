//! Random conditions on words, of the sorts that papers set.

use super::Stream;
use crate::theory::conditions::{Condition, Connective, Family, Language, Property, Quantity};

/// The families of the conditions after the first, with their weights. They suit any alphabet.
const COMPANIONS: [(usize, Family); 7] = [
    (4, Family::Modulo),
    (3, Family::Count),
    (4, Family::Factor),
    (2, Family::Prefix),
    (3, Family::Suffix),
    (2, Family::Position),
    (3, Family::Neighbours),
];

/// A language of `size` conditions, the first of `family`. They may still be redundant.
pub fn language(stream: &mut Stream, alphabet: Vec<char>, family: Family, size: usize) -> Language {
    let connective = *stream.weighted(&[(7, Connective::And), (3, Connective::Or)]);
    let mut members = vec![literal(stream, &alphabet, family)];
    for _ in 1..size {
        let family = *stream.weighted(&COMPANIONS);
        members.push(literal(stream, &alphabet, family));
    }
    if size > 2 && stream.chance(40) {
        let other = if connective == Connective::And { Connective::Or } else { Connective::And };
        let inner = Condition::join(other, members.split_off(size - 2));
        members.push(inner);
    }
    Language { condition: Condition::join(connective, members), alphabet }
}

fn literal(stream: &mut Stream, alphabet: &[char], family: Family) -> Condition {
    let mut letters = alphabet.to_vec();
    stream.shuffle(&mut letters);
    let (a, b) = (letters[0], letters[letters.len() - 1]);
    let of = if stream.chance(25) { Quantity::Length } else { Quantity::Occurrences(a) };
    let mut word = |lengths: &[usize]| -> String {
        (0..*stream.pick(lengths)).map(|_| *stream.pick(alphabet)).collect()
    };
    let (property, negations) = match family {
        Family::Factor => (Property::Contains(word(&[2, 2, 2, 3, 3, 3, 4])), 50),
        Family::Prefix => (Property::Starts(word(&[1, 1, 2, 2, 3])), 30),
        Family::Suffix => (Property::Ends(word(&[1, 2, 2, 2, 3, 3])), 30),
        Family::Modulo => remainder(stream, of, &[2, 2, 2, 3, 3, 4]),
        Family::Numeral => {
            // The remainder by the base is just the last digit.
            let moduli = [2, 3, 3, 4, 5, 5, 6].into_iter().filter(|&k| k != alphabet.len());
            remainder(stream, Quantity::Value(alphabet.len()), &Vec::from_iter(moduli))
        }
        Family::Count if of == Quantity::Length => (Property::AtLeast(of, stream.within(2..=3)), 0),
        Family::Count if stream.chance(30) => (Property::Exactly(of, stream.within(1..=3)), 0),
        Family::Count if stream.chance(45) => (Property::AtLeast(of, stream.within(2..=4)), 100),
        Family::Count => (Property::AtLeast(of, stream.within(1..=3)), 0),
        Family::Position if stream.chance(35) => (Property::FromStart(stream.within(2..=3), a), 15),
        Family::Position => (Property::FromEnd(*stream.pick(&[2, 2, 2, 3]), a), 15),
        Family::Neighbours => {
            let relations = [Property::Followed, Property::Preceded, Property::Before];
            (stream.pick(&relations)(a, b), 15)
        }
    };
    let condition = Condition::from(property);
    if stream.chance(negations) { condition.negated() } else { condition }
}

/// A condition on a remainder, and the percentage of times that it is to be negated.
fn remainder(stream: &mut Stream, of: Quantity, moduli: &[usize]) -> (Property, usize) {
    let modulus = *stream.pick(moduli);
    let remainder = if modulus > 2 && stream.chance(40) { 0 } else { stream.below(modulus) };
    let negations = if modulus > 2 && remainder == 0 { 30 } else { 0 };
    (Property::Remainder { of, modulus, remainder }, negations)
}
