//! The usual precedence of the operators that have a known meaning, so that an exercise can keep
//! to it, or warn that it does not.

use std::cmp::Ordering;

/// An operator as it is written: `-` is one operator between two operands and another before one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator<'a> {
    Binary(&'a str),
    Prefix(&'a str),
    Postfix(&'a str),
}

/// The usual levels of precedence, from the loosest to the tightest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum UsualLevel {
    Implication,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Sign,
    Power,
    Factorial,
}

/// Two operators that some given levels order against the custom.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct UnusualPair<'a> {
    /// The one that the given levels put higher, unless they put both on one level.
    pub tighter: Operator<'a>,
    pub looser: Operator<'a>,
    /// Whether the given levels put both on one level. `looser` is then the one that usually is.
    pub share_level: bool,
}

impl<'a> Operator<'a> {
    pub fn sign(self) -> &'a str {
        let (Self::Binary(sign) | Self::Prefix(sign) | Self::Postfix(sign)) = self;
        sign
    }

    /// None for an abstract sign such as `@`, and for one on which languages disagree, such as `&`.
    pub fn usual_level(self) -> Option<UsualLevel> {
        use Operator::{Binary, Postfix, Prefix};
        Some(match self {
            Binary("=>" | "<=>" | "⇒" | "⇔" | "implies" | "iff") => UsualLevel::Implication,
            Binary("or" | "OR" | "||" | "∨" | "xor" | "nor") => UsualLevel::Or,
            Binary("and" | "AND" | "&&" | "∧" | "nand") => UsualLevel::And,
            Prefix("not" | "NOT" | "¬") => UsualLevel::Not,
            Binary("<" | ">" | "<=" | ">=" | "≤" | "≥" | "=" | "==" | "!=" | "<>" | "≠") => {
                UsualLevel::Comparison
            }
            Binary("+" | "-" | "−") => UsualLevel::Sum,
            Binary("*" | "×" | "·" | "/" | "÷" | "%" | "div" | "mod") => UsualLevel::Product,
            Prefix("+" | "-" | "−") => UsualLevel::Sign,
            Binary("^" | "**" | "↑") => UsualLevel::Power,
            Postfix("!") => UsualLevel::Factorial,
            _ => return None,
        })
    }
}

/// A pair of operators that `levels`, listed from the loosest to the tightest, order against the
/// custom. An inverted pair is returned if there is one, since it surprises a reader most.
///
/// Splitting a usual level counts only in arithmetic (`-` above `+`): programming languages
/// disagree on whether `<` is above `=`, or `xor` above `or`.
pub fn unusual_pair<'a>(levels: &[Vec<Operator<'a>>]) -> Option<UnusualPair<'a>> {
    let mut known = Vec::new();
    for (given, operators) in levels.iter().enumerate() {
        known.extend(operators.iter().filter_map(|&o| Some((o, given, o.usual_level()?))));
    }
    let (mut inverted, mut others) = (Vec::new(), Vec::new());
    for &(tighter, given, usual) in &known {
        for &(looser, other_given, other_usual) in &known {
            let pair = UnusualPair { tighter, looser, share_level: given == other_given };
            let is_arithmetic = matches!(usual, UsualLevel::Sum | UsualLevel::Product);
            match (given.cmp(&other_given), usual.cmp(&other_usual)) {
                (Ordering::Greater, Ordering::Less) => inverted.push(pair),
                (Ordering::Greater, Ordering::Equal) if is_arithmetic => others.push(pair),
                (Ordering::Equal, Ordering::Greater) => others.push(pair),
                _ => {}
            }
        }
    }
    inverted.into_iter().chain(others).next()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Levels from the loosest, separated by `;`. A prefix operator ends in `_`.
    fn pair(levels: &str) -> Option<(&str, &str, bool)> {
        fn operator(sign: &str) -> Operator<'_> {
            sign.strip_suffix('_').map_or(Operator::Binary(sign), Operator::Prefix)
        }
        let levels = levels.split(';').map(|l| l.split_whitespace().map(operator).collect());
        let pair = unusual_pair(&levels.collect::<Vec<_>>())?;
        Some((pair.tighter.sign(), pair.looser.sign(), pair.share_level))
    }

    #[test]
    fn the_levels_of_python_are_usual_and_so_are_the_binary_ones_of_c() {
        assert_eq!(pair("or; and; not_; < <= == !=; + -; * / %; +_ -_; **"), None);
        assert_eq!(pair("||; &&; |; &; == !=; < >; <<; + -; * / %"), None);
    }

    #[test]
    fn an_inverted_split_or_merged_level_is_found() {
        assert_eq!(pair("and; @; or"), Some(("or", "and", false)));
        assert_eq!(pair("+; -; *"), Some(("-", "+", false)));
        assert_eq!(pair("+ *"), Some(("*", "+", true)));
        assert_eq!(pair("<; not_"), Some(("not", "<", false)));
        // The inversion is named rather than the split.
        assert_eq!(pair("*; /; +"), Some(("+", "*", false)));
    }
}
