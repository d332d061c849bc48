//! The Practice screen: a question and its picture, then the mark and working, and at the end a score.

mod aids;
mod picture;
mod question;
mod rules;
mod score;
mod sketch;
mod topics;

use aids::{Reminder, RoundList};
use picture::Picture;
use question::QuestionPanel;
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect, Size,
    },
    widgets::Widget,
};
use score::ScorePanel;
use sketch::Sketch;
pub use topics::TopicsOverlay;

use super::{Look, circuit::BareGatesPane, draw::Panel};
use crate::app::{
    screens::practice::{Board, Task},
    work::{Phase, Round},
};

const TOPIC_WIDTH: u16 = 18;
/// From this size, the round and the rule get panels of their own.
const LARGE: Size = Size::new(120, 30);
const REMINDER_ROWS: u16 = 6;
/// What the text keeps above a picture.
const LEAST_TEXT_ROWS: u16 = 10;
const GATES_ROWS: u16 = 18;

pub struct PracticeScreen<'a> {
    pub round: &'a Round,
    pub board: Option<&'a Board>,
    /// The step of the working at the top of the text, once that has been scrolled.
    pub first_step: Option<usize>,
    pub look: Look,
}

impl Widget for PracticeScreen<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { round, look, .. } = self;
        let theme = look.theme;
        let is_large = area.width >= LARGE.width && area.height >= LARGE.height;
        let mut text = if is_large { self.render_aids(area, buffer) } else { area };
        let Some(question) = round.question() else {
            ScorePanel { round, theme }.render(text, buffer);
            return;
        };

        let mut has_picture = false;
        let is_answered = round.phase() != Phase::Answering;
        if let Some(sketch) = Sketch::new(question, is_answered, theme) {
            let (width, rows) = sketch.size();
            if width <= text.width.into() && text.height >= rows + LEAST_TEXT_ROWS {
                let rows = rows.max(text.height / 3);
                let [rest, place] = text.layout(&Layout::vertical([Fill(1), Length(rows)]));
                sketch.render(place, buffer);
                has_picture = true;
                text = rest;
            }
        } else if let Some(board) = self.board {
            let picture = Picture { board, question, is_answered, look };
            if let Some([rest, place]) = picture.split(text) {
                picture.render(place, buffer);
                has_picture = true;
                text = rest;
            }
        }
        QuestionPanel {
            round,
            board: self.board,
            first_step: self.first_step,
            question,
            has_picture,
            theme,
        }
        .render(text, buffer);
    }
}

impl PracticeScreen<'_> {
    /// Draws the round, the rule and perhaps the gates of the groups, and returns the area that is left.
    fn render_aids(&self, area: Rect, buffer: &mut Buffer) -> Rect {
        let Self { round, look, .. } = *self;
        let theme = look.theme;
        let [mut main, mut side] = area.layout(&Layout::horizontal([Fill(3), Fill(2)]));
        if let Some(question) = round.question() {
            // A picture needs all the rows that it can get.
            let (column, rows) = match self.board {
                Some(_) => (&mut side, REMINDER_ROWS + 2),
                None => (&mut main, REMINDER_ROWS),
            };
            let [above, below] = column.layout(&Layout::vertical([Fill(1), Length(rows)]));
            Reminder { topic: question.topic(), theme }.render(below, buffer);
            *column = above;
        }
        let is_answered = round.phase() != Phase::Answering;
        let has_gates = |board: &&Board| match board.task() {
            Task::PickPair => true,
            // Their output takes the function's name as soon as the groups are right.
            Task::DrawGroups => is_answered,
            Task::FindCell | Task::ReadGate | Task::ReadMap | Task::Toggle => false,
        };
        let list_rows = round.questions().len() as u16 + Panel::BORDER_ROWS;
        if let Some(gates) = self.board.filter(has_gates).and_then(Board::gates)
            && side.height >= list_rows + GATES_ROWS
        {
            let [above, below] = side.layout(&Layout::vertical([Fill(1), Length(GATES_ROWS)]));
            BareGatesPane { gates, is_focused: false, look }.render(below, buffer);
            side = above;
        }
        RoundList { round, theme }.render(side, buffer);
        main
    }
}
