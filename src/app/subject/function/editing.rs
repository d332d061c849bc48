//! Changing the student's function, which is in the workbook.

use super::{FunctionView, grouping, page};
use crate::app::{
    base::{Said, Way, say},
    panes::{Desk, Pane, View, map::Answer},
    work::{Change, FunctionPage, describe_step},
};

const WHAT_NEXT: &str = "Each group is a term, and e explains it. Shift-Tab: the working. G: the gates. \
    d lets you try it, and y checks an answer.";

impl FunctionView {
    /// Puts a function that has been typed or opened on the map. Says what to do with it, then `news`.
    pub fn open(&mut self, mut page: FunctionPage, news: &str, desk: &mut Desk) -> Said {
        if let Some((_, earlier)) =
            desk.work.functions.made().rfind(|(_, it)| it.table() == page.table())
        {
            page.take_up(earlier.attempts().cloned().collect(), 0);
        }
        let from = desk.width();
        desk.cursor.set_width(page.table().width());
        desk.work.functions.add(page, from);
        desk.layout.zoom_on(Pane::Map);
        self.start_afresh();
        let map = self.function_map(desk)?;
        let advice = map.attempt().map_or(WHAT_NEXT.to_owned(), grouping::introduction);
        say(format!("{advice} {news}").trim_end())
    }

    pub(super) fn cycle_cell(&mut self, desk: &mut Desk) -> Said {
        let cell = desk.cursor.word();
        let value = desk.work.functions.edit(cell.width())?.cycle_cell(cell);
        self.start_afresh();
        say(format!("Cell m{} is now {value}. Press u to undo.", cell.value()))
    }

    /// Whatever is undone or redone is then on show: its width, its output and its groups.
    pub(super) fn undo(&mut self, way: Way, desk: &mut Desk) -> Said {
        let width = desk.width();
        if way == Way::Back && self.drop_picks(desk) {
            return say("No cell is picked now. Press u again to undo a group.");
        }
        match desk.work.functions.at_mut(width)?.step(way) {
            Some(Change::Cell) => {}
            Some(Change::Groups(form)) => {
                self.map_state.answer = Answer::ByHand;
                self.map_state.set_form(form);
            }
            None => match desk.work.functions.step(width, way) {
                Some(width) => desk.cursor.set_width(width),
                None => return say(describe_step(way, false)),
            },
        }
        self.start_afresh();
        say(describe_step(way, true))
    }

    pub(super) fn show_next_output(&mut self, desk: &mut Desk) -> Said {
        let count = page(desk)?.table().outputs().len();
        if count == 1 {
            return say(
                "This function is the only output. A file (F) or a ready-made table (m r) can have more.",
            );
        }
        self.start_afresh();
        let page = desk.work.functions.at_mut(desk.cursor.width())?;
        page.next_output();
        let number = page.output_index() + 1;
        let mut text = format!("Output {number} of {count}: {}.", page.output().name);
        if let Some(reason) = page.ready_made().and_then(|ready| ready.reason(desk.cursor.word())) {
            text += &format!(" {reason}");
        }
        say(text)
    }
}
