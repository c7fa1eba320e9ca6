//! Escapes any text, so that LaTeX prints it and runs no command in it.

use super::signs;
use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};
use unicode_normalization::char::decompose_canonical;

/// The non-ASCII characters that have a glyph of their own in the T1 and TS1 fonts, and that LaTeX
/// reads directly in UTF-8.
const IN_MAIN_FONTS: &str = "¡£§©ª«®°º»¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ\
                     ĂăĄąĆćČčĎďđĘęĚěĞğİıĲĳĹĺĽľŁłŃńŇňŊŋŐőŒœŔŕŘřŚśŞşŠšŢţŤťŮůŰűŸŹźŻżŽž–—‘’‚“”„‹›•…€";

/// Slots 128 to 255 of the Vietnamese encoding T5, for which Latin Modern has fonts.
const T5: &str = "ÀÁÃẢẠÂẦẤẪẨẬĂẰẮẴẲẶÈÉẼẺẸÊỀẾỄỂỆÌÍĨỈàáãảạâầấẫẩậăằắẵẳặèéẽẻẹêềếễểệìíĩỉ\
                  ỊÒÓÕỎỌÔỒỐỖỔỘƠỜỚỠỞỢÙÚŨỦỤƯỪỨỮỬỰỲÝỸịòóõỏọôồốỗổộơờớỡởợùúũủụưừứữửựỳýỹ";

/// Letters with their slots in two more encodings of Latin Modern: QX (Polish) and L7x (Baltic).
const QX: &str = "Į135 Ș147 Ț149 Ų151 į167 ș179 ț181 ų183";
const L7X: &str = "Ŗ170 ŗ186 Ā194 Ē199 Ė203 Ģ204 Ķ205 Ī206 Ļ207 Ņ210 Ō212 Ū219 \
                   ā226 ē231 ė235 ģ236 ķ237 ī238 ļ239 ņ242 ō244 ū251";

/// A word longer than this may break anywhere, so that an address does not run off the page.
const LONGEST_WORD: usize = 28;

/// Escapes text, and remembers the characters that it could not print as they are.
#[derive(Debug, Default)]
pub struct Escaper {
    transliterated: Mutex<BTreeMap<char, String>>,
}

impl Escaper {
    pub fn transliterated(&self) -> Vec<(char, String)> {
        self.transliterated
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .clone()
            .into_iter()
            .collect()
    }

    pub fn write(&self, text: &str, out: &mut String) {
        let (mut previous, mut word) = (' ', 0);
        for c in text.chars() {
            word = if c.is_whitespace() { 0 } else { word + 1 };
            if word > LONGEST_WORD {
                out.push_str(r"\cpB{}");
            }
            // Doubled, these would join into dashes and quotation marks.
            if c == previous && "-<>,'’‘".contains(c) {
                out.push_str(r"\cpapart{}");
            }
            self.write_char(c, out);
            previous = c;
        }
    }

    fn write_char(&self, c: char, out: &mut String) {
        match c {
            'a'..='z' | 'A'..='Z' | '0'..='9' | ' ' => out.push(c),
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' => out.push_str(r"\textbackslash{}"),
            '~' => out.push_str(r"\textasciitilde{}"),
            '^' => out.push_str(r"\textasciicircum{}"),
            '`' => out.push_str(r"\textasciigrave{}"),
            '"' => out.push_str(r"\textquotedbl{}"),
            // After `\\` or `\item` these would be taken for options.
            '[' | ']' | '*' => out.extend(['{', c, '}']),
            '\u{a0}' => out.push('~'),
            'ʼ' | 'ʻ' => out.push(if c == 'ʼ' { '’' } else { '‘' }),
            _ if c.is_whitespace() || c.is_control() => out.push(' '),
            _ if c.is_ascii() || IN_MAIN_FONTS.contains(c) => out.push(c),
            _ => match (signs::command(c), substitute_glyph(c)) {
                (Some(command), _) => out.extend([r"\ensuremath{", command, "}"]),
                // The PDF is told which character this is, so that it can be searched and copied.
                (_, Some(glyph)) => {
                    out.push_str(&format!(r"\cpglyph{{{:04X}}}{{{glyph}}}", c as u32))
                }
                _ => {
                    let stand_in = deunicode::deunicode_char(c).unwrap_or("?").trim();
                    stand_in.chars().for_each(|c| self.write_char(c, out));
                    let mut known =
                        self.transliterated.lock().unwrap_or_else(PoisonError::into_inner);
                    known.insert(c, stand_in.to_owned());
                }
            },
        }
    }
}

/// LaTeX for a Latin letter that the main fonts lack. It is taken from another font, or built from
/// a base letter and accents.
fn substitute_glyph(letter: char) -> Option<String> {
    let from =
        |letters: &str, first: usize| letters.chars().position(|c| c == letter).map(|i| first + i);
    let slot =
        |slots: &str| slots.split(' ').find_map(|entry| entry.strip_prefix(letter)?.parse().ok());
    let fonts =
        [("T5", from(T5, 128).or_else(|| from("ỶỷỴỵĐ", 26))), ("QX", slot(QX)), ("L7x", slot(L7X))];
    if let Some((encoding, Some(slot))) = fonts.into_iter().find(|font| font.1.is_some()) {
        return Some(format!(r"\cpletter{{{encoding}}}{{{slot}}}"));
    }
    let special = match letter {
        'Ħ' => r"\cpbar{H}{1.15}",
        'ħ' => r"\cpbar{h}{1.25}",
        'Ŧ' => r"\cpbar{T}{0.75}",
        'ŧ' => r"\cpbar{t}{0.5}",
        'ə' | 'ǝ' => r"\cpturned{e}",
        'Ə' => r"\scalebox{1.5}{\cpturned{e}}",
        'Ǝ' => r"\reflectbox{E}",
        'ɔ' => r"\cpturned{c}",
        'Ɔ' => r"\cpturned{C}",
        'ɛ' => r"\ensuremath{\varepsilon}",
        'Ŀ' => r"L\llap{\textperiodcentered}",
        'ŀ' => r"l\textperiodcentered",
        'ẞ' => r"\SS",
        _ => return accented(letter),
    };
    Some(special.to_owned())
}

fn accented(letter: char) -> Option<String> {
    const ABOVE: &str = "\u{300}` \u{301}' \u{302}^ \u{303}~ \u{304}= \u{306}u \u{307}. \u{308}\" \u{30a}r \u{30b}H \u{30c}v";
    const BELOW: &str = "\u{323}d \u{326}textcommabelow \u{327}c \u{328}k \u{331}b";
    let command =
        |table: &'static str, mark: char| table.split(' ').find_map(|e| e.strip_prefix(mark));
    let mut parts = Vec::new();
    decompose_canonical(letter, |part| parts.push(part));
    let (&base, marks) = parts.split_first().filter(|(_, marks)| !marks.is_empty())?;
    if !base.is_ascii_alphabetic() && !IN_MAIN_FONTS.contains(base) {
        return None;
    }
    let above: Vec<&str> = marks.iter().filter_map(|&mark| command(ABOVE, mark)).collect();
    let below: Vec<&str> = marks.iter().filter_map(|&mark| command(BELOW, mark)).collect();
    let is_dotless = "ij".contains(base) && !above.is_empty();
    let mut glyph = if is_dotless { format!(r"\{base}") } else { base.to_string() };
    for (index, accent) in above.iter().enumerate() {
        let stacked = if index == 0 { "" } else { r"\cpstack" };
        glyph = format!(r"{stacked}\{accent}{{{glyph}}}");
    }
    for accent in &below {
        glyph = format!(r"\{accent}{{{glyph}}}");
    }
    (above.len() + below.len() == marks.len()).then_some(glyph)
}
