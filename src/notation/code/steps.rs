//! A student's machine code or three-address code, read into steps that can be run.

use super::write::OPERATORS;
use crate::diagnostic::Result;
use crate::notation::Fragment;
use crate::theory::Limit;
use crate::theory::code::run::{Operation, Place, Step};

/// More than enough for three names of the greatest length allowed.
const LENGTH: Limit = Limit { max: 500, what: "bytes in an instruction" };

/// A line without its number, its comment and its closing semicolon.
fn undecorated(line: Fragment) -> Fragment {
    let text =
        line.as_str().split("//").next().unwrap_or_default().split('#').next().unwrap_or_default();
    let unnumbered = text.trim_start_matches('(').trim_start_matches(|c: char| c.is_ascii_digit());
    line.part(unnumbered.trim_start_matches([')', '.', ':']).trim().trim_end_matches(';')).trimmed()
}

fn place(text: Fragment) -> Option<Place> {
    let is_name = |name: &str| {
        name.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && name.chars().all(|c| c.is_alphanumeric() || "_'".contains(c))
    };
    if let Some((array, rest)) = text.around("[").filter(|(array, _)| is_name(array)) {
        let offset = place(rest.part(rest.as_str().strip_suffix(']')?).trimmed())
            .filter(|p| !matches!(p, Place::Element(..)))?;
        return Some(Place::Element(array.to_string(), Box::new(offset)));
    }
    if is_name(&text) {
        Some(Place::Name(text.to_string()))
    } else {
        text.parse().ok().map(Place::Constant)
    }
}

/// `LD R1, a`, `ST s3, R2`, `NEG R1, R1` or `ADD R2, R1, R2`. Registers come back in upper case.
pub fn read_machine_step(line: Fragment) -> Result<Step> {
    let line = undecorated(line);
    let words = Vec::from_iter(line.fields(&[',']));
    let register = |word: &Fragment| {
        let number =
            word.strip_prefix(['R', 'r'])?.trim_start_matches('_').parse::<usize>().ok()?;
        Some(Place::Name(format!("R{number}")))
    };
    let memory = |word: &Fragment| {
        place(*word).filter(|_| !word.starts_with('R') || register(word).is_none())
    };
    let step = || {
        let (name, operands) = words.split_first()?;
        let operator = OPERATORS.iter().find(|row| row.2.eq_ignore_ascii_case(name));
        let (target, operation) = match (&*name.to_uppercase(), operands) {
            ("LD" | "LOAD", [to, from]) => (register(to)?, Operation::Copy(memory(from)?)),
            ("ST" | "STORE", [to, from]) => (memory(to)?, Operation::Copy(register(from)?)),
            ("NEG", [to, from]) => (register(to)?, Operation::Negate(register(from)?)),
            (_, [to, left, right]) => {
                (register(to)?, Operation::Binary(register(left)?, operator?.0, register(right)?))
            }
            _ => return None,
        };
        Some(Step { target, operation })
    };
    step().ok_or_else(|| {
        let hint = "it has `LD R1, a`, `ST s3, R1`, `NEG R1, R1`, and `ADD`, `SUB`, `MUL`, `DIV` as in `ADD R2, R1, R2`";
        line.error("this is no instruction of the machine").hint(hint)
    })
}

/// `t = a + b`, `t = - a`, `t = a`, `t = v[u]` or `v[u] = t`.
pub fn read_three_address_step(line: Fragment) -> Result<Step> {
    let line = undecorated(line);
    LENGTH.check(line.len())?;
    let step = || {
        let (target, value) = line.around(":=").or_else(|| line.around("="))?;
        let simple = |text: Fragment| {
            place(text.trimmed()).filter(|place| !matches!(place, Place::Element(..)))
        };
        let negated = ["-", "−", "minus "]
            .iter()
            .find_map(|sign| simple(value.part(value.as_str().strip_prefix(sign)?)));
        let binary = value.char_indices().skip(1).find_map(|(at, sign)| {
            let spelled = match sign {
                '−' => '-',
                '×' | '·' => '*',
                _ => sign,
            };
            let operator = OPERATORS.iter().find(|row| row.1.starts_with(spelled))?.0;
            Some(Operation::Binary(
                simple(value.slice(..at))?,
                operator,
                simple(value.slice(at + sign.len_utf8()..))?,
            ))
        });
        let operation = negated
            .map(Operation::Negate)
            .or(binary)
            .or_else(|| place(value).map(Operation::Copy))?;
        let target = place(target).filter(|target| !matches!(target, Place::Constant(_)))?;
        let is_simple = !matches!(target, Place::Element(..))
            || matches!(&operation, Operation::Copy(from) if !matches!(from, Place::Element(..)));
        is_simple.then_some(Step { target, operation })
    };
    step().ok_or_else(|| {
        let hint = "a line has one operation: `t1 = a + b`, `t2 = - t1`, `t3 = v[t2]`, `v[t2] = t1` or `x = t3`";
        line.error("this is no three-address instruction").hint(hint)
    })
}
