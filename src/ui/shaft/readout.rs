//! What one disc's sensors report, in words.

use gray_core::shaft::Angle;
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::{Encoder, heading::degrees};
use crate::{
    ui::{Charset, draw::fit},
    wording::shaft::{reading_verdict, sensor_place, track_name},
};

pub const ROWS: u16 = 4;
/// A disc with more sectors is searched only near the shaft, so that a frame stays cheap.
const MOST_SECTORS_SEARCHED: u16 = 64;
const SECTORS_NEAR: u16 = 16;

pub(super) fn draw(encoder: &Encoder, area: Rect, buffer: &mut Buffer) {
    let room = usize::from(area.width);
    let lines =
        vec![word(encoder, room), meaning(encoder, room), verdict(encoder), sensor(encoder, room)];
    Paragraph::new(lines).render(area, buffer);
}

/// `reads 1111`. A word that is too long is cut round its top wrong bit.
fn word(encoder: &Encoder, room: usize) -> Line<'static> {
    const LABEL: &str = "reads ";
    let word = encoder.reading.word;
    let truth = encoder.angle.pattern(encoder.disc);
    let focus = word.differences(truth).next().unwrap_or(0);
    let room = room.saturating_sub(LABEL.len());
    let mut line = fit::bits(word, room, focus, |bit| encoder.bit_style(bit));
    line.spans.insert(0, Span::raw(LABEL));
    line
}

/// `= sector 15: 15×360/16 = 337.5°`, which is where the sector starts.
fn meaning(encoder: &Encoder, room: usize) -> Line<'static> {
    let (sector, sectors) = (encoder.reading.sector, encoder.angle.code().length());
    if !encoder.reading.is_sector {
        return Line::raw("= a word that the disc leaves out");
    }
    let start = sector.index() as f64 * 360.0 / sectors.get() as f64;
    let start = degrees(start, encoder.angle, encoder.look.charset);
    // The usual stand-in for × would make sector 0 read as the number 0x360.
    let times = if encoder.look.charset == Charset::Ascii { '*' } else { '×' };
    let wordings = [
        format!("= sector {sector}, from {sector} {times} 360 / {sectors} = {start}"),
        format!("= sector {sector}: {sector}{times}360/{sectors} = {start}"),
        format!("= {sector}: {sector}{times}360/{sectors} = {start}"),
        format!("= sector {sector}, from {start}"),
        format!("= sector {sector}"),
        format!("= {}", fit::tail(sector, room.saturating_sub(2))),
    ];
    Line::raw(fit::first_that_fits(room, wordings))
}

fn verdict(encoder: &Encoder) -> Line<'static> {
    let theme = encoder.look.theme;
    let verdict = reading_verdict(encoder.reading);
    match encoder.reading.error {
        0 => Line::styled(verdict, theme.wire(true)),
        1 if encoder.reading.is_sector => {
            Line::styled(format!("{verdict}: only next door"), theme.strong())
        }
        _ => Line::styled(format!("{verdict}!"), theme.problem()),
    }
}

/// Where the chosen sensor stands.
fn sensor(encoder: &Encoder, room: usize) -> Line<'static> {
    let name = track_name(encoder.disc, encoder.chosen_bit);
    let place = sensor_place(encoder.sensors.offset(encoder.chosen_bit));
    let wordings = [format!("▶sensor {name}: {place}"), format!("▶{name}: {place}")];
    Line::styled(fit::first_that_fits(room, wordings), encoder.look.theme.focused())
}

/// Wordings of the worst reading as the shaft turns, longest first.
pub(super) fn worst(encoder: &Encoder) -> [String; 2] {
    let count = encoder.angle.code().length().get();
    let (span, sectors) = if count <= MOST_SECTORS_SEARCHED.into() {
        ("in a whole turn", count as u16)
    } else {
        ("near here", SECTORS_NEAR)
    };
    let first = encoder.angle.sectors_on(-i64::from(sectors / 2));
    let worst = encoder.sensors.worst(encoder.disc, first, sectors * u16::from(Angle::TICKS));
    let error = if worst.is_sector && worst.error == 0 {
        "never off".to_owned()
    } else if worst.is_sector {
        format!("up to {} off", worst.error)
    } else {
        "can be no sector".to_owned()
    };
    [format!("{span}: {error}"), error]
}
