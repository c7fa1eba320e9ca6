//! The questions of the whole exercise, for all four methods.

use super::record::{follow_size, size};
use super::{Construction, NAMES, fields, parse};
use crate::exercise::parsing::record::built;
use crate::exercise::prelude::*;
use crate::theory::parsing::lr::Method::{self, Lalr1, Lr0, Lr1, Slr1};

pub(super) const USUAL: &[Question<Construction>] = &[AUTOMATON, TABLE, VERDICT, PATH, PARSE];

/// LALR(1) merges the states of the automaton, and goes on from the merged ones.
pub(super) const WITH_MERGE: &[Question<Construction>] =
    &[AUTOMATON, MERGE, TABLE.follows("merge"), VERDICT, PATH.follows("merge"), PARSE];

const AUTOMATON: Question<Construction> = Question {
    work: |it| size(&built(&it.lr).states) + built(&it.lr).transitions.len(),
    prompt: |it, c| it.page(c).ask_automaton(it.page(c).symbol_order()).into(),
    // The student has yet to find the symbols of the grammar, so they cannot be listed.
    chained_prompt: Some(|it, c| it.page(c).ask_automaton(say!("lr.usual_order")).into()),
    heading: |it, _| automaton_heading(if it.lr.method.has_lookaheads() { Lr1 } else { Lr0 }),
    solution: |it, c| it.page(c).automaton(),
    marks: |it| match it.lr.method {
        Lr0 => vec![mark(4, "lr.mark_states"), mark(2, "lr.mark_transitions")],
        Slr1 => vec![mark(4, "slr1.mark_automaton")],
        Lalr1 => vec![mark(4, "lr1.mark_states")],
        Lr1 => vec![mark(4, "lr1.mark_states"), mark(2, "lr.mark_transitions")],
    },
    fields: |it, _| vec![fields::state_count(&it.lr), fields::automaton(&it.lr)],
    ..Question::named("automaton")
};

const MERGE: Question<Construction> = Question {
    work: |it| size(&it.lr.automaton.states) + it.lr.automaton.transitions.len(),
    prompt: |_, _| say!("lalr1.ask_merge").into(),
    heading: |_, _| automaton_heading(Lalr1),
    solution: |it, c| it.lr.canonical.iter().flat_map(|lr1| it.page(c).merging(lr1)).collect(),
    marks: |_| vec![mark(2, "lalr1.mark_merge")],
    fields: AUTOMATON.fields,
    ..Question::named("merge").follows("automaton")
};

const TABLE: Question<Construction> = Question {
    work: |it| {
        let arcs = it.lr.automaton.transitions.iter();
        let gotos = arcs.filter(|arc| arc.symbol.nonterminal().is_some());
        follow_size(&it.lr) + it.lr.actions.count() + gotos.count()
    },
    prompt: |it, c| {
        let key = match it.lr.method {
            Lr0 => "lr0.ask_table",
            Slr1 => "slr1.ask_table",
            Lalr1 | Lr1 => "lr.ask_table",
        };
        let page = it.page(c);
        say!(key, end = page.end(), follow = c.set_name("FOLLOW"), method = page.method()).into()
    },
    heading: |_, _| say!("lr.heading_table"),
    solution: |it, c| it.page(c).table(),
    marks: |it| {
        let follow = (it.lr.method == Slr1).then(|| mark(2, "slr1.mark_follow"));
        follow.into_iter().chain([mark(2, "lr.mark_table")]).collect()
    },
    fields: |it, _| vec![fields::automaton(&it.lr)],
    room: |it, c| Room::Table(it.page(c).parser.table_header()),
    ..Question::named("table").follows("automaton")
};

const VERDICT: Question<Construction> = Question {
    prompt: |it, c| {
        let ask = say!("lr.ask_verdict", method = it.page(c).method());
        let proviso = (it.lr.method == Lr0).then(|| say!("lr0.verdict_proviso"));
        proviso.into_iter().fold(ask, Text::then).into()
    },
    heading: |_, _| say!("lr.heading_verdict"),
    solution: |it, c| it.page(c).conflicts(),
    marks: |it| {
        vec![mark(
            2,
            if it.lr.conflicts.is_empty() { "lr.mark_verdict" } else { "lr.mark_conflicts" },
        )]
    },
    fields: |it, c| {
        let label = say!("check.in_class", class = it.page(c).method());
        let cells = it.lr.conflict_cells();
        vec![
            Field::flag(NAMES[it.lr.method as usize], label, cells == 0).with_weight(2),
            Field::count("conflict_cells", say!("lr.conflict_cells"), cells).intermediate(),
        ]
    },
    ..Question::named("verdict").needs(&["table"])
};

const PATH: Question<Construction> = Question {
    applies: |it| it.path.is_some(),
    prompt: |it, c| {
        it.path.as_ref().map(|path| it.page(c).ask_path(path)).unwrap_or_default().into()
    },
    heading: |_, _| say!("lr.heading_path"),
    solution: |it, c| it.path.iter().flat_map(|path| it.page(c).walk(path)).collect(),
    marks: |_| vec![mark(1, "lr.mark_path")],
    fields: |it, c| {
        let row = |path| fields::row(&it.lr, it.page(c).parser, path, |cell| cell.to_vec());
        it.path.iter().flat_map(row).collect()
    },
    ..Question::named("path").needs(&["table"]).follows("automaton")
};

const PARSE: Question<Construction> = Question {
    applies: |it| it.word.is_some(),
    work: |it| it.parse.as_ref().map_or(0, |parse| parse.moves.len()),
    prompt: |it, c| {
        let word = it.page(c).parser.show().string(it.word.as_deref().unwrap_or_default());
        say!("lr.ask_word", word = word).into()
    },
    heading: |_, _| say!("lr.heading_word"),
    solution: |it, c| match (&it.word, &it.parse) {
        (Some(word), Some(run)) => parse::worked(it.page(c).parser, word, run),
        _ => vec![say!("lr.no_parse").into()],
    },
    marks: |it| it.parse.iter().map(|_| mark(2, "lr.mark_word")).collect(),
    fields: |it, _| {
        let is_accepted = it.parse.as_ref().is_some_and(|parse| parse.is_accepted());
        let reductions = it.parse.iter().flat_map(|parse| it.reductions(parse)).collect();
        let fields = [
            Field::flag("accepted", say!("check.accepted_if"), is_accepted),
            fields::reductions(&it.lr, reductions),
        ];
        fields.map(|field| field.inapplicable_if(it.parse.is_none())).into()
    },
    ..Question::named("parse").needs(&["verdict"]).follows("table")
};

fn automaton_heading(method: Method) -> Text {
    say!("lr.heading_automaton", method = Text::plain(method.name()))
}

fn mark(weight: usize, key: &'static str) -> Mark {
    Mark::new(weight, say!(key))
}
