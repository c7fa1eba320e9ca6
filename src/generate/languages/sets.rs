//! Sets, as text. The same choices lead to regular, context-free and other languages, so that a set
//! does not show its class by its look.

use crate::generate::Stream;
use crate::theory::languages::{Condition, Quantity, Set};
use std::collections::BTreeSet;

const LETTERS: [&str; 5] = ["a", "b", "c", "d", "e"];

/// Distinct numbers below `bound`, in random order.
fn shuffled(stream: &mut Stream, bound: usize) -> Vec<usize> {
    let mut all = Vec::from_iter(0..bound);
    stream.shuffle(&mut all);
    all
}

fn blocks(stream: &mut Stream, level: usize) -> usize {
    stream.within([2..=3, 3..=4, 4..=5][level].clone())
}

/// `n`, and at times `2n` or `n+1`.
fn term(stream: &mut Stream, name: &str) -> String {
    let options = [
        (12, ("", "")),
        (4, ("2", "")),
        (1, ("3", "")),
        (2, ("", "+1")),
        (1, ("", "+2")),
        (1, ("2", "+1")),
    ];
    let (times, more) = stream.weighted(&options);
    format!("{times}{name}{more}")
}

fn set(factors: &[String], conditions: &[String]) -> String {
    let bar = if conditions.is_empty() { "" } else { "|" };
    format!("{{ {} {bar} {} }}", factors.join(" "), conditions.join("; "))
}

/// Lower bounds of 1, for none, one or all of the indices that `factors` have.
fn floors(stream: &mut Stream, factors: &[String]) -> Option<String> {
    let used = ["i", "j", "k", "l", "m", "n"].into_iter();
    let used = Vec::from_iter(used.filter(|name| factors.iter().any(|f| f.contains(name))));
    match stream.below(5) {
        _ if used.is_empty() => None,
        0 | 1 => Some(format!("{} >= 1", used.join(","))),
        2 => Some(format!("{} >= 1", stream.pick(&used))),
        _ => None,
    }
}

/// Draws conditions on some quantities, no two of them on the same pair.
struct Conditions<'a> {
    stream: &'a mut Stream,
    names: Vec<String>,
    /// Whether a comparison may have a coefficient or a sum.
    is_rich: bool,
    pairs: Vec<(usize, usize)>,
}

impl<'a> Conditions<'a> {
    fn new(stream: &'a mut Stream, names: Vec<String>, is_rich: bool) -> Self {
        let all = 0..names.len();
        let mut pairs =
            Vec::from_iter(all.clone().flat_map(|x| (x + 1..all.end).map(move |y| (x, y))));
        stream.shuffle(&mut pairs);
        Self { stream, names, is_rich, pairs }
    }

    /// Two quantities, and a third if there is one.
    fn pair(&mut self) -> Option<(String, String, Option<String>)> {
        let (x, y) = self.pairs.pop()?;
        let third = shuffled(self.stream, self.names.len()).into_iter().find(|&z| z != x && z != y);
        Some((self.names[x].clone(), self.names[y].clone(), third.map(|z| self.names[z].clone())))
    }

    fn comparison(&mut self, signs: &[&str]) -> Option<String> {
        let ((x, y, third), sign) = (self.pair()?, self.stream.pick(signs));
        let more = self.stream.within(1..=2);
        let times = self.stream.weighted(&[(3, 2), (1, 3)]);
        Some(match (self.stream.below(10), third) {
            (0, _) if self.is_rich => format!("{times}{x} {sign} {y}"),
            (1 | 2, _) if self.is_rich => format!("{x} {sign} {times}{y}"),
            (3, Some(z)) if self.is_rich => format!("{x} {sign} {y}+{z}"),
            (4, _) => format!("{x} {sign} {y}+{more}"),
            (5, _) if *sign == "=" => format!("{y} = {x}+{more}"),
            _ => format!("{x} {sign} {y}"),
        })
    }

    /// A condition on two quantities that an automaton can check.
    fn weak(&mut self) -> Option<String> {
        let (x, y, _) = self.pair()?;
        let modulus = *self.stream.weighted(&[(3, 2), (1, 3)]);
        let remainder = self.stream.below(modulus);
        Some(match self.stream.below(6) {
            0 | 1 => format!("{x} == {y} mod {modulus}"),
            2 => format!("{x}+{y} == {remainder} mod {modulus}"),
            3 => format!("{y} == {remainder} mod {modulus}"),
            4 => format!("{x}+{y} >= {}", self.stream.within(2..=3)),
            _ => format!("{x} == {y}+1 mod {modulus}"),
        })
    }

    /// A bound on one quantity. Only some from above make a language regular.
    fn bound(&mut self) -> String {
        let name = self.stream.pick(&self.names).clone();
        format!("{name} {}", self.stream.pick(&["<= 2", "<= 2", "<= 3", "< 3", "> 1", ">= 3"]))
    }

    fn several(&mut self, level: usize) -> Option<Vec<String>> {
        const SIGNS: [&str; 7] = ["=", "=", "=", "<", "<=", ">", ">="];
        let mut all = Vec::new();
        for _ in 0..self.stream.within([1..=2, 2..=2, 2..=3][level].clone()) {
            all.push(if self.stream.chance(72) { self.comparison(&SIGNS)? } else { self.weak()? });
        }
        all.extend(self.stream.chance(35).then(|| self.bound()));
        Some(all)
    }
}

/// The factors and the indices of aⁱ bʲ cᵏ.
fn plain(count: usize) -> (Vec<String>, Vec<String>) {
    let names =
        Vec::from_iter(["i", "j", "k", "l", "m"][..count].iter().map(|&name| name.to_owned()));
    (LETTERS.iter().zip(&names).map(|(letter, name)| format!("{letter}^{name}")).collect(), names)
}

/// { aⁱ bʲ cᵏ | i < j; j = k }
pub fn compared(stream: &mut Stream, level: usize) -> Option<String> {
    let (factors, names) = plain(blocks(stream, level));
    let mut conditions = Conditions::new(stream, names, true).several(level)?;
    conditions.extend(stream.chance(30).then(|| floors(stream, &factors)).flatten());
    Some(set(&factors, &conditions))
}

/// { aⁱ bʲ cᵏ | i ≠ j or j < k }
pub fn either(stream: &mut Stream, level: usize) -> Option<String> {
    const SIGNS: [&str; 8] = ["=", "=", "!=", "!=", "<", "<=", ">", ">="];
    let (factors, names) = plain(blocks(stream, level).min(4));
    let mut draw = Conditions::new(stream, names, true);
    let clause = match draw.stream.below(8) {
        0 => draw.comparison(&["!="])?,
        1 => format!("{} or {}", draw.weak()?, draw.weak()?),
        2 => format!("{} or {}", draw.comparison(&SIGNS)?, draw.weak()?),
        // Two ranges of one ratio, which may or may not leave a gap.
        3..=5 => {
            let (x, y, _) = draw.pair()?;
            let [first, second] = [(); 2].map(|()| *draw.stream.pick(&["<", "<=", "<=", "!="]));
            let [of_y, of_x] = [&y, &x].map(|name| term(draw.stream, name));
            let says_twice = [first, second] == ["!="; 2] && (&of_x, &of_y) == (&x, &y);
            (!says_twice).then(|| format!("{x} {first} {of_y} or {y} {second} {of_x}"))?
        }
        _ => format!("{} or {}", draw.comparison(&SIGNS)?, draw.comparison(&SIGNS)?),
    };
    let weak = draw.stream.chance([20, 50, 80][level]).then(|| draw.weak()).flatten();
    Some(set(
        &factors,
        &Vec::from_iter([Some(clause), weak, floors(stream, &factors)].into_iter().flatten()),
    ))
}

/// { s ∈ {a, b, c}* | |s|_a = |s|_b }
pub fn counted(stream: &mut Stream, level: usize) -> Option<String> {
    let letters = &LETTERS[..blocks(stream, level).min(4)];
    let names = letters.iter().map(|letter| format!("|s|_{letter}")).collect();
    let conditions = Conditions::new(stream, names, false).several(level)?;
    Some(set(&[format!("s in {{{}}}*", letters.join(","))], &conditions))
}

/// The bases of `count` neighbouring powers: mostly all different, at times two or three in turn.
fn bases(stream: &mut Stream, count: usize) -> Vec<&'static str> {
    let period = if stream.chance(25) { stream.within(2..=3) } else { count };
    (0..count).map(|place| LETTERS[place % period]).collect()
}

/// Exponents over n, m and k in which some index recurs. The indices come in that order.
fn exponents(stream: &mut Stream, count: usize) -> Option<Vec<String>> {
    let (mut exponents, mut order, mut uses) = (Vec::new(), Vec::new(), 0);
    let indices = stream.within(count.div_ceil(3)..=3);
    for _ in 0..count {
        let terms = if stream.chance(22) { 2 } else { 1 };
        let mut names = Vec::new();
        for index in shuffled(stream, indices).into_iter().take(terms) {
            order.extend((!order.contains(&index)).then_some(index));
            names.push(["n", "m", "k"][order.iter().position(|&other| other == index)?]);
        }
        uses += names.len();
        let first = if names.len() == 1 || stream.chance(25) {
            term(stream, names[0])
        } else {
            names[0].into()
        };
        exponents.push(names.get(1).map_or(first.clone(), |second| format!("{second}+{first}")));
    }
    (uses > order.len()).then_some(exponents)
}

fn powers(bases: &[&str], exponents: &[String]) -> Vec<String> {
    bases.iter().zip(exponents).map(|(base, exponent)| format!("{base}^({exponent})")).collect()
}

/// { aⁿ b²ᵐ cⁿ⁺ᵐ }, with `count` powers, of which one may have a base of two letters.
pub fn counting(stream: &mut Stream, count: usize) -> Option<String> {
    let mut bases = bases(stream, count);
    if stream.chance(15) {
        bases[0] = if count > 2 { "(ac)" } else { "(ab)" };
        bases[1] = if count > 2 { "b" } else { "c" };
    }
    let factors = powers(&bases, &exponents(stream, count)?);
    Some(set(&factors, &Vec::from_iter(floors(stream, &factors))))
}

/// The same, with what may undo the tie between two powers: a bound, or indices that are free.
pub fn tied(stream: &mut Stream, level: usize) -> Option<String> {
    let count = blocks(stream, level);
    let (bases, mut exponents) = (bases(stream, count), exponents(stream, count)?);
    let mut conditions = Vec::new();
    match stream.below(4) {
        0 => conditions.push(format!(
            "{} <= {}",
            stream.pick(&["n", "n", "m"]),
            stream.within(2..=3)
        )),
        1 => {
            let tied = exponents.iter_mut().filter(|e| e.contains('n') && !e.contains(['m', 'k']));
            for (exponent, free) in tied.zip(["i", "j"]).filter(|_| stream.chance(80)) {
                *exponent += &format!("+{free}");
            }
        }
        _ => {}
    }
    let factors = powers(&bases, &exponents);
    conditions.extend(floors(stream, &factors));
    Some(set(&factors, &conditions))
}

/// { a^(n² + i) bᵐ cᵐ }: a square or a power of two, which a free index may hide.
pub fn growing(stream: &mut Stream, level: usize) -> Option<String> {
    let count = blocks(stream, level).min(4);
    let names = Vec::from_iter((0..count).map(|_| *stream.pick(&["m", "m", "k", "k", "n"])));
    let mut exponents = Vec::from_iter(names.iter().map(|name| term(stream, name)));
    let curve = stream.pick(&["n^2", "n^2", "2^n", "2^n", "n^2+1", "n^2+n", "2n^2", "2^n+1"]);
    exponents[stream.below(count)] =
        format!("{curve}{}", if stream.chance(70) { "+i" } else { "" });
    let factors = powers(&LETTERS, &exponents);
    Some(set(&factors, &Vec::from_iter(floors(stream, &factors))))
}

/// { s cⁿ sᴿ dⁿ }. With `has_traps` also copies, bounds and a free string.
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
    conditions.extend(floors(stream, &factors));
    Some(set(&factors, &conditions))
}

/// A small set to join with others. It has the letters from `first` on, or a and b in a string.
pub fn small(stream: &mut Stream, level: usize, first: usize) -> Option<String> {
    let count = if stream.chance([10, 45, 80][level]) { 3 } else { 2 };
    let letters = &LETTERS[first.min(LETTERS.len() - count)..][..count];
    Some(match stream.below(6) {
        0 => {
            let middle = stream.pick(&["", "c", "c^n", "c c"]);
            format!("{{ s {middle} s^R | s in {{a,b}}{} }}", stream.pick(&['*', '*', '+']))
        }
        1 | 2 => {
            let (_, names) = plain(count);
            let factors = powers(letters, &names);
            let signs = ["<", "<=", ">", ">="];
            set(&factors, &[Conditions::new(stream, names, true).comparison(&signs)?])
        }
        _ => {
            let factors = powers(letters, &exponents(stream, count)?);
            set(&factors, &Vec::from_iter(floors(stream, &factors)))
        }
    })
}

/// Whether each condition rules out some small values that the others allow.
pub fn is_lean(set: &Set) -> bool {
    const VALUES: usize = 6;
    let clauses = Vec::from_iter(set.restrictions());
    let sides = clauses.iter().copied().flatten().flat_map(|one| [&one.left, &one.right]);
    let quantities = BTreeSet::from_iter(sides.flat_map(|side| side.quantities()));
    let quantities = Vec::from_iter(quantities.into_iter().map(|q| (q, set.least(q.name()))));
    let fails_alone = |clause: usize, code: usize| {
        let value = |quantity: Quantity| {
            let place = quantities.iter().take_while(|own| own.0 != quantity).count();
            quantities[place].1 + (code / VALUES.pow(place as u32) % VALUES) as i64
        };
        let holds = |all: &[Condition]| all.iter().any(|one| one.holds(value));
        clauses.iter().enumerate().all(|(at, all)| holds(all) != (at == clause))
    };
    // Alternatives that cannot all fail are a trap of their own.
    let mut units = (0..clauses.len()).filter(|&at| clauses[at].len() == 1);
    units.all(|at| (0..VALUES.pow(quantities.len() as u32)).any(|code| fails_alone(at, code)))
}
