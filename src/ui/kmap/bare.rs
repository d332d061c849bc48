//! A function's map without its facts, on which Practice asks a question.

use gray_core::{Word, algorithm::Stepper, kmap::Cell};
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::{
    KmapPane,
    boxes::Boxes,
    function::{FunctionMap, Mark},
    marks, rings,
};
use crate::{
    app::kmap::KmapState,
    ui::{Look, draw::Panel},
    wording::group_letter,
};

/// No map has this cell, so a cursor that is put here does not show.
const NOWHERE: Cell = Cell { row: u64::MAX, column: u64::MAX };

/// Its map has up to four variables, and so is always whole.
pub struct BareMapPane<'a> {
    pub kmap: &'a KmapState,
    pub cursor: Stepper,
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
        let Self { kmap, cursor, is_focused, look, .. } = self;
        let theme = look.theme;
        let Some(function) = kmap.function() else { return };
        let map = kmap.map(cursor.width());
        let cell = kmap.cell(cursor.position());
        let pane = KmapPane {
            kmap,
            found: None,
            cursor,
            short_code: None,
            mentions_gate: false,
            look,
            is_focused,
        };
        let picked = Mark { glyph: marks::PICKED, style: theme.related() };
        let mut flags = pane.flags(map);
        flags.extend(self.picked.map(|cell| (cell, picked)));
        let groups = pane.groups();
        let mut boxes = Boxes::new(map, &function.inputs, cell, Panel::inner(area)).centred();
        let cubes: Vec<_> = groups.iter().map(|group| group.cube).collect();
        if !self.is_answered && rings::lay_out(&boxes, &cubes).iter().any(Option::is_none) {
            // The rings matter more, until there is a working that names cells by number.
            boxes = boxes.without_numbers();
        }
        let picture = FunctionMap {
            boxes: &boxes,
            function,
            grouped: kmap.form().grouped(),
            groups: &groups,
            lit: None,
            flags,
            cursor: if is_focused { cell } else { NOWHERE },
            theme,
        };
        let unringed = picture.draw(buffer);
        let title = if kmap.hazards().is_some() {
            format!("{} marks a hazard's cells", marks::WRONG)
        } else if unringed > 0 {
            "some groups have only letters".to_owned()
        } else {
            function.name.clone()
        };
        Panel::new("K-map", theme)
            .focused(is_focused)
            .top_note([title])
            .bottom_note(self.legends(&function.inputs))
            .render(area, buffer);
    }
}

impl BareMapPane<'_> {
    /// Wordings of `a: A'B   b: CD`, longest first.
    fn legends(&self, inputs: &[String]) -> Vec<String> {
        let Some(cover) = self.kmap.cover().filter(|_| self.names_groups) else {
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
