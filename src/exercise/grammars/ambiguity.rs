//! Ambiguity, shown by a shortest word with two parse trees.

use super::show::Show;
use super::words;
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::generate::grammar::ambiguous;
use crate::notation::grammar::{self as notation, Purpose, write_string};
use crate::theory::grammar::ambiguity::{LONGEST, Search, search};
use crate::theory::grammar::derivation::{ParseTree, Side, first_trees};
use crate::theory::grammar::{Body, END, Grammar, Symbol, analysis};
use crate::theory::parsing::lr::{Lr, Method};

pub const KIND: Kind = Kind {
    name: "ambiguity",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["terminals", "start"],
    verdict: None,
    room: 16,
    chain: Chaining::ON_GRAMMAR,
    example: "E -> E + T | T\nT -> - E | id\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[WORD, TREES, WHETHER] },
};

const METRICS: &[Metric<Ambiguity>] = &[
    Metric::new("nonterminals", [2..=2, 2..=3, 3..=4], |it| it.given.nonterminals().len()),
    Metric::new("length", [2..=3, 3..=6, 5..=8], |it| it.word().len()),
    Metric::new("steps", [4..=7, 8..=12, 12..=18], |it| {
        it.trees().iter().map(|tree| tree.derivation(Side::Leftmost).len()).sum()
    }),
];

const WORD: Question<Ambiguity> = Question {
    applies: Ambiguity::has_witness,
    work: |it| it.trees().iter().map(|tree| words::size(tree, Side::Leftmost)).sum(),
    prompt: |it, _| ask_word(&it.given).into(),
    heading: |_, _| say!("ambiguity.heading_word"),
    solution: |it, _| vec![say!("ambiguity.method").into(), it.verdict()],
    marks: |_| KIND.marks(&[(3, "mark_word"), (1, "mark_shortest")]),
    fields: |it, _| {
        let word = it.word().iter().map(|&symbol| it.given.name(symbol));
        let letters = it.given.terminals().map(|terminal| it.given.name(terminal));
        vec![Field::list("word", say!("ambiguity.heading_word"), word, letters).with_weight(4)]
    },
    ..Question::named("word")
};

const TREES: Question<Ambiguity> = Question {
    applies: Ambiguity::has_witness,
    work: |it| it.trees().iter().map(ParseTree::nodes).sum(),
    prompt: |_, _| say!("ambiguity.ask_trees").into(),
    heading: |_, _| say!("ambiguity.heading_trees"),
    solution: |it, _| it.first_difference().into_iter().chain([it.evidence()]).collect(),
    marks: |_| KIND.marks(&[(3, "mark_derivations"), (3, "mark_trees")]),
    fields: |it, _| {
        let forms = it.trees().iter().map(|tree| words::forms(tree, Side::Leftmost).collect());
        let label = say!("ambiguity.typed_derivations");
        vec![Field::two_derivations("leftmost", label, &it.given, forms.collect())]
    },
    ..Question::named("trees").follows("word")
};

/// Asked of a professor's own grammar in which no word with two trees was found.
const WHETHER: Question<Ambiguity> = Question {
    applies: |it| !it.has_witness(),
    prompt: |_, _| say!("ambiguity.ask_whether").into(),
    solution: |it, _| vec![it.verdict()],
    marks: |_| KIND.marks(&[(3, "mark_verdict"), (7, "mark_reason")]),
    fields: |it, _| {
        let label = say!("ambiguity.typed_ambiguous");
        let right = if it.is_ambiguous().is_some() { 1 } else { 2 };
        vec![Field::choice("ambiguous", label, &["yes", "no", "unknown"], right)]
    },
    ..Question::ONLY
};

/// A draft looks at no longer words than this, whatever is required.
const LONGEST_DRAWN: usize = 10;
/// Most ambiguous grammars have a witness this short, so it is sought before the LR(1) test.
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

fn read(source: &Source) -> Result<Ambiguity> {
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
    Ok(Ambiguity { given, finding })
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

/// The order of the terminals is stated unless they are letters, which have their own.
fn ask_word(grammar: &Grammar) -> Text {
    if grammar.terminals().all(|t| matches!(grammar.name(t).as_bytes(), [b'a'..=b'z'])) {
        return say!("ambiguity.ask_word");
    }
    let order = grammar.terminals().map(|terminal| Show(grammar).symbol(terminal));
    say!("ambiguity.ask_word_ordered", order = Math::join(order, &math!("~~~")))
}

enum Finding {
    /// A shortest word with two trees.
    Witness { word: Body, trees: Vec<ParseTree> },
    /// The grammar is LR(1), and so unambiguous.
    Lr1,
    /// No word shorter than this has two trees.
    NoneBelow(usize),
}

struct Ambiguity {
    given: Grammar,
    finding: Finding,
}

impl Ambiguity {
    fn has_witness(&self) -> bool {
        matches!(self.finding, Finding::Witness { .. })
    }

    fn word(&self) -> &[Symbol] {
        if let Finding::Witness { word, .. } = &self.finding { word } else { &[] }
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
        let verdict = match &self.finding {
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
        };
        Block::Result(vec![verdict.into()])
    }

    /// The two derivations, and the two trees side by side.
    fn evidence(&self) -> Block {
        let (show, trees) = (Show(&self.given), self.trees().iter());
        let chains = trees.clone().map(|tree| words::chain(show, tree, Side::Leftmost));
        let figures = Block::Row(trees.map(|tree| words::figure(show, tree)).collect());
        Block::Result(chains.chain([figures]).collect())
    }

    /// Where the two derivations choose different productions.
    fn first_difference(&self) -> Option<Block> {
        let [first, second] = self.trees() else { return None };
        let [first, second] = [first, second].map(|tree| tree.derivation(Side::Leftmost));
        let (index, (a, b)) = first.iter().zip(&second).enumerate().find(|(_, (a, b))| a != b)?;
        let [a, b] = [a, b].map(|step| Show(&self.given).production(&step.production));
        Some(say!("ambiguity.parting", step = index + 1, first = a, second = b).into())
    }
}

impl Exercise for Ambiguity {
    fn input(&self) -> String {
        notation::write(&self.given)
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({
            "ambiguous": self.is_ambiguous(),
            "word": self.has_witness().then(|| write_string(&self.given, self.word())),
            "derivations": self.derivations(),
        })
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(Show(&self.given).given())
    }

    fn remarks(&self, _: &Conventions) -> Vec<Block> {
        Vec::from_iter(Show(&self.given).oddities())
    }
}
