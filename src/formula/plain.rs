//! A formula as one would type it.

use super::{Atom, Class, Math};
use std::fmt;

impl fmt::Display for Math {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.0.iter().for_each(|atom| write(atom, &mut text));
        f.write_str(text.trim())
    }
}

fn write(atom: &Atom, text: &mut String) {
    let space = |text: &mut String| {
        if !text.ends_with(' ') {
            text.push(' ');
        }
    };
    match atom {
        Atom::Word(word, _) => text.push_str(word),
        Atom::Space => space(text),
        Atom::Sign(sign, class) => {
            if matches!(class, Class::Binary | Class::Relation) {
                space(text);
            }
            text.push(match sign {
                '′' => '\'',
                '∣' => '|',
                '∗' => '*',
                '−' => '-',
                _ => *sign,
            });
            if *class != Class::Ordinary {
                space(text);
            }
        }
        Atom::Scripted { base, sub, sup } => {
            write(base, text);
            let spaced = text.ends_with(' ');
            text.truncate(text.trim_end().len());
            // A numeric index, a star or a prime needs no _ or ^: q0, a*, A'.
            write_script(sub, '_', |c| c.is_ascii_digit(), text);
            write_script(sup, '^', |c| "'*+?".contains(c), text);
            if spaced {
                space(text);
            }
        }
    }
}

fn write_script(script: &Math, mark: char, is_clear: fn(char) -> bool, text: &mut String) {
    let typed = script.to_string();
    if typed.chars().all(is_clear) {
        text.push_str(&typed);
    } else if script.0.len() == 1 && !typed.contains('^') {
        text.push_str(&format!("{mark}{typed}"));
    } else {
        text.push_str(&format!("{mark}({})", typed.replace(' ', "")));
    }
}
