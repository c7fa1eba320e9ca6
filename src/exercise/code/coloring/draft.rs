//! A program that keeps its registers busy, and needs one more if it is to spill.

use super::Allocation;
use crate::exercise::code::registers;
use crate::exercise::{Constraints, Difficulty};
use crate::generate::Stream;
use crate::generate::code::{ProgramPlan, program};
use crate::notation::code::write_program;

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let usual = match constraints.difficulty {
        Difficulty::Easy | Difficulty::Medium => 2..=3,
        Difficulty::Hard => 3..=4,
    };
    let k = registers(stream, constraints, usual);
    let spill = constraints
        .flag("spill")
        .or(constraints.flag("spilled"))
        .unwrap_or_else(|| stream.chance(50));
    let spilled = constraints.range("spilled");
    if (spill && *spilled.end() == 0) || (!spill && *spilled.start() > 0) {
        return None;
    }
    // With k values live at most, a spill can still come from a variable that is defined twice.
    let excess = if spill && stream.chance(80) { (*spilled.start()).clamp(1, 3) } else { 0 };
    let plan = ProgramPlan {
        lines: constraints.size("lines", stream),
        variables: constraints.size("variables", stream),
        pressure: k + excess,
        jumps: constraints.size("jumps", stream),
    };
    let solved = Allocation::new(program(stream, plan)?, k).ok()?;

    // Some node can be removed only after its neighbours, and at most one has no neighbours.
    let degrees = || solved.graph.neighbours.iter().map(|neighbours| neighbours.len());
    let high_degree =
        if constraints.difficulty == Difficulty::Easy || k == 1 { k } else { k.max(3) };
    let has_high_degree =
        degrees().any(|degree| degree >= high_degree) || high_degree >= plan.variables;
    let is_connected = degrees().filter(|&degree| degree == 0).count() <= 1 || k == 1;
    let has_few_spills = solved.colouring.spilled().len() <= (*spilled.start()).max(2) || k == 1;
    (has_high_degree && is_connected && has_few_spills)
        .then(|| write_program(&solved.program, Some(k)))
}
