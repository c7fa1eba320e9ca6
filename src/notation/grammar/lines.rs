//! From the lines of a text to its rules: a head, an arrow, and a right side not yet read.

use crate::diagnostic::{Diagnostic, Result};
use crate::notation::line_starts::{Head, has_arrows, head_and_rest, undecorated};
use crate::notation::signs::{ARROWS, BARS, FALLBACK_ARROWS, leading_sign};
use crate::notation::{Fragment, Source};
use crate::theory::Limit;

pub const PRODUCTIONS: Limit = Limit { max: 200, what: "productions" };

#[derive(Debug)]
pub struct RuleText<'a> {
    pub head: Head<'a>,
    /// The text of the right side, with one piece for each line that it spans.
    pub pieces: Vec<Fragment<'a>>,
}

pub fn rules<'a>(source: &Source<'a>) -> Result<Vec<RuleText<'a>>> {
    let mut rules: Vec<RuleText> = Vec::new();
    let lines: Vec<Fragment> = source.body().iter().map(|&line| undecorated(line)).collect();
    let has_arrows = has_arrows(source.body());
    let arrows = if has_arrows { ARROWS } else { FALLBACK_ARROWS };
    // A line such as `G:` only names the grammar.
    let is_title = |line| head_and_rest(line, &[":"]).is_some_and(|(_, rest)| rest.is_empty());
    let titles = usize::from(has_arrows && is_title(lines[0]));
    for line in lines.into_iter().skip(titles).filter(|line| !line.is_empty()) {
        if let Some((head, rest)) = head_and_rest(line, arrows) {
            add_rules(head, rest, &mut rules)?;
            continue;
        }
        let Some(last) = rules.last_mut() else { return Err(not_a_rule(line)) };
        let awaits_alternative =
            |piece: &Fragment| piece.is_empty() || BARS.iter().any(|b| piece.ends_with(b));
        if let Some(arrow) = leading_sign(&line, ARROWS) {
            let head = last.head.clone();
            add_rules(head, line.slice(arrow.len()..).trimmed(), &mut rules)?;
        } else if leading_sign(&line, BARS).is_some() {
            if last.pieces.last().is_some_and(awaits_alternative) {
                let head = &last.head.name;
                source.note(format!("`{head}` has an empty alternative, which is read as ε"));
            }
            last.pieces.push(line);
        } else if &*line == ";" || last.pieces.last().is_some_and(awaits_alternative) {
            last.pieces.push(line);
        } else {
            return Err(not_a_rule(line));
        }
    }
    if rules.is_empty() {
        return Err(source
            .missing("the grammar has no rules")
            .hint("write one, as `S -> a S | ε`"));
    }
    Ok(rules)
}

/// Adds the rule of `head`, and any that follow it on its line: `S -> a A; A -> b`.
fn add_rules<'a>(
    mut head: Head<'a>,
    mut rest: Fragment<'a>,
    rules: &mut Vec<RuleText<'a>>,
) -> Result<()> {
    let first = rules.len();
    while let Some((body, next, after)) = next_rule(rest) {
        rules.push(RuleText { head, pieces: vec![body] });
        PRODUCTIONS.check(rules.len())?;
        (head, rest) = (next, after);
    }
    if rules.len() > first {
        rest = rest.part(rest.strip_suffix([';', ',']).unwrap_or(&rest));
    }
    rules.push(RuleText { head, pieces: vec![rest] });
    Ok(PRODUCTIONS.check(rules.len())?)
}

/// Looks for a second rule on the same line. Returns the right side of the first rule, the head of
/// the second, and the text after its arrow.
fn next_rule(text: Fragment<'_>) -> Option<(Fragment<'_>, Head<'_>, Fragment<'_>)> {
    let unquoted = &text[..text.find('"').unwrap_or(text.len())];
    let arrow = ARROWS.iter().filter_map(|arrow| unquoted.find(arrow)).min()?;
    let before = unquoted[..arrow].trim_end();
    let gap = [";", ",", "\t", "  "].iter().filter_map(|gap| before.rfind(gap)).max()?;
    let (head, rest) = head_and_rest(text.slice(gap + 1..).trimmed(), ARROWS)?;
    let body = before[..=gap].trim_end();
    let body = body.strip_suffix([';', ',']).unwrap_or(body);
    let is_whole = !body.is_empty() && !BARS.iter().any(|bar| body.ends_with(bar));
    is_whole.then(|| (text.part(body), head, rest))
}

fn not_a_rule(line: Fragment<'_>) -> Diagnostic {
    match ARROWS.iter().filter_map(|arrow| line.find(arrow)).min() {
        _ if leading_sign(&line, BARS).is_some() => line
            .error("these alternatives belong to no rule")
            .hint("begin with a nonterminal and an arrow, as in `S -> a S | b`"),
        None => line.error("this line has no arrow").hint(
            "write a rule as `S -> a S | b`; a line that goes on with a rule begins with `|`",
        ),
        Some(0) => line
            .error("this rule has no left side")
            .hint("write a nonterminal before the arrow, as in `S -> a S | b`"),
        Some(arrow) => {
            let left = line.slice(..arrow).trimmed();
            left.error(format!("`{left}` is not one nonterminal")).hint(
                "a context-free rule has one name on its left, such as `S`, `E'` or `<simple expr>`",
            )
        }
    }
}
