//! Lower bounds by Lagrangian relaxation.
//!
//! Each row is given a price in place of having to be covered. Whatever the prices, the cheapest
//! choice of columns then costs no more than any real cover, so the bound is sound even though the
//! prices are only improved by subgradient steps and are never exact.

use super::{Budget, matrix::Matrix};

/// Far above the rounding error of the sums, and far below one literal.
const SLACK: f64 = 1e-6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    Terms,
    /// The literals of a cover with exactly this many terms.
    Literals {
        terms: usize,
    },
}

pub struct Bound {
    value: f64,
    /// For each column, how much the bound rises if it must be taken; negative for a favoured one.
    pub penalties: Vec<f64>,
}

impl Bound {
    /// No cover measures less.
    pub fn least(&self) -> i64 {
        (self.value - SLACK).ceil() as i64
    }

    /// Whether a cover with this column might measure `limit` or less.
    pub fn allows(&self, column: usize, limit: i64) -> bool {
        self.value + self.penalties[column].max(0.0) <= limit as f64 + SLACK
    }

    /// Raises the bound for up to `rounds` rounds, or until it passes `limit`.
    pub fn new(
        matrix: &mut Matrix,
        measure: Measure,
        limit: i64,
        rounds: u32,
        budget: &mut Budget,
    ) -> Self {
        let slot = usize::from(measure != Measure::Terms);
        let mut prices = matrix.prices[slot].clone();
        if measure == Measure::Terms && prices.iter().all(|&price| price == 0.0) {
            let widest = |row: &[u32]| {
                row.iter()
                    .map(|&column| matrix.columns.get(column as usize).len())
                    .max()
                    .unwrap_or(1)
            };
            prices = matrix.rows.iter().map(|row| 1.0 / widest(row) as f64).collect();
        }
        let mut best = Self { value: f64::NEG_INFINITY, penalties: Vec::new() };
        let (mut boldness, mut stalled) = (1.0, 0);
        let (mut penalties, mut chosen, mut shortfall) = (Vec::new(), Vec::new(), Vec::new());
        for _ in 0..rounds {
            budget.spend(2 * matrix.size());
            let value = relax(matrix, measure, &prices, &mut penalties, &mut chosen);
            stalled += 1;
            if value > best.value {
                (best.value, stalled) = (value, 0);
                best.penalties.clone_from(&penalties);
                matrix.prices[slot].clone_from(&prices);
            } else if stalled > rounds / 16 {
                (boldness, stalled) = (boldness / 2.0, 0);
            }

            shortfall.clear();
            shortfall.resize(prices.len(), 1.0);
            for &column in &chosen {
                matrix.columns.get(column).iter().for_each(|&row| shortfall[row as usize] -= 1.0);
            }
            let can_move = |(short, price): &(&f64, &f64)| **short > 0.0 || **price > 0.0;
            let norm: f64 = shortfall
                .iter()
                .zip(&prices)
                .filter(can_move)
                .map(|(short, _)| short * short)
                .sum();
            if best.least() > limit || norm == 0.0 || boldness < 0.005 || budget.left == 0 {
                break;
            }
            let step = boldness * (limit as f64 + 0.5 - value) / norm;
            prices
                .iter_mut()
                .zip(&shortfall)
                .for_each(|(price, short)| *price = (*price + step * short).max(0.0));
        }
        best
    }
}

/// The cheapest choice at these prices, and its cost.
fn relax(
    matrix: &Matrix,
    measure: Measure,
    prices: &[f64],
    penalties: &mut Vec<f64>,
    chosen: &mut Vec<usize>,
) -> f64 {
    penalties.clear();
    penalties.extend(matrix.columns.iter().zip(&matrix.literals).map(|(rows, &literals)| {
        let cost = if measure == Measure::Terms { 1.0 } else { f64::from(literals) };
        cost - rows.iter().map(|&row| prices[row as usize]).sum::<f64>()
    }));
    chosen.clear();
    chosen.extend(0..penalties.len());
    let mut displaced = 0.0;
    match measure {
        Measure::Terms => chosen.retain(|&column| penalties[column] < 0.0),
        Measure::Literals { terms } => {
            let order =
                |a: &usize, b: &usize| penalties[*a].total_cmp(&penalties[*b]).then(a.cmp(b));
            let last = *chosen.select_nth_unstable_by(terms.clamp(1, penalties.len()) - 1, order).1;
            // Rebuilt in order, so that the sum does not depend on how the selection shuffled them.
            chosen.clear();
            chosen.extend((0..penalties.len()).filter(|column| order(column, &last).is_le()));
            displaced = penalties[last];
        }
    }
    let value =
        prices.iter().sum::<f64>() + chosen.iter().map(|&column| penalties[column]).sum::<f64>();
    penalties.iter_mut().for_each(|penalty| *penalty -= displaced);
    value
}
