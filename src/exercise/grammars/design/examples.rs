//! The words that a statement shows, and the one to derive.

use super::{Design, KIND, Language};
use crate::document::{Align, Block, Table, Text};
use crate::exercise::grammars::show::Show;
use crate::exercise::grammars::{sets, words};
use crate::exercise::prelude::Exercise;
use crate::formula::Math;
use crate::generate::Stream;
use crate::generate::languages::examples::{Trees, frontier};
use crate::theory::grammar::Grammar;
use crate::theory::grammar::derivation::{ParseTree, Side};
use crate::theory::languages::model::Operation;
use std::collections::BTreeSet;

const TREES: usize = 90;
/// The most symbols in an example.
const LONGEST: usize = 24;
/// A derivation with more steps grows tedious.
const STEPS: usize = 12;

/// Random trees of the key's grammar. The same instance always gets the same ones.
fn trees(design: &Design) -> (Stream, Vec<ParseTree>) {
    let (mut stream, grammar) = (Stream::new(&["examples", &design.input()]), design.extended());
    let source = Trees::new(&grammar);
    let trees = (0..TREES).map(|count| source.draw(&mut stream, 1 + count % 9)).collect();
    (stream, trees)
}

/// Among the trees of a fair size, the one that shows most rules in fewest steps.
fn tree_to_derive(design: &Design) -> ParseTree {
    let merit = |tree: &ParseTree| {
        let steps = tree.derivation(Side::Leftmost);
        let rules = BTreeSet::from_iter(
            steps.iter().map(|step| (step.production.head, &step.production.body)),
        );
        let most = STEPS.max(design.grammar().nonterminals().len() + 6);
        let length = frontier(tree).len();
        let excess = steps.len().saturating_sub(most)
            + length.saturating_sub(14)
            + 4usize.saturating_sub(length);
        (excess, std::cmp::Reverse(rules.len()), steps.len())
    };
    trees(design).1.into_iter().min_by_key(merit).expect("some trees are drawn")
}

fn names<'a>(grammar: &'a Grammar, tree: &ParseTree) -> Vec<&'a str> {
    frontier(tree).into_iter().map(|symbol| grammar.name(symbol)).collect()
}

fn shown(design: &Design, word: &[&str]) -> Text {
    match design.language {
        Language::Set(..) | Language::Joined(..) => sets::word(&word.concat()).into(),
        Language::Brackets(..) => Text::code(word.concat()),
        _ => Text::code(word.join(" ")),
    }
}

/// The word that the student is to derive.
pub fn word_to_derive(design: &Design) -> Text {
    shown(design, &names(design.grammar(), &tree_to_derive(design)))
}

/// Its leftmost derivation. If the word is written in powers, so is every form.
pub fn derivation(design: &Design) -> Block {
    let (show, tree) = (Show(design.grammar()), tree_to_derive(design));
    let is_of_sets = !design.language.sets().is_empty();
    if !is_of_sets || !sets::needs_powers(&names(show.0, &tree).concat()) {
        return words::chain(show, &tree, Side::Leftmost);
    }
    let forms = tree.derivation(Side::Leftmost).into_iter().map(|step| {
        Math::powers(&Vec::from_iter(step.form.into_iter().map(|symbol| show.symbol(symbol))))
    });
    words::chain_of_forms(show.symbol(tree.symbol), forms)
}

/// Some words of the language, and some that just miss it.
pub fn blocks(design: &Design) -> Vec<Block> {
    let (language, (mut stream, trees)) = (&design.language, trees(design));
    let words = trees.iter().map(|tree| names(design.grammar(), tree));
    let least = if design.is_unambiguous() { 5 } else { 0 };
    let mut words = Vec::from_iter(words.filter(|word| (least..=LONGEST).contains(&word.len())));
    words.retain(|word| language.contains(word));
    let plausible = |word: &[&str]| match language {
        Language::Set(..) | Language::Joined(Operation::Union, ..) => {
            language.sets().iter().any(|set| sets::is_in_order(set, &word.concat()))
        }
        Language::Brackets(brackets, _) => brackets.dyck().contains(word),
        _ => true,
    };
    let found = sets::examples(&mut stream, words, &|word| language.contains(word), &plausible);
    if !design.is_unambiguous() {
        let examples = found.map(|words| words.iter().map(|word| word.concat()).collect());
        let notes = sets::legend(language.sets()).into_iter().chain(sets::say_examples(examples));
        return Vec::from_iter(notes.reduce(Text::then).map(Block::from));
    }
    // Words with commas and keywords of their own are clearer in columns than in a sentence.
    let mut table = Table::new([KIND.say("column_inside"), KIND.say("column_outside")]);
    let cell = |words: &[Vec<&str>], row: usize| {
        words.get(row).map(|w| shown(design, w)).unwrap_or_default()
    };
    let ([inside, misses], mut outside) = (found, language.breaches(&mut stream));
    let rows = inside.len().max(outside.len());
    outside.extend(Vec::from_iter(misses.into_iter().filter(|miss| !outside.contains(miss))));
    (0..rows).for_each(|row| table.row([cell(&inside, row), cell(&outside, row)]));
    vec![table.aligned(Align::Left, [0, 1]).into()]
}
