//! A program: one instruction a line, each of which may have a number or a label before it.

use super::infix;
use super::instruction::{INSTRUCTION_HINT, is_number, read_instruction, variable};
use super::token::{Token, tokens};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::{Fragment, Source};
use crate::theory::Limit;
use crate::theory::code::{Line, Program};

const LINES: Limit = Limit { max: 200, what: "instructions in a program" };

/// A program, and where each of its instructions stands in the text.
#[derive(Debug)]
pub struct Listing<'a> {
    pub program: Program,
    pub places: Vec<Fragment<'a>>,
}

/// The numbers and names written before instructions, each with the line that it stands for.
#[derive(Default)]
struct Labels<'a>(Vec<(Token<'a>, Line)>);

/// Reads the body and `live-out:`.
pub fn read_program<'a>(source: &Source<'a>) -> Result<Listing<'a>> {
    read(source, false)
}

/// Like [`read_program`], but a line may also be a whole infix expression.
pub fn read_expression<'a>(source: &Source<'a>) -> Result<Listing<'a>> {
    read(source, true)
}

fn read<'a>(source: &Source<'a>, takes_infix: bool) -> Result<Listing<'a>> {
    let (mut labels, mut statements, mut places) = (Labels::default(), Vec::new(), Vec::new());
    let mut shares_a_line = false;
    for &line in source.body() {
        let before = statements.len();
        for part in tokens(line)?.split(|token| token.text == ";") {
            let statement = labels.strip(part, statements.len())?;
            if let (Some(first), Some(last)) = (statement.first(), statement.last()) {
                let offset = |token: &Token| token.place.as_ptr().addr() - line.as_ptr().addr();
                places.push(line.slice(offset(first)..offset(last) + last.place.len()));
                statements.push(statement.to_vec());
                LINES.check(statements.len())?;
            }
        }
        shares_a_line |= statements.len() > before + 1;
    }
    if statements.is_empty() {
        return Err(source.missing("the program has no instructions").hint(INSTRUCTION_HINT));
    }

    let mut names = Vec::new();
    let line_of = |target: &Token| labels.line_of(target, statements.len());
    let mut instructions = Vec::new();
    for (statement, place) in statements.iter().zip(std::mem::take(&mut places)) {
        match read_instruction(statement, &mut names, &line_of) {
            Err(_) if takes_infix && infix::is_expression(statement) => {
                let taken = statements.iter().flatten().map(Token::name).collect();
                instructions.extend(infix::lower(statement, &mut names, &taken)?);
            }
            instruction => instructions.push(instruction?),
        }
        LINES.check(instructions.len())?;
        places.resize(instructions.len(), place);
    }
    let listed = source.setting("live-out").map(tokens).transpose()?.unwrap_or_default();
    let listed = listed.iter().filter(|token| !token.is(&[",", ";", "{", "}", "[", "]", "∅", "-"]));
    let live_out: Vec<_> =
        listed.map(|token| variable(token, &mut names)).collect::<Result<_>>()?;

    let program = Program::new(&names, instructions, &live_out);
    if shares_a_line && program.jumps() > 0 && labels.0.is_empty() {
        source.note("a line holds several instructions: jumps were read as counting instructions");
    }
    Ok(Listing { program, places })
}

impl<'a> Labels<'a> {
    /// Removes labels such as `3`, `3.`, `3)`, `(3)`, `3:` and `L1:` from the front of an
    /// instruction, and records that they stand for `line`.
    fn strip<'t>(&mut self, mut tokens: &'t [Token<'a>], line: Line) -> Result<&'t [Token<'a>]> {
        loop {
            let (label, length) = match tokens {
                [open, n, close, ..]
                    if open.is(&["(", "["]) && is_number(n) && close.is(&[")", "]"]) =>
                {
                    (n, 3)
                }
                [n, mark, ..] if is_number(n) && mark.is(&[".", ")"]) => (n, 2),
                [name, mark, ..] if name.is_word() && mark.text == ":" => (name, 2),
                [n, next, ..] if is_number(n) && next.is_word() => (n, 1),
                _ => return Ok(tokens),
            };
            if self.find(label).is_some() {
                let error = label.place.error(format!("two lines are marked `{}`", label.place));
                return Err(error.hint("give each line a number or a label of its own"));
            }
            self.0.push((*label, line));
            Limit { max: 2 * LINES.max, what: "labels in a program" }.check(self.0.len())?;
            tokens = &tokens[length..];
        }
    }

    fn find(&self, name: &Token) -> Option<Line> {
        let key = |token: &Token<'_>| token.name().trim_start_matches('0').to_owned();
        self.0.iter().find(|(label, _)| key(label) == key(name)).map(|&(_, line)| line)
    }

    /// The line that a jump names, in a program of `count` instructions. A jump to one past the
    /// last line leaves the program.
    fn line_of(&self, target: &Token, count: usize) -> Result<Line> {
        if let Some(line) = self.find(target) {
            return Ok(line);
        }
        if !is_number(target) {
            let labels = self.0.iter().map(|(label, _)| label.text);
            let error = Diagnostic::unknown("label", target.text, labels.clone());
            let error = if self.0.is_empty() { Diagnostic::new(error.message()) } else { error };
            let hint = "jump to the number of a line, or mark the line as in `L1: a = b`";
            return Err(error.at(target.place.origin()).hint(hint));
        }
        // A line with no written number is found by counting, provided that the written numbers
        // agree with the count.
        let mut numbers = self.0.iter().filter(|(label, _)| is_number(label));
        let first_of =
            |(label, line): &(Token, Line)| label.text.parse::<usize>().ok()?.checked_sub(*line);
        let first = numbers.next().map_or(Some(1), first_of);
        let first = first.filter(|_| numbers.all(|number| first_of(number) == first));
        let line = first.and_then(|first| target.text.parse::<usize>().ok()?.checked_sub(first));
        line.filter(|&line| line <= count).ok_or_else(|| {
            let hint = match first {
                Some(first) => {
                    format!("the lines go from {first} to {}", first.saturating_add(count - 1))
                }
                None => "jump to one of the numbers written before the instructions".to_owned(),
            };
            target.place.error(format!("there is no line {}", target.text)).hint(hint)
        })
    }
}
