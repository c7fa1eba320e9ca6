//! FIRST, FOLLOW and other sets of terminals as a student types them.

use super::sets::SetsPage;
use crate::answer::{Field, Offer};
use crate::document::Text;
use crate::notation::grammar::write_string;
use crate::theory::grammar::{Nonterminal, Symbol, Terminal};
use crate::theory::parsing::first_follow::Terminals;

impl SetsPage<'_> {
    /// The terminals and the end of the input.
    pub fn columns(self) -> impl Iterator<Item = Terminal> + use<> {
        let count = self.grammar.terminals().len().max(self.grammar.end().0 + 1);
        (0..count).map(Terminal)
    }

    fn names(self, terminals: impl IntoIterator<Item = Terminal>) -> Vec<String> {
        terminals.into_iter().map(|terminal| self.grammar.name(terminal).to_owned()).collect()
    }

    pub fn terminals_field<'f>(
        self,
        key: String,
        label: impl Into<Text>,
        set: &Terminals,
    ) -> Field<'f> {
        Field::set(key, label, self.names(set.iter().copied()), self.names(self.columns()))
    }

    /// A course whose FIRST has no ε does not mind one where it would belong.
    pub fn first_field<'f>(self, string: &[Symbol]) -> Field<'f> {
        let (mut expected, mut known) =
            (self.names(self.sets.first_of(string)), self.names(self.columns()));
        let (is_nullable, is_due) =
            (self.sets.nullable.all(string), self.conventions.epsilon_in_first);
        expected.extend((is_nullable && is_due).then(|| "ε".to_owned()));
        let pool = known.iter().filter(|name| *name != "$").cloned();
        let pool = pool.chain(is_due.then(|| "ε".to_owned())).collect();
        known.push("ε".to_owned());
        let key = format!("first({})", write_string(self.grammar, string));
        Field::set_with(
            key,
            self.first_of(string),
            expected,
            known,
            (is_nullable && !is_due).then_some("ε"),
        )
        .offering(Offer::Several(pool))
    }

    /// FIRST of a nonterminal, in the table of the sets.
    pub fn first_cell<'f>(self, head: Nonterminal) -> Field<'f> {
        let field = self.first_field(&[head.into()]);
        field.at("sets", self.show().symbol(head), self.conventions.set_name("FIRST"))
    }

    pub fn follow_cell<'f>(self, head: Nonterminal) -> Field<'f> {
        let key = format!("follow({})", self.grammar.name(head));
        let field = self.terminals_field(key, self.follow_of(head), self.sets.follow.of(head));
        field.at("sets", self.show().symbol(head), self.conventions.set_name("FOLLOW"))
    }
}
