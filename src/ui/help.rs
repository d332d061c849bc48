//! The keys beside the glossary, with what applies to the screen underneath first in each.

use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    text::{Line, Span},
    widgets::{Cell, Clear, Paragraph, Row, Table, Tabs, Widget},
};

use super::{
    Look,
    draw::{Panel, fit, padded},
};
use crate::{
    app::{
        keys::{self, HelpRow, Scope},
        overlays::help::{HelpList, HelpState},
    },
    wording::glossary::Term,
};

/// A narrower terminal shows one list at a time.
const BOTH_LISTS_WIDTH: u16 = 80;
const LISTS: [(HelpList, &str); 2] = [(HelpList::Keys, "Keys"), (HelpList::Words, "Words")];

pub struct HelpOverlay<'a> {
    pub help: &'a HelpState,
    /// The scopes of the screen underneath, whose keys come first.
    pub scopes: &'a [Scope],
    pub terms: Vec<&'static Term>,
    pub look: Look,
}

impl Widget for HelpOverlay<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        Clear.render(area, buffer);
        if area.width >= BOTH_LISTS_WIDTH {
            let halves: [Rect; 2] = area.layout(&Layout::horizontal([Fill(21), Fill(19)]));
            for ((list, title), half) in LISTS.into_iter().zip(halves) {
                self.render_list(list, title, half, buffer);
            }
            return;
        }
        let [tabs, below] = area.layout(&Layout::vertical([Length(1), Fill(1)]));
        let chosen = LISTS.iter().position(|&(list, _)| list == self.help.focus()).unwrap_or(0);
        Tabs::new(LISTS.map(|(_, title)| title))
            .select(chosen)
            .highlight_style(self.look.theme.cursor())
            .render(tabs, buffer);
        let (list, title) = LISTS[chosen];
        self.render_list(list, title, below, buffer);
    }
}

impl HelpOverlay<'_> {
    fn render_list(&self, list: HelpList, title: &str, area: Rect, buffer: &mut Buffer) {
        let inner = padded(Panel::inner(area));
        let hidden = self.help.hidden(list);
        let rows = match list {
            HelpList::Keys => self.render_keys(hidden, inner, buffer),
            HelpList::Words => self.render_words(hidden, inner, buffer),
        };
        let is_focused = list == self.help.focus();
        Panel::new(title, self.look.theme)
            .focused(is_focused)
            .top_note((hidden > 0).then_some("▲ more"))
            .bottom_note((rows > inner.height.into()).then_some("▼ more"))
            .render(area, buffer);
    }

    /// Returns how many rows the entries from `first` on would take.
    fn render_keys(&self, first: usize, area: Rect, buffer: &mut Buffer) -> usize {
        let keys_width = (area.width / 4).clamp(10, 18);
        let help_width = area.width.saturating_sub(keys_width + 1);
        let entries = keys::help_rows(self.scopes).into_iter().skip(first);
        let rows: Vec<_> =
            entries.flat_map(|entry| self.key_rows(entry, keys_width, help_width)).collect();
        let count = rows.len();
        Table::new(rows, [Length(keys_width), Fill(1)]).render(area, buffer);
        count
    }

    /// A row for each line, so that the last entry on show can be cut anywhere.
    fn key_rows(&self, entry: HelpRow, keys_width: u16, help_width: u16) -> Vec<Row<'static>> {
        let Look { theme, charset } = self.look;
        match entry {
            HelpRow::Blank => vec![Row::default().height(1)],
            HelpRow::Title(scope) => {
                let title = Span::styled(scope.title(), theme.strong());
                vec![Row::new([Cell::new(title).column_span(2)])]
            }
            HelpRow::Keys(binding) => {
                let label = binding.full_label(charset.has_arrows());
                let keys = fit::wrapped(&label, keys_width, theme.focused());
                let help = fit::wrapped(binding.help, help_width, theme.plain());
                let row = |index: usize| {
                    Row::new(
                        [&keys, &help].map(|lines| lines.get(index).cloned().unwrap_or_default()),
                    )
                };
                (0..keys.len().max(help.len())).map(row).collect()
            }
        }
    }

    /// Returns how many rows the entries from `first` on would take.
    fn render_words(&self, first: usize, area: Rect, buffer: &mut Buffer) -> usize {
        let Look { theme, charset } = self.look;
        let mut lines = Vec::new();
        for term in self.terms.iter().skip(first) {
            if !lines.is_empty() {
                lines.push(Line::default());
            }
            let example = format!("e.g. {}", charset.spelled(term.example));
            let name = charset.spelled(term.name);
            lines.push(Line::styled(name, theme.focused()));
            lines.extend(fit::wrapped(term.meaning, area.width, theme.plain()));
            lines.extend(fit::wrapped(&example, area.width, theme.related()));
        }
        let count = lines.len();
        Paragraph::new(lines).render(area, buffer);
        count
    }
}
