//! The questions of the whole exercise.

use super::{KIND, Whole};
use crate::exercise::FollowShown;
use crate::exercise::grammars::words::symbols;
use crate::exercise::prelude::*;

pub(super) const ALL: &[Question<Whole>] = &[SETS, TABLE, VERDICT, PARSE];

const SETS: Question<Whole> = Question {
    work: |it| it.analysis.table.sets.members(),
    prompt: |it, c| {
        let sets = it.analysis.page(c).sets;
        let ask = sets.named(say!(sets.by_epsilon("ll1.ask_sets")));
        match c.follow {
            FollowShown::Inclusions => ask.then(sets.named(say!("ll1.ask_inclusions"))).into(),
            FollowShown::Passes => ask.into(),
        }
    },
    heading: |_, c| c.named(say!("ll1.heading_sets")),
    solution: |it, c| {
        let sets = it.analysis.page(c).sets;
        let first = sets.why_nullable().then(sets.named(say!("ll1.first_method")));
        let result = Block::Result(vec![sets.table().into()]);
        [vec![first.into()], sets.follow_working(), vec![result]].concat()
    },
    marks: |_| KIND.marks(&[(3, "mark_sets")]),
    fields: |it, c| {
        let (sets, heads) = (it.analysis.page(c).sets, it.analysis.grammar.nonterminals());
        let first = heads.clone().map(|head| sets.first_cell(head));
        first.chain(heads.map(|head| sets.follow_cell(head))).map(Field::intermediate).collect()
    },
    ..Question::named("sets")
};

const TABLE: Question<Whole> = Question {
    // Each entry is written twice: in a guide set and in the table.
    work: |it| 2 * it.analysis.table.entries(),
    prompt: |_, _| say!("ll1.ask_table").into(),
    heading: |_, _| say!("ll1.heading_table"),
    solution: |it, c| {
        let page = it.analysis.page(c);
        vec![
            page.guide_rule().into(),
            page.guides(None).into(),
            say!("ll1.filling").into(),
            Block::Result(vec![page.table(None).into()]),
        ]
    },
    marks: |_| KIND.marks(&[(2, "mark_guides"), (2, "mark_table")]),
    fields: |it, c| {
        let heads = it.analysis.grammar.nonterminals();
        let rows = heads.flat_map(|head| it.analysis.row_fields(head, c));
        it.analysis.guide_fields(c).into_iter().chain(rows).collect()
    },
    room: |it, c| Room::Table(it.analysis.page(c).header()),
    ..Question::named("table").needs(&["sets"])
};

const VERDICT: Question<Whole> = Question {
    // For each conflict: its cell and two productions.
    work: |it| 3 * it.conflict_cells(),
    prompt: |_, _| say!("ll1.ask_verdict").into(),
    heading: |_, _| say!("ll1.heading_verdict"),
    solution: |it, c| {
        let page = it.analysis.page(c);
        [page.evidence(), vec![Block::Result(vec![page.verdict().into()])]].concat()
    },
    marks: |it| {
        KIND.marks(&[if it.analysis.is_ll1() {
            (1, "mark_verdict")
        } else {
            (3, "mark_conflicts")
        }])
    },
    fields: |it, _| {
        let label = say!("check.in_class", class = Text::plain("LL(1)"));
        vec![Field::flag("ll1", label, it.analysis.is_ll1()).with_weight(2)]
    },
    ..Question::named("verdict").needs(&["table"])
};

const PARSE: Question<Whole> = Question {
    applies: |it| it.word.is_some(),
    work: Whole::moves,
    prompt: |it, c| {
        let word = symbols(it.word.as_deref().unwrap_or_default());
        say!("ll1.ask_parse", word = it.analysis.page(c).sets.show().string(&word)).into()
    },
    heading: |_, _| say!("ll1.heading_parse"),
    solution: |it, c| match it.parse(c) {
        Some([moves, outcome]) => {
            vec![say!("ll1.parse_method").into(), moves, Block::Result(vec![outcome])]
        }
        None => vec![Block::Result(vec![say!("ll1.no_parse").into()])],
    },
    marks: |it| KIND.marks(it.steps.is_some().then_some((2, "mark_parse")).as_slice()),
    fields: |it, _| {
        let field = Field::flag("accepted", say!("check.accepted_if"), it.accepted() == Some(true));
        vec![field.inapplicable_if(it.steps.is_none())]
    },
    ..Question::named("parse").needs(&["verdict"])
};
