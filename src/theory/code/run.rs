//! Running straight-line code, of a register machine or with three addresses.
//!
//! Values are floats, since integer division would round many different quotients to the same
//! value.

use super::Operator;
use std::collections::BTreeMap;

/// A constant, a variable, a register or an element of an array at an offset.
#[derive(Debug, Clone, PartialEq)]
pub enum Place {
    Constant(f64),
    Name(String),
    Element(String, Box<Place>),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Step {
    pub target: Place,
    pub operation: Operation,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Operation {
    Copy(Place),
    Negate(Place),
    Binary(Place, Operator, Place),
}

/// What a run has read and written. An element of an array is named by its offset, as `a[8]`.
#[derive(Debug, Clone, Default)]
pub struct Trace {
    pub written: BTreeMap<String, f64>,
    /// The variables that were read before any write, with the step that first did so.
    pub inputs: BTreeMap<String, usize>,
    /// The name and the value of the last write.
    pub last: Option<(String, f64)>,
}

/// The value that a variable or an element has at the start of the run number `trial`: a whole number
/// from 2 to 98.
pub fn initial(name: &str, trial: usize) -> f64 {
    let mix = |hash: u64, byte: u8| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3).rotate_left(23)
    };
    (2 + name.bytes().chain(*b"salt").fold(trial as u64 + 1, mix) % 97) as f64
}

pub fn run(code: &[Step], trial: usize) -> Trace {
    let mut trace = Trace::default();
    for (step, Step { target, operation }) in code.iter().enumerate() {
        let mut read = |place| trace.read(place, step, trial);
        let value = match operation {
            Operation::Copy(only) => read(only),
            Operation::Negate(only) => -read(only),
            Operation::Binary(left, operator, right) => {
                let (left, right) = (read(left), read(right));
                match operator {
                    Operator::Add => left + right,
                    Operator::Subtract => left - right,
                    Operator::Multiply => left * right,
                    Operator::Divide => left / right,
                    Operator::Remainder => left % right,
                }
            }
        };
        let name = trace.name(target, step, trial);
        trace.written.insert(name.clone(), value);
        trace.last = Some((name, value));
    }
    trace
}

impl Trace {
    fn name(&mut self, place: &Place, step: usize, trial: usize) -> String {
        match place {
            Place::Constant(value) => value.to_string(),
            Place::Name(name) => name.clone(),
            Place::Element(array, offset) => {
                format!("{array}[{}]", (self.read(offset, step, trial) * 1e4).round() / 1e4 + 0.0)
            }
        }
    }

    fn read(&mut self, place: &Place, step: usize, trial: usize) -> f64 {
        if let Place::Constant(value) = place {
            return *value;
        }
        let name = self.name(place, step, trial);
        self.written.get(&name).copied().unwrap_or_else(|| {
            if matches!(place, Place::Name(_)) {
                self.inputs.entry(name.clone()).or_insert(step);
            }
            initial(&name, trial)
        })
    }
}
