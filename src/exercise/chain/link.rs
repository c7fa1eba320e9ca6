//! What each kind takes and gives in a chain, and which part works on what.

use crate::diagnostic::Diagnostic;
use crate::document::Marker;
use crate::exercise::{Brief, Kind};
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
pub type Fitting = fn(&mut Stream, &Brief, &str) -> Option<String>;

/// Work that several kinds do alike on one object, and the question in which one of them does it.
#[derive(Debug, Clone, Copy)]
pub struct Work {
    pub name: &'static str,
    pub question: &'static str,
}

/// How a kind takes part in chains.
#[derive(Debug)]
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
}

/// What a part works on.
#[derive(Debug, Clone, Copy)]
pub struct Tie {
    pub link: &'static Link,
    /// The part whose result it is; none for the instance itself.
    pub source: Option<usize>,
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

    fn described(self) -> &'static str {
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
        Self { links, plant: None, word: None, unbounded: &[], shows: None, recalls: None }
    }

    /// For a kind that both shows and recalls some work.
    pub const fn sharing(self, work: Work) -> Self {
        Self { shows: Some(work), recalls: Some(work), ..self }
    }

    pub fn drawn(&self) -> impl Iterator<Item = &'static Link> + use<> {
        self.links.iter().filter(|link| link.is_drawn)
    }
}

/// Ties each part to the latest thing that it can work on, given what the first part takes. An error
/// comes with the place of the part at fault.
pub fn tie(kinds: &[&Kind], first: &'static Link) -> Result<Vec<Tie>, (usize, Diagnostic)> {
    let mut ties = vec![Tie { link: first, source: None }];
    for (index, kind) in kinds.iter().enumerate().skip(1) {
        let results =
            ties.iter().enumerate().rev().filter_map(|(at, t)| Some((Some(at), t.link.gives?)));
        let at_hand: Vec<(Option<usize>, Object)> = results.chain([(None, first.takes)]).collect();
        let fit = |&(source, object): &(Option<usize>, Object)| {
            Some(Tie { link: kind.chain.links.iter().find(|link| link.takes == object)?, source })
        };
        let Some(tie) = at_hand.iter().find_map(fit) else {
            return Err((index, misfit(kind, at_hand.iter().rev().map(|thing| thing.1))));
        };
        if let Some(source) = tie.source.filter(|&source| kinds[source].name == kind.name) {
            let label = Marker::Questions.label("", source);
            let message =
                format!("`{}` has nothing to do on its own result, of part {label}", kind.name);
            return Err((index, Diagnostic::new(message).hint("remove one of the two")));
        }
        ties.push(tie);
    }
    Ok(ties)
}

/// The ties under which most parts build on an earlier result.
pub fn best_ties(kinds: &[&Kind]) -> Result<Vec<Tie>, (usize, Diagnostic)> {
    if let Some(index) = kinds.iter().position(|kind| kind.chain.links.is_empty()) {
        let message = format!("no other kind works on the instance of `{}`", kinds[index].name);
        return Err((index, Diagnostic::new(message).hint("make it an exercise of its own")));
    }
    let built = |ties: &Vec<Tie>| ties.iter().filter(|tie| tie.source.is_some()).count();
    let options = kinds[0].chain.drawn().map(|first| tie(kinds, first));
    let best = options.min_by_key(|ties| std::cmp::Reverse(ties.as_ref().ok().map(built)));
    best.expect("every kind with links drafts one of them")
}

fn misfit(kind: &Kind, at_hand: impl Iterator<Item = Object>) -> Diagnostic {
    let listed = |objects: &mut dyn Iterator<Item = Object>, joint: &str| {
        let mut names: Vec<&str> = objects.map(Object::described).collect();
        names.dedup();
        names.join(joint)
    };
    let (at_hand, takes) = (&mut { at_hand }, &mut kind.chain.links.iter().map(|link| link.takes));
    Diagnostic::new(format!(
        "`{}` works on {}, but the parts before it have only {}",
        kind.name,
        listed(takes, " or "),
        listed(at_hand, " and "),
    ))
    .hint("put the parts in the order in which each builds on the last, or make it an exercise of its own")
}
