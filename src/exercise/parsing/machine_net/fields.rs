//! What a student types for a net: its machines, the least k of each, and a grammar with a smaller one.

use super::{KIND, Machines};
use crate::answer::{AutomatonForm, Entry, Field, Mistake, Notation, Typed, Verdict};
use crate::diagnostic::Result;
use crate::document::say;
use crate::formula::Math;
use crate::notation::net::{automaton, read_ebnf, read_net, write_ebnf, write_net};
use crate::theory::grammar::Nonterminal;
use crate::theory::net::lookahead::Lookahead;

const LEAST_K: [&str; 4] = ["1", "2", "3", "none"];

impl Machines {
    pub(super) fn typed_fields(&self) -> Vec<Field<'_>> {
        let (net, symbols) = (&self.net, &self.net.symbols);
        let judge = |typed: &Typed| self.judge_net(typed);
        let mut fields = vec![
            Field::new(
                "net",
                KIND.say("typed_net"),
                Entry::Block(Notation::Net),
                write_net(net, &[]),
                judge,
            )
            .of(&["net"]),
        ];
        fields.extend(symbols.nonterminals().map(|head| {
            let (name, k) =
                (symbols.name(head), self.lookahead.k_of(net, head).unwrap_or(LEAST_K.len()));
            Field::choice(
                format!("k({name})"),
                say!("machine-net.typed_k", head = Math::name(name)),
                &LEAST_K,
                k - 1,
            )
            .of(&["k"])
            .weighing(2)
        }));
        let model =
            self.rewriting.as_ref().map(|done| write_ebnf(&done.grammar)).unwrap_or_default();
        let equivalent = Field::new(
            "equivalent",
            KIND.say("typed_equivalent"),
            Entry::Block(Notation::Ebnf),
            model,
            |typed| self.judge_equivalent(typed),
        );
        fields.push(equivalent.of(&["equivalent"]).supplementary().empty_if_omitted());
        fields
    }

    fn judge_net(&self, typed: &Typed) -> Result<Verdict> {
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

    fn judge_equivalent(&self, typed: &Typed) -> Result<Verdict> {
        let own = typed.over(&self.net.symbols, read_ebnf)?.net()?;
        let verdict = Verdict::by_words(&own.grammar(), &self.net.grammar());
        let [own_k, given_k] = [Lookahead::new(&own, LEAST_K.len() - 1)?.k(), self.lookahead.k()]
            .map(|k| k.unwrap_or(LEAST_K.len()));
        let no_gain =
            || (own_k >= given_k.max(2)).then(|| Mistake::new(20, KIND.say("no_smaller_k")));
        Ok(Verdict { mistake: verdict.mistake.or_else(no_gain), ..verdict })
    }
}
