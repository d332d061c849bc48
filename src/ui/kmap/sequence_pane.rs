//! The K-map pane on the user's sequence.

use gray_core::{Position, hypercube::Walk};
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::{cube::CubePane, sequence::SequenceMap};
use crate::{
    app::subject::sequence::SequencePlace,
    ui::{Theme, draw::Panel},
    wording::sequence::heading,
};

pub struct SequenceMapPane<'a> {
    pub state: SequencePlace<'a>,
    pub cursor: Position,
    pub as_cube: bool,
    pub theme: Theme,
    pub is_focused: bool,
}

impl Widget for SequenceMapPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { state, cursor, as_cube, theme, is_focused } = self;
        let sequence = state.sequence;
        if as_cube {
            let walk = Walk::new(sequence.words(), sequence.is_cyclic());
            let steps_read = state.steps_read();
            CubePane { walk, steps_read, cursor: cursor.gray(), theme, is_focused }
                .render(area, buffer);
            return;
        }
        let map = SequenceMap::new(state, cursor, theme, Panel::inner(area));
        map.draw(buffer);
        Panel::new("K-map", theme)
            .focused(is_focused)
            .top_note([format!("your sequence. {}", heading(sequence)), "your sequence".to_owned()])
            .bottom_note(map.notes())
            .render(area, buffer);
    }
}
