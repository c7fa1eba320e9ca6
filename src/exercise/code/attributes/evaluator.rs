//! The question that asks for a one-sweep evaluator, or else for another way to evaluate.

use super::given::Given;
use super::{KIND, answer_box};
use crate::exercise::prelude::*;
use crate::notation::attributes::Writer;
use crate::theory::attributes::sweep::{self, Action};
use crate::theory::attributes::{Occurrence, Production, Role};
use crate::theory::grammar::Nonterminal;
use std::collections::BTreeSet;

pub const QUESTION: Question<Given> = Question {
    work: |it| it.rules() + it.grammar.productions.len(),
    prompt: |_, _| say!("attributes.ask_evaluator").into(),
    heading: |_, _| say!("attributes.heading_evaluator"),
    solution,
    marks: |_| KIND.marks(&[(3, "mark_evaluator")]),
    room: |_, _| answer_box(say!("attributes.heading_evaluator"), 22),
    ..Question::named("evaluator").follows("rules").needs(&["classes"])
};

/// Longer lines of code break before `then` and `else`.
const WIDTH: usize = 60;

fn solution(given: &Given, _: &Conventions) -> Vec<Block> {
    let grammar = &given.grammar;
    let all = grammar.syntax.nonterminals().map(|head| procedure(given.writer(), head));
    if let Some(procedures) = all.collect::<Option<Vec<Block>>>() {
        return vec![KIND.say("procedures").into(), Block::Result(vec![Block::Row(procedures)])];
    }
    let names = |group: &BTreeSet<usize>| {
        let mut group = Vec::from_iter(group.iter().copied());
        group.sort_by_key(|&a| (grammar.attributes[a].symbol, &grammar.attributes[a].name));
        Text::join(group.into_iter().map(|attribute| given.show().qualified(attribute)), ", ")
    };
    let result = match sweep::sweeps(grammar) {
        Some(groups) => vec![
            say!("attributes.sweeps", n = groups.len()).into(),
            Block::steps(groups.iter().map(names)),
        ],
        None => vec![KIND.say("topological").into()],
    };
    vec![KIND.say("no_procedures").into(), Block::Result(result)]
}

fn procedure(writer: Writer, head: Nonterminal) -> Option<Block> {
    let grammar = writer.grammar;
    let own = Vec::from_iter(grammar.productions.iter().filter(|p| p.symbols[0] == head.into()));
    let [inputs, outputs] = parameters(writer, own.first()?, 0);
    // If an attribute is called `in` or `out`, results are marked with Pascal's `var`.
    let clashes = grammar.attributes.iter().any(|a| ["in", "out"].contains(&&*a.name));
    let (given, returned) = if clashes { ("", "; var") } else { ("in ", "; out") };
    let outputs = outputs.replacen(',', returned, 1);
    let mut lines =
        vec![format!("procedure {}({given}node{inputs}{outputs})", grammar.syntax.name(head))];
    for production in own {
        lines.push(format!("  case {}", writer.production(production)));
        for action in sweep::plan(grammar, production).ok()? {
            let line = match action {
                Action::Define(rule) => {
                    writer.rule(production, &production.definitions[rule], ":=")
                }
                Action::Visit(place) => {
                    let [inputs, outputs] = parameters(writer, production, place);
                    let name = grammar.syntax.name(production.symbols[place]);
                    let (child, outputs) =
                        (writer.symbol(production, place), outputs.replacen(',', ";", 1));
                    format!("{name}(node.{child}{inputs}{outputs})")
                }
            };
            let is_long = line.chars().count() > WIDTH && !line.contains('"');
            let broken =
                || line.replace(" then ", "\n      then ").replace(" else ", "\n      else ");
            lines.extend(
                format!("    {}", if is_long { broken() } else { line.clone() })
                    .lines()
                    .map(String::from),
            );
        }
    }
    lines.push("end".to_owned());
    Some(Block::Code { lines, numbered: false })
}

/// The inherited and the synthesised attributes at a place, each after a comma.
fn parameters(writer: Writer, production: &Production, place: usize) -> [String; 2] {
    [Role::Inherited, Role::Synthesised].map(|role| {
        let own = writer.grammar.with_role(production.symbols[place], role).into_iter();
        own.map(|attribute| {
            format!(", {}", writer.occurrence(production, Occurrence { place, attribute }))
        })
        .collect()
    })
}
