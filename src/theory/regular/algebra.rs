//! The three operators, applying the identities that one uses by hand to keep a regex short.
//! Their operands hold no `∅`, `+` or `?`.

use super::{Operator, Regex, Repetition};

/// By εr = rε = r and r*r* = r*(ε|r) = (ε|r)r* = r*.
pub fn concat<'a>(parts: impl IntoIterator<Item = &'a Regex>) -> Regex {
    let absorbs = |starred: &Regex, other: &Regex| {
        matches!(starred, Regex::Repeat(..)) && other.is_nullable() && star(other) == *starred
    };
    let mut kept: Vec<&Regex> = Vec::new();
    for next in parts.into_iter().flat_map(factors) {
        while kept.pop_if(|last| absorbs(next, last)).is_some() {}
        if !kept.last().is_some_and(|last| absorbs(last, next)) {
            kept.push(next);
        }
    }
    kept.into_iter().cloned().reduce(Regex::then).unwrap_or(Regex::Epsilon)
}

/// By ε* = ε, (ε|r)* = r* and (r*|s)* = (r|s)*.
pub fn star(regex: &Regex) -> Regex {
    let mut kept: Vec<&Regex> = Vec::new();
    for member in regex.members(Operator::Union) {
        let bare = if let Regex::Repeat(_, inner) = member { inner } else { member };
        for next in bare.members(Operator::Union) {
            if *next != Regex::Epsilon && !kept.contains(&next) {
                kept.push(next);
            }
        }
    }
    let inner = kept.into_iter().cloned().reduce(Regex::or);
    inner.map_or(Regex::Epsilon, |inner| inner.repeated(Repetition::Star))
}

/// Merges alternatives where it can, and drops ε if another alternative is nullable.
pub fn union(left: &Regex, right: &Regex) -> Regex {
    let mut kept: Vec<Regex> = left.members(Operator::Union).into_iter().cloned().collect();
    for next in right.members(Operator::Union) {
        match kept.iter().enumerate().find_map(|(at, old)| Some((at, merged(old, next)?))) {
            Some((at, both)) => kept[at] = both,
            None => kept.push(next.clone()),
        }
    }
    if kept.iter().any(|member| *member != Regex::Epsilon && member.is_nullable()) {
        kept.retain(|member| *member != Regex::Epsilon);
    }
    if kept.iter().all(|member| member.operator().is_none()) {
        kept.sort_by_key(|member| member.letters().next());
    }
    kept.into_iter().reduce(Regex::or).unwrap_or(Regex::Empty)
}

fn factors(regex: &Regex) -> Vec<&Regex> {
    let mut factors = regex.members(Operator::Concat);
    factors.retain(|factor| **factor != Regex::Epsilon);
    factors
}

/// Two alternatives as one: by r|r = r, by ε|rr* = r*, or by prs|pts = p(r|t)s if that is shorter.
fn merged(left: &Regex, right: &Regex) -> Option<Regex> {
    if left == right {
        return Some(left.clone());
    }
    let (u, v) = (factors(left), factors(right));
    if u.is_empty() || v.is_empty() {
        let other = if u.is_empty() { v } else { u };
        let repeats = |(end, rest): &(&&Regex, &[&Regex])| match end {
            Regex::Repeat(_, inner) => factors(inner) == *rest,
            _ => false,
        };
        let mut ends = other.split_first().into_iter().chain(other.split_last());
        return ends.find(repeats).map(|(&starred, _)| starred.clone());
    }
    let prefix = u.iter().zip(&v).take_while(|(a, b)| a == b).count();
    let backwards = u[prefix..].iter().rev().zip(v[prefix..].iter().rev());
    let suffix = backwards.take_while(|(a, b)| a == b).count();
    if prefix + suffix == 0 {
        return None;
    }
    let middle = |all: &[&Regex]| concat(all[prefix..all.len() - suffix].iter().copied());
    let choice = union(&middle(&u), &middle(&v));
    let both = concat([&u[..prefix], &[&choice], &u[u.len() - suffix..]].concat());
    (both.length() <= left.length() + right.length()).then_some(both)
}

/// The same language, by v(uv)*u = (vu)+, where u or v may be ε.
pub fn with_pluses(regex: &Regex) -> Regex {
    match regex {
        Regex::Union(left, right) => with_pluses(left).or(with_pluses(right)),
        Regex::Repeat(repetition, inner) => with_pluses(inner).repeated(*repetition),
        Regex::Concat(..) => {
            let mut all: Vec<Regex> = factors(regex).into_iter().map(with_pluses).collect();
            let foldable = |all: &[Regex], at: usize| {
                let Regex::Repeat(Repetition::Star, inner) = &all[at] else { return None };
                let once: Vec<Regex> = factors(inner).into_iter().cloned().collect();
                (0..=once.len()).find_map(|cut| {
                    let (u, v) = once.split_at(cut);
                    let turned = || [v, u].concat().into_iter().reduce(Regex::then);
                    let plus =
                        (all[..at].ends_with(v) && all[at + 1..].starts_with(u)).then(turned)??;
                    Some((at - v.len()..=at + u.len(), plus.repeated(Repetition::Plus)))
                })
            };
            while let Some((span, plus)) = (0..all.len()).find_map(|at| foldable(&all, at)) {
                all.splice(span, [plus]);
            }
            all.into_iter().reduce(Regex::then).unwrap_or(Regex::Epsilon)
        }
        leaf => leaf.clone(),
    }
}
