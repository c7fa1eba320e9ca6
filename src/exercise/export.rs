//! An instance for other programs: its resulting automaton, and what a quiz can grade of it.

use super::chain::{Chain, letter};
use super::instance::Instance;
use super::regular_show::figure as automaton_figure;
use super::solver::AnyQuestion;
use super::style::Conventions;
use crate::answer::{Entry, Field, Notation};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Block, Form, Text};
use crate::notation::regular::automaton;
use crate::notation::{Source, jflap};
use crate::theory::regular::Automaton;

/// JFLAP's states are 40 pixels across, about twice the points of a figure's.
const PIXELS: f64 = 2.2;
const MARGIN: f64 = 60.0;

impl Instance {
    /// The last finite automaton of the answer.
    fn automaton(&self, conventions: &Conventions) -> Result<Automaton> {
        let fields = self.fields(conventions);
        let mut given = fields.iter().filter(|field| !field.is_blank());
        let Some(field) = given.rfind(|field| field.entry == Entry::Block(Notation::Automaton))
        else {
            let message = format!("the answer of `{}` has no finite automaton", self.kind.name);
            return Err(Diagnostic::new(message).hint("that of `subset` or `minimize` has one"));
        };
        automaton::read(&Source::parse(&field.model, &["states", "alphabet", "start", "accept"])?)
    }

    pub fn dot(&self, conventions: &Conventions) -> Result<String> {
        Ok(automaton::dot(&self.automaton(conventions)?))
    }

    pub fn jff(&self, conventions: &Conventions) -> Result<String> {
        let automaton = self.automaton(conventions)?;
        jflap::write(&automaton, &places(&automaton))
    }
}

/// Where the states are in their figure, or else on a grid.
fn places(automaton: &Automaton) -> Vec<[f64; 2]> {
    let figure = automaton_figure(automaton);
    let drawing = if let Block::Figure(figure) = &figure { figure.drawing() } else { None };
    let side = automaton.states.len().isqrt() + 1;
    let place = |state: usize| match drawing {
        Some(drawing) => [drawing.vertices[state].centre().x, drawing.vertices[state].centre().y],
        None => [state % side, state / side].map(|steps| 55.0 * steps as f64),
    };
    (0..automaton.states.len()).map(|state| place(state).map(|x| MARGIN + PIXELS * x)).collect()
}

impl Chain {
    /// The gaps of all the parts.
    pub fn gaps(&self, conventions: &Conventions) -> Form {
        let conventions = &Self::conventions(self.parts.len(), conventions);
        let mut form = Form { parts: Vec::new(), is_complete: true };
        for (index, part) in self.parts.iter().enumerate() {
            let (fields, mut prompts) = (part.fields(conventions), Vec::new());
            for field in &fields {
                let prompt = field.prompt(conventions.end_marker);
                form.is_complete &= prompt.is_some() || field.is_intermediate;
                prompts.extend(prompt);
            }
            // A later part works on the student's own result, whose names may be others.
            let is_fair = |field: &&Field| index == 0 || field.entry == Entry::Number;
            let checkpoints = part.checkpoints();
            let checkpoints = checkpoints.iter().filter(is_fair);
            prompts.extend(checkpoints.filter_map(|field| field.prompt(conventions.end_marker)));
            let has_field = |name: &str| {
                fields.iter().any(|field| field.questions.contains(&name) && !field.is_intermediate)
            };
            form.is_complete &= part.asked().filter_map(AnyQuestion::id).all(has_field);
            let letter = Text::plain(letter(index));
            let letter = (self.parts.len() > 1).then_some(letter);
            form.parts.extend((!prompts.is_empty()).then_some((letter, prompts)));
        }
        form
    }
}
