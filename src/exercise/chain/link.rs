//! Which part of a chain works on what.

use crate::diagnostic::Diagnostic;
use crate::document::Marker;
use crate::exercise::chaining::{Link, Object};
use crate::exercise::kind::Kind;

/// What a part works on.
#[derive(Debug, Clone, Copy)]
pub struct PartInput {
    pub link: &'static Link,
    /// The part whose result it is; none for the instance itself.
    pub source: Option<usize>,
}

/// Gives each part the latest thing that it can work on, given what the first part takes. An error
/// comes with the place of the part at fault.
pub fn link_parts(
    kinds: &[&Kind],
    first: &'static Link,
) -> Result<Vec<PartInput>, (usize, Diagnostic)> {
    let mut inputs = vec![PartInput { link: first, source: None }];
    for (index, kind) in kinds.iter().enumerate().skip(1) {
        let results =
            inputs.iter().enumerate().rev().filter_map(|(at, t)| Some((Some(at), t.link.gives?)));
        let at_hand: Vec<(Option<usize>, Object)> = results.chain([(None, first.takes)]).collect();
        let fit = |&(source, object): &(Option<usize>, Object)| {
            Some(PartInput {
                link: kind.chain.links.iter().find(|link| link.takes == object)?,
                source,
            })
        };
        let Some(input) = at_hand.iter().find_map(fit) else {
            return Err((index, misfit(kind, at_hand.iter().rev().map(|thing| thing.1))));
        };
        if let Some(source) = input.source.filter(|&source| kinds[source].name == kind.name) {
            let label = Marker::Questions.label("", source);
            let message =
                format!("`{}` has nothing to do on its own result, of part {label}", kind.name);
            return Err((index, Diagnostic::new(message).hint("remove one of the two")));
        }
        inputs.push(input);
    }
    Ok(inputs)
}

/// The inputs under which most parts build on an earlier result.
pub fn best_inputs(kinds: &[&Kind]) -> Result<Vec<PartInput>, (usize, Diagnostic)> {
    if let Some(index) = kinds.iter().position(|kind| kind.chain.links.is_empty()) {
        let message = format!("no other kind works on the instance of `{}`", kinds[index].name);
        return Err((index, Diagnostic::new(message).hint("make it an exercise of its own")));
    }
    let built =
        |inputs: &Vec<PartInput>| inputs.iter().filter(|input| input.source.is_some()).count();
    let options = kinds[0].chain.drawn().map(|first| link_parts(kinds, first));
    let best = options.min_by_key(|inputs| std::cmp::Reverse(inputs.as_ref().ok().map(built)));
    best.expect("every kind with links drafts one of them")
}

fn misfit(kind: &Kind, at_hand: impl Iterator<Item = Object>) -> Diagnostic {
    let listed = |objects: &mut dyn Iterator<Item = Object>, joint: &str| {
        let mut names: Vec<&str> = objects.map(Object::described).collect();
        names.dedup();
        names.join(joint)
    };
    let (at_hand, takes) = (&mut { at_hand }, &mut kind.chain.links.iter().map(|link| link.takes));
    Diagnostic::new(format!(
        "`{}` works on {}, but the parts before it have only {}",
        kind.name,
        listed(takes, " or "),
        listed(at_hand, " and "),
    ))
    .hint("put the parts in the order in which each builds on the last, or make it an exercise of its own")
}
