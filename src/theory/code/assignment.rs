//! An assignment with array references, and its translation into three-address code (Aho, Lam,
//! Sethi and Ullman, figures 6.20 and 6.22).

use super::Operator;

/// An array in row-major order, whose indices start at 0.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Array {
    pub name: String,
    pub dimensions: Vec<usize>,
    /// The bytes of one element.
    pub width: usize,
}

/// A syntax tree that remembers the parentheses of its text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Syntax {
    Name(String),
    Number(String),
    Array(Array),
    Group(Box<Syntax>),
    Negation(Box<Syntax>),
    Binary(Operator, Box<[Syntax; 2]>),
    /// An array, or a row of one, and an index.
    Index(Box<[Syntax; 2]>),
    /// A name or an element, and its new value. It stands only at the root.
    Assign(Box<[Syntax; 2]>),
}

/// An instruction, over names, numbers and temporaries as they are written.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Quadruple {
    Copy { target: String, value: String },
    Negate { target: String, value: String },
    Operate { target: String, left: String, operator: Operator, right: String },
    Load { target: String, array: String, offset: String },
    Store { array: String, offset: String, value: String },
}

/// What an instruction computes for its node of the syntax tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Value,
    /// The part of the offset that is due to the last index.
    Term,
    Offset,
    Assignment,
}

#[derive(Debug, Clone)]
pub struct Emitted<'a> {
    pub instruction: Quadruple,
    pub node: &'a Syntax,
    pub purpose: Purpose,
}

impl Array {
    /// The distance in bytes between consecutive values of the index at `place`, counted from 0.
    pub fn stride(&self, place: usize) -> u64 {
        self.dimensions[place + 1..].iter().fold(self.width as u64, |bytes, &n| bytes * n as u64)
    }
}

impl Syntax {
    pub fn children(&self) -> &[Syntax] {
        match self {
            Self::Name(_) | Self::Number(_) | Self::Array(_) => &[],
            Self::Group(only) | Self::Negation(only) => std::slice::from_ref(only),
            Self::Binary(_, both) | Self::Index(both) | Self::Assign(both) => &both[..],
        }
    }

    /// The nodes in the order of the postfix form. Parentheses are left out.
    pub fn postorder(&self) -> Vec<&Syntax> {
        let mut nodes: Vec<&Syntax> = self.children().iter().flat_map(Self::postorder).collect();
        nodes.extend((!matches!(self, Self::Group(_))).then_some(self));
        nodes
    }

    /// The array of a reference, and how many indices it has been given.
    pub fn reference(&self) -> Option<(&Array, usize)> {
        match self {
            Self::Array(array) => Some((array, 0)),
            Self::Index(both) => both[0].reference().map(|(array, count)| (array, count + 1)),
            _ => None,
        }
    }

    /// Whether a variable or an array is called `name`.
    pub fn mentions(&self, name: &str) -> bool {
        match self {
            Self::Name(own) | Self::Array(Array { name: own, .. }) => own == name,
            _ => self.children().iter().any(|child| child.mentions(name)),
        }
    }

    /// The code, from left to right. Temporaries are t1, t2, ..., skipping names that are in use.
    pub fn translate(&self) -> Vec<Emitted<'_>> {
        let mut translator = Translator { root: self, temporaries: 0, code: Vec::new() };
        translator.value(self);
        translator.code
    }
}

struct Translator<'a> {
    root: &'a Syntax,
    temporaries: usize,
    code: Vec<Emitted<'a>>,
}

impl<'a> Translator<'a> {
    /// E.addr
    fn value(&mut self, node: &'a Syntax) -> String {
        match node {
            Syntax::Name(text) | Syntax::Number(text) => text.clone(),
            Syntax::Array(array) => array.name.clone(),
            Syntax::Group(inner) => self.value(inner),
            Syntax::Negation(inner) => {
                let value = self.value(inner);
                self.define(node, Purpose::Value, |target| Quadruple::Negate { target, value })
            }
            Syntax::Binary(operator, both) => {
                let (left, right) = (self.value(&both[0]), self.value(&both[1]));
                self.operate(node, Purpose::Value, left, *operator, right)
            }
            Syntax::Index(_) => {
                let (array, offset) = self.offset(node);
                self.define(node, Purpose::Value, |target| Quadruple::Load {
                    target,
                    array,
                    offset,
                })
            }
            Syntax::Assign(both) => {
                let [place, right_side] = &**both;
                let element = place.reference().map(|_| self.offset(place));
                let result = self.value(right_side);
                let value = result.clone();
                let instruction = match element {
                    Some((array, offset)) => Quadruple::Store { array, offset, value },
                    None => Quadruple::Copy { target: self.value(place), value },
                };
                self.code.push(Emitted { instruction, node: place, purpose: Purpose::Assignment });
                result
            }
        }
    }

    /// L.array and L.addr
    fn offset(&mut self, node: &'a Syntax) -> (String, String) {
        let (array, count) = node.reference().expect("only arrays are indexed");
        let [row, index] = [0, 1].map(|child| &node.children()[child]);
        let before = (count > 1).then(|| self.offset(row).1);
        let (index, stride) = (self.value(index), array.stride(count - 1).to_string());
        let purpose = if before.is_some() { Purpose::Term } else { Purpose::Offset };
        let term = self.operate(node, purpose, index, Operator::Multiply, stride);
        let offset = match before {
            Some(before) => self.operate(node, Purpose::Offset, before, Operator::Add, term),
            None => term,
        };
        (array.name.clone(), offset)
    }

    fn operate(
        &mut self,
        node: &'a Syntax,
        purpose: Purpose,
        left: String,
        operator: Operator,
        right: String,
    ) -> String {
        self.define(node, purpose, |target| Quadruple::Operate { target, left, operator, right })
    }

    /// Emits an instruction that defines a new temporary, and gives its name.
    fn define(
        &mut self,
        node: &'a Syntax,
        purpose: Purpose,
        instruction: impl FnOnce(String) -> Quadruple,
    ) -> String {
        loop {
            self.temporaries += 1;
            let name = format!("t{}", self.temporaries);
            if !self.root.mentions(&name) {
                self.code.push(Emitted { instruction: instruction(name.clone()), node, purpose });
                return name;
            }
        }
    }
}
