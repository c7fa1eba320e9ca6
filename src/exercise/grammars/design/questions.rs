//! The questions. Where the grammar is given, `language` takes the place of `grammar` and `meaning`.

use super::{Design, Family, KIND, Language, examples, pages};
use crate::exercise::grammars::show::Show;
use crate::exercise::prelude::*;

pub const QUESTIONS: &[Question<Design>] = &[GRAMMAR, MEANING, LANGUAGE, DERIVATION, LIMITS];

const GRAMMAR: Question<Design> = Question {
    applies: |it| !it.is_reverse,
    work: Design::size,
    prompt: |it, _| {
        let key = match it.language {
            Language::Set(..) | Language::Joined(..) => "ask_grammar",
            Language::Brackets(..) => "ask_unambiguous",
            Language::Operators(..) => "ask_operators",
            Language::Program(..) => "ask_extended",
        };
        KIND.say(key).into()
    },
    heading: |_, _| KIND.say("heading_grammar"),
    solution: |it, _| {
        let start = Show(it.grammar()).symbol(it.grammar().start);
        let lead = say!("grammar-design.model", start = start);
        [pages::idea(it), vec![lead.into(), Block::Result(vec![pages::answer(it)])]].concat()
    },
    marks: |it| {
        let no_others = if it.is_unambiguous() { "mark_unambiguous" } else { "mark_sound" };
        KIND.marks(&[(3, "mark_complete"), (3, no_others)])
    },
    fields: |it, _| vec![it.typed_field()],
    ..Question::named("grammar")
};

const MEANING: Question<Design> = Question {
    applies: |it| !it.is_reverse,
    work: |it| 2 * it.nonterminals(),
    prompt: |_, _| KIND.say("ask_meaning").into(),
    heading: |_, _| KIND.say("heading_meaning"),
    solution: |it, _| vec![Block::Result(pages::meanings(it))],
    marks: |_| KIND.marks(&[(2, "mark_meaning")]),
    ..Question::named("meaning").follows("grammar")
};

const LANGUAGE: Question<Design> = Question {
    applies: |it| it.is_reverse,
    work: |it| it.size() + 2 * it.nonterminals(),
    prompt: |_, _| KIND.say("ask_language").into(),
    heading: |_, _| KIND.say("heading_language"),
    solution: |it, _| [pages::meanings(it), vec![Block::Result(vec![pages::answer(it)])]].concat(),
    marks: |_| KIND.marks(&[(3, "mark_meaning"), (5, "mark_language")]),
    fields: |it, _| vec![it.typed_field()],
    ..Question::named("language")
};

const DERIVATION: Question<Design> = Question {
    // A derivation shows most rules once, and a recursive one twice.
    work: |it| 2 * it.nonterminals() + 2,
    prompt: |it, _| {
        say!("grammar-design.ask_derivation", word = examples::word_to_derive(it)).into()
    },
    heading: |_, _| KIND.say("heading_derivation"),
    solution: |it, _| vec![Block::Result(vec![examples::derivation(it)])],
    marks: |_| KIND.marks(&[(2, "mark_derivation")]),
    ..Question::named("derivation").follows("grammar")
};

const LIMITS: Question<Design> = Question {
    applies: |it| it.family() == Family::Program,
    work: |_| 6,
    prompt: |_, _| KIND.say("ask_limits").into(),
    heading: |_, _| KIND.say("heading_limits"),
    solution: |it, _| {
        vec![KIND.say("limits").into(), Block::Result(Vec::from_iter(pages::limits(it)))]
    },
    marks: |_| KIND.marks(&[(2, "mark_limits")]),
    ..Question::named("limits")
};
