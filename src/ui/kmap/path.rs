//! The reading path of Fig. 6, heavy as far as it has been read.

use gray_core::{
    Position,
    algorithm::Stepper,
    kmap::{Cell, Direction, KMap},
    shortened::{Cut, ShortCode},
};
use ratatui::{buffer::Buffer, layout::Rect};

use super::grid::{Extent, Grid, Needs};
use crate::{
    ui::{
        Theme,
        draw::{Painter, Strokes, Weight, fit},
    },
    wording::{axis_names, bit_names},
};

pub struct PathMap {
    cursor: Stepper,
    cells_as_bits: bool,
    pub(super) short_code: Option<ShortCode>,
    pub(super) theme: Theme,
    pub(super) grid: Grid,
    /// The most columns that a cell's text may take.
    room: usize,
}

/// Where a cell's text lies: the columns just before and just after it, and its row.
pub(super) struct Ends {
    pub before: i32,
    after: i32,
    y: i32,
}

impl PathMap {
    /// Lays the map out in the area where it is to be drawn.
    pub fn new(cursor: Stepper, cells_as_bits: bool, theme: Theme, area: Rect) -> Self {
        let width = cursor.width();
        let map = KMap::new(width);
        let longest = if cells_as_bits {
            width.get() as usize
        } else {
            format!("m{}", width.max_value()).len()
        };
        let room = longest.min(usize::from(area.width / 6).max(6));
        let text = room as i32;
        let label = (map.columns().bits().len() as i32).min(text.max(4));
        let (row_names, column_names) = axis_names(&bit_names('g', (0..width.get()).rev()));
        let needs = Needs {
            row_names,
            column_names,
            text,
            // Between cells go two brackets and an arrowhead, or a row for the path to turn.
            least_pitch: Extent { across: (text + 3).max(label + 2), down: 2 },
            most_pitch: Extent { across: text + 14, down: 6 },
            // The line from the last cell to the first runs here.
            margin: 4,
        };
        let grid = Grid::new(map, map.cell(cursor.position()), needs, area);
        Self { cursor, cells_as_bits, short_code: None, theme, grid, room }
    }

    /// Leaves out the cells that the code drops. The path is then light, and only its new link heavy.
    pub fn shortened_to(self, short_code: Option<ShortCode>) -> Self {
        Self { short_code, ..self }
    }

    pub fn draw(&self, buffer: &mut Buffer) {
        let grid = &self.grid;
        grid.draw_labels(grid.map.cell(self.cursor.position()), self.theme, buffer);
        let mut painter = grid.painter(buffer);
        if let Some(code) = self.short_code {
            self.draw_new_link(code, &mut painter);
        }
        // Rules must leave room for an arrow between one cell and the next.
        let is_roomy = grid.pitch.down >= 4 && grid.pitch.across >= self.room as i32 + 7;
        if grid.is_boxed() && grid.map.rows().count() > 1 && is_roomy {
            grid.draw_rules(&mut painter, self.theme);
        }
        for cell in grid.cells(1) {
            self.draw_link(&mut painter, cell);
        }
        let keeps_ends = self.short_code.is_none_or(|code| code.cut() == Cut::Middle);
        if grid.columns.start == 0 && keeps_ends {
            self.draw_wrap(&mut painter);
        }
        for cell in grid.cells(0) {
            self.draw_cell(&mut painter, cell);
        }
    }

    /// Wordings of a note for the pane's foot.
    pub fn notes(&self) -> Vec<String> {
        let whereabouts = self.grid.whereabouts();
        if whereabouts.is_empty() && self.short_code.is_some() {
            vec!["━ new link  × dropped".to_owned()]
        } else if whereabouts.is_empty() {
            vec!["━ code so far  ─ still to come".to_owned(), "━ so far  ─ to come".to_owned()]
        } else {
            whereabouts
        }
    }

    fn text(&self, cell: Cell) -> String {
        let word = self.grid.map.word(cell);
        if self.cells_as_bits {
            fit::tail(word, self.room)
        } else {
            format!("m{}", fit::tail(word.value(), self.room - 1))
        }
    }

    pub(super) fn ends(&self, cell: Cell) -> Ends {
        let (x, y) = self.grid.middle(cell);
        let length = self.text(cell).chars().count() as i32;
        let before = x - (length - 1) / 2 - 1;
        Ends { before, after: before + length + 1, y }
    }

    fn is_read(&self, cell: Cell) -> bool {
        self.short_code.is_none()
            && self.grid.map.position(cell).index() <= self.cursor.last_made().index()
    }

    pub(super) fn is_dropped(&self, cell: Cell) -> bool {
        self.short_code.is_some_and(|code| !code.keeps(self.grid.map.position(cell)))
    }

    /// The column of the line round the left edge.
    pub(super) fn margin(&self) -> i32 {
        let first = Cell { row: 0, column: 0 };
        let widest = self.grid.middle(first).0 - (self.room as i32 - 1) / 2 - 1;
        let left =
            if self.grid.is_boxed() { self.grid.top_left(first).0.min(widest) } else { widest };
        left - 2
    }

    fn draw_cell(&self, painter: &mut Painter, cell: Cell) {
        let Ends { before, y, .. } = self.ends(cell);
        let text = self.text(cell);
        let is_current = self.grid.map.position(cell) == self.cursor.position();
        if is_current && self.is_dropped(cell) {
            painter.text((before - 1, y), &format!("[×{text}]"), self.theme.cursor());
        } else if is_current {
            painter.text((before, y), &format!("[{text}]"), self.theme.cursor());
        } else if self.is_under_new_link(cell) {
            painter.set((before, y), '×', self.theme.faint());
        } else if self.is_dropped(cell) {
            painter.text((before, y), &format!("×{text}"), self.theme.faint());
        } else {
            let style = if self.is_read(cell) { self.theme.strong() } else { self.theme.plain() };
            painter.text((before + 1, y), &text, style);
        }
    }

    /// The line from a cell to the next one on the path.
    fn draw_link(&self, painter: &mut Painter, cell: Cell) {
        let Some(direction) = self.grid.map.heading(cell) else { return };
        let next = self.grid.map.neighbour(cell, direction);
        if self.is_dropped(cell) || self.is_dropped(next) {
            return;
        }
        if direction == Direction::Down {
            if self.grid.columns.contains(&cell.column) {
                self.draw_link_down(painter, cell, next);
            }
        } else if self.grid.rows.contains(&cell.row) {
            self.draw_link_across(painter, cell, next);
        }
    }

    fn draw_link_across(&self, painter: &mut Painter, cell: Cell, next: Cell) {
        let is_read = self.is_read(next);
        let style = self.theme.wire(is_read);
        let goes_right = next.column > cell.column;
        let (left, right) = if goes_right { (cell, next) } else { (next, cell) };
        let Ends { after: start, y, .. } = self.ends(left);
        let end = self.ends(right).before;
        let pad = i32::from(end - start >= 3);
        for x in start + pad..=end - pad {
            painter.set((x, y), if is_read { '━' } else { '─' }, style);
        }
        // The cursor's brackets take the end columns, so the arrowhead keeps off them.
        if goes_right {
            painter.set((end - 1, y), '▶', style);
        } else {
            painter.set((start + 1, y), '◀', style);
        }
    }

    fn draw_link_down(&self, painter: &mut Painter, cell: Cell, next: Cell) {
        let is_read = self.is_read(next);
        let style = self.theme.wire(is_read);
        let (x, top) = self.grid.middle(cell);
        let (_, bottom) = self.grid.middle(next);
        for y in top + 1..bottom {
            painter.set((x, y), if is_read { '┃' } else { '│' }, style);
        }
        if bottom - top > 2 {
            painter.set((x, bottom - 1), '▼', style);
        }
    }

    /// The line from the last cell back to the first, round the left edge.
    fn draw_wrap(&self, painter: &mut Painter) {
        let width = self.cursor.width();
        let first = self.grid.map.cell(Position::first(width));
        let last = self.grid.map.cell(Position::last(width));
        let Ends { before: first_before, y: top, .. } = self.ends(first);
        let Ends { before: last_before, y: bottom, .. } = self.ends(last);
        let x = self.margin();
        let mut points = vec![(first_before - 1, top), (x, top)];
        if top == bottom {
            let (end, _) = self.grid.middle(last);
            let y = top + 2;
            points.extend([(x, y), (end, y), (end, top)]);
        } else {
            points.extend([(x, bottom), (last_before - 1, bottom)]);
        }
        let is_read = self.is_read(last);
        let style = self.theme.wire(is_read);
        Strokes::through(&points).draw(
            painter,
            if is_read { Weight::Heavy } else { Weight::Rounded },
            style,
        );
        painter.set(points[0], '▶', style);
    }
}
