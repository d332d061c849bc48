//! Why a term is essential, or is not.

use super::{Cube, Form, Function, Term, Value};
use crate::Word;

impl Term {
    /// A group is an essential prime if it has a cell from which no group could reach outside it.
    pub(super) fn of(cube: Cube, form: Form, function: &Function) -> Self {
        let term = Self { cube, is_essential: false, form };
        let is_essential = cube.cells().all(|cell| term.may_hold(function.get(cell)))
            && term.essential_cells(function).next().is_some();
        Self { is_essential, ..term }
    }

    /// The grouped cells of `function` that no other prime covers, in rising order. A term is
    /// essential just when it has one. A don't-care is never one, since it need not be covered.
    ///
    /// ```
    /// use gray_core::logic::{Minimizer, Table};
    ///
    /// let table = Table::from_spec("F(A,B,C) = m(1,3,6,7)", None)?;
    /// let function = &table.outputs()[0].function;
    /// let term = Minimizer::new().solve(function).best().terms()[0];
    /// assert_eq!(term.expression(table.inputs()), "A'C");
    /// // Its other cell, m3, is in BC too.
    /// assert!(term.essential_cells(function).map(|cell| cell.value()).eq([1]));
    /// # Ok::<(), gray_core::logic::SpecError>(())
    /// ```
    pub fn essential_cells(self, function: &Function) -> impl Iterator<Item = Word> {
        self.cube.cells().filter(move |&cell| {
            function.get(cell) == self.form.grouped() && self.way_out(function, cell).is_none()
        })
    }

    /// Another prime of `function` that covers `cell`, if that is one of this term's grouped cells
    /// and there is another.
    pub fn rival(self, function: &Function, cell: Word) -> Option<Self> {
        if !self.cube.contains(cell) || function.get(cell) != self.form.grouped() {
            return None;
        }
        let mut cube = Cube::new(cell, 1 << self.way_out(function, cell)?);
        for bit in 0..cell.width().get() {
            let doubled = Cube::new(cell, cube.free() | (1 << bit));
            if doubled.cells().all(|other| self.may_hold(function.get(other))) {
                cube = doubled;
            }
        }
        Some(Self::of(cube, self.form, function))
    }

    /// A bit that leads from `cell` to a neighbour outside the term, with which it can be grouped.
    ///
    /// Such a pair grows into some other prime. And any other prime that covers the cell drops a
    /// variable that this one keeps, and so holds such a pair. No list of the primes is needed.
    fn way_out(self, function: &Function, cell: Word) -> Option<u32> {
        (0..cell.width().get()).find(|&bit| {
            cell.toggled(bit).is_some_and(|neighbour| {
                !self.cube.contains(neighbour) && self.may_hold(function.get(neighbour))
            })
        })
    }

    fn may_hold(self, value: Value) -> bool {
        value == self.form.grouped() || value == Value::DontCare
    }
}
