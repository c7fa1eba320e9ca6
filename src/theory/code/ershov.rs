//! Machine code for an expression tree, from its Ershov numbers.

use super::{Form, Operand, Operator, Tree};

/// A machine instruction. Registers count from 1; `Store` and `Reload` name the cell s_k by its k.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Machine {
    Load { register: usize, source: Operand },
    Negate { register: usize },
    Operate { operator: Operator, result: usize, left: usize, right: usize },
    Store { cell: usize, register: usize },
    Reload { register: usize, cell: usize },
}

/// One call of the generator, with all that it does in order.
#[derive(Debug, Clone)]
pub struct Call<'a> {
    pub node: &'a Tree,
    /// The first register that it may use.
    pub base: usize,
    /// The calls for the children, as they are made.
    pub calls: Vec<Call<'a>>,
    /// If there are too few registers, the store after the first call and the load after the
    /// second.
    pub spill: Option<[Machine; 2]>,
    /// The instruction that puts the value of the node in a register.
    pub last: Machine,
}

impl<'a> Call<'a> {
    /// Aho, Lam, Sethi and Ullman, Compilers, algorithms 8.24 and 8.26. `registers` is at least 2.
    ///
    /// No cell is overwritten while it is needed: s_k waits only while the second child is
    /// evaluated, and every number in that child is less than k.
    pub fn generate(tree: &'a Tree, registers: usize) -> Self {
        Self::new(tree, 1, registers)
    }

    fn new(node: &'a Tree, base: usize, r: usize) -> Self {
        // A tree that is too large for the registers has base 1 and ends in the last of them.
        let result_of = |tree: &Tree, base: usize| base + tree.number.min(r) - 1;
        let (k, register) = (node.number, result_of(node, base));
        let (calls, spill, last) = match &node.form {
            Form::Leaf(source) => {
                (vec![], None, Machine::Load { register, source: source.clone() })
            }
            Form::Negation(_, child) => {
                (vec![Self::new(child, base, r)], None, Machine::Negate { register })
            }
            Form::Binary(_, operator, children) => {
                let [left, right] = &**children;
                let is_left_first = left.number > right.number;
                let (big, small) = if is_left_first { (left, right) } else { (right, left) };
                let (bases, spill) = if k > r {
                    let store = Machine::Store { cell: k, register: r };
                    let reload = Machine::Reload { register: r - 1, cell: k };
                    ([1, r.saturating_sub(small.number) + 1], Some([store, reload]))
                } else if big.number == small.number {
                    ([base + 1, base], None)
                } else {
                    ([base, base], None)
                };
                let first = if k > r { r - 1 } else { result_of(big, bases[0]) };
                let second = result_of(small, bases[1]);
                let (left, right) = if is_left_first { (first, second) } else { (second, first) };
                let calls = vec![Self::new(big, bases[0], r), Self::new(small, bases[1], r)];
                (
                    calls,
                    spill,
                    Machine::Operate { operator: *operator, result: register, left, right },
                )
            }
        };
        Self { node, base, calls, spill, last }
    }

    pub fn code(&self) -> Vec<Machine> {
        let mut code = Vec::new();
        for (index, call) in self.calls.iter().enumerate() {
            code.extend(call.code());
            code.extend(self.spill.as_ref().map(|spill| spill[index].clone()));
        }
        code.push(self.last.clone());
        code
    }

    /// Whether it stores although its second child would have fitted in the other registers.
    pub fn stores_needlessly(&self) -> bool {
        self.spill.is_some() && self.calls[1].base > 1
    }

    /// This call and all those under it, in the order in which they begin.
    pub fn preorder(&self) -> Vec<&Self> {
        [self].into_iter().chain(self.calls.iter().flat_map(Self::preorder)).collect()
    }
}
