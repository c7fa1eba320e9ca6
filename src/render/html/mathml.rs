//! Formulas in MathML Core.

use super::escape;
use crate::formula::{Atom, Class, Face, Math};

/// Browsers do not break a `math` element, so a longer formula is several, about this many ems each.
const CHUNK: f64 = 7.0;

pub fn inline(math: &Math) -> String {
    let mut chunks: Vec<String> = Vec::new();
    let mut width = f64::MAX;
    let mut after_space = false;
    for piece in math.pieces() {
        // Inside a string of symbols, a chunk may grow three times as wide before it is broken.
        if width > if after_space { 3.0 * CHUNK } else { CHUNK } {
            chunks.push(String::new());
            width = 0.0;
        }
        width += piece.iter().map(Atom::width).sum::<f64>();
        after_space = piece.last() == Some(&Atom::Space);
        chunks.last_mut().into_iter().for_each(|chunk| chunk.extend(piece.iter().map(atom)));
    }
    let elements: Vec<String> =
        chunks.iter().map(|chunk| format!("<math>{chunk}</math>")).collect();
    elements.join("<wbr>")
}

fn row(math: &Math) -> String {
    format!("<mrow>{}</mrow>", math.0.iter().map(atom).collect::<String>())
}

/// The glyph of a sign as mathematics sets it.
pub fn glyph(sign: char) -> String {
    escape(
        &match sign {
            '-' => '−',
            '*' => '∗',
            _ => sign,
        }
        .to_string(),
    )
}

fn atom(atom: &Atom) -> String {
    match atom {
        Atom::Space => r#"<mspace width="0.17em"></mspace>"#.to_owned(),
        Atom::Word(word, face) => {
            let text = escape(word);
            match face {
                Face::Roman if word.bytes().all(|b| b.is_ascii_digit()) => {
                    format!("<mn>{text}</mn>")
                }
                Face::Roman => format!("<mtext>{text}</mtext>"),
                Face::Italic => format!(r#"<mi class="i">{text}</mi>"#),
                Face::Bold => format!(r#"<mtext class="b">{text}</mtext>"#),
                Face::Typewriter => format!(r#"<mtext class="t">{text}</mtext>"#),
            }
        }
        Atom::Sign(sign, _) if sign.is_lowercase() => format!(r#"<mi class="i">{sign}</mi>"#),
        Atom::Sign(sign, Class::Ordinary) => format!("<mtext>{}</mtext>", glyph(*sign)),
        Atom::Sign(sign, class) => {
            // The spacing is explicit, because a browser's own depends on where in a chunk the sign
            // stands.
            let (left, right) = match class {
                Class::Binary => (".22em", ".22em"),
                Class::Relation => (".28em", ".28em"),
                _ => ("0", ".17em"),
            };
            format!(
                r#"<mo lspace="{left}" rspace="{right}" stretchy="false">{}</mo>"#,
                glyph(*sign)
            )
        }
        Atom::Scripted { base, sub, sup } => {
            let base = self::atom(base);
            // In a text font a prime is already raised.
            let is_primes = sup.0.iter().all(|atom| matches!(atom, Atom::Sign('′', _)));
            match (sub.is_empty(), is_primes) {
                (true, true) => format!("{base}{}", row(sup)),
                (false, true) => format!("<msub>{base}{}</msub>{}", row(sub), row(sup)),
                (true, false) => format!("<msup>{base}{}</msup>", row(sup)),
                (false, false) => format!("<msubsup>{base}{}{}</msubsup>", row(sub), row(sup)),
            }
        }
    }
}
