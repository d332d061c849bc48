//! A function's map without its facts, on which Practice asks a question.

use gray_core::Word;
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::{
    boxes::Boxes,
    function::{Cells, Mark},
    marks, rings,
};
use crate::{
    app::panes::map::FunctionMap,
    ui::{Look, draw::Panel},
    wording::group_letter,
};

/// Its map has up to four variables, and so is always whole.
pub struct BareMapPane<'a> {
    pub map: FunctionMap<'a>,
    /// Whether the cursor shows and can be moved.
    pub is_focused: bool,
    /// A cell to mark as picked, besides those of a group that is being drawn.
    pub picked: Option<Word>,
    /// Whether the foot gives each group's term.
    pub names_groups: bool,
    pub is_answered: bool,
    pub look: Look,
}

impl Widget for BareMapPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { ref map, is_focused, look, .. } = self;
        let theme = look.theme;
        let mut boxes =
            Boxes::new(map.grid(), &map.inputs, map.cursor(), Panel::inner(area)).centred();
        let cubes: Vec<_> = map.terms().map(|term| term.cube).collect();
        if !self.is_answered && rings::lay_out(&boxes, &cubes).iter().any(Option::is_none) {
            // The rings matter more, until there is a working that names cells by number.
            boxes = boxes.without_numbers();
        }
        let mut cells = Cells { shows_cursor: is_focused, ..Cells::of(map, &boxes, theme) };
        let picked = Mark { glyph: marks::PICKED, style: theme.related() };
        cells.flags.extend(self.picked.map(|cell| (cell, picked)));
        let unringed = cells.draw(buffer);
        let title = if map.hazards().is_some() {
            format!("{} marks a hazard's cells", marks::WRONG)
        } else if unringed > 0 {
            "some groups have only letters".to_owned()
        } else {
            map.name.to_string()
        };
        Panel::new("K-map", theme)
            .focused(is_focused)
            .top_note([title])
            .bottom_note(self.legends(&map.inputs))
            .render(area, buffer);
    }
}

impl BareMapPane<'_> {
    /// Wordings of `a: A'B   b: CD`, longest first.
    fn legends(&self, inputs: &[String]) -> Vec<String> {
        let Some(cover) = self.map.cover().filter(|_| self.names_groups) else {
            return Vec::new();
        };
        let entry = |index: usize| {
            let term = cover.terms()[index].expression(inputs);
            Some(format!("{}: {term}", group_letter(index, cover)?))
        };
        let entries: Vec<_> = (0..cover.terms().len()).filter_map(entry).collect();
        let tight: Vec<_> =
            entries.iter().map(|entry| entry.replace([' ', '(', ')'], "")).collect();
        vec![entries.join("   "), tight.join(" ")]
    }
}
