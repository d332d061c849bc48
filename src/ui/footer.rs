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
    keys::{self, Binding},
};

const GAP: &str = "  ";

pub struct Footer<'a> {
    pub app: &'a App,
    pub look: Look,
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
        let scopes = input::scopes(app);
        let hint = |binding: &Binding| {
            let keys = binding.label(self.look.charset.has_arrows(), app.desk().width().get());
            Some(Hint { keys, word: app.verb(binding)?, rank: app.rank(binding)? })
        };
        // A task's own key hides a pane's.
        let is_first = |binding: &&Binding| {
            let (key, command) = binding.keys[0];
            keys::command_for(&scopes, key) == Some(command)
        };
        let mut hints: Vec<_> = keys::bindings(&scopes).filter(is_first).filter_map(hint).collect();
        // Where z or V would do just what Esc does, Esc is enough.
        if let Some(escape) = hints.iter().find(|hint| hint.keys == "Esc").map(|hint| hint.word) {
            hints.retain(|hint| hint.keys == "Esc" || hint.word != escape);
        }
        hints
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
