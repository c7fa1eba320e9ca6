//! Ordering, grouping and searching, as many algorithms need them.

use std::collections::BTreeSet;

/// Orders names as a reader expects: `2` before `10`, `q2` before `q10`, `a` before `b`.
pub fn natural_order(a: &str, b: &str) -> std::cmp::Ordering {
    fn key(name: &str) -> (&str, usize, &str, &str) {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let number = name[stem.len()..].trim_start_matches('0');
        (stem, number.len(), number, name)
    }
    key(a).cmp(&key(b))
}

/// The names in their natural order, each once.
pub fn sorted_names<S: AsRef<str> + PartialEq>(mut names: Vec<S>) -> Vec<S> {
    names.sort_by(|a, b| natural_order(a.as_ref(), b.as_ref()));
    names.dedup();
    names
}

/// Removes duplicates, keeping the first occurrence of each member.
pub fn distinct<T: Ord>(mut members: Vec<T>) -> Vec<T> {
    let mut seen = BTreeSet::new();
    let is_first: Vec<bool> = members.iter().map(|member| seen.insert(member)).collect();
    let mut is_first = is_first.into_iter();
    members.retain(|_| is_first.next() == Some(true));
    members
}

/// The classes of an equivalence, in the order of their first members.
pub fn classes<T>(
    members: impl IntoIterator<Item = T>,
    are_alike: impl Fn(&T, &T) -> bool,
) -> Vec<Vec<T>> {
    let mut classes: Vec<Vec<T>> = Vec::new();
    for member in members {
        match classes.iter_mut().find(|class| are_alike(&class[0], &member)) {
            Some(class) => class.push(member),
            None => classes.push(vec![member]),
        }
    }
    classes
}

/// The nodes that can be reached from those in `found`, which are included.
pub fn reached<T: Copy + Ord, I: Iterator<Item = T>>(
    mut found: BTreeSet<T>,
    neighbours: impl Fn(T) -> I,
) -> BTreeSet<T> {
    let mut stack: Vec<T> = found.iter().copied().collect();
    while let Some(node) = stack.pop() {
        stack.extend(neighbours(node).filter(|&next| found.insert(next)));
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_in_names_are_ordered_by_value() {
        let names = vec!["q10", "b", "10", "q2", "2", "a", "q", "b"];
        assert_eq!(sorted_names(names), ["2", "10", "a", "b", "q", "q2", "q10"]);
    }

    #[test]
    fn members_keep_the_order_in_which_they_first_occur() {
        assert_eq!(distinct(vec![3, 1, 3, 2, 1]), [3, 1, 2]);
        assert_eq!(classes([3, 2, 1, 4, 5], |a, b| a % 2 == b % 2), [vec![3, 1, 5], vec![2, 4]]);
    }
}
