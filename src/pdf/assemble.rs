//! New PDFs from the pages of others.

use super::Extent;
use crate::diagnostic::{Diagnostic, Result};
use lopdf::{Dictionary, Document, Object, ObjectId, dictionary, text_string};
use std::collections::BTreeMap;
use std::path::Path;

/// A PDF that TeX wrote, with the papers in it.
pub struct Source<'a> {
    document: Document,
    pages: Vec<ObjectId>,
    extents: &'a [Extent],
}

/// A PDF being put together.
pub struct Assembly {
    document: Document,
    root: ObjectId,
    pages: Vec<ObjectId>,
    outline: Vec<Bookmark>,
}

struct Bookmark {
    title: String,
    page: ObjectId,
    children: Vec<Bookmark>,
}

/// The copy of each object of a source, so that its pages go on sharing their fonts.
type Copies = BTreeMap<ObjectId, ObjectId>;

impl<'a> Source<'a> {
    pub fn open(path: &Path, extents: &'a [Extent]) -> Result<Self> {
        let unreadable = |cause: &dyn std::fmt::Display| {
            Diagnostic::failure(format!("cannot read the PDF that pdflatex wrote: {cause}"))
                .hint("check that the disk is not full")
        };
        let document = Document::load(path).map_err(|error| unreadable(&error))?;
        let pages: Vec<ObjectId> = document.page_iter().collect();
        let starts = extents.iter().map(|extent| extent.first_page).chain([pages.len()]);
        if !starts.is_sorted_by(|a, b| a < b) {
            return Err(unreadable(&"a paper has no pages"));
        }
        Ok(Self { document, pages, extents })
    }

    /// The paper at `index` as a PDF of its own.
    pub fn extract(&self, index: usize) -> Assembly {
        let mut assembly = Assembly::new();
        assembly.outline = assembly.add_paper(self, index, &mut Copies::new()).children;
        assembly
    }
}

impl Assembly {
    pub fn new() -> Self {
        let mut document = Document::with_version("1.5");
        Self { root: document.new_object_id(), document, pages: Vec::new(), outline: Vec::new() }
    }

    /// Adds every paper of `source`, each starting on an odd page, for printing on both sides.
    pub fn append_duplex(&mut self, source: &Source) {
        let mut copies = Copies::new();
        for index in 0..source.extents.len() {
            let bookmark = self.add_paper(source, index, &mut copies);
            if self.pages.len() % 2 == 1 {
                let size = self
                    .document
                    .get_dictionary(bookmark.page)
                    .and_then(|page| page.get(b"MediaBox"));
                let size = size.cloned().unwrap_or(Object::Null);
                let blank = dictionary! { "Type" => "Page", "Parent" => self.root, "MediaBox" => size, "Resources" => dictionary! {} };
                self.pages.push(self.document.add_object(blank));
            }
            self.outline.push(bookmark);
        }
    }

    fn add_paper(&mut self, source: &Source, index: usize, copies: &mut Copies) -> Bookmark {
        let (extent, first) = (&source.extents[index], self.pages.len());
        let end = source.extents.get(index + 1).map_or(source.pages.len(), |next| next.first_page);
        for &id in &source.pages[extent.first_page..end] {
            let mut page = source.document.get_dictionary(id).cloned().unwrap_or_default();
            // Both would drag in the pages of other papers.
            page.remove(b"Parent");
            page.remove(b"Annots");
            self.adopt_all(&mut page, &source.document, copies);
            page.set("Parent", self.root);
            self.pages.push(self.document.add_object(page));
        }
        let child = |(title, page): &(String, usize)| {
            let page = *self.pages.get(first + page.checked_sub(extent.first_page)?)?;
            Some(Bookmark { title: title.clone(), page, children: Vec::new() })
        };
        let children = extent.bookmarks.iter().filter_map(child).collect();
        Bookmark { title: extent.title.clone(), page: self.pages[first], children }
    }

    fn adopt_all(&mut self, dictionary: &mut Dictionary, source: &Document, copies: &mut Copies) {
        dictionary.iter_mut().for_each(|(_, value)| self.adopt(value, source, copies));
    }

    /// Copies what `object` refers to, and makes it refer to the copies.
    fn adopt(&mut self, object: &mut Object, source: &Document, copies: &mut Copies) {
        match object {
            Object::Reference(id) => {
                if !copies.contains_key(id) {
                    let new = self.document.new_object_id();
                    copies.insert(*id, new);
                    let mut copy = source.objects.get(id).cloned().unwrap_or(Object::Null);
                    self.adopt(&mut copy, source, copies);
                    self.document.objects.insert(new, copy);
                }
                *id = copies[id];
            }
            Object::Array(items) => {
                items.iter_mut().for_each(|item| self.adopt(item, source, copies))
            }
            Object::Dictionary(dictionary) => self.adopt_all(dictionary, source, copies),
            Object::Stream(stream) => self.adopt_all(&mut stream.dict, source, copies),
            _ => {}
        }
    }

    /// Writes `bookmarks` as the children of the outline entry `id`, and then that entry.
    fn add_outline(
        &mut self,
        id: ObjectId,
        mut entry: Dictionary,
        bookmarks: &[Bookmark],
        is_open: bool,
    ) {
        let ids: Vec<ObjectId> = bookmarks.iter().map(|_| self.document.new_object_id()).collect();
        for (index, bookmark) in bookmarks.iter().enumerate() {
            let destination = vec![bookmark.page.into(), "Fit".into()];
            let mut child = dictionary! { "Title" => text_string(&bookmark.title), "Parent" => id, "Dest" => destination };
            for (key, sibling) in
                [("Prev", ids.get(index.wrapping_sub(1))), ("Next", ids.get(index + 1))]
            {
                sibling.into_iter().for_each(|&sibling| child.set(key, sibling));
            }
            self.add_outline(ids[index], child, &bookmark.children, false);
        }
        if let (Some(&first), Some(&last)) = (ids.first(), ids.last()) {
            entry.set("First", first);
            entry.set("Last", last);
            entry.set("Count", ids.len() as i64 * if is_open { 1 } else { -1 });
        }
        self.document.objects.insert(id, entry.into());
    }

    pub fn write(
        mut self,
        title: &str,
        mut output: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        let kids: Vec<Object> = self.pages.iter().map(|&page| page.into()).collect();
        let pages = dictionary! { "Type" => "Pages", "Count" => kids.len() as i64, "Kids" => kids };
        self.document.objects.insert(self.root, pages.into());
        let mut catalog = dictionary! { "Type" => "Catalog", "Pages" => self.root };
        let outline = std::mem::take(&mut self.outline);
        if !outline.is_empty() {
            let id = self.document.new_object_id();
            self.add_outline(id, dictionary! { "Type" => "Outlines" }, &outline, true);
            catalog.set("Outlines", id);
        }
        let catalog = self.document.add_object(catalog);
        let info = self.document.add_object(
            dictionary! { "Title" => text_string(title), "Creator" => text_string("compito") },
        );
        self.document.trailer.set("Root", catalog);
        self.document.trailer.set("Info", info);
        self.document.save_to(&mut output)
    }
}
