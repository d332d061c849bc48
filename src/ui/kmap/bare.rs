//! A function's map without its facts, on which Practice asks a question.

use gray_core::{Word, logic::Term};
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::{
    boxes::Boxes,
    function::{Cells, Mark},
    marks,
};
use crate::{
    app::panes::map::FunctionMap,
    ui::{Look, draw::Panel},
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
    pub look: Look,
}

impl Widget for BareMapPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { ref map, is_focused, look, .. } = self;
        let theme = look.theme;
        let boxes = Boxes::new(map.grid(), &map.inputs, map.cursor(), Panel::inner(area)).centred();
        let mut cells = Cells { shows_cursor: is_focused, ..Cells::of(map, &boxes, theme) };
        let picked = Mark { glyph: marks::PICKED, style: theme.related() };
        cells.flags.extend(self.picked.map(|cell| (cell, picked)));
        cells.draw(buffer);
        let title = if map.hazards().is_some() {
            format!("{} marks a hazard's cells", marks::WRONG)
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
    /// Wordings of `t1 A'B   t2 CD`, longest first.
    fn legends(&self, inputs: &[String]) -> Vec<String> {
        let Some(cover) = self.map.cover().filter(|_| self.names_groups) else {
            return Vec::new();
        };
        let names = self.map.term_names();
        let entries = |tidy: fn(String) -> String| -> Vec<String> {
            let entry = |(index, term): (usize, &Term)| {
                format!("{} {}", names.get(index), tidy(term.expression(inputs)))
            };
            cover.terms().iter().enumerate().map(entry).collect()
        };
        let tight = entries(|term| term.replace([' ', '(', ')'], ""));
        vec![entries(|term| term).join("   "), tight.join("  ")]
    }
}
