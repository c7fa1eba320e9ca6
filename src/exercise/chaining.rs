//! What a kind takes and gives as a part of a chain.

use super::constraints::Constraints;
use crate::generate::Stream;

/// What a part can work on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Object {
    Regex,
    Nfa,
    Dfa,
    Grammar,
    RightLinearGrammar,
    ExtendedGrammar,
    Net,
}

/// One way in which a kind can be a part.
#[derive(Debug)]
pub struct Link {
    pub takes: Object,
    /// What the kind's questions call the thing that they take.
    pub name: char,
    /// Its result, if every right answer gives the same one.
    pub gives: Option<Object>,
    /// The question that asks for that result, if some do not.
    pub question: Option<&'static str>,
    /// Whether the kind's drafts are of this sort, so that a chain can start here.
    is_drawn: bool,
}

/// Takes the text of a regex, an automaton or a grammar, and draws some text that suits it.
pub type Fitting = fn(&mut Stream, &Constraints, &str) -> Option<String>;

/// Work that several kinds do alike on one object, and the question in which one of them does it.
#[derive(Debug, Clone, Copy)]
pub struct Work {
    pub name: &'static str,
    pub question: &'static str,
}

/// How a kind takes part in chains.
#[derive(Debug, Clone, Copy)]
pub struct Chaining {
    pub links: &'static [Link],
    /// Alters an instance that another part drafted, so that this kind has work to do on it.
    pub plant: Option<Fitting>,
    /// The `word:` for an instance that this kind did not draft.
    pub word: Option<Fitting>,
    /// Metrics that bound no part, since they count what only the kind's own drafts have or what
    /// an earlier part has settled.
    pub unbounded: &'static [&'static str],
    /// Work that its key shows, and to which a later part can refer.
    pub shows: Option<Work>,
    /// Work for which its key refers to an earlier part that shows it, in its sentence `recall`.
    pub recalls: Option<Work>,
    /// For a kind whose question `verdict` asks whether a grammar is in one of some nested classes:
    /// the place of its class among them, from the smallest.
    pub class_rank: Option<usize>,
}

/// The result of a part, as the text from which a later one starts.
pub struct Product {
    pub object: Object,
    pub text: String,
}

impl Object {
    pub fn key(self) -> &'static str {
        match self {
            Self::Regex => "regex",
            Self::Nfa => "nfa",
            Self::Dfa => "dfa",
            Self::Grammar | Self::RightLinearGrammar | Self::ExtendedGrammar => "grammar",
            Self::Net => "net",
        }
    }

    pub fn described(self) -> &'static str {
        match self {
            Self::Regex => "a regex",
            Self::Nfa => "an NFA",
            Self::Dfa => "a DFA",
            Self::Grammar => "a grammar",
            Self::RightLinearGrammar => "a right-linear grammar",
            Self::ExtendedGrammar => "an EBNF grammar",
            Self::Net => "a machine net",
        }
    }
}

impl Link {
    pub const fn new(takes: Object, name: char) -> Self {
        Self { takes, name, gives: None, question: None, is_drawn: true }
    }

    pub const fn gives(self, result: Object) -> Self {
        Self { gives: Some(result), ..self }
    }

    pub const fn by(self, question: &'static str) -> Self {
        Self { question: Some(question), ..self }
    }

    /// For what the kind solves and never drafts.
    pub const fn undrawn(self) -> Self {
        Self { is_drawn: false, ..self }
    }
}

impl Chaining {
    pub const NONE: Self = Self::new(&[]);
    /// For a kind that asks about a grammar and leaves it as it is.
    pub const ON_GRAMMAR: Self = Self::new(&[Link::new(Object::Grammar, 'G')]);
    pub const REWRITING: Self =
        Self::new(&[Link::new(Object::Grammar, 'G').gives(Object::Grammar)]);

    pub const fn new(links: &'static [Link]) -> Self {
        Self {
            links,
            plant: None,
            word: None,
            unbounded: &[],
            shows: None,
            recalls: None,
            class_rank: None,
        }
    }

    /// For a kind that both shows and recalls some work.
    pub const fn sharing(self, work: Work) -> Self {
        Self { shows: Some(work), recalls: Some(work), ..self }
    }

    pub const fn ranked(self, class_rank: usize) -> Self {
        Self { class_rank: Some(class_rank), ..self }
    }

    pub fn drawn(&self) -> impl Iterator<Item = &'static Link> + use<> {
        self.links.iter().filter(|link| link.is_drawn)
    }
}
