//! Precedence and associativity settle the conflicts of an ambiguous grammar of operators (Aho,
//! Lam, Sethi and Ullman, section 4.8.1).

use super::lr::Lr;
use super::shift_reduce::Parse;
use super::table::Action;
use crate::theory::grammar::{Grammar, Symbol, Terminal};

/// The terminals of a grammar with productions E → E op E, E → ( E ) and E → n, by their role.
#[derive(Debug, Clone, Default)]
pub struct Roles {
    /// In the order of the productions.
    pub operators: Vec<Terminal>,
    pub operands: Vec<Terminal>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Level {
    pub operators: Vec<Terminal>,
    pub side: Side,
}

/// From the highest level. Each operator is in one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Precedence(pub Vec<Level>);

/// How the precedence of the operator on the stack compares with that of the next one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    Higher,
    Lower,
    Equal(Side),
}

/// A cell with a shift and a reduction, and which of the two is kept.
#[derive(Debug, Clone, Copy)]
pub struct Resolution {
    pub state: usize,
    pub production: usize,
    /// The operator of the production.
    pub stacked: Terminal,
    pub next: Terminal,
    pub reason: Reason,
    pub action: Action,
}

/// A terminal in a word, and what is written for it: an operand may be a number.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Lexeme {
    pub terminal: Terminal,
    pub text: String,
}

/// A node of a parse tree.
#[derive(Debug, Clone)]
pub struct Phrase {
    /// The text of a leaf.
    pub text: Option<String>,
    pub children: Vec<Phrase>,
    /// None for a leaf, and for a phrase whose value is unknown or not an integer.
    pub value: Option<i64>,
}

impl Roles {
    /// Fails with the first right side that has none of these forms, or that repeats a terminal.
    pub fn of(grammar: &Grammar) -> Result<Self, &[Symbol]> {
        use Symbol::{Nonterminal as N, Terminal as T};
        let (mut roles, mut seen) = (Self::default(), Vec::new());
        for (head, body) in grammar.productions() {
            match *body {
                [N(_), T(operator), N(_)] => roles.operators.push(operator),
                [T(operand)] => roles.operands.push(operand),
                [T(_), N(_), T(_)] => {}
                _ => return Err(body),
            }
            for &symbol in body.iter().filter(|&&symbol| symbol != N(grammar.start)) {
                if symbol.nonterminal().is_some() || seen.contains(&symbol) {
                    return Err(body);
                }
                seen.push(symbol);
            }
            if head != grammar.start {
                return Err(body);
            }
        }
        Ok(roles)
    }
}

impl Reason {
    pub fn reduces(self) -> bool {
        matches!(self, Self::Higher | Self::Equal(Side::Left))
    }
}

impl Precedence {
    /// The precedence of arithmetic. Returns None if some operator is not an arithmetic one.
    pub fn usual(grammar: &Grammar, operators: &[Terminal]) -> Option<Self> {
        let levels = [
            (&["^", "**"][..], Side::Right),
            (&["*", "/", "%"], Side::Left),
            (&["+", "-"], Side::Left),
        ];
        let level = |(signs, side): (&[&str], Side)| {
            let operators = operators.iter().copied().filter(|&o| signs.contains(&grammar.name(o)));
            Some(Level { operators: operators.collect(), side }).filter(|l| !l.operators.is_empty())
        };
        let levels: Vec<Level> = levels.into_iter().filter_map(level).collect();
        let placed: usize = levels.iter().map(|level| level.operators.len()).sum();
        (placed == operators.len()).then_some(Self(levels))
    }

    /// The levels in the opposite order.
    pub fn reversed(&self) -> Self {
        Self(self.0.iter().rev().cloned().collect())
    }

    /// Every level associating to the other side.
    pub fn mirrored(&self) -> Self {
        let other = |side| if side == Side::Left { Side::Right } else { Side::Left };
        Self(
            self.0.iter().map(|level| Level { side: other(level.side), ..level.clone() }).collect(),
        )
    }

    pub fn level(&self, operator: Terminal) -> usize {
        self.0.iter().take_while(|level| !level.operators.contains(&operator)).count()
    }

    fn compare(&self, stacked: Terminal, next: Terminal) -> Reason {
        match self.level(stacked).cmp(&self.level(next)) {
            std::cmp::Ordering::Less => Reason::Higher,
            std::cmp::Ordering::Greater => Reason::Lower,
            std::cmp::Ordering::Equal => Reason::Equal(self.0[self.level(next)].side),
        }
    }

    /// By state and then by column. The grammar must have [`Roles`], so that every conflict is
    /// between E → E op E • and the shift of an operator.
    pub fn resolutions(&self, lr: &Lr) -> Vec<Resolution> {
        let mut resolutions = Vec::new();
        for conflict in &lr.conflicts {
            let (state, production) = (conflict.state, conflict.reductions[0]);
            let Symbol::Terminal(stacked) = lr.augmented.productions[production].body[1] else {
                continue;
            };
            for &next in &conflict.lookaheads {
                let reason = self.compare(stacked, next);
                let shift = lr.actions.row(state)[next.0][0];
                let action = if reason.reduces() { Action::Reduce(production) } else { shift };
                resolutions.push(Resolution { state, production, stacked, next, reason, action });
            }
        }
        resolutions
    }

    /// The parser with one action left in each cell.
    pub fn resolve(&self, lr: &Lr) -> Lr {
        let mut resolved = Lr { conflicts: Vec::new(), ..lr.clone() };
        for Resolution { state, next, action, .. } in self.resolutions(lr) {
            resolved.actions.set(state, next, action);
        }
        resolved
    }
}

impl Phrase {
    /// The tree that the reductions of an accepted word build.
    pub fn of(lr: &Lr, parse: &Parse, word: &[Lexeme]) -> Option<Self> {
        let mut stack: Vec<Self> = Vec::new();
        for step in &parse.moves {
            let phrase = match step.action? {
                Action::Accept => break,
                Action::Shift(_) => {
                    Self { text: Some(word[step.read].text.clone()), children: vec![], value: None }
                }
                Action::Reduce(number) => {
                    let length = lr.augmented.productions[number].body.len();
                    let children = stack.split_off(stack.len() - length);
                    Self { text: None, value: value(&children), children }
                }
            };
            stack.push(phrase);
        }
        stack.pop()
    }

    pub fn postorder(&self) -> Vec<&Self> {
        self.children.iter().flat_map(Self::postorder).chain([self]).collect()
    }

    /// The operands and the operator of E → E op E.
    pub fn operation(&self) -> Option<(&Self, &str, &Self)> {
        match &self.children[..] {
            [left, Self { text: Some(sign), .. }, right] => Some((left, sign, right)),
            _ => None,
        }
    }
}

fn value(children: &[Phrase]) -> Option<i64> {
    match children {
        [operand] => operand.text.as_ref()?.parse().ok(),
        [left, Phrase { text: Some(sign), .. }, right] => apply(left.value?, sign, right.value?),
        _ => children[1].value,
    }
}

/// Returns None where conventions differ: for an inexact quotient, a remainder of negative numbers,
/// and 0 to the power 0.
fn apply(left: i64, sign: &str, right: i64) -> Option<i64> {
    match sign {
        "+" => left.checked_add(right),
        "-" => left.checked_sub(right),
        "*" | "×" | "·" => left.checked_mul(right),
        "/" | "÷" if left.checked_rem(right)? == 0 => left.checked_div(right),
        "%" if left >= 0 && right > 0 => Some(left % right),
        "^" | "**" | "↑" if (left, right) != (0, 0) => left.checked_pow(right.try_into().ok()?),
        _ => None,
    }
}
