//! Circularity, type errors and failed evaluations, as errors that point at the rule in the text.

use super::Reading;
use super::spelling::spelling;
use crate::diagnostic::{Diagnostic, Result};
use crate::theory::attributes::circularity::{self, Cycle};
use crate::theory::attributes::{Fault, Operator, Site, Type};

fn noun(of: Type) -> &'static str {
    ["a number", "a boolean", "a string", "a set"][of as usize]
}

impl Reading<'_> {
    pub(super) fn check_circularity(&self) -> Result<()> {
        let Some(Cycle { production, occurrences, below }) = circularity::find(&self.grammar)?
        else {
            return Ok(());
        };
        let (writer, own) = (self.writer(), &self.grammar.productions[production]);
        let name = |&occurrence: &_| writer.occurrence(own, occurrence);
        let cycle = Vec::from_iter(occurrences.iter().map(name)).join(" → ");
        let message = format!("the grammar is circular: `{}` has {cycle}", writer.production(own));
        let mut error = self.places[production].0.error(message);
        for ((from, to), root) in &below {
            let root = writer.production(&self.grammar.productions[*root]);
            let (from, to) = (name(from), name(to));
            error = error
                .hint(format!("{from} → {to} runs through a subtree that starts with `{root}`"));
        }
        Err(error
            .hint("an attribute cannot depend on itself in any tree: change one of these rules"))
    }

    /// The error for a rule that has no value.
    pub fn explain(&self, ((production, rule), fault): (Site, Fault)) -> Diagnostic {
        let own = &self.grammar.productions[production];
        let target = self.writer().occurrence(own, own.definitions[rule].target);
        let smaller = "use a shorter word or smaller constants";
        let (problem, hint) = match fault {
            Fault::Operands(operator, types) => {
                let types = Vec::from_iter(types.into_iter().map(noun)).join(" and ");
                let hint = match operator {
                    Operator::If => "the condition is a boolean, and the branches have one type",
                    Operator::Concatenate => {
                        "`||` joins strings and numbers; for booleans write `or`"
                    }
                    Operator::Size => "it measures a string or a set; for a number write `abs`",
                    _ => {
                        "check the operands, and the numbers and names in `word:`; `||` joins \
                          strings, and `{x}` makes a set"
                    }
                };
                (format!("applies `{}` to {types}", spelling(operator)), hint)
            }
            Fault::TwoTypes(old, new) => (
                format!("gives {}, but another rule gives {}", noun(new), noun(old)),
                "an attribute has one type in all its rules",
            ),
            Fault::Overflow => ("overflows: a number passes 2^63".into(), smaller),
            Fault::TooLong => ("gives a string or a set too long to print".into(), smaller),
            Fault::DivisionByZero => ("divides by zero".into(), "change the word, or add an `if`"),
            Fault::FractionalExponent => {
                ("has an exponent that is not whole".into(), "`div` divides and rounds down")
            }
        };
        self.places[production].1[rule]
            .error(format!("the rule for `{target}` {problem}"))
            .hint(hint)
    }
}
