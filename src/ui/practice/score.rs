//! The end of a round: the score by topic.

use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    text::{Line, Span},
    widgets::{Row, Table, Widget},
};

use super::TOPIC_WIDTH;
use crate::{
    app::work::Round,
    ui::{
        Theme,
        draw::{Panel, padded},
    },
};

const SCORES_WIDTH: u16 = 34;
/// The total and the blank row under it.
const HEADING_ROWS: u16 = 2;

pub struct ScorePanel<'a> {
    pub round: &'a Round,
    pub theme: Theme,
}

impl Widget for ScorePanel<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { round, theme } = self;
        Panel::new("Practice", theme).render(area, buffer);
        let inner = padded(Panel::inner(area));
        let rows = HEADING_ROWS + round.scores().len() as u16;
        let scores = inner.centered(Length(SCORES_WIDTH), Length(rows));
        let [heading, table] = scores.layout(&Layout::vertical([Length(HEADING_ROWS), Fill(1)]));
        let again = if round.is_retry() { " on this retry" } else { "" };
        let total =
            format!("You got {} of {}{again}.", round.right_count(), round.questions().len());
        Line::styled(total, theme.strong()).render(heading, buffer);
        self.scores().render(table, buffer);
    }
}

impl ScorePanel<'_> {
    /// A row for each topic asked.
    fn scores(&self) -> Table<'static> {
        let theme = self.theme;
        let rows = self.round.scores().into_iter().map(|(topic, (right, given))| {
            let score = if right == given {
                Span::styled(format!("{right} of {given}"), theme.wire(true))
            } else {
                Span::styled(format!("{right} of {given}  revise"), theme.problem())
            };
            Row::new([Span::raw(topic.name()), score])
        });
        Table::new(rows, [Length(TOPIC_WIDTH), Fill(1)]).column_spacing(0)
    }
}
