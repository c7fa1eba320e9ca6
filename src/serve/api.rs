//! What the page asks for: its own files, and the routes under /api/.

use super::view;
use crate::answer::{Report, Typed};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Language, Sentences};
use crate::edition::Edition;
use crate::exam::draw_first;
use crate::exercise::{self, Chain, Difficulty, DrawRequest, Instance, Style};
use crate::notation::{Settings, clean};
use crate::render::{Html, Renderer};
use crate::templates::{Templates, built_in};
use crate::theory::Limit;
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::sync::Arc;

const DRAWN: Limit = Limit { max: 30, what: "states in an automaton that is drawn as you type" };

/// What the page starts with, where its address says nothing.
pub struct Defaults {
    pub style: String,
    /// If none, the browser's.
    pub language: Option<Language>,
}

pub struct Api {
    defaults: Defaults,
    styles: BTreeMap<String, Style>,
    italian: Renderer<Html>,
    english: Renderer<Html>,
}

/// The body of any request. Each route reads what it needs.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct Query {
    lang: Option<Language>,
    style: Option<String>,
    kind: String,
    /// The instance; if there is none, one is drawn.
    input: Option<String>,
    difficulty: Option<Difficulty>,
    seed: String,
    /// A number, or the text of one as an address has it. Edition 1 if there is none.
    edition: Option<Value>,
    ask: Option<String>,
    /// By the keys of the fields.
    answers: BTreeMap<String, String>,
    text: String,
}

impl Query {
    fn edition(&self) -> Result<Edition> {
        match &self.edition {
            None => Ok(Edition::One),
            Some(Value::String(text)) => text.parse(),
            Some(number) => number.to_string().parse(),
        }
    }
}

pub type Route = fn(&Api, &Query) -> Result<Value>;

pub fn route(path: &str) -> Option<Route> {
    Some(match path {
        "/api/catalogue" => Api::catalogue,
        "/api/exercise" => Api::exercise,
        "/api/check" => Api::check,
        "/api/solution" => Api::solution,
        "/api/automaton" => Api::automaton,
        _ => return None,
    })
}

impl Api {
    pub fn new(defaults: Defaults) -> Result<Self> {
        let templates = Templates::default();
        let renderer = |language| {
            Renderer::new(
                Html::default(),
                &templates,
                Arc::new(Sentences::load(&templates, language)?),
            )
        };
        let style = |name: String| Ok((name.clone(), Style::load(&templates, &name)?));
        let styles = Style::names(&templates).map(style).collect::<Result<_>>()?;
        let (italian, english) = (renderer(Language::Italian)?, renderer(Language::English)?);
        Ok(Self { defaults, styles, italian, english })
    }

    /// The media type and the text of one of the page's files, all of which are compiled in.
    pub fn file(&self, path: &str) -> Option<(&'static str, String)> {
        let name = match path {
            "/" => "serve/index.html".to_owned(),
            "/page.css" => return Some(("text/css", self.english.style_sheet().ok()?)),
            "/unfold.js" => "html/unfold.js".to_owned(),
            _ => format!("serve{path}"),
        };
        let media = match name.rsplit('.').next()? {
            "js" => "text/javascript",
            "css" => "text/css",
            _ => "text/html",
        };
        Some((media, (*built_in().get(&name)?).to_owned()))
    }

    /// The answer to a request, or its error.
    pub fn answer(&self, route: Route, body: &[u8]) -> std::result::Result<Value, Value> {
        let query = serde_json::from_slice(body)
            .map_err(|error| Diagnostic::new(format!("the request is not understood: {error}")));
        query.and_then(|query| route(self, &query)).map_err(|error| view::error(&error))
    }

    fn style(&self, query: &Query) -> Result<&Style> {
        let name = query.style.as_ref().unwrap_or(&self.defaults.style);
        self.styles.get(name).ok_or_else(|| Diagnostic::unknown("style", name, self.styles.keys()))
    }

    fn renderer(&self, query: &Query) -> &Renderer<Html> {
        match query.lang.or(self.defaults.language) {
            Some(Language::English) => &self.english,
            _ => &self.italian,
        }
    }

    /// A drawn instance is the first of `compito practice` with the same seed and edition.
    fn instance(&self, query: &Query) -> Result<(Instance, Vec<Diagnostic>)> {
        let (kind, settings) = (exercise::kind(&query.kind)?, &self.style(query)?.settings);
        let Some(input) = &query.input else {
            let request = DrawRequest::new(kind, query.difficulty).asking(query.ask.as_deref())?;
            return Ok((
                draw_first(&request, settings, query.edition()?, &query.seed)?,
                Vec::new(),
            ));
        };
        let text = clean(input);
        Instance::read(kind, &text, &Settings::new(), settings)
            .map_err(|error| error.in_file(kind.name, &text))
    }

    fn catalogue(&self, query: &Query) -> Result<Value> {
        let mut catalogue = view::catalogue(self.renderer(query), &self.style(query)?.conventions)?;
        catalogue["styles"] = self.styles.keys().map(String::as_str).collect();
        catalogue["edition"] = json!(Edition::NEWEST);
        catalogue["defaults"] =
            json!({"style": self.defaults.style, "lang": self.defaults.language});
        Ok(catalogue)
    }

    fn exercise(&self, query: &Query) -> Result<Value> {
        let (instance, notes) = self.instance(query)?;
        view::exercise(self.renderer(query), &instance, &notes, &self.style(query)?.conventions)
    }

    fn check(&self, query: &Query) -> Result<Value> {
        let (instance, conventions) = (self.instance(query)?.0, &self.style(query)?.conventions);
        let fields = instance.fields(conventions);
        let text_of =
            |key: &str| query.answers.get(key).map(|text| clean(text)).unwrap_or_default();
        let texts: Vec<String> = fields.iter().map(|field| text_of(&field.key)).collect();
        let typed = texts
            .iter()
            .map(|text| (!text.trim().is_empty()).then(|| Typed::whole(text)).transpose());
        match Report::new(&fields, &typed.collect::<Result<Vec<_>>>()?) {
            Ok(report) => {
                let renderer = self.renderer(query);
                instance.completed(report, &fields).json(&|text| renderer.inline(text))
            }
            Err((key, error)) => {
                let error = view::error(&error.in_file(&key, &text_of(&key)));
                Ok(json!({"unreadable": key, "error": error["error"]}))
            }
        }
    }

    fn solution(&self, query: &Query) -> Result<Value> {
        let solution =
            Chain::from(self.instance(query)?.0).solution(&self.style(query)?.conventions);
        Ok(json!({"solution": self.renderer(query).fragment(&solution)?}))
    }

    fn automaton(&self, query: &Query) -> Result<Value> {
        let text = clean(&query.text);
        let automaton =
            Typed::whole(&text)?.automaton().map_err(|error| error.in_file("automaton", &text))?;
        DRAWN.check(automaton.states.len())?;
        Ok(
            json!({"figure": self.renderer(query).fragment(&[exercise::automaton_figure(&automaton)])?}),
        )
    }
}
