//! The operators of semantic rules.

/// The digest of an instance uses their numbers, so a new one goes at the end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    /// A condition and two branches.
    If,
    Or,
    And,
    Not,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    NotIn,
    Subset,
    Concatenate,
    /// Also joins strings, and sets.
    Plus,
    /// Also of sets.
    Minus,
    Union,
    Intersection,
    Times,
    /// Exact.
    Over,
    /// Rounds down.
    Div,
    Mod,
    Negate,
    Power,
    Min,
    Max,
    Abs,
    /// Of a string or a set.
    Size,
    /// The set of its operands.
    Set,
}
