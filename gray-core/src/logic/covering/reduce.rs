//! Essential columns, and dominated rows and columns.

use super::{
    Budget,
    matrix::{Lists, Matrix, Selection},
};

/// Whether a column may be dropped for one that is merely as good.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ties {
    Drop,
    Keep,
}

/// Reduces until nothing changes, adding forced columns to `taken`. `None` if a row has no column.
pub fn reduce(
    mut matrix: Matrix,
    taken: &mut Selection,
    ties: Ties,
    budget: &mut Budget,
) -> Option<Matrix> {
    loop {
        budget.spend(8 * matrix.size());
        let mut keep_row = vec![true; matrix.rows.count()];
        let mut keep_column: Vec<_> = matrix.columns.iter().map(|rows| !rows.is_empty()).collect();
        for row in matrix.rows.iter() {
            match *row {
                [] => return None,
                [only] if std::mem::take(&mut keep_column[only as usize]) => {
                    taken.add(&matrix, only as usize);
                    matrix
                        .columns
                        .get(only as usize)
                        .iter()
                        .for_each(|&row| keep_row[row as usize] = false);
                }
                _ => {}
            }
        }
        if !keep_row.contains(&false) {
            // Whatever covers the smaller row covers the larger.
            for_each_inclusion(&matrix.rows, &matrix.columns, budget, |smaller, larger| {
                keep_row[larger] &= !keep_row[smaller];
            });
            for_each_inclusion(&matrix.columns, &matrix.rows, budget, |smaller, larger| {
                let is_no_worse = matrix.literals[larger] + u32::from(ties == Ties::Keep)
                    <= matrix.literals[smaller];
                keep_column[smaller] &= !(is_no_worse && keep_column[larger]);
            });
        }
        if !keep_row.contains(&false) && !keep_column.contains(&false) {
            return Some(matrix);
        }
        matrix = matrix.restricted(&keep_row, &keep_column);
    }
}

/// Calls `found` for each two lists of which the second holds all of the first, while the budget lasts.
fn for_each_inclusion(
    lists: &Lists,
    holders: &Lists,
    budget: &mut Budget,
    mut found: impl FnMut(usize, usize),
) {
    let signatures: Vec<u64> = lists
        .iter()
        .map(|list| list.iter().fold(0, |bits, item| bits | 1 << (item % 64)))
        .collect();
    for (index, list) in lists.iter().enumerate() {
        if budget.left == 0 {
            return;
        }
        let candidates = list
            .iter()
            .map(|&item| holders.get(item as usize))
            .min_by_key(|holders| holders.len())
            .unwrap_or(&[]);
        budget.spend(2 * candidates.len());
        for other in candidates.iter().map(|&other| other as usize) {
            if other != index
                && signatures[index] & !signatures[other] == 0
                && includes(lists.get(other), list, budget)
            {
                found(index, other);
            }
        }
    }
}

fn includes(larger: &[u32], smaller: &[u32], budget: &mut Budget) -> bool {
    let mut rest = larger.iter();
    let included = larger.len() >= smaller.len()
        && smaller.iter().all(|item| rest.find(|&other| other >= item) == Some(item));
    budget.spend(8 + larger.len() - rest.len());
    included
}
