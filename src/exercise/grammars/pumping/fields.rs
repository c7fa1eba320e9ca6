//! What can be checked of a student's proof: the class, and the word that is pumped.

use super::{CLASSES, KIND, Pumping, read_word};
use crate::answer::{Entry, Field, Mistake, Typed, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::exercise::grammars::sets;
use crate::notation::languages::write_factors;
use crate::theory::languages::pumping::{Flaw, flaw, word_at};

impl Pumping {
    pub(super) fn typed_fields(&self) -> Vec<Field<'_>> {
        let class =
            Field::choice("class", KIND.say("typed_class"), &CLASSES, self.found.class() as usize);
        let model = self.found.proof.as_ref().map(|proof| write_factors(&proof.word));
        let word = Field::new(
            "word",
            KIND.say("typed_word"),
            Entry::Line,
            model.unwrap_or_default(),
            |typed| self.judge_word(typed),
        );
        vec![
            class.with_note(KIND.say("rest_unchecked")),
            word.inapplicable_if(self.found.proof.is_none()),
        ]
    }

    /// A word is right if it serves in the given language, or in the one to which the key reduces it.
    fn judge_word(&self, typed: &Typed) -> Result<Verdict> {
        let (line, Some(proof)) = (typed.line()?, &self.found.proof) else {
            return Ok(Verdict::RIGHT);
        };
        let word = read_word(line)?;
        let Some((p, fault)) = flaw(&self.set, proof.lemma, &word) else {
            return Ok(Verdict::RIGHT.with_caveat(KIND.say("word_tried")));
        };
        if proof.closure.is_some() && flaw(&proof.language, proof.lemma, &word).is_none() {
            return Ok(Verdict::RIGHT.with_caveat(KIND.say("word_after_closure")));
        }
        let spelled = word_at(&word, p).unwrap_or_default();
        let hint = match &fault {
            Flaw::Outside => say!("pumping.hint_outside", p = p, word = sets::word(&spelled)),
            Flaw::TooShort => say!("pumping.hint_short", p = p),
            Flaw::Pumps(_, split) => {
                let pieces = [&split.v, &split.x].into_iter().filter(|piece| !piece.is_empty());
                let pieces = Text::series(pieces.map(|piece| sets::word(&spelled[piece.clone()])));
                say!("pumping.hint_pumps", p = p, word = sets::word(&spelled), pieces = pieces)
            }
        };
        Ok(Mistake::new(0, hint).on_word(&Vec::from_iter(spelled.chars().map(String::from))).into())
    }
}
