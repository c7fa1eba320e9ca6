//! Expressions whose operators have levels of precedence, and the layered grammar for them.

use crate::theory::grammar::Grammar;
use crate::theory::usual_precedence::{Operator, UnusualPair, unusual_pair};

/// A nonterminal for each level. That of the operands is F.
pub const HEADS: [&str; 8] = ["E", "T", "U", "V", "W", "X", "Y", "Z"];

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fixity {
    Left,
    Right,
    /// Binary, and not associative.
    Alone,
    Prefix,
    Postfix,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Operators {
    /// From the loosest to the tightest. The unary ones are tighter than all binary ones.
    pub levels: Vec<(Fixity, Vec<String>)>,
    pub operands: Vec<String>,
    pub has_parentheses: bool,
}

impl Fixity {
    pub fn is_binary(self) -> bool {
        self < Self::Prefix
    }
}

impl Operators {
    pub fn contains(&self, word: &[&str]) -> bool {
        let level = |sign: &str, is_wanted: &dyn Fn(Fixity) -> bool| {
            self.levels.iter().position(|l| is_wanted(l.0) && l.1.iter().any(|own| own == sign))
        };
        // For each open parenthesis, the levels of the operators read since the last looser
        // operator.
        let (mut pending, mut wants_operand) = (vec![Vec::new()], true);
        for &sign in word {
            match (wants_operand, sign) {
                (true, "(") if self.has_parentheses => pending.push(Vec::new()),
                (true, _) if level(sign, &|fixity| fixity == Fixity::Prefix).is_some() => {}
                (true, _) if self.operands.iter().any(|own| own == sign) => wants_operand = false,
                (true, _) => return false,
                (false, ")") if pending.len() > 1 => pending.truncate(pending.len() - 1),
                (false, _) if level(sign, &|fixity| fixity == Fixity::Postfix).is_some() => {}
                (false, _) => {
                    let (Some(level), Some(seen)) =
                        (level(sign, &Fixity::is_binary), pending.last_mut())
                    else {
                        return false;
                    };
                    if self.levels[level].0 == Fixity::Alone && seen.contains(&level) {
                        return false;
                    }
                    seen.retain(|&other| other < level);
                    seen.push(level);
                    wants_operand = true;
                }
            }
        }
        !wants_operand && pending.len() == 1
    }

    /// Two operators with a known meaning whose precedences here are not the usual ones.
    pub fn unusual_pair(&self) -> Option<UnusualPair<'_>> {
        let levels = self.levels.iter().map(|(fixity, signs)| {
            Vec::from_iter(signs.iter().map(|sign| match fixity {
                Fixity::Prefix => Operator::Prefix(sign),
                Fixity::Postfix => Operator::Postfix(sign),
                _ => Operator::Binary(sign),
            }))
        });
        unusual_pair(&Vec::from_iter(levels))
    }

    pub fn grammar(&self) -> Grammar {
        let head = |level: usize| if level == self.levels.len() { "F" } else { HEADS[level] };
        let mut rules = Vec::new();
        for (level, (fixity, signs)) in self.levels.iter().enumerate() {
            let (own, next) = (head(level), head(level + 1));
            let bodies = signs.iter().map(|sign| match fixity {
                Fixity::Left => vec![own, sign, next],
                Fixity::Right => vec![next, sign, own],
                Fixity::Alone => vec![next, sign, next],
                Fixity::Prefix => vec![sign, own],
                Fixity::Postfix => vec![own, sign],
            });
            rules.push((own, bodies.chain([vec![next]]).collect()));
        }
        let operands = self.operands.iter().map(|operand| vec![operand.as_str()]);
        let enclosed = self.has_parentheses.then(|| vec!["(", head(0), ")"]);
        rules.push((head(self.levels.len()), enclosed.into_iter().chain(operands).collect()));
        super::grammar(&rules)
    }
}
