//! Nullable symbols, FIRST and FOLLOW.

mod draft;
mod fields;
pub(super) mod sets;
mod solution;

use super::record;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::chaining::Work;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Conventions, FollowShown, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::Shape;
use crate::theory::grammar::{Body, Grammar, Symbol};
use crate::theory::parsing::first_follow::{FirstFollow, Sets, Terminals};
use serde_json::{Map, Value, json};
use sets::SetsPage;
use solution::Page;

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "first-follow",
    topic: Topic::Parsing,
    settings: &["terminals", "start", "strings"],
    metrics: &[
        OldMetric::new("nonterminals", [3..=3, 4..=5, 6..=7]),
        OldMetric::new("nullable", [1..=2, 3..=4, 3..=5]),
        OldMetric::new("indirectly_nullable", [0..=1, 1..=2, 1..=3]),
        OldMetric::new("nullable_chain", [1..=2, 2..=4, 2..=4]),
        OldMetric::new("follow_passes", [1..=2, 2..=3, 2..=4]),
        OldMetric::new("strings", [1..=1, 2..=2, 3..=3]),
    ],
    verdict: None,
    room: 28,
    questions: &[
        OldQuestion::new("nullable"),
        OldQuestion::new("first").needs(&["nullable"]),
        OldQuestion::new("follow").needs(&["first"]),
        OldQuestion::new("strings").needs(&["first"]),
    ],
    chain: Chaining { unbounded: &["strings"], shows: Some(SETS), ..Chaining::ON_GRAMMAR },
    example: "strings: A B, B c\nS -> A B c\nA -> a A | ε\nB -> b S | ε\n",
    generators: &[Generator::first(draft::draft)],
    read,
};

/// The nullable symbols, FIRST and FOLLOW, all of which the last of them takes.
pub(super) const SETS: Work = Work { name: "FIRST and FOLLOW", question: "follow" };

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let grammar = notation::read(source, Purpose::Lookahead)?;
    let strings = notation::read_strings(source, &grammar)?;
    Ok(Box::new(Lookaheads { sets: FirstFollow::of(&grammar)?, grammar, strings }))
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
    fn page<'a>(&'a self, conventions: &'a Conventions) -> Page<'a> {
        let Self { grammar, strings, sets } = self;
        Page { sets: SetsPage { grammar, sets, conventions }, strings }
    }

    fn names(&self, set: &Terminals) -> Value {
        set.iter().map(|&terminal| self.grammar.name(terminal)).collect()
    }

    /// The most nullable symbols that stand side by side in a right side.
    fn nullable_chain(&self) -> usize {
        let is_solid = |symbol: &Symbol| !self.sets.nullable.contains(*symbol);
        let runs = self.grammar.productions().flat_map(|(_, body)| body.split(is_solid));
        runs.map(<[Symbol]>::len).max().unwrap_or(0)
    }
}

impl OldExercise for Lookaheads {
    fn input(&self) -> String {
        text(&self.grammar, &self.strings)
    }

    fn metrics(&self) -> Metrics {
        let FirstFollow { nullable, follow, .. } = &self.sets;
        vec![
            ("work", KIND_OLD.questions.iter().map(|question| self.work_on(question.name)).sum()),
            ("nonterminals", self.grammar.nonterminals().len()),
            ("nullable", nullable.members().len()),
            ("indirectly_nullable", nullable.reasons.iter().filter(|p| !p.body.is_empty()).count()),
            ("nullable_chain", self.nullable_chain()),
            ("follow_passes", follow.passes.len()),
            ("strings", self.strings.len()),
        ]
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

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let (sets, heads) = (self.page(conventions).sets, self.grammar.nonterminals());
        let name = |head| self.grammar.name(head);
        let label = say!("first-follow.heading_nullable");
        let mut fields = vec![
            Field::set(
                "nullable",
                label,
                self.sets.nullable.members().map(name),
                heads.clone().map(name),
            )
            .of(&["nullable"]),
        ];
        fields.extend(heads.clone().map(|head| sets.first_cell(head).of(&["first"])));
        fields.extend(heads.map(|head| sets.follow_cell(head).of(&["follow"])));
        // A string of one nonterminal has its field already.
        let strings =
            self.strings.iter().filter(|string| !matches!(string[..], [Symbol::Nonterminal(_)]));
        fields.extend(strings.map(|string| sets.first_field(string).of(&["strings"])));
        fields
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let page = self.page(conventions).sets;
        let mut questions = vec![
            say!(page.by_epsilon("first-follow.ask_nullable")),
            page.named(say!(page.by_epsilon("first-follow.ask_first"))),
            page.named(say!(match conventions.follow {
                FollowShown::Passes => "first-follow.ask_follow",
                FollowShown::Inclusions => "first-follow.ask_inclusions",
            })),
        ];
        if !self.strings.is_empty() {
            let sets = self.strings.iter().map(|string| page.first_of(string));
            questions.push(say!(
                "first-follow.ask_strings",
                n = self.strings.len(),
                sets = Text::series(sets)
            ));
        }
        OldStatement::new(page.show().given(), questions)
    }

    fn has(&self, question: &str) -> bool {
        question != "strings" || !self.strings.is_empty()
    }

    fn work_on(&self, question: &str) -> usize {
        let FirstFollow { nullable, first, follow } = &self.sets;
        let sets = if question == "first" { first } else { follow };
        let members = self.grammar.nonterminals().map(|head| sets.of(head).len());
        match question {
            "nullable" => nullable.members().len(),
            "strings" => self.strings.iter().map(|string| self.sets.first_of(string).len()).sum(),
            _ => members.chain(sets.passes.iter().map(Vec::len)).sum(),
        }
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        self.page(conventions).solution()
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        self.page(conventions).results()
    }

    fn marking(&self) -> Vec<OldMark> {
        let mut marks = vec![
            OldMark::new(1, say!("first-follow.mark_nullable")).of("nullable"),
            OldMark::new(3, say!("first-follow.mark_first")).of("first"),
            OldMark::new(5, say!("first-follow.mark_follow")).of("follow"),
        ];
        let n = self.strings.len();
        marks.extend(
            (n > 0)
                .then(|| OldMark::new(1, say!("first-follow.mark_strings", n = n)).of("strings")),
        );
        marks
    }

    fn answer_table(&self, conventions: &Conventions) -> Option<Vec<Text>> {
        Some(self.page(conventions).sets.header())
    }
}
