//! The syntax tree of a regular expression.

use std::collections::BTreeSet;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Regex {
    /// ∅, the language with no word.
    Empty,
    Epsilon,
    Letter(char),
    Union(Box<Regex>, Box<Regex>),
    Concat(Box<Regex>, Box<Regex>),
    Repeat(Repetition, Box<Regex>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Repetition {
    Star,
    Plus,
    Optional,
}

/// The operators by level of precedence. `Star` stands for all three repetitions.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Star,
    Concat,
    Union,
}

impl Repetition {
    /// Whether the operand may be left out.
    pub fn may_skip(self) -> bool {
        self != Self::Plus
    }

    /// Whether the operand may come more than once.
    pub fn may_loop(self) -> bool {
        self != Self::Optional
    }
}

impl Regex {
    pub fn or(self, other: Self) -> Self {
        Self::Union(self.into(), other.into())
    }

    pub fn then(self, next: Self) -> Self {
        Self::Concat(self.into(), next.into())
    }

    pub fn repeated(self, repetition: Repetition) -> Self {
        Self::Repeat(repetition, self.into())
    }

    /// The operator at the root; none for a leaf.
    pub fn operator(&self) -> Option<Operator> {
        match self {
            Self::Empty | Self::Epsilon | Self::Letter(_) => None,
            Self::Union(..) => Some(Operator::Union),
            Self::Concat(..) => Some(Operator::Concat),
            Self::Repeat(..) => Some(Operator::Star),
        }
    }

    pub fn operands(&self) -> Vec<&Self> {
        match self {
            Self::Empty | Self::Epsilon | Self::Letter(_) => vec![],
            Self::Union(left, right) | Self::Concat(left, right) => vec![left, right],
            Self::Repeat(_, inner) => vec![inner],
        }
    }

    /// The operands of a chain of `operator` at the root, however it is bracketed: a, b and c for
    /// a|(b|c). With another operator at the root, the only operand is the regex itself.
    pub fn members(&self, operator: Operator) -> Vec<&Self> {
        let (mut members, mut stack) = (Vec::new(), vec![self]);
        while let Some(node) = stack.pop() {
            match (node, operator) {
                (Self::Union(left, right), Operator::Union)
                | (Self::Concat(left, right), Operator::Concat) => stack.extend([&**right, left]),
                _ => members.push(node),
            }
        }
        members
    }

    /// Whether it matches the empty word.
    pub fn is_nullable(&self) -> bool {
        match self {
            Self::Empty | Self::Letter(_) => false,
            Self::Epsilon => true,
            Self::Union(left, right) => left.is_nullable() || right.is_nullable(),
            Self::Concat(left, right) => left.is_nullable() && right.is_nullable(),
            Self::Repeat(repetition, inner) => repetition.may_skip() || inner.is_nullable(),
        }
    }

    /// How many signs it takes to write, with the parentheses that the usual precedence needs.
    pub fn length(&self) -> usize {
        let factor = |r: &Self| r.length() + 2 * usize::from(matches!(r, Self::Union(..)));
        match self {
            Self::Empty | Self::Epsilon | Self::Letter(_) => 1,
            Self::Union(left, right) => left.length() + 1 + right.length(),
            Self::Concat(left, right) => factor(left) + factor(right),
            Self::Repeat(_, inner) => {
                inner.length() + if inner.operator().is_some() { 3 } else { 1 }
            }
        }
    }

    /// Every subexpression, in post-order.
    pub fn nodes(&self) -> Vec<&Self> {
        let (mut nodes, mut stack) = (Vec::new(), vec![self]);
        while let Some(node) = stack.pop() {
            nodes.push(node);
            stack.extend(node.operands());
        }
        nodes.reverse();
        nodes
    }

    /// The letters from left to right, each as often as it occurs.
    pub fn letters(&self) -> impl Iterator<Item = char> {
        self.nodes().into_iter().filter_map(|node| match node {
            Self::Letter(letter) => Some(*letter),
            _ => None,
        })
    }

    pub fn alphabet(&self) -> BTreeSet<char> {
        self.letters().collect()
    }

    pub fn count(&self, operator: Operator) -> usize {
        self.nodes().iter().filter(|node| node.operator() == Some(operator)).count()
    }

    pub fn has(&self, repetition: Repetition) -> bool {
        self.nodes().iter().any(|node| matches!(node, Self::Repeat(r, _) if *r == repetition))
    }

    /// The most operators on a path from the root, a run of the same operator counting as one.
    pub fn nesting(&self) -> usize {
        let through =
            |operand: &Self| operand.nesting() + usize::from(operand.operator() != self.operator());
        self.operands().into_iter().map(through).max().unwrap_or(0)
    }
}
