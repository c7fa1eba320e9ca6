//! The precedence and associativity under which a regex is written.

use crate::diagnostic::Result;
use crate::notation::Fragment;
use crate::theory::regular::Operator;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Syntax {
    /// Highest first.
    pub precedence: [Operator; 3],
    pub concat: Associativity,
    pub union: Associativity,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
}

/// The canonical name of each operator comes first.
const OPERATORS: [(Operator, &[&str]); 3] = [
    (Operator::Star, &["star", "stella", "kleene", "closure", "chiusura", "*", "∗"]),
    (
        Operator::Concat,
        &["concat", "concatenation", "concatenazione", "concatenamento", "·", "∘", "."],
    ),
    (Operator::Union, &["union", "unione", "alternation", "|", "∣", "∪", "+"]),
];

impl Default for Syntax {
    fn default() -> Self {
        let precedence = [Operator::Star, Operator::Concat, Operator::Union];
        Self { precedence, concat: Associativity::Left, union: Associativity::Left }
    }
}

impl Syntax {
    /// Reads the values of `precedence:` and `associativity:`.
    pub fn read(precedence: Option<Fragment>, associativity: Option<Fragment>) -> Result<Self> {
        let mut syntax = Self::default();
        if let Some(value) = precedence {
            syntax.precedence = read_precedence(value)?;
        }
        if let Some(value) = associativity {
            value
                .pieces(|c| c == ',' || c == ';')
                .try_for_each(|clause| syntax.associate(clause))?;
        }
        Ok(syntax)
    }

    /// Reads `right` or `union right`.
    fn associate(&mut self, clause: Fragment) -> Result<()> {
        let words =
            clause.fields(&[':', '=']).filter(|word| !["a", "to", "the"].contains(&&**word));
        let (operator, side) = match words.collect::<Vec<_>>()[..] {
            [side] => (None, side),
            [operator, side] => (Some(read_operator(operator)?), side),
            _ => {
                let error = clause.error("this is not an associativity");
                return Err(error.hint("write `left`, `right`, or `union right, concat left`"));
            }
        };
        let (left, right) = (Associativity::Left, Associativity::Right);
        let sides = [("left", left), ("right", right), ("sinistra", left), ("destra", right)];
        let side = side.choice("associativity", &sides)?;
        match operator {
            None => (self.concat, self.union) = (side, side),
            Some(Operator::Concat) => self.concat = side,
            Some(Operator::Union) => self.union = side,
            Some(Operator::Star) => {}
        }
        Ok(())
    }

    /// The `precedence:` and `associativity:` lines.
    pub fn write(self) -> String {
        let precedence =
            self.precedence.map(|operator| OPERATORS[operator as usize].1[0]).join(" ");
        let [union, concat] =
            [self.union, self.concat].map(|side| ["left", "right"][side as usize]);
        let sides = if union == concat {
            union.to_owned()
        } else {
            format!("union {union}, concat {concat}")
        };
        format!("precedence: {precedence}\nassociativity: {sides}\n")
    }

    /// From 1, for the operator that binds least, to 3.
    pub fn level(self, operator: Operator) -> usize {
        self.precedence.iter().skip_while(|&&other| other != operator).count()
    }

    pub fn binds_union_first(self) -> bool {
        self.level(Operator::Union) > self.level(Operator::Concat)
    }

    /// The least precedence level that the left and the right operand of `operator` must have to
    /// need no parentheses.
    pub(super) fn operand_levels(self, operator: Operator) -> (usize, usize) {
        let level = self.level(operator);
        match if operator == Operator::Union { self.union } else { self.concat } {
            Associativity::Left => (level, level + 1),
            Associativity::Right => (level + 1, level),
        }
    }
}

fn read_operator(word: Fragment) -> Result<Operator> {
    let name = word.to_lowercase();
    let found = OPERATORS.iter().find(|(_, names)| names.contains(&&*name));
    found.map(|entry| entry.0).ok_or_else(|| {
        word.error(format!("unknown operator `{word}`")).hint("use `star`, `concat` and `union`")
    })
}

fn read_precedence(value: Fragment) -> Result<[Operator; 3]> {
    let mut order = value.fields(&[',', '>']).map(read_operator).collect::<Result<Vec<_>>>()?;
    if !order.contains(&Operator::Star) {
        order.insert(0, Operator::Star);
    }
    let is_whole = OPERATORS.iter().all(|(operator, _)| order.contains(operator));
    order.try_into().ok().filter(|_| is_whole).ok_or_else(|| {
        value
            .error("a precedence names each of the three operators once")
            .hint("list them from the highest, as in `star concat union`")
    })
}
