//! The config's JSON Schema: templates/init/schema.json, which is derived from the config's types, and
//! each kind's own.

use crate::exercise::{self, Kind};
use crate::templates;
use serde_json::{Map, Value, json};

pub fn schema() -> String {
    let text = templates::built_in().get("init/schema.json").copied().unwrap_or_default();
    let mut schema: Value = serde_json::from_str(text).expect("the built-in schema is JSON");
    let definitions = &mut schema["definitions"];
    definitions["kind"]["enum"] = exercise::kinds().map(|kind| kind.name).collect();
    definitions["exercise"]["allOf"] = exercise::kinds().map(keys_of).collect();
    format!("{schema:#}\n")
}

/// What an editor offers under `require:` and `set:` once the kind is known.
fn keys_of(kind: &'static Kind) -> Value {
    let both = || [kind].into_iter().chain(kind.probe());
    let any = |name: &str| (name.to_owned(), json!({"type": ["string", "number", "boolean"]}));
    let metrics = Map::from_iter(both().flat_map(Kind::metric_names).map(any));
    let settings = Map::from_iter(both().flat_map(|kind| kind.settings).copied().map(any));
    json!({
        "if": {"properties": {"kind": {"const": kind.name}}, "required": ["kind"]},
        "then": {"properties": {
            "require": {"properties": metrics, "additionalProperties": false},
            "set": {"properties": settings},
        }},
    })
}
