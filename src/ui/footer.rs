//! The bottom line: the keys that matter most just now, as many as fit.

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::Widget,
};
use unicode_width::UnicodeWidthStr;

use super::Look;
use crate::app::{
    App, input,
    keys::{self, Command, Scope},
    screens::Screen,
};

const GAP: &str = "  ";

pub struct Footer<'a> {
    pub app: &'a App,
    pub look: Look,
    pub header_offers_screens: bool,
}

struct Hint {
    keys: String,
    word: &'static str,
    /// When room is short, low ranks are kept.
    rank: u8,
}

impl Widget for Footer<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let mut line = Line::default();
        for hint in those_that_fit(&self.hints(), area.width) {
            line.push_span(Span::styled(hint.keys.clone(), self.look.theme.focused()));
            line.push_span(format!(" {}{GAP}", hint.word));
        }
        line.render(area, buffer);
    }
}

impl Footer<'_> {
    fn hints(&self) -> Vec<Hint> {
        let app = self.app;
        let mut scopes = input::scopes(app);
        let is_running = app.desk().cursor.running_speed().is_some();
        if self.header_offers_screens || app.tour().is_some() || is_running {
            scopes.retain(|&scope| scope != Scope::Screens);
        }
        // Among the three panes there is nowhere for Esc to go back to.
        let is_home = app.scene().screen == Screen::Explore && app.overlay().is_none();
        keys::bindings(&scopes)
            .filter(|binding| {
                !(is_home
                    && binding.keys[0].1 == Command::Escape
                    && binding.scope == Scope::Everywhere)
            })
            .filter(|binding| app.obstacle(binding.keys[0].1).is_none())
            .filter_map(|binding| {
                let (word, rank) = binding.hint?;
                let keys =
                    binding.label(self.look.charset.has_arrows(), app.desk().cursor.width().get());
                Some(Hint { keys, word, rank })
            })
            .collect()
    }
}

/// Chooses by rank, and keeps the key table's order.
fn those_that_fit(hints: &[Hint], width: u16) -> Vec<&Hint> {
    let mut by_rank: Vec<_> = (0..hints.len()).collect();
    by_rank.sort_by_key(|&index| hints[index].rank);
    // The last hint's gap may fall off the end.
    let mut room = usize::from(width) + GAP.len();
    let mut shown = Vec::new();
    for index in by_rank {
        let hint = &hints[index];
        let needed = hint.keys.width() + " ".len() + hint.word.len() + GAP.len();
        if needed <= room {
            room -= needed;
            shown.push(index);
        }
    }
    shown.sort_unstable();
    shown.into_iter().map(|index| &hints[index]).collect()
}
