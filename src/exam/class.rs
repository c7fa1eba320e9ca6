//! Drawing a paper for every recipient: all equally hard, no two alike, and those already issued kept.

use super::choice::{Choice, Content};
use super::manifest::{Entry, EntryOption, FORMAT, Item, Manifest, Paper};
use super::plan::{Plan, Slot};
use super::reader::{below, setting_at};
use super::recipients::Recipient;
use super::target;
use crate::diagnostic::{Diagnostic, Origin, Result};
use crate::document::Ruling;
use crate::exercise::{Chain, Instance, Sampler};
use crate::generate::{Stream, fingerprint};
use crate::notation::{Settings, write_range};
use crate::theory::natural_order;
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

/// The least and the most room that is given unasked, and that of a question in LaTeX, in mm.
const ROOM: (usize, usize, usize) = (32, 200, 64);
/// Papers drawn ahead in parallel. Few, so that a kind that runs out is found out soon.
const AHEAD: usize = 64;

struct Class<'a> {
    plan: &'a Plan<'a>,
    seed: &'a str,
    entries: Vec<Entry>,
}

/// An exercise of one paper, and the digest of its instance if that was drawn.
struct Drawn {
    item: Item,
    digest: Option<u64>,
}

/// The digests of the instances given out so far, by kind.
type Taken = BTreeMap<String, BTreeSet<u64>>;
/// The exercises given out so far, by paper and slot.
type Given = BTreeMap<(String, usize), Item>;

/// The papers for `recipients`. What `earlier` drew from the same seed and constraints is kept.
pub fn draw_class(
    plan: &Plan,
    seed: &str,
    recipients: &[Recipient],
    earlier: Option<&Manifest>,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Manifest> {
    let entries: Vec<Result<Entry>> = plan.slots.par_iter().map(|slot| entry(plan, slot)).collect();
    let class = Class { plan, seed, entries: entries.into_iter().collect::<Result<_>>()? };
    let earlier = earlier
        .filter(|earlier| earlier.seed == seed && earlier.edition == u32::from(plan.edition));
    let mut taken = Taken::new();
    let mut kept = earlier.map(|earlier| class.kept(earlier, &mut taken)).unwrap_or_default();
    // Clashes are settled in order of id, so that the order of the rows does not matter.
    let mut order: Vec<&Recipient> = recipients.iter().collect();
    let is_spare = |recipient: &Recipient| recipient.student.is_none();
    order.sort_by(|a, b| is_spare(a).cmp(&is_spare(b)).then_with(|| natural_order(&a.id, &b.id)));
    for group in order.chunks(AHEAD) {
        let places = group
            .iter()
            .flat_map(|&recipient| (0..plan.slots.len()).map(move |slot| (recipient, slot)));
        let places: Vec<_> = places
            .filter(|(recipient, slot)| !kept.contains_key(&(recipient.id.clone(), *slot)))
            .collect();
        let draws: Vec<_> = places
            .par_iter()
            .map(|&(recipient, slot)| class.draw(recipient, slot, &taken, &kept))
            .collect();
        for ((recipient, slot), drawn) in places.into_iter().zip(draws) {
            let mut drawn = drawn?;
            if !drawn.claim(&mut taken) {
                drawn = class.draw(recipient, slot, &taken, &kept)?;
                drawn.claim(&mut taken);
            }
            kept.insert((recipient.id.clone(), slot), drawn.item);
        }
        progress(group.len());
    }
    let paper = |recipient: &Recipient| Paper {
        id: recipient.id.clone(),
        code: match recipient.student.is_some() && !plan.layout.show_id {
            true => fingerprint(&["code", seed, &recipient.id])[..8].to_uppercase(),
            false => recipient.id.clone(),
        },
        student: recipient.student.clone(),
        exercises: (0..plan.slots.len())
            .filter_map(|slot| kept.remove(&(recipient.id.clone(), slot)))
            .collect(),
    };
    Ok(Manifest {
        format: FORMAT,
        edition: plan.edition.into(),
        seed: seed.to_owned(),
        layout: plan.layout.clone(),
        papers: recipients.iter().map(paper).collect(),
        exercises: class.entries,
    })
}

/// Points a failed draw at the constraint or the setting that is most likely at fault.
fn blame(plan: &Plan, choice: &Choice, error: Diagnostic) -> Diagnostic {
    match error.origin().cloned() {
        Some(Origin::Setting(key)) => plan.file.blame(&setting_at(&choice.path, &key), error),
        _ => plan.file.blame(&below(&choice.path, &["require"]), error.unplaced()),
    }
}

/// Settles the target and the room of an exercise. Options share a target where they can.
fn entry(plan: &Plan, slot: &Slot) -> Result<Entry> {
    let pilot = |choice: &Choice| match &choice.content {
        Content::Drawn(sampler) => {
            target::pilot(sampler).map_err(|error| blame(plan, choice, error))
        }
        _ => Ok(Vec::new()),
    };
    let pilots: Vec<Vec<Vec<usize>>> = slot.options.iter().map(pilot).collect::<Result<_>>()?;
    let choose = |groups: &[Vec<usize>]| {
        (!groups.is_empty()).then(|| target::choose(groups, slot.tolerance))
    };
    let common = choose(&pilots.concat()).filter(|(_, suits_all)| *suits_all);
    let (mut options, mut room) = (Vec::new(), ROOM.0);
    for (choice, groups) in slot.options.iter().zip(&pilots) {
        let parts = choice.headings.clone();
        let target = choose(groups).map(|own| common.unwrap_or(own).0);
        let (needed, solution) = match &choice.content {
            Content::Drawn(sampler) => {
                let room = sampler.kinds().map(|kind| kind.room).sum::<usize>() / parts.len();
                (room * target.unwrap_or(0) / 10, None)
            }
            Content::Given(chain) => {
                (chain.parts.iter().map(|part| part.kind.room * part.work() / 10).sum(), None)
            }
            Content::Latex { solution, .. } => (ROOM.2, solution.clone()),
        };
        room = room.max(needed.min(ROOM.1 * parts.len()));
        let (kind, title) = (choice.content.name(), choice.title.clone());
        options.push(EntryOption {
            kind,
            title,
            is_optional: choice.is_optional,
            parts,
            recipe: choice.recipe.clone(),
            target,
            solution,
        });
    }
    let Slot { points, ruling, tolerance, .. } = *slot;
    let room_mm = slot.room_mm.unwrap_or(if ruling == Ruling::Box { room / 2 } else { room });
    Ok(Entry {
        id: slot.id.clone(),
        section: slot.section.clone(),
        points,
        room: ruling,
        room_mm,
        tolerance,
        options,
    })
}

impl Drawn {
    /// Takes its instance for this paper; false if another has it.
    fn claim(&self, taken: &mut Taken) -> bool {
        self.digest
            .is_none_or(|digest| taken.entry(self.item.kind.clone()).or_default().insert(digest))
    }
}

impl Class<'_> {
    /// The exercises of an earlier run that still stand, by paper and slot. Those of students who
    /// have since left the list stay taken, since their papers may have been printed.
    fn kept(&self, earlier: &Manifest, taken: &mut Taken) -> Given {
        let is_same = |a: &Entry, b: &Entry| {
            let aims = |entry: &Entry| {
                entry.options.iter().map(|o| (o.recipe.clone(), o.target)).collect::<Vec<_>>()
            };
            a.id == b.id && a.tolerance == b.tolerance && aims(a) == aims(b)
        };
        let mut kept = BTreeMap::new();
        for (slot, entry) in self.entries.iter().enumerate() {
            let Some(old) = earlier.exercises.iter().position(|old| is_same(old, entry)) else {
                continue;
            };
            let reread = |paper: &Paper| {
                let (item, none) = (paper.exercises[old].clone(), Settings::new());
                let digest = match &self.plan.slots[slot].options[item.option].content {
                    Content::Drawn(sampler) => Some(
                        Instance::read(sampler.kinds().next()?, &item.input, &none, &none)
                            .ok()?
                            .0
                            .digest(),
                    ),
                    _ => None,
                };
                Some((paper.id.clone(), Drawn { item, digest }))
            };
            for (id, drawn) in earlier.papers.par_iter().filter_map(reread).collect::<Vec<_>>() {
                drawn.claim(taken);
                kept.insert((id, slot), drawn.item);
            }
        }
        kept
    }

    /// The first instance of the recipient's own stream that is near the target and not yet taken.
    fn draw(
        &self,
        recipient: &Recipient,
        index: usize,
        taken: &Taken,
        given: &Given,
    ) -> Result<Drawn> {
        let slot = &self.plan.slots[index];
        let mut stream = Stream::new(&["exam", self.seed, &recipient.key, &slot.id]);
        let option = stream.below(slot.options.len());
        let choice = &slot.options[option];
        let drawn =
            |chain: &Chain, digest| Drawn { item: Item::of(&slot.id, option, chain), digest };
        let sampler = match &choice.content {
            Content::Drawn(sampler) => sampler,
            Content::Given(chain) => return Ok(drawn(chain, None)),
            Content::Latex { statement, .. } => {
                let (id, kind, input) = (slot.id.clone(), choice.content.name(), statement.clone());
                let (metrics, parts) = Default::default();
                return Ok(Drawn {
                    item: Item { id, kind, option, input, metrics, parts },
                    digest: None,
                });
            }
        };
        let band = slot.tolerance.band(self.entries[index].options[option].target.unwrap_or(0));
        let taken = sampler.kinds().next().and_then(|kind| taken.get(kind.name));
        let mut digest = 0;
        let mut is_wanted = |chain: &Chain| {
            band.contains(&chain.work()) && {
                digest = chain.parts[0].digest();
                taken.is_none_or(|taken| !taken.contains(&digest))
            }
        };
        match sampler.within_band(band.clone()).draw_such_that(&mut stream, &mut is_wanted) {
            Ok(chain) => Ok(drawn(&chain, Some(digest))),
            Err(_) => {
                let own = given.iter().filter(|(at, item)| at.1 == index && item.option == option);
                Err(blame(self.plan, choice, shortage(sampler, &write_range(&band), own.count())))
            }
        }
    }
}

fn shortage(sampler: &Sampler, band: &str, supplied: usize) -> Diagnostic {
    let (kind, difficulty) = (sampler.name(), sampler.difficulty().name());
    Diagnostic::new(format!(
        "`{kind}` can supply only about {supplied} distinct {difficulty} instances with `work` in {band}"
    ))
    .hint("loosen `require:` or `set:`, raise `tolerance:` or `difficulty:`, or add other kinds with `one_of:`")
}
