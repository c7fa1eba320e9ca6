//! Little programs that compute something: a loop goes through some numbers, and sums, counts or
//! picks those that pass a test. They are composed as text, with labels for their jumps.

mod drivers;
mod writer;

use crate::generate::Stream;
use drivers::DRIVERS;
use writer::Writer;

#[derive(Debug, Clone, Copy)]
pub struct RoutinePlan {
    /// Tests within the loop, besides that which ends it.
    pub branches: usize,
    /// Loops within the loop.
    pub inner_loops: usize,
    /// The chance, in percent, that each optional line is written.
    pub optional_percent: usize,
    /// Whether some value is stored and never used.
    pub has_dead: bool,
}

/// A stretch of the body of the loop.
#[derive(Clone, Copy)]
enum Part {
    Branch,
    InnerLoop,
    Gather,
}

/// The text of a program, or none if this try came out badly.
pub fn routine(stream: &mut Stream, plan: RoutinePlan) -> Option<String> {
    let driver = stream.pick(&DRIVERS);
    let mut writer = Writer {
        stream,
        optional_percent: plan.optional_percent,
        before: driver.before.iter().map(|&line| line.to_owned()).collect(),
        body: Vec::new(),
        values: vec![driver.number],
        results: Vec::new(),
        is_read: driver.number == "x",
    };
    let mut parts =
        [vec![Part::Branch; plan.branches], vec![Part::InnerLoop; plan.inner_loops]].concat();
    parts.extend((parts.is_empty() || writer.is_rich()).then_some(Part::Gather));
    writer.stream.shuffle(&mut parts);
    for (index, part) in parts.into_iter().enumerate() {
        let label = format!("L{}", index + 2);
        writer.derive();
        match part {
            Part::Branch => writer.branch(&label)?,
            Part::InnerLoop => writer.inner_loop(&label)?,
            Part::Gather => writer.gather()?,
        }
    }
    // Some programs show their progress.
    if writer.stream.chance(plan.optional_percent / 2) {
        let shown = *writer.results.last()?;
        writer.body.push(format!("print {shown}"));
    }
    let mut after = writer.ending()?;
    if plan.has_dead {
        writer.waste(&mut after);
    }

    let Writer { stream, mut before, body, .. } = writer;
    // The inputs are read first, or are the parameters of a function.
    stream.shuffle(&mut before);
    before.sort_by_key(|line| !line.starts_with("read"));
    if stream.chance(40) {
        before.retain(|line| !line.starts_with("read") || line == "read x");
    }
    let [go_on, stop] = driver.tests;
    let (mut top, mut bottom) = (Vec::from_iter(driver.fetch), Vec::from_iter(driver.step));
    let (leave, repeat) = (format!("if {stop} goto L1"), format!("if {go_on} goto L0"));
    if stream.chance(plan.optional_percent + 10) {
        top.insert(usize::from(driver.step.is_none()), &leave);
        bottom.push("goto L0");
    } else {
        bottom.push(&repeat);
    }
    let [before, body, after] = [&before, &body, &after].map(|lines| lines.join("\n"));
    let (top, bottom) = (top.join("\n"), bottom.join("\n"));
    Some(format!("{before}\nL0:\n{top}\n{body}\n{bottom}\nL1:\n{after}\n"))
}
