//! Left factoring (Aho, Lam, Sethi and Ullman, algorithm 4.21).

use super::{Body, Grammar, Nonterminal, Rule, Symbol};

#[derive(Debug, Clone)]
pub struct Factoring {
    pub steps: Vec<Step>,
    pub grammar: Grammar,
}

/// A → α β₁ | … | α βₙ | γ became A → α A' | γ and A' → β₁ | … | βₙ.
#[derive(Debug, Clone)]
pub struct Step {
    pub prefix: Body,
    pub factored: Rule,
    pub remainders: Rule,
}

/// The remainders of a longest prefix share no prefix, so new nonterminals never need factoring.
pub fn factor(original: &Grammar) -> Factoring {
    let mut grammar = original.clone();
    let mut steps = Vec::new();
    for head in original.nonterminals() {
        while let Some(prefix) = longest_common_prefix(grammar.alternatives(head)) {
            steps.push(extract(&mut grammar, head, prefix));
        }
    }
    Factoring { steps, grammar }
}

/// The longest prefix of two or more alternatives. In a tie, that of the earliest alternative.
fn longest_common_prefix(alternatives: &[Body]) -> Option<Body> {
    let mut longest: &[Symbol] = &[];
    for (index, body) in alternatives.iter().enumerate() {
        for other in &alternatives[index + 1..] {
            let length = body.iter().zip(other).take_while(|(a, b)| a == b).count();
            if length > longest.len() {
                longest = &body[..length];
            }
        }
    }
    (!longest.is_empty()).then(|| longest.to_vec())
}

fn extract(grammar: &mut Grammar, head: Nonterminal, prefix: Body) -> Step {
    let primed = grammar.add_primed(head);
    let (mut factored, mut remainders) = (Vec::new(), Vec::new());
    for body in grammar.alternatives(head) {
        if let Some(remainder) = body.strip_prefix(&prefix[..]) {
            if remainders.is_empty() {
                factored.push([&prefix[..], &[primed.into()]].concat());
            }
            remainders.push(remainder.to_vec());
        } else {
            factored.push(body.clone());
        }
    }
    grammar.set_alternatives(head, factored);
    grammar.set_alternatives(primed, remainders);
    Step { prefix, factored: grammar.rule(head), remainders: grammar.rule(primed) }
}
