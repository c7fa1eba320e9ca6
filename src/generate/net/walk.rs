//! A word with which some word of a net begins.

use crate::generate::Stream;
use crate::theory::grammar::{Symbol, Terminal};
use crate::theory::net::{Branch, Net};

/// The first `length` letters of a random run, unless it ends or goes round before it has them.
pub fn walk(stream: &mut Stream, net: &Net, length: usize) -> Option<Vec<Terminal>> {
    let (mut word, mut returns) = (Vec::new(), Vec::new());
    let mut state = net.initial(net.axiom());
    for _ in 0..8 * (length + 1) {
        if word.len() == length {
            return Some(word);
        }
        let mut branches: Vec<Branch> = net.branches(state).collect();
        branches.retain(|&branch| branch != Branch::Exit || !returns.is_empty());
        state = match *branches.get(stream.below(branches.len()))? {
            Branch::Exit => returns.pop()?,
            Branch::Arc(Symbol::Terminal(terminal), to) => {
                word.push(terminal);
                to
            }
            Branch::Arc(Symbol::Nonterminal(called), to) => {
                returns.push(to);
                net.initial(called)
            }
        };
    }
    None
}
