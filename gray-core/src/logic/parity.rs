//! Recognising a function that is the XOR of some of its variables.

use super::{Function, Value, cover::operand};
use crate::Word;

/// The XOR of one or more variables, or its complement.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parity {
    /// A 1 for each variable that takes part.
    pub variables: Word,
    /// Whether the result is complemented.
    pub is_inverted: bool,
}

impl Parity {
    /// Its level in a cell.
    pub fn evaluate(self, cell: Word) -> bool {
        let ones = (cell.value() & self.variables.value()).count_ones();
        ones.is_multiple_of(2) == self.is_inverted
    }

    /// `A ⊕ C`, or `(A ⊕ C)'`, with `xor` between the names.
    pub fn expression(self, names: &[String], xor: &str) -> String {
        let bits = (0..self.variables.width().get()).rev();
        let parts: Vec<_> = names
            .iter()
            .zip(bits)
            .filter(|&(_, bit)| self.variables.bit(bit))
            .map(|(name, _)| operand(name))
            .collect();
        match (self.is_inverted, parts.len()) {
            (false, _) => parts.join(xor),
            (true, 1) => format!("{}'", parts[0]),
            (true, _) => format!("({})'", parts.join(xor)),
        }
    }
}

impl Function {
    /// The XOR of the fewest variables that agrees with every 0 and 1, unless none does or a
    /// constant would.
    pub fn parity(&self) -> Option<Parity> {
        // The Walsh–Hadamard transform scores every XOR at once: agreements less disagreements.
        let sign = |value: &Value| match value {
            Value::Zero => 1,
            Value::One => -1,
            Value::DontCare => 0,
        };
        let mut scores: Vec<i32> = self.values().iter().map(sign).collect();
        let specified: i32 = scores.iter().map(|score| score.abs()).sum();
        for half in (0..self.width().get()).map(|bit| 1 << bit) {
            for pair in scores.chunks_exact_mut(2 * half) {
                let (low, high) = pair.split_at_mut(half);
                for (low, high) in low.iter_mut().zip(high) {
                    let sum = *low + *high;
                    let difference = *low - *high;
                    *low = sum;
                    *high = difference;
                }
            }
        }
        let perfect = (0u64..).zip(scores).filter(|(_, score)| score.abs() == specified);
        let (variables, score) = perfect.min_by_key(|(variables, _)| variables.count_ones())?;
        if variables == 0 {
            return None;
        }
        Some(Parity { variables: Word::wrapping(variables, self.width()), is_inverted: score < 0 })
    }
}
