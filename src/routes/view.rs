//! What the page is told of the kinds and of an exercise. `statement`, `label`, `help`, `row` and
//! `column` are HTML; all else is plain text.

use crate::answer::{Entry, Field};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::say;
use crate::exercise::{self, Chain, Conventions, Instance, Kind};
use crate::render::{Html, Renderer};
use serde_json::{Map, Value, json};

pub fn error(error: &Diagnostic) -> Value {
    json!({"error": error.to_string()})
}

pub fn catalogue(renderer: &Renderer<Html>, conventions: &Conventions) -> Result<Value> {
    let kind = |kind: &Kind| {
        Ok(json!({
            "kind": kind.name,
            "topic": kind.topic,
            "title": renderer.plain(&kind.title(conventions))?,
            "example": kind.example,
            "probe": kind.probe().is_some(),
        }))
    };
    let word =
        |key: &str| Ok((key.to_owned(), renderer.plain(&say!(format!("serve.{key}")))?.into()));
    let words =
        renderer.sentences().keys("serve")?.into_iter().map(word).collect::<Result<Map<_, _>>>()?;
    Ok(json!({"words": words, "kinds": exercise::kinds().map(kind).collect::<Result<Value>>()?}))
}

pub fn exercise(
    renderer: &Renderer<Html>,
    instance: &Instance,
    notes: &[Diagnostic],
    conventions: &Conventions,
) -> Result<Value> {
    let fields = instance.fields(conventions);
    Ok(json!({
        "input": instance.input(),
        "title": renderer.plain(&instance.kind.title(conventions))?,
        "statement": renderer.fragment(&Chain::from(instance.clone()).statement(conventions, &[]))?,
        "notes": notes.iter().map(Diagnostic::message).collect::<Value>(),
        "fields": fields.iter().map(|one| field(renderer, one)).collect::<Result<Value>>()?,
    }))
}

/// Nothing of the key's answer goes with it.
fn field(renderer: &Renderer<Html>, field: &Field) -> Result<Value> {
    let mut view = json!({
        "key": field.key,
        "label": renderer.inline(&field.label)?,
        "entry": field.entry.name(),
        "supplementary": field.is_intermediate,
    });
    match field.entry {
        Entry::Choice(options) => {
            let option = |name: &&str| {
                Ok(
                    json!({"value": name, "text": renderer.plain(&say!(format!("check.option_{name}")))?}),
                )
            };
            view["options"] = options.iter().map(option).collect::<Result<Value>>()?;
        }
        Entry::Block(notation) => {
            view["notation"] = notation.name().into();
            view["help"] =
                renderer.inline(&say!(format!("check.help_{}", notation.name())))?.into();
        }
        _ => {}
    }
    if let Some(position) = &field.position {
        let [row, column] = [renderer.inline(&position.row)?, renderer.inline(&position.column)?];
        view["spot"] = json!({"table": position.table, "row": row, "column": column});
    }
    Ok(view)
}
