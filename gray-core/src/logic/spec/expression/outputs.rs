//! Equations that use each other's outputs, as the paper's decoder does:
//!
//! ```text
//! b1 = g1, b0 = b1 ^ g0     is read as     b1 = g1, b0 = g1 ^ g0
//! ```

use crate::logic::{
    Expression, Table,
    spec::{SpecError, fault::Fault, source::Span},
};

const FEEDS_ITSELF: &str = "depends on itself; if it is a next state, give it a + before its =";

/// What a name in an expression stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Input(usize),
    Output(usize),
}

pub fn uses(expression: &Expression, place: usize) -> bool {
    match expression {
        Expression::Constant(_) => false,
        Expression::Variable(own) => *own == place,
        Expression::Not(operand) => uses(operand, place),
        Expression::Operation(_, operands) => operands.iter().any(|operand| uses(operand, place)),
    }
}

/// Each equation over the inputs alone. `names` gives the place of each one's name, for a fault.
pub fn over_inputs(
    written: &[Expression],
    meanings: &[Meaning],
    names: &[Span],
) -> Result<Vec<Expression>, Fault> {
    let mut writer = Writer { written, meanings, names, open: Vec::new(), copied: 0 };
    (0..written.len()).map(|output| writer.output(output, 0)).collect()
}

struct Writer<'a> {
    written: &'a [Expression],
    meanings: &'a [Meaning],
    names: &'a [Span],
    /// The outputs that are being written out, the outermost first.
    open: Vec<usize>,
    /// How many parts have been copied from other equations. Each link of a chain can double it.
    copied: usize,
}

impl Writer<'_> {
    fn output(&mut self, output: usize, depth: usize) -> Result<Expression, Fault> {
        if self.open.contains(&output) {
            return Err(Fault::unclear(self.names[output].clone(), FEEDS_ITSELF));
        }
        self.open.push(output);
        let expression = self.part(&self.written[output], depth);
        self.open.pop();
        expression
    }

    fn part(&mut self, part: &Expression, depth: usize) -> Result<Expression, Fault> {
        self.copied += usize::from(self.open.len() > 1);
        let name = &self.names[self.open[0]];
        if self.copied > Table::LONGEST_EXPRESSION {
            return Err(Fault::new(name.clone(), SpecError::ExpressionTooLong));
        }
        if depth > Table::DEEPEST_EXPRESSION {
            return Err(Fault::new(name.clone(), SpecError::TooDeep));
        }
        Ok(match part {
            Expression::Constant(level) => Expression::Constant(*level),
            Expression::Variable(place) => match self.meanings[*place] {
                Meaning::Input(input) => Expression::Variable(input),
                Meaning::Output(output) => self.output(output, depth)?,
            },
            Expression::Not(operand) => Expression::Not(Box::new(self.part(operand, depth + 1)?)),
            Expression::Operation(operator, operands) => {
                let operands = operands.iter().map(|operand| self.part(operand, depth + 1));
                Expression::Operation(*operator, operands.collect::<Result<_, _>>()?)
            }
        })
    }
}
