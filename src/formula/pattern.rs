//! The small language in which sentences and kinds write formulas.

use super::{Atom, Class, Face, Math};
use compact_str::{CompactString, ToCompactString};
use std::iter::Peekable;
use std::str::Chars;

/// What can fill a placeholder of `math!`.
pub trait Argument {
    fn to_math(&self) -> Math;
}

impl Argument for Math {
    fn to_math(&self) -> Math {
        self.clone()
    }
}

impl Argument for usize {
    fn to_math(&self) -> Math {
        Math::upright(&self.to_compact_string())
    }
}

impl<T: Argument> Argument for &T {
    fn to_math(&self) -> Math {
        (*self).to_math()
    }
}

/// Reads a pattern, or gives the name of the placeholder that `argument` could not fill.
///
/// A lone letter is italic and a run of letters is an upright name, so the string of two
/// symbols is `A B`. Spaces only separate; `~` is a thin space. `_` and `^` attach the next atom,
/// placeholder or `[group]`, and `'` is a prime. `{name}` is a placeholder; `{{` and `}}` are braces.
/// Any other character is a sign, spaced as is usual for it.
pub fn parse(
    pattern: &str,
    argument: &mut dyn FnMut(&str) -> Option<Math>,
) -> Result<Math, String> {
    let mut chars = pattern.chars().peekable();
    let mut math = Math::default();
    while let Some(c) = chars.next() {
        math = match c {
            ' ' | '\n' => math,
            '\'' => math.sup(Math::sign('′', Class::Ordinary)),
            '_' | '^' => {
                let script = match chars.next() {
                    Some('[') => parse(&until(']', &mut chars), argument)?,
                    Some(sign @ ('+' | '-' | '*')) => Math::sign(sign, Class::Ordinary),
                    Some(first) => unit(first, &mut chars, argument)?,
                    None => Math::default(),
                };
                if c == '_' { math.sub(script) } else { math.sup(script) }
            }
            _ => math.then(unit(c, &mut chars, argument)?),
        };
    }
    Ok(math)
}

fn until(end: char, chars: &mut Peekable<Chars>) -> CompactString {
    chars.take_while(|&c| c != end).collect()
}

fn unit(
    first: char,
    chars: &mut Peekable<Chars>,
    argument: &mut dyn FnMut(&str) -> Option<Math>,
) -> Result<Math, String> {
    let mut run = |belongs: fn(&char) -> bool| {
        let mut word = CompactString::from_iter([first]);
        word.extend(std::iter::from_fn(|| chars.next_if(belongs)));
        word
    };
    if first.is_ascii_digit() {
        return Ok(Math::upright(&run(char::is_ascii_digit)));
    }
    if is_latin(&first) {
        let word = run(is_latin);
        let face = if word.chars().count() == 1 { Face::Italic } else { Face::Roman };
        return Ok(Math(vec![Atom::Word(word, face)]));
    }
    Ok(match first {
        '{' | '}' if chars.next_if_eq(&first).is_some() => Math::sign(first, Class::Ordinary),
        '{' => {
            let name = until('}', chars);
            argument(&name).ok_or_else(|| name.to_string())?
        }
        '~' => Math(vec![Atom::Space]),
        // As in ε-closure: a hyphen, and not a minus.
        '-' if chars.peek().is_some_and(is_latin) => Math::upright("-"),
        _ => Math::sign(first, class(first)),
    })
}

fn is_latin(c: &char) -> bool {
    c.is_alphabetic() && !is_greek(*c)
}

pub(super) fn is_greek(c: char) -> bool {
    ('\u{370}'..='\u{3ff}').contains(&c)
}

fn class(sign: char) -> Class {
    match sign {
        ',' | ';' => Class::Punctuation,
        _ if "+-−*∗×÷∪∩∖∘∧∨".contains(sign) => Class::Binary,
        _ if "=≠<>≤≥∈∉⊆⊇⊂⊃→←↔⇒⇔↦∣≡≢∼⊢:".contains(sign) => {
            Class::Relation
        }
        _ => Class::Ordinary,
    }
}
