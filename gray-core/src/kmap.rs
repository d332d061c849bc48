//! Where each min-term stands on a Karnaugh map, and the path that reads the code from it (Fig. 6).

use std::ops::Range;

use crate::{Position, Width, Word, word::encode};

/// A cell of a map, counted from the top left.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Cell {
    /// The row, from 0.
    pub row: u64,
    /// The column, from 0.
    pub column: u64,
}

/// A way to leave a cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Towards row 0.
    Up,
    /// Away from row 0.
    Down,
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

/// Two opposite edges of a map, which are neighbours.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Edges {
    /// The first row and the last.
    TopAndBottom,
    /// The first column and the last.
    LeftAndRight,
}

/// The rows or the columns of a map, in Gray order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Axis {
    lowest_bit: u32,
    bit_count: u32,
}

impl Axis {
    /// The bits of the word that the axis carries. The rows of a 1-variable map carry none.
    pub fn bits(self) -> Range<u32> {
        self.lowest_bit..self.lowest_bit + self.bit_count
    }

    /// How many rows or columns there are.
    pub fn count(self) -> u64 {
        1 << self.bit_count
    }

    /// The bits written beside row or column `index`, if the axis carries any.
    pub fn label(self, index: u64) -> Option<Word> {
        let width = Width::new(self.bit_count).ok()?;
        Some(Word::wrapping(encode(index), width))
    }
}

/// A map whose rows carry the high ⌊n/2⌋ bits and whose columns carry the rest, unless it is
/// [transposed](Self::transposed).
///
/// ```
/// use gray_core::{Position, Width, kmap::{Cell, KMap}};
///
/// let width = Width::new(4)?;
/// let cell = KMap::new(width).cell(Position::new(9, width)?);
/// assert_eq!(cell, Cell { row: 2, column: 1 });
/// assert_eq!(KMap::new(width).word(cell).value(), 13);
/// # Ok::<(), gray_core::RangeError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct KMap {
    width: Width,
    is_transposed: bool,
}

impl KMap {
    /// The map of `width` variables.
    pub fn new(width: Width) -> Self {
        Self { width, is_transposed: false }
    }

    /// The map with its rows and columns swapped, as some books draw it. Its reading path runs
    /// down and up the columns.
    ///
    /// ```
    /// use gray_core::{Width, kmap::{Cell, KMap}};
    ///
    /// let map = KMap::new(Width::new(3)?).transposed();
    /// assert_eq!([map.rows().count(), map.columns().count()], [4, 2]);
    /// assert_eq!(map.word(Cell { row: 3, column: 1 }).value(), 0b110);
    /// # Ok::<(), gray_core::RangeError>(())
    /// ```
    #[must_use]
    pub fn transposed(self) -> Self {
        Self { is_transposed: !self.is_transposed, ..self }
    }

    /// The vertical axis.
    pub fn rows(self) -> Axis {
        if self.is_transposed { self.low_axis() } else { self.high_axis() }
    }

    /// The horizontal axis.
    pub fn columns(self) -> Axis {
        if self.is_transposed { self.high_axis() } else { self.low_axis() }
    }

    /// The min-term in a cell: its row's label followed by its column's, or the other way round if
    /// the map is transposed. The map repeats past its edges.
    pub fn word(self, cell: Cell) -> Word {
        let Cell { row, column } = self.wrap(cell);
        let row_bits = encode(row) << self.rows().lowest_bit;
        let column_bits = encode(column) << self.columns().lowest_bit;
        Word::wrapping(row_bits | column_bits, self.width)
    }

    /// The cell that the reading path reaches at `position`.
    pub fn cell(self, position: Position) -> Cell {
        let length = self.low_axis().count();
        let row = position.index() / length;
        self.wrap(self.turn(Cell { row, column: self.snake(row, position.index() % length) }))
    }

    /// How far along the reading path a cell lies.
    pub fn position(self, cell: Cell) -> Position {
        let Cell { row, column } = self.turn(self.wrap(cell));
        Position::wrapping(row * self.low_axis().count() + self.snake(row, column), self.width)
    }

    /// The edges round which two cells are neighbours, unless they also touch or are no neighbours.
    pub fn edges_between(self, a: Cell, b: Cell) -> Option<Edges> {
        let are_ends =
            |axis: Axis, a: u64, b: u64| axis.count() > 2 && a.abs_diff(b) == axis.count() - 1;
        let (a, b) = (self.wrap(a), self.wrap(b));
        if a.column == b.column && are_ends(self.rows(), a.row, b.row) {
            Some(Edges::TopAndBottom)
        } else if a.row == b.row && are_ends(self.columns(), a.column, b.column) {
            Some(Edges::LeftAndRight)
        } else {
            None
        }
    }

    /// The cell beside this one, wrapping round the edges. Its word differs in one bit.
    pub fn neighbour(self, Cell { row, column }: Cell, direction: Direction) -> Cell {
        self.wrap(match direction {
            Direction::Up => Cell { row: row.wrapping_sub(1), column },
            Direction::Down => Cell { row: row.wrapping_add(1), column },
            Direction::Left => Cell { row, column: column.wrapping_sub(1) },
            Direction::Right => Cell { row, column: column.wrapping_add(1) },
        })
    }

    /// The way from a cell to another that touches it, round the edges or not. Cells that are
    /// neighbours only across a mirror have none.
    pub fn direction(self, from: Cell, to: Cell) -> Option<Direction> {
        // On an axis of two cells both ways lead there, and the one that does not wrap is meant.
        let ways = if (to.row, to.column) > (from.row, from.column) {
            [Direction::Right, Direction::Down, Direction::Left, Direction::Up]
        } else {
            [Direction::Left, Direction::Up, Direction::Right, Direction::Down]
        };
        ways.into_iter().find(|&way| from != to && self.neighbour(from, way) == to)
    }

    /// The cells of the rectangle with these two corners, row by row. It does not wrap.
    pub fn rectangle(self, a: Cell, b: Cell) -> impl Iterator<Item = Cell> {
        let (a, b) = (self.wrap(a), self.wrap(b));
        let columns = a.column.min(b.column)..=a.column.max(b.column);
        let row_of = move |row| columns.clone().map(move |column| Cell { row, column });
        (a.row.min(b.row)..=a.row.max(b.row)).flat_map(row_of)
    }

    /// The way the reading path leaves a cell, or `None` at the last, where it wraps to the first.
    pub fn heading(self, cell: Cell) -> Option<Direction> {
        let here = self.position(cell);
        if here == Position::last(self.width) {
            return None;
        }
        let from = self.cell(here);
        let to = self.cell(here.offset(1));
        if to.row > from.row {
            Some(Direction::Down)
        } else if to.row < from.row {
            Some(Direction::Up)
        } else if to.column > from.column {
            Some(Direction::Right)
        } else {
            Some(Direction::Left)
        }
    }

    fn high_axis(self) -> Axis {
        Axis { lowest_bit: self.low_axis().bit_count, bit_count: self.width.get() / 2 }
    }

    fn low_axis(self) -> Axis {
        Axis { lowest_bit: 0, bit_count: self.width.get().div_ceil(2) }
    }

    /// Takes a cell of this map to the same word's on the untransposed map, or back.
    fn turn(self, cell: Cell) -> Cell {
        if self.is_transposed { Cell { row: cell.column, column: cell.row } } else { cell }
    }

    /// Odd rows are read from right to left.
    fn snake(self, row: u64, column: u64) -> u64 {
        if row.is_multiple_of(2) { column } else { self.low_axis().count() - 1 - column }
    }

    fn wrap(self, cell: Cell) -> Cell {
        Cell { row: cell.row % self.rows().count(), column: cell.column % self.columns().count() }
    }
}
