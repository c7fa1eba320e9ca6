//! In the key of a chain, a part refers to the work that an earlier one has shown.

use super::{Chain, bare, letter};
use crate::document::{Block, Text, say};
use crate::exercise::chaining::Work;
use crate::exercise::instance::Instance;
use crate::exercise::pages::Section;

impl Chain {
    /// The first part before `index` whose key does `work` on the same object.
    fn part_that_shows(&self, work: Work, index: usize) -> Option<usize> {
        // The texts are compared, since a part's own `set:` can change what it works on.
        let object = |part: &Instance| bare(&part.exercise.input());
        let shows_it = |other: &Instance| {
            let shown = other.kind.chain.shows.filter(|shown| shown.name == work.name);
            let is_worked = |shown: Work| other.worked().any(|q| q.0.id() == Some(shown.question));
            shown.is_some_and(is_worked) && object(other) == object(&self.parts[index])
        };
        self.parts[..index].iter().position(shows_it)
    }

    /// Puts a reference in place of steps that an earlier part shows. A result that is asked for stays.
    pub(super) fn recall(&self, index: usize, section: &mut Section) {
        let kind = self.parts[index].kind;
        let work = kind.chain.recalls.filter(|work| section.id == Some(work.question));
        if let Some(earlier) = work.and_then(|work| self.part_that_shows(work, index)) {
            let reference =
                say!(format!("{}.recall", kind.name), part = Text::plain(letter(earlier)));
            section.blocks.retain(|block| matches!(block, Block::Result(_)));
            section.blocks.insert(0, reference.into());
        }
    }
}
