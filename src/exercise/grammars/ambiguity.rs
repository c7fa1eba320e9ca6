//! Ambiguity, shown by a shortest word with two parse trees.

use super::show::Show;
use super::words;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::formula::{Math, math};
use crate::generate::Stream;
use crate::generate::grammar::ambiguous;
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose, write_string};
use crate::theory::Shape;
use crate::theory::grammar::ambiguity::{LONGEST, Search, search};
use crate::theory::grammar::derivation::{ParseTree, Side, first_trees};
use crate::theory::grammar::{Body, END, Grammar, analysis};
use crate::theory::parsing::lr::{Lr, Method};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "ambiguity",
    topic: Topic::Grammars,
    settings: &["terminals", "start"],
    metrics: &[
        OldMetric::new("nonterminals", [2..=2, 2..=3, 3..=4]),
        OldMetric::new("length", [2..=3, 3..=6, 5..=8]),
        OldMetric::new("steps", [4..=7, 8..=12, 12..=18]),
    ],
    verdict: None,
    room: 16,
    questions: &[OldQuestion::new("word"), OldQuestion::new("trees").follows("word")],
    chain: Chaining::ON_GRAMMAR,
    example: "E -> E + T | T\nT -> - E | id\n",
    generators: &[Generator::first(draft)],
    read,
};

/// A draft's search goes no further than this, whatever is required.
const LONGEST_DRAWN: usize = 10;
/// Most ambiguous grammars show it this early, and are spared the LR(1) automaton.
const SHORT: usize = 6;

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let nonterminals = constraints.size("nonterminals", stream);
    let grammar = ambiguous::draw(stream, nonterminals)?;
    let lengths = constraints.range("length");
    let Search::Found(word) = search(&grammar, LONGEST_DRAWN.min(*lengths.end())) else {
        return None;
    };
    let is_varied = word.len() < 3 || word.iter().any(|&letter| letter != word[0]);
    (lengths.contains(&word.len()) && is_varied).then(|| notation::write(&grammar))
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let given = notation::read(source, Purpose::Rewriting)?;
    let found = match search(&given, SHORT) {
        Search::NoneBelow(_) if is_lr1(&given) => None,
        Search::NoneBelow(_) => Some(search(&given, LONGEST)),
        found => Some(found),
    };
    let finding = match found {
        None => Finding::Lr1,
        Some(Search::NoneBelow(length)) => Finding::NoneBelow(length),
        Some(Search::Found(word)) => {
            Finding::Witness { trees: first_trees(&given, &word)?, word: words::symbols(&word) }
        }
    };
    Ok(Box::new(Ambiguity { given, finding }))
}

/// Useless symbols are in no tree, so their conflicts do not count. An LR table would take the
/// grammar's own `$` for the end of the input, and so proves nothing.
fn is_lr1(grammar: &Grammar) -> bool {
    let (useful, mut reduced) = (analysis::useful(grammar), grammar.clone());
    for head in grammar.nonterminals().filter(|head| !useful.contains(head)) {
        match head == grammar.start {
            true => reduced.set_alternatives(head, Vec::new()),
            false => reduced.remove(head),
        }
    }
    grammar.symbol(END).is_none()
        && Lr::new(&reduced, Method::Lr1).is_ok_and(|lr| lr.conflict_cells() == 0)
}

enum Finding {
    Witness { word: Body, trees: Vec<ParseTree> },
    Lr1,
    NoneBelow(usize),
}

struct Ambiguity {
    given: Grammar,
    finding: Finding,
}

impl Ambiguity {
    fn word(&self) -> Option<&Body> {
        if let Finding::Witness { word, .. } = &self.finding { Some(word) } else { None }
    }

    fn trees(&self) -> &[ParseTree] {
        if let Finding::Witness { trees, .. } = &self.finding { trees } else { &[] }
    }

    fn is_ambiguous(&self) -> Option<bool> {
        match self.finding {
            Finding::Witness { .. } => Some(true),
            Finding::Lr1 => Some(false),
            Finding::NoneBelow(_) => None,
        }
    }

    fn derivations(&self) -> Vec<Vec<String>> {
        self.trees().iter().map(|tree| words::written(&self.given, tree, Side::Leftmost)).collect()
    }

    fn verdict(&self) -> Block {
        Block::from(match &self.finding {
            Finding::Witness { word, .. } => {
                say!("ambiguity.ambiguous", word = Show(&self.given).string(word))
            }
            Finding::Lr1
                if analysis::useful(&self.given).len() < self.given.nonterminals().len() =>
            {
                say!("ambiguity.lr1_reduced")
            }
            Finding::Lr1 => say!("ambiguity.lr1"),
            Finding::NoneBelow(length) => say!("ambiguity.open", length = *length),
        })
    }

    /// The two derivations, and the two trees side by side.
    fn evidence(&self) -> Vec<Block> {
        let (show, trees) = (Show(&self.given), self.trees().iter());
        let chains = trees.clone().map(|tree| words::chain(show, tree, Side::Leftmost));
        chains.chain([Block::Row(trees.map(|tree| words::figure(show, tree)).collect())]).collect()
    }

    /// Where the two derivations choose different productions.
    fn parting(&self) -> Option<Text> {
        let [first, second] = self.trees() else { return None };
        let [first, second] = [first, second].map(|tree| tree.derivation(Side::Leftmost));
        let (index, (a, b)) = first.iter().zip(&second).enumerate().find(|(_, (a, b))| a != b)?;
        let [a, b] = [a, b].map(|step| Show(&self.given).production(&step.production));
        Some(say!("ambiguity.parting", step = index + 1, first = a, second = b))
    }
}

impl OldExercise for Ambiguity {
    fn input(&self) -> String {
        notation::write(&self.given)
    }

    fn metrics(&self) -> Metrics {
        let trees = || self.trees().iter();
        vec![
            ("work", trees().map(|tree| tree.nodes() + words::size(tree, Side::Leftmost)).sum()),
            ("nonterminals", self.given.nonterminals().len()),
            ("length", self.word().map_or(0, Vec::len)),
            ("steps", trees().map(|tree| tree.derivation(Side::Leftmost).len()).sum()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({
            "ambiguous": self.is_ambiguous(),
            "word": self.word().map(|word| write_string(&self.given, word)),
            "derivations": self.derivations(),
        })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let Some(word) = self.word() else {
            let right = if self.is_ambiguous().is_some() { 1 } else { 2 };
            return vec![Field::choice(
                "ambiguous",
                KIND.say("typed_ambiguous"),
                &["yes", "no", "unknown"],
                right,
            )];
        };
        let name = |symbol| self.given.name(symbol);
        let letters = self.given.terminals().map(|terminal| name(terminal.into()));
        let forms =
            self.trees().iter().map(|tree| words::forms(tree, Side::Leftmost).collect()).collect();
        vec![
            Field::list("word", KIND.say("heading_word"), word.iter().copied().map(name), letters)
                .of(&["word"])
                .weighing(4),
            Field::two_derivations("leftmost", KIND.say("typed_derivations"), &self.given, forms)
                .of(&["trees"]),
        ]
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let show = Show(&self.given);
        if self.word().is_none() {
            return OldStatement::new(show.given(), [say!("ambiguity.ask_whether")]);
        }
        let order = self.given.terminals().map(|terminal| show.symbol(terminal));
        let is_letter = |t| matches!(self.given.name(t).as_bytes(), [b'a'..=b'z']);
        let word = if self.given.terminals().all(is_letter) {
            say!("ambiguity.ask_word")
        } else {
            say!("ambiguity.ask_word_ordered", order = Math::join(order, &math!("~~~")))
        };
        OldStatement::new(show.given(), [word, say!("ambiguity.ask_trees")])
    }

    fn has(&self, _: &str) -> bool {
        self.word().is_some()
    }

    fn work_on(&self, question: &str) -> usize {
        if question == "trees" { self.trees().iter().map(ParseTree::nodes).sum() } else { 0 }
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        let mut blocks = Vec::from_iter(Show(&self.given).oddities());
        let Some(parting) = self.parting() else {
            blocks.push(Block::Result(vec![self.verdict()]));
            return blocks;
        };
        blocks.extend([
            Block::Heading(say!("ambiguity.heading_word")),
            say!("ambiguity.method").into(),
            Block::Result(vec![self.verdict()]),
            Block::Heading(say!("ambiguity.heading_trees")),
            parting.into(),
            Block::Result(self.evidence()),
        ]);
        blocks
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        let evidence = self.word().into_iter().flat_map(|_| self.evidence());
        [self.verdict()].into_iter().chain(evidence).collect()
    }

    fn marking(&self) -> Vec<OldMark> {
        if self.word().is_none() {
            return vec![KIND.mark(3, "mark_verdict"), KIND.mark(7, "mark_reason")];
        }
        vec![
            KIND.mark(3, "mark_word").of("word"),
            KIND.mark(1, "mark_shortest").of("word"),
            KIND.mark(3, "mark_derivations").of("trees"),
            KIND.mark(3, "mark_trees").of("trees"),
        ]
    }
}
