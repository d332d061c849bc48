//! The boxes of a map: which cells show and where, the rules between them, and their labels.
//!
//! ```text
//! AB\CD    00          01
//!    ┌┈┈┈┈┈┈┈┈┈┈┈┬┈┈┈┈┈┈┈┈┈┈┈┐    A box has one row of text. The rows and columns round the
//!    ┊ ╭─t1────────────────╮ ┊    text, out to the rules and with them, are lanes for rings.
//! 00 ┊ │₀  1     ┊  ₁  1   │ ┊
//!    ┊ ╰───────────────────╯ ┊    With fewer rows the lanes go first, then the top and bottom
//!    └┈┈┈┈┈┈┈┈┈┈┈┴┈┈┈┈┈┈┈┈┈┈┈┘    rules, and then the rules between the rows.
//! ```

mod fitting;
mod run;

use gray_core::kmap::{Cell, KMap};
use ratatui::{buffer::Buffer, layout::Rect};

pub use self::run::Run;
use crate::ui::{
    Theme,
    draw::{Painter, Point, Strokes, Weight, columns, fit},
};

/// The columns of a value with its brackets, or with a sign after it.
const VALUE_COLUMNS: i32 = 3;

/// What a view draws between its cells.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lines {
    Rings,
    Steps,
}

pub struct Boxes {
    pub map: KMap,
    pub across: Run,
    pub down: Run,
    /// The columns that a min-term's number takes.
    pub digits: i32,
    lines: Lines,
    area: Rect,
    /// The column just after the rows' labels.
    label_end: i32,
    /// The names of the axes' variables, each with its place.
    headings: Vec<(Point, String)>,
}

impl Boxes {
    /// The rows that the map takes, with its headings.
    pub fn height(&self) -> u16 {
        (self.down.end() as u16).min(self.area.height)
    }

    /// Moves the map down to the middle of its area.
    pub fn centred(mut self) -> Self {
        let margin = (self.area.height - self.height()) / 2;
        self.area.y += margin;
        self.area.height -= margin;
        self
    }

    /// Whether each row has a lane of its own, so that rings can lie side by side.
    pub fn has_lanes(&self) -> bool {
        self.down.is_framed && self.down.pitch >= 3
    }

    /// The cells on show.
    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        let row_of = |row| self.across.shown.clone().map(move |column| Cell { row, column });
        self.down.shown.clone().flat_map(row_of)
    }

    pub fn middle(&self, cell: Cell) -> Point {
        (self.across.middle(cell.column), self.down.middle(cell.row))
    }

    /// Wordings of where the window is, longest first, or none if it shows the whole map.
    pub fn whereabouts(&self) -> Vec<String> {
        let Self { across, down, .. } = self;
        let both = |name| {
            let parts = [down.whereabouts("rows"), across.whereabouts(name)];
            parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
        };
        if both("").is_empty() {
            return Vec::new();
        }
        let (row, column) = (down.shown.start + 1, across.shown.start + 1);
        let (row_bits, column_bits) = (down.axis.bits().len(), across.axis.bits().len());
        vec![
            both("columns"),
            both("cols"),
            format!("row {row}/2^{row_bits}, col {column}/2^{column_bits}"),
            format!("row {row}, col {column}"),
        ]
    }

    /// A painter that cannot draw over the labels.
    pub fn painter<'a>(&self, buffer: &'a mut Buffer) -> Painter<'a> {
        let (left, top) = (self.label_end as u16, self.down.start as u16);
        let (right, bottom) = match self.lines {
            // A ring's open end is one column past the last rule.
            Lines::Rings => (self.across.end() as u16 + 1, self.down.end() as u16),
            Lines::Steps => (self.area.width, self.area.height),
        };
        let (width, height) = (right.saturating_sub(left), bottom.saturating_sub(top));
        let canvas = Rect::new(self.area.x + left, self.area.y + top, width, height);
        Painter::new(canvas.intersection(self.area), buffer).scrolled_to((left.into(), top.into()))
    }

    /// Rules go behind whatever has been drawn already.
    pub fn draw_rules(&self, painter: &mut Painter, theme: Theme) {
        self.draw_grid(painter, false, theme);
    }

    /// The same on a map that may have rings. Where those take the rules' own lanes, dots at the
    /// corners are grid enough.
    pub fn draw_rules_for_rings(&self, painter: &mut Painter, theme: Theme) {
        self.draw_grid(painter, (2..=3).contains(&self.down.pitch), theme);
    }

    fn draw_grid(&self, painter: &mut Painter, is_cramped: bool, theme: Theme) {
        let Self { across, down, .. } = self;
        let (left, right) = (across.rule(across.shown.start), across.rule(across.shown.end));
        let (top, bottom) = (down.rule(down.shown.start), down.rule(down.shown.end));
        let mut rules = Strokes::default();
        for x in (left..=right).step_by(across.pitch as usize) {
            rules.add(&[(x, top), (x, bottom)]);
        }
        if down.pitch > 1 {
            for y in (top..=bottom).step_by(down.pitch as usize) {
                rules.add(&[(left, y), (right, y)]);
            }
        }
        for ((x, y), arms) in rules.cells(painter.visible_columns()) {
            let glyph = match Weight::Light.glyphs()[usize::from(arms)] {
                solid if self.lines == Lines::Steps => solid,
                _ if across.mirror() == Some(x) => '║',
                _ if down.mirror() == Some(y) && down.pitch > 1 => '═',
                '─' | '│' if is_cramped => continue,
                _ if is_cramped => '·',
                // Dotted, so that no ring can be taken for a rule.
                '─' => '┈',
                '│' => '┊',
                junction => junction,
            };
            if painter.cell((x, y)).is_some_and(|cell| cell.symbol() == " ") {
                painter.set((x, y), glyph, theme.faint());
            }
        }
    }

    pub fn draw_labels(&self, cursor: Option<Cell>, theme: Theme, buffer: &mut Buffer) {
        let Self { across, down, .. } = self;
        let mut painter = Painter::new(self.area, buffer);
        for (place, heading) in &self.headings {
            painter.text(*place, heading, theme.faint());
        }
        let style = |is_current| if is_current { theme.focused() } else { theme.plain() };
        for column in across.shown.clone() {
            let (x, label) = column_label(across, column, self.lines);
            painter.text(
                (x, down.start - 1),
                &label,
                style(cursor.is_some_and(|it| it.column == column)),
            );
        }
        let room = row_label_room(self.map, self.area);
        for row in down.shown.clone() {
            let Some(bits) = down.axis.label(row) else { continue };
            let place = (self.label_end - room, down.middle(row));
            painter.text(
                place,
                &fit::tail(bits, room as usize),
                style(cursor.is_some_and(|it| it.row == row)),
            );
        }
    }
}

fn row_label_room(map: KMap, area: Rect) -> i32 {
    (map.rows().bits().len() as i32).min(i32::from(area.width / 5).max(4))
}

/// Where a column's label starts, and the label.
fn column_label(across: &Run, column: u64, lines: Lines) -> (i32, String) {
    let bits = across.axis.label(column);
    let label_in = |room: i32| bits.map_or_else(String::new, |bits| fit::tail(bits, room as usize));
    match lines {
        // A label stands over the values in its column, unless it is too long to.
        Lines::Rings => {
            let label = label_in(across.pitch - 1);
            let value = across.text(column).end - VALUE_COLUMNS + 1;
            (value.min(across.rule(column + 1) - columns(&label)), label)
        }
        Lines::Steps => {
            let label = label_in(across.pitch - 2);
            (across.middle(column) - (columns(&label) - 1) / 2, label)
        }
    }
}
