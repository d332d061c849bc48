//! The lines above the keys, which say what just happened and why.

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::Line,
    widgets::{Clear, Paragraph, Widget},
};

use super::{
    Theme,
    draw::{fit, padded},
};
use crate::app::base::{Notice, Tone};

/// A terminal with fewer rows cannot spare a second one for the notice.
const ROOMY_HEIGHT: u16 = 16;

/// The rows that are kept for the notice, whatever it says.
pub fn rows(terminal: Rect) -> u16 {
    if terminal.height >= ROOMY_HEIGHT { 2 } else { 1 }
}

pub struct NoticeBar {
    lines: Vec<Line<'static>>,
}

impl NoticeBar {
    pub fn new(notice: &Notice, theme: Theme, terminal: Rect) -> Self {
        let style = if notice.tone == Tone::Problem { theme.problem() } else { theme.plain() };
        let mut lines = fit::wrapped(&notice.text, padded(terminal).width, style);
        lines.truncate(usize::from(terminal.height / 3));
        Self { lines }
    }

    /// The rows that are kept for it, and as many above them as it needs.
    pub fn cover(&self, kept: Rect) -> Rect {
        let height = kept.height.max(self.lines.len() as u16);
        Rect { y: kept.bottom().saturating_sub(height), height, ..kept }
    }
}

impl Widget for NoticeBar {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        Clear.render(area, buffer);
        Paragraph::new(self.lines).render(padded(area), buffer);
    }
}
