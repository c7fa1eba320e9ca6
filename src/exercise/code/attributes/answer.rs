//! The answer as a record, and as a student would type it.

use super::given::Given;
use crate::notation::attributes::write_value;
use crate::theory::attributes::decoration::Node;
use crate::theory::attributes::{Production, Value, sweep};
use serde_json::{Map, json};

/// S-attributed, L-attributed and one-sweep, by their names in the record.
pub fn classes(Given { grammar, .. }: &Given) -> [(&'static str, bool); 3] {
    [
        ("s_attributed", grammar.is_s_attributed()),
        ("l_attributed", sweep::is_l_attributed(grammar)),
        ("one_sweep", sweep::is_one_sweep(grammar)),
    ]
}

/// The names and values of the outcomes.
pub fn outcomes(given: &Given) -> Vec<(&str, &Value)> {
    let Some(run) = &given.run else { return Vec::new() };
    let named =
        |a: usize| (&*given.grammar.attributes[a].name, &run.decoration.nodes[0].values[&a]);
    given.outcomes().into_iter().map(named).collect()
}

/// A number that is not whole is a string, so that it stays exact.
fn to_json(value: &Value) -> serde_json::Value {
    match value {
        Value::Number(n) => n.whole().map_or_else(|| n.to_string().into(), Into::into),
        Value::Boolean(truth) => json!(truth),
        Value::Text(text) => json!(text),
        Value::Set(members) => members.iter().map(to_json).collect(),
    }
}

pub fn json(given: &Given) -> serde_json::Value {
    let value = match &outcomes(given)[..] {
        [] => json!(null),
        [(_, only)] => to_json(only),
        all => Map::from_iter(all.iter().map(|(name, v)| (name.to_string(), to_json(v)))).into(),
    };
    let classes = classes(given).map(|(name, holds)| (name.to_owned(), json!(holds)));
    Map::from_iter([("value".to_owned(), value)].into_iter().chain(classes)).into()
}

fn assignments<'a>(values: impl IntoIterator<Item = (&'a str, &'a Value)>) -> String {
    let written =
        values.into_iter().map(|(name, value)| format!("{name} = {}", write_value(value)));
    Vec::from_iter(written).join(", ")
}

pub fn text(given: &Given) -> String {
    let (grammar, writer) = (&given.grammar, given.writer());
    let mut lines = match &outcomes(given)[..] {
        [] => Vec::new(),
        [(_, only)] => vec![format!("value: {}", write_value(only))],
        all => vec![format!("value: {}", assignments(all.iter().copied()))],
    };
    if let Some(run) = &given.run {
        let written = |node: &Node| {
            let own = grammar.of(node.symbol).into_iter();
            let values = own.map(|a| (&*grammar.attributes[a].name, &node.values[&a]));
            format!("{}({})", grammar.syntax.name(node.symbol), assignments(values))
        };
        let inner = run.decoration.nodes.iter().filter(|node| node.production.is_some());
        lines.push(format!("tree: {}", Vec::from_iter(inner.map(written)).join(" ")));
    }
    let arcs = |production: &Production| {
        let name = |occurrence| writer.occurrence(production, occurrence);
        let arcs = production.dependencies().into_iter();
        let arcs = arcs.map(|(from, to)| format!("{} -> {}", name(from), name(to)));
        arcs.reduce(|left, right| format!("{left}, {right}")).unwrap_or_else(|| "none".to_owned())
    };
    let graphs = Vec::from_iter(grammar.productions.iter().map(arcs));
    lines.push(format!("dependencies: {}", graphs.join("; ")));
    lines.extend(classes(given).map(|(name, holds)| {
        format!("{}: {}", name.replace('_', "-"), if holds { "yes" } else { "no" })
    }));
    lines.join("\n") + "\n" + &if given.is_design { writer.grammar() } else { String::new() }
}
