//! The statement and the key.

use super::examples::{self, exhibit};
use super::{Design, KIND, Language, brackets, operators, program};
use crate::document::{Block, Text, say};
use crate::exercise::grammars::show::Show;
use crate::exercise::grammars::{extended, sets, words};
use crate::exercise::{OldExercise, OldStatement};
use crate::formula::{Math, math};
use crate::theory::grammar::Nonterminal;
use crate::theory::grammar::derivation::Side;
use crate::theory::languages::model::Operation;

fn part(place: usize) -> Math {
    math!("L_{}", place + 1)
}

fn joined(operation: Operation, count: usize) -> Math {
    let sign = if operation == Operation::Union { math!("∪") } else { math!("~·~") };
    Math::join((0..count).map(part), &sign)
}

fn given(design: &Design) -> Vec<Block> {
    let display = |name: Math, set| Block::Display(math!("{} = {}", name, sets::set(set)));
    match &design.language {
        Language::Set(set, _) => vec![say!("sets.given").into(), display(math!("L"), set)],
        Language::Joined(operation, all, _) => {
            let lead = say!("grammar-design.joined_given", whole = joined(*operation, all.len()));
            let lines = all.iter().enumerate().map(|(place, set)| display(part(place), set));
            [lead.into()].into_iter().chain(lines).collect()
        }
        Language::Brackets(own, _) => brackets::given(own),
        Language::Operators(own, _) => operators::given(own),
        Language::Program(own, _) => {
            vec![KIND.say("program_given").into(), Block::bullets(program::description(own))]
        }
    }
}

pub fn statement(design: &Design) -> OldStatement {
    let word = examples::word(design, &exhibit(design));
    let derivation = say!("grammar-design.ask_derivation", word = word);
    if design.is_reverse {
        let show = Show(design.grammar());
        let lead =
            say!("grammar-design.grammar_given", start = show.symbol(design.grammar().start));
        return OldStatement::new(
            vec![lead.into(), show.grammar()],
            [KIND.say("ask_language"), derivation],
        );
    }
    let grammar = KIND.say(match design.language {
        Language::Set(..) | Language::Joined(..) => "ask_grammar",
        Language::Brackets(..) => "ask_unambiguous",
        Language::Operators(..) => "ask_operators",
        Language::Program(..) => "ask_extended",
    });
    let limits = design.has("limits").then(|| KIND.say("ask_limits"));
    let questions = [grammar, KIND.say("ask_meaning"), derivation].into_iter().chain(limits);
    OldStatement::new(given(design), questions).with_premises(examples::blocks(design))
}

fn model(design: &Design) -> Block {
    match &design.language {
        Language::Program(_, grammar) => extended::ebnf(grammar),
        _ => Show(design.grammar()).grammar(),
    }
}

/// How the grammar is found.
fn idea(design: &Design) -> Vec<Block> {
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

/// What each nonterminal generates and, where that is asked, why there is one tree.
fn meanings(design: &Design) -> Vec<Block> {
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
fn answer(design: &Design) -> Block {
    match &design.language {
        Language::Set(set, _) if design.is_reverse => {
            Block::Display(math!("L(G) = {}", sets::set(set)))
        }
        _ => model(design),
    }
}

fn derivation(design: &Design) -> Block {
    words::chain(Show(design.grammar()), &exhibit(design), Side::Leftmost)
}

pub fn solution(design: &Design) -> Vec<Block> {
    let heading = |key: &str| vec![Block::Heading(KIND.say(&format!("heading_{key}")))];
    let result = vec![Block::Result(vec![answer(design)])];
    let mut blocks = if design.is_reverse {
        [heading("language"), meanings(design), result].concat()
    } else {
        let lead = say!(
            "grammar-design.model",
            start = Show(design.grammar()).symbol(design.grammar().start)
        );
        let meanings = vec![Block::Result(meanings(design))];
        [heading("grammar"), idea(design), vec![lead.into()], result, heading("meaning"), meanings]
            .concat()
    };
    blocks.extend(heading("derivation"));
    blocks.push(Block::Result(vec![derivation(design)]));
    if let Language::Program(own, _) = &design.language {
        blocks.extend(heading("limits"));
        blocks.extend([
            KIND.say("limits").into(),
            Block::Result(vec![Block::bullets(program::limits(own))]),
        ]);
    }
    blocks
}

pub fn results(design: &Design) -> Vec<Block> {
    let mut blocks = vec![answer(design), derivation(design)];
    if let Language::Program(own, _) = &design.language {
        blocks.push(Block::bullets(program::limits(own)));
    }
    blocks
}
