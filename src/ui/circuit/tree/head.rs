//! What stands above the gates: the inputs with their levels, and the inverters that all gates share.

use gray_core::circuit::Gate;
use ratatui::text::{Line, Span};

use super::{
    paint::Brush,
    words::{Words, delay_mark},
};
use crate::ui::{
    circuit::gate::label,
    draw::{Painter, columns, fit},
};

const GAP: i32 = 2;

#[derive(Clone)]
pub struct Head<'a> {
    inverters: Vec<&'a Gate>,
    /// How many inverters are drawn on a row. `None` leaves them to a caption.
    to_a_row: Option<usize>,
}

impl<'a> Head<'a> {
    pub fn full(words: Words<'a>, width: i32) -> Self {
        let mut head = Self::brief(words);
        let count = head.inverters.len();
        let most = ((width + GAP) / (Self::least_width(&words) + GAP)) as usize;
        // Four go two and two, and not three and one.
        head.to_a_row = (most > 0 && count > 0).then(|| count.div_ceil(count.div_ceil(most)));
        head
    }

    pub fn brief(words: Words<'a>) -> Self {
        let mut inverters: Vec<_> = words.inverters().collect();
        // The last variable has the first net.
        inverters.sort_by_key(|gate| std::cmp::Reverse(gate.inputs[0]));
        Self { inverters, to_a_row: None }
    }

    /// The columns of the widest inverter: two names, two wires and a box.
    pub fn least_width(words: &Words) -> i32 {
        let width = |gate| 2 * words.input_width + 1 + columns(&boxed_label(gate, ['[', ']']));
        words.inverters().map(width).max().unwrap_or(0)
    }

    pub fn rows(&self) -> i32 {
        let count = self.inverters.len();
        1 + self.to_a_row.map_or(count.min(1), |to_a_row| count.div_ceil(to_a_row)) as i32
    }

    pub fn draw(&self, brush: &Brush, painter: &mut Painter) {
        let width = painter.visible_columns().len();
        let mut lines = vec![inputs(brush, width)];
        match self.to_a_row {
            Some(count) => lines.extend(self.inverters.chunks(count).map(|it| row(it, brush))),
            None => lines.extend(self.caption(brush, width)),
        }
        for (y, line) in (0..).zip(lines) {
            painter.line((width.saturating_sub(line.width()) as i32 / 2, y), &line);
        }
    }

    fn caption(&self, brush: &Brush, width: usize) -> Option<Line<'static>> {
        let first = self.inverters.first()?;
        let [complement, variable] = [first.output, first.inputs[0]].map(|it| brush.words.name(it));
        let more = if self.inverters.len() > 1 { ", and so on" } else { "" };
        let meaning = format!("{complement} is NOT {variable}");
        let wordings = [format!("{meaning}{more}"), meaning, "' means NOT".to_owned()];
        Some(Line::styled(fit::first_that_fits(width, wordings), brush.theme.faint()))
    }
}

/// As many of the inputs round the chosen one as fit.
fn inputs(brush: &Brush, width: usize) -> Line<'static> {
    let Brush { words, state, theme, .. } = brush;
    let nets = words.network.inputs();
    let chosen = nets.len().saturating_sub(1 + state.chosen_input as usize);
    let entry = |place: usize| {
        let net = nets[nets.len() - 1 - place];
        let is_high = (state.level)(net);
        let text = format!("{}={}", words.name(net), u8::from(is_high));
        if place == chosen {
            Span::styled(format!("[{text}]"), theme.cursor())
        } else {
            Span::styled(format!(" {text} "), theme.level(is_high))
        }
    };
    let line_of = |count| {
        let shown = fit::window(nets.len() as u128, chosen as u64, count);
        let more = |is_cut: bool| is_cut.then(|| Span::raw("…"));
        let entries = (shown.start as usize..shown.end as usize).map(entry);
        let after = more(shown.end < nets.len() as u128);
        more(shown.start > 0).into_iter().chain(entries).chain(after).collect::<Line>()
    };
    let mut lines = (2..=nets.len()).rev().map(line_of);
    lines.find(|line| line.width() <= width).unwrap_or_else(|| line_of(1))
}

/// `A─[NOT]━A'  C━[NOT]─C'`.
fn row(inverters: &[&Gate], brush: &Brush) -> Line<'static> {
    let mut line = Line::default();
    for (index, gate) in inverters.iter().enumerate() {
        if index > 0 {
            line.push_span(" ".repeat(GAP as usize));
        }
        let ends = if brush.is_critical(gate.output) { ['*', '*'] } else { ['[', ']'] };
        line.extend([
            brush.name(gate.inputs[0]),
            brush.wire(gate.inputs[0], 1),
            Span::styled(boxed_label(gate, ends), brush.label_style(gate.output)),
            brush.wire(gate.output, 1),
            brush.name(gate.output),
        ]);
    }
    line
}

fn boxed_label(gate: &Gate, [open, close]: [char; 2]) -> String {
    let delay = delay_mark(gate).map_or_else(String::new, |mark| format!(" {mark}"));
    format!("{open}{}{delay}{close}", label(gate.kind))
}
