//! The parts of an exercise in a config, and how they share its points.

use super::config::{ExerciseConfig, PartConfig};
use super::reader::{PlacedExercise, Reader, below};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::Points;
use crate::exercise::{self, Bounds, DrawRequest, Kind, PartHeading, PartInput, best_inputs};
use crate::notation::{self, Settings};
use crate::yaml::KEY;

const MOST_PARTS: usize = 10;

impl Reader<'_> {
    /// What an exercise of one kind asks. `ask` is that of the `one_of` around it.
    pub fn request(
        &self,
        own: PlacedExercise,
        name: &str,
        ask: Option<&ExerciseConfig>,
    ) -> Result<DrawRequest> {
        let blame = |key: &str, error| self.file.blame(&below(own.path, &[key]), error);
        let kind = exercise::kind(name).map_err(|error| blame("kind", error))?;
        let ask = own.config.ask.as_ref().or(ask.and_then(|parent| parent.ask.as_ref()));
        let ask = ask.map(|names| names.0.join(" "));
        let request = DrawRequest::new(kind, own.config.difficulty).asking(ask.as_deref());
        let mut request = request.map_err(|error| blame("ask", error))?;
        request.require = self.bounds(own, request.kind, &[request.kind])?;
        request.overrides.extend(self.overrides(own, request.kind, &[request.kind])?);
        Ok(request)
    }

    /// What each part asks, with the `require:` and `set:` of the whole below its own.
    pub fn requests(&self, whole: PlacedExercise) -> Result<(Vec<DrawRequest>, Vec<PartInput>)> {
        let parts = whole.config.parts.as_deref().unwrap_or_default();
        if !(2..=MOST_PARTS).contains(&parts.len()) {
            let message = format!("`parts` lists from 2 to {MOST_PARTS} kinds");
            let hint = "write `parts: [thompson, subset, minimize]`, or `kind:` for a single one";
            return self.refuse(&below(whole.path, &["parts"]), &message, hint);
        }
        let path_of =
            |index: usize| [whole.path, &["parts".to_owned(), index.to_string()]].concat();
        let mut requests: Vec<DrawRequest> = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            let (config, path) = (&part.0, &path_of(index));
            let own = ["kind", "ask", "points", "difficulty", "require", "set", "optional"];
            let keys = Vec::from_iter(config.keys().filter(|key| !own.contains(key)));
            self.forbid(config, path, &keys, "in a part", "move it beside `parts`")?;
            if whole.config.has_input() {
                self.forbid_constraints(config, path)?;
            }
            let Some(name) = &config.kind else {
                return self.refuse(&below(path, &[]), "this part has no kind", "give it `kind:`");
            };
            requests.push(self.request(PlacedExercise { config, path }, name, None)?);
        }
        let kinds: Vec<&Kind> = requests.iter().map(|request| request.kind).collect();
        let blame = |index: usize, error| self.file.blame(&below(&path_of(index), &[]), error);
        let inputs = best_inputs(&kinds).map_err(|(index, error)| blame(index, error))?;
        for (index, request) in requests.iter().enumerate() {
            let is_twin = |earlier: usize| {
                kinds[earlier].is_probe() == request.kind.is_probe()
                    && kinds[earlier].name == request.kind.name
                    && inputs[earlier].source == inputs[index].source
                    && requests[earlier].overrides == request.overrides
            };
            if let Some(source) = inputs[index].source
                && let (Some(question), Some(ask)) =
                    (inputs[source].link.question, requests[source].overrides.get("ask"))
                && !ask.split([' ', ',']).any(|name| name == question || name == "all")
            {
                let error = Diagnostic::new(
                    "a later part builds on a result that this one does not ask for",
                );
                return Err(blame(source, error.hint(format!("add `{question}` to its `ask:`"))));
            }
            if (0..index).any(is_twin) {
                let error = Diagnostic::new("this part asks the same as an earlier one");
                return Err(blame(
                    index,
                    error.hint("remove it, or give it another `ask:` or `set:`"),
                ));
            }
        }
        for DrawRequest { kind, require, overrides, .. } in &mut requests {
            *require =
                self.bounds(whole, kind, &kinds)?.into_iter().chain(require.clone()).collect();
            *overrides =
                self.overrides(whole, kind, &kinds)?.into_iter().chain(overrides.clone()).collect();
        }
        Ok((requests, inputs))
    }

    fn overrides(&self, own: PlacedExercise, kind: &Kind, all: &[&Kind]) -> Result<Settings> {
        let mut settings = Settings::new();
        for (key, value) in own.config.set.iter().flatten() {
            let name = kind.find_shared_key(all, key, Kind::setting);
            let name =
                name.map_err(|e| self.file.blame(&below(own.path, &["set", key, KEY]), e))?;
            settings.extend(name.map(|name| (name.to_owned(), notation::clean(value))));
        }
        Ok(settings)
    }

    fn bounds(&self, own: PlacedExercise, kind: &Kind, all: &[&Kind]) -> Result<Bounds> {
        let mut bounds = Bounds::new();
        for (key, value) in own.config.require.iter().flatten() {
            let blame = |more: &[&str], error| self.file.blame(&below(own.path, more), error);
            let name = kind
                .find_shared_key(all, key, Kind::metric)
                .map_err(|e| blame(&["require", key, KEY], e))?;
            let range = notation::read_range(value).map_err(|e| blame(&["require", key], e))?;
            bounds.extend(name.map(|name| (name, range)));
        }
        Ok(bounds)
    }

    /// What `optional:` says of an exercise or a part: yes, no, or the names of some questions.
    pub fn optional(&self, own: PlacedExercise) -> Result<PartHeading> {
        let words = own.config.optional.iter().flat_map(|lines| &lines.0);
        let names = words.flat_map(|line| line.split([',', ' '])).filter(|name| !name.is_empty());
        let names: Vec<String> = names.map(str::to_owned).collect();
        if let [word] = &names[..]
            && let Some(is_optional) = notation::yes_or_no(word)
        {
            return Ok(PartHeading { is_optional, ..PartHeading::default() });
        }
        let kind = own.config.kind.as_deref().and_then(|name| exercise::kind(name).ok());
        let known = || kind.iter().flat_map(|kind| kind.question_ids());
        match names.iter().find(|name| known().all(|known| known != *name)) {
            Some(name) => {
                let error = Diagnostic::unknown("question", name, known().chain(["yes", "no"]));
                Err(self.file.blame(&below(own.path, &["optional"]), error))
            }
            None => Ok(PartHeading { optional: names, ..PartHeading::default() }),
        }
    }

    /// The heading of each part of an exercise worth `total`, or of the exercise if it has none.
    pub fn headings(&self, own: PlacedExercise, total: Points) -> Result<Vec<PartHeading>> {
        let shares = self.shares(&own.config.part_points(), total, own.path)?.into_iter();
        let Some(parts) = &own.config.parts else {
            return Ok(vec![PartHeading {
                points: total,
                is_optional: false,
                ..self.optional(own)?
            }]);
        };
        let part = |(index, points)| {
            let path = &[own.path, &["parts".to_owned(), format!("{index}")]].concat();
            let part: &PartConfig = &parts[index];
            Ok(PartHeading { points, ..self.optional(PlacedExercise { config: &part.0, path })? })
        };
        shares.enumerate().map(part).collect()
    }

    /// The points of each part: those with none share equally what the others leave of `total`.
    fn shares(
        &self,
        given: &[Option<Points>],
        total: Points,
        path: &[String],
    ) -> Result<Vec<Points>> {
        let sum: Points = given.iter().flatten().copied().sum();
        let open = given.iter().filter(|points| points.is_none()).count();
        if (open == 0 && sum != total) || (open > 0 && sum >= total && sum > Points::default()) {
            let [sum, total] = [sum, total].map(f64::from);
            let message = format!("the parts take {sum} points, and the exercise has {total}");
            let hint = "give points to every part and none to the exercise, or make them agree";
            return self.refuse(&below(path, &["parts", KEY]), &message, hint);
        }
        let left = total.saturating_sub(sum);
        let mut shares = if open > 0 { left.split(&vec![1; open]) } else { vec![] }.into_iter();
        Ok(given.iter().filter_map(|points| points.or_else(|| shares.next())).collect())
    }
}
