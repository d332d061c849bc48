//! Other drawings of the code, which stand in the K-map's place and follow the same cursor.

mod changes;
mod signals;
mod tower;

pub use changes::ChangesPane;
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};
pub use signals::SignalsPane;
pub use tower::TowerPane;

use super::{Theme, draw::fit};

/// Says what would let the picture be drawn.
fn render_no_room(area: Rect, theme: Theme, buffer: &mut Buffer) {
    let can_zoom = area.width < buffer.area.width * 3 / 4;
    let way = if can_zoom { "Press z to zoom" } else { "Enlarge the terminal" };
    let text = format!("This needs more room. {way}, or press - for fewer bits.");
    fit::paragraph(&text, area.width, theme.plain()).render(area, buffer);
}
