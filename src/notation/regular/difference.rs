//! Two regexes, of which the second is taken from the first.

use super::regex::{self, Syntax};
use crate::diagnostic::Result;
use crate::notation::Source;
use crate::theory::regular::{Regex, Repetition};

#[derive(Debug, Clone)]
pub struct Subtraction {
    pub regexes: [Regex; 2],
    pub syntax: Syntax,
}

impl Subtraction {
    /// The second regex is the setting `minus:`, or else the second line.
    pub fn read(source: &Source) -> Result<Self> {
        let lines = match (source.body(), source.setting("minus")) {
            ([], _) => {
                let error = source.missing("there is no regular expression to subtract from");
                return Err(error.hint("write one on a line of its own, such as `(a|b)*abb`"));
            }
            ([_], None) => {
                let error = source.missing("there is no regular expression to subtract");
                return Err(error
                    .hint("add a line such as `minus: (ab)*`")
                    .hint("in an exercise with parts, `regex-difference` must be the first"));
            }
            (&[first], Some(second)) | (&[first, second], None) => [first, second],
            ([.., last], _) => {
                let error = last.error("a difference takes two regular expressions, a line each");
                return Err(error.hint("join the lines, or start a comment with `#`"));
            }
        };
        let syntax = Syntax::read(source.setting("precedence"), source.setting("associativity"))?;
        let [first, second] = lines.map(|line| regex::read(line, syntax, source));
        Ok(Self { regexes: [first?, second?], syntax })
    }

    /// The canonical text.
    pub fn write(&self) -> String {
        let [first, second] = self.regexes.each_ref().map(|regex| regex::write(regex, self.syntax));
        let mut text = self.syntax.write();
        if self.regexes.iter().any(|regex| regex.has(Repetition::Plus)) {
            text += "union: |\n";
        }
        if regex::word_in(&first).or(regex::word_in(&second)).is_some() {
            let letters = &self.regexes[0].alphabet() | &self.regexes[1].alphabet();
            let letters = letters.into_iter().map(|letter| regex::Token::Letter(letter).text());
            text += &format!("alphabet: {}\n", Vec::from_iter(letters).join(" "));
        }
        format!("{text}minus: {second}\n{first}\n")
    }
}
