//! Regular, context-free or neither, with the evidence for it.

mod bound;
mod draft;
mod edition1;
mod fields;
mod solution;
#[cfg(test)]
mod tests;
mod tidy;

use super::sets;
use super::show::Show;
use crate::exercise::prelude::*;
use crate::generate::languages::examples::members;
use crate::notation::Fragment;
use crate::notation::languages::{read_word_in_p, write_factors, write_set};
use crate::notation::regular::automaton;
use crate::notation::regular::regex::{self, Syntax};
use crate::theory::languages::classify::{Class, Classification, Witness, classify};
use crate::theory::languages::model::Model;
use crate::theory::languages::proof;
use crate::theory::languages::pumping::{Lemma, SMALL, word_at};
use crate::theory::languages::{Factor, Relation, Set, Sum};
use crate::theory::regular::Automaton;

pub const KIND: Kind = Kind {
    name: "pumping",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["family", "word"],
    verdict: None,
    room: 45,
    chain: Chaining::NONE,
    example: "family: blocks\n{ a^i b^j c^k | i < j; j = k }\n",
    generators: &[
        Generator::first(edition1::draft),
        Generator::since(Edition::Two, draft::draft).with_cases(draft::cases),
    ],
    solver: &Solver { read, metrics: METRICS, questions: &[CLASS] },
};

const METRICS: &[Metric<Pumping>] = &[
    Metric::new("parts", [2..=4, 3..=5, 3..=8], |it| parts(&it.set)),
    Metric::free("regular", |it| (it.found.class() == Class::Regular).into()),
    Metric::free("context_free", |it| (it.found.class() != Class::Neither).into()),
];

const CLASS: Question<Pumping> = Question {
    work: |it| work(&it.found),
    prompt: |_, _| say!("pumping.ask").into(),
    solution: solution::worked,
    result: Some(solution::results),
    marks: |it| {
        KIND.marks(match it.found.class() {
            Class::Regular => &[(2, "mark_class"), (5, "mark_regular"), (3, "mark_reason")],
            Class::ContextFree => {
                &[(2, "mark_class"), (4, "mark_free"), (2, "mark_word"), (2, "mark_cases")]
            }
            Class::Neither => &[(2, "mark_class"), (3, "mark_word"), (5, "mark_cases")],
        })
    },
    fields: |it, _| it.typed_fields(),
    ..Question::ONLY
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Family {
    Blocks,
    Either,
    Powers,
    Counts,
    Copies,
    Growth,
}

const FAMILIES: [(&str, Family); 6] = [
    ("blocks", Family::Blocks),
    ("either", Family::Either),
    ("powers", Family::Powers),
    ("counts", Family::Counts),
    ("copies", Family::Copies),
    ("growth", Family::Growth),
];

const CLASSES: [&str; 3] = ["regular", "context-free", "neither"];

impl Family {
    fn of(set: &Set) -> Self {
        let is_choice = |all: &Vec<_>| all.len() > 1;
        let is_own = |f: &Factor| {
            f.exponent().and_then(Sum::lone).is_some_and(|t| set.uses(t.0.name()) == 1)
        };
        if set.counted().is_some() {
            Self::Counts
        } else if !set.domains.is_empty() {
            Self::Copies
        } else if !set.is_linear() {
            Self::Growth
        } else if set
            .clauses
            .iter()
            .any(|all| is_choice(all) || all[0].relation == Relation::Unequal)
        {
            Self::Either
        } else if set.factors.iter().all(is_own) {
            Self::Blocks
        } else {
            Self::Powers
        }
    }
}

fn read(source: &Source) -> Result<Pumping> {
    let named = sets::named_family(source, &FAMILIES)?;
    let set = sets::read_sets(source, 1..=1)?.remove(0);
    let family = Family::of(&set);
    if named.is_some_and(|named| named != family) {
        source.note(format!("this set is of the family `{}`", FAMILIES[family as usize].0));
    }
    let proposed = source.setting("word").map(read_word);
    let found = classify(&set).ok_or_else(|| {
        source.body()[0].error("compito has no proof of the class of this language").hint(
            "it gives a class only with its proof; `compito practice pumping` shows the forms that it knows",
        )
    })?;
    Ok(Pumping { set, found, proposed: proposed.transpose()? })
}

/// A word in terms of p, short enough to be tried.
fn read_word(text: Fragment) -> Result<Vec<Factor>> {
    let word = read_word_in_p(text)?;
    let too_long = || text.error("this word is too long to try").hint("use smaller exponents");
    word_at(&word, *SMALL.start()).map(|_| word).ok_or_else(too_long)
}

struct Pumping {
    set: Set,
    found: Classification,
    /// A word in terms of p, on which the key is to comment.
    proposed: Option<Vec<Factor>>,
}

/// The factors of a set, or the letters that it counts.
fn parts(set: &Set) -> usize {
    set.counted().map_or(set.factors.len(), |domain| domain.letters.len())
}

/// The size of the regex, automaton or grammar and of the proof, and 8 for the words around them.
fn work(found: &Classification) -> usize {
    let arcs = |automaton: &Automaton| automaton.states.len() + automaton.transitions.len();
    let rules = |model: &Model| model.meanings.len() + model.grammar.productions().count();
    let witness = found.witness.as_ref().map_or(0, |witness| match witness {
        Witness::Regex(regex) => regex.length(),
        Witness::Automaton(automaton) => arcs(automaton),
        Witness::Grammar(model) => rules(model),
        Witness::Intersection { free, regular } => rules(&free.1) + regular.1.states.len(),
    });
    let proof = found.proof.as_ref().map_or(0, |proof| {
        let cases =
            proof.cases.iter().map(|case| if matches!(case, proof::Case::Gap) { 10 } else { 2 });
        // The word to pump costs nothing in a proof of non-regularity: the grammar suggests it.
        let word = if proof.lemma == Lemma::Regular { 0 } else { 1 + 2 * proof.word.len() };
        2 * usize::from(proof.closure.is_some()) + word + cases.sum::<usize>()
    });
    8 + 2 * usize::from(found.simpler.is_some()) + witness + proof
}

impl Pumping {
    fn examples(&self) -> Option<Text> {
        let (set, stream) = (&self.set, &mut Stream::new(&["examples", &write_set(&self.set)]));
        let words = members(stream, set, 600).into_iter().map(|word| word.chars().collect());
        let examples = sets::examples(
            stream,
            words.collect(),
            &|word| set.contains(&String::from_iter(word)),
            &|word| sets::is_in_order(set, &String::from_iter(word)),
        );
        sets::say_examples(examples.map(|words| words.iter().map(String::from_iter).collect()))
    }

    fn class(&self) -> &'static str {
        CLASSES[self.found.class() as usize]
    }
}

impl Exercise for Pumping {
    fn input(&self) -> String {
        let word = self.proposed.as_ref().map(|word| format!("word: {}\n", write_factors(word)));
        let family = FAMILIES[Family::of(&self.set) as usize].0;
        format!("family: {family}\n{}{}\n", word.unwrap_or_default(), write_set(&self.set))
    }

    fn shape(&self, shape: &mut Shape) {
        self.set.shape(0, shape);
    }

    fn answer(&self) -> Value {
        let mut answer = json!({"class": self.class()});
        match &self.found.witness {
            Some(Witness::Regex(own)) => {
                answer["regex"] = regex::write(own, Syntax::default()).trim().into()
            }
            Some(Witness::Automaton(own)) => answer["dfa"] = automaton::json(own),
            Some(Witness::Grammar(model)) => answer["grammar"] = Show(&model.grammar).json(),
            _ => {}
        }
        if let Some(proof) = &self.found.proof {
            answer["word"] = write_factors(&proof.word).into();
            answer["pumped"] = write_set(&proof.language).into();
        }
        answer
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        let notes =
            sets::legend(std::slice::from_ref(&self.set)).into_iter().chain(self.examples());
        Preamble::new(sets::given(&self.set))
            .with_premises(notes.reduce(Text::then).map(Block::from))
    }
}
