//! Judging a typed net, and a typed grammar that should need a smaller k.

use super::{KIND, Machines};
use crate::answer::{AutomatonForm, Mistake, Typed, Verdict};
use crate::diagnostic::Result;
use crate::document::say;
use crate::formula::Math;
use crate::notation::net::{automaton, read_ebnf, read_net};
use crate::theory::grammar::Nonterminal;
use crate::theory::net::lookahead::{LONGEST, Lookahead};

impl Machines {
    pub(super) fn judge_net(&self, typed: &Typed) -> Result<Verdict> {
        let (own, symbols) = (typed.over(&self.net.symbols, read_net)?, &self.net.symbols);
        for (right, head) in symbols.nonterminals().enumerate() {
            let name = symbols.name(head);
            let machine: Option<Nonterminal> =
                own.symbols.symbol(name).and_then(|symbol| symbol.nonterminal());
            let mistake = match machine {
                Some(machine) => Mistake::between(
                    &automaton(&own, machine),
                    &automaton(&self.net, head),
                    AutomatonForm::Constructed,
                )?,
                None => Some(Mistake::new(0, say!("check.missing"))),
            };
            if let Some(Mistake { hint, word, .. }) = mistake {
                let hint = say!("machine-net.in_machine", head = Math::name(name), hint = hint);
                return Ok(Mistake {
                    word,
                    ..Mistake::partly(right, symbols.nonterminals().len(), hint).in_cell(name)
                }
                .into());
            }
        }
        Ok(Verdict::RIGHT)
    }

    pub(super) fn judge_equivalent(&self, typed: &Typed) -> Result<Verdict> {
        let own = typed.over(&self.net.symbols, read_ebnf)?.net()?;
        let verdict = Verdict::by_words(&own.grammar(), &self.net.grammar());
        let [own_k, given_k] = [Lookahead::new(&own, LONGEST)?.k(), self.lookahead.k()]
            .map(|k| k.unwrap_or(LONGEST + 1));
        let no_gain =
            || (own_k >= given_k.max(2)).then(|| Mistake::new(20, KIND.say("no_smaller_k")));
        Ok(Verdict { mistake: verdict.mistake.or_else(no_gain), ..verdict })
    }
}
