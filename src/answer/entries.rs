//! Short fields: verdicts, numbers, sets, lists and the cells of tables.

use super::compare::{compare_lists, compare_sets};
use super::lists::{members, phrases, sets, write_set};
use super::signs::{canonical_spelling, is_nothing};
use super::{Entry, Field, Offer, Verdict};
use crate::document::{Text, say};
use crate::notation::{Fragment, is_name_char, yes_or_no};
use std::collections::BTreeSet;

#[derive(Debug, Clone, Copy)]
pub enum Pairing {
    /// An edge of an undirected graph: `a-b`, which is the same as `b-a`.
    Edge,
    /// `a -> b`
    Arc,
    /// `<a, b>`
    Tuple,
}

fn owned(names: impl IntoIterator<Item: Into<String>>) -> Vec<String> {
    names.into_iter().map(Into::into).collect()
}

impl<'a> Field<'a> {
    pub fn flag(key: impl Into<String>, label: impl Into<Text>, holds: bool) -> Self {
        Self::choice(key, label, &["yes", "no"], usize::from(!holds))
    }

    /// One of `options`, each of which has a sentence `check.option_<name>`.
    pub fn choice(
        key: impl Into<String>,
        label: impl Into<Text>,
        options: &'static [&'static str],
        right: usize,
    ) -> Self {
        const SYNONYMS: [(&str, &str); 8] = [
            ("riduzione", "reduce"),
            ("regolare", "regular"),
            ("libero", "context-free"),
            ("cf", "context-free"),
            ("nessuno", "neither"),
            ("non-libero", "neither"),
            ("nessuno", "none"),
            ("null", "none"),
        ];
        Self::new(key, label, Entry::Choice(options), options[right], move |typed| {
            let line = typed.line()?;
            let word = line.trim_end_matches('.').to_lowercase().replace([' ', '_'], "-");
            let word = match yes_or_no(&word) {
                Some(holds) => ["no", "yes"][usize::from(holds)],
                None => SYNONYMS
                    .iter()
                    .find(|pair| pair.0 == word && options.contains(&pair.1))
                    .map_or(&*word, |pair| pair.1),
            };
            let chosen = options.iter().position(|option| *option == word).ok_or_else(|| {
                line.error(format!("`{line}` is not an answer to this"))
                    .hint(format!("write one of: {}", options.join(", ")))
            })?;
            Ok(Verdict::unless(chosen == right, say!("check.reconsider")))
        })
    }

    pub fn number(key: impl Into<String>, label: impl Into<Text>, value: impl Into<i128>) -> Self {
        let value = value.into();
        Self::new(key, label, Entry::Number, value.to_string(), move |typed| {
            let line = typed.line()?;
            let number = line.replace('−', "-").replace(' ', "").parse::<i128>();
            let number = number.map_err(|_| {
                line.error(format!("`{line}` is not a whole number")).hint("write digits alone")
            })?;
            Ok(Verdict::unless(number == value, say!("check.recount")))
        })
    }

    pub fn count(key: impl Into<String>, label: impl Into<Text>, count: usize) -> Self {
        Self::number(key, label, count as u64)
    }

    /// Some of `known`, in any order.
    pub fn set(
        key: impl Into<String>,
        label: impl Into<Text>,
        expected: impl IntoIterator<Item: Into<String>>,
        known: impl IntoIterator<Item: Into<String>>,
    ) -> Self {
        Self::set_with(key, label, owned(expected), owned(known), None)
    }

    /// Like [`Self::set`], but the member `tolerated` is ignored if the answer has it.
    pub fn set_with(
        key: impl Into<String>,
        label: impl Into<Text>,
        expected: Vec<String>,
        known: Vec<String>,
        tolerated: Option<&'static str>,
    ) -> Self {
        let (right, pool) = (expected.clone(), known.clone());
        Self::new(key, label, Entry::Set, write_set(&expected), move |typed| {
            let mut own = members(&typed.line()?, &known);
            own.retain(|member| Some(&**member) != tolerated);
            Ok(compare_sets(&own, &expected, str::to_owned).into())
        })
        .with_members(right)
        .offering(Offer::Several(pool))
    }

    /// Some of `known`, in order.
    pub fn list(
        key: impl Into<String>,
        label: impl Into<Text>,
        expected: impl IntoIterator<Item: Into<String>>,
        known: impl IntoIterator<Item: Into<String>>,
    ) -> Self {
        let (expected, known) = (owned(expected), owned(known));
        let right = expected.clone();
        Self::new(key, label, Entry::Line, expected.join(" "), move |typed| {
            let own = members(&typed.line()?, &known);
            Ok(match expected.len() {
                1 => Verdict::unless(own == expected, say!("check.reconsider")),
                _ => compare_lists(&own, &expected).into(),
            })
        })
        .with_members(right)
    }

    /// A string of tokens, however it is spaced. The strings in `noise` count as spaces.
    pub fn tokens(
        key: impl Into<String>,
        label: impl Into<Text>,
        expected: Vec<String>,
        noise: &'static [&'static str],
    ) -> Self {
        Self::new(key, label, Entry::Line, expected.join(" "), move |typed| {
            let line = noise
                .iter()
                .fold(typed.line()?.to_string(), |line, noise| line.replace(noise, " "));
            let [own, right] = [
                line.split_whitespace().map(canonical_spelling).collect(),
                Vec::from_iter(expected.iter().map(|t| canonical_spelling(t))),
            ];
            Ok(if own.concat() == right.concat() || right.is_empty() && is_nothing(&line) {
                Verdict::RIGHT
            } else {
                compare_lists(&own, &right).into()
            })
        })
    }

    /// Productions or actions in any order. Two are the same if `spelling` maps them to the same
    /// text.
    pub fn phrases(
        key: impl Into<String>,
        label: impl Into<Text>,
        expected: Vec<String>,
        spelling: impl Fn(&str) -> String + 'a,
    ) -> Self {
        let right = expected.clone();
        Self::new(key, label, Entry::Phrases, expected.join("; "), move |typed| {
            Ok(compare_sets(&phrases(typed, &expected, &spelling), &expected, &spelling).into())
        })
        .with_members(right)
    }

    /// Like [`Self::phrases`], but their order matters.
    pub fn sequence(
        key: impl Into<String>,
        label: impl Into<Text>,
        expected: Vec<String>,
        spelling: impl Fn(&str) -> String + 'a,
    ) -> Self {
        Self::new(key, label, Entry::Line, expected.join("; "), move |typed| {
            let [own, right] = [&phrases(typed, &expected, &spelling), &expected]
                .map(|all| Vec::from_iter(all.iter().map(|p| spelling(p))));
            Ok(compare_lists(&own, &right).into())
        })
    }

    /// Sets of `known` one after the other.
    pub fn sets(
        key: impl Into<String>,
        label: impl Into<Text>,
        expected: Vec<Vec<&str>>,
        known: &'a [String],
    ) -> Self {
        let model = Vec::from_iter(expected.iter().map(|set| write_set(set))).join(" ");
        let expected: Vec<BTreeSet<String>> =
            expected.into_iter().map(|set| owned(set).into_iter().collect()).collect();
        Self::new(key, label, Entry::Line, model, move |typed| {
            Ok(compare_lists(&sets(typed.line()?, known)?, &expected).into())
        })
    }

    /// The classes of a partition of `known`, in any order. A class whose members are all in
    /// `aside` is ignored.
    pub fn partition(
        key: impl Into<String>,
        label: impl Into<Text>,
        expected: Vec<Vec<&str>>,
        known: &'a [String],
        aside: Vec<&'a str>,
    ) -> Self {
        let model = Vec::from_iter(expected.iter().map(|set| write_set(set))).join(" ");
        let named = move |class: BTreeSet<String>| {
            (!class.iter().all(|name| aside.contains(&&**name)))
                .then(|| write_set(&Vec::from_iter(class)))
        };
        let expected = Vec::from_iter(
            expected.into_iter().filter_map(|class| named(owned(class).into_iter().collect())),
        );
        Self::new(key, label, Entry::Line, model, move |typed| {
            let own = Vec::from_iter(sets(typed.line()?, known)?.into_iter().filter_map(&named));
            Ok(compare_sets(&own, &expected, str::to_owned).into())
        })
    }

    /// Pairs of names, however they are punctuated: `a-b`, `(a, b)`, `a -> b`.
    pub fn pairs(
        key: impl Into<String>,
        label: impl Into<Text>,
        expected: Vec<[impl AsRef<str>; 2]>,
        pairing: Pairing,
    ) -> Self {
        let pair = move |[first, second]: [&str; 2]| match pairing {
            Pairing::Edge => format!("{}-{}", first.min(second), first.max(second)),
            Pairing::Arc => format!("{first} -> {second}"),
            Pairing::Tuple => format!("<{first}, {second}>"),
        };
        let expected =
            Vec::from_iter(expected.iter().map(|ends| pair(ends.each_ref().map(AsRef::as_ref))));
        let right = expected.clone();
        Self::new(key, label, Entry::Phrases, expected.join("; "), move |typed| {
            let is_sign = |c: char| !is_name_char(c) && c != '.';
            let lines = typed.lines().filter(|line| !is_nothing(line));
            let ends: Vec<Fragment> =
                lines.flat_map(|line| line.pieces(is_sign)).filter(|end| !end.is_empty()).collect();
            let (pairs, rest) = ends.as_chunks::<2>();
            if let [odd] = rest {
                return Err(odd
                    .error("this is half of a pair")
                    .hint(format!("write each as `{}`", pair(["x", "y"]))));
            }
            let own = Vec::from_iter(pairs.iter().map(|ends| pair(ends.map(Fragment::as_str))));
            let spelling = |text: &str| {
                let text = canonical_spelling(text).replace('_', "");
                match (pairing, text.split_once('-')) {
                    // In the canonical spelling the two ends may sort the other way round.
                    (Pairing::Edge, Some((first, second))) => pair([first, second]),
                    _ => text,
                }
            };
            Ok(compare_sets(&own, &expected, spelling).into())
        })
        .with_members(right)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::answer::Typed;

    #[test]
    fn an_edge_is_right_however_its_ends_are_spelled() {
        let edges = vec![["t1", "t2"], ["a'", "b"]];
        let field = Field::pairs("edges", Text::plain("edges"), edges, Pairing::Edge);
        let is_right =
            |text| (field.judge)(&Typed::whole(text).unwrap()).unwrap().mistake.is_none();
        for text in ["t_1-t2; a'-b", "t2-t₁; b-a’", "(t1, t2) (a′, b)"] {
            assert!(is_right(text), "{text}");
        }
        assert!(!is_right("t1-t2; a-b"));
    }
}
