//! A sparse 0/1 matrix that can be read by rows and by columns.

/// Lists of indices, stored end to end.
#[derive(Debug, Clone)]
pub struct Lists {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Lists {
    fn new(lists: impl Iterator<Item = impl Iterator<Item = u32>>) -> Self {
        let (mut starts, mut items) = (vec![0], Vec::new());
        for list in lists {
            items.extend(list);
            starts.push(items.len() as u32);
        }
        Self { starts, items }
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn get(&self, index: usize) -> &[u32] {
        &self.items[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u32]> {
        self.starts.windows(2).map(|ends| &self.items[ends[0] as usize..ends[1] as usize])
    }

    fn transposed(&self, count: usize) -> Self {
        let mut starts = vec![0; count + 1];
        self.items.iter().for_each(|&item| starts[item as usize + 1] += 1);
        (0..count).for_each(|index| starts[index + 1] += starts[index]);
        let (mut next, mut items) = (starts.clone(), vec![0; self.items.len()]);
        for (index, list) in (0..).zip(self.iter()) {
            for &item in list {
                items[next[item as usize] as usize] = index;
                next[item as usize] += 1;
            }
        }
        Self { starts, items }
    }
}

/// Some columns, by their numbers in the first matrix, and their literals in all.
#[derive(Debug, Clone, Default)]
pub struct Selection {
    pub columns: Vec<u32>,
    pub literals: u32,
}

impl Selection {
    pub fn add(&mut self, matrix: &Matrix, column: usize) {
        self.columns.push(matrix.ids[column]);
        self.literals += matrix.literals[column];
    }

    /// Terms count before literals.
    pub fn cost(&self) -> (usize, u32) {
        (self.columns.len(), self.literals)
    }
}

#[derive(Debug, Clone)]
pub struct Matrix {
    /// For each row its columns, in rising order.
    pub rows: Lists,
    /// For each column its rows, in rising order.
    pub columns: Lists,
    pub literals: Vec<u32>,
    /// Each column's number in the first matrix.
    ids: Vec<u32>,
    /// Each row's Lagrange multipliers, for terms and for literals. Carried into smaller matrices,
    /// they give the next bound a good start.
    pub prices: [Vec<f64>; 2],
}

impl Matrix {
    pub fn new(
        rows: impl Iterator<Item = impl Iterator<Item = u32>>,
        literals: impl Iterator<Item = u32>,
    ) -> Self {
        let (rows, literals) = (Lists::new(rows), literals.collect::<Vec<_>>());
        let (columns, ids) =
            (rows.transposed(literals.len()), (0..literals.len() as u32).collect());
        Self {
            prices: [vec![0.0; rows.count()], vec![0.0; rows.count()]],
            rows,
            columns,
            literals,
            ids,
        }
    }

    /// The work of one pass over it.
    pub fn size(&self) -> usize {
        self.rows.items.len() + self.rows.count() + self.columns.count()
    }

    pub fn restricted(&self, keep_row: &[bool], keep_column: &[bool]) -> Self {
        let mut count = 0;
        let mut renumbered = Vec::with_capacity(keep_column.len());
        for &keep in keep_column {
            renumbered.push(count);
            count += u32::from(keep);
        }
        let kept_rows = self.rows.iter().zip(keep_row).filter(|(_, keep)| **keep);
        let rows = Lists::new(kept_rows.map(|(row, _)| {
            row.iter()
                .filter(|&&column| keep_column[column as usize])
                .map(|&column| renumbered[column as usize])
        }));
        Self {
            columns: rows.transposed(count as usize),
            rows,
            literals: kept(&self.literals, keep_column),
            ids: kept(&self.ids, keep_column),
            prices: self.prices.each_ref().map(|prices| kept(prices, keep_row)),
        }
    }

    /// The parts that share no row or column.
    pub fn blocks(&self) -> Vec<Self> {
        let mut placed = vec![false; self.rows.count()];
        let mut blocks = Vec::new();
        while let Some(first) = placed.iter().position(|&placed| !placed) {
            let (mut rows, mut columns) =
                (vec![false; placed.len()], vec![false; self.columns.count()]);
            let mut pending = vec![first as u32];
            while let Some(row) = pending.pop().map(|row| row as usize) {
                if std::mem::replace(&mut placed[row], true) {
                    continue;
                }
                rows[row] = true;
                for &column in self.rows.get(row) {
                    if !std::mem::replace(&mut columns[column as usize], true) {
                        pending.extend(self.columns.get(column as usize));
                    }
                }
            }
            blocks.push(self.restricted(&rows, &columns));
        }
        blocks
    }
}

fn kept<T: Copy>(items: &[T], keep: &[bool]) -> Vec<T> {
    items.iter().zip(keep).filter(|(_, keep)| **keep).map(|(item, _)| *item).collect()
}
