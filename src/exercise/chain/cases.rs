//! The cases of a chain, from edition 2 on: no part's verdict can be guessed, and a verdict follows
//! from an earlier one as seldom as that allows.

use super::PartInput;
use crate::edition::Edition;
use crate::exercise::constraints::Constraints;
use crate::exercise::request::Part;
use std::cmp::Reverse;

/// The least share, in percent, of each answer to a verdict that is asked.
const LEAST_SHARE: usize = 40;
/// Cases are not split further once there are this many, since each costs a trial and a pilot.
const ENOUGH_CASES: usize = 12;
/// The most steps in which the weights are evened out.
const MOST_STEPS: usize = 1_000;
/// The weight that the cases share, large enough for rounding not to matter.
const TOTAL_WEIGHT: usize = 100_000;

/// The parts of a chain, each narrowed to one of its cases and one of its verdicts.
#[derive(Debug, Clone)]
pub struct ChainCase {
    pub weight: usize,
    pub parts: Vec<Part>,
}

/// The cases in which the parts have the same verdicts.
struct Outcome {
    verdicts: Vec<Option<bool>>,
    /// How many verdicts that are asked follow from an earlier part's.
    implied: usize,
    weight: usize,
    cases: Vec<ChainCase>,
}

/// Returns no cases if there is nothing to choose among.
pub fn cases(
    parts: &[Part],
    inputs: &[PartInput],
    is_feasible: &dyn Fn(&[Part]) -> bool,
) -> Vec<ChainCase> {
    if parts[0].constraints.edition == Edition::One {
        return Vec::new();
    }
    let mut cases = combinations(parts, inputs);
    if cases.len() < 2 {
        return Vec::new();
    }
    cases.retain(|case| is_feasible(&case.parts));
    let mut outcomes = outcomes(cases, inputs);
    even_out(&mut outcomes, parts);
    let mut weighted = Vec::new();
    for Outcome { weight, cases, .. } in outcomes.into_iter().filter(|o| o.weight > 0) {
        let total: usize = cases.iter().map(|case| case.weight).sum();
        let share = |case: &ChainCase| (100 * weight * case.weight).div_ceil(total);
        weighted.extend(cases.into_iter().map(|case| ChainCase { weight: share(&case), ..case }));
    }
    weighted
}

/// Combines the cases of the last part that has any with the cases and verdicts of each part that
/// has a verdict. Other parts are left free, since they seldom suit a later part's cases.
fn combinations(parts: &[Part], inputs: &[PartInput]) -> Vec<ChainCase> {
    let last_with_cases = parts.iter().rposition(|part| !own_cases(part).is_empty());
    let mut cases = vec![ChainCase { weight: TOTAL_WEIGHT, parts: parts.to_vec() }];
    for (index, part) in parts.iter().enumerate().rev() {
        if Some(index) == last_with_cases || part.kind.verdict.is_some() {
            cases = split(cases, index, own_cases);
            cases = split(cases, index, each_verdict);
            cases.retain(|case| !is_contradictory(&case.parts, inputs));
        }
    }
    cases
}

/// Divides each case, and its weight, among the `choices` of one part.
fn split(
    cases: Vec<ChainCase>,
    index: usize,
    choices: fn(&Part) -> Vec<(usize, Constraints)>,
) -> Vec<ChainCase> {
    if cases.len() >= ENOUGH_CASES {
        return cases;
    }
    let mut finer = Vec::new();
    for case in cases {
        let choices = choices(&case.parts[index]);
        let total: usize = choices.iter().map(|choice| choice.0).sum();
        finer.extend(choices.is_empty().then(|| case.clone()));
        for (weight, constraints) in choices {
            let mut parts = case.parts.clone();
            parts[index].constraints = constraints;
            finer.push(ChainCase { weight: (case.weight * weight).div_ceil(total), parts });
        }
    }
    finer
}

fn own_cases(Part { kind, constraints }: &Part) -> Vec<(usize, Constraints)> {
    kind.generator(constraints.edition).narrowed(constraints)
}

fn each_verdict(Part { kind, constraints }: &Part) -> Vec<(usize, Constraints)> {
    let fixed = |value: usize| {
        let mut fixed = constraints.clone();
        fixed
            .bounds
            .insert(kind.verdict?, constraints.range_within(kind.verdict?, &(value..=value))?);
        Some((1, fixed))
    };
    [0, 1].into_iter().filter_map(fixed).collect()
}

/// The verdict that a part's constraints fix.
fn verdict(part: &Part) -> Option<bool> {
    part.constraints.flag(part.kind.verdict?)
}

/// Only for the kinds of nested classes is it known which question asks for the verdict.
fn may_ask_verdict(part: &Part) -> bool {
    part.kind.chain.class_rank.is_none() || part.constraints.asks("verdict")
}

/// The verdict of the part `to` that follows from that of the part `from`, by the inclusions
/// between their classes.
fn implication(parts: &[Part], inputs: &[PartInput], from: usize, to: usize) -> Option<bool> {
    let (known, other) = (parts[from].kind.chain.class_rank?, parts[to].kind.chain.class_rank?);
    let holds = verdict(&parts[from])?;
    let carries_over = if holds { known <= other } else { known >= other };
    (carries_over && inputs[from].source == inputs[to].source).then_some(holds)
}

fn is_contradictory(parts: &[Part], inputs: &[PartInput]) -> bool {
    let clashes = |from, to| {
        implication(parts, inputs, from, to).is_some_and(|due| verdict(&parts[to]) == Some(!due))
    };
    (0..parts.len()).any(|to| (0..to).any(|from| clashes(from, to)))
}

/// Groups the cases. Only the outcomes with the fewest implied verdicts have a weight so far: their
/// share of 100.
fn outcomes(cases: Vec<ChainCase>, inputs: &[PartInput]) -> Vec<Outcome> {
    let mut outcomes: Vec<Outcome> = Vec::new();
    for case in cases {
        let (parts, weight) = (&case.parts, case.weight);
        let verdicts = Vec::from_iter(parts.iter().map(verdict));
        let is_implied = |&to: &usize| {
            may_ask_verdict(&parts[to])
                && (0..to).any(|from| implication(parts, inputs, from, to).is_some())
        };
        let implied = (0..parts.len()).filter(is_implied).count();
        match outcomes.iter_mut().find(|outcome| outcome.verdicts == verdicts) {
            Some(outcome) => {
                outcome.weight += weight;
                outcome.cases.push(case);
            }
            None => outcomes.push(Outcome { verdicts, implied, weight, cases: vec![case] }),
        }
    }
    let fewest = outcomes.iter().map(|outcome| outcome.implied).min();
    let kept = |outcome: &Outcome| if Some(outcome.implied) == fewest { outcome.weight } else { 0 };
    let total: usize = outcomes.iter().map(kept).sum();
    outcomes.iter_mut().for_each(|outcome| outcome.weight = (100 * kept(outcome)).div_ceil(total));
    outcomes
}

/// While some answers are too rare, adds weight to the outcome that has most of them.
fn even_out(outcomes: &mut [Outcome], parts: &[Part]) {
    let has =
        |outcome: &Outcome, &(part, holds): &(usize, bool)| outcome.verdicts[part] == Some(holds);
    let asked = (0..parts.len()).filter(|&index| may_ask_verdict(&parts[index]));
    let mut answers = Vec::from_iter(asked.flat_map(|index| [(index, false), (index, true)]));
    answers.retain(|answer| outcomes.iter().any(|outcome| has(outcome, answer)));
    for _ in 0..MOST_STEPS {
        let total: usize = outcomes.iter().map(|outcome| outcome.weight).sum();
        let is_rare = |answer: &&(usize, bool)| {
            let weights = outcomes.iter().filter(|o| has(o, answer)).map(|o| o.weight);
            100 * weights.sum::<usize>() < LEAST_SHARE * total
        };
        let rare = Vec::from_iter(answers.iter().filter(is_rare));
        let merit = |outcome: &&mut Outcome| {
            let supplied = rare.iter().filter(|answer| has(outcome, answer)).count();
            (supplied, Reverse(outcome.implied), Reverse(outcome.weight))
        };
        match outcomes.iter_mut().max_by_key(merit) {
            Some(best) if !rare.is_empty() => best.weight += 1,
            _ => return,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::edition::Edition;
    use crate::exercise::tests::style;
    use crate::exercise::{Difficulty, DrawRequest, Sampler, best_inputs, kind};
    use crate::generate::Stream;
    use std::collections::BTreeMap;

    /// Draws once from each case of a chain, written as `kind` or `kind:question`. Gives the share,
    /// in percent, of each list of values that the solved parts have for some metrics.
    fn shares(chain: &str, metrics: &[(usize, &str)]) -> BTreeMap<String, usize> {
        let request = |part: &str| {
            let (name, ask) = part.split_once(':').map_or((part, None), |(k, q)| (k, Some(q)));
            DrawRequest::new(kind(name).unwrap(), None).asking(ask).unwrap()
        };
        let requests = Vec::from_iter(chain.split(' ').map(request));
        let inputs = best_inputs(&Vec::from_iter(requests.iter().map(|r| r.kind))).unwrap();
        let (settings, mut weights) = (style().settings, BTreeMap::new());
        let sampler =
            Sampler::chained(&requests, inputs, Difficulty::Medium, &settings, Edition::Two);
        for (weight, case) in sampler.cases() {
            let parts = case.draw_case(&mut Stream::new(&["case"]), &mut |_| true).unwrap().parts;
            let values = metrics.iter().map(|&(part, name)| parts[part].metric(name).unwrap());
            *weights.entry(String::from_iter(values.map(|v| v.to_string()))).or_insert(0) += weight;
        }
        let total: usize = weights.values().sum();
        weights
            .into_iter()
            .map(|(values, weight)| (values, (100 * weight + total / 2) / total))
            .collect()
    }

    fn assert_near(shares: BTreeMap<String, usize>, expected: &[(&str, usize)]) {
        assert!(shares.keys().eq(expected.iter().map(|pair| pair.0)), "{shares:?}");
        assert!(
            expected.iter().all(|&(key, share)| shares[key].abs_diff(share) <= 1),
            "{shares:?}"
        );
    }

    #[test]
    fn two_nested_verdicts_differ_as_often_as_their_balance_allows() {
        let weaker_first = shares("lr0 slr1", &[(0, "lr0"), (1, "slr1")]);
        assert_near(weaker_first, &[("00", 40), ("01", 20), ("11", 40)]);
        let stronger_first = shares("lr1 lalr1:verdict", &[(0, "lr1"), (1, "lalr1")]);
        assert_near(stronger_first, &[("00", 40), ("10", 20), ("11", 40)]);
    }

    #[test]
    fn a_verdict_that_is_not_asked_never_settles_a_later_one() {
        let weaker_first = shares("lr0:automaton slr1", &[(0, "lr0"), (1, "slr1")]);
        assert_near(weaker_first, &[("00", 50), ("01", 50)]);
        let stronger_first = shares("lr1:automaton lalr1:verdict", &[(0, "lr1"), (1, "lalr1")]);
        assert_near(stronger_first, &[("10", 50), ("11", 50)]);
    }

    #[test]
    fn the_word_of_a_later_part_is_accepted_half_of_the_time() {
        let shares = shares("left-recursion left-factoring ll1", &[(2, "ll1"), (2, "accepted")]);
        assert_near(shares, &[("00", 50), ("10", 25), ("11", 25)]);
    }
}
