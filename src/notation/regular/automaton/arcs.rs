//! An automaton as a list of arcs: `0 a 1`, `0 a,b 1`, `0 -a-> 1`, `δ(0, a) = {1, 2}`, `(0, a, 1)`.

use super::Body;
use super::names::{self, Group, Name, Token};
use crate::diagnostic::Result;
use crate::notation::Fragment;
use std::collections::BTreeSet;

const FUNCTION_NAMES: &[&str] = &["δ", "delta", "\\delta", "d", "Δ", "move"];

pub fn read<'a>(lines: &[Fragment<'a>]) -> Result<Body<'a>> {
    let mut body = Body::default();
    let mut all = lines.iter().map(|&line| names::tokens(line)).collect::<Result<Vec<_>>>()?;
    move_labels_to_middle(&mut all);
    for (&line, mut tokens) in lines.iter().zip(all) {
        // A punctuation sign between two states is a letter, as in `0 ( 1`.
        if let [Token::Name(_), Token::Sign(_, sign), Token::Name(_)] = tokens[..]
            && line.words().count() == 3
        {
            tokens[1] = Token::Name(Name::bare(sign));
        }
        let arcs = tokens.split(|token| matches!(token, Token::Sign(';', _)));
        for tokens in arcs.filter(|tokens| !tokens.is_empty()) {
            let (from, labels, mut targets) = parts(tokens)?.ok_or_else(|| {
                line.error("this is not an arc")
                    .hint("write a state, a letter and a state: `0 a 1`, `0 a,b 1` or `0 ε 1,2`")
            })?;
            from.check_state()?;
            targets.retain(|to| !to.is_empty_set());
            targets.iter().try_for_each(Name::check_state)?;
            labels.iter().try_for_each(|label| body.connect(&from, label, &targets))?;
        }
    }
    Ok(body)
}

/// Rewrites `A -> B a` or `A -> a B` as `A a B`. The target is told from the letter by being the
/// source of some arc, so nothing is rewritten if both positions, or neither, hold such names.
fn move_labels_to_middle(lines: &mut [Vec<Token>]) {
    let is_bare = |line: &[Token]| {
        matches!(line, [Token::Name(_), Token::Arrow, Token::Name(_), Token::Name(_)])
    };
    let name =
        |token: &Token| if let Token::Name(name) = token { Some(name.text.clone()) } else { None };
    let sources: BTreeSet<String> = lines.iter().filter_map(|line| name(line.first()?)).collect();
    let [first, second] = [2, 3].map(|at| {
        let names = lines.iter().filter(|line| is_bare(line)).filter_map(|line| name(&line[at]));
        names.into_iter().any(|name| sources.contains(&name))
    });
    for line in lines.iter_mut().filter(|line| first != second && is_bare(line)) {
        line.remove(1);
        if first {
            line.swap(1, 2);
        }
    }
}

/// The source, the labels and the targets.
fn parts<'a>(tokens: &[Token<'a>]) -> Result<Option<(Name<'a>, Group<'a>, Group<'a>)>> {
    let is_arrow = |token: &Token| matches!(token, Token::Arrow);
    let is_dash = |name: &Name| !name.is_quoted && name.text.chars().all(|c| "-–—".contains(c));
    let mut tokens = match tokens {
        [Token::Name(name), rest @ ..]
            if FUNCTION_NAMES.contains(&&*name.text)
                && matches!(rest, [Token::Sign('(', _), ..]) =>
        {
            rest.to_vec()
        }
        [from, Token::Name(dash), rest @ ..]
            if is_dash(dash) && rest.iter().skip(1).any(is_arrow) =>
        {
            [std::slice::from_ref(from), rest].concat()
        }
        // `0 -> 1 : a`. With no colon, the label could be either of the two.
        [from, Token::Arrow, rest @ ..] => {
            let Some(colon) = rest.iter().position(|token| matches!(token, Token::Sign(':', _)))
            else {
                return Ok(None);
            };
            [std::slice::from_ref(from), &rest[colon..], &[Token::Arrow], &rest[..colon]].concat()
        }
        _ => tokens.to_vec(),
    };
    for token in &mut tokens {
        if let Token::Sign(sign @ '|', _) = token {
            *sign = ',';
        }
    }
    let groups = names::groups(&tokens)?;
    Ok(match &groups.iter().map(Vec::as_slice).collect::<Vec<_>>()[..] {
        &[[from], labels, targets] | &[[from, labels @ ..], targets] if !labels.is_empty() => {
            Some((from.clone(), labels.to_vec(), targets.to_vec()))
        }
        &[[from, label, to]] => Some((from.clone(), vec![label.clone()], vec![to.clone()])),
        _ => None,
    })
}
