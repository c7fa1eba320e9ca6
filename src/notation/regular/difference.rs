//! Two regexes, of which the second is subtracted from the first.

use super::regex::{self, Syntax};
use crate::diagnostic::Result;
use crate::notation::{Fragment, Source};
use crate::theory::regular::{Regex, Repetition};

#[derive(Debug, Clone)]
pub struct Subtraction {
    pub regexes: [Regex; 2],
    pub syntax: Syntax,
}

impl Subtraction {
    /// The second regex is the setting `minus:`, or else the second line, or else follows a minus sign.
    pub fn read(source: &Source) -> Result<Self> {
        let lines = match (source.body(), source.setting("minus")) {
            ([], _) => {
                let error = source.missing("there is no regular expression to subtract from");
                return Err(error.hint("write one on a line of its own, such as `(a|b)*abb`"));
            }
            (&[line], None) => split_at_minus(line, source).ok_or_else(|| {
                source
                    .missing("there is no regular expression to subtract")
                    .hint("add a line such as `minus: (ab)*`")
                    .hint("in an exercise with parts, `regex-difference` must be the first")
            })?,
            (&[first], Some(second)) => [first, second],
            (&[first, second], None)
                if (label_number(first), label_number(second)) == (Some(2), Some(1)) =>
            {
                source.note("the regex numbered 2 is subtracted from the one numbered 1");
                [second, first]
            }
            (&[first, second], None) => [first, second],
            ([.., last], _) => {
                let error = last.error("a difference takes two regular expressions, a line each");
                return Err(error.hint("join the lines, or start a comment with `#`"));
            }
        };
        let syntax = Syntax::read(source.setting("precedence"), source.setting("associativity"))?;
        let regexes = regex::read_together(&lines, syntax, source)?;
        Ok(Self { regexes: regexes.try_into().expect("one for each line"), syntax })
    }

    /// The canonical text.
    pub fn write(&self) -> String {
        let [first, second] = self.regexes.each_ref().map(|regex| regex::write(regex, self.syntax));
        let mut text = self.syntax.write();
        if self.regexes.iter().any(|regex| regex.has(Repetition::Plus)) {
            text += "union: |\n";
        }
        if regex::find_word(&first).or(regex::find_word(&second)).is_some() {
            let letters = &self.regexes[0].alphabet() | &self.regexes[1].alphabet();
            let letters = letters.into_iter().map(|letter| regex::Token::Letter(letter).text());
            text += &format!("alphabet: {}\n", Vec::from_iter(letters).join(" "));
        }
        format!("{text}minus: {second}\n{first}\n")
    }
}

/// The number in the label of `L1 = …`, if it is 1 or 2.
fn label_number(line: Fragment) -> Option<usize> {
    match regex::labelled(line)?.0.trim_start_matches(|c: char| !c.is_numeric()) {
        "1" | "₁" => Some(1),
        "2" | "₂" => Some(2),
        _ => None,
    }
}

/// Splits a line at its minus sign, if it has exactly one outside parentheses.
fn split_at_minus<'a>(line: Fragment<'a>, source: &Source) -> Option<[Fragment<'a>; 2]> {
    const SIGNS: [&str; 6] = ["\\setminus", "\\", "∖", "-", "−", "–"];
    let (mut depth, mut found) = (0, Vec::new());
    let is_quoted = |at: usize, c: char| {
        ['"', '\'']
            .iter()
            .any(|&q| line[..at].ends_with(q) && line[at + c.len_utf8()..].starts_with(q))
    };
    for (at, c) in line.char_indices().filter(|&(at, c)| !is_quoted(at, c)) {
        depth += i32::from(c == '(') - i32::from(c == ')');
        let rest = &line[at..];
        let is_command = |sign: &str| sign == "\\" && rest[1..].starts_with(char::is_alphabetic);
        let sign = SIGNS.into_iter().find(|sign| rest.starts_with(sign) && !is_command(sign));
        found.extend(sign.filter(|_| depth == 0).map(|sign| (at, sign)));
    }
    let [(at, sign)] = found[..] else { return None };
    source.note(format!("all that follows `{sign}` is subtracted from all that precedes it"));
    Some([line.slice(..at).trimmed(), line.slice(at + sign.len()..).trimmed()])
}
