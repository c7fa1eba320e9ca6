//! Formulas in LaTeX.

use super::signs;
use super::text::Escaper;
use crate::formula::{Atom, Class, Face, Math};
use crate::render::measure::{LONGEST_UNBROKEN, SHORT_FORMULA};

/// `$...$`, with places to break if it is long.
pub fn inline(math: &Math, escaper: &Escaper, out: &mut String) {
    write_whole(math, math.width() > SHORT_FORMULA, escaper, out);
}

/// `$...$` on one line.
pub fn unbroken(math: &Math, escaper: &Escaper) -> String {
    let mut out = String::new();
    write_whole(math, false, escaper, &mut out);
    out
}

fn write_whole(math: &Math, may_break: bool, escaper: &Escaper, out: &mut String) {
    if math.is_empty() {
        return;
    }
    out.push('$');
    // A line breaks at a comma inside parentheses only as a last resort. `\cpb` allows a break, and
    // `\cpB` allows one at a high penalty.
    let mut parentheses = 0;
    for piece in math.pieces() {
        let is_too_long =
            may_break && piece.iter().map(Atom::width).sum::<f64>() > LONGEST_UNBROKEN;
        for atom in piece {
            write(atom, escaper, out);
            match atom {
                Atom::Sign('(', _) if !is_too_long => parentheses += 1,
                Atom::Sign(')', _) if !is_too_long => parentheses -= 1,
                Atom::Sign(_, Class::Punctuation) if may_break => {
                    out.push_str(if parentheses > 0 { r"\cpB " } else { r"\cpb " })
                }
                // A line breaks inside a string of symbols only as a last resort.
                _ if is_too_long || (may_break && *atom == Atom::Space) => out.push_str(r"\cpB "),
                _ => {}
            }
        }
    }
    out.truncate(out.trim_end().len());
    out.push('$');
}

fn write(atom: &Atom, escaper: &Escaper, out: &mut String) {
    match atom {
        Atom::Space => out.push_str(r"\,"),
        Atom::Word(word, face) => write_word(word, *face, escaper, out),
        Atom::Sign(sign, class) => write_sign(*sign, *class, escaper, out),
        Atom::Scripted { base, sub, sup } => {
            if **base == Atom::Space {
                out.push_str("{}")
            } else {
                write(base, escaper, out)
            }
            for (mark, script) in [("_{", sub), ("^{", sup)] {
                if !script.is_empty() {
                    out.push_str(mark);
                    script.0.iter().for_each(|atom| write(atom, escaper, out));
                    out.push('}');
                }
            }
        }
    }
}

fn write_word(word: &str, face: Face, escaper: &Escaper, out: &mut String) {
    let is_simple = word.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let is_number = word.bytes().all(|byte| byte.is_ascii_digit());
    let (in_math, in_text) = match face {
        Face::Italic if is_simple && word.len() == 1 => return out.push_str(word),
        Face::Roman if is_number => return out.push_str(word),
        Face::Roman => (r"\mathrm{", r"\textnormal{"),
        Face::Italic => (r"\mathit{", r"\textit{"),
        Face::Bold => (r"\mathbf{", r"\textbf{"),
        Face::Typewriter => (r"\mathtt{", r"\texttt{"),
    };
    out.push_str(if is_simple { in_math } else { in_text });
    escaper.write(word, out);
    out.push('}');
}

fn write_sign(sign: char, class: Class, escaper: &Escaper, out: &mut String) {
    let (open, close) = match (class, signs::natural_class(sign)) {
        (Class::Ordinary, 'o') | (Class::Binary, 'b') | (Class::Relation, 'r') => ("", ""),
        (Class::Punctuation, 'p') => ("", ""),
        (Class::Ordinary, _) => ("{", "}"),
        (Class::Binary, _) => (r"\mathbin{", "}"),
        (Class::Relation, _) => (r"\mathrel{", "}"),
        (Class::Punctuation, _) => (r"\mathpunct{", "}"),
    };
    out.push_str(open);
    match signs::command(sign) {
        Some(command) => {
            let is_word = command.ends_with(|c: char| c.is_ascii_alphabetic());
            out.extend([command, if is_word && close.is_empty() { " " } else { "" }]);
        }
        None if "+-=<>()[]|/!?.,;:@".contains(sign) => out.push(sign),
        None => write_word(&sign.to_string(), Face::Roman, escaper, out),
    }
    out.push_str(close);
}
