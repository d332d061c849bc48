//! The path of the user's sequence. A cell shows its place in it, so that any step can be followed,
//! even one that no line could show.
//!
//! ```text
//!  0 ──▶ 1 ──▶ 2!    ·     2! is left by a jump, and !3 reached by one.
//!  ·    !3 ──▶ 4*    ·     4* is visited again later.
//! ```

use gray_core::{
    Position, Word,
    kmap::{Cell, Direction, KMap},
    sequence::{Sequence, Step},
};
use ratatui::{buffer::Buffer, layout::Rect, style::Style};

use super::grid::{Extent, Grid, Needs};
use crate::{
    app::sequence::SequenceState,
    ui::{
        Theme,
        draw::{Painter, columns},
    },
    wording::{axis_names, bit_names},
};

const JUMP: &str = "!";
const REPEAT: &str = "*";
/// A cell's lines and marks come from this many of its visits, so that a frame stays quick.
const MOST_VISITS: usize = 32;

pub struct SequenceMap<'a> {
    sequence: &'a Sequence,
    state: &'a SequenceState,
    cursor: Cell,
    theme: Theme,
    grid: Grid,
}

impl<'a> SequenceMap<'a> {
    /// Lays the map out in the area where it is to be drawn.
    pub fn new(
        sequence: &'a Sequence,
        state: &'a SequenceState,
        cursor: Position,
        theme: Theme,
        area: Rect,
    ) -> Self {
        let width = sequence.width();
        let map = KMap::new(width);
        let (row_names, column_names) = axis_names(&bit_names('g', (0..width.get()).rev()));
        // A number of two digits or more, and a mark on each side.
        let text = columns(&sequence.words().len().to_string()).max(2) + 2;
        let label = (map.columns().bits().len() as i32).min(text);
        let needs = Needs {
            row_names,
            column_names,
            text,
            least_pitch: Extent { across: (text + 3).max(label + 2), down: 2 },
            most_pitch: Extent { across: text + 14, down: 6 },
            // A step round the edge leaves a stub here.
            margin: 4,
        };
        let cursor = map.cell(cursor);
        Self { sequence, state, cursor, theme, grid: Grid::new(map, cursor, needs, area) }
    }

    pub fn draw(&self, buffer: &mut Buffer) {
        let grid = &self.grid;
        grid.draw_labels(self.cursor, self.theme, buffer);
        let mut painter = grid.painter(buffer);
        let is_roomy = grid.is_boxed() && grid.pitch.down >= 4;
        if is_roomy {
            grid.draw_rules(&mut painter, self.theme);
        }
        for cell in grid.cells(0) {
            let word = grid.map.word(cell);
            if is_roomy && (word.width().get() as i32) < grid.pitch.across / 2 {
                let (x, y) = grid.top_left(cell);
                painter.text((x + 1, y + 1), &word.to_string(), self.theme.faint());
            }
            for (reached, step) in self.steps_at(word).filter(|(_, step)| step.is_one_bit()) {
                self.draw_half_link(&mut painter, cell, step, reached <= self.state.steps_read());
            }
        }
        for cell in grid.cells(0) {
            let (text, style) = self.text(cell);
            painter.centred(grid.middle(cell), &text, style);
        }
    }

    /// Wordings of a note for the pane's foot.
    pub fn notes(&self) -> Vec<String> {
        let mut signs = Vec::new();
        if !self.sequence.breaks().is_empty() {
            signs.push(format!("{JUMP} jump"));
        }
        if !self.sequence.repeats().is_empty() {
            signs.push(format!("{REPEAT} repeat"));
        }
        let places = self.grid.whereabouts();
        if signs.is_empty() && places.is_empty() {
            signs.push("a number is a word's place".to_owned());
        }
        let signs = signs.join("  ");
        let both = places.iter().map(|place| format!("{signs}  {place}").trim_start().to_owned());
        both.chain([signs.clone()]).collect()
    }

    /// The steps into and out of a cell, each with the index that it reaches. The step that closes
    /// a cycle is one of them.
    fn steps_at(&self, word: Word) -> impl Iterator<Item = (usize, Step)> {
        let sequence = self.sequence;
        let count = sequence.words().len();
        let closing = sequence.closing_step().filter(|step| step.is_one_bit() && count > 2);
        let visits = sequence.visits(word).iter().take(MOST_VISITS);
        let reached =
            visits.flat_map(move |&index| [if index == 0 { count } else { index }, index + 1]);
        reached.filter_map(move |index| {
            Some((index, if index == count { closing } else { sequence.step_to(index) }?))
        })
    }

    /// Each of a step's two cells draws its own half of the line, so a step round the edge of the
    /// map, or out of the window, needs no case of its own.
    fn draw_half_link(&self, painter: &mut Painter, cell: Cell, step: Step, is_read: bool) {
        let grid = &self.grid;
        let arrives = grid.map.word(cell) == step.to;
        let other = grid.map.cell(Position::of_gray(if arrives { step.from } else { step.to }));
        let Some(side) = grid.map.direction(cell, other) else { return };
        let (x, y) = grid.middle(cell);
        let (level, upright) = if is_read { ('━', '┃') } else { ('─', '│') };
        // The arrowhead keeps clear of the cell's text and brackets.
        let text = columns(&self.text(cell).0);
        let (first, length, (dx, dy), line, head) = match side {
            Direction::Left => ((text - 1) / 2 + 1, grid.pitch.across / 2, (-1, 0), level, '▶'),
            Direction::Right => (text / 2 + 1, (grid.pitch.across + 1) / 2, (1, 0), level, '◀'),
            Direction::Up => (1, grid.pitch.down / 2, (0, -1), upright, '▼'),
            Direction::Down => (1, (grid.pitch.down + 1) / 2, (0, 1), upright, '▲'),
        };
        // A longer stub would join the row's label, and make that look like a cell.
        let is_by_label = side == Direction::Left && cell.column == grid.columns.start;
        let length = if is_by_label && !grid.is_boxed() { first + 1 } else { length };
        for distance in first..=length.max(first) {
            let point = (x + dx * distance, y + dy * distance);
            let has_head = painter.cell(point).is_some_and(|cell| "▶◀▼▲".contains(cell.symbol()));
            if arrives && distance == first {
                painter.set(point, head, self.theme.wire(is_read));
            } else if !has_head {
                painter.set(point, line, self.theme.wire(is_read));
            }
        }
    }

    fn text(&self, cell: Cell) -> (String, Style) {
        let Self { sequence, theme, .. } = *self;
        let word = self.grid.map.word(cell);
        let visits = sequence.visits(word);
        let jumps: Vec<_> =
            self.steps_at(word).map(|(_, step)| step).filter(|step| step.bit_count() > 1).collect();
        let mark = |has_it: bool, sign: &'static str| if has_it { sign } else { "" };
        let index = self.state.index().filter(|_| cell == self.cursor).or(visits.first().copied());
        let text = match index {
            None => "·".to_owned(),
            Some(index) => format!(
                "{}{index}{}{}",
                mark(jumps.iter().any(|jump| jump.to == word), JUMP),
                mark(visits.len() > 1, REPEAT),
                mark(jumps.iter().any(|jump| jump.from == word), JUMP),
            ),
        };
        if cell == self.cursor {
            (format!("[{text}]"), theme.cursor())
        } else if !jumps.is_empty() || visits.len() > 1 {
            (text, theme.problem())
        } else {
            (text, if visits.is_empty() { theme.faint() } else { theme.strong() })
        }
    }
}
