//! Formulas in the LaTeX that MathJax knows.

use crate::formula::{Atom, Class, Face, Math};
use crate::render::latex::signs;
use crate::render::measure::SHORT_FORMULA;

/// MathJax breaks no line, so a long formula is a row of short ones.
pub fn inline(math: &Math) -> String {
    let whole = |atoms: &[Atom]| format!(r"\({}{{}}\)", row(atoms));
    match math.width() > SHORT_FORMULA {
        _ if math.is_empty() => String::new(),
        true => Vec::from_iter(math.pieces().map(whole)).join("\u{200b}"),
        false => format!(r"\({}\)", row(&math.0)),
    }
}

fn row(atoms: &[Atom]) -> String {
    atoms.iter().map(atom).collect()
}

fn atom(atom: &Atom) -> String {
    match atom {
        Atom::Space => r"\,".to_owned(),
        Atom::Word(text, face) => word(text, *face),
        Atom::Sign(sign, class) => {
            let glyph = match signs::command(*sign) {
                Some(command) => command.to_owned(),
                None if "+-=<>()[]|/!?.,;:@".contains(*sign) => sign.to_string(),
                None => word(&sign.to_string(), Face::Roman),
            };
            let class = match class {
                Class::Ordinary => r"\mathord",
                Class::Binary => r"\mathbin",
                Class::Relation => r"\mathrel",
                Class::Punctuation => r"\mathpunct",
            };
            format!("{class}{{{glyph}}}")
        }
        Atom::Scripted { base, sub, sup } => {
            let script = |mark: char, script: &Math| match script.is_empty() {
                true => String::new(),
                false => format!("{mark}{{{}}}", row(&script.0)),
            };
            format!("{{{}}}{}{}", self::atom(base), script('_', sub), script('^', sup))
        }
    }
}

/// Characters other than letters and digits are escaped, so that a name cannot be read as a LaTeX
/// command or a cloze gap.
fn word(text: &str, face: Face) -> String {
    let font = match face {
        Face::Italic if matches!(text.as_bytes(), [b'a'..=b'z' | b'A'..=b'Z']) => {
            return text.to_owned();
        }
        Face::Roman => r"\mathrm",
        Face::Italic => r"\mathit",
        Face::Bold => r"\mathbf",
        Face::Typewriter => r"\mathtt",
    };
    let one = |c: char| match c {
        _ if c.is_ascii_alphanumeric() => c.to_string(),
        _ if c.is_whitespace() => r"\ ".to_owned(),
        '_' => r"\_".to_owned(),
        '-' => r"\text{-}".to_owned(),
        _ => format!(r"\unicode{{x{:X}}}", u32::from(c)),
    };
    format!("{font}{{{}}}", String::from_iter(text.chars().map(one)))
}
