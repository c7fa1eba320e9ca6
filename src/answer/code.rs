//! Code, judged by running it beside the key's.

use super::{Entry, Field, Mistake, Notation, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::notation::Fragment;
use crate::notation::code::{read_machine_step, read_three_address_step};
use crate::theory::code::run::{Place, Step, Trace, initial, run};

/// On how many choices of initial values the code is run.
const TRIALS: usize = 12;

#[derive(Debug, Clone, Copy)]
pub enum CodeForm {
    /// Machine code that uses at most `registers`, and no more instructions than the key.
    Machine {
        registers: usize,
    },
    ThreeAddress(Observed),
}

/// What is compared between a run of the answer and a run of the key.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Observed {
    /// The value that its last instruction gives.
    Value,
    /// What it leaves in the target of its last instruction, in its inputs and in arrays.
    Effect,
}

impl CodeForm {
    fn read<'t>(self, lines: impl Iterator<Item = Fragment<'t>>) -> Result<Vec<Step>> {
        lines
            .map(if let Self::Machine { .. } = self {
                read_machine_step
            } else {
                read_three_address_step
            })
            .collect()
    }

    fn observed(self) -> Observed {
        if let Self::ThreeAddress(observed) = self { observed } else { Observed::Value }
    }
}

fn agree(first: Option<f64>, second: Option<f64>) -> bool {
    match (first, second) {
        (Some(x), Some(y)) => {
            x == y || (x.is_nan() && y.is_nan()) || (x - y).abs() <= 1e-11 * x.abs().max(y.abs())
        }
        (first, second) => first.is_none() && second.is_none(),
    }
}

fn differs(own: &Trace, model: &Trace, observed: Observed) -> bool {
    let last = |trace: &Trace| trace.last.as_ref().map(|last| last.1);
    let is_seen = |name: &&String| {
        name.contains('[')
            || model.inputs.contains_key(*name)
            || model.last.iter().any(|last| last.0 == **name)
    };
    let mut seen = own.written.keys().chain(model.written.keys()).filter(is_seen);
    match observed {
        Observed::Value => !agree(last(own), last(model)),
        Observed::Effect => seen
            .any(|name| !agree(own.written.get(name).copied(), model.written.get(name).copied())),
    }
}

fn first_mistake(own: &[Step], model: &[Step], form: CodeForm) -> Option<Mistake> {
    let inputs = run(model, 0).inputs;
    let unset = run(own, 0).inputs.into_iter().filter(|(name, _)| !inputs.contains_key(name));
    if let Some((name, step)) = unset.min_by_key(|input| input.1) {
        let hint = say!("check.unset", line = step + 1, name = Text::code(name));
        return Some(Mistake::new(0, hint).in_cell((step + 1).to_string()));
    }
    if let Some(trial) =
        (0..TRIALS).find(|&trial| differs(&run(own, trial), &run(model, trial), form.observed()))
    {
        let values =
            Vec::from_iter(inputs.keys().map(|name| format!("{name} = {}", initial(name, trial))))
                .join(", ");
        let key =
            if values.is_empty() { "check.other_result_always" } else { "check.other_result" };
        let hint = say!(key, values = Text::code(&values));
        // The hint points at the first line that computes a value which the key never computes.
        let value = |code: &[Step]| run(code, trial).last.map(|last| last.1);
        let known = Vec::from_iter((1..=model.len()).map(|end| value(&model[..end])));
        let is_new = |own| !known.iter().any(|&other| agree(own, other));
        let line = (1..=own.len().min(4 * model.len())).find(|&end| is_new(value(&own[..end])));
        let hint =
            line.iter().fold(hint, |hint, &line| hint.then(say!("check.from_line", line = line)));
        return Some(Mistake {
            word: Some(values),
            cell: line.map(|line| line.to_string()),
            ..Mistake::new(0, hint)
        });
    }
    let CodeForm::Machine { registers } = form else { return None };
    let writes_missing_register = |step: &Step| {
        let Place::Name(name) = &step.target else { return false };
        let number = name.strip_prefix('R').and_then(|number| number.parse::<usize>().ok());
        number.is_some_and(|number| !(1..=registers).contains(&number))
    };
    match own.iter().position(writes_missing_register) {
        Some(step) => Some(
            Mistake::new(50, say!("check.register", line = step + 1))
                .in_cell((step + 1).to_string()),
        ),
        None => (own.len() > model.len()).then(|| Mistake::new(70, say!("check.longer_code"))),
    }
}

impl Field<'_> {
    pub fn code(
        key: impl Into<String>,
        label: impl Into<Text>,
        model: Vec<String>,
        form: CodeForm,
    ) -> Self {
        let notation = if let CodeForm::Machine { .. } = form {
            Notation::MachineCode
        } else {
            Notation::ThreeAddress
        };
        Self::new(key, label, Entry::Block(notation), model.join("\n"), move |typed| {
            let model = form.read(model.iter().map(|line| Fragment::new(line)))?;
            let mistake = first_mistake(&form.read(typed.lines())?, &model, form);
            let caveat = mistake.is_none().then(|| say!("check.ran", count = TRIALS));
            Ok(Verdict { mistake, caveat })
        })
    }
}
