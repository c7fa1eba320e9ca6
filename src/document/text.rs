//! Running text. A kind names its sentences; they are put into a language when a page is rendered.

use crate::formula::Math;
use std::borrow::Cow;

/// The sentence `file.key` of templates/sentences, with the text for each of its placeholders:
/// `say!("subset.new_state", state = name, n = count)`. An argument `n` chooses singular or plural.
macro_rules! say {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::document::Text::sentence(
            std::borrow::Cow::from($key),
            &mut [$((stringify!($name), $crate::document::Text::from($value))),*],
        )
    };
}
pub(crate) use say;

#[derive(Debug, Clone, Default)]
pub struct Text(pub Vec<Inline>);

#[derive(Debug, Clone)]
pub enum Inline {
    Run(Run),
    Number(usize),
    Sentence {
        key: Cow<'static, str>,
        arguments: Vec<(&'static str, Text)>,
    },
    /// "a, b and c".
    Series(Vec<Text>),
    Strong(Text),
}

/// Text in a language, ready for a format.
#[derive(Debug, Clone, PartialEq)]
pub enum Run {
    Plain(String),
    Math(Math),
    Code(String),
    Strong(Vec<Run>),
    Emphasis(Vec<Run>),
    /// A new line within a cell or a paragraph.
    Break,
}

impl Text {
    /// What `say!` expands to. As a function it is compiled once, and not at each of its many uses.
    pub fn sentence(key: Cow<'static, str>, arguments: &mut [(&'static str, Text)]) -> Self {
        let arguments = arguments.iter_mut().map(std::mem::take).collect();
        Self(vec![Inline::Sentence { key, arguments }])
    }

    /// Text that is the same in every language.
    pub fn plain(text: impl Into<String>) -> Self {
        Run::Plain(text.into()).into()
    }

    pub fn code(code: impl Into<String>) -> Self {
        Run::Code(code.into()).into()
    }

    /// An empty cell to write in, about `ems` wide and `lines` tall.
    pub fn gap(ems: usize, lines: usize) -> Self {
        Self::lines(vec![Self::plain("\u{a0}".repeat(3 * ems)); lines])
    }

    /// "a, b and c". Symbols that could be misread beside the conjunction get quotes.
    pub fn series<T: Into<Text>>(members: impl IntoIterator<Item = T>) -> Self {
        Self(vec![Inline::Series(members.into_iter().map(Into::into).collect())])
    }

    /// The parts one after the other, with `separator` between them.
    pub fn join<T: Into<Text>>(parts: impl IntoIterator<Item = T>, separator: &str) -> Self {
        Self::interleave(&mut parts.into_iter().map(T::into), &Run::Plain(separator.to_owned()))
    }

    /// The parts one under the other.
    pub fn lines<T: Into<Text>>(lines: impl IntoIterator<Item = T>) -> Self {
        Self::interleave(&mut lines.into_iter().map(T::into), &Run::Break)
    }

    /// Not generic, so that it is compiled once.
    fn interleave(parts: &mut dyn Iterator<Item = Text>, separator: &Run) -> Self {
        let mut inlines = Vec::new();
        for (index, part) in parts.enumerate() {
            if index > 0 {
                inlines.push(Inline::Run(separator.clone()));
            }
            inlines.extend(part.0);
        }
        Self(inlines)
    }

    /// This sentence, a space, and the next.
    pub fn then(self, next: impl Into<Text>) -> Self {
        Self::join([self, next.into()], " ")
    }

    pub fn strong(self) -> Self {
        Self(vec![Inline::Strong(self)])
    }
}

impl From<Run> for Text {
    fn from(run: Run) -> Self {
        Self(vec![Inline::Run(run)])
    }
}

impl From<Math> for Text {
    fn from(math: Math) -> Self {
        if math.is_empty() { Self::default() } else { Run::Math(math).into() }
    }
}

impl From<&Math> for Text {
    fn from(math: &Math) -> Self {
        math.clone().into()
    }
}

impl From<usize> for Text {
    fn from(number: usize) -> Self {
        Self(vec![Inline::Number(number)])
    }
}
