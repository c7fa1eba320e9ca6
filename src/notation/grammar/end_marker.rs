//! Grammars that come with a `$`, or with the start rule that an LR construction adds.

use super::{Definition, Name, Purpose};
use crate::diagnostic::Result;
use crate::notation::Source;
use crate::theory::grammar::END;

/// In a parsing exercise `$` is the end of the input, so it can stand only where the input ends:
/// last in every production of a start symbol that is on no right side.
pub fn check(definitions: &[Definition], start: &str, source: &Source) -> Result<()> {
    let is_end = |name: &Name| name.as_str() == END;
    let count = names(definitions).filter(|name| is_end(name)).count();
    let of_start = definitions.iter().filter(|d| d.head == start).flat_map(|d| &d.alternatives);
    let ends: Vec<bool> = of_start.map(|body| body.last().is_some_and(is_end)).collect();
    if count == 0 || (ends == vec![true; count] && !is_mentioned(definitions, start)) {
        return Ok(());
    }
    let message = "`$` is the end of the input, so it can only end the start rule";
    let last =
        source.body().iter().rev().find_map(|line| line.rfind(END).map(|at| line.slice(at..=at)));
    Err(last.map_or_else(|| source.missing(message), |place| place.error(message)).hint(
        "leave it out, since compito adds the end marker itself, or give this terminal another name",
    ))
}

/// For an LR construction, takes away a final `$` and a start rule `X' -> X`.
pub fn unaugment(
    definitions: &mut Vec<Definition>,
    start: &mut String,
    purpose: Purpose,
    source: &Source,
) {
    if purpose != Purpose::Lr {
        return;
    }
    if is_mentioned(definitions, END) {
        source.note("the `$` that ends the start rule is dropped: the construction adds its own");
        let bodies = definitions.iter_mut().flat_map(|definition| &mut definition.alternatives);
        bodies.for_each(|body| body.retain(|name| name.as_str() != END));
    }
    while let Some(stem) = start.strip_suffix('\'').map(str::to_owned) {
        let lone = [[Name::Nonterminal(stem.clone())]];
        let place = definitions.iter().position(|d| d.head == *start && d.alternatives == lone);
        let Some(place) = place.filter(|_| !is_mentioned(definitions, start)) else { return };
        source.note(format!("`{start} -> {stem}` is taken as the rule that augments the grammar"));
        definitions.remove(place);
        *start = stem;
    }
}

pub fn names(definitions: &[Definition]) -> impl Iterator<Item = &Name> {
    definitions.iter().flat_map(|definition| &definition.alternatives).flatten()
}

fn is_mentioned(definitions: &[Definition], wanted: &str) -> bool {
    names(definitions).any(|name| name.as_str() == wanted)
}
