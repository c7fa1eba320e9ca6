//! How wide text is in Latin Modern, so that figures and tables are measured before TeX runs.

use super::{Atom, Class, Math};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Face {
    Roman,
    Italic,
    Bold,
    Typewriter,
}

/// Hundredths of an em for the characters from `!` to `~`, from the font's metrics (ec-lmr10).
const ROMAN: [u8; 94] = [
    28, 37, 83, 50, 83, 78, 28, 39, 39, 50, 78, 28, 33, 28, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50,
    50, 28, 28, 78, 78, 78, 47, 78, 75, 71, 72, 76, 68, 65, 78, 75, 36, 51, 78, 62, 92, 75, 78, 68,
    78, 74, 56, 72, 75, 75, 103, 75, 75, 61, 28, 50, 28, 56, 75, 28, 50, 56, 44, 56, 44, 31, 50,
    56, 28, 31, 53, 28, 83, 56, 50, 56, 53, 39, 39, 39, 56, 53, 72, 53, 53, 44, 50, 28, 50, 56,
];
/// The same for `A` to `Z` and `a` to `z` in math italic, with their italic corrections (lmmi10).
const ITALIC: [u8; 52] = [
    75, 81, 79, 86, 80, 78, 79, 91, 52, 65, 92, 68, 108, 91, 79, 78, 79, 77, 67, 72, 79, 81, 108,
    91, 80, 75, 53, 43, 43, 52, 47, 60, 51, 58, 34, 47, 55, 32, 88, 60, 48, 50, 48, 48, 47, 36, 57,
    52, 74, 57, 53, 51,
];

/// The width of a glyph in a subscript or superscript, relative to its normal width.
const SCRIPT: f64 = 0.85;

fn char_width(c: char, face: Face) -> f64 {
    let hundredths = match (c, face) {
        (_, Face::Typewriter) => 53,
        (_, Face::Bold) => return char_width(c, Face::Roman) * 1.16,
        ('A'..='Z', Face::Italic) => ITALIC[c as usize - 'A' as usize],
        ('a'..='z', Face::Italic) => ITALIC[26 + c as usize - 'a' as usize],
        ('!'..='~', _) => ROMAN[c as usize - '!' as usize],
        (' ' | '\u{a0}', _) => 33,
        ('′' | '∣' | '·' | '’', _) => 30,
        ('ε' | 'δ' | '∗' | '∘' | '•' | '∖' | '–' | 'à'..='ÿ', _) => 52,
        ('→' | '←' | '↔' | '⇒' | '⇔' | '↦' | '…' | '—', _) => 105,
        _ => 78,
    };
    f64::from(hundredths) / 100.0
}

/// The width of `text` in ems.
pub fn text_width(text: &str, face: Face) -> f64 {
    text.chars().map(|c| char_width(c, face)).sum()
}

impl Atom {
    /// The width in ems, with the space that TeX puts around it.
    pub fn width(&self) -> f64 {
        match self {
            Atom::Word(word, face) => text_width(word, *face),
            Atom::Space => 0.17,
            Atom::Sign(sign, class) => {
                let glyph = char_width(if *sign == '-' { '−' } else { *sign }, Face::Roman);
                let space = match class {
                    Class::Ordinary => 0.0,
                    Class::Punctuation => 0.17,
                    Class::Binary => 0.45,
                    Class::Relation => 0.56,
                };
                glyph + space
            }
            Atom::Scripted { base, sub, sup } => {
                base.width() + sub.width().max(sup.width()) * SCRIPT + 0.05
            }
        }
    }
}

impl Math {
    /// The width in ems.
    pub fn width(&self) -> f64 {
        self.0.iter().map(Atom::width).sum()
    }

    /// How far the glyphs reach above and below the baseline, in ems.
    pub fn height_and_depth(&self) -> (f64, f64) {
        let of_char = |c: char| match c {
            '(' | ')' | '[' | ']' | '{' | '}' | '|' | '∣' | '/' => (0.75, 0.25),
            'f' | 'j' | 'Q' | 'β' => (0.7, 0.2),
            'g' | 'p' | 'q' | 'y' | ',' | ';' | 'γ' => (0.44, 0.2),
            'a' | 'c' | 'e' | 'm'..='o' | 'r' | 's' | 'u'..='x' | 'z' => (0.46, 0.0),
            'ε' | 'α' | '∘' | '∗' | '·' | '•' | '*' => (0.46, 0.0),
            '+' | '-' | '−' | '×' | '÷' | '=' | '<' | '>' | '∪' | '∩' => (0.58, 0.08),
            _ => (0.69, 0.0),
        };
        let larger = |a: (f64, f64), b: (f64, f64)| (a.0.max(b.0), a.1.max(b.1));
        let of_atom = |atom: &Atom| match atom {
            Atom::Word(word, _) => word.chars().map(of_char).fold((0.0, 0.0), larger),
            Atom::Sign(sign, _) => of_char(*sign),
            Atom::Space => (0.0, 0.0),
            Atom::Scripted { base, sub, sup } => {
                let reach = |script: &Math, reach: f64| if script.is_empty() { 0.0 } else { reach };
                let base = Math(vec![(**base).clone()]).height_and_depth();
                larger(base, (reach(sup, 0.8), reach(sub, 0.17)))
            }
        };
        self.0.iter().map(of_atom).fold((0.0, 0.0), larger)
    }

    /// The runs of atoms between the places where a line may break.
    pub fn pieces(&self) -> impl Iterator<Item = &[Atom]> {
        self.0.split_inclusive(Atom::ends_piece)
    }
}
