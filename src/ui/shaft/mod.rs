//! The Shaft screen: a binary disc and a Gray disc under the same sensors, and what each reads.

mod heading;
mod readout;
mod round;
mod strips;

use gray_core::{
    Width,
    shaft::{Angle, Disc, Reading, Sensors},
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect, Size,
    },
    style::Style,
    widgets::Widget,
};

use self::{heading::Heading, strips::Spacing};
use super::{
    Charset, Look,
    draw::{Painter, Panel, Point, padded},
};
use crate::app::screens::shaft::ShaftState;

/// The rows that are not picture: the heading, a panel's border and its readout.
const ROWS_OF_TEXT: u16 = heading::ROWS + Panel::BORDER_ROWS + readout::ROWS;

pub struct ShaftScreen<'a> {
    pub shaft: &'a ShaftState,
    pub angle: Angle,
    pub look: Look,
}

/// How both discs are drawn.
#[derive(Clone, Copy)]
enum Picture {
    Round,
    Strips(Spacing),
}

/// Why round discs cannot be drawn.
#[derive(Clone, Copy)]
enum Obstacle {
    TooManySectors,
    NoUnicode,
    /// They need a terminal of this size.
    TooSmall(Size),
}

impl ShaftScreen<'_> {
    fn obstacle(&self, area: Rect, terminal: Rect) -> Option<Obstacle> {
        let Some(disc) = round::least_size(self.angle.code()) else {
            return Some(Obstacle::TooManySectors);
        };
        if !self.look.charset.has_half_blocks() {
            return Some(Obstacle::NoUnicode);
        }
        let columns = 2 * (disc.width + Panel::SIDES);
        let rows = disc.height + ROWS_OF_TEXT;
        if area.width >= columns && area.height >= rows {
            return None;
        }
        let rows_outside = terminal.height.saturating_sub(area.height);
        Some(Obstacle::TooSmall(Size::new(columns.max(terminal.width), rows + rows_outside)))
    }
}

impl Widget for ShaftScreen<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { shaft, angle, look } = self;
        let width = angle.sector().width();
        let obstacle = self.obstacle(area, buffer.area);
        let picture = if obstacle.is_some() || shaft.is_unrolled() {
            Picture::Strips(Spacing::to_fit(width, area.height.saturating_sub(ROWS_OF_TEXT)))
        } else {
            Picture::Round
        };

        let [top, panels] = area.layout(&Layout::vertical([Length(heading::ROWS), Fill(1)]));
        Heading { angle, picture, obstacle, look }.render(padded(top), buffer);

        let sensors = shaft.sensors(width);
        let halves: [Rect; 2] = panels.layout(&Layout::horizontal([Fill(1); 2]));
        for (disc, half) in [Disc::Binary, Disc::Gray].into_iter().zip(halves) {
            let encoder = Encoder {
                disc,
                sensors: &sensors,
                angle,
                reading: sensors.read(disc, angle),
                chosen_bit: shaft.chosen_bit(width),
                look,
            };
            encoder.render(picture, half, buffer);
        }
    }
}

/// The line on which the sensors belong. In ASCII a heavy line would be `#`, which is a track's 1.
fn line_glyph(charset: Charset) -> char {
    if charset == Charset::Ascii { '!' } else { '┃' }
}

/// One disc with the sensors over it.
struct Encoder<'a> {
    disc: Disc,
    sensors: &'a Sensors,
    angle: Angle,
    reading: Reading,
    chosen_bit: u32,
    look: Look,
}

impl Encoder<'_> {
    fn render(&self, picture: Picture, area: Rect, buffer: &mut Buffer) {
        let title = match self.disc {
            Disc::Binary => "Binary disc",
            Disc::Gray => "Gray disc",
        };
        let panel = Panel::new(title, self.look.theme).focused(false);
        panel.bottom_note(readout::worst(self)).render(area, buffer);

        let inner = padded(Panel::inner(area));
        let room = inner.height.saturating_sub(readout::ROWS);
        let picture_rows = match picture {
            Picture::Round => room,
            // The readout stays close under the strips, after a blank row if there is one.
            Picture::Strips(spacing) => room.min(spacing.rows(self.width()) + 1),
        };
        let [above, below] = inner.layout(&Layout::vertical([Length(picture_rows), Fill(1)]));
        match picture {
            Picture::Round => round::draw(self, above, buffer),
            Picture::Strips(spacing) => strips::draw(self, spacing, above, buffer),
        }
        readout::draw(self, below, buffer);
    }

    fn width(&self) -> Width {
        self.angle.sector().width()
    }

    /// The style of a bit that was read: marked if it is not what the shaft's own sector holds.
    fn bit_style(&self, bit: u32) -> Style {
        let truth = self.angle.pattern(self.disc);
        if self.reading.word.bit(bit) == truth.bit(bit) {
            self.look.theme.strong()
        } else {
            self.look.theme.problem().underlined()
        }
    }

    /// A sensor shows the digit that it reads.
    fn draw_sensor(&self, painter: &mut Painter, point: Point, bit: u32) {
        let digit = if self.reading.word.bit(bit) { '1' } else { '0' };
        painter.set(point, digit, self.bit_style(bit));
    }
}
