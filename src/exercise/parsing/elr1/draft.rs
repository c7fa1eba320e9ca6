//! Drafting a net with chosen verdicts on ELR(1) and ELL(1).

use crate::exercise::Constraints;
use crate::generate::Stream;
use crate::generate::net::Sketch;
use crate::notation::net::write_net;
use crate::theory::net::pilot::{Cause, Pilot};

/// The metrics that say whether there is a conflict of each of [`Cause::KINDS`].
pub const CONFLICT_METRICS: [&str; 3] = ["shift_reduce", "reduce_reduce", "convergence"];

/// How many nets a draft tries. The rarer outcomes would otherwise hardly be drawn.
const NETS: usize = 24;
/// The m-states by which a pilot may miss its range and still be near it.
const NEAR: usize = 2;

#[derive(Clone, Copy)]
enum Outcome {
    Ell1,
    OnlyElr1,
    /// A conflict of this one of [`Cause::KINDS`].
    Conflict(usize),
}

/// One of the outcomes that the constraints allow.
fn outcome(stream: &mut Stream, constraints: &Constraints) -> Option<Outcome> {
    let mut flags = CONFLICT_METRICS.iter().chain(&["elr1", "ell1", "guides_differ"]);
    if flags.any(|flag| *constraints.range(flag).start() > 1) {
        return None;
    }
    let kinds = CONFLICT_METRICS.map(|metric| constraints.flag(metric));
    let allows = |metric: &str, value: bool| constraints.flag(metric) != Some(!value);
    let needs_kind = kinds.contains(&Some(true));
    let may_pass =
        allows("elr1", true) && !needs_kind && constraints.range("conflicts").contains(&0);
    let may_fail = |kind: usize| {
        allows("elr1", false)
            && allows("conflicts", true)
            && allows("ell1", false)
            && kinds[kind].unwrap_or(!needs_kind)
    };
    // The weights make up for the outcomes that are harder to find.
    let mut outcomes = vec![
        (4 * usize::from(may_pass && allows("ell1", true)), Outcome::Ell1),
        (5 * usize::from(may_pass && allows("ell1", false)), Outcome::OnlyElr1),
    ];
    outcomes.extend(
        [2, 3, 5]
            .iter()
            .enumerate()
            .map(|(at, w)| (w * usize::from(may_fail(at)), Outcome::Conflict(at))),
    );
    outcomes.iter().any(|outcome| outcome.0 > 0).then(|| *stream.weighted(&outcomes))
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let outcome = outcome(stream, constraints)?;
    let (states, m_states) = (constraints.range("states"), constraints.range("m_states"));
    let mut last = None;
    for _ in 0..NETS {
        let (machines, letters) = (constraints.size("machines", stream), stream.within(3..=4));
        let Some(Sketch { net, analysis, .. }) = Sketch::draw(stream, machines, letters, &states)
        else {
            continue;
        };
        let pilot = Pilot::new(&net, &analysis).ok()?;
        let has_outcome = match outcome {
            Outcome::Ell1 => pilot.is_ell1(&net, &analysis),
            Outcome::OnlyElr1 => pilot.is_elr1() && !pilot.is_ell1(&net, &analysis),
            Outcome::Conflict(kind) => pilot.has(Cause::KINDS[kind]),
        };
        if has_outcome || !Sketch::can_fit(machines, &states) {
            last = Some(net);
            // Only a near miss in size is worth another search.
            let count = pilot.m_states.len();
            let miss =
                m_states.start().saturating_sub(count) + count.saturating_sub(*m_states.end());
            if !has_outcome || !(1..=NEAR).contains(&miss) {
                break;
            }
        }
    }
    Some(write_net(&last?, &[]))
}
