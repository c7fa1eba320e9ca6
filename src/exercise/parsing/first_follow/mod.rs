//! Nullable symbols, FIRST and FOLLOW.

mod draft;
mod fields;
pub(super) mod sets;
mod solution;

use super::record;
use crate::exercise::FollowShown;
use crate::exercise::chaining::Work;
use crate::exercise::prelude::*;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::grammar::{Body, Grammar, Symbol};
use crate::theory::parsing::first_follow::{FirstFollow, Sets, Terminals};
use serde_json::Map;
use sets::SetsPage;

pub const KIND: Kind = Kind {
    name: "first-follow",
    topic: Topic::Parsing,
    variant: Variant::Full,
    settings: &["terminals", "start", "strings"],
    verdict: None,
    room: 28,
    chain: Chaining { unbounded: &["strings"], shows: Some(SETS), ..Chaining::ON_GRAMMAR },
    example: "strings: A B, B c\nS -> A B c\nA -> a A | ε\nB -> b S | ε\n",
    generators: &[Generator::first(draft::draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[NULLABLE, FIRST, FOLLOW, STRINGS] },
};

/// The nullable symbols, FIRST and FOLLOW. A key that works out `follow` shows all three.
pub(super) const SETS: Work = Work { name: "FIRST and FOLLOW", question: "follow" };

const METRICS: &[Metric<Lookaheads>] = &[
    Metric::new("nonterminals", [3..=3, 4..=5, 6..=7], |it| it.grammar.nonterminals().len()),
    Metric::new("nullable", [1..=2, 3..=4, 3..=5], |it| it.sets.nullable.members().len()),
    Metric::new("indirectly_nullable", [0..=1, 1..=2, 1..=3], |it| {
        it.sets.nullable.reasons.iter().filter(|reason| !reason.body.is_empty()).count()
    }),
    Metric::new("nullable_chain", [1..=2, 2..=4, 2..=4], Lookaheads::nullable_chain),
    Metric::new("follow_passes", [1..=2, 2..=3, 2..=4], |it| it.sets.follow.passes.len()),
    Metric::new("strings", [1..=1, 2..=2, 3..=3], |it| it.strings.len()),
];

const NULLABLE: Question<Lookaheads> = Question {
    work: |it| it.sets.nullable.members().len(),
    prompt: |it, c| say!(it.page(c).by_epsilon("first-follow.ask_nullable")).into(),
    heading: |_, _| KIND.say("heading_nullable"),
    solution: |it, c| it.page(c).nullable_steps(),
    marks: |_| KIND.marks(&[(1, "mark_nullable")]),
    fields: |it, _| {
        let name = |head| it.grammar.name(head);
        let (nullable, all) = (it.sets.nullable.members(), it.grammar.nonterminals());
        vec![Field::set(
            "nullable",
            KIND.say("heading_nullable"),
            nullable.map(name),
            all.map(name),
        )]
    },
    room: |it, c| Room::Table(it.page(c).header()),
    ..Question::named("nullable")
};

const FIRST: Question<Lookaheads> = Question {
    work: |it| it.work(&it.sets.first),
    prompt: |it, c| it.page(c).named(say!(it.page(c).by_epsilon("first-follow.ask_first"))).into(),
    heading: |_, c| say!("first-follow.heading_first", set = Text::plain(c.cased("FIRST"))),
    solution: |it, c| it.page(c).first_steps(),
    marks: |_| KIND.marks(&[(3, "mark_first")]),
    fields: |it, c| it.grammar.nonterminals().map(|head| it.page(c).first_cell(head)).collect(),
    ..Question::named("first").needs(&["nullable"])
};

const FOLLOW: Question<Lookaheads> = Question {
    work: |it| it.work(&it.sets.follow),
    prompt: |it, c| {
        let key = if c.follow == FollowShown::Passes { "ask_follow" } else { "ask_inclusions" };
        it.page(c).named(KIND.say(key)).into()
    },
    heading: |_, c| say!("first-follow.heading_follow", set = Text::plain(c.cased("FOLLOW"))),
    solution: |it, c| it.page(c).follow_steps(),
    marks: |_| KIND.marks(&[(5, "mark_follow")]),
    fields: |it, c| it.grammar.nonterminals().map(|head| it.page(c).follow_cell(head)).collect(),
    ..Question::named("follow").needs(&["first"])
};

const STRINGS: Question<Lookaheads> = Question {
    applies: |it| !it.strings.is_empty(),
    work: |it| it.strings.iter().map(|string| it.sets.first_of(string).len()).sum(),
    prompt: |it, c| {
        let sets = Text::series(it.strings.iter().map(|string| it.page(c).first_of(string)));
        say!("first-follow.ask_strings", n = it.strings.len(), sets = sets).into()
    },
    heading: |it, c| {
        let set = Text::plain(c.cased("FIRST"));
        say!("first-follow.heading_strings", n = it.strings.len(), set = set)
    },
    solution: |it, c| it.page(c).string_steps(&it.strings),
    marks: |it| vec![Mark::new(1, say!("first-follow.mark_strings", n = it.strings.len()))],
    fields: |it, c| {
        // FIRST of a single nonterminal is a field of the question `first`.
        let strings = it.strings.iter().filter(|s| !matches!(s[..], [Symbol::Nonterminal(_)]));
        strings.map(|string| it.page(c).first_field(string)).collect()
    },
    ..Question::named("strings").needs(&["first"])
};

fn read(source: &Source) -> Result<Lookaheads> {
    let grammar = notation::read(source, Purpose::Lookahead)?;
    let strings = notation::read_strings(source, &grammar)?;
    Ok(Lookaheads { sets: FirstFollow::of(&grammar)?, grammar, strings })
}

fn text(grammar: &Grammar, strings: &[Body]) -> String {
    let strings: Vec<String> = strings.iter().map(|s| notation::write_string(grammar, s)).collect();
    let setting = (!strings.is_empty()).then(|| ("strings", strings.join(", ")));
    notation::write_with(grammar, setting.as_slice())
}

struct Lookaheads {
    grammar: Grammar,
    strings: Vec<Body>,
    sets: FirstFollow,
}

impl Lookaheads {
    fn page<'a>(&'a self, conventions: &'a Conventions) -> SetsPage<'a> {
        SetsPage { grammar: &self.grammar, sets: &self.sets, conventions }
    }

    /// The members of some sets, and the updates that find them.
    fn work(&self, sets: &Sets) -> usize {
        let members = self.grammar.nonterminals().map(|head| sets.of(head).len());
        members.chain(sets.passes.iter().map(Vec::len)).sum()
    }

    fn names(&self, set: &Terminals) -> Value {
        set.iter().map(|&terminal| self.grammar.name(terminal)).collect()
    }

    /// The most nullable symbols that stand side by side in a right side.
    fn nullable_chain(&self) -> usize {
        let is_not_nullable = |symbol: &Symbol| !self.sets.nullable.contains(*symbol);
        let runs = self.grammar.productions().flat_map(|(_, body)| body.split(is_not_nullable));
        runs.map(<[Symbol]>::len).max().unwrap_or(0)
    }
}

impl Exercise for Lookaheads {
    fn input(&self) -> String {
        text(&self.grammar, &self.strings)
    }

    /// The strings are left out: two papers with one grammar are too much alike.
    fn shape(&self, shape: &mut Shape) {
        self.grammar.shape(shape);
    }

    fn answer(&self) -> Value {
        let name = |symbol: Symbol| self.grammar.name(symbol);
        let by_head = |sets: &Sets| -> Map<String, Value> {
            let heads = self.grammar.nonterminals();
            heads.map(|head| (name(head.into()).to_owned(), self.names(sets.of(head)))).collect()
        };
        let of_strings = self.strings.iter().map(|string| {
            (record::string(&self.grammar, string), self.names(&self.sets.first_of(string)))
        });
        json!({
            "nullable": self.sets.nullable.members().map(|head| name(head.into())).collect::<Vec<_>>(),
            "first": by_head(&self.sets.first),
            "follow": by_head(&self.sets.follow),
            "first_of_strings": of_strings.collect::<Map<String, Value>>(),
        })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(self.page(conventions).show().given())
    }

    fn remarks(&self, conventions: &Conventions) -> Vec<Block> {
        self.page(conventions).oddities()
    }

    fn summary(&self, conventions: &Conventions) -> Option<Vec<Block>> {
        let page = self.page(conventions);
        let strings = (!self.strings.is_empty()).then(|| page.of_strings(&self.strings));
        Some([page.table().into()].into_iter().chain(strings).collect())
    }
}
