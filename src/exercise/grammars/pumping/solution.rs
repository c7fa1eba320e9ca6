//! The key: a regex, an automaton or a grammar, and the proof by a pumping lemma in words.

use super::{KIND, Pumping, bound};
use crate::document::{Block, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::grammars::sets;
use crate::exercise::grammars::show::Show;
use crate::exercise::regular_show as show;
use crate::formula::{Math, math};
use crate::notation::regular::regex::Syntax;
use crate::theory::languages::classify::{Simplification, Witness};
use crate::theory::languages::model::Model;
use crate::theory::languages::proof::{Case, Closure, Proof};
use crate::theory::languages::pumping::{Flaw, Lemma, flaw};
use crate::theory::languages::{Condition, Factor, Quantity, Relation, Set, Sum};
use crate::theory::regular::Automaton;

fn verdict(exercise: &Pumping) -> Text {
    KIND.say(&format!("is_{}", exercise.class().replace('-', "_")))
}

pub fn worked(exercise: &Pumping, conventions: &Conventions) -> Vec<Block> {
    let (found, mut blocks) = (&exercise.found, Vec::new());
    if let Some((simplification, simpler)) = &found.simpler {
        blocks.push(simplified(simplification, &exercise.set).into());
        blocks.push(Block::Display(math!("L = {}", sets::set(simpler))));
    }
    let set = found.simpler.as_ref().map_or(&exercise.set, |simpler| &simpler.1);
    if let Some(own) = &found.witness {
        blocks.extend(found.proof.as_ref().map(|_| Block::Heading(say!("pumping.heading_free"))));
        blocks.extend(witness(own, set, conventions));
    }
    if let Some(proof) = &found.proof {
        blocks.extend(
            found.witness.as_ref().map(|_| Block::Heading(say!("pumping.heading_not_regular"))),
        );
        blocks.extend(proved(proof, conventions));
    }
    blocks.push(Block::Result(vec![verdict(exercise).into()]));
    blocks.extend(exercise.proposed.as_ref().map(|word| comment(exercise, word).into()));
    blocks
}

pub fn results(exercise: &Pumping, conventions: &Conventions) -> Vec<Block> {
    let word = exercise.found.proof.as_ref().map(|proof| {
        let (word, set) = (sets::factors(&proof.word), sets::set(&proof.language));
        match proof.closure {
            Some(_) => say!("pumping.short_closure", word = word, set = set),
            None => say!("pumping.short_word", word = word),
        }
    });
    let mut blocks = vec![word.into_iter().fold(verdict(exercise), Text::then).into()];
    blocks.extend(match &exercise.found.witness {
        Some(Witness::Regex(regex)) => {
            Some(Block::Display(show::regex(regex, Syntax::default(), conventions)))
        }
        Some(Witness::Automaton(automaton)) => Some(show::figure(automaton)),
        Some(Witness::Grammar(model)) => Some(Show(&model.grammar).grammar()),
        _ => None,
    });
    blocks
}

fn simplified(simplification: &Simplification, set: &Set) -> Text {
    match simplification {
        Simplification::Absorbed { index, free } => say!(
            "pumping.absorbed",
            n = free.len(),
            index = sets::letter(*index),
            least = set.least(*index) as usize,
            free = Text::series(free.iter().copied().map(sets::letter))
        ),
        Simplification::Shortened { string, free } => {
            let is_kept = set.domain(*string).is_some_and(|domain| domain.nonempty);
            let key = if is_kept { "pumping.shortened" } else { "pumping.emptied" };
            say!(key, string = sets::letter(*string), free = sets::letter(*free))
        }
        Simplification::Exhaustive(clause) => {
            let denials = clause.iter().filter_map(Condition::negated);
            say!(
                "pumping.exhaustive",
                denials = Text::series(denials.map(|one| sets::condition(&one)))
            )
        }
    }
}

fn witness(witness: &Witness, set: &Set, conventions: &Conventions) -> Vec<Block> {
    match witness {
        Witness::Regex(regex) => {
            let regex = Block::Display(show::regex(regex, Syntax::default(), conventions));
            let reason = bound::explanation(set).map(Block::from).into_iter();
            let steps = reason.chain(sets::rewritten(math!("L"), set));
            steps.chain([say!("pumping.regex").into(), regex]).collect()
        }
        Witness::Automaton(own) => automaton(math!("L"), set, own),
        Witness::Grammar(model) => grammar(math!("L"), set, model),
        Witness::Intersection { free, regular } => {
            let lead = say!(
                "pumping.intersection",
                free = sets::set(&free.0),
                regular = sets::set(&regular.0)
            );
            let parts = [
                grammar(math!("L_1"), &free.0, &free.1),
                automaton(math!("L_2"), &regular.0, &regular.1),
            ];
            [vec![lead.into()], parts.concat()].concat()
        }
    }
}

fn grammar(name: Math, set: &Set, model: &Model) -> Vec<Block> {
    let show = Show(&model.grammar);
    let lead = say!("pumping.grammar", name = &name, start = show.symbol(model.grammar.start));
    [
        sets::rewritten(name.clone(), set),
        vec![lead.into(), show.grammar()],
        sets::meanings(model, name),
    ]
    .concat()
}

fn automaton(name: Math, set: &Set, automaton: &Automaton) -> Vec<Block> {
    let memory = set.clauses.iter().flatten().map(|one| match one.relation {
        Relation::Congruent(m) => {
            say!("pumping.remainder", condition = sets::condition(one), modulus = m as usize)
        }
        _ if one.constraint().compares() => {
            say!("pumping.bounded_side", condition = sets::condition(one))
        }
        _ => say!("pumping.threshold", condition = sets::condition(one)),
    });
    // States are numbered breadth first, so the first arc into one ends a shortest word.
    let mut words = vec![None; automaton.states.len()];
    words[0] = Some(String::new());
    for arc in &automaton.transitions {
        if let (Some(word), None, Some(label)) = (&words[arc.from], &words[arc.to], arc.label) {
            words[arc.to] = Some(format!("{word}{}", automaton.alphabet[label]));
        }
    }
    let states = (0..words.len()).map(|state| show::state(automaton, state).into());
    let mut table = Table::new([say!("automaton.state")].into_iter().chain(states));
    let words = words.iter().map(|word| word.as_deref().map(sets::word).unwrap_or_default().into());
    table.row([say!("pumping.reached_by")].into_iter().chain(words));
    let lead = say!("pumping.automaton", name = name, memory = Text::join(memory, "; "));
    vec![lead.into(), show::figure(automaton), table.into()]
}

fn proved(proof: &Proof, conventions: &Conventions) -> Vec<Block> {
    let (class, part, lemma, reach) = match proof.lemma {
        Lemma::Regular => ("regular", math!("v"), "pumping.lemma_regular", "pumping.reach_regular"),
        Lemma::ContextFree => ("free", math!("v x"), "pumping.lemma_free", "pumping.reach_free"),
    };
    let name = if proof.closure.is_some() { math!("L'") } else { math!("L") };
    let suppose = KIND.say(&format!("suppose_{class}"));
    let choice = say!(lemma, name = &name, word = sets::factors(&proof.word));
    let mut blocks = match &proof.closure {
        None => vec![suppose.then(choice).into()],
        Some(closure) => vec![
            suppose.then(closed(closure, conventions)).into(),
            Block::Display(math!("L' = {}", sets::set(&proof.language))),
            choice.into(),
        ],
    };
    match &proof.cases[..] {
        [Case::Gap] => blocks.push(gap(&proof.word[0], &name).into()),
        [only] if proof.lemma == Lemma::Regular => {
            let text = laws(proof, &name).then(say!("pumping.reach_first"));
            blocks.push(text.then(case(proof, only, &part)).into());
        }
        cases => blocks.extend([
            laws(proof, &name).then(say!(reach)).into(),
            Block::bullets(cases.iter().map(|one| case(proof, one, &part))),
        ]),
    }
    let end = if proof.closure.is_some() { "absurd_closure" } else { "absurd" };
    blocks.push(say!(format!("pumping.{end}_{class}"), name = name).into());
    blocks
}

fn closed(closure: &Closure, conventions: &Conventions) -> Text {
    match closure {
        Closure::Complement(frame) => say!("pumping.complement", frame = sets::set(frame)),
        Closure::Erasure(letter) => say!("pumping.erasure", letter = sets::letter(*letter)),
        Closure::Intersection(regex) => {
            say!("pumping.restriction", regex = show::regex(regex, Syntax::default(), conventions))
        }
    }
}

/// Names the lengths of the blocks, and states the laws that the cases rely on.
fn laws(proof: &Proof, name: &Math) -> Text {
    let mut laws = Vec::new();
    for case in &proof.cases {
        if let Case::Count { law, .. } = case {
            laws.extend((!laws.contains(&law)).then_some(law));
        }
    }
    let laws = Text::series(laws.into_iter().map(sets::condition));
    if proof.is_by_place() {
        return say!("pumping.laws_blocks", name = name, blocks = proof.word.len(), laws = laws);
    }
    let names = say!("pumping.counts", letter = sets::letter(proof.labels[0]));
    names.then(match proof.idle.len() {
        0 => say!("pumping.laws", name = name, laws = laws),
        n => say!(
            "pumping.laws_idle",
            n = n,
            idle = Text::series(proof.idle.iter().map(sets::condition)),
            laws = laws
        ),
    })
}

fn case(proof: &Proof, case: &Case, part: &Math) -> Text {
    let Case::Count { touched, law, moved, still, .. } = case else {
        return KIND.say(if proof.lemma == Lemma::Regular {
            "mixed_regular"
        } else {
            "mixed_free"
        });
    };
    let (opening, place) = match proof.is_by_place() {
        true => ("pumping.lies", "pumping.in_blocks"),
        false => ("pumping.has", "pumping.of_letters"),
    };
    let is_bound = still.quantities().next().is_none();
    let effect = match (law.relation, case.exponent()) {
        (Relation::Equal, _) => "pumping.unbalances",
        (_, 0) if is_bound => "pumping.falls_short",
        _ if is_bound => "pumping.exceeds",
        (_, 0) => "pumping.shrinks",
        _ => "pumping.grows",
    };
    let option = |labels: &Vec<char>| {
        say!(
            place,
            n = labels.len(),
            labels = Text::series(labels.iter().copied().map(sets::letter))
        )
    };
    let options = touched
        .iter()
        .map(option)
        .reduce(|all, next| say!("pumping.or", first = all, second = next));
    say!(opening, part = part, options = options.unwrap_or_default()).then(say!(
        effect,
        moved = sets::sum(moved),
        still = sets::sum(still),
        exponent = case.exponent(),
        law = sets::condition(law)
    ))
}

fn gap(power: &Factor, name: &Math) -> Text {
    let length = power.exponent().cloned().unwrap_or_default();
    let p = Sum::of(Quantity::Index('p'));
    // Each term grows from p to p + 1 by this much.
    let step = Sum { constant: 0, ..length.clone() }.replaced(&|quantity| match quantity {
        Quantity::Square(_) => Some(p.times(2).shifted(1)),
        Quantity::Index(_) => Some(Sum::number(1)),
        _ => None,
    });
    say!("pumping.gap", name = name, length = sets::sum(&length), step = sets::sum(&step))
}

/// Whether a proposed word would have served, as far as small values of p can tell.
fn comment(exercise: &Pumping, word: &[Factor]) -> Text {
    let shown = sets::factors(word);
    let Some(proof) = &exercise.found.proof else { return say!("pumping.no_word", word = shown) };
    match flaw(&exercise.set, proof.lemma, word) {
        None => say!("pumping.word_works", word = shown),
        Some((p, Flaw::Pumps(z, split))) => {
            let (v, x) = (sets::word(&z[split.v.clone()]), sets::word(&z[split.x]));
            let parts = match proof.lemma {
                Lemma::Regular => math!("v = {}", v),
                Lemma::ContextFree => math!("v = {}, ~ x = {}", v, x),
            };
            say!(
                "pumping.word_pumps",
                word = shown,
                p = p,
                u = sets::word(&z[..split.v.start]),
                parts = parts
            )
        }
        Some((p, Flaw::Outside)) => say!("pumping.word_outside", word = shown, p = p),
        Some((p, Flaw::TooShort)) => say!("pumping.word_short", word = shown, p = p),
    }
}
