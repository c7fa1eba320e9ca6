//! Sets for `pumping` in which a string is copied, mirrored or measured.

use super::{lower_bounds, name_in_order, set, term};
use crate::generate::Stream;
use crate::theory::languages::classify::Class;

/// The factors that depend on s. `#` is a power whose exponent measures s.
const TWICE: [&[&str]; 4] = [&["s", "s^R"], &["s", "s^R"], &["s", "s"], &["s", "#"]];
const NOT_CONTEXT_FREE: [&[&str]; 6] = [
    &["s", "s"],
    &["s", "s"],
    &["s", "#", "s^R"],
    &["s", "#", "s"],
    &["s", "s^R", "#"],
    &["s", "#", "#"],
];

/// { s cⁿ sᴿ dⁿ }, likely to be of `class`. A regular one is like { s t sᴿ | s ∈ {a, b}⁺ }, where
/// only the ends must match, or has |s| = 2.
pub fn copies(stream: &mut Stream, level: usize, class: Class) -> Option<String> {
    let has_middle = class == Class::Regular && stream.chance(45);
    let is_short = !has_middle && (class == Class::Regular || stream.chance(12));
    let domain =
        |stream: &mut Stream, name| format!("{name} in {{a,b}}{}", stream.pick(&['*', '*', '+']));
    let (core, mut conditions): (&[&str], _) = match class {
        _ if has_middle => (&["s t s^R"], vec!["s in {a,b}+".to_owned(), domain(stream, 't')]),
        _ if is_short => {
            (*stream.pick(&TWICE), vec!["s in {a,b}*".to_owned(), "|s| = 2".to_owned()])
        }
        Class::Neither if stream.chance(80) => {
            (*stream.pick(&NOT_CONTEXT_FREE), vec![domain(stream, 's')])
        }
        _ => (*stream.pick(&TWICE), vec![domain(stream, 's')]),
    };
    // `_` stands for a letter, which is chosen once all the factors are in place.
    let factor = |&factor: &&str| match factor {
        "#" => {
            let measures = ["|s|_a", "|s|_b", "|s|", "|s|", "|s|"];
            let measure = stream.pick(if is_short { &measures[..2] } else { &measures });
            let free = if stream.chance(20) { "+k" } else { "" };
            format!("_^({}{free})", term(stream, measure))
        }
        _ => factor.to_owned(),
    };
    let mut factors = Vec::from_iter(core.iter().map(factor));
    for index in ["n", "m"].into_iter().take(stream.within([0..=1, 0..=2, 1..=2][level].clone())) {
        let uses =
            *stream.weighted(&[(2, 0), (4, 1), (if class == Class::Regular { 0 } else { 4 }, 2)]);
        for _ in 0..uses.max(1) {
            let added =
                if uses == 0 { "_".to_owned() } else { format!("_^({})", term(stream, index)) };
            factors.insert(stream.below(factors.len() + 1), added);
        }
    }
    let mut letters = ["c", "d", "e"].into_iter();
    for factor in factors.iter_mut().filter(|factor| factor.starts_with('_')) {
        factor.replace_range(..1, letters.next()?);
    }
    name_in_order(&mut factors, "nmk");
    conditions.extend(lower_bounds(stream, &factors));
    Some(set(&factors, &conditions))
}
