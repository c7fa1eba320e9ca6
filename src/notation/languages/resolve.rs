//! From a set as it was typed to one whose names are checked and whose conditions are in order.

use super::limits::{BYTES, CONDITIONS, EXAMPLE, INDICES, NUMBER, VARIABLES};
use crate::diagnostic::Result;
use crate::notation::Fragment;
use crate::theory::languages::{Domain, Factor, Quantity, Relation, Set, Sum};

/// Turns the declared letters into strings, checks every name, and puts the lower bounds last.
pub fn resolve(mut set: Set, line: Fragment) -> Result<Set> {
    let fault = |message: String, hint: &str| Err(line.error(message).hint(hint));
    let declare = "declare a string once, as `s in {a,b}*`, and write `s s` for its square";
    for place in 0..set.factors.len() {
        if let Factor::Power(base, exponent) = &set.factors[place]
            && let Some(name) = base.chars().find(|&name| set.domain(name).is_some())
        {
            if base.len() > 1 || *exponent != Sum::number(1) {
                return fault(format!("the string `{name}` cannot have an exponent"), declare);
            }
            set.factors[place] = Factor::Copy { name, reversed: false };
        }
    }
    let is_copy = |factor: &Factor, name| factor.exponent().is_none() && factor.mentions(name);
    for (place, Domain { name, .. }) in set.domains.iter().enumerate() {
        let first = set.factors.iter().find(|factor| factor.mentions(*name));
        let is_taken =
            INDICES.contains(*name) || !name.is_alphabetic() || set.alphabet().contains(name);
        if is_taken || set.domains[..place].iter().any(|other| other.name == *name) {
            return fault(
                format!("`{name}` cannot name this string"),
                "give each a letter from s to z",
            );
        } else if !first.is_some_and(|first| is_copy(first, *name)) {
            let hint = "put it among the factors, before any exponent that measures it";
            return fault(format!("the string `{name}` is missing or comes too late"), hint);
        }
    }
    let sides = set.clauses.iter().flatten().flat_map(|one| [&one.left, &one.right]);
    let stated = Vec::from_iter(sides.flat_map(Sum::quantities));
    let copies = set.factors.iter().filter(|factor| factor.exponent().is_none());
    let copies = copies.flat_map(Factor::names).map(Quantity::Length);
    let exponents = set.factors.iter().filter_map(Factor::exponent).flat_map(Sum::quantities);
    for quantity in exponents.chain(copies).chain(stated.iter().copied()) {
        let name = quantity.name();
        match (quantity, set.domain(name)) {
            (Quantity::Count(_, letter), Some(domain)) if !domain.letters.contains(&letter) => {
                return fault(
                    format!("`{name}` has no letter `{letter}`"),
                    "count one of its letters",
                );
            }
            (_, None) if quantity.is_of_string() => {
                return fault(format!("the string `{name}` is not declared"), declare);
            }
            _ if set.uses(name) == 0 => {
                return fault(format!("`{name}` is in no exponent"), EXAMPLE);
            }
            _ => {}
        }
    }
    if !stated.iter().all(|quantity| quantity.is_linear()) {
        return fault("a condition must be linear".into(), "put it in the exponent: `a^n b^(n^2)`");
    }
    VARIABLES.check(set.indices().len() + set.domains.len())?;
    CONDITIONS.check(set.restrictions().flatten().count())?;
    let mut tidy = Set { clauses: set.restrictions().cloned().collect(), ..set.clone() };
    for index in set.indices().into_iter().filter(|&index| set.least(index) > 0) {
        NUMBER.check(set.least(index) as usize)?;
        tidy.require(Sum::of(Quantity::Index(index)), Relation::AtLeast, set.least(index));
    }
    BYTES.check(super::write_set(&tidy).len())?;
    Ok(tidy)
}
