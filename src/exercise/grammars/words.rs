//! What the kinds about words share: the setting `word:`, derivations and parse trees.

use super::show::Show;
use crate::diagnostic::Result;
use crate::document::{Block, Equation, Figure};
use crate::exercise::Constraints;
use crate::figure::Tree;
use crate::formula::{Math, math};
use crate::generate::Stream;
use crate::generate::grammar::sample;
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose, write_string};
use crate::theory::Shape;
use crate::theory::grammar::derivation::{ParseTree, Side};
use crate::theory::grammar::{Body, Grammar, Symbol, Terminal};

/// The width, in ems, of one line of a derivation.
const LINE: f64 = 28.0;

/// A grammar, and a word over its terminals.
pub struct Given {
    pub grammar: Grammar,
    pub word: Vec<Terminal>,
}

impl Given {
    pub fn read(source: &Source) -> Result<Self> {
        let grammar = notation::read(source, Purpose::Rewriting)?;
        let word = notation::read_word(source, &grammar)?.ok_or_else(|| {
            source.missing("there is no word to work on").hint("add a line such as `word: a b b`")
        })?;
        Ok(Self { grammar, word })
    }

    pub fn write(&self) -> String {
        let word = write_string(&self.grammar, &symbols(&self.word));
        notation::write_with(&self.grammar, &[("word", word)])
    }

    pub fn shape(&self, shape: &mut Shape) {
        self.grammar.shape(shape);
        shape.fact("word", symbols(&self.word).into_iter().map(Symbol::term));
    }

    pub fn shown(&self) -> Math {
        Show(&self.grammar).string(&symbols(&self.word))
    }
}

/// The grammar of a text that compito wrote.
pub fn grammar_of(text: &str) -> Option<Grammar> {
    notation::read(&Source::parse(text, &["terminals", "start"]).ok()?, Purpose::Rewriting).ok()
}

/// A word of the grammar of `text` that meets the metric `word_length`.
pub fn for_parser(stream: &mut Stream, constraints: &Constraints, text: &str) -> Option<String> {
    let grammar = grammar_of(text)?;
    let word = sample::word(stream, &grammar, &constraints.range("word_length"))?;
    Some(write_string(&grammar, &symbols(&word)))
}

/// Whether no letter comes four times in a row.
pub fn is_varied(word: &[Terminal]) -> bool {
    word.chunk_by(|a, b| a == b).all(|run| run.len() < 4)
}

pub fn symbols(word: &[Terminal]) -> Body {
    word.iter().map(|&letter| letter.into()).collect()
}

/// The sentential forms of a derivation, from the start symbol on.
pub fn forms(tree: &ParseTree, side: Side) -> impl Iterator<Item = Body> {
    std::iter::once(vec![tree.symbol]).chain(tree.derivation(side).into_iter().map(|s| s.form))
}

/// The sentential forms, written in the notation.
pub fn written(grammar: &Grammar, tree: &ParseTree, side: Side) -> Vec<String> {
    forms(tree, side).map(|form| write_string(grammar, &form)).collect()
}

/// How many symbols it takes to write a derivation.
pub fn size(tree: &ParseTree, side: Side) -> usize {
    forms(tree, side).map(|form| form.len().max(1)).sum()
}

/// `S ⇒ a S ⇒ a b`, in lines that break only between forms.
pub fn chain(show: Show, tree: &ParseTree, side: Side) -> Block {
    let forms = tree.derivation(side).into_iter().map(|step| show.string(&step.form));
    chain_of_forms(show.symbol(tree.symbol), forms)
}

/// The same, for forms that are already typeset.
pub fn chain_of_forms(start: Math, forms: impl Iterator<Item = Math>) -> Block {
    let mut lines: Vec<Equation> = Vec::new();
    for form in forms {
        match lines.last_mut() {
            Some(line) if line.right.width() + form.width() <= LINE => {
                line.right = math!("{} ⇒ {}", line.right, form);
            }
            Some(_) => lines.push(Equation::new(Math::default(), '⇒', form)),
            None => lines.push(Equation::new(start.clone(), '⇒', form)),
        }
    }
    Block::Aligned(lines)
}

pub fn figure(show: Show, tree: &ParseTree) -> Block {
    Figure::tree(labelled(show, tree), None).into()
}

fn labelled(show: Show, tree: &ParseTree) -> Tree {
    let mut children: Vec<Tree> = tree.children.iter().map(|child| labelled(show, child)).collect();
    if children.is_empty() && tree.symbol.nonterminal().is_some() {
        children.push(Tree { label: Math::epsilon(), note: None, children: Vec::new() });
    }
    Tree { label: show.symbol(tree.symbol), note: None, children }
}
