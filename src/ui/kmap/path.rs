//! The reading path of Fig. 6, heavy as far as it has been read.

use gray_core::{
    Position, Width, Word,
    algorithm::Stepper,
    kmap::{Cell, Direction, KMap},
    shortened::{Cut, ShortCode},
};
use ratatui::{buffer::Buffer, layout::Rect};

use super::{boxes::Boxes, steps::Route};
use crate::ui::{
    Theme,
    draw::{Painter, Point, Strokes, Weight, fit},
};

pub struct PathMap {
    cursor: Stepper,
    cells_as_bits: bool,
    /// Its dropped cells are left out. The path is then light, and only its new link heavy.
    pub(super) short_code: Option<ShortCode>,
    pub(super) theme: Theme,
    pub(super) boxes: Boxes,
}

impl PathMap {
    /// Lays the map out in the area where it is to be drawn.
    pub fn new(
        cursor: Stepper,
        cells_as_bits: bool,
        short_code: Option<ShortCode>,
        theme: Theme,
        area: Rect,
    ) -> Self {
        let width = cursor.width();
        let longest = if cells_as_bits {
            width.get() as usize
        } else {
            format!("m{}", width.max_value()).len()
        };
        let room = longest.min(usize::from(area.width / 6).max(6));
        let cell = KMap::new(width).cell(cursor.position());
        let boxes = Boxes::for_steps(width, room as i32, cell, area).centred();
        Self { cursor, cells_as_bits, short_code, theme, boxes }
    }

    pub fn draw(&self, buffer: &mut Buffer) {
        let boxes = &self.boxes;
        boxes.draw_labels(Some(boxes.map.cell(self.cursor.position())), self.theme, buffer);
        let mut painter = boxes.painter(buffer);
        if let Some(code) = self.short_code {
            self.draw_new_link(code, &mut painter);
        }
        // Rules must leave room for an arrow between one cell and the next.
        let is_roomy = boxes.down.pitch >= 4 && boxes.across.pitch >= boxes.across.text + 7;
        if boxes.down.is_framed && boxes.map.rows().count() > 1 && is_roomy {
            boxes.draw_rules(&mut painter, self.theme);
        }
        self.draw_steps(boxes, self.theme, &mut painter);
        let keeps_ends = self.short_code.is_none_or(|code| code.cut() == Cut::Middle);
        if boxes.across.shown.start == 0 && keeps_ends {
            self.draw_wrap(&mut painter);
        }
        for cell in boxes.cells() {
            self.draw_cell(&mut painter, cell);
        }
    }

    /// Wordings of a note for the pane's foot.
    pub fn notes(&self) -> Vec<String> {
        let whereabouts = self.boxes.whereabouts();
        if whereabouts.is_empty() && self.short_code.is_some() {
            vec!["━ new link  × dropped".to_owned()]
        } else if whereabouts.is_empty() && self.is_unbegun() && !self.cells_as_bits {
            let example = Word::wrapping(3, self.cursor.width());
            vec![format!("m{0} is {example}, binary for {0}", example.value())]
        } else if whereabouts.is_empty() {
            vec!["━ code so far  ─ still to come".to_owned(), "━ so far  ─ to come".to_owned()]
        } else {
            whereabouts
        }
    }

    /// Where a cell's opening bracket goes.
    pub(super) fn before(&self, cell: Cell) -> Point {
        let (x, y) = self.boxes.middle(cell);
        (x - self.reach(cell, Direction::Left), y)
    }

    /// Whether no step is heavy yet, on a map that has an m3.
    fn is_unbegun(&self) -> bool {
        self.cursor.last_made().index() == 0 && self.cursor.width() > Width::MIN
    }

    fn is_read(&self, cell: Cell) -> bool {
        self.short_code.is_none()
            && self.boxes.map.position(cell).index() <= self.cursor.last_made().index()
    }

    pub(super) fn is_dropped(&self, cell: Cell) -> bool {
        self.short_code.is_some_and(|code| !code.keeps(self.boxes.map.position(cell)))
    }

    /// The column of the line round the left edge.
    pub(super) fn margin(&self) -> i32 {
        let across = &self.boxes.across;
        let widest = across.middle(0) - (across.text + 1) / 2;
        let left = if across.is_framed { across.rule(0).min(widest) } else { widest };
        left - 2
    }

    fn draw_cell(&self, painter: &mut Painter, cell: Cell) {
        let (before, y) = self.before(cell);
        let text = self.text(cell);
        let is_current = self.boxes.map.position(cell) == self.cursor.position();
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

    /// The line from the last cell back to the first, round the left edge.
    fn draw_wrap(&self, painter: &mut Painter) {
        let width = self.cursor.width();
        let first = self.boxes.map.cell(Position::first(width));
        let last = self.boxes.map.cell(Position::last(width));
        let (first_before, top) = self.before(first);
        let (last_before, bottom) = self.before(last);
        let x = self.margin();
        let mut points = vec![(first_before - 1, top), (x, top)];
        if top == bottom {
            let (end, _) = self.boxes.middle(last);
            let y = top + 2;
            points.extend([(x, y), (end, y), (end, top)]);
        } else {
            points.extend([(x, bottom), (last_before - 1, bottom)]);
        }
        let is_read = self.is_read(last);
        let style = self.theme.wire(is_read);
        let weight = if is_read { Weight::Heavy } else { Weight::Rounded };
        Strokes::through(&points).draw(painter, weight, style);
        painter.set(points[0], '▶', style);
    }
}

impl Route for PathMap {
    const WANDERS: bool = false;

    fn step_is_read(&self, from: Cell, to: Cell) -> Option<bool> {
        let map = self.boxes.map;
        let is_next = map.neighbour(from, map.heading(from)?) == to;
        (is_next && !self.is_dropped(from) && !self.is_dropped(to)).then(|| self.is_read(to))
    }

    fn text(&self, cell: Cell) -> String {
        let word = self.boxes.map.word(cell);
        let room = self.boxes.across.text as usize;
        if self.cells_as_bits {
            fit::tail(word, room)
        } else {
            format!("m{}", fit::tail(word.value(), room - 1))
        }
    }
}
