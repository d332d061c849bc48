//! The end of a round: the score by topic, and what can be done next.

use gray_core::text::counted;
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    text::{Line, Span},
    widgets::{Paragraph, Row, Table, Widget},
};

use super::TOPIC_WIDTH;
use crate::{
    app::work::Round,
    ui::{
        Theme,
        draw::{Panel, fit, padded},
    },
};

const SCORES_WIDTH: u16 = 34;
const NEXT_WIDTH: u16 = 36;
const GAP: u16 = 3;
/// The total and the blank row under it.
const HEADING_ROWS: u16 = 2;
const KEY_WIDTH: u16 = 7;

pub struct ScorePanel<'a> {
    pub round: &'a Round,
    pub theme: Theme,
}

impl Widget for ScorePanel<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { round, theme } = self;
        Panel::new("Practice", theme).render(area, buffer);
        let inner = padded(Panel::inner(area));
        let next = self.next_steps();
        let score_rows = HEADING_ROWS + round.scores().len() as u16;
        let next_rows = next.len() as u16;
        let [scores, below] = if inner.width >= SCORES_WIDTH + GAP + NEXT_WIDTH {
            let size = Length(SCORES_WIDTH + GAP + NEXT_WIDTH);
            let both = inner.centered(size, Length(score_rows.max(next_rows)));
            both.layout(&Layout::horizontal([Length(SCORES_WIDTH), Fill(1)]).spacing(GAP))
        } else {
            let both = inner.centered(Length(NEXT_WIDTH), Length(score_rows + 1 + next_rows));
            let scores = Rect { height: score_rows.min(both.height), ..both };
            let top = (scores.bottom() + 1).min(both.bottom());
            [scores, Rect { y: top, height: both.bottom() - top, ..both }]
        };
        let [heading, table] = scores.layout(&Layout::vertical([Length(HEADING_ROWS), Fill(1)]));
        let again = if round.is_retry() { " on this retry" } else { "" };
        let total =
            format!("You got {} of {}{again}.", round.right_count(), round.questions().len());
        Line::styled(total, theme.strong()).render(heading, buffer);
        self.scores().render(table, buffer);
        Paragraph::new(next).render(below, buffer);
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

    fn next_steps(&self) -> Vec<Line<'static>> {
        let theme = self.theme;
        let missed = self.round.questions().len() - self.round.right_count();
        let mut steps = Vec::new();
        if missed > 0 {
            steps.push(("r", format!("retry the {} you missed", counted(missed, "question"))));
        }
        steps.push(("Enter", "a new round".to_owned()));
        steps.push((
            "Tab",
            "choose topics, such as drawing groups, hazards and glitches".to_owned(),
        ));
        let mut lines = vec![Line::styled("What next?", theme.strong())];
        for (key, text) in steps {
            lines.push(Line::default());
            let mut margin = key;
            for line in fit::wrapped(&text, NEXT_WIDTH - KEY_WIDTH, theme.plain()) {
                let key = Span::styled(format!("{margin:0$}", KEY_WIDTH.into()), theme.focused());
                lines.push([key].into_iter().chain(line).collect());
                margin = "";
            }
        }
        lines
    }
}
