//! A window on a K-map: which cells show and where, and the labels pinned beside them.

use std::ops::Range;

use gray_core::kmap::{Axis, Cell, KMap};
use ratatui::{buffer::Buffer, layout::Rect};

use crate::ui::{
    Theme,
    canvas::{Canvas, Point, columns},
    fit,
    strokes::Figure,
};

/// What a view of the map needs of its grid.
pub struct Needs {
    /// The names of the rows' variables and of the columns'.
    pub axis_names: (String, String),
    /// The columns that a cell's text takes.
    pub text: i32,
    /// The least distance from one cell to the next, across and down.
    pub least_pitch: Point,
    pub most_pitch: Point,
    /// The columns kept free between the row labels and the first cell's text.
    pub margin: i32,
}

impl Needs {
    /// The rows that the headings take, and the columns to the left of the cells. The axes' names
    /// share a row with the column labels only when that lets the whole map fit.
    fn headings(&self, map: KMap, label_room: usize, area: Rect) -> (i32, i32) {
        let labels = map.rows().bits().len().min(label_room) as i32 + self.margin;
        let (row_names, column_names) = (columns(&self.axis_names.0), columns(&self.axis_names.1));
        let shared_left = (row_names + column_names + 2).max(labels + 1);

        let span = |axis: Axis, pitch: i32| (axis.count() as i64 - 1) * i64::from(pitch);
        let height = span(map.rows(), self.least_pitch.1) + 2;
        let width =
            span(map.columns(), self.least_pitch.0) + i64::from(shared_left + self.text + 1);
        if height == i64::from(area.height) && width <= area.width.into() {
            (1, shared_left)
        } else {
            (2, labels.max(row_names) + 1)
        }
    }

    /// Spreads the cells on show over the room there is.
    fn pitch(&self, shown: Point, room: Point) -> Point {
        let (least, most) = (self.least_pitch, self.most_pitch);
        let (roomy, squeezed) =
            ((room.0 - 1) / shown.0, (room.0 - self.text) / (shown.0 - 1).max(1));
        let across = if roomy >= least.0 + 2 { roomy } else { squeezed.min(least.0 + 1) };
        (across.min(most.0).max(least.0), ((room.1 - 1) / shown.1).min(most.1).max(least.1))
    }
}

pub struct Grid {
    pub map: KMap,
    pub rows: Range<u64>,
    pub columns: Range<u64>,
    pub pitch: Point,
    /// The middle of the top left cell.
    first: Point,
    area: Rect,
    /// The top left of the labels.
    corner: Point,
    heading_rows: i32,
    label_room: usize,
    needs: Needs,
}

impl Grid {
    /// Shows the whole map if it can, and otherwise the part around `cursor`.
    pub fn new(map: KMap, cursor: Cell, needs: Needs, area: Rect) -> Self {
        let label_room = usize::from(area.width / 5).max(4);
        let (heading_rows, left) = needs.headings(map, label_room, area);
        let room = (i32::from(area.width) - left - 1, i32::from(area.height) - heading_rows);

        let window = |axis: Axis, focus: u64, room: i32, pitch: i32| {
            let shown = fit::window(axis.count().into(), focus, (room / pitch + 1).max(1) as usize);
            shown.start as u64..shown.end as u64
        };
        let columns =
            window(map.columns(), cursor.column, room.0 - needs.text, needs.least_pitch.0);
        let rows = window(map.rows(), cursor.row, room.1 - 1, needs.least_pitch.1);
        let shown = ((columns.end - columns.start) as i32, (rows.end - rows.start) as i32);
        let pitch = needs.pitch(shown, room);

        // With room to spare, each cell gets its full share and the outer ones a border.
        let is_boxed = pitch.0 * shown.0 < room.0 && pitch.1 * shown.1 < room.1 && pitch.1 >= 2;
        let (inset, size) = if is_boxed {
            ((pitch.0 / 2, pitch.1 / 2), (pitch.0 * shown.0 + 1, pitch.1 * shown.1 + 1))
        } else {
            (
                ((needs.text - 1) / 2, 0),
                (pitch.0 * (shown.0 - 1) + needs.text, pitch.1 * (shown.1 - 1) + 1),
            )
        };
        let corner = ((room.0 - size.0).max(0) / 2, (room.1 - size.1).max(0) / 2);
        let first = (corner.0 + left + inset.0, corner.1 + heading_rows + inset.1);
        Self { map, rows, columns, pitch, first, area, corner, heading_rows, label_room, needs }
    }

    /// The middle of a cell. Cells far outside the window are brought to just outside it.
    pub fn middle(&self, cell: Cell) -> Point {
        let offset = |index: u64, shown: &Range<u64>| {
            (index as i64 - shown.start as i64).clamp(-3, (shown.end - shown.start) as i64 + 2)
                as i32
        };
        (
            self.first.0 + offset(cell.column, &self.columns) * self.pitch.0,
            self.first.1 + offset(cell.row, &self.rows) * self.pitch.1,
        )
    }

    /// The top left of a cell's share of the grid.
    pub fn top_left(&self, cell: Cell) -> Point {
        let (x, y) = self.middle(cell);
        (x - self.pitch.0 / 2, y - self.pitch.1 / 2)
    }

    /// The cells on show, and `beyond` more on each side where the map has them.
    pub fn cells(&self, beyond: u64) -> impl Iterator<Item = Cell> + use<> {
        let widen = |shown: &Range<u64>, axis: Axis| {
            shown.start.saturating_sub(beyond)..(shown.end + beyond).min(axis.count())
        };
        let columns = widen(&self.columns, self.map.columns());
        widen(&self.rows, self.map.rows())
            .flat_map(move |row| columns.clone().map(move |column| Cell { row, column }))
    }

    /// A canvas that cannot draw over the labels.
    pub fn canvas<'a>(&self, buffer: &'a mut Buffer) -> Canvas<'a> {
        let origin = (self.label_end(), self.corner.1 + self.heading_rows);
        let (x, y) = (origin.0 as u16, origin.1 as u16);
        let area = Rect::new(
            self.area.x + x,
            self.area.y + y,
            self.area.width.saturating_sub(x),
            self.area.height.saturating_sub(y),
        );
        Canvas::new(area, buffer).scrolled_to(origin)
    }

    /// Whether there is room for a line round every cell.
    pub fn is_boxed(&self) -> bool {
        self.first.1 > self.corner.1 + self.heading_rows
    }

    pub fn draw_rules(&self, canvas: &mut Canvas, theme: Theme) {
        let (left, top) = self.top_left(Cell { row: self.rows.start, column: self.columns.start });
        let (right, bottom) = self.top_left(Cell { row: self.rows.end, column: self.columns.end });
        let mut rules = Figure::default();
        (left..=right)
            .step_by(self.pitch.0 as usize)
            .for_each(|x| rules.add(&[(x, top), (x, bottom)]));
        (top..=bottom)
            .step_by(self.pitch.1 as usize)
            .for_each(|y| rules.add(&[(left, y), (right, y)]));
        rules.draw_behind(canvas, theme.faint());
    }

    pub fn draw_labels(&self, cursor: Cell, theme: Theme, buffer: &mut Buffer) {
        let mut canvas = Canvas::new(self.area, buffer);
        let (row_names, column_names) = &self.needs.axis_names;
        let label_row = self.corner.1 + self.heading_rows - 1;
        if self.heading_rows == 1 {
            canvas.text(self.corner, &format!("{row_names}\\{column_names}"), theme.faint());
        } else {
            let last = self.middle(Cell { row: 0, column: self.columns.end - 1 });
            canvas.centred(
                ((self.first.0 + last.0) / 2, self.corner.1),
                column_names,
                theme.faint(),
            );
            canvas.text(
                ((self.label_end() - columns(row_names)).max(self.corner.0), label_row),
                row_names,
                theme.faint(),
            );
        }
        let style = |is_current| if is_current { theme.focused() } else { theme.plain() };
        let label = |axis: Axis, index, room| {
            axis.label(index).map_or_else(String::new, |bits| fit::tail(bits, room))
        };
        for column in self.columns.clone() {
            let text = label(self.map.columns(), column, self.pitch.0 as usize - 2);
            canvas.centred(
                (self.middle(Cell { row: 0, column }).0, label_row),
                &text,
                style(column == cursor.column),
            );
        }
        for row in self.rows.clone() {
            let text = label(self.map.rows(), row, self.label_room);
            canvas.text(
                (self.label_end() - columns(&text), self.middle(Cell { row, column: 0 }).1),
                &text,
                style(row == cursor.row),
            );
        }
    }

    /// Wordings of where the window is, longest first, or none if it shows the whole map.
    pub fn whereabouts(&self) -> Vec<String> {
        let (rows, columns) = (self.map.rows(), self.map.columns());
        let part = |name: &str, shown: &Range<u64>, axis: Axis| {
            (shown.end - shown.start < axis.count())
                .then(|| format!("{name} {}-{} of {}", shown.start + 1, shown.end, axis.count()))
        };
        let both = |name| {
            [part("rows", &self.rows, rows), part(name, &self.columns, columns)]
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .join(", ")
        };
        if both("").is_empty() {
            return Vec::new();
        }
        let (row, column) = (self.rows.start + 1, self.columns.start + 1);
        vec![
            both("columns"),
            both("cols"),
            format!("row {row}/2^{}, col {column}/2^{}", rows.bits().len(), columns.bits().len()),
            format!("row {row}, col {column}"),
        ]
    }

    fn label_end(&self) -> i32 {
        let labels = self.map.rows().bits().len().min(self.label_room) as i32;
        self.corner.0 + 1 + labels
    }
}
