//! In the key of a chain, a part refers to the work that an earlier one has shown.

use super::page::letter;
use super::{Chain, Work, bare};
use crate::document::{Block, Text, say};
use crate::exercise::Instance;
use crate::exercise::question::Fate;

/// Which section of a part's solution does some work, if any does.
fn section(part: &Instance, work: Work) -> Option<usize> {
    let mut worked = part.questions.iter().filter(|question| question.1 != Fate::Dropped);
    worked.position(|question| question.0 == work.question)
}

impl Chain {
    /// The section of a part that would repeat work, and the earlier part that shows it.
    fn repetition(&self, index: usize) -> Option<(usize, usize)> {
        let part = &self.parts[index];
        let work = part.kind.chain.recalls?;
        // The texts are compared, since a part's own `set:` can change what it works on.
        let object = |part: &Instance| bare(&part.exercise.input());
        let shows_it = |other: &Instance| {
            let shown = other.kind.chain.shows.filter(|shown| shown.name == work.name);
            shown.and_then(|shown| section(other, shown)).is_some() && object(other) == object(part)
        };
        Some((section(part, work)?, self.parts[..index].iter().position(shows_it)?))
    }

    /// The solution of a part, with a reference in place of such work. A result that is asked for stays.
    pub(super) fn recalling(&self, index: usize, solution: Vec<Block>) -> Vec<Block> {
        let Some((repeated, earlier)) = self.repetition(index) else { return solution };
        let key = format!("{}.recall", self.parts[index].kind.name);
        let (mut blocks, mut headings) = (Vec::new(), 0);
        for block in solution {
            headings += usize::from(matches!(block, Block::Heading(_)));
            match block {
                _ if headings != repeated + 1 => blocks.push(block),
                Block::Heading(_) => {
                    let reference = say!(key.clone(), part = Text::plain(letter(earlier)));
                    blocks.extend([block, reference.into()]);
                }
                Block::Result(_) => blocks.push(block),
                _ => {}
            }
        }
        blocks
    }
}
