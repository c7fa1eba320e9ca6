//! Guide sets and rows of the LL(1) table as a student types them.

use super::Analysis;
use crate::answer::{Field, Offer, canonical_spelling};
use crate::document::say;
use crate::exercise::Conventions;
use crate::theory::grammar::{Nonterminal, Terminal};
use crate::theory::parsing::ll::Guide;

impl Analysis {
    /// A cell for each column. A production may be given by its right side alone.
    pub(super) fn row_fields<'a>(
        &'a self,
        head: Nonterminal,
        conventions: &Conventions,
    ) -> Vec<Field<'a>> {
        let (page, name) = (self.page(conventions), self.grammar.name(head));
        let own =
            self.table.guides.iter().enumerate().filter(|(_, guide)| guide.production.head == head);
        let pool = Vec::from_iter(own.map(|(place, _)| self.production(place)));
        let cell = |terminal: Terminal| {
            let key = format!("M[{name}, {}]", self.grammar.name(terminal));
            let productions =
                self.table.cell(head, terminal).map(|place| self.production(place)).collect();
            let spelling = move |text: &str| {
                let text = canonical_spelling(text);
                text.strip_prefix(&format!("{}→", canonical_spelling(name)))
                    .unwrap_or(&text)
                    .to_owned()
            };
            let field = Field::phrases(key, page.cell(head, terminal), productions, spelling)
                .offering(Offer::One(pool.clone()))
                .empty_if_omitted();
            field.at("table", page.sets.show().symbol(head), page.sets.lookahead(terminal))
        };
        page.sets.columns().map(cell).collect()
    }

    pub(super) fn guide_fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let sets = self.page(conventions).sets;
        let field = |(place, guide): (usize, &Guide)| {
            let production = sets.show().production(&guide.production);
            let label = say!("ll1.guide_of", production = &production);
            sets.terminals_field(format!("guide({})", self.production(place)), label, &guide.set)
                .at("guides", production, say!("ll1.guide_set"))
                .intermediate()
        };
        self.table.guides.iter().enumerate().map(field).collect()
    }
}
