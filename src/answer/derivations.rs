//! Derivations, judged step by step against the grammar.

use super::{Entry, Field, Mistake, Notation, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::notation::Fragment;
use crate::notation::grammar::{read_symbols, write_string};
use crate::theory::grammar::derivation::Side;
use crate::theory::grammar::{Body, Grammar, Symbol};

/// The signs for a step. One that contains another comes before it.
const ARROWS: [&str; 7] = ["\\Rightarrow", "==>", "=>", "⇒", "⟹", "->", "→"];

fn read(line: Fragment, grammar: &Grammar) -> Result<Vec<Body>> {
    let is_free = |arrow: &&str| line.contains(*arrow) && grammar.symbol(arrow).is_none();
    let arrow = ARROWS.into_iter().find(is_free).unwrap_or("\n");
    line.as_str()
        .split(arrow)
        .map(|form| read_symbols(line.part(form).trimmed(), grammar))
        .collect()
}

fn write(forms: &[Body], grammar: &Grammar) -> String {
    let arrow = if grammar.symbol("=>").is_some() { " ⇒ " } else { " => " };
    Vec::from_iter(forms.iter().map(|form| write_string(grammar, form))).join(arrow)
}

/// Whether `next` comes from `form` by a production for the nonterminal at `place`.
fn rewrites(grammar: &Grammar, form: &[Symbol], place: usize, next: &[Symbol]) -> bool {
    let middle =
        next.strip_prefix(&form[..place]).and_then(|rest| rest.strip_suffix(&form[place + 1..]));
    let bodies = form[place].nonterminal().map_or(&[][..], |head| grammar.alternatives(head));
    bodies.iter().any(|body| Some(&body[..]) == middle)
}

/// The first mistake in a derivation of any word. The credit is measured against the key's `steps`.
fn first_mistake(forms: &[Body], grammar: &Grammar, side: Side, steps: usize) -> Option<Mistake> {
    if forms.first() != Some(&vec![grammar.start.into()]) {
        return Some(Mistake::new(0, say!("check.from_start")));
    }
    for (step, pair) in forms.windows(2).enumerate() {
        let places = || (0..pair[0].len()).filter(|&place| pair[0][place].nonterminal().is_some());
        let due = if side == Side::Leftmost { places().next() } else { places().next_back() };
        let does = |place| rewrites(grammar, &pair[0], place, &pair[1]);
        if !due.is_some_and(does) {
            let key = if places().any(does) { "check.other_side" } else { "check.no_production" };
            let hint = say!(key, step = step + 1);
            return Some(Mistake::partly(step, 2 * steps, hint).in_cell((step + 1).to_string()));
        }
    }
    let is_open = forms.last()?.iter().any(|symbol| symbol.nonterminal().is_some());
    is_open.then(|| Mistake::partly(forms.len() - 1, 2 * steps, say!("check.unfinished")))
}

impl<'a> Field<'a> {
    /// A derivation of the same word as `model`, in no more steps.
    pub fn derivation(
        key: impl Into<String>,
        label: impl Into<Text>,
        grammar: &'a Grammar,
        model: Vec<Body>,
        side: Side,
    ) -> Self {
        Self::new(key, label, Entry::Line, write(&model, grammar), move |typed| {
            let forms = read(typed.line()?, grammar)?;
            let other = || {
                (forms.last() != model.last()).then(|| Mistake::new(20, say!("check.other_word")))
            };
            let long = || {
                (forms.len() > model.len())
                    .then(|| Mistake::new(70, say!("check.longer_derivation")))
            };
            Ok(first_mistake(&forms, grammar, side, model.len())
                .or_else(other)
                .or_else(long)
                .into())
        })
    }

    /// Two leftmost derivations of one word, whichever it is.
    pub fn two_derivations(
        key: impl Into<String>,
        label: impl Into<Text>,
        grammar: &'a Grammar,
        model: Vec<Vec<Body>>,
    ) -> Self {
        let text = Vec::from_iter(model.iter().map(|forms| write(forms, grammar))).join("\n");
        Self::new(key, label, Entry::Block(Notation::Derivations), text, move |typed| {
            let all = typed.lines().map(|line| read(line, grammar)).collect::<Result<Vec<_>>>()?;
            for (index, forms) in all.iter().enumerate() {
                if let Some(mistake) = first_mistake(forms, grammar, Side::Leftmost, model[0].len())
                {
                    let hint = say!("check.in_derivation", number = index + 1, hint = mistake.hint);
                    return Ok(Mistake { hint, ..mistake }.into());
                }
            }
            Ok(match &all[..] {
                [first, second] if first.last() != second.last() => {
                    Verdict::wrong(say!("check.two_words"))
                }
                [first, second] => Verdict::unless(first != second, say!("check.same_derivation")),
                _ => Verdict::wrong(say!("check.two_derivations")),
            })
        })
    }
}
