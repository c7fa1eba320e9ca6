//! The right sides of semantic rules: their types and their values.

use super::{Fault, Number, Occurrence, Operator, Type, Value};
use crate::theory::{Term, distinct};

const LONGEST_TEXT: usize = 200;
const LARGEST_SET: usize = 60;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Expression {
    Constant(Value),
    Attribute(Occurrence),
    Apply(Operator, Vec<Expression>),
}

impl Expression {
    /// The attributes that it uses, once each, from the left.
    pub fn occurrences(&self) -> Vec<Occurrence> {
        match self {
            Self::Constant(_) => Vec::new(),
            Self::Attribute(occurrence) => vec![*occurrence],
            Self::Apply(_, operands) => {
                distinct(operands.iter().flat_map(Self::occurrences).collect())
            }
        }
    }

    /// Its type, if the known types of the attributes determine it.
    pub(super) fn type_of(&self, types: &[Option<Type>]) -> Result<Option<Type>, Fault> {
        match self {
            Self::Constant(value) => Ok(Some(value.type_of())),
            Self::Attribute(occurrence) => Ok(types[occurrence.attribute]),
            Self::Apply(operator, operands) => {
                let operands: Result<Vec<_>, _> =
                    operands.iter().map(|e| e.type_of(types)).collect();
                operator.result(&operands?)
            }
        }
    }

    /// `if`, `and` and `or` evaluate only the operands that they need.
    pub fn evaluate(&self, value_of: &dyn Fn(Occurrence) -> Value) -> Result<Value, Fault> {
        let (operator, operands) = match self {
            Self::Constant(value) => return Ok(value.clone()),
            Self::Attribute(occurrence) => return Ok(value_of(*occurrence)),
            Self::Apply(operator, operands) => (*operator, operands),
        };
        let mut values = Vec::new();
        for operand in operands {
            values.push(operand.evaluate(value_of)?);
            match (operator, &values[..]) {
                (Operator::If, &[Value::Boolean(holds)]) => {
                    return operands[if holds { 1 } else { 2 }].evaluate(value_of);
                }
                (Operator::Or, [Value::Boolean(true)])
                | (Operator::And, [Value::Boolean(false)]) => {
                    return Ok(values.remove(0));
                }
                _ => {}
            }
        }
        operator.result(&Vec::from_iter(values.iter().map(|value| Some(value.type_of()))))?;
        match operator.apply(&values)? {
            Value::Text(text) if text.chars().count() > LONGEST_TEXT => Err(Fault::TooLong),
            Value::Set(members) if members.len() > LARGEST_SET => Err(Fault::TooLong),
            value => Ok(value),
        }
    }

    pub(super) fn describe(&self, texts: &mut Vec<String>, terms: &mut Vec<Term>) {
        match self {
            Self::Constant(value) => value.describe(texts, terms),
            Self::Attribute(Occurrence { place, attribute }) => {
                terms.extend([Term::Thing("attribute", *attribute), Term::Fixed(*place)])
            }
            Self::Apply(operator, operands) => {
                terms.extend([Term::Fixed(*operator as usize), Term::Fixed(operands.len())]);
                operands.iter().for_each(|operand| operand.describe(texts, terms));
            }
        }
    }
}

impl Operator {
    /// The type that it gives to operands of these types, some of which may be unknown.
    fn result(self, operands: &[Option<Type>]) -> Result<Option<Type>, Fault> {
        use Type::{Boolean, Number, Set, Text};
        let fault = || Fault::Operands(self, operands.iter().flatten().copied().collect());
        let among = |operands: &[Option<Type>], allowed: &[Type]| {
            operands.iter().flatten().all(|t| allowed.contains(t)).then_some(()).ok_or_else(fault)
        };
        let alike = |operands: &[Option<Type>], allowed: &[Type]| {
            let first = operands.iter().find_map(|t| *t);
            among(operands, allowed).and(among(operands, first.as_slice())).map(|()| first)
        };
        let any = [Number, Boolean, Text, Set];
        let gives =
            |result: Type, allowed: &[Type]| among(operands, allowed).map(|()| Some(result));
        match self {
            Self::If if [Number, Text].iter().all(|&t| operands[1..].contains(&Some(t))) => {
                among(&operands[..1], &[Boolean]).and(Ok(Some(Text)))
            }
            Self::If => among(&operands[..1], &[Boolean]).and(alike(&operands[1..], &any)),
            Self::Or | Self::And | Self::Not => gives(Boolean, &[Boolean]),
            Self::Equal | Self::Unequal => alike(operands, &any).and(Ok(Some(Boolean))),
            Self::Less | Self::AtMost | Self::Greater | Self::AtLeast => gives(Boolean, &[Number]),
            Self::In | Self::NotIn => among(&operands[..1], &[Number, Text])
                .and(among(&operands[1..], &[Set]))
                .and(Ok(Some(Boolean))),
            Self::Subset => gives(Boolean, &[Set]),
            Self::Concatenate => gives(Text, &[Number, Text]),
            Self::Plus => alike(operands, &[Number, Text, Set]),
            Self::Minus => alike(operands, &[Number, Set]),
            Self::Union | Self::Intersection => gives(Set, &[Set]),
            Self::Size => gives(Number, &[Text, Set]),
            Self::Set => gives(Set, &[Number, Text]),
            _ => gives(Number, &[Number]),
        }
    }

    /// The types of the operands have been checked.
    fn apply(self, operands: &[Value]) -> Result<Value, Fault> {
        use Value::{Boolean, Set, Text};
        let written = |value: &Value| match value {
            Value::Number(number) => number.to_string(),
            Text(text) => text.clone(),
            Boolean(_) | Set(_) => String::new(),
        };
        Ok(match (self, operands) {
            (Self::Set, _) => Set(operands.iter().cloned().collect()),
            (Self::Concatenate, _) | (Self::Plus, [Text(_), _]) => {
                Text(operands.iter().map(written).collect())
            }
            (Self::Min, [first, rest @ ..]) => rest.iter().fold(first, Ord::min).clone(),
            (Self::Max, [first, rest @ ..]) => rest.iter().fold(first, Ord::max).clone(),
            (Self::Or | Self::And, [_, last]) => last.clone(),
            (Self::Not, [Boolean(a)]) => Boolean(!a),
            (Self::Equal, [a, b]) => Boolean(a == b),
            (Self::Unequal, [a, b]) => Boolean(a != b),
            (Self::Less, [a, b]) | (Self::Greater, [b, a]) => Boolean(a < b),
            (Self::AtMost, [a, b]) | (Self::AtLeast, [b, a]) => Boolean(a <= b),
            (Self::In | Self::NotIn, [a, Set(b)]) => Boolean(b.contains(a) == (self == Self::In)),
            (Self::Subset, [Set(a), Set(b)]) => Boolean(a.is_subset(b)),
            (Self::Plus | Self::Union, [Set(a), Set(b)]) => Set(a | b),
            (Self::Minus, [Set(a), Set(b)]) => Set(a - b),
            (Self::Intersection, [Set(a), Set(b)]) => Set(a & b),
            (Self::Size, [Set(a)]) => (a.len() as i64).into(),
            (Self::Size, [Text(a)]) => (a.chars().count() as i64).into(),
            (_, &[Value::Number(a)]) => Value::Number(self.compute(a, a)?),
            (_, &[Value::Number(a), Value::Number(b)]) => Value::Number(self.compute(a, b)?),
            _ => return Err(Fault::Operands(self, operands.iter().map(Value::type_of).collect())),
        })
    }

    /// An operator with one operand ignores `right`.
    fn compute(self, left: Number, right: Number) -> Result<Number, Fault> {
        let ((a, b), (c, d)) = (left.parts(), right.parts());
        match self {
            Self::Negate => Number::new(-a, b),
            Self::Abs => Number::new(a.abs(), b),
            Self::Plus => Number::new(a * d + c * b, b * d),
            Self::Minus => Number::new(a * d - c * b, b * d),
            Self::Times => Number::new(a * c, b * d),
            Self::Over => Number::new(a * d, b * c),
            Self::Div => {
                let (over, under) = Self::Over.compute(left, right)?.parts();
                Number::new(over.div_euclid(under), 1)
            }
            Self::Mod => {
                let quotient = Self::Div.compute(left, right)?;
                Self::Minus.compute(left, Self::Times.compute(quotient, right)?)
            }
            _ => {
                let exponent = right.whole().ok_or(Fault::FractionalExponent)?;
                let size = u32::try_from(exponent.unsigned_abs()).map_err(|_| Fault::Overflow)?;
                let raised = |base: i128| {
                    (base as i64).checked_pow(size).map(i128::from).ok_or(Fault::Overflow)
                };
                let (over, under) = if exponent < 0 { (b, a) } else { (a, b) };
                Number::new(raised(over)?, raised(under)?)
            }
        }
    }
}
