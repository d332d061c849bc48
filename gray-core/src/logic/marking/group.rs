//! Whether some cells of a map make a group.

use crate::{
    Word,
    logic::{Cube, Form, Function},
};

/// Why some cells are no group.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum GroupError {
    /// There are no cells.
    #[error("a group needs at least one cell")]
    Empty,
    /// One is of the value that is not being grouped.
    #[error("m{} has the wrong value for the group", cell.value())]
    HoldsOpposite {
        /// The lowest such cell.
        cell: Word,
    },
    /// Their number is not a power of two.
    #[error("a group cannot have {count} cells, only a power of two")]
    Size {
        /// How many there are.
        count: usize,
    },
    /// More variables change among them than a group of their number drops.
    #[error("the cells are not a block: the smallest round them, {block}, has more")]
    NotABlock {
        /// The smallest block that holds them all.
        block: Cube,
        /// The lowest of its cells that is not among them.
        missing: Word,
    },
}

impl Function {
    /// The group that is just these cells. Their order does not matter, nor does a repeat.
    ///
    /// ```
    /// use gray_core::{Word, logic::{Form, GroupError, Table}};
    ///
    /// let table = Table::from_spec("F(A,B,C) = m(0,1,2)", None)?;
    /// let function = &table.outputs()[0].function;
    /// let [m0, m1, m2] = [0, 1, 2].map(|cell| Word::wrapping(cell, function.width()));
    /// assert_eq!(function.group([m0, m2], Form::SumOfProducts)?.to_string(), "0-0");
    /// let diagonal = function.group([m1, m2], Form::SumOfProducts);
    /// assert!(matches!(diagonal, Err(GroupError::NotABlock { .. })));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// With the first of [`GroupError`]'s variants that applies.
    pub fn group(
        &self,
        cells: impl IntoIterator<Item = Word>,
        form: Form,
    ) -> Result<Cube, GroupError> {
        let own_width = |cell: Word| Word::wrapping(cell.value(), self.width());
        let mut cells: Vec<_> = cells.into_iter().map(own_width).collect();
        cells.sort_by_key(|cell| cell.value());
        cells.dedup();

        let block = Cube::around(cells.iter().copied()).ok_or(GroupError::Empty)?;
        if let Some(&cell) = cells.iter().find(|&&cell| self.get(cell) == form.other().grouped()) {
            return Err(GroupError::HoldsOpposite { cell });
        }
        if !cells.len().is_power_of_two() {
            return Err(GroupError::Size { count: cells.len() });
        }
        let is_missing =
            |cell: &Word| cells.binary_search_by_key(&cell.value(), |own| own.value()).is_err();
        match block.cells().find(is_missing) {
            Some(missing) => Err(GroupError::NotABlock { block, missing }),
            None => Ok(block),
        }
    }

    /// The lowest cell of `cube` that a group of this form may not hold.
    pub(super) fn opposite_cell(&self, cube: Cube, form: Form) -> Option<Word> {
        cube.cells().find(|&cell| self.get(cell) == form.other().grouped())
    }
}
