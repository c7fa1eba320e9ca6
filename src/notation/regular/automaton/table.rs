//! An automaton as a transition table, its cells separated by spaces, tabs or bars.

use super::Body;
use super::names::{self, ARROWS, Group, Name};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::Fragment;

/// What people write above the column of the states.
const STATE_TITLES: &[&str] = &["δ", "delta", "\\delta", "q", "state", "states", "stato", "stati"];
const ACCEPTING: &[&str] = &["*", "∗", "\\*", "←", "<-"];
const START_AND_ACCEPTING: &[&str] = &["↔", "<->"];
const BARS: [char; 3] = ['|', '│', '∣'];

struct Row<'a> {
    line: Fragment<'a>,
    state: Name<'a>,
    is_start: bool,
    is_accepting: bool,
    /// The nonempty cells.
    filled: Vec<Group<'a>>,
    /// The cells as separated by bars or tabs, empty ones included.
    columns: Vec<Fragment<'a>>,
}

/// Whether some line starts in a way that only a table does: with a mark, a bar or a horizontal
/// line.
pub fn is_surely_table(lines: &[Fragment]) -> bool {
    let marks = || ARROWS.iter().chain(ACCEPTING).chain(START_AND_ACCEPTING).chain(&[">"]);
    let is_marked = |line: &Fragment| marks().any(|mark| line.starts_with(mark));
    // The first line is skipped: a table's header has no mark, so one there is a mistake in a list
    // of arcs.
    lines
        .iter()
        .skip(1)
        .any(|line| is_marked(line) || line.starts_with(BARS) || is_horizontal_line(line))
}

pub fn starts_with_state_title(line: &str) -> bool {
    let first = line.split(|c: char| c.is_whitespace() || BARS.contains(&c)).next();
    first.is_some_and(|word| STATE_TITLES.contains(&&*word.to_lowercase())) && !line.contains('(')
}

fn is_horizontal_line(line: &str) -> bool {
    line.chars().all(|c| "-=+:─┼ \t".contains(c) || BARS.contains(&c))
}

pub fn read<'a>(lines: &[Fragment<'a>]) -> Result<Body<'a>> {
    let mut lines = lines.iter().copied().filter(|line| !is_horizontal_line(line));
    let Some(header) = lines.next() else { return Ok(Body::default()) };
    let rows = lines.map(Row::read).collect::<Result<Vec<_>>>()?;
    let mut body = Body { letters: read_header(header, &rows)?, ..Body::default() };
    for row in &rows {
        if body.states.iter().any(|state| state.text == row.state.text) {
            let error = row.state.place.error(format!("`{}` has two rows", row.state.text));
            return Err(error.hint("keep one, and write several targets as `{B, E}`"));
        }
        body.states.push(row.state.clone());
        super::STATES.check(body.states.len())?;
        body.start.extend(row.is_start.then(|| row.state.clone()));
        body.accept.extend(row.is_accepting.then(|| row.state.clone()));
        for (letter, cell) in body.letters.clone().iter().zip(row.cells(body.letters.len())?) {
            body.connect(&row.state, letter, &cell)?;
        }
    }
    let has_row = |name: &&Name| body.states.iter().any(|state| state.text == name.text);
    match body.arcs.iter().map(|[_, _, to]| to).find(|to| !has_row(to)) {
        Some(Name { text, place, .. }) => Err(place
            .error(format!("`{text}` has no row in the table"))
            .hint("give each state a row, and write several targets as `{B, E}`")),
        None => Ok(body),
    }
}

/// The letters, without the title of the first column.
fn read_header<'a>(header: Fragment<'a>, rows: &[Row]) -> Result<Vec<Name<'a>>> {
    let mut letters = groups(header)?.concat();
    let width = rows.iter().map(|row| row.filled.len().max(row.columns.len())).max().unwrap_or(0);
    let is_title = |name: &Name| {
        let is_letter = |c: char| c.is_lowercase() || c.is_ascii_digit();
        STATE_TITLES.contains(&&*name.text) || !name.text.chars().map(is_letter).eq([true])
    };
    if letters.len() > width && is_title(&letters[0]) {
        // A title such as `state/input` counts as several names. If the header has tabs, the title
        // is its first column; the width of the rows is no guide then, since they may stop short.
        let title = header.split('\t').next().filter(|_| header.contains('\t'));
        let in_first_column = title.map(|title| groups(header.part(title))).transpose()?;
        letters.drain(..in_first_column.map_or(letters.len() - width, |g| g.concat().len()));
    }
    super::LETTERS.check(letters.len())?;
    let is_repeated = |at: &usize| letters[..*at].iter().any(|l| l.text == letters[*at].text);
    if let Some(at) = (0..letters.len()).find(is_repeated) {
        let error = letters[at].place.error(format!("`{}` heads two columns", letters[at].text));
        return Err(error.hint("the first line of a table lists each letter once"));
    }
    if rows.is_empty() || letters.is_empty() {
        let error = header.error("this is not the first line of a table");
        return Err(error.hint("list the letters here, then give each state a row: `-> A  B  C`"));
    }
    Ok(letters)
}

fn groups(text: Fragment) -> Result<Vec<Group>> {
    let cells = text.pieces(|c| BARS.contains(&c)).map(|cell| names::groups(&names::tokens(cell)?));
    Ok(cells.collect::<Result<Vec<_>>>()?.concat())
}

/// Takes one of `marks` off the start of `rest`.
fn take(rest: &mut Fragment, marks: &[&str]) -> bool {
    let mark = marks.iter().find(|mark| rest.starts_with(*mark));
    mark.inspect(|mark| *rest = rest.slice(mark.len()..)).is_some()
}

impl<'a> Row<'a> {
    fn read(line: Fragment<'a>) -> Result<Self> {
        if line.contains("**") {
            return Err(Self::error(line, "`**` may or may not mark an accepting state"));
        }
        let (mut rest, mut is_start, mut is_accepting) = (line, false, false);
        loop {
            rest = rest
                .part(rest.trim_start_matches(|c: char| c.is_whitespace() || BARS.contains(&c)));
            if take(&mut rest, START_AND_ACCEPTING) {
                (is_start, is_accepting) = (true, true);
            } else if take(&mut rest, ARROWS) || take(&mut rest, &[">"]) {
                is_start = true;
            } else if take(&mut rest, ACCEPTING) {
                is_accepting = true;
            } else {
                break;
            }
        }
        let Some(names::Token::Name(state)) = names::tokens(rest)?.into_iter().next() else {
            return Err(Self::error(line, "this row names no state"));
        };
        state.check_state()?;
        rest = rest.slice(state.place.len()..);
        let mut after_spaces = rest.part(rest.trim_start_matches(' '));
        if take(&mut after_spaces, ACCEPTING) {
            (rest, is_accepting) = (after_spaces, true);
        }
        let separators: &[char] = if rest.contains(BARS) { &BARS } else { &['\t'] };
        let inside = rest.strip_suffix(BARS).filter(|_| line.starts_with(BARS));
        let mut columns: Vec<Fragment> =
            rest.part(inside.unwrap_or(&rest)).pieces(|c| separators.contains(&c)).collect();
        if !columns.remove(0).is_empty() {
            columns.clear();
        }
        Ok(Self { line, state, is_start, is_accepting, filled: groups(rest)?, columns })
    }

    /// The row's `width` cells. A row with tabs may have fewer, since the tabs at the end of a line
    /// are invisible and get trimmed.
    fn cells(&self, width: usize) -> Result<Vec<Group<'a>>> {
        let has_bars = self.line.contains(BARS);
        let may_stop = !has_bars && (!self.columns.is_empty() || self.filled.is_empty());
        if self.columns.len() == width
            || may_stop && self.columns.len() < width && self.filled.len() <= self.columns.len()
        {
            self.columns.iter().map(|&cell| Ok(groups(cell)?.concat())).collect()
        } else if self.filled.len() == width {
            Ok(self.filled.clone())
        } else {
            let found = self.filled.len();
            let message = format!("a row needs a cell for each letter: {width}, and not {found}");
            Err(Self::error(self.line, &message))
        }
    }

    fn error(line: Fragment, message: &str) -> Diagnostic {
        line.error(message).hint("write a row as `-> * A  {B, E}  -`, under a line of letters")
    }
}
