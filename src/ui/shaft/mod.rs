//! The Shaft screen: a binary disc and a Gray disc under the same sensors, and what each reads.

mod plot;
mod tracks;

use gray_core::{
    shaft::{Angle, Disc, Sensors},
    text::counted,
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Margin, Rect,
    },
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::{View, fit, frame::Frame};

const READOUT_COLUMNS: u16 = 13;

/// One disc with the sensors over it.
#[derive(Clone, Copy)]
struct Rig<'a> {
    view: View<'a>,
    disc: Disc,
    sensors: &'a Sensors,
    angle: Angle,
}

pub fn draw(view: View, area: Rect, buffer: &mut Buffer) {
    let sensors = view.app.shaft.sensors(view.app.width());
    let halves: [Rect; 2] = area.layout(&Layout::horizontal([Fill(1); 2]));
    for ((disc, title), area) in
        [(Disc::Binary, "Binary disc"), (Disc::Gray, "Gray disc")].into_iter().zip(halves)
    {
        let rig = Rig { view, disc, sensors: &sensors, angle: view.app.angle() };
        let frame = Frame { title, is_focused: false, theme: view.theme };
        let inner = frame.draw(area, buffer);
        let plot_rows = if inner.height >= 12 { (inner.height * 3 / 8).max(5) } else { 0 };
        let [top, plot] = inner
            .layout(&Layout::vertical([Fill(1), Length(plot_rows)]).spacing(inner.height / 24));

        let [picture, beside] = top
            .layout(&Layout::horizontal([Fill(1), Length(READOUT_COLUMNS + top.width / 40 * 6)]));
        if view.charset.has_half_blocks()
            && !view.app.shaft.is_unrolled
            && tracks::fits_round(rig, picture)
        {
            tracks::draw_round(rig, picture, buffer);
            let lines = [
                readout(rig, beside.width),
                vec![Line::default()],
                offsets(rig, beside.height.saturating_sub(5)),
            ]
            .concat();
            let height = lines.len() as u16;
            Paragraph::new(lines).render(beside.centered_vertically(Length(height)), buffer);
        } else {
            let top = top.inner(Margin::new(1, 0));
            let [strip, below] = top.layout(&Layout::vertical([Fill(1), Length(3)]));
            tracks::draw_unrolled(rig, strip, buffer);
            Paragraph::new(readout(rig, below.width)).render(below, buffer);
        }
        if plot_rows > 0 {
            let (error, is_whole_turn) = plot::draw(rig, plot, buffer);
            let span = if is_whole_turn { "over a turn" } else { "near here" };
            let wordings = [
                format!("reading against angle {span}: up to {error} off"),
                format!("readings {span}: up to {error} off"),
                format!("up to {error} off"),
            ];
            frame.bottom_note(area, buffer, wordings);
        }
    }
}

fn readout(Rig { view, disc, sensors, angle }: Rig, room: u16) -> Vec<Line<'static>> {
    let (theme, reading, truth) =
        (view.theme, sensors.read(disc, angle), disc.pattern(angle.sector()));
    let style = |bit| {
        if reading.word.bit(bit) == truth.bit(bit) {
            theme.strong()
        } else {
            theme.problem().underlined()
        }
    };
    let focus = reading.word.differences(truth).next().unwrap_or(0);
    let bits =
        fit::bits(reading.word, usize::from(room).saturating_sub("reads ".len()), focus, style);
    let verdict = match reading.error {
        0 => Line::styled("correct", theme.wire(true)),
        error => Line::styled(
            format!("{} off", counted(error, "sector")),
            if error > 1 { theme.problem() } else { theme.strong() },
        ),
    };
    vec![
        [Span::raw("reads ")].into_iter().chain(bits).collect(),
        Line::raw(format!("= sector {}", reading.sector)),
        verdict,
    ]
}

fn offsets(rig: Rig, rows: u16) -> Vec<Line<'static>> {
    let (theme, width) = (rig.view.theme, rig.view.app.width());
    let shown =
        fit::window(width.get().into(), rig.view.app.shaft.chosen_bit(width).into(), rows.into());
    [Line::styled("sensor offset", theme.faint())]
        .into_iter()
        .chain(shown.rev().map(|bit| sensor_label(rig, bit as u32)))
        .collect()
}

/// `▶b3 +2/8`.
fn sensor_label(Rig { view, disc, sensors, .. }: Rig, bit: u32) -> Line<'static> {
    let name = format!("{}{bit}", if disc == Disc::Gray { 'g' } else { 'b' });
    let offset = match sensors.offset(bit) {
        0 => String::new(),
        ticks => format!("{ticks:+}/{}", Angle::TICKS),
    };
    if bit == view.app.shaft.chosen_bit(view.app.width()) {
        Line::styled(format!("▶{name} {offset}"), view.theme.focused())
    } else {
        Line::raw(format!(" {name} {offset}"))
    }
}
