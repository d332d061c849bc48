//! The K-map pane as a cube, with any path of words along its edges.

mod caption;
mod layout;
mod picture;
#[cfg(test)]
mod tests;

use gray_core::{
    Word,
    algorithm::Stepper,
    hypercube::{Hypercube, Walk},
    shortened::ShortCode,
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    widgets::{Paragraph, Widget},
};

use self::{layout::CubeLayout, picture::Picture};
use crate::{
    app::panes::path::CUBE_TOO_WIDE,
    ui::{
        Theme,
        draw::{Panel, fit, padded},
    },
};

const NO_ROOM: &str = "The cube needs more room. Enlarge the terminal, or press c for the map.";
/// The caption is left out if the picture would have fewer rows than this.
const EASY_ROWS: u16 = 10;

pub struct CubePane<'a> {
    /// Its words are as wide as the cursor's.
    pub walk: Walk<'a>,
    /// How many of the walk's steps are heavy. The step that closes it is the last.
    pub steps_read: usize,
    /// It need not be on the walk.
    pub cursor: Word,
    pub theme: Theme,
    pub is_focused: bool,
}

/// The reflected code on the cube, read as far as the algorithm has made it.
pub struct ReflectedCubePane {
    pub cursor: Stepper,
    /// The code that the path follows, if that is shortened.
    pub short_code: Option<ShortCode>,
    pub theme: Theme,
    pub is_focused: bool,
}

impl Widget for ReflectedCubePane {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { cursor, short_code, theme, is_focused } = self;
        let code = short_code.unwrap_or(ShortCode::whole(cursor.width()));
        // A code too wide for a cube is not listed.
        let count = Hypercube::new(code.width()).map_or(0, |cube| cube.corners().count());
        let words: Vec<_> = code.positions().take(count).map(|at| at.gray()).collect();
        // As on the map, the closing step is read with the last word.
        let last_made = cursor.last_made();
        let steps_read = match code.index_of(last_made) {
            Ok(_) if last_made == code.last() => words.len(),
            Ok(index) => index as usize,
            Err(_) => 0,
        };
        let walk = Walk::new(&words, true);
        CubePane { walk, steps_read, cursor: cursor.position().gray(), theme, is_focused }
            .render(area, buffer);
    }
}

impl Widget for CubePane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let inner = Panel::inner(area);
        let mut panel =
            Panel::new("K-map", self.theme).focused(self.is_focused).top_note(["as a cube"]);
        match self.render_inside(inner, buffer) {
            Ok(layout) => {
                panel = panel.bottom_note(caption::legends(self.walk));
                if layout.is_halved() {
                    panel = panel.top_note(caption::which_half(self.cursor));
                }
            }
            Err(reason) => {
                let place = padded(inner);
                fit::paragraph(reason, place.width, self.theme.plain()).render(place, buffer);
            }
        }
        panel.render(area, buffer);
    }
}

impl CubePane<'_> {
    /// Draws the picture with its caption under it, or returns why it cannot.
    fn render_inside(&self, area: Rect, buffer: &mut Buffer) -> Result<CubeLayout, &'static str> {
        let Self { walk, steps_read, cursor, theme, .. } = *self;
        let cube = Hypercube::new(cursor.width()).ok_or(CUBE_TOO_WIDE)?;

        let mut lines = caption::lines(cube, walk, padded(area).width, theme);
        if area.height < lines.len() as u16 + EASY_ROWS {
            lines.clear();
        }
        let parts = Layout::vertical([Fill(1), Length(lines.len() as u16)]);
        let [above, below] = area.layout(&parts);

        let layout = CubeLayout::new(cube, cursor, above).ok_or(NO_ROOM)?;
        Picture { layout: &layout, walk, steps_read, cursor, theme }.draw(buffer);
        Paragraph::new(lines).centered().render(padded(below), buffer);
        Ok(layout)
    }
}
