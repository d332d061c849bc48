//! The palette: a field, what it finds, and a line or two on the chosen entry.

use gray_core::text::printable;
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    text::{Line, Span},
    widgets::{Clear, Paragraph, Widget},
};
use unicode_width::UnicodeWidthStr;

use super::{
    Look,
    draw::{Panel, TextField, fit, padded},
};
use crate::app::overlays::palette::{Entry, Palette};

/// The box keeps one size, so that the field stays put as the list shrinks.
const WIDTH: u16 = 80;
const HEIGHT: u16 = 20;
/// Room for the longest key's name, which is Shift-Tab.
const KEYS_WIDTH: usize = 10;
const ADVICE: &str = "type part of a word, such as cube, NAND or save";
const FUNCTION: &str = "That is a function. Enter takes it to the Function prompt.";
const NOTHING: &str = "Nothing has that name. Try fewer letters, or another word.";

pub struct PaletteOverlay<'a> {
    pub palette: &'a Palette,
    pub look: Look,
}

impl Widget for PaletteOverlay<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { palette, look } = self;
        let theme = look.theme;
        let area = area.centered(Length(WIDTH), Length(HEIGHT));
        Clear.render(area, buffer);
        let count = palette.found().len();
        let place = (count > 0).then(|| format!("{} of {count}", palette.chosen() + 1));
        let mut panel = Panel::new("Find", theme).top_note(place);
        if let Some(place) = palette.chosen_entry().and_then(|entry| entry.place.as_ref()) {
            panel = panel.bottom_note([format!("where its key works: {place}")]);
        }
        panel.render(area, buffer);

        let inner = padded(Panel::inner(area));
        let is_roomy = u16::from(area.height == HEIGHT);
        let rows = Layout::vertical([Length(1), Fill(1), Length(1 + is_roomy)]).spacing(is_roomy);
        let [field, list, foot] = inner.layout(&rows);
        TextField { input: palette.input(), theme }.render(field, buffer);
        if palette.input().value().is_empty() {
            let [_, after_caret] = field.layout(&Layout::horizontal([Length(4), Fill(1)]));
            Line::styled(ADVICE, theme.faint()).render(after_caret, buffer);
        }

        let shown = fit::window(count as u128, palette.chosen() as u64, list.height.into());
        let entries =
            palette.found().enumerate().skip(shown.start as usize).take(list.height.into());
        let lines: Vec<_> = entries
            .map(|(index, entry)| self.line(entry, index == palette.chosen(), list.width))
            .collect();
        Paragraph::new(lines).render(list, buffer);
        match palette.chosen_entry() {
            Some(entry) => fit::paragraph(&printable(&entry.about), foot.width, theme.related())
                .render(foot, buffer),
            None => fit::paragraph(
                if self.palette.holds_function() { FUNCTION } else { NOTHING },
                list.width,
                theme.plain(),
            )
            .render(list, buffer),
        }
    }
}

impl PaletteOverlay<'_> {
    fn line(&self, entry: &Entry, is_chosen: bool, width: u16) -> Line<'static> {
        let theme = self.look.theme;
        let room = usize::from(width).saturating_sub("> ".len() + KEYS_WIDTH);
        let name = fit::head(&self.look.charset.spelled(&printable(&entry.name)), room);
        let gap = " ".repeat((room + KEYS_WIDTH).saturating_sub(name.width() + entry.keys.width()));
        let (pointer, style) =
            if is_chosen { ("▶ ", theme.cursor()) } else { ("  ", theme.plain()) };
        Line::from(vec![
            Span::styled(pointer, theme.focused()),
            Span::styled(name, style),
            Span::raw(gap),
            Span::styled(entry.keys.clone(), theme.focused()),
        ])
    }
}
