//! The lists that the paper's two methods keep, and their bytes. None of it waits for a measurement.
//!
//! ```text
//! as-written  the code (V)       000 001 011 010 110 111 101 100  1.5 lists
//!             mirror image (Vi)  110 111 101 100
//! ```

use gray_core::{Position, Width, Word, algorithm::Vector, compare::Method};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use crate::{
    app::screens::compare::PAPERS_WIDTHS,
    ui::{Theme, draw::fit},
    wording::comparison,
};

/// The columns of a method's name, of a list's name, and of the figure for one n.
const METHOD_COLUMNS: usize = 12;
const LIST_COLUMNS: usize = 19;
const FIGURE_COLUMNS: usize = 7;
const TOTAL_COLUMNS: usize = "  1.5 lists".len();

pub struct MemoryLists {
    pub widest: Width,
    pub theme: Theme,
}

impl Widget for MemoryLists {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let room = usize::from(area.width);
        let fits = |width: &Width| {
            let words = width.word_count() as usize * (width.get() as usize + 1);
            METHOD_COLUMNS + LIST_COLUMNS + words + TOTAL_COLUMNS <= room
        };
        let example = [4, 3, 2].map(Width::clamped).into_iter().find(fits);
        let mut lines = example.map_or_else(Vec::new, |width| self.lists(width, room));
        lines.extend(self.figures(room));
        if lines.len() > area.height.into() {
            lines.retain(|line| line.width() > 0);
        }
        Paragraph::new(lines).render(area, buffer);
    }
}

impl MemoryLists {
    fn lists(&self, width: Width, room: usize) -> Vec<Line<'static>> {
        let positions = || (0..=width.max_value()).map(|index| Position::wrapping(index, width));
        let code: Vec<_> = positions().map(Position::gray).collect();
        let counts: Vec<_> = positions().map(Position::binary).collect();
        let image = &code[Vector::vi(width).start() as usize..];
        let kept: [[(&str, &[Word]); 2]; 2] = [
            [("the code (V)", &code), ("mirror image (Vi)", image)],
            [("binary counts", &counts), ("the code", &code)],
        ];

        let title = format!("What each way keeps in memory, to list the {width}-bit code");
        let mut lines = vec![Line::styled(title, self.theme.strong()), Line::default()];
        for (series, (&method, lists)) in Method::PAPERS_PAIR.iter().zip(kept).enumerate() {
            let style = self.theme.series(series);
            let about = fit::head(comparison::description(method), room - METHOD_COLUMNS);
            lines.push(self.name(series) + Span::raw(about));
            let total = lists.iter().map(|(_, words)| words.len()).sum::<usize>();
            let total = format!("  {} lists", total as f64 / code.len() as f64);
            for ((name, words), after) in lists.into_iter().zip([total, String::new()]) {
                let words: String = words.iter().map(|word| format!("{word} ")).collect();
                lines.push(Line::from(vec![
                    Span::raw(format!("{:METHOD_COLUMNS$}{name:1$}", "", LIST_COLUMNS - 1)),
                    Span::styled(format!(" {words}"), style.reversed()),
                    Span::styled(after, self.theme.strong()),
                ]));
            }
            lines.push(Line::default());
        }
        lines
    }

    /// Figs. 8 and 9. If there is no room for every n, the widest codes are the ones shown.
    fn figures(&self, room: usize) -> Vec<Line<'static>> {
        let count = (room.saturating_sub(METHOD_COLUMNS) / FIGURE_COLUMNS) as u32;
        let first = (self.widest.get() + 1).saturating_sub(count).max(PAPERS_WIDTHS.start().get());
        let row = |figure: &dyn Fn(Width) -> String| -> String {
            let widths = (first..=self.widest.get()).map(Width::clamped);
            widths.map(|width| format!("{:>FIGURE_COLUMNS$}", figure(width))).collect()
        };
        let heading = format!("{:METHOD_COLUMNS$}{}", "n, in bits", row(&|it| it.to_string()));
        let mut lines = vec![Line::styled(heading, self.theme.strong())];
        for (series, method) in Method::PAPERS_PAIR.iter().enumerate() {
            let bytes = |width| method.bytes(width).map(comparison::bytes).unwrap_or_default();
            lines.push(self.name(series) + Span::raw(row(&bytes)));
        }
        lines
    }

    fn name(&self, series: usize) -> Span<'static> {
        let name = Method::PAPERS_PAIR[series].name();
        Span::styled(format!("{name:METHOD_COLUMNS$}"), self.theme.series(series).bold())
    }
}
