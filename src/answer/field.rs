//! A field of an answer: one thing that a student types, its correct value, and how it is judged.

use super::Typed;
use crate::diagnostic::Result;
use crate::document::{Text, say};

type Judge<'a> = Box<dyn Fn(&Typed) -> Result<Verdict> + 'a>;

pub struct Field<'a> {
    /// Its name in a typed answer: `states`, `first(S)`, `M[A, a]`.
    pub key: String,
    pub label: Text,
    /// The label without its example of what to type, if it has one.
    pub(super) bare_label: Option<Text>,
    pub entry: Entry,
    /// The correct value, as a student would type it.
    pub model: String,
    /// The ids of the questions that list it. The instance fills them in.
    pub questions: Vec<&'static str>,
    /// Its weight in the score. A set or a verdict weighs 1.
    pub weight: usize,
    pub need: Need,
    /// Whether it is an intermediate result, which is checked only if the student gives it.
    pub is_intermediate: bool,
    pub position: Option<TablePosition>,
    /// Whether it is inapplicable in some instances of the kind.
    pub(super) may_be_inapplicable: bool,
    /// The members of the correct value, if that is a set or a list.
    pub(super) members: Vec<String>,
    pub(super) offer: Option<Offer>,
    /// A note on what the check leaves out, shown whenever the field is answered.
    pub(super) note: Option<Text>,
    pub(super) judge: Judge<'a>,
}

/// What is typed into a field.
#[derive(Debug, Clone, PartialEq)]
pub enum Entry {
    /// One of some words.
    Choice(&'static [&'static str]),
    Number,
    /// Names in any order.
    Set,
    /// Productions or actions in any order, with `;` between them.
    Phrases,
    /// Anything else that takes one line.
    Line,
    /// Several lines.
    Block(Notation),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    Automaton,
    Regex,
    Grammar,
    Derivations,
    /// The states of an LR automaton.
    States,
    Items,
    Pilot,
    Ebnf,
    Net,
    MachineCode,
    ThreeAddress,
    Attributes,
    Transducer,
    Scheme,
}

/// What it means to leave a field out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Need {
    Required,
    /// An empty cell of a table.
    EmptyIfOmitted,
    /// The field has no answer in this instance. It is still listed, since its absence would be a
    /// hint.
    Inapplicable,
}

/// The options that a field offers when it is asked as a multiple-choice question.
#[derive(Debug, Clone)]
pub enum Offer {
    One(Vec<String>),
    Several(Vec<String>),
}

/// A field's place in a table of fields.
#[derive(Debug, Clone)]
pub struct TablePosition {
    pub table: &'static str,
    pub row: Text,
    pub column: Text,
}

#[derive(Debug, Clone, Default)]
pub struct Verdict {
    pub mistake: Option<Mistake>,
    /// What the judgement does not establish.
    pub caveat: Option<Text>,
}

#[derive(Debug, Clone)]
pub struct Mistake {
    /// What the field still earns, in percent.
    pub credit: usize,
    /// Points at the mistake without giving away the solution.
    pub hint: Text,
    /// A word on which the answer and the key differ, with spaces between its symbols.
    pub word: Option<String>,
    /// The entry at fault, within a field that has several.
    pub cell: Option<String>,
}

impl Entry {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Choice(_) => "choice",
            Self::Number => "number",
            Self::Set => "set",
            Self::Phrases => "phrases",
            Self::Line => "line",
            Self::Block(_) => "block",
        }
    }
}

impl Notation {
    /// Each has a sentence `check.help_<name>`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Automaton => "automaton",
            Self::Regex => "regex",
            Self::Grammar => "grammar",
            Self::Derivations => "derivations",
            Self::States => "states",
            Self::Items => "items",
            Self::Pilot => "pilot",
            Self::Ebnf => "ebnf",
            Self::Net => "net",
            Self::Attributes => "attributes",
            Self::Transducer => "transducer",
            Self::Scheme => "scheme",
            Self::MachineCode => "machine",
            Self::ThreeAddress => "three_address",
        }
    }
}

impl<'a> Field<'a> {
    pub fn new(
        key: impl Into<String>,
        label: impl Into<Text>,
        entry: Entry,
        model: impl Into<String>,
        judge: impl Fn(&Typed) -> Result<Verdict> + 'a,
    ) -> Self {
        let weight = if matches!(entry, Entry::Block(_)) { 8 } else { 1 };
        let (key, label, model, judge) = (key.into(), label.into(), model.into(), Box::new(judge));
        Self {
            key,
            label,
            bare_label: None,
            entry,
            model,
            questions: Vec::new(),
            weight,
            need: Need::Required,
            is_intermediate: false,
            position: None,
            may_be_inapplicable: false,
            members: Vec::new(),
            offer: None,
            note: None,
            judge,
        }
    }

    /// Adds to the label an example of what to type.
    pub fn with_example(self, example: &str) -> Self {
        let label = say!("check.like", label = self.label.clone(), example = Text::code(example));
        Self { label, bare_label: Some(self.label), ..self }
    }

    pub fn with_weight(self, weight: usize) -> Self {
        Self { weight, ..self }
    }

    /// Marks it as an intermediate result, which the student may leave out.
    pub fn intermediate(self) -> Self {
        Self { is_intermediate: true, ..self }
    }

    pub fn empty_if_omitted(self) -> Self {
        Self { need: Need::EmptyIfOmitted, ..self }
    }

    pub fn with_note(self, note: Text) -> Self {
        Self { note: Some(note), ..self }
    }

    pub fn inapplicable_if(self, is_inapplicable: bool) -> Self {
        Self {
            need: if is_inapplicable { Need::Inapplicable } else { self.need },
            may_be_inapplicable: true,
            ..self
        }
    }

    pub fn offering(self, offer: Offer) -> Self {
        Self { offer: Some(offer), ..self }
    }

    pub(super) fn with_members(self, members: Vec<String>) -> Self {
        Self { members, ..self }
    }

    pub fn at(self, table: &'static str, row: impl Into<Text>, column: impl Into<Text>) -> Self {
        Self {
            position: Some(TablePosition { table, row: row.into(), column: column.into() }),
            ..self
        }
    }

    pub fn is_block(&self) -> bool {
        matches!(self.entry, Entry::Block(_))
    }

    /// Whether the correct answer omits this field.
    pub fn is_blank(&self) -> bool {
        let is_empty = matches!(self.model.as_str(), "" | "{}");
        self.need == Need::Inapplicable || (self.need == Need::EmptyIfOmitted && is_empty)
    }
}

impl Verdict {
    pub const RIGHT: Self = Self { mistake: None, caveat: None };

    pub fn wrong(hint: Text) -> Self {
        Mistake::new(0, hint).into()
    }

    /// Right if `is_right`, and otherwise wrong with `hint`.
    pub fn unless(is_right: bool, hint: Text) -> Self {
        if is_right { Self::RIGHT } else { Self::wrong(hint) }
    }

    pub fn with_caveat(self, caveat: Text) -> Self {
        Self { caveat: Some(caveat), ..self }
    }
}

impl Mistake {
    pub fn new(credit: usize, hint: Text) -> Self {
        Self { credit, hint, word: None, cell: None }
    }

    /// A mistake whose credit is `right` out of `all`, but at most 95%.
    pub fn partly(right: usize, all: usize, hint: Text) -> Self {
        Self::new((100 * right / all.max(1)).min(95), hint)
    }

    pub fn on_word<S: AsRef<str>>(self, word: &[S]) -> Self {
        Self { word: Some(Vec::from_iter(word.iter().map(S::as_ref)).join(" ")), ..self }
    }

    pub fn in_cell(self, cell: impl Into<String>) -> Self {
        Self { cell: Some(cell.into()), ..self }
    }
}

impl From<Mistake> for Verdict {
    fn from(mistake: Mistake) -> Self {
        Some(mistake).into()
    }
}

impl From<Option<Mistake>> for Verdict {
    fn from(mistake: Option<Mistake>) -> Self {
        Self { mistake, caveat: None }
    }
}
