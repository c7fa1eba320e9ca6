//! A PDF from parts that are already written: only its page tree, outline and index are added.

use super::source::{Bookmark, ROOT, WrittenPapers};
use super::syntax;
use lopdf::{Dictionary, Object, dictionary, text_string};
use std::io::{self, Read, Write};

const HEADER: &[u8] = b"%PDF-1.5\n%\xe2\xe3\xcf\xd3\n";

/// The objects that are written after the parts: the page tree, the outline and the catalog.
struct ClosingObjects {
    /// Where each object of the file starts, by its number; 0 for a number that is not used.
    offsets: Vec<usize>,
    start: usize,
    bytes: Vec<u8>,
}

fn reference(number: usize) -> Object {
    Object::Reference((number as u32, 0))
}

/// Writes one PDF from `parts`. `open(i)` gives the bytes of the i-th part.
pub fn assemble<R: Read>(
    parts: &[&WrittenPapers],
    open: impl Fn(usize) -> io::Result<R>,
    title: &str,
    output: &mut dyn Write,
) -> io::Result<()> {
    let last = parts.iter().flat_map(|part| &part.objects).map(|object| object.0).max();
    let mut closing = ClosingObjects {
        offsets: vec![0; last.unwrap_or(ROOT) + 1],
        start: HEADER.len(),
        bytes: Vec::new(),
    };
    output.write_all(HEADER)?;
    for (index, part) in parts.iter().enumerate() {
        if io::copy(&mut open(index)?, output)? != part.length as u64 {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        part.objects
            .iter()
            .for_each(|&(number, offset)| closing.offsets[number] = closing.start + offset);
        closing.start += part.length;
    }
    let kids: Vec<Object> =
        parts.iter().flat_map(|part| &part.pages).map(|&page| reference(page)).collect();
    closing.write(
        ROOT,
        dictionary! { "Type" => "Pages", "Count" => kids.len() as i64, "Kids" => kids },
    );
    let mut catalog = dictionary! { "Type" => "Catalog", "Pages" => reference(ROOT) };
    let outline: Vec<&Bookmark> = parts.iter().flat_map(|part| &part.outline).collect();
    if !outline.is_empty() {
        let number = closing.reserve();
        closing.outline(number, dictionary! { "Type" => "Outlines" }, &outline, true);
        catalog.set("Outlines", reference(number));
    }
    let (root, info) = (closing.reserve(), closing.reserve());
    closing.write(root, catalog);
    closing.write(
        info,
        dictionary! { "Title" => text_string(title), "Creator" => text_string("compito") },
    );
    output.write_all(&closing.bytes)?;
    let size = closing.offsets.len();
    write!(output, "xref\n0 {size}\n")?;
    for &offset in &closing.offsets {
        writeln!(output, "{offset:010} {} ", if offset == 0 { "65535 f" } else { "00000 n" })?;
    }
    let index = closing.start + closing.bytes.len();
    writeln!(
        output,
        "trailer\n<</Size {size}/Root {root} 0 R/Info {info} 0 R>>\nstartxref\n{index}\n%%EOF"
    )
}

impl ClosingObjects {
    fn reserve(&mut self) -> usize {
        self.offsets.push(0);
        self.offsets.len() - 1
    }

    fn write(&mut self, number: usize, dictionary: Dictionary) {
        self.offsets[number] = self.start + self.bytes.len();
        syntax::indirect(number, &dictionary.into(), &mut |id| id.0 as usize, &mut self.bytes);
    }

    /// Writes `bookmarks` as the children of the outline entry `number`, and then that entry.
    fn outline(
        &mut self,
        number: usize,
        mut entry: Dictionary,
        bookmarks: &[&Bookmark],
        is_open: bool,
    ) {
        let numbers: Vec<usize> = bookmarks.iter().map(|_| self.reserve()).collect();
        for (index, bookmark) in bookmarks.iter().enumerate() {
            let mut child = dictionary! {
                "Title" => text_string(&bookmark.title),
                "Parent" => reference(number),
                "Dest" => vec![reference(bookmark.page), "Fit".into()],
            };
            for (key, at) in [("Prev", index.wrapping_sub(1)), ("Next", index + 1)] {
                numbers.get(at).into_iter().for_each(|&sibling| child.set(key, reference(sibling)));
            }
            self.outline(
                numbers[index],
                child,
                &bookmark.children.iter().collect::<Vec<_>>(),
                false,
            );
        }
        if let (Some(&first), Some(&last)) = (numbers.first(), numbers.last()) {
            entry.set("First", reference(first));
            entry.set("Last", reference(last));
            entry.set("Count", numbers.len() as i64 * if is_open { 1 } else { -1 });
        }
        self.write(number, entry);
    }
}
