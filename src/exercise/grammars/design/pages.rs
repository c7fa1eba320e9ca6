//! The parts of the statement and of the key that depend on the family.

use super::{Design, KIND, Language, brackets, operators, program};
use crate::document::{Block, Text, say};
use crate::exercise::grammars::show::Show;
use crate::exercise::grammars::{extended, sets};
use crate::formula::{Math, math};
use crate::theory::grammar::Nonterminal;
use crate::theory::languages::model::Operation;

fn part(place: usize) -> Math {
    math!("L_{}", place + 1)
}

fn joined(operation: Operation, count: usize) -> Math {
    let sign = if operation == Operation::Union { math!("∪") } else { math!("~·~") };
    Math::join((0..count).map(part), &sign)
}

pub fn given(design: &Design) -> Vec<Block> {
    match &design.language {
        Language::Set(_, model) if design.is_reverse => {
            let show = Show(&model.grammar);
            let start = show.symbol(model.grammar.start);
            vec![say!("grammar-design.grammar_given", start = start).into(), show.grammar()]
        }
        Language::Set(set, _) => sets::given(set),
        Language::Joined(operation, all, _) => {
            let lead = say!("grammar-design.joined_given", whole = joined(*operation, all.len()));
            let line = |(place, set)| Block::Display(math!("{} = {}", part(place), sets::set(set)));
            [lead.into()].into_iter().chain(all.iter().enumerate().map(line)).collect()
        }
        Language::Brackets(own, _) => brackets::given(own),
        Language::Operators(own, _) => operators::given(own),
        Language::Program(own, _) => {
            vec![KIND.say("program_given").into(), Block::bullets(program::description(own))]
        }
    }
}

/// How the grammar is found.
pub fn idea(design: &Design) -> Vec<Block> {
    match &design.language {
        Language::Set(set, _) => sets::rewritten(math!("L"), set),
        Language::Joined(operation, all, _) => {
            let key =
                if *operation == Operation::Union { "idea_union" } else { "idea_concatenation" };
            let parts =
                all.iter().enumerate().flat_map(|(place, set)| sets::rewritten(part(place), set));
            [KIND.say(key).into()].into_iter().chain(parts).collect()
        }
        Language::Brackets(own, _) => vec![brackets::idea(own).into()],
        Language::Operators(..) => vec![KIND.say("idea_operators").into()],
        Language::Program(..) => vec![KIND.say("idea_program").into()],
    }
}

/// What each nonterminal generates and, if it must be, why the grammar is unambiguous.
pub fn meanings(design: &Design) -> Vec<Block> {
    let grammar = design.grammar();
    let each = |meaning: &dyn Fn(Nonterminal) -> Text, unique: Text| {
        let line = |head| {
            say!(
                "grammar-design.generates",
                head = Show(grammar).symbol(head),
                what = meaning(head)
            )
        };
        vec![Block::bullets(grammar.nonterminals().map(line)), unique.into()]
    };
    match &design.language {
        Language::Set(_, model) => sets::meanings(model, math!("L")),
        Language::Joined(operation, all, model) => {
            sets::meanings(model, joined(*operation, all.len()))
        }
        Language::Brackets(own, _) => {
            each(&|head| brackets::meaning(own, head), KIND.say("unique_brackets"))
        }
        Language::Operators(own, _) => {
            each(&|head| operators::meaning(own, head), KIND.say("unique_operators"))
        }
        Language::Program(own, _) => {
            each(&|head| program::meaning(own, grammar.name(head)), program::uniqueness(own))
        }
    }
}

/// The answer to the main question.
pub fn answer(design: &Design) -> Block {
    match &design.language {
        Language::Set(set, _) if design.is_reverse => {
            Block::Display(math!("L(G) = {}", sets::set(set)))
        }
        Language::Program(_, grammar) => extended::ebnf(grammar),
        _ => Show(design.grammar()).grammar(),
    }
}

/// What no grammar can check of a program. None for the other families.
pub fn limits(design: &Design) -> Option<Block> {
    let Language::Program(own, _) = &design.language else { return None };
    Some(Block::bullets(program::limits(own)))
}
