//! The canonical text of a set.

use crate::theory::languages::{Condition, Factor, Quantity, Relation, Set, Sum};

pub fn write_sum(sum: &Sum) -> String {
    let term = |(&quantity, &coefficient): (&Quantity, &i64)| {
        let times = if coefficient == 1 { String::new() } else { coefficient.to_string() };
        match quantity {
            Quantity::Square(n) => format!("{times}{n}^2"),
            Quantity::Exponential(n) if coefficient == 1 => format!("2^{n}"),
            Quantity::Exponential(n) => format!("{times}·2^{n}"),
            Quantity::Index(n) => format!("{times}{n}"),
            Quantity::Length(s) => format!("{times}|{s}|"),
            Quantity::Count(s, letter) => format!("{times}|{s}|_{letter}"),
            Quantity::Block(label) => format!("{times}N_{label}"),
        }
    };
    let constant = (sum.constant != 0 || sum.terms.is_empty()).then(|| sum.constant.to_string());
    Vec::from_iter(sum.terms.iter().map(term).chain(constant)).join("+")
}

pub fn write_condition(condition: &Condition) -> String {
    let [left, right] = [&condition.left, &condition.right].map(write_sum);
    let sign = match condition.relation {
        Relation::Equal => "=",
        Relation::Unequal => "!=",
        Relation::Less => "<",
        Relation::AtMost => "<=",
        Relation::Greater => ">",
        Relation::AtLeast => ">=",
        Relation::Congruent(modulus) => return format!("{left} == {right} (mod {modulus})"),
    };
    format!("{left} {sign} {right}")
}

pub fn write_factors(factors: &[Factor]) -> String {
    let factor = |factor: &Factor| match factor {
        Factor::Copy { name, reversed } => format!("{name}{}", if *reversed { "^R" } else { "" }),
        Factor::Power(base, exponent) => {
            let base = if base.len() > 1 { format!("({base})") } else { base.clone() };
            match &*write_sum(exponent) {
                "1" => base,
                short if short.len() == 1 => format!("{base}^{short}"),
                long => format!("{base}^({long})"),
            }
        }
    };
    if factors.is_empty() {
        "ε".to_owned()
    } else {
        Vec::from_iter(factors.iter().map(factor)).join(" ")
    }
}

/// Writes the domains, then the conditions, then the lower bounds, grouped as in `n,m >= 1`.
pub fn write_set(set: &Set) -> String {
    let (mut subject, mut parts) = (write_factors(&set.factors), Vec::new());
    for domain in &set.domains {
        let letters = Vec::from_iter(domain.letters.iter().map(char::to_string)).join(",");
        parts.push(format!(
            "{} in {{{letters}}}{}",
            domain.name,
            if domain.nonempty { '+' } else { '*' }
        ));
    }
    if set.counted().is_some() && subject.len() == 1 {
        subject = parts.remove(0);
    }
    let mut bounds = Vec::from_iter(set.indices().into_iter().map(|n| (-set.least(n), n)));
    let is_alone = parts.is_empty() && bounds.is_empty() && set.clauses.len() == 1;
    for clause in set.restrictions() {
        let text = Vec::from_iter(clause.iter().map(write_condition)).join(" or ");
        parts.push(if clause.len() > 1 && !is_alone { format!("({text})") } else { text });
    }
    bounds.sort_by_key(|bound| bound.0);
    for same in bounds.chunk_by(|a, b| a.0 == b.0) {
        let names = Vec::from_iter(same.iter().map(|bound| bound.1.to_string())).join(",");
        parts.push(format!("{names} >= {}", -same[0].0));
    }
    match parts.is_empty() {
        true => format!("{{ {subject} }}"),
        false => format!("{{ {subject} | {} }}", parts.join("; ")),
    }
}
