//! Drafting a net whose pilot has a chosen fate.

use super::CONFLICT_METRICS;
use crate::exercise::Constraints;
use crate::generate::Stream;
use crate::generate::net::Sketch;
use crate::notation::net::write_net;
use crate::theory::net::pilot::{Cause, Pilot};

/// How many nets a draft tries. The rarer fates would otherwise hardly be drawn.
const NETS: usize = 24;
/// The m-states by which a pilot may miss its range and still be near it.
const NEAR: usize = 2;

#[derive(Clone, Copy)]
enum Fate {
    Ell1,
    OnlyElr1,
    /// A conflict of this one of [`Cause::KINDS`].
    Conflict(usize),
}

/// One of the fates that the brief allows.
fn fate(stream: &mut Stream, constraints: &Constraints) -> Option<Fate> {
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
    // The weights make up for the fates that are harder to find.
    let mut fates = vec![
        (4 * usize::from(may_pass && allows("ell1", true)), Fate::Ell1),
        (5 * usize::from(may_pass && allows("ell1", false)), Fate::OnlyElr1),
    ];
    fates.extend(
        [2, 3, 5]
            .iter()
            .enumerate()
            .map(|(at, w)| (w * usize::from(may_fail(at)), Fate::Conflict(at))),
    );
    fates.iter().any(|fate| fate.0 > 0).then(|| *stream.weighted(&fates))
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let fate = fate(stream, constraints)?;
    let (states, m_states) = (constraints.range("states"), constraints.range("m_states"));
    let mut last = None;
    for _ in 0..NETS {
        let (machines, letters) = (constraints.size("machines", stream), stream.within(3..=4));
        let Some(Sketch { net, analysis, .. }) = Sketch::draw(stream, machines, letters, &states)
        else {
            continue;
        };
        let pilot = Pilot::new(&net, &analysis).ok()?;
        let has_fate = match fate {
            Fate::Ell1 => pilot.is_ell1(&net, &analysis),
            Fate::OnlyElr1 => pilot.is_elr1() && !pilot.is_ell1(&net, &analysis),
            Fate::Conflict(kind) => pilot.has(Cause::KINDS[kind]),
        };
        if has_fate || !Sketch::can_fit(machines, &states) {
            last = Some(net);
            // Only a near miss in size is worth another search.
            let count = pilot.m_states.len();
            let miss =
                m_states.start().saturating_sub(count) + count.saturating_sub(*m_states.end());
            if !has_fate || !(1..=NEAR).contains(&miss) {
                break;
            }
        }
    }
    Some(write_net(&last?, &[]))
}
