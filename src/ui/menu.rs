//! The menu of screens.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint::Length, Margin, Rect},
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::{View, fit, frame::Frame};
use crate::app::{
    Command, MENU, MenuCommand,
    keymap::{self, Scope},
};

pub fn draw(View { theme, .. }: View, chosen: usize, area: Rect, buffer: &mut Buffer) {
    let area = area.centered(Length(62), Length(MENU.len() as u16 + 4));
    let inner = Frame { title: "Screens", is_focused: true, theme }
        .pop_up(area, buffer)
        .inner(Margin::new(1, 1));
    let lines = MENU.iter().enumerate().map(|(index, &(destination, name, about))| {
        let mut keys =
            keymap::bindings(&[Scope::Menu]).flat_map(super::super::app::keymap::Binding::all_keys);
        let key = keys
            .find(|(_, command)| *command == Command::Menu(MenuCommand::Go(destination)))
            .map(|(key, _)| key.to_string());
        let (mark, style) =
            if index == chosen { ('▶', theme.cursor()) } else { (' ', theme.strong()) };
        Line::from(vec![
            Span::styled(format!("{mark} {} ", key.unwrap_or_default()), theme.focused()),
            Span::styled(format!(" {name:10}"), style),
            Span::raw(format!(
                " {}",
                fit::head(about, usize::from(inner.width).saturating_sub(16))
            )),
        ])
    });
    Paragraph::new(lines.collect::<Vec<_>>()).render(inner, buffer);
}
