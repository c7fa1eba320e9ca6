//! The answer as a record.

use super::given::Given;
use crate::theory::attributes::{Value, sweep};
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
