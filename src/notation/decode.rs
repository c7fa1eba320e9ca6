//! Bytes to clean text: the one place that knows of encodings, line ends and invisible characters.

use crate::diagnostic::Diagnostic;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::UnicodeNormalization;

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    match (marked.or_else(|| unmarked_utf16(bytes)), std::str::from_utf8(bytes)) {
        (Some(encoding), _) => clean(&encoding.decode(bytes).0),
        (None, Ok(text)) => clean(text),
        (None, Err(_)) if is_in_a_code_page(bytes) => clean(&WINDOWS_1252.decode(bytes).0),
        // UTF-8 into which something in Windows-1252 was pasted.
        (None, Err(_)) => {
            let chunks = bytes.utf8_chunks();
            clean(
                &chunks
                    .flat_map(|chunk| {
                        [chunk.valid().into(), WINDOWS_1252.decode(chunk.invalid()).0]
                    })
                    .collect::<String>(),
            )
        }
    }
}

/// Whether the bytes are in some code page, which `decode` can only guess to be Windows-1252.
fn is_in_a_code_page(bytes: &[u8]) -> bool {
    let non_ascii = |text: &str| text.chars().filter(|c| !c.is_ascii()).count();
    let valid: usize = bytes.utf8_chunks().map(|chunk| non_ascii(chunk.valid())).sum();
    let invalid: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    valid < invalid && Encoding::for_bom(bytes).is_none() && unmarked_utf16(bytes).is_none()
}

/// A note that the encoding of the file was guessed, or None if there was no doubt.
pub fn encoding_note(name: &str, bytes: &[u8]) -> Option<Diagnostic> {
    let note = Diagnostic::note(format!("{name} is not in UTF-8, and is read as Windows-1252"));
    is_in_a_code_page(bytes)
        .then(|| note.hint("if a letter or an ε comes out wrong, save it as UTF-8"))
}

/// In UTF-16, mostly Latin text has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&b| b == 0).count();
    let many = |count: usize| count * 4 > bytes.len();
    match (many(zeros(0)), many(zeros(1))) {
        (true, false) => Some(UTF_16BE),
        (false, true) => Some(UTF_16LE),
        _ => None,
    }
}

/// Normalises line ends to `\n`, spaces to plain ones and accents to composed form, and drops
/// invisible characters.
pub fn clean(text: &str) -> String {
    let visible = |c: char| match c {
        '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' | '\u{b}' | '\u{c}' => Some('\n'),
        '\n' | '\t' => Some(c),
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => None,
        '\u{2060}' | '\u{1a}' => None,
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    };
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").chars().filter_map(visible).nfc().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_common_encoding_gives_the_same_text() {
        let text = "città -> è\nb\n";
        let utf16 = |to: fn(u16) -> [u8; 2], text: &str| -> Vec<u8> {
            text.encode_utf16().flat_map(to).collect()
        };
        let marked = format!("\u{feff}{text}");
        for bytes in [
            marked.clone().into_bytes(),
            utf16(u16::to_le_bytes, &marked),
            utf16(u16::to_be_bytes, &marked),
            utf16(u16::to_le_bytes, text),
            utf16(u16::to_be_bytes, text),
            b"citt\xe0\xa0-> \xe8\r\nb\r".to_vec(),
            b"citt\xc3\xa0 -> \xe8\nb\n".to_vec(),
            "citta\u{300}\u{200b} -> e\u{300}\nb\n".into(),
        ] {
            assert_eq!(decode(&bytes), text, "{bytes:?}");
        }
    }
}
