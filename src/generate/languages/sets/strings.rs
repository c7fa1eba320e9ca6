//! Sets in which a string is copied, mirrored or measured.

use super::{lower_bounds, name_in_order, set, term};
use crate::generate::Stream;

/// { s cⁿ sᴿ dⁿ }. With `has_traps`, which only edition 1 of `pumping` asks for, also plain copies,
/// bounds on |s| and a free string.
pub fn mirrored(stream: &mut Stream, level: usize, has_traps: bool) -> Option<String> {
    let second = match stream.below(8) {
        0 | 1 if has_traps => "s".to_owned(),
        2 | 3 if !has_traps => {
            format!("c^({})", stream.pick(&["|s|", "2|s|", "|s|_a", "2|s|_b", "|s|+|s|_a"]))
        }
        _ => "s^R".to_owned(),
    };
    let mut letters = ["c", "d", "e"].into_iter().cycle().skip(second.starts_with('c').into());
    let mut factors = vec!["s".to_owned(), second];
    let domain =
        |stream: &mut Stream, name| format!("{name} in {{a,b}}{}", stream.pick(&['*', '*', '+']));
    let mut conditions = vec![domain(stream, 's')];
    if has_traps && stream.chance(25) {
        factors.insert(1, "t".to_owned());
        conditions.push(domain(stream, 't'));
    } else if has_traps && stream.chance(15) {
        conditions.push(format!("|s| {}", stream.pick(&["<= 1", "= 2", "<= 2", "< 2"])));
    }
    for index in
        ["n", "m", "k"].into_iter().take(stream.within([1..=1, 1..=2, 2..=3][level].clone()))
    {
        let added = match stream.below(10) {
            0 | 1 => vec!["_".to_owned()],
            2..=4 => vec![format!("_^({})", term(stream, index))],
            5 if has_traps => vec![(*stream.pick(&["_^(|s|)", "_^(2|s|)", "s"])).to_owned()],
            5 | 6 if !has_traps && conditions.len() == 1 => {
                conditions.push(domain(stream, 't'));
                ["t", "_", "t^R"].map(str::to_owned).into()
            }
            _ => {
                vec![format!("_^({})", term(stream, index)), format!("_^({})", term(stream, index))]
            }
        };
        let mut places = Vec::from_iter(added.iter().map(|_| stream.below(factors.len() + 1)));
        places.sort_unstable();
        for (factor, place) in added.into_iter().zip(places).rev() {
            factors.insert(place, factor);
        }
    }
    // Side by side and mirrored together, two strings are one.
    let has = |pair: [&str; 2]| factors.windows(2).any(|own| own == pair);
    if has(["t", "s"]) && has(["s^R", "t^R"]) || has(["s", "t"]) && has(["t^R", "s^R"]) {
        return None;
    }
    for factor in factors.iter_mut().filter(|factor| factor.starts_with('_')) {
        factor.replace_range(..1, letters.next()?);
    }
    name_in_order(&mut factors, "nmk");
    let lower_bounds = lower_bounds(stream, &factors);
    // The conditions also name the strings, so they are renamed together with the factors.
    let mut all = [&factors[..], &conditions].concat();
    name_in_order(&mut all, "st");
    let (factors, conditions) = all.split_at_mut(factors.len());
    conditions.sort();
    Some(set(factors, &Vec::from_iter(conditions.iter().cloned().chain(lower_bounds))))
}
