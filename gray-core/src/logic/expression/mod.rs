//! A Boolean expression of any depth, as its author wrote it.

mod text;
mod truth;
mod two_level;

use super::{Cover, Form, Term};
use crate::Word;

/// What joins the operands of an [`Expression::Operation`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Operator {
    /// 1 if all of them are 1.
    And,
    /// 1 if any of them is 1.
    Or,
    /// 1 if an odd number of them are 1.
    Xor,
    /// The opposite of AND.
    Nand,
    /// The opposite of OR.
    Nor,
    /// The opposite of XOR.
    Xnor,
}

impl Operator {
    /// Its result for any number of operands.
    pub fn apply(self, mut levels: impl Iterator<Item = bool>) -> bool {
        match self {
            Self::And => levels.all(|level| level),
            Self::Or => levels.any(|level| level),
            Self::Xor => levels.fold(false, |parity, level| parity != level),
            Self::Nand => !Self::And.apply(levels),
            Self::Nor => !Self::Or.apply(levels),
            Self::Xnor => !Self::Xor.apply(levels),
        }
    }
}

/// A tree of operations on a table's inputs.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Expression {
    /// 0 or 1.
    Constant(bool),
    /// An input, by its place among the table's inputs. The first is the top bit of a min-term.
    Variable(usize),
    /// The opposite of an expression.
    Not(Box<Self>),
    /// Two or more operands under one operator, as in `ABC` or `A + B`.
    Operation(Operator, Vec<Self>),
}

impl Expression {
    /// Its value at a min-term. A variable that the min-term does not have counts as 0.
    pub fn evaluate(&self, min_term: Word) -> bool {
        match self {
            Self::Constant(level) => *level,
            Self::Variable(place) => {
                let top = min_term.width().get() as usize - 1;
                top.checked_sub(*place).is_some_and(|bit| min_term.bit(bit as u32))
            }
            Self::Not(operand) => !operand.evaluate(min_term),
            Self::Operation(operator, operands) => {
                operator.apply(operands.iter().map(|operand| operand.evaluate(min_term)))
            }
        }
    }

    /// One operand stands alone, and none gives the constant that the operator makes of nothing.
    fn joined(operator: Operator, mut operands: Vec<Self>) -> Self {
        match operands.len() {
            0 => Self::Constant(operator.apply(std::iter::empty())),
            1 => operands.remove(0),
            _ => Self::Operation(operator, operands),
        }
    }
}

impl From<Term> for Expression {
    fn from(term: Term) -> Self {
        let literal = |(place, is_complemented)| {
            let variable = Self::Variable(place);
            if is_complemented { Self::Not(Box::new(variable)) } else { variable }
        };
        let operator = match term.form {
            Form::SumOfProducts => Operator::And,
            Form::ProductOfSums => Operator::Or,
        };
        Self::joined(operator, term.literals().map(literal).collect())
    }
}

impl From<&Cover> for Expression {
    fn from(cover: &Cover) -> Self {
        let operator = match cover.form() {
            Form::SumOfProducts => Operator::Or,
            Form::ProductOfSums => Operator::And,
        };
        Self::joined(operator, cover.terms().iter().map(|&term| term.into()).collect())
    }
}
