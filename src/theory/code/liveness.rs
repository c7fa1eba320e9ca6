//! Live variables.

use super::{Line, Program, Variables};
use crate::theory::{Limit, TooLarge};

const MEMBERS: Limit =
    Limit { max: 50_000, what: "set members in the steps that compute liveness" };

#[derive(Debug, Clone)]
pub struct Liveness {
    /// For each line, the variables that are live just before it.
    pub live_in: Vec<Variables>,
    /// For each line, the variables that are live just after it.
    pub live_out: Vec<Variables>,
    /// The first pass in full, then what each later pass changed. One more pass changed nothing.
    pub passes: Vec<Vec<Update>>,
}

/// One evaluation of the equations of a line.
#[derive(Debug, Clone)]
pub struct Update {
    pub line: Line,
    pub live_in: Variables,
    pub live_out: Variables,
}

impl Liveness {
    /// Aho, Lam, Sethi and Ullman, Compilers, algorithm 9.14, from the last line to the first.
    pub fn of(program: &Program) -> Result<Self, TooLarge> {
        let mut live_in = vec![Variables::new(); program.exit()];
        let mut live_out = live_in.clone();
        let (mut passes, mut members) = (Vec::new(), 0);
        loop {
            let mut pass = Vec::new();
            for (line, instruction) in program.instructions.iter().enumerate().rev() {
                let mut after = Variables::new();
                for next in program.successors(line) {
                    after.extend(live_in.get(next).unwrap_or(&program.live_out));
                }
                if passes.is_empty() || after != live_out[line] {
                    let mut before = after.clone();
                    before.retain(|&variable| Some(variable) != instruction.defined());
                    before.extend(instruction.used());
                    members += before.len() + after.len();
                    (live_in[line], live_out[line]) = (before.clone(), after.clone());
                    pass.push(Update { line, live_in: before, live_out: after });
                }
            }
            if pass.is_empty() {
                return Ok(Self { live_in, live_out, passes });
            }
            MEMBERS.check(members)?;
            passes.push(pass);
        }
    }

    /// The sets of every line, in the order of the lines, after each pass.
    pub fn iterations(&self) -> Vec<Vec<&Update>> {
        let mut current: Vec<&Update> = self.passes[0].iter().rev().collect();
        let mut iterations = Vec::new();
        for pass in &self.passes {
            pass.iter().for_each(|update| current[update.line] = update);
            iterations.push(current.clone());
        }
        iterations
    }

    pub fn on_entry(&self) -> &Variables {
        &self.live_in[0]
    }

    /// The lines that define a value which is never used.
    pub fn dead_definitions(&self, program: &Program) -> Vec<Line> {
        let is_dead = |&line: &Line| {
            let defined = program.instructions[line].defined();
            defined.is_some_and(|variable| !self.live_out[line].contains(&variable))
        };
        program.lines().filter(is_dead).collect()
    }
}
