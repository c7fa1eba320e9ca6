//! PDF objects as bytes. lopdf writes only whole documents, and 3,000 keys do not fit in memory as one.

use lopdf::{Dictionary, Object, ObjectId};
use std::io::Write;

/// Gives the number that a reference has in the file being written.
pub type Renumber<'a> = dyn FnMut(ObjectId) -> usize + 'a;

pub fn indirect(number: usize, object: &Object, renumber: &mut Renumber, out: &mut Vec<u8>) {
    numbered_object(number, out, |out| direct(object, renumber, out));
}

/// Writes `content` between `N 0 obj` and `endobj`.
pub fn numbered_object(number: usize, out: &mut Vec<u8>, content: impl FnOnce(&mut Vec<u8>)) {
    let _ = writeln!(out, "{number} 0 obj");
    content(out);
    out.extend(b"\nendobj\n");
}

/// The bytes of `object` if it is an array of numbers. It has no references, so they are the same
/// in any file.
pub fn number_array(object: &Object) -> Option<Vec<u8>> {
    let items = object.as_array().ok()?;
    items.iter().all(|item| matches!(item, Object::Integer(_) | Object::Real(_))).then(|| {
        let mut out = Vec::new();
        direct(object, &mut |id| id.0 as usize, &mut out);
        out
    })
}

fn direct(object: &Object, renumber: &mut Renumber, out: &mut Vec<u8>) {
    // Writing to a vector cannot fail.
    let _ = match object {
        Object::Null => write!(out, "null"),
        Object::Boolean(value) => write!(out, "{value}"),
        Object::Integer(value) => write!(out, "{value}"),
        Object::Real(value) => write!(out, "{value}"),
        Object::Reference(id) => write!(out, "{} 0 R", renumber(*id)),
        Object::Name(name) => return write_name(name, out),
        Object::Dictionary(dictionary) => return write_dictionary(dictionary, None, renumber, out),
        Object::String(bytes, _) => {
            out.push(b'(');
            for &byte in bytes {
                match byte {
                    b'(' | b')' | b'\\' => out.extend([b'\\', byte]),
                    b'\r' => out.extend(br"\r"),
                    _ => out.push(byte),
                }
            }
            write!(out, ")")
        }
        Object::Array(items) => {
            out.push(b'[');
            for item in items {
                direct(item, renumber, out);
                out.push(b' ');
            }
            write!(out, "]")
        }
        Object::Stream(stream) => {
            write_dictionary(&stream.dict, Some(stream.content.len()), renumber, out);
            out.extend(b"stream\n");
            out.extend_from_slice(&stream.content);
            write!(out, "\nendstream")
        }
    };
}

fn write_name(name: &[u8], out: &mut Vec<u8>) {
    out.push(b'/');
    for &byte in name {
        if byte.is_ascii_alphanumeric() || b"+-._".contains(&byte) {
            out.push(byte);
        } else {
            let _ = write!(out, "#{byte:02X}");
        }
    }
}

/// If the dictionary belongs to a stream, `length` is the length of that stream.
fn write_dictionary(
    dictionary: &Dictionary,
    length: Option<usize>,
    renumber: &mut Renumber,
    out: &mut Vec<u8>,
) {
    out.extend(b"<<");
    for (key, value) in dictionary.iter().filter(|(key, _)| length.is_none() || *key != b"Length") {
        write_name(key, out);
        out.push(b' ');
        direct(value, renumber, out);
    }
    if let Some(length) = length {
        let _ = write!(out, "/Length {length}");
    }
    out.extend(b">>");
}
