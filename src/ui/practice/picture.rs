//! The pane that goes with a question, and where it stands beside the text.

use gray_core::{
    Position,
    kmap::KMap,
    quiz::{Question, Topic},
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect, Size,
    },
    widgets::Widget,
};

use super::LEAST_TEXT_ROWS;
use crate::{
    app::screens::practice::{Board, Task},
    ui::{
        Look,
        circuit::{BareGatesPane, GateQuestionPane, TogglePane},
        kmap::{BareMapPane, BlankMapPane},
    },
};

/// In a smaller area there is only the text, which then holds all the data.
const LEAST_AREA: Size = Size::new(72, 16);
/// From this height, a map stands under the text and not beside it.
const STACKED_HEIGHT: u16 = 34;
const STACKED_TEXT_ROWS: u16 = 15;
/// The columns in which a question's gates show whole.
const GATES_WIDTH: u16 = 44;

pub struct Picture<'a> {
    pub board: &'a Board,
    pub question: Question,
    pub is_answered: bool,
    pub look: Look,
}

impl Picture<'_> {
    /// The areas of the text and of the picture, if there is room for both.
    pub fn split(&self, area: Rect) -> Option<[Rect; 2]> {
        if area.width < LEAST_AREA.width || area.height < LEAST_AREA.height {
            return None;
        }
        let layout = if self.board.task() == Task::ReadGate {
            // A converter is wide and low.
            let [flat, tall] = GateQuestionPane::heights(self.board.converter());
            let spare = area.height - LEAST_TEXT_ROWS;
            let rows = [tall, flat].into_iter().find(|&rows| rows <= spare)?;
            Layout::vertical([Fill(1), Length(rows.max(area.height * 9 / 20).min(spare))])
        } else if area.height >= STACKED_HEIGHT {
            Layout::vertical([Length(STACKED_TEXT_ROWS), Fill(1)])
        } else {
            Layout::horizontal([Fill(17), Fill(23)])
        };
        Some(area.layout(&layout))
    }
}

impl Widget for Picture<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { board, question, is_answered, look } = self;
        let theme = look.theme;
        match board.task() {
            Task::FindCell => {
                let width = board.cell().width();
                let map = KMap::new(width);
                let has_cursor = !is_answered || board.is_pointing();
                let cursor = has_cursor.then(|| map.cell(Position::of_gray(board.cell())));
                let answer = is_answered.then(|| map.cell(question.position()));
                BlankMapPane { width, cursor, answer, theme }.render(area, buffer);
            }
            Task::ReadGate => {
                GateQuestionPane { circuit: board.converter(), is_answered, theme }
                    .render(area, buffer);
            }
            task @ (Task::ReadMap | Task::DrawGroups | Task::PickPair) => {
                let Some(map) = board.map() else { return };
                let pane = BareMapPane {
                    map,
                    is_focused: !is_answered && task != Task::ReadMap,
                    picked: board.first_cell(),
                    names_groups: is_answered || question.topic() != Topic::GroupTerm,
                    look,
                };
                pane.render(area, buffer);
            }
            Task::Toggle if is_answered => self.render_toggles(area, buffer),
            Task::Toggle => {
                let Some(gates) = board.gates() else { return };
                BareGatesPane { gates, is_focused: true, look }.render(area, buffer);
            }
        }
    }
}

impl Picture<'_> {
    /// The glitch, under the student's own toggle if that was another, and the gates if they fit.
    fn render_toggles(&self, area: Rect, buffer: &mut Buffer) {
        let look = self.look;
        let Some(gates) = self.board.gates() else { return };
        let mut glitch = area;
        if area.width >= 2 * GATES_WIDTH {
            let [left, right] = area.layout(&Layout::horizontal([Fill(1); 2]));
            BareGatesPane { gates, is_focused: false, look }.render(left, buffer);
            glitch = right;
        }
        if let Some(own) = self.board.wrong_toggle() {
            let [above, below] = glitch.layout(&Layout::vertical([Fill(2), Fill(3)]));
            TogglePane { gates: own, title: "Your toggle", look }.render(above, buffer);
            glitch = below;
        }
        TogglePane { gates, title: "The glitch", look }.render(glitch, buffer);
    }
}
