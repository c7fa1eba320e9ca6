//! A set as a union of *pieces*: sets with no conditions. Each condition is removed by changes of
//! variable that keep the language: { aⁱ bʲ | i > j } is { aⁱ⁺ʲ⁺¹ bʲ }.

use super::{Constraint, Domain, Quantity, Relation, Set, Sum, Test};

const MOST_PIECES: usize = 16;
const MOST_CHANGES: usize = 200;
const LARGEST_NUMBER: i64 = 40;
/// Strings are listed one by one only up to this length.
const LONGEST_LISTED: usize = 3;

/// Returns None if some condition cannot be removed, or if there are too many pieces.
pub fn pieces(set: &Set) -> Option<Vec<Set>> {
    let mut search = Search::default();
    search.add(set)?;
    Some(search.found)
}

#[derive(Default)]
struct Search {
    found: Vec<Set>,
    changes: usize,
}

impl Search {
    fn add(&mut self, set: &Set) -> Option<()> {
        if let Some((domain, strings)) =
            set.domains.iter().find_map(|d| Some((d, short_strings(set, d)?)))
        {
            return strings.iter().try_for_each(|one| self.add(&set.spelled_out(domain.name, one)));
        }
        let mut choices: Vec<Vec<Constraint>> = vec![Vec::new()];
        for clause in &set.clauses {
            let with = |chosen: &Vec<_>| {
                Vec::from_iter(clause.iter().map(|c| [&chosen[..], &[c.constraint()]].concat()))
            };
            choices = choices.iter().flat_map(with).collect();
        }
        let measures = |one: &Constraint| one.sum.quantities().any(Quantity::is_of_string);
        if !set.is_linear() || choices.iter().flatten().any(measures) {
            return None;
        }
        let unconditional = Set { clauses: Vec::new(), ..set.clone() };
        choices.into_iter().try_for_each(|mut pending| {
            // `solve` starts from the end. Upper bounds go first, since they leave few values, and
            // lower bounds last, since they often follow from the comparisons.
            pending.sort_by_key(|one| match one.test {
                Test::Multiple(_) => 1,
                _ if one.compares() => 2,
                Test::NonNegative if one.sum.terms.values().all(|&c| c > 0) => 0,
                _ => 3,
            });
            self.solve(&unconditional, pending)
        })
    }

    /// Adds the pieces of `set` that meet `pending`, of which the last is dealt with first.
    fn solve(&mut self, set: &Set, mut pending: Vec<Constraint>) -> Option<()> {
        self.changes += 1;
        let sums = set.factors.iter().filter_map(|factor| factor.exponent());
        let sums = sums.chain(pending.iter().map(|one| &one.sum));
        let largest =
            sums.flat_map(|sum| sum.terms.values().chain([&sum.constant])).map(|n| n.abs()).max();
        if self.changes > MOST_CHANGES || largest > Some(LARGEST_NUMBER) {
            return None;
        }
        let Some(last) = pending.pop() else {
            let piece = set.clone().merged();
            self.found.extend((!self.found.contains(&piece)).then_some(piece));
            return (self.found.len() <= MOST_PIECES).then_some(());
        };
        let (changes, is_solved) = match step(&last) {
            Step::Holds => return self.solve(set, pending),
            Step::Fails => return Some(()),
            Step::LessOrGreater => {
                return [-1, 1].into_iter().try_for_each(|sign| {
                    let sum = last.sum.times(sign).shifted(-1);
                    let strict = Constraint { sum, test: Test::NonNegative };
                    self.solve(set, [&pending[..], &[strict]].concat())
                });
            }
            Step::Substitute(quantity, sum) => (vec![(quantity, sum)], true),
            Step::Cases(changes) => (changes, false),
        };
        pending.extend((!is_solved).then_some(last));
        changes.into_iter().try_for_each(|(changed, sum)| {
            let image = |quantity| (quantity == changed).then(|| sum.clone());
            let change = |one: &Constraint| Constraint { sum: one.sum.replaced(&image), ..*one };
            self.solve(&set.replaced(&image), pending.iter().map(change).collect())
        })
    }
}

/// What to do about one constraint.
enum Step {
    Holds,
    Fails,
    /// x ≠ y is x < y or x > y.
    LessOrGreater,
    /// After this change of variable the constraint always holds, and no solution is lost.
    Substitute(Quantity, Sum),
    /// A case for each change of variable. Together they cover all values, and each simplifies the
    /// constraint.
    Cases(Vec<(Quantity, Sum)>),
}

fn step(Constraint { sum, test }: &Constraint) -> Step {
    let verdict = |holds| if holds { Step::Holds } else { Step::Fails };
    let zero_or_more = |n| Step::Cases(vec![(n, Sum::default()), (n, Sum::of(n).shifted(1))]);
    // Takes an index whose coefficient is no multiple of `modulus`, with a case for each remainder.
    let remainders = |sum: &Sum, modulus: i64| {
        let (&n, _) = sum.terms.iter().find(|term| term.1 % modulus != 0)?;
        Some(Step::Cases((0..modulus).map(|r| (n, Sum::of(n).times(modulus).shifted(r))).collect()))
    };
    let Some((&first, &coefficient)) = sum.terms.first_key_value() else {
        return verdict(test.passes(sum.constant));
    };
    match *test {
        Test::NonZero => return Step::LessOrGreater,
        Test::Multiple(m) => return remainders(sum, m).unwrap_or(verdict(sum.constant % m == 0)),
        _ if sum.is_two_sided() => {}
        Test::NonNegative if (coefficient > 0) == (sum.constant >= 0) => {
            return verdict(coefficient > 0);
        }
        Test::Zero if coefficient * sum.constant > 0 => return Step::Fails,
        _ => return zero_or_more(first),
    }
    // An index that is alone on its side follows from the others: q n = rest, or q n ≥ rest.
    let signs = [1, -1].into_iter().take(if *test == Test::Zero { 2 } else { 1 });
    let alone = signs.filter_map(|sign| {
        let (n, q) = sum.side(sign).lone()?;
        Some((n, q, Sum::of(n).times(q).plus(-sign, sum)))
    });
    let Some((n, q, rest)) = alone.min_by_key(|(_, q, rest)| (*q, rest.constant < 0)) else {
        // Split into x ≥ y and y > x. Taking the outermost x and y first makes later pairs nest
        // within this one.
        let (x, y) = (first, sum.side(-coefficient.signum()).quantities().last().unwrap_or(first));
        let both = Sum::of(x).plus(1, &Sum::of(y));
        return Step::Cases(vec![(x, both.clone()), (y, both.shifted(1))]);
    };
    if let Some(cases) = remainders(&rest, q) {
        return cases;
    }
    let constant = (rest.constant + q - 1).div_euclid(q);
    let least = Sum { terms: rest.terms.iter().map(|(&m, c)| (m, c / q)).collect(), constant };
    match test {
        Test::Zero if rest.constant % q != 0 => Step::Fails,
        _ if constant < 0 => zero_or_more(rest.quantities().next().unwrap_or(first)),
        Test::Zero => Step::Substitute(n, least),
        _ => Step::Substitute(n, least.plus(1, &Sum::of(n))),
    }
}

/// The strings of a domain, if a clause keeps them short.
fn short_strings(set: &Set, domain: &Domain) -> Option<Vec<Vec<(char, Sum)>>> {
    let bound = set.clauses.iter().find_map(|clause| {
        let [only] = &clause[..] else { return None };
        let is_upper = matches!(only.relation, Relation::Equal | Relation::AtMost | Relation::Less);
        let is_length = only.left == Sum::of(Quantity::Length(domain.name));
        (is_upper && is_length && only.right.terms.is_empty()).then_some(only)
    })?;
    let longest = (bound.right.constant - i64::from(bound.relation == Relation::Less)).max(0);
    let (mut strings, mut level) = (Vec::new(), vec![Vec::new()]);
    for length in 0..=Some(longest as usize).filter(|&longest| longest <= LONGEST_LISTED)? {
        if length >= domain.nonempty.into() && bound.holds(|_| length as i64) {
            strings.extend(level.iter().cloned());
        }
        let longer = |string: &Vec<_>| {
            let with = |&letter| [&string[..], &[(letter, Sum::number(1))]].concat();
            Vec::from_iter(domain.letters.iter().map(with))
        };
        level = level.iter().flat_map(longer).collect();
    }
    Some(strings)
}
