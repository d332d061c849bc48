//! An expression's value in every cell, 64 cells at a time.

use crate::{
    Width, Word,
    logic::{Expression, Function, Operator, TooManyVariables},
};

/// Bit `i` of pattern `b` is bit `b` of the number `i`.
const LOW_BITS: [u64; 6] = [
    0xaaaa_aaaa_aaaa_aaaa,
    0xcccc_cccc_cccc_cccc,
    0xf0f0_f0f0_f0f0_f0f0,
    0xff00_ff00_ff00_ff00,
    0xffff_0000_ffff_0000,
    0xffff_ffff_0000_0000,
];

impl Expression {
    /// The function that it is of `count` variables.
    pub(in crate::logic) fn function(&self, count: usize) -> Result<Function, TooManyVariables> {
        if count > Function::MOST_VARIABLES.get() as usize {
            return Err(TooManyVariables { count });
        }
        let width = Width::clamped(count as u32);
        let level = self.tabulated(width);
        Function::from_fn(width, |cell| level(cell).into())
    }

    /// Works out every cell of a function's width, and returns a way to look one up.
    pub(in crate::logic) fn tabulated(&self, width: Width) -> impl Fn(Word) -> bool {
        let block = |index: u64| {
            let column = |bit: usize| match LOW_BITS.get(bit) {
                Some(&pattern) => pattern,
                None => everywhere(index >> (bit - LOW_BITS.len()) & 1 == 1),
            };
            let columns: Vec<_> = (0..width.get() as usize).rev().map(column).collect();
            levels(self, &columns)
        };
        let blocks: Vec<_> = (0..=width.max_value() / 64).map(block).collect();
        move |cell| blocks[cell.value() as usize / 64] >> (cell.value() % 64) & 1 == 1
    }
}

fn everywhere(level: bool) -> u64 {
    if level { u64::MAX } else { 0 }
}

/// `columns` holds each variable's levels in the same 64 cells.
fn levels(expression: &Expression, columns: &[u64]) -> u64 {
    match expression {
        Expression::Constant(level) => everywhere(*level),
        Expression::Variable(place) => columns.get(*place).copied().unwrap_or(0),
        Expression::Not(operand) => !levels(operand, columns),
        Expression::Operation(operator, operands) => {
            let each = operands.iter().map(|operand| levels(operand, columns));
            let joined = match operator {
                Operator::And | Operator::Nand => each.fold(u64::MAX, |a, b| a & b),
                Operator::Or | Operator::Nor => each.fold(0, |a, b| a | b),
                Operator::Xor | Operator::Xnor => each.fold(0, |a, b| a ^ b),
            };
            let is_inverted = matches!(operator, Operator::Nand | Operator::Nor | Operator::Xnor);
            if is_inverted { !joined } else { joined }
        }
    }
}
