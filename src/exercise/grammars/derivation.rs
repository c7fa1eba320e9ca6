//! The leftmost and rightmost derivations of a word, and its parse tree.

use super::show::Show;
use super::words::{self, Given};
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::generate::Stream;
use crate::generate::grammar::worded;
use crate::notation::Source;
use crate::notation::grammar::write_string;
use crate::theory::Shape;
use crate::theory::grammar::derivation::{ParseTree, Side, first_trees};
use crate::theory::grammar::{Grammar, Terminal};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "derivation",
    topic: Topic::Grammars,
    settings: &["terminals", "start", "word"],
    metrics: &[
        OldMetric::new("nonterminals", [2..=2, 2..=3, 3..=4]),
        OldMetric::new("steps", [4..=5, 6..=9, 10..=13]),
        OldMetric::new("length", [3..=7, 5..=10, 8..=14]),
        OldMetric::new("differing", [1..=usize::MAX, 3..=usize::MAX, 6..=usize::MAX]),
        OldMetric::new("ambiguous_word", [0..=0, 0..=0, 0..=0]),
    ],
    verdict: None,
    room: 12,
    questions: &[
        OldQuestion::new("leftmost"),
        OldQuestion::new("rightmost"),
        OldQuestion::new("tree"),
    ],
    chain: Chaining { word: Some(word), ..Chaining::ON_GRAMMAR },
    example: "word: id + id * id\nE -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n",
    generators: &[Generator::first(draft)],
    read,
};

const SIDES: [(Side, &str); 2] = [(Side::Leftmost, "leftmost"), (Side::Rightmost, "rightmost")];

/// How many derivations a draft tries in its grammar.
const WORDS: usize = 6;

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let nonterminals = constraints.size("nonterminals", stream);
    let grammar = worded::grammar(stream, nonterminals)?;
    let word = derive(stream, constraints, &grammar)?;
    Some(Given { grammar, word }.write())
}

fn word(stream: &mut Stream, constraints: &Constraints, text: &str) -> Option<String> {
    let grammar = words::grammar_of(text)?;
    Some(write_string(&grammar, &words::symbols(&derive(stream, constraints, &grammar)?)))
}

fn derive(
    stream: &mut Stream,
    constraints: &Constraints,
    grammar: &Grammar,
) -> Option<Vec<Terminal>> {
    let steps = constraints.size("steps", stream);
    (0..WORDS)
        .filter_map(|_| worded::word(stream, grammar, steps))
        .find(|word| constraints.range("length").contains(&word.len()) && words::is_varied(word))
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let given = Given::read(source)?;
    let mut trees = first_trees(&given.grammar, &given.word)?.into_iter();
    let tree = trees.next().ok_or_else(|| {
        let message = "the grammar does not generate this word, so it has no derivation";
        let error =
            source.setting("word").map_or_else(|| source.missing(message), |w| w.error(message));
        error.hint("correct the word, or ask whether it is in the language with the kind `cyk`")
    })?;
    Ok(Box::new(Derivation { given, tree, is_ambiguous: trees.next().is_some() }))
}

struct Derivation {
    given: Given,
    tree: ParseTree,
    /// Whether the word has other trees.
    is_ambiguous: bool,
}

impl Derivation {
    fn table(&self, side: Side) -> Table {
        let show = Show(&self.given.grammar);
        let header = ["step", "production", "form"].map(|key| KIND.say(key));
        let mut table = Table::new(header).aligned(Align::Left, [1, 2]);
        for (index, step) in self.tree.derivation(side).iter().enumerate() {
            let (production, form) = (show.production(&step.production), show.string(&step.form));
            table.row([Text::from(index + 1), production.into(), form.into()]);
        }
        table
    }

    fn written(&self, side: Side) -> Vec<String> {
        words::written(&self.given.grammar, &self.tree, side)
    }
}

impl OldExercise for Derivation {
    fn input(&self) -> String {
        self.given.write()
    }

    fn metrics(&self) -> Metrics {
        let [left, right] = SIDES.map(|(side, _)| self.tree.derivation(side));
        let written: usize = SIDES.iter().map(|&(side, _)| words::size(&self.tree, side)).sum();
        vec![
            ("work", written + self.tree.nodes()),
            ("nonterminals", self.given.grammar.nonterminals().len()),
            ("steps", left.len()),
            ("length", self.given.word.len()),
            ("differing", left.iter().zip(&right).filter(|(l, r)| l.form != r.form).count()),
            ("ambiguous_word", self.is_ambiguous.into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({"leftmost": self.written(Side::Leftmost), "rightmost": self.written(Side::Rightmost)})
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let field = |(side, key): (Side, &str)| {
            let (forms, label) =
                (words::forms(&self.tree, side).collect(), KIND.say(&format!("heading_{key}")));
            let field = Field::derivation(key, label, &self.given.grammar, forms, side);
            field.of(if side == Side::Leftmost { &["leftmost"] } else { &["rightmost"] })
        };
        SIDES.map(field).into()
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let mut task = say!("derivation.word", word = self.given.shown());
        if self.is_ambiguous {
            task = task.then(say!("derivation.which_tree"));
        }
        let questions = ["ask_leftmost", "ask_rightmost", "ask_tree"].map(|key| KIND.say(key));
        OldStatement::new(Show(&self.given.grammar).given(), questions).with_premises([task.into()])
    }

    fn work_on(&self, question: &str) -> usize {
        let side = SIDES.iter().find(|side| side.1 == question);
        side.map_or(self.tree.nodes(), |side| words::size(&self.tree, side.0))
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        let show = Show(&self.given.grammar);
        let mut blocks = Vec::from_iter(show.oddities());
        for (side, key) in SIDES {
            blocks.extend([
                Block::Heading(KIND.say(&format!("heading_{key}"))),
                say!(format!("derivation.{key}"), start = show.symbol(self.tree.symbol)).into(),
                self.table(side).into(),
                Block::Result(vec![words::chain(show, &self.tree, side)]),
            ]);
        }
        let trees = KIND.say(if self.is_ambiguous { "other_trees" } else { "only_tree" });
        blocks.extend([
            Block::Heading(say!("derivation.heading_tree")),
            say!("derivation.tree").then(trees).into(),
            Block::Result(vec![words::figure(show, &self.tree)]),
        ]);
        blocks
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        let show = Show(&self.given.grammar);
        let chains = SIDES.into_iter().flat_map(|(side, key)| {
            [KIND.say(&format!("{key}_is")).into(), words::chain(show, &self.tree, side)]
        });
        chains.chain([words::figure(show, &self.tree)]).collect()
    }

    fn marking(&self) -> Vec<OldMark> {
        [(4, "leftmost"), (3, "rightmost"), (3, "tree")]
            .map(|(weight, name)| KIND.mark(weight, &format!("mark_{name}")).of(name))
            .into()
    }
}
