//! A constellation. Between each two neighbours stands the number of bits that a slip would cost.
//!
//! ```text
//!  00 ─1─ 01
//!  1       1
//!  10 ─1─[11]
//! ```

use std::{collections::HashSet, f64::consts::TAU};

use gray_core::{
    Position,
    constellation::{Constellation, Labels, Scheme},
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    widgets::{Paragraph, Widget},
};

use super::render_no_room;
use crate::{
    ui::{
        Theme,
        draw::{Painter, Panel, Point, fit, padded},
    },
    wording::signals::{no_constellation, slip_costs},
};

const KEY: &str =
    "A number between two points is how many bits are wrong if noise turns one into the other.";
/// A smaller pane gives all its rows to the picture.
const LEAST_ROWS_FOR_CAPTION: u16 = 12;
/// Points are no further apart than this, in columns and in rows.
const WIDEST_PITCH: Point = (16, 6);

pub struct SignalsPane {
    pub scheme: Scheme,
    pub labels: Labels,
    pub at: Position,
    pub theme: Theme,
    pub is_focused: bool,
}

/// Where the points go: at `centre`, and up to `reach` from it each way.
#[derive(Clone, Copy)]
struct Frame {
    signals: Constellation,
    centre: (f64, f64),
    reach: (f64, f64),
}

impl Widget for SignalsPane {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { scheme, labels, at, theme, is_focused } = self;
        let inner = padded(Panel::inner(area));
        let title = format!("{}-{scheme}", at.width().word_count());
        let name = if labels == Labels::Gray { "Gray labels" } else { "binary labels" };
        let mut panel = Panel::new(&title, theme).focused(is_focused).top_note([name]);
        match Constellation::new(scheme, at.width()) {
            Ok(signals) => {
                self.render_inside(signals, inner, buffer);
                panel = panel.bottom_note(
                    ["number: bits that a slip costs"]
                        .into_iter()
                        .filter(|_| inner.height < LEAST_ROWS_FOR_CAPTION),
                );
            }
            Err(error) => {
                fit::paragraph(&no_constellation(error), inner.width, theme.plain())
                    .render(inner, buffer);
            }
        }
        panel.render(area, buffer);
    }
}

impl SignalsPane {
    fn render_inside(&self, signals: Constellation, area: Rect, buffer: &mut Buffer) {
        let mut caption = fit::wrapped(&slip_costs(signals), area.width, self.theme.strong());
        caption.extend(fit::wrapped(KEY, area.width, self.theme.faint()));
        if area.height < LEAST_ROWS_FOR_CAPTION {
            caption.clear();
        }
        let [above, below] =
            area.layout(&Layout::vertical([Fill(1), Length(caption.len() as u16)]));
        let frame = if self.scheme == Scheme::Pam {
            self.line_frame(signals, above)
        } else {
            self.frames(signals, above).find(|frame| self.is_clear(*frame))
        };
        let Some(frame) = frame else { return render_no_room(area, self.theme, buffer) };
        let mut painter = Painter::new(above, buffer);
        self.draw_guides(frame, &mut painter);
        for (one, other) in signals.slips() {
            let cost = signals.wrong_bits(one, other, self.labels);
            let style = if cost > 1 { self.theme.problem() } else { self.theme.wire(true) };
            painter.text(frame.between(one, other), &cost.to_string(), style);
        }
        signals.points().for_each(|point| self.draw_point(frame, point, &mut painter));
        Paragraph::new(caption).render(below, buffer);
    }

    fn bits(&self) -> i32 {
        self.at.width().get() as i32
    }

    /// Under a line of points, the labels are written downwards if they must be.
    fn line_frame(&self, signals: Constellation, area: Rect) -> Option<Frame> {
        let gaps = self.at.width().max_value() as i32;
        let room = i32::from(area.width) - 1;
        let across = ((room - self.bits() - 1) / gaps).min(WIDEST_PITCH.0);
        let (pitch, label_rows) =
            if across > self.bits() + 1 { (across, 1) } else { (room / gaps, self.bits()) };
        let top = (i32::from(area.height) - 1 - label_rows) / 2;
        let reach = f64::from(pitch * gaps) / 2.0;
        let left = f64::from((room - pitch * gaps) / 2);
        let frame = Frame { signals, centre: (left + reach, f64::from(top)), reach: (reach, 0.0) };
        (pitch >= 2 && i32::from(area.height) > label_rows).then_some(frame)
    }

    /// The one grid that fills the area, or else a circle and then ever wider ovals.
    fn frames(&self, signals: Constellation, area: Rect) -> impl Iterator<Item = Frame> + use<> {
        let room = (i32::from(area.width) - self.bits() - 3, i32::from(area.height) - 1);
        let frame = move |(across, down): Point| Frame {
            signals,
            centre: (
                f64::from((i32::from(area.width) - 1 - across) / 2) + f64::from(across) / 2.0,
                f64::from((room.1 - down) / 2) + f64::from(down) / 2.0,
            ),
            reach: (f64::from(across) / 2.0, f64::from(down) / 2.0),
        };
        let spans: Vec<Point> = if self.scheme == Scheme::Qam {
            let gaps = (1 << (self.bits() / 2)) - 1;
            // With an even pitch of rows, a cost stands just between its points.
            let down = (room.1 / gaps).min(WIDEST_PITCH.1) / 2 * 2;
            vec![((room.0 / gaps).min(WIDEST_PITCH.0) * gaps, down * gaps)]
        } else {
            let down = room.1 / 2 * 2;
            ((5 * down / 2).min(room.0)..=room.0).map(|across| (across / 2 * 2, down)).collect()
        };
        spans.into_iter().filter(|&(across, down)| across > 0 && down > 0).map(frame)
    }

    /// Whether no label, with room for its brackets, meets another or a cost.
    fn is_clear(&self, frame: Frame) -> bool {
        let labels = frame.signals.points().flat_map(|point| {
            let (x, y) = frame.point(point);
            let left = x - (self.bits() + 1) / 2;
            (left..left + self.bits() + 2).map(move |x| (x, y))
        });
        let costs = frame.signals.slips().map(|(one, other)| frame.between(one, other));
        let mut taken = HashSet::new();
        labels.chain(costs).all(|cell| taken.insert(cell))
    }

    /// The line, the circle or the grid that the points lie on.
    fn draw_guides(&self, frame: Frame, painter: &mut Painter) {
        const DOTS: i32 = 120;
        let style = self.theme.faint();
        if self.scheme == Scheme::Psk {
            for dot in 0..DOTS {
                let (sine, cosine) = (TAU * f64::from(dot) / f64::from(DOTS)).sin_cos();
                painter.set(frame.cell((cosine, sine)), '·', style);
            }
            return;
        }
        for (one, other) in frame.signals.slips() {
            let (from, to) = (frame.point(one), frame.point(other));
            (from.0.min(to.0)..from.0.max(to.0)).for_each(|x| painter.set((x, from.1), '─', style));
            (from.1.min(to.1)..from.1.max(to.1)).for_each(|y| painter.set((from.0, y), '│', style));
        }
    }

    fn draw_point(&self, frame: Frame, point: Position, painter: &mut Painter) {
        let label = frame.signals.label(point, self.labels).to_string();
        let (x, mut y) = frame.point(point);
        let is_cursor = point == self.at;
        let style = if is_cursor { self.theme.cursor() } else { self.theme.strong() };
        if self.scheme == Scheme::Pam {
            painter.set((x, y), if is_cursor { '▼' } else { '●' }, self.theme.focused());
            y += 1;
            let pitch = 2.0 * frame.reach.0 / self.at.width().max_value() as f64;
            if pitch <= f64::from(self.bits() + 1) {
                return (y..)
                    .zip(label.chars())
                    .for_each(|(y, bit)| painter.set((x, y), bit, style));
            }
        }
        let text = if is_cursor { format!("[{label}]") } else { format!(" {label} ") };
        painter.centred((x, y), &text, style);
    }
}

impl Frame {
    fn cell(self, (right, up): (f64, f64)) -> Point {
        (
            (self.centre.0 + right * self.reach.0).round() as i32,
            (self.centre.1 - up * self.reach.1).round() as i32,
        )
    }

    fn point(self, point: Position) -> Point {
        self.cell(self.signals.place(point))
    }

    /// Half-way along the line or the arc from one to the other.
    fn between(self, one: Position, other: Position) -> Point {
        const STRAIGHT_ACROSS: f64 = 1e-6;
        let (one, other) = (self.signals.place(one), self.signals.place(other));
        let (x, y) = (one.0.midpoint(other.0), one.1.midpoint(other.1));
        let is_on_arc = self.signals.scheme() == Scheme::Psk && x.hypot(y) > STRAIGHT_ACROSS;
        let scale = if is_on_arc { x.hypot(y) } else { 1.0 };
        self.cell((x / scale, y / scale))
    }
}
