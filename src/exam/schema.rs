//! Derives templates/init/schema.json from the config's types; `BLESS=1` rewrites it. The file is
//! stored, and not derived when compito runs, so that a user's build need not compile schemars.

use super::config::{Config, ExerciseConfig, PartConfig};
use super::values::{Flag, KindName, Lines};
use crate::document::Points;
use crate::edition::Edition;
use crate::exercise::Style;
use crate::templates::Templates;
use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};
use std::borrow::Cow;

/// For a type that is read by hand, so that its schema cannot be derived.
macro_rules! schema {
    ($type:ty, $name:literal, $schema:expr) => {
        impl JsonSchema for $type {
            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                let schema: fn(&mut SchemaGenerator) -> Schema = $schema;
                schema(generator)
            }
        }
    };
}

schema!(
    KindName,
    "kind",
    |_| json_schema!({"description": "One of the kinds that compito kinds lists."})
);
schema!(Flag, "flag", |_| json_schema!({"type": "string", "examples": ["yes", "no"]}));
schema!(
    Lines,
    "lines",
    |_| json_schema!({"type": ["string", "array"], "items": {"type": "string"}})
);
schema!(Points, "points", f64::json_schema);
schema!(Edition, "edition", |_| {
    let spellings = Edition::ALL.map(|edition| [json!(edition), json!(edition.to_string())]);
    json_schema!({"enum": spellings.concat()})
});
schema!(PartConfig, "part", |generator| {
    let forms =
        [generator.subschema_for::<KindName>(), generator.subschema_for::<ExerciseConfig>()];
    json_schema!({"anyOf": forms})
});

/// Where a text is due, compito takes any scalar, such as `seed: 2027`. Where a number is due, it also
/// takes one in quotes or with a decimal comma.
fn as_people_write(schema: &mut Schema) {
    let mut types = match schema.get("type") {
        Some(Value::Array(types)) => types.clone(),
        Some(one) if schema.get("const").is_none() && schema.get("enum").is_none() => {
            vec![one.clone()]
        }
        _ => return,
    };
    if types.contains(&json!("string")) {
        types.extend([json!("number"), json!("boolean")]);
    } else if types.contains(&json!("integer")) || types.contains(&json!("number")) {
        types.push(json!("string"));
        schema.insert("pattern".into(), json!("^ *[0-9]+([.,][0-9]+)? *$"));
        schema.remove("format");
    }
    schema.insert("type".into(), types.into());
}

#[test]
fn the_stored_schema_is_that_of_the_configs_types() {
    let settings = SchemaSettings::draft07().with_transform(RecursiveTransform(as_people_write));
    let mut schema = settings.into_generator().into_root_schema_for::<Config>().to_value();
    schema["title"] = "A compito exam".into();
    schema["properties"]["style"]["examples"] = Style::names(&Templates::default()).collect();
    let (path, derived) = (
        concat!(env!("CARGO_MANIFEST_DIR"), "/templates/init/schema.json"),
        format!("{schema:#}\n"),
    );
    if std::env::var_os("BLESS").is_some() {
        std::fs::write(path, &derived).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == derived, "run `BLESS=1 make test`");
}
