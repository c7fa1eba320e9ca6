//! Grammars that need simplifying: a tidy one with ε-productions and unit productions, to which
//! useless symbols are then added.

use super::free;
use crate::generate::Stream;
use crate::theory::grammar::simplify::unit;
use crate::theory::grammar::{Grammar, NamedRule};

const HEADS: [&str; 10] = ["S", "A", "B", "C", "D", "E", "F", "G", "H", "K"];
const MOST_USEFUL: usize = 6;

pub struct Plan {
    /// Those of the useless symbols included.
    pub productions: usize,
    pub nullable: usize,
    pub non_generating: usize,
    /// How many nonterminals stand only beside a barren one, or nowhere.
    pub stranded: usize,
    /// Whether right sides of four symbols are common.
    pub is_long: bool,
}

/// The right sides of each nonterminal. A symbol is the index of a nonterminal, or else a letter.
type Rules<'a> = Vec<Vec<Vec<Result<usize, &'a str>>>>;

pub fn draw(stream: &mut Stream, plan: &Plan) -> Option<Grammar> {
    let (non_generating, stranded) = (plan.non_generating.min(2), plan.stranded.min(2));
    let core = core(stream, plan, plan.productions.saturating_sub(3 * non_generating + stranded))?;
    let letters: Vec<&str> = core.terminals().map(|letter| core.name(letter)).collect();
    let mut rules: Rules = vec![Vec::new(); core.nonterminals().len()];
    for (head, body) in core.productions() {
        let body = body.iter().map(|&s| s.nonterminal().map(|n| n.0).ok_or_else(|| core.name(s)));
        rules[head.0].push(body.collect());
    }
    let useful = rules.len();
    // `N` is a useful nonterminal, `U` the useless one in question, and `V` a stranded one.
    let fill = |stream: &mut Stream, forms: &[&str], own: usize| -> Vec<_> {
        let form = *stream.pick(forms);
        let slot = |slot| match slot {
            'U' => Ok(own),
            'V' if stranded > 0 && stream.chance(75) => Ok(useful + non_generating),
            'N' | 'V' => Ok(stream.below(useful)),
            _ => Err(*stream.pick(&letters)),
        };
        form.chars().map(slot).collect()
    };
    for own in useful..useful + non_generating {
        let recursive = [["tU", "Ut", "tUt"], ["UN", "NU", "tUN"]];
        rules.push(recursive.iter().map(|forms| fill(stream, forms, own)).collect());
        let body = fill(stream, &["UV", "VU", "tUV", "UtV", "VU", "tU"], own);
        rules[stream.below(useful)].insert(1, body);
    }
    for own in useful + non_generating..useful + non_generating + stranded {
        let mut rule = vec![fill(stream, &["tt", "tN", "Nt", "t"], own)];
        if rule[0].iter().all(Result::is_err) || stream.chance(30) {
            rule.insert(0, fill(stream, &["tU", "Ut", "tUN"], own));
        }
        rules.push(rule);
    }
    let back = core.productions().find_map(|(head, body)| Some((unit(body)?.0, head.0)));
    if let Some((from, to)) = back.filter(|_| stream.chance(15)) {
        rules[from].insert(1, vec![Ok(to)]);
    }
    Some(named(&rules))
}

fn core(stream: &mut Stream, plan: &Plan, productions: usize) -> Option<Grammar> {
    let nonterminals = ((productions + stream.within(1..=2)) / 3).clamp(2, MOST_USEFUL);
    let has_chain = plan.nullable > 2 && stream.chance(70);
    let empty = (plan.nullable - usize::from(has_chain)).min(nonterminals);
    let (opening, others): (free::Forms, free::Forms) = if plan.is_long {
        (
            &[(3, "tNtN"), (3, "NtN"), (2, "tNN"), (2, "tNNt"), (1, "NtNt"), (1, "NNt")],
            &[(4, "N"), (3, "tNt"), (2, "tN"), (1, "Nt"), (1, "tNN"), (1, "ttN"), (1, "t")],
        )
    } else {
        (
            &[(3, "NtN"), (3, "NN"), (2, "tNN"), (2, "NNt"), (1, "tNt"), (1, "tN")],
            &[(5, "N"), (3, "tN"), (2, "tNt"), (2, "Nt"), (1, "NN"), (1, "t")],
        )
    };
    let plan = free::Plan {
        nonterminals,
        letters: stream.within(2..=3),
        further: productions.saturating_sub(nonterminals + empty),
        empty,
        has_chain,
        opening,
        ending: &[(3, "t"), (3, "tN"), (2, "tt"), (2, "N"), (1, "Nt")],
        others,
        left_recursion: 40,
        backward: 15,
    };
    free::draw(stream, &plan)
}

/// Names the nonterminals as a reader meets them, so that no name tells which are useless.
fn named(rules: &Rules) -> Grammar {
    let (mut met, mut done) = (vec![0], 0);
    while done < rules.len() {
        if done == met.len() {
            met.extend((0..rules.len()).find(|head| !met.contains(head)));
        }
        for &head in rules[met[done]].iter().flatten().flatten() {
            met.extend((!met.contains(&head)).then_some(head));
        }
        done += 1;
    }
    let name = |head| HEADS[met.iter().take_while(|&&other| other != head).count()];
    let rule = |&head: &usize| -> NamedRule {
        let bodies = rules[head].iter().map(|b| b.iter().map(|s| s.map_or_else(|t| t, name)));
        (name(head), bodies.map(Iterator::collect).collect())
    };
    Grammar::new(&Vec::from_iter(met.iter().map(rule)), &[])
}
