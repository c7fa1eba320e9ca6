//! The leftmost and rightmost derivations of a word, and its parse tree.

use super::show::Show;
use super::words::{self, Given};
use crate::document::{Align, Table};
use crate::exercise::prelude::*;
use crate::generate::grammar::worded;
use crate::notation::grammar::write_string;
use crate::theory::grammar::derivation::{ParseTree, Side, first_trees};
use crate::theory::grammar::{Grammar, Terminal};

pub const KIND: Kind = Kind {
    name: "derivation",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["terminals", "start", "word"],
    verdict: None,
    room: 12,
    chain: Chaining { word: Some(word), ..Chaining::ON_GRAMMAR },
    example: "word: id + id * id\nE -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[LEFTMOST, RIGHTMOST, TREE] },
};

const METRICS: &[Metric<Derivation>] = &[
    Metric::new("nonterminals", [2..=2, 2..=3, 3..=4], |it| it.given.grammar.nonterminals().len()),
    Metric::new("steps", [4..=5, 6..=9, 10..=13], |it| it.tree.derivation(Side::Leftmost).len()),
    Metric::new("length", [3..=7, 5..=10, 8..=14], |it| it.given.word.len()),
    Metric::new("differing", [1..=MANY, 3..=MANY, 6..=MANY], |it| {
        let [left, right] = SIDES.map(|side| words::forms(&it.tree, side));
        left.zip(right).filter(|(left, right)| left != right).count()
    }),
    Metric::new("ambiguous_word", [0..=0, 0..=0, 0..=0], |it| it.is_ambiguous.into()),
];

const LEFTMOST: Question<Derivation> = Question {
    work: |it| words::size(&it.tree, Side::Leftmost),
    prompt: |_, _| say!("derivation.ask_leftmost").into(),
    heading: |_, _| say!("derivation.heading_leftmost"),
    solution: |it, _| it.solution(Side::Leftmost),
    marks: |_| KIND.marks(&[(4, "mark_leftmost")]),
    fields: |it, _| vec![it.field(Side::Leftmost)],
    ..Question::named("leftmost")
};

const RIGHTMOST: Question<Derivation> = Question {
    work: |it| words::size(&it.tree, Side::Rightmost),
    prompt: |_, _| say!("derivation.ask_rightmost").into(),
    heading: |_, _| say!("derivation.heading_rightmost"),
    solution: |it, _| it.solution(Side::Rightmost),
    marks: |_| KIND.marks(&[(3, "mark_rightmost")]),
    fields: |it, _| vec![it.field(Side::Rightmost)],
    ..Question::named("rightmost")
};

const TREE: Question<Derivation> = Question {
    work: |it| it.tree.nodes(),
    prompt: |_, _| say!("derivation.ask_tree").into(),
    heading: |_, _| say!("derivation.heading_tree"),
    solution: |it, _| {
        let others = KIND.say(if it.is_ambiguous { "other_trees" } else { "only_tree" });
        let figure = words::figure(Show(&it.given.grammar), &it.tree);
        vec![say!("derivation.tree").then(others).into(), Block::Result(vec![figure])]
    },
    marks: |_| KIND.marks(&[(3, "mark_tree")]),
    ..Question::named("tree")
};

const SIDES: [Side; 2] = [Side::Leftmost, Side::Rightmost];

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

fn read(source: &Source) -> Result<Derivation> {
    let given = Given::read(source)?;
    let mut trees = first_trees(&given.grammar, &given.word)?.into_iter();
    let tree = trees.next().ok_or_else(|| {
        let message = "the grammar does not generate this word, so it has no derivation";
        let error =
            source.setting("word").map_or_else(|| source.missing(message), |w| w.error(message));
        error.hint("correct the word, or ask whether it is in the language with the kind `cyk`")
    })?;
    Ok(Derivation { given, tree, is_ambiguous: trees.next().is_some() })
}

struct Derivation {
    given: Given,
    tree: ParseTree,
    /// Whether the word has other trees.
    is_ambiguous: bool,
}

/// The name of a side in fields and in the keys of sentences.
fn name(side: Side) -> &'static str {
    if side == Side::Leftmost { "leftmost" } else { "rightmost" }
}

impl Derivation {
    fn solution(&self, side: Side) -> Vec<Block> {
        let show = Show(&self.given.grammar);
        let header = ["step", "production", "form"].map(|key| KIND.say(key));
        let mut table = Table::new(header).aligned(Align::Left, [1, 2]);
        for (index, step) in self.tree.derivation(side).iter().enumerate() {
            let (production, form) = (show.production(&step.production), show.string(&step.form));
            table.row([Text::from(index + 1), production.into(), form.into()]);
        }
        let method =
            say!(format!("derivation.{}", name(side)), start = show.symbol(self.tree.symbol));
        vec![method.into(), table.into(), Block::Result(vec![words::chain(show, &self.tree, side)])]
    }

    fn field(&self, side: Side) -> Field<'_> {
        let label = KIND.say(&format!("heading_{}", name(side)));
        let forms = words::forms(&self.tree, side).collect();
        Field::derivation(name(side), label, &self.given.grammar, forms, side)
    }

    fn written(&self, side: Side) -> Vec<String> {
        words::written(&self.given.grammar, &self.tree, side)
    }
}

impl Exercise for Derivation {
    fn input(&self) -> String {
        self.given.write()
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({"leftmost": self.written(Side::Leftmost), "rightmost": self.written(Side::Rightmost)})
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        let mut task = say!("derivation.word", word = self.given.shown());
        if self.is_ambiguous {
            task = task.then(say!("derivation.which_tree"));
        }
        Preamble::new(Show(&self.given.grammar).given()).with_premises([task.into()])
    }

    fn remarks(&self, _: &Conventions) -> Vec<Block> {
        Vec::from_iter(Show(&self.given.grammar).oddities())
    }

    fn summary(&self, _: &Conventions) -> Option<Vec<Block>> {
        let show = Show(&self.given.grammar);
        let chains = SIDES.into_iter().flat_map(|side| {
            [KIND.say(&format!("{}_is", name(side))).into(), words::chain(show, &self.tree, side)]
        });
        Some(chains.chain([words::figure(show, &self.tree)]).collect())
    }
}
