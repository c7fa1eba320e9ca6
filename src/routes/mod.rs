//! What the practice page asks for: its own files, and the routes under /api/.

mod view;

use crate::answer::{Report, Typed};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Language, Sentences};
use crate::edition::Edition;
use crate::exercise::{self, Chain, Difficulty, DrawRequest, Instance, Style};
use crate::notation::{Settings, clean};
use crate::practice::draw_first;
use crate::render::{Html, Renderer};
use crate::templates::{Templates, built_in};
use crate::theory::Limit;
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::sync::Arc;

const DRAWN: Limit = Limit { max: 30, what: "states in an automaton that is drawn as you type" };

/// The practice page without its transport: `compito serve` puts it behind HTTP.
pub struct Routes {
    /// What the page starts with, where its address says nothing. With no language, the browser's.
    style: String,
    language: Option<Language>,
    styles: BTreeMap<String, Style>,
    italian: Renderer<Html>,
    english: Renderer<Html>,
}

/// The body of any request. Each route reads what it needs.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
struct Query {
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

type Route = fn(&Routes, &Query) -> Result<Value>;

fn route(path: &str) -> Option<Route> {
    Some(match path {
        "/api/catalogue" => Routes::catalogue,
        "/api/exercise" => Routes::exercise,
        "/api/check" => Routes::check,
        "/api/solution" => Routes::solution,
        "/api/automaton" => Routes::automaton,
        _ => return None,
    })
}

impl Routes {
    /// `style` and `language` serve the requests that name none.
    pub fn new(style: &str, language: Option<Language>) -> Result<Self> {
        let templates = Templates::default();
        Style::load(&templates, style)?;
        let renderer = |language| {
            Renderer::new(
                Html::default(),
                &templates,
                Arc::new(Sentences::load(&templates, language)?),
            )
        };
        let load = |name: String| Ok((name.clone(), Style::load(&templates, &name)?));
        let styles = Style::names(&templates).map(load).collect::<Result<_>>()?;
        let (italian, english) = (renderer(Language::Italian)?, renderer(Language::English)?);
        Ok(Self { style: style.to_owned(), language, styles, italian, english })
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

    /// Whether `path` is a route, such as `/api/exercise`.
    pub fn has(&self, path: &str) -> bool {
        route(path).is_some()
    }

    /// The JSON that a route answers to a request in JSON, or else the JSON of its error.
    pub fn answer(&self, path: &str, request: &[u8]) -> std::result::Result<String, String> {
        let answer = || {
            let route = route(path).ok_or_else(|| Diagnostic::new("there is no such route"))?;
            let query = serde_json::from_slice(request).map_err(|error| {
                Diagnostic::new(format!("the request is not understood: {error}"))
            });
            route(self, &query?)
        };
        answer().map(|json| json.to_string()).map_err(|error| view::error(&error).to_string())
    }

    fn style(&self, query: &Query) -> Result<&Style> {
        let name = query.style.as_ref().unwrap_or(&self.style);
        self.styles.get(name).ok_or_else(|| Diagnostic::unknown("style", name, self.styles.keys()))
    }

    fn renderer(&self, query: &Query) -> &Renderer<Html> {
        match query.lang.or(self.language) {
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
        catalogue["defaults"] = json!({"style": self.style, "lang": self.language});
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
