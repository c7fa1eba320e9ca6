//! The question that asks for the dependency graph of each production.

use super::given::Given;
use super::{KIND, answer_box, wording};
use crate::answer::Pairing;
use crate::exercise::prelude::*;
use crate::theory::attributes::Production;

pub const QUESTION: Question<Given> = Question {
    work: |it| it.grammar.productions.iter().map(|p| p.dependencies().len()).sum(),
    prompt: |_, _| say!("attributes.ask_dependencies").into(),
    heading: |_, _| say!("attributes.heading_dependencies"),
    solution,
    marks: |_| KIND.marks(&[(2, "mark_dependencies")]),
    // The graphs of a student's own rules need not be those of the key's.
    fields: |it, _| if it.is_design { Vec::new() } else { fields(it) },
    room: |_, _| answer_box(say!("attributes.heading_dependencies"), 22),
    ..Question::named("dependencies").follows("rules")
};

fn solution(given: &Given, _: &Conventions) -> Vec<Block> {
    let show = given.show();
    let (drawn, bare): (Vec<&Production>, Vec<_>) =
        given.grammar.productions.iter().partition(|p| !p.dependencies().is_empty());
    let mut blocks = Vec::new();
    if !given.is_design {
        blocks.extend([KIND.say("roles").into(), wording::attributes(given, |_| true).into()]);
    }
    blocks.push(KIND.say("arrows").into());
    let figures = Vec::from_iter(drawn.iter().map(|&p| show.dependencies(p).into()));
    let rules = Text::series(bare.iter().map(|&production| show.production(production)));
    let rest = (!bare.is_empty())
        .then(|| say!("attributes.no_arcs", n = bare.len(), rules = rules).into());
    let graphs = (!figures.is_empty()).then_some(Block::Row(figures));
    blocks.push(Block::Result(graphs.into_iter().chain(rest).collect()));
    blocks
}

fn fields(given: &Given) -> Vec<Field<'_>> {
    let field = |(production, number): (&Production, usize)| {
        let name = |occurrence| given.writer().occurrence(production, occurrence);
        let arcs = production.dependencies().into_iter().map(|(from, to)| [name(from), name(to)]);
        let written = Text::code(given.writer().production(production));
        let label = say!("attributes.typed_dependencies", production = written);
        Field::pairs(format!("dependencies({number})"), label, Vec::from_iter(arcs), Pairing::Arc)
            .intermediate()
            .empty_if_omitted()
    };
    given.grammar.productions.iter().zip(1..).map(field).collect()
}
