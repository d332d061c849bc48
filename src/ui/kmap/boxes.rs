//! The ruled boxes of a function's map: which cells show, where, and the labels beside them.
//!
//! ```text
//! AB\CD    00          01
//!    ┌┈┈┈┈┈┈┈┈┈┈┈┬┈┈┈┈┈┈┈┈┈┈┈┐    A box has one row of text. The rows and columns round the
//!    ┊ ╭───────────────────╮ ┊    text, out to the rules and with them, are lanes for rings.
//! 00 ┊ │₀  1a    ┊  ₁  1a  │ ┊
//!    ┊ ╰───────────────────╯ ┊    With fewer rows the lanes go first, then the top and bottom
//!    └┈┈┈┈┈┈┈┈┈┈┈┴┈┈┈┈┈┈┈┈┈┈┈┘    rules, and then the rules between the rows.
//! ```

use std::ops::Range;

use gray_core::kmap::{Axis, Cell, KMap};
use ratatui::{buffer::Buffer, layout::Rect};

use super::grid::whereabouts;
use crate::{
    ui::{
        Theme,
        draw::{Painter, Point, Strokes, Weight, columns, fit},
    },
    wording::names_on,
};

/// The columns of a value with two marks and its brackets: `[1ab]`.
const VALUE_COLUMNS: i32 = 5;
/// Longer min-term numbers, which only a converter's map has, are left out.
const MOST_DIGITS: i32 = 4;
/// What a box has besides its text when rings have room: a rule, and two lanes on each side.
const RULE_AND_LANES: i32 = 5;
const WIDEST_BOX: i32 = 16;
const TALLEST_BOX: i32 = 6;

/// The boxes along one axis.
pub struct Run {
    pub axis: Axis,
    pub shown: Range<u64>,
    /// Where the rule before the first box on show lies.
    start: i32,
    /// The distance from one rule to the next.
    pub pitch: i32,
    /// The columns or rows that a box's text takes.
    text: i32,
}

impl Run {
    /// Where the rule before a box lies. Boxes far out of view are brought to just outside it.
    pub fn rule(&self, index: u64) -> i32 {
        let index = index.min(self.shown.end + 2) as i64;
        self.start + (index - self.shown.start as i64).max(-2) as i32 * self.pitch
    }

    /// Where a box's text lies.
    pub fn text(&self, index: u64) -> Range<i32> {
        let start = self.rule(index) + 1 + (self.pitch - 1 - self.text).max(0) / 2;
        start..start + self.text
    }

    fn end(&self) -> i32 {
        self.rule(self.shown.end)
    }

    /// The rule that halves the axis, if the halves mirror each other and it is in view.
    fn mirror(&self) -> Option<i32> {
        let half = self.axis.count() / 2;
        (half >= 4 && self.shown.start < half && half < self.shown.end).then(|| self.rule(half))
    }
}

pub struct Boxes {
    pub map: KMap,
    pub across: Run,
    pub down: Run,
    /// The columns that a min-term's number takes.
    pub digits: i32,
    /// Whether there are rows for the top and bottom rules.
    pub is_framed: bool,
    area: Rect,
    /// The top left of the labels.
    corner: Point,
    label_room: usize,
    /// The last of these is on the row of the columns' labels.
    headings: Vec<String>,
}

fn digits(map: KMap) -> i32 {
    let bits = map.rows().bits().len() + map.columns().bits().len();
    let digits = (u64::MAX >> (64 - bits)).ilog10() as i32 + 1;
    if digits <= MOST_DIGITS { digits } else { 0 }
}

/// As much of an axis around `focus` as `room` has boxes for.
fn window(axis: Axis, focus: u64, room: i32) -> Range<u64> {
    let shown = fit::window(axis.count().into(), focus, room.max(1) as usize);
    shown.start as u64..shown.end as u64
}

impl Boxes {
    /// The columns in which the whole map has room for its rings.
    pub fn roomy_width(map: KMap) -> u16 {
        let pitch = (digits(map) + VALUE_COLUMNS + RULE_AND_LANES) as u64;
        // The labels have a space on each side. The last rule has a ring's open end beyond it.
        let width = map.rows().bits().len() as u64 + 2 + pitch * map.columns().count() + 2;
        u16::try_from(width).unwrap_or(u16::MAX)
    }

    /// Shows the whole map if it can, and otherwise the part around `cursor`.
    pub fn new(map: KMap, inputs: &[String], cursor: Cell, area: Rect) -> Self {
        let digits = digits(map);
        let text = digits + VALUE_COLUMNS;
        let label_room = map.rows().bits().len().min(usize::from(area.width / 5).max(4));
        let left = label_room as i32 + 1;

        let room = i32::from(area.width) - left - 1;
        let least_pitch = text.max(map.columns().bits().len().min(6) as i32) + 1;
        let shown = window(map.columns(), cursor.column, room / least_pitch);
        let count = (shown.end - shown.start) as i32;
        let pitch = (room / count).clamp(least_pitch, WIDEST_BOX);
        let margin = (room - pitch * count).max(0) / 2;
        let across = Run { axis: map.columns(), shown, start: margin + left, pitch, text };

        let name_room = usize::from(area.width / 4).max(4);
        let row_names = fit::head(&names_on(map.rows(), inputs), name_room);
        let column_names = fit::head(&names_on(map.columns(), inputs), 2 * name_room);
        let both = format!("{row_names}\\{column_names}");
        let first_label = label_start(&across, across.shown.start);
        let headings = if columns(&both) < first_label {
            vec![both]
        } else {
            let indent = " ".repeat(first_label.max(0) as usize);
            let row_names = fit::head(&row_names, (first_label - 1).max(1) as usize);
            vec![indent + &column_names, row_names]
        };
        let corner_x = margin.min(first_label - 1 - columns(&headings[headings.len() - 1]));
        let corner_x = if headings.len() == 1 { corner_x } else { 0 };

        let top = headings.len() as i32;
        let room = i32::from(area.height) - top;
        let shown = window(map.rows(), cursor.row, room);
        let count = (shown.end - shown.start) as i32;
        let is_framed = room > 2 * count;
        let pitch = if is_framed {
            ((room - 1) / count).min(TALLEST_BOX)
        } else if room >= 2 * count - 1 {
            2
        } else {
            1
        };
        let start = if is_framed { top } else { top - 1 };
        let down = Run { axis: map.rows(), shown, start, pitch, text: 1 };
        let corner = (corner_x, 0);
        Self { map, across, down, digits, is_framed, area, corner, label_room, headings }
    }

    /// The rows that the map takes, with its headings.
    pub fn height(&self) -> u16 {
        (self.ruled_rows().end as u16).min(self.area.height)
    }

    /// Moves the map down to the middle of its area.
    pub fn centred(mut self) -> Self {
        let margin = i32::from(self.area.height - self.height()) / 2;
        self.corner.1 += margin;
        self.down.start += margin;
        self
    }

    /// Gives the columns of the min-terms' numbers to the rings.
    pub fn without_numbers(mut self) -> Self {
        self.digits = 0;
        self.across.text = VALUE_COLUMNS;
        self
    }

    /// The cells on show.
    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        let row_of = |row| self.across.shown.clone().map(move |column| Cell { row, column });
        self.down.shown.clone().flat_map(row_of)
    }

    /// Wordings of where the window is, or none if it shows the whole map.
    pub fn whereabouts(&self) -> Vec<String> {
        whereabouts(self.map, &self.down.shown, &self.across.shown)
    }

    /// A painter for the boxes and one column on each side, which cannot draw over the labels.
    pub fn painter<'a>(&self, buffer: &'a mut Buffer) -> Painter<'a> {
        let rows = self.ruled_rows();
        let left = self.across.start - 1;
        let ruled = Rect::new(
            self.area.x + left as u16,
            self.area.y + rows.start as u16,
            (self.across.end() + 2 - left) as u16,
            rows.len() as u16,
        );
        Painter::new(ruled.intersection(self.area), buffer).scrolled_to((left, rows.start))
    }

    /// Rules are dotted, so that no ring can be taken for one.
    pub fn draw_rules(&self, painter: &mut Painter, theme: Theme) {
        let Self { across, down, .. } = self;
        let mut rules = Strokes::default();
        for x in (across.start..=across.end()).step_by(across.pitch as usize) {
            rules.add(&[(x, down.start), (x, down.end())]);
        }
        if down.pitch > 1 {
            for y in (down.start..=down.end()).step_by(down.pitch as usize) {
                rules.add(&[(across.start, y), (across.end(), y)]);
            }
        }
        for ((x, y), arms) in rules.cells(painter.visible_columns()) {
            let glyph = match Weight::Light.glyphs()[usize::from(arms)] {
                _ if across.mirror() == Some(x) => '║',
                _ if down.mirror() == Some(y) && down.pitch > 1 => '═',
                '─' => '┈',
                '│' => '┊',
                junction => junction,
            };
            painter.set((x, y), glyph, theme.faint());
        }
    }

    pub fn draw_labels(&self, cursor: Cell, theme: Theme, buffer: &mut Buffer) {
        let Self { across, down, .. } = self;
        let mut painter = Painter::new(self.area, buffer);
        for (y, heading) in (self.corner.1..).zip(&self.headings) {
            painter.text((self.corner.0, y), heading, theme.faint());
        }
        let style = |is_current| if is_current { theme.focused() } else { theme.plain() };
        for column in across.shown.clone() {
            let place = (label_start(across, column), self.ruled_rows().start - 1);
            painter.text(place, &column_label(across, column), style(column == cursor.column));
        }
        for row in down.shown.clone() {
            let Some(bits) = down.axis.label(row) else { continue };
            let place = (across.start - 1 - self.label_room as i32, down.text(row).start);
            painter.text(place, &fit::tail(bits, self.label_room), style(row == cursor.row));
        }
    }

    fn ruled_rows(&self) -> Range<i32> {
        let down = &self.down;
        if self.is_framed {
            down.start..down.end() + 1
        } else {
            down.start + 1..down.text(down.shown.end - 1).end
        }
    }
}

fn column_label(across: &Run, column: u64) -> String {
    let bits = across.axis.label(column);
    bits.map_or_else(String::new, |bits| fit::tail(bits, across.pitch as usize - 1))
}

/// A label stands over the values in its column, unless it is too long to.
fn label_start(across: &Run, column: u64) -> i32 {
    let value = across.text(column).end - VALUE_COLUMNS + 1;
    value.min(across.rule(column + 1) - columns(&column_label(across, column)))
}
