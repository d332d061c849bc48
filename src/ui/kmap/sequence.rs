//! The path of the user's sequence. A cell shows its place in it, so that any step can be followed,
//! even one that no line could show.
//!
//! ```text
//!  0 ──▶ 1 ──▶ 2     ·
//!  ·     3!──▶ 4     ·     3 is reached by a jump, or visited again. The list says which.
//! ```

use gray_core::{
    Position, Word,
    kmap::{Cell, KMap},
    sequence::{Sequence, Step},
};
use ratatui::{buffer::Buffer, layout::Rect, style::Style};

use super::{boxes::Boxes, steps::Route};
use crate::{
    app::subject::sequence::SequencePlace,
    ui::{Theme, draw::columns},
};

const FAULT: &str = "!";
/// A cell's lines and marks come from this many of its visits, so that a frame stays quick.
const MOST_VISITS: usize = 32;

pub struct SequenceMap<'a> {
    sequence: &'a Sequence,
    state: SequencePlace<'a>,
    cursor: Cell,
    theme: Theme,
    boxes: Boxes,
}

impl<'a> SequenceMap<'a> {
    /// Lays the map out in the area where it is to be drawn.
    pub fn new(state: SequencePlace<'a>, cursor: Position, theme: Theme, area: Rect) -> Self {
        let sequence = state.sequence;
        let width = sequence.width();
        let cursor = KMap::new(width).cell(cursor);
        // A number of two digits or more, and a mark after it, in the middle of the cell.
        let text = columns(&sequence.words().len().to_string()).max(2) + 2;
        let boxes = Boxes::for_steps(width, text, cursor, area).centred();
        Self { sequence, state, cursor, theme, boxes }
    }

    pub fn draw(&self, buffer: &mut Buffer) {
        let boxes = &self.boxes;
        boxes.draw_labels(Some(self.cursor), self.theme, buffer);
        let mut painter = boxes.painter(buffer);
        let is_roomy = boxes.down.is_framed && boxes.down.pitch >= 4;
        if is_roomy {
            boxes.draw_rules(&mut painter, self.theme);
        }
        self.draw_steps(boxes, self.theme, &mut painter);
        for cell in boxes.cells() {
            let word = boxes.map.word(cell);
            if is_roomy && (word.width().get() as i32) < boxes.across.pitch / 2 {
                let corner = (boxes.across.rule(cell.column) + 1, boxes.down.rule(cell.row) + 1);
                painter.text(corner, &word.to_string(), self.theme.faint());
            }
            let text = self.text(cell);
            if cell == self.cursor {
                painter.centred(boxes.middle(cell), &format!("[{text}]"), self.theme.cursor());
            } else {
                painter.centred(boxes.middle(cell), &text, self.style(word));
            }
        }
    }

    /// Wordings of a note for the pane's foot.
    pub fn notes(&self) -> Vec<String> {
        let places = self.boxes.whereabouts();
        let signs = match (self.sequence.breaks(), self.sequence.repeats()) {
            ([], []) if places.is_empty() => "a number is a word's place".to_owned(),
            ([], []) => String::new(),
            (_, []) => format!("{FAULT} reached by a jump"),
            ([], _) => format!("{FAULT} visited again"),
            (_, _) => format!("{FAULT} a jump or a repeat"),
        };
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

    fn has_fault(&self, word: Word) -> bool {
        let is_jump_here = |(_, step): (usize, Step)| step.to == word && step.bit_count() > 1;
        self.sequence.visits(word).len() > 1 || self.steps_at(word).any(is_jump_here)
    }

    fn style(&self, word: Word) -> Style {
        if self.sequence.visits(word).is_empty() {
            self.theme.faint()
        } else if self.has_fault(word) {
            self.theme.problem()
        } else {
            self.theme.strong()
        }
    }
}

impl Route for SequenceMap<'_> {
    const WANDERS: bool = true;

    fn step_is_read(&self, from: Cell, to: Cell) -> Option<bool> {
        let (from, to) = (self.boxes.map.word(from), self.boxes.map.word(to));
        let (reached, _) =
            self.steps_at(from).find(|(_, step)| step.from == from && step.to == to)?;
        Some(reached <= self.state.steps_read())
    }

    fn text(&self, cell: Cell) -> String {
        let word = self.boxes.map.word(cell);
        let visits = self.sequence.visits(word);
        let index = self.state.index().filter(|_| cell == self.cursor).or(visits.first().copied());
        let Some(index) = index else { return "·".to_owned() };
        format!("{index}{}", if self.has_fault(word) { FAULT } else { "" })
    }
}
