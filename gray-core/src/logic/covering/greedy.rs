//! A good cover, quickly: the first bound on the search, and the answer if the budget is already spent.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::matrix::{Matrix, Selection};

/// Takes the column with the most uncovered weight until all is covered, then drops any that
/// later ones made needless. A row weighs more the fewer columns it has.
pub fn greedy(matrix: &Matrix) -> Selection {
    let weights: Vec<u64> =
        matrix.rows.iter().map(|columns| (1 << 20) / columns.len().max(1) as u64 + 1).collect();
    let mut times_covered = vec![0u32; weights.len()];
    let rows_of = |column: usize| matrix.columns.get(column).iter().map(|&row| row as usize);
    let gain = |column: usize, times_covered: &[u32]| -> u64 {
        rows_of(column).filter(|&row| times_covered[row] == 0).map(|row| weights[row]).sum()
    };

    let entry = |column: usize, gain: u64| (gain, Reverse(matrix.literals[column]), column);
    let mut queue: BinaryHeap<_> = (0..matrix.columns.count())
        .map(|column| entry(column, gain(column, &times_covered)))
        .collect();
    let mut taken = Vec::new();
    // Gains only fall, so one that is still as queued is the greatest.
    while let Some((queued, _, column)) = queue.pop() {
        match gain(column, &times_covered) {
            0 => {}
            now if now < queued => queue.push(entry(column, now)),
            _ => {
                rows_of(column).for_each(|row| times_covered[row] += 1);
                taken.push(column);
            }
        }
    }

    taken.sort_by_key(|&column| Reverse(matrix.literals[column]));
    let mut cover = Selection::default();
    for column in taken {
        if rows_of(column).all(|row| times_covered[row] > 1) {
            rows_of(column).for_each(|row| times_covered[row] -= 1);
        } else {
            cover.add(matrix, column);
        }
    }
    cover
}
