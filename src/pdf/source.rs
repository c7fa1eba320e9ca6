//! Taking papers out of a PDF that TeX wrote.

use super::{PaperExtent, syntax};
use crate::diagnostic::{Diagnostic, Result};
use lopdf::{Document, Object, ObjectId, dictionary};
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;

/// The number of the page tree's root in every file that is written.
pub const ROOT: usize = 1;
/// No object has the number 0, so a reference to it can stand for the root.
const ROOT_ID: ObjectId = (0, 0);

/// A PDF of many papers, as TeX wrote it.
pub struct TypesetPdf {
    document: Document,
    pages: Vec<ObjectId>,
    extents: Vec<PaperExtent>,
    /// The bytes of each array of numbers. They are cached because every paper repeats the long
    /// arrays of glyph widths of its fonts.
    arrays: BTreeMap<ObjectId, Vec<u8>>,
}

/// The index of some papers whose PDF objects have been written as bytes.
/// [`assemble`](super::assemble) needs it to make a file of those bytes.
#[derive(Debug, Default)]
pub struct WrittenPapers {
    /// The number of each object, and where it starts in the bytes.
    pub(super) objects: Vec<(usize, usize)>,
    pub(super) length: usize,
    pub(super) pages: Vec<usize>,
    pub(super) outline: Vec<Bookmark>,
}

#[derive(Debug)]
pub struct Bookmark {
    pub title: String,
    /// The number of its page's object.
    pub page: usize,
    pub children: Vec<Bookmark>,
}

impl TypesetPdf {
    pub fn open(path: &Path, extents: Vec<PaperExtent>) -> Result<Self> {
        let unreadable = |cause: &dyn std::fmt::Display| {
            Diagnostic::failure(format!("cannot read the PDF that pdflatex wrote: {cause}"))
                .hint("check that the disk is not full")
        };
        let mut document = Document::load(path).map_err(|error| unreadable(&error))?;
        let pages: Vec<ObjectId> = document.page_iter().collect();
        let starts = extents.iter().map(|extent| extent.first_page).chain([pages.len()]);
        if !starts.is_sorted_by(|a, b| a < b) {
            return Err(unreadable(&"a paper has no pages"));
        }
        for &id in &pages {
            // The old parent and any links would drag in the pages of other papers.
            let page = document.get_dictionary_mut(id).map_err(|error| unreadable(&error))?;
            page.set("Parent", ROOT_ID);
            page.remove(b"Annots");
        }
        let written =
            |(id, object): (&ObjectId, &Object)| Some((*id, syntax::number_array(object)?));
        let arrays = document.objects.iter().filter_map(written).collect();
        Ok(Self { document, pages, extents, arrays })
    }

    /// Writes the paper at `index` as the only part of a file, and returns its title too.
    pub fn paper(&self, index: usize) -> (WrittenPapers, Vec<u8>, &str) {
        let (mut part, bytes) = self.write(index..index + 1, false, (0, 1));
        part.outline = part.outline.remove(0).children;
        (part, bytes, &self.extents[index].title)
    }

    /// Writes all the papers, each starting on an odd page, as part number `index` of a file that
    /// has `count` parts.
    pub fn duplex(&self, index: usize, count: usize) -> (WrittenPapers, Vec<u8>) {
        self.write(0..self.extents.len(), true, (index, count))
    }

    /// The parts of a file interleave their object numbers: of n parts, each uses every n-th
    /// number. So a part can be written without knowing the size of the others.
    fn write(
        &self,
        papers: Range<usize>,
        is_duplex: bool,
        (part_index, part_count): (usize, usize),
    ) -> (WrittenPapers, Vec<u8>) {
        let (mut part, mut bytes) = (WrittenPapers::default(), Vec::with_capacity(1 << 19));
        let mut numbers = BTreeMap::from([(ROOT_ID, ROOT)]);
        let mut pending: Vec<(ObjectId, usize)> = Vec::new();
        let mut number = |id: ObjectId, pending: &mut Vec<_>| {
            let next = ROOT + 1 + part_index + part_count * (numbers.len() - 1);
            *numbers.entry(id).or_insert_with(|| {
                pending.push((id, next));
                next
            })
        };
        for index in papers {
            let (extent, first) = (&self.extents[index], part.pages.len());
            let end = self.extents.get(index + 1).map_or(self.pages.len(), |next| next.first_page);
            let pages = &self.pages[extent.first_page..end];
            // The blank page that pads an odd paper gets an id that no real object has.
            let blank_id = (index as u32, u16::MAX);
            let padding = (is_duplex && pages.len() % 2 == 1).then_some(&blank_id);
            part.pages.extend(pages.iter().chain(padding).map(|&id| number(id, &mut pending)));
            while let Some((id, own)) = pending.pop() {
                part.objects.push((own, bytes.len()));
                if let Some(array) = self.arrays.get(&id) {
                    syntax::numbered_object(own, &mut bytes, |bytes| {
                        bytes.extend_from_slice(array)
                    });
                    continue;
                }
                let blank = (id == blank_id).then(|| self.blank_like(pages[0]));
                let object =
                    blank.as_ref().or(self.document.objects.get(&id)).unwrap_or(&Object::Null);
                syntax::indirect(own, object, &mut |id| number(id, &mut pending), &mut bytes);
            }
            let child = |(title, page): &(String, usize)| {
                let page = *part.pages.get(first + page.checked_sub(extent.first_page)?)?;
                Some(Bookmark { title: title.clone(), page, children: Vec::new() })
            };
            let children = extent.bookmarks.iter().filter_map(child).collect();
            part.outline.push(Bookmark {
                title: extent.title.clone(),
                page: part.pages[first],
                children,
            });
        }
        part.length = bytes.len();
        (part, bytes)
    }

    fn blank_like(&self, page: ObjectId) -> Object {
        let size = self.document.get_dictionary(page).and_then(|page| page.get(b"MediaBox"));
        let size = size.cloned().unwrap_or(Object::Null);
        dictionary! { "Type" => "Page", "Parent" => ROOT_ID, "MediaBox" => size, "Resources" => dictionary! {} }.into()
    }
}
