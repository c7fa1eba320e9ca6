//! The question whether the grammar is S-attributed, one-sweep and L-attributed.

use super::given::Given;
use super::{KIND, answer_box};
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::theory::attributes::sweep::{self, Obstacle};
use crate::theory::attributes::{Production, Role};
use std::collections::BTreeSet;

pub const QUESTION: Question<Given> = Question {
    work: |_| 3,
    prompt: |_, _| say!("attributes.ask_classes").into(),
    heading: |_, _| say!("attributes.heading_classes"),
    solution,
    marks: |_| KIND.marks(&[(2, "mark_classes")]),
    fields: |it, _| {
        let field = |(key, holds): (&str, bool)| {
            Field::flag(key.replace('_', "-"), KIND.say(&format!("typed_{key}")), holds)
        };
        // The classes of a student's own rules need not be those of the key's.
        if it.is_design { Vec::new() } else { verdicts(it).map(field).into() }
    },
    room: |_, _| answer_box(say!("attributes.heading_classes"), 11),
    ..Question::named("classes").follows("rules").needs(&["dependencies"])
};

/// S-attributed, L-attributed and one-sweep, by their names in the record.
pub fn verdicts(Given { grammar, .. }: &Given) -> [(&'static str, bool); 3] {
    [
        ("s_attributed", grammar.is_s_attributed()),
        ("l_attributed", sweep::is_l_attributed(grammar)),
        ("one_sweep", sweep::is_one_sweep(grammar)),
    ]
}

fn solution(given: &Given, _: &Conventions) -> Vec<Block> {
    let (show, grammar) = (given.show(), &given.grammar);
    let [s, l, one] = verdicts(given)
        .map(|(name, holds)| KIND.say(&format!("{name}_{}", if holds { "yes" } else { "no" })));
    let verdict = say!("attributes.verdict", s = s, one = one, l = l);
    let caveat = given.is_design.then(|| KIND.say("other_classes"));
    let result = Block::Result(vec![caveat.into_iter().fold(verdict, Text::then).into()]);
    if grammar.is_s_attributed() {
        return vec![KIND.say("all_synthesised").into(), result];
    }
    let symbols = grammar.syntax.nonterminals();
    let inherited =
        Vec::from_iter(symbols.flat_map(|n| grammar.with_role(n.into(), Role::Inherited)));
    let names = Text::series(inherited.iter().map(|&attribute| show.qualified(attribute)));
    let leftward = grammar.productions.iter().find_map(|p| Some((p, sweep::leftward(p)?)));
    let left = match leftward {
        _ if !sweep::is_one_sweep(grammar) => KIND.say("not_even"),
        None => KIND.say("from_left"),
        Some((production, (from, to))) => say!(
            "attributes.from_right",
            rule = show.production(production),
            to = show.occurrence(production, to),
            from = show.occurrence(production, from),
            sibling = show.symbol(production, from.place),
        ),
    };
    let steps = [
        say!("attributes.some_inherited", n = inherited.len(), attributes = names).into(),
        one_sweep(given),
        left.into(),
    ];
    vec![Block::steps(steps), result]
}

fn one_sweep(given: &Given) -> Item {
    let (show, grammar) = (given.show(), &given.grammar);
    let explain = |(production, obstacle): (&Production, Obstacle)| {
        let (arcs, rule) = (obstacle.dependencies(), show.production(production));
        let [from, to] = [arcs[0].0, arcs[0].1].map(|end| show.occurrence(production, end));
        let child = show.symbol(production, arcs[0].1.place);
        match obstacle {
            Obstacle::OwnResult(_) => {
                say!("attributes.own_result", rule = rule, from = from, to = to, child = child)
            }
            Obstacle::ParentResult(_) => {
                say!("attributes.parent_result", rule = rule, from = from, to = to, child = child)
            }
            Obstacle::Siblings(_) => {
                let places =
                    arcs.iter().chain(&arcs[..1]).map(|arc| show.symbol(production, arc.0.place));
                let causes = Text::series(arcs.iter().map(|&arc| show.arc(production, arc)));
                let cycle = Math::join(places, &math!("→"));
                say!("attributes.siblings", rule = rule, arcs = causes, cycle = cycle)
            }
        }
    };
    let obstacles = Vec::from_iter(sweep::obstacles(grammar).map(explain));
    if !obstacles.is_empty() {
        return Item::new(
            KIND.say("condition").then(KIND.say("broken")),
            vec![Block::bullets(obstacles)],
        );
    }
    let siblings = |production: &Production| {
        let arcs = production.dependencies().into_iter().filter(sweep::joins_siblings);
        let places = BTreeSet::from_iter(arcs.map(|(from, to)| (from.place, to.place)));
        let name = |place| show.symbol(production, place);
        let arcs =
            Text::series(places.iter().map(|&(from, to)| math!("{} → {}", name(from), name(to))));
        let rule = show.production(production);
        (!places.is_empty()).then(|| {
            (
                places.len(),
                say!("attributes.sibling_arcs", n = places.len(), rule = rule, arcs = arcs),
            )
        })
    };
    let (counts, graphs): (Vec<usize>, Vec<Text>) =
        grammar.productions.iter().filter_map(siblings).unzip();
    let met = match counts.iter().sum::<usize>() {
        0 => KIND.say("met_no_siblings"),
        n => say!("attributes.met", n = n),
    };
    let list = (!graphs.is_empty()).then(|| Block::bullets(graphs));
    Item::new(KIND.say("condition").then(met), Vec::from_iter(list))
}
