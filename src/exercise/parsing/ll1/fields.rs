//! What a student types for an LL(1) exercise or its probe.

use super::{Analysis, Whole};
use crate::answer::{Field, Offer, squash};
use crate::document::{Text, say};
use crate::exercise::Conventions;
use crate::theory::grammar::{Nonterminal, Terminal};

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
                let text = squash(text);
                text.strip_prefix(&format!("{}→", squash(name))).unwrap_or(&text).to_owned()
            };
            let field = Field::phrases(key, page.cell(head, terminal), productions, spelling)
                .offering(Offer::One(pool.clone()))
                .empty_if_omitted();
            field.at("table", page.sets.show().symbol(head), page.sets.lookahead(terminal))
        };
        page.sets.columns().map(cell).collect()
    }
}

impl Whole {
    pub(super) fn typed_fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let analysis @ Analysis { grammar, table } = &self.analysis;
        let sets = analysis.page(conventions).sets;
        let heads = || grammar.nonterminals();
        let first = heads().map(|head| sets.first_cell(head));
        let follow = heads().map(|head| sets.follow_cell(head));
        let mut fields =
            Vec::from_iter(first.chain(follow).map(|field| field.of(&["sets"]).supplementary()));
        for (place, guide) in table.guides.iter().enumerate() {
            let (key, production) = (
                format!("guide({})", analysis.production(place)),
                sets.show().production(&guide.production),
            );
            let label = say!("ll1.guide_of", production = &production);
            let field = sets.terminals_field(key, label, &guide.set).at(
                "guides",
                production,
                say!("ll1.guide_set"),
            );
            fields.push(field.of(&["table"]).supplementary());
        }
        fields.extend(
            heads()
                .flat_map(|head| analysis.row_fields(head, conventions))
                .map(|field| field.of(&["table"])),
        );
        let class = say!("check.in_class", class = Text::plain("LL(1)"));
        fields.push(Field::flag("ll1", class, analysis.is_ll1()).of(&["verdict"]).weighing(2));
        let accepted =
            Field::flag("accepted", say!("check.accepted_if"), self.accepted() == Some(true));
        fields.extend(
            self.word
                .is_some()
                .then(|| accepted.of(&["parse"]).inapplicable_if(self.steps.is_none())),
        );
        fields
    }
}
