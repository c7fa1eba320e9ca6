//! Formulas as rows of atoms, for the text of a document and the labels of a figure alike.

mod pattern;
mod plain;
mod powers;
mod width;

use compact_str::CompactString;
pub use pattern::{Argument, parse};
pub use width::{Face, text_width};

/// A formula from a pattern and the formulas for its `{}`: `math!("FIRST({}) = {}", a, set)`.
/// See [`parse`] for the pattern.
macro_rules! math {
    ($pattern:expr $(, $argument:expr)* $(,)?) => {
        $crate::formula::Math::filled($pattern, &[$(&$argument),*])
    };
}
pub(crate) use math;

/// A formula on one line.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Math(pub Vec<Atom>);

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Atom {
    /// A letter, a name or a number. It is short, and stored inline: a key copies thousands.
    Word(CompactString, Face),
    Sign(char, Class),
    /// A thin space between the symbols of a string, where a line may break.
    Space,
    /// An atom with a subscript and a superscript, either of which may be empty.
    Scripted {
        base: Box<Atom>,
        sub: Math,
        sup: Math,
    },
}

/// How a sign is spaced, as in TeX. A line may break after any sign that is not ordinary.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Class {
    Ordinary,
    Binary,
    Relation,
    Punctuation,
}

impl Math {
    /// A state, node, variable or nonterminal: `q0` is q₀, `A''` has primes, `expr` is italic.
    pub fn name(name: &str) -> Self {
        let stem = name.trim_end_matches('\'');
        let primes = name.len() - stem.len();
        let letters = stem.trim_end_matches(|c: char| c.is_ascii_digit());
        let index = &stem[letters.len()..];
        let letter = letters.strip_suffix('_').unwrap_or(letters);
        let math = if stem.is_empty() {
            return Self::literal(name, Face::Italic);
        } else if !index.is_empty() && letter.chars().map(char::is_alphabetic).eq([true]) {
            Self::literal(letter, Face::Italic).sub(Self::upright(index))
        } else {
            Self::literal(stem, Face::Italic)
        };
        if primes == 0 {
            math
        } else {
            math.sup(Self(vec![Atom::Sign('′', Class::Ordinary); primes]))
        }
    }

    /// A terminal or a letter: `a` is italic, `id` is bold, `+` is a sign with no space around it.
    pub fn terminal(name: &str) -> Self {
        let is_word = name.chars().filter(|c| c.is_alphabetic()).count() > 1;
        Self::literal(name, if is_word { Face::Bold } else { Face::Italic })
    }

    /// Text as it is, with its words in `face` and its numbers upright.
    fn literal(text: &str, face: Face) -> Self {
        let mut atoms = Vec::new();
        for c in text.chars() {
            let is_letter = c.is_alphanumeric() && !pattern::is_greek(c);
            let face = if c.is_ascii_digit() && face == Face::Italic { Face::Roman } else { face };
            match atoms.last_mut() {
                Some(Atom::Word(word, last)) if is_letter && *last == face => word.push(c),
                _ if is_letter => atoms.push(Atom::Word([c].into_iter().collect(), face)),
                _ if c.is_whitespace() => atoms.push(Atom::Space),
                _ => atoms.push(Atom::Sign(c, Class::Ordinary)),
            }
        }
        Self(atoms)
    }

    /// A function name or a keyword in roman type.
    pub fn upright(word: &str) -> Self {
        Self(vec![Atom::Word(word.into(), Face::Roman)])
    }

    pub fn sign(sign: char, class: Class) -> Self {
        Self(vec![Atom::Sign(sign, class)])
    }

    pub fn epsilon() -> Self {
        Self::sign('ε', Class::Ordinary)
    }

    /// The parts with `separator` between them.
    pub fn join(parts: impl IntoIterator<Item = Math>, separator: &Math) -> Self {
        Self::interleave(&mut parts.into_iter(), separator)
    }

    /// What `math!` expands to. As a function it is compiled once, and not at each of its many uses.
    pub fn filled(pattern: &str, arguments: &[&dyn Argument]) -> Self {
        let mut arguments = arguments.iter().map(|argument| argument.to_math());
        parse(pattern, &mut |_| arguments.next()).expect("a formula for each placeholder")
    }

    /// Not generic, so that it is compiled once.
    fn interleave(parts: &mut dyn Iterator<Item = Math>, separator: &Math) -> Self {
        let mut atoms = Vec::with_capacity(8);
        for (index, part) in parts.enumerate() {
            if index > 0 {
                atoms.extend_from_slice(&separator.0);
            }
            atoms.extend(part.0);
        }
        Self(atoms)
    }

    /// `a, b, c`
    pub fn list(members: impl IntoIterator<Item = Math>) -> Self {
        Self::join(members, &Self::sign(',', Class::Punctuation))
    }

    /// `{a, b, c}`, or `∅`.
    pub fn set(members: impl IntoIterator<Item = Math>) -> Self {
        let mut list = Self::list(members);
        if list.is_empty() {
            return Self::sign('∅', Class::Ordinary);
        }
        list.0.insert(0, Atom::Sign('{', Class::Ordinary));
        list.0.push(Atom::Sign('}', Class::Ordinary));
        list
    }

    /// Symbols with thin spaces between them, or `ε`.
    pub fn string(symbols: impl IntoIterator<Item = Math>) -> Self {
        let string = Self::join(symbols, &Self(vec![Atom::Space]));
        if string.is_empty() { Self::epsilon() } else { string }
    }

    pub fn then(mut self, next: Math) -> Self {
        self.0.extend(next.0);
        self
    }

    /// Adds a subscript to the last atom.
    pub fn sub(self, sub: Math) -> Self {
        self.script(sub, Self::default())
    }

    /// Adds a superscript to the last atom.
    pub fn sup(self, sup: Math) -> Self {
        self.script(Self::default(), sup)
    }

    fn script(mut self, below: Math, above: Math) -> Self {
        let atom = match self.0.pop() {
            Some(Atom::Scripted { base, sub, sup }) => {
                Atom::Scripted { base, sub: sub.then(below), sup: sup.then(above) }
            }
            last => {
                let base = Box::new(last.unwrap_or(Atom::Space));
                Atom::Scripted { base, sub: below, sup: above }
            }
        };
        self.0.push(atom);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Atom {
    /// Whether a line may end after this atom.
    pub fn ends_piece(&self) -> bool {
        match self {
            Atom::Space => true,
            Atom::Sign(_, class) => *class != Class::Ordinary,
            Atom::Scripted { base, .. } => base.ends_piece(),
            Atom::Word(..) => false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn patterns_and_names_read_back_as_typed() {
        let set = Math::set(["id", "+", "$"].map(Math::terminal));
        let first = math!("FIRST({}) ∖ {{ε}} = {}", Math::name("A''"), set);
        assert_eq!(first.to_string(), "FIRST(A'') ∖ {ε} = {id, +, $}");
        assert_eq!(math!("δ(I_{}, a^*)", 12).to_string(), "δ(I12, a*)");
        assert_eq!(Math::name("q0"), math!("q_0"));
        assert_eq!(Math::name("A'"), math!("A'"));
        assert_eq!(Math::set([]).to_string(), "∅");
    }
}
