//! The worked answer to each question.

use super::given::{Given, Run};
use super::{KIND, answer, evaluator, show, wording};
use crate::document::{Align, Block, Item, Table, Text, say};
use crate::formula::{Atom, Class, Math, math};
use crate::theory::attributes::sweep::{self, Obstacle};
use crate::theory::attributes::{Expression, Operator, Production, Role};
use std::collections::BTreeSet;

/// The work on a question, and its result.
pub type Section = (Vec<Block>, Vec<Block>);

pub fn section(given: &Given, question: &str) -> Section {
    match (question, &given.run) {
        ("rules", _) => rules(given),
        ("tree", Some(run)) => tree(given, run),
        ("dependencies", _) => dependencies(given),
        ("classes", _) => classes(given),
        _ => evaluator::section(given),
    }
}

fn rules(given: &Given) -> Section {
    let remarks = given.member.iter().map(wording::idea).chain([KIND.say("other_solutions")]);
    let tables = vec![wording::attributes(given, |_| true).into(), given.show().rules().into()];
    (vec![Text::join(remarks, " ").into()], tables)
}

fn tree(given: &Given, run: &Run) -> Section {
    let (show, decoration) = (given.show(), &run.decoration);
    let header = ["applied", "substring", "calculation"].map(|key| KIND.say(key));
    let mut table = Table::new(header).aligned(Align::Left, 0..3);
    for step in &decoration.steps {
        let production = &given.grammar.productions[step.site.0];
        let rule = &production.definitions[step.site.1];
        if matches!(rule.value, Expression::Apply(operator, _) if operator != Operator::Set) {
            let worked = show::substituted(&rule.value, &|used| decoration.value(step.node, used));
            let value = show::value(decoration.value(step.node, rule.target));
            if worked.to_string() != value.to_string() {
                let target = show.occurrence(production, rule.target);
                let has_relation =
                    worked.0.iter().any(|a| matches!(a, Atom::Sign(_, Class::Relation)));
                let worked = if has_relation { math!("({})", worked) } else { worked };
                let calculation = math!("{} = {} = {}", target, worked, value);
                let part = show.word(&run.word[decoration.nodes[step.node].span.clone()]);
                table.row([show.production(production), part, calculation]);
            }
        }
    }
    let work = match table.rows.is_empty() {
        true => vec![KIND.say("only_copies").into()],
        false => vec![KIND.say("calculations").into(), table.into()],
    };
    let figure =
        show.tree(run, &|node| show.lines(node, show::value)).with_legend(KIND.say("legend"));
    let outcomes = answer::outcomes(given).into_iter();
    let values = Vec::from_iter(
        outcomes.map(|(name, v)| math!("{} = {}", Math::name(name), show::value(v))),
    );
    let root =
        (!values.is_empty()).then(|| say!("attributes.root", values = Text::series(values)).into());
    (work, root.into_iter().chain([figure.into()]).collect())
}

fn dependencies(given: &Given) -> Section {
    let show = given.show();
    let (drawn, bare): (Vec<&Production>, Vec<_>) =
        given.grammar.productions.iter().partition(|p| !p.dependencies().is_empty());
    let mut work = Vec::new();
    if !given.is_design {
        work.extend([KIND.say("roles").into(), wording::attributes(given, |_| true).into()]);
    }
    work.push(KIND.say("arrows").into());
    let figures = Vec::from_iter(drawn.iter().map(|&p| show.dependencies(p).into()));
    let rules = Text::series(bare.iter().map(|&production| show.production(production)));
    let rest = (!bare.is_empty())
        .then(|| say!("attributes.no_arcs", n = bare.len(), rules = rules).into());
    (work, (!figures.is_empty()).then_some(Block::Row(figures)).into_iter().chain(rest).collect())
}

fn classes(given: &Given) -> Section {
    let (show, grammar) = (given.show(), &given.grammar);
    let [s, l, one] = answer::classes(given)
        .map(|(name, holds)| KIND.say(&format!("{name}_{}", if holds { "yes" } else { "no" })));
    let verdict = say!("attributes.verdict", s = s, one = one, l = l);
    let caveat = given.is_design.then(|| KIND.say("other_classes"));
    let result = vec![caveat.into_iter().fold(verdict, Text::then).into()];
    if grammar.is_s_attributed() {
        return (vec![KIND.say("all_synthesised").into()], result);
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
    (vec![Block::steps(steps)], result)
}

fn one_sweep(given: &Given) -> Item {
    let (show, grammar) = (given.show(), &given.grammar);
    let told = |(production, obstacle): (&Production, Obstacle)| {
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
    let obstacles = Vec::from_iter(sweep::obstacles(grammar).map(told));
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
