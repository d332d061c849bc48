//! The two lines above the discs: what the picture is, its key, and the shaft's angle.

use gray_core::shaft::Angle;
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::Widget,
};

use super::{Obstacle, Picture, line_glyph, round};
use crate::ui::{
    Charset, Look,
    draw::{Painter, columns, fit},
};

pub const ROWS: u16 = 2;
const MOST_DECIMALS: i32 = 6;

pub(super) struct Heading {
    pub angle: Angle,
    pub picture: Picture,
    pub obstacle: Option<Obstacle>,
    pub look: Look,
}

impl Heading {
    fn key(&self) -> Line<'static> {
        let theme = self.look.theme;
        let (one, zero) = match self.picture {
            Picture::Round => ("██".to_owned(), "░░".to_owned()),
            Picture::Strips(spacing) => {
                let swatch = |is_high| spacing.glyph(is_high).to_string().repeat(2);
                (swatch(true), swatch(false))
            }
        };
        Line::from(vec![
            Span::styled(one, theme.wire(true)),
            Span::raw(" is 1  "),
            Span::styled(zero, theme.wire(false)),
            Span::raw(" is 0  "),
            Span::styled(line_glyph(self.look.charset).to_string(), theme.focused()),
            Span::raw(" line of sensors"),
        ])
    }

    fn subject(&self) -> [String; 2] {
        let wordings = match self.picture {
            Picture::Round => ["Two discs on a shaft, with a ring for each bit.", "Two discs."],
            Picture::Strips(_) => {
                ["Discs on a shaft, cut open and laid flat.", "Discs, laid flat."]
            }
        };
        wordings.map(str::to_owned)
    }

    fn angles(&self) -> [String; 4] {
        let sector = self.angle.sector();
        let text = |value| degrees(value, self.angle, self.look.charset);
        let here = text(self.angle.degrees());
        let start = self.angle.sectors_on(0).degrees();
        let from = text(start);
        let to = text(start + self.angle.sector_degrees());
        let span = if from == to { String::new() } else { format!(" ({from} to {to})") };
        [
            format!("Shaft at {here}, in sector {sector}{span}."),
            format!("{here}, in sector {sector}{span}."),
            format!("{here}, in sector {sector}."),
            here,
        ]
    }

    fn what_discs_need(&self) -> Vec<String> {
        let need = match self.obstacle {
            None => return Vec::new(),
            Some(Obstacle::TooManySectors) => format!("n <= {}", round::MOST_TRACKS),
            Some(Obstacle::NoUnicode) => "Unicode".to_owned(),
            Some(Obstacle::TooSmall(size)) => format!("{}x{}", size.width, size.height),
        };
        vec![format!("Round discs need {need}"), format!("Discs need {need}")]
    }
}

impl Widget for Heading {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let theme = self.look.theme;
        let room = usize::from(area.width);
        let right = i32::from(area.width);
        let mut painter = Painter::new(area, buffer);

        let key = self.key();
        let subject = fit::first_that_fits(room.saturating_sub(key.width() + 2), self.subject());
        painter.text((0, 0), &subject, theme.plain());
        painter.line(((right - key.width() as i32).max(0), 0), &key);

        let angles = fit::first_that_fits(room, self.angles());
        let used = painter.text((0, 1), &angles, theme.strong()) as usize;
        let need = fit::first_that_fits(room.saturating_sub(used + 2), self.what_discs_need());
        painter.text((right - columns(&need), 1), &need, theme.faint());
    }
}

/// An angle with the decimals that tell one tick from the next: `178.6°` at 8 bits.
pub fn degrees(value: f64, on_disc: Angle, charset: Charset) -> String {
    let tick = on_disc.sector_degrees() / f64::from(Angle::TICKS);
    let decimals = (-tick.log10().floor() as i32).clamp(1, MOST_DECIMALS);
    // Formatting alone would round 11.25 to the even 11.2, where a student expects 11.3.
    let scale = 10_f64.powi(decimals);
    let rounded = (value * scale).round() / scale;
    let unit = if charset == Charset::Ascii { " deg" } else { "°" };
    format!("{rounded:.*}{unit}", decimals as usize)
}
