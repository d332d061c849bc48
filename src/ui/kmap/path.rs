//! The reading path of Fig. 6, heavy as far as it has been read.

use gray_core::{
    Position,
    kmap::{Cell, Direction, KMap},
};
use ratatui::{buffer::Buffer, layout::Rect};

use super::grid::{Grid, Needs};
use crate::ui::{
    View,
    canvas::{Canvas, Point},
    fit,
    strokes::{Figure, Weight},
};
use crate::wording::{axis_names, bit_names};

/// Draws the map, and returns wordings of a note for the pane's foot.
pub fn draw(view: View, area: Rect, buffer: &mut Buffer) -> Vec<String> {
    let View { app, theme, .. } = view;
    let map = KMap::new(app.width());
    let cursor = map.cell(app.position());
    let longest = if app.map.cells_as_bits {
        app.width().get() as usize
    } else {
        app.width().max_value().to_string().len() + 1
    };
    let room = longest.min(usize::from(area.width / 6).max(6));
    let text = room as i32;
    let label = (map.columns().bits().len() as i32).min(text.max(4));
    let needs = Needs {
        axis_names: axis_names(&bit_names('g', (0..app.width().get()).rev())),
        text,
        least_pitch: ((text + 3).max(label + 2), 2),
        most_pitch: (text + 14, 6),
        margin: 4,
    };
    let grid = Grid::new(map, cursor, needs, area);
    grid.draw_labels(cursor, theme, buffer);

    let path = Path { view, grid: &grid, room };
    let mut canvas = grid.canvas(buffer);
    if grid.is_boxed() && map.rows().count() > 1 && grid.pitch.1 >= 4 && grid.pitch.0 >= text + 7 {
        grid.draw_rules(&mut canvas, theme);
    }
    grid.cells(1).for_each(|cell| path.draw_link(&mut canvas, cell));
    if grid.columns.start == 0 {
        path.draw_wrap(&mut canvas);
    }
    grid.cells(0).for_each(|cell| path.draw_cell(&mut canvas, cell));

    let whereabouts = grid.whereabouts();
    if whereabouts.is_empty() {
        vec!["━ read  ─ still to read".to_owned()]
    } else {
        whereabouts
    }
}

struct Path<'a> {
    view: View<'a>,
    grid: &'a Grid,
    /// The most columns that a cell's text may take.
    room: usize,
}

impl Path<'_> {
    fn text(&self, cell: Cell) -> String {
        let word = self.grid.map.word(cell);
        if self.view.app.map.cells_as_bits {
            fit::tail(word, self.room)
        } else {
            format!("m{}", fit::tail(word.value(), self.room - 1))
        }
    }

    /// The columns just before and just after a cell's text, and its row.
    fn ends(&self, cell: Cell) -> (i32, i32, i32) {
        let ((x, y), length) = (self.grid.middle(cell), self.text(cell).chars().count() as i32);
        let before = x - (length - 1) / 2 - 1;
        (before, before + length + 1, y)
    }

    fn is_read(&self, cell: Cell) -> bool {
        self.grid.map.position(cell).index() <= self.view.app.cursor.last_made().index()
    }

    fn draw_cell(&self, canvas: &mut Canvas, cell: Cell) {
        let View { app, theme, .. } = self.view;
        let (before, _, y) = self.ends(cell);
        match self.text(cell) {
            text if self.grid.map.position(cell) == app.position() => {
                canvas.text((before, y), &format!("[{text}]"), theme.cursor())
            }
            text if self.is_read(cell) => canvas.text((before + 1, y), &text, theme.strong()),
            text => canvas.text((before + 1, y), &text, theme.plain()),
        };
    }

    /// The line from a cell to the next one on the path.
    fn draw_link(&self, canvas: &mut Canvas, cell: Cell) {
        let Some(direction) = self.grid.map.heading(cell) else { return };
        let next = self.grid.map.neighbour(cell, direction);
        let is_level = direction != Direction::Down;
        if (is_level && !self.grid.rows.contains(&cell.row))
            || (!is_level && !self.grid.columns.contains(&cell.column))
        {
            return;
        }
        let is_read = self.is_read(next);
        let style = self.view.theme.wire(is_read);
        let mut stroke =
            |points: &mut dyn Iterator<Item = Point>, line: char, head: Option<(Point, char)>| {
                points.for_each(|point| canvas.set(point, line, style));
                head.into_iter().for_each(|(point, arrow)| canvas.set(point, arrow, style));
            };
        if is_level {
            let (left, right) =
                if direction == Direction::Right { (cell, next) } else { (next, cell) };
            let ((_, start, y), (end, ..)) = (self.ends(left), self.ends(right));
            // The cursor's brackets take the end columns, so the arrowhead keeps off them.
            let head = if direction == Direction::Right {
                ((end - 1, y), '▶')
            } else {
                ((start + 1, y), '◀')
            };
            let pad = i32::from(end - start >= 3);
            stroke(
                &mut (start + pad..=end - pad).map(|x| (x, y)),
                if is_read { '━' } else { '─' },
                Some(head),
            );
        } else {
            let ((x, top), (_, bottom)) = (self.grid.middle(cell), self.grid.middle(next));
            let head = (bottom - top > 2).then_some(((x, bottom - 1), '▼'));
            stroke(&mut (top + 1..bottom).map(|y| (x, y)), if is_read { '┃' } else { '│' }, head);
        }
    }

    /// The line from the last cell back to the first, round the left edge.
    fn draw_wrap(&self, canvas: &mut Canvas) {
        let width = self.view.app.width();
        let (first, last) =
            (self.grid.map.cell(Position::first(width)), self.grid.map.cell(Position::last(width)));
        let ((first_before, _, top), (last_before, _, bottom)) =
            (self.ends(first), self.ends(last));
        let widest = self.grid.middle(first).0 - (self.room as i32 - 1) / 2 - 1;
        let x =
            if self.grid.is_boxed() { self.grid.top_left(first).0.min(widest) } else { widest } - 2;
        let mut points = vec![(first_before - 1, top), (x, top)];
        if top == bottom {
            let (end, y) = (self.grid.middle(last).0, top + 2);
            points.extend([(x, y), (end, y), (end, top)]);
        } else {
            points.extend([(x, bottom), (last_before - 1, bottom)]);
        }
        let is_read = self.is_read(last);
        let style = self.view.theme.wire(is_read);
        Figure::through(&points).draw(
            canvas,
            if is_read { Weight::Heavy } else { Weight::Rounded },
            style,
        );
        canvas.set(points[0], '▶', style);
    }
}
