//! The bottom line: the keys that matter most just now, as many as fit.

use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::View;
use crate::app::{
    Command, Screen,
    keymap::{self, Scope},
};

pub fn line(
    View { app, theme, charset }: View,
    room: u16,
    header_offers_screens: bool,
) -> Line<'static> {
    let mut scopes = app.scopes();
    scopes.retain(|&scope| {
        scope != Scope::Screens
            || !(header_offers_screens || app.tour.is_open() || app.is_running())
    });
    // Among the three panes there is nowhere for Esc to go back to.
    let is_home = app.screen == Screen::Explore && app.overlay.is_none();
    let hints: Vec<_> = keymap::bindings(&scopes)
        .filter(|binding| !(is_home && binding.keys[0].1 == Command::Close))
        .filter_map(|binding| {
            let (word, rank) = binding.hint?;
            Some((binding.label(charset.has_arrows(), app.width().get()), word, rank))
        })
        .collect();

    let mut by_rank: Vec<_> = (0..hints.len()).collect();
    by_rank.sort_by_key(|&index| hints[index].2);
    let mut left = usize::from(room) + 2;
    let mut shown = Vec::new();
    for index in by_rank {
        let (keys, word, _) = &hints[index];
        if let Some(rest) = left.checked_sub(keys.width() + word.len() + 3) {
            left = rest;
            shown.push(index);
        }
    }
    shown.sort_unstable();
    let spans = shown.into_iter().flat_map(|index| {
        let (keys, word, _) = &hints[index];
        [Span::styled(keys.clone(), theme.focused()), Span::raw(format!(" {word}  "))]
    });
    spans.collect()
}
