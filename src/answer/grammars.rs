//! Grammars, judged by their words up to a length and by the form that was asked for.

use super::signs::word_formula;
use super::{Entry, Field, Mistake, Notation, Typed, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::formula::Math;
use crate::notation::grammar::{self as notation, Purpose, write_string};
use crate::notation::net::{read_ebnf, write_ebnf};
use crate::theory::comparison::{Comparison, compare};
use crate::theory::grammar::ambiguity::{Search, search};
use crate::theory::grammar::recursion::CornerGraph;
use crate::theory::grammar::simplify::unit;
use crate::theory::grammar::{Grammar, Nonterminal, Symbol, analysis};
use crate::theory::net::Ebnf;
use std::collections::BTreeSet;

/// The credit, in percent, for the right language in the wrong form. It is low because a copy of
/// the given grammar earns it.
const WRONG_FORM_CREDIT: usize = 20;
/// The longest words that are tried in the search for an ambiguity.
const LONGEST_AMBIGUITY: usize = 9;

/// What a grammar must be, besides equivalent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GrammarForm {
    Any,
    Unambiguous,
    RightLinear,
    NotLeftRecursive,
    Factored,
    /// With no ε-production but at the start, no unit production and no useless symbol.
    Simplified,
    Chomsky,
}

impl<'a> Field<'a> {
    pub fn grammar(
        key: impl Into<String>,
        label: impl Into<Text>,
        model: &'a Grammar,
        form: GrammarForm,
    ) -> Self {
        Self::new(
            key,
            label,
            Entry::Block(Notation::Grammar),
            notation::write(model),
            move |typed| {
                let own = typed.over(model, |source| notation::read(source, Purpose::Rewriting))?;
                Ok(judge(&own, model, form))
            },
        )
    }

    /// An EBNF grammar. `form` is checked on the plain grammar that its machines give.
    pub fn extended(
        key: impl Into<String>,
        label: impl Into<Text>,
        model: &'a Ebnf,
        form: GrammarForm,
    ) -> Self {
        Self::new(key, label, Entry::Block(Notation::Ebnf), write_ebnf(model), move |typed| {
            let own = typed.over(&model.symbols, read_ebnf)?.net()?.grammar();
            Ok(judge(&own, &model.net()?.grammar(), form))
        })
    }
}

impl Typed<'_> {
    /// Reads rules whose terminals are those of `model`, unless the text lists its own.
    pub fn over<T>(
        &self,
        model: &Grammar,
        read: impl FnOnce(&crate::notation::Source) -> Result<T>,
    ) -> Result<T> {
        let terminals = Vec::from_iter(model.terminals().map(|t| write_string(model, &[t.into()])));
        self.read(&["terminals", "start"], &[("terminals", &terminals.join(" "))], read)
    }
}

impl Verdict {
    pub fn by_words(own: &Grammar, model: &Grammar) -> Self {
        match compare(own, model) {
            Comparison::Agree { length } => {
                Self::RIGHT.with_caveat(say!("check.evidence", length = length))
            }
            Comparison::Differ { word, is_in_first } => {
                let key = if is_in_first {
                    "check.generates_too_much"
                } else {
                    "check.generates_too_little"
                };
                Mistake::new(0, say!(key, word = word_formula(&word))).on_word(&word).into()
            }
        }
    }
}

fn judge(own: &Grammar, model: &Grammar, form: GrammarForm) -> Verdict {
    let verdict = Verdict::by_words(own, model);
    Verdict { mistake: verdict.mistake.or_else(|| by_form(own, form)), ..verdict }
}

fn by_form(own: &Grammar, form: GrammarForm) -> Option<Mistake> {
    let about = |key: &'static str, head: Option<Nonterminal>| {
        let name = own.name(head?);
        Some(Mistake::new(WRONG_FORM_CREDIT, say!(key, head = Math::name(name))).in_cell(name))
    };
    let with = |key: &'static str, is_bad: &dyn Fn(Nonterminal, &[Symbol]) -> bool| {
        about(key, own.productions().find(|(head, body)| is_bad(*head, body)).map(|found| found.0))
    };
    // A start symbol on no right side may have ε.
    let may_have_epsilon = |head| head == own.start && !own.mentions(head);
    let empty =
        || with("check.empty_production", &|head, body| body.is_empty() && !may_have_epsilon(head));
    match form {
        GrammarForm::Any => None,
        GrammarForm::Unambiguous => {
            let Search::Found(word) = search(own, LONGEST_AMBIGUITY) else { return None };
            let word = Vec::from_iter(word.iter().map(|&terminal| own.name(terminal)));
            Some(
                Mistake::new(60, say!("check.ambiguous", word = word_formula(&word)))
                    .on_word(&word),
            )
        }
        GrammarForm::RightLinear => with("check.not_linear", &|_, body| {
            body.iter().rev().skip(1).any(|s| s.nonterminal().is_some())
        }),
        GrammarForm::NotLeftRecursive => about(
            "check.left_recursive",
            CornerGraph::left(own).loops().next().map(|found| found.0),
        ),
        GrammarForm::Factored => {
            let repeats = |&head: &Nonterminal| {
                let mut seen = BTreeSet::new();
                own.alternatives(head)
                    .iter()
                    .filter_map(|body| body.first())
                    .any(|first| !seen.insert(first))
            };
            about("check.common_prefix", own.nonterminals().find(repeats))
        }
        GrammarForm::Simplified => empty()
            .or_else(|| with("check.unit_production", &|_, body| unit(body).is_some()))
            .or_else(|| {
                let useful = analysis::useful(own);
                with("check.useless", &|head, body| {
                    !useful.contains(&head)
                        || body.iter().filter_map(|s| s.nonterminal()).any(|n| !useful.contains(&n))
                })
            }),
        GrammarForm::Chomsky => empty().or_else(|| {
            use Symbol::{Nonterminal as N, Terminal as T};
            with("check.not_chomsky", &|_, body| !matches!(body, [] | [T(_)] | [N(_), N(_)]))
        }),
    }
}
