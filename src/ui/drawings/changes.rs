//! How often each bit changes in one cycle, binary beside Gray.

use gray_core::{changes::Changes, shortened::ShortCode};
use ratatui::{
    buffer::Buffer,
    layout::{Constraint::Length, Rect},
    style::Style,
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use crate::ui::{
    Theme,
    draw::{Panel, fit, padded},
};

const LABEL: usize = "bit 63 ".len();
/// The heading and the totals.
const OTHER_ROWS: usize = 2;

pub struct ChangesPane {
    pub code: ShortCode,
    pub theme: Theme,
    pub is_focused: bool,
}

impl Widget for ChangesPane {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { code, theme, is_focused } = self;
        let inner = padded(Panel::inner(area));
        let both = [Changes::in_binary(code), Changes::in_gray(code)];
        let [binary, gray] = [both[0].total(), both[1].total()];
        let half = usize::from(inner.width).saturating_sub(LABEL) / 2;
        let digits = binary.to_string().len().min(half.saturating_sub(1));
        let bar_room = half.saturating_sub(digits + 2) as u128;
        let row = |label: String, counts: [u128; 2], style: Style, has_bars: bool| {
            let mut line = Line::from(Span::styled(format!("{label:LABEL$}"), style));
            for (index, count) in counts.into_iter().enumerate() {
                // Binary's lowest bit changes at every step, which no other can outdo.
                let length =
                    if has_bars { (count * bar_room).div_ceil(code.length().get()) } else { 0 };
                let bar = format!(" {:1$} ", "■".repeat(length as usize), bar_room as usize);
                line.push_span(Span::styled(
                    format!("{:>digits$}", fit::tail(count, digits)),
                    style,
                ));
                line.push_span(Span::styled(bar, theme.series(index + 1)));
            }
            line
        };

        let (bits, rows) = (both[0].by_bit().len(), usize::from(inner.height));
        let shown = bits.min(rows.saturating_sub(OTHER_ROWS));
        let mut lines =
            vec![Line::styled(format!("{:LABEL$}{:half$}Gray", "", "binary"), theme.strong())];
        for bit in 0..shown {
            let counts = [both[0].by_bit()[bit], both[1].by_bit()[bit]];
            lines.push(row(format!("bit {bit}"), counts, theme.plain(), true));
        }
        lines.push(row("in all".to_owned(), [binary, gray], theme.strong(), false));
        let share = (100.0 * gray as f64 / binary as f64).round();
        let rule =
            if code.dropped_count() == 0 { " For n bits it is 2^n / (2^(n+1) - 2)." } else { "" };
        let verdict = format!(
            "The Gray counter makes {gray} changes to the binary counter's {binary}, which is {share}%.{rule} Each change of a wire costs a little energy."
        );
        let verdict = fit::wrapped(&verdict, inner.width, theme.plain());
        if 2 * lines.len() + verdict.len() <= rows {
            lines = lines.into_iter().flat_map(|line| [line, Line::default()]).collect();
        }
        if lines.len() + verdict.len() <= rows {
            lines.extend(verdict);
        }
        let place = inner.centered_vertically(Length(lines.len() as u16));
        Paragraph::new(lines).render(place, buffer);

        let hidden = if shown < bits {
            format!("; bits from {shown} are in the totals only")
        } else {
            String::new()
        };
        let notes = [
            format!("Gray makes {share}% as many{hidden}"),
            format!("Gray makes {share}% as many"),
        ];
        let cycle = [format!("in one cycle of {} words", code.length()), "in one cycle".to_owned()];
        Panel::new("Changes", theme)
            .focused(is_focused)
            .top_note(cycle)
            .bottom_note(notes)
            .render(area, buffer);
    }
}
