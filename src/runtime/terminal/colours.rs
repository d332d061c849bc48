//! Sending only the colours that the terminal has.
//!
//! crossterm spells every colour for a terminal of 256, even the first eight: red is `ESC [ 38;5;1 m`.
//! So a frame's bytes are respelt on their way out, and red becomes `ESC [ 31 m`.

use std::io::{self, Write};

use ratatui::{
    buffer::Buffer,
    style::{Color, Modifier},
};
use termini::{NumberCapability, TermInfo};

use crate::ui::is_dec_terminal;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Colours {
    None,
    Eight,
    Many,
}

impl Colours {
    /// Asks terminfo. A terminal that it lacks is most likely a new one, reached by ssh.
    pub fn detect() -> Self {
        let term = std::env::var("TERM").unwrap_or_default();
        match TermInfo::from_name(&term) {
            Ok(entry) => match entry.number_cap(NumberCapability::MaxColors) {
                Some(256..) => Self::Many,
                Some(8..) => Self::Eight,
                Some(_) | None => Self::None,
            },
            Err(_) if is_dec_terminal(&term) => Self::None,
            Err(_) => Self::Many,
        }
    }

    /// Plain blue is hard to read on black. With eight colours, bold is what makes one light.
    pub fn restrict(self, buffer: &mut Buffer) {
        if self == Self::Eight {
            for cell in buffer.content.iter_mut().filter(|cell| cell.fg == Color::LightBlue) {
                cell.modifier.insert(Modifier::BOLD);
            }
        }
    }

    /// The text with each `ESC [ … m` as this terminal takes it.
    fn respell(self, text: &str) -> String {
        let mut pieces = text.split("\x1b[");
        let mut respelt = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let rest = piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
            let mut parameters = piece[..piece.len() - rest.len()].to_owned();
            if rest.starts_with('m') && !parameters.is_empty() {
                parameters = self.style(&parameters);
                // With no parameters left, it would turn off bold and reverse too.
                if parameters.is_empty() {
                    respelt += &rest[1..];
                    continue;
                }
            }
            respelt.extend(["\x1b[", &parameters, rest]);
        }
        respelt
    }

    fn style(self, parameters: &str) -> String {
        // Codes below 30 are bold, reverse and the like. Those from 50 colour an underline.
        let first_unknown = if self == Self::None { 30 } else { 50 };
        let mut kept = Vec::new();
        let mut numbers = parameters.split(';').filter_map(|number| number.parse::<u8>().ok());
        while let Some(number) = numbers.next() {
            let code = match number {
                // 38;5;n sets the ink and 48;5;n the paper, as do 30 to 37 and 40 to 47.
                38 | 48 | 58 => number - 8 + nearest_of_eight(numbers.nth(1).unwrap_or_default()),
                _ => number,
            };
            if code < first_unknown {
                kept.push(code.to_string());
            }
        }
        kept.join(";")
    }
}

/// The eight have a bit each for red, green and blue. The 256 are those, their light forms, a cube
/// with six levels of each, and 24 greys.
fn nearest_of_eight(index: u8) -> u8 {
    match index {
        0..16 => index % 8,
        16..232 => {
            let is_lit = |place: u8| u8::from((index - 16) / place % 6 >= 2);
            is_lit(36) + 2 * is_lit(6) + 4 * is_lit(1)
        }
        232..244 => 0,
        244.. => 7,
    }
}

/// Holds a frame until it is flushed, and then writes it at once in the terminal's colours.
pub struct FrameWriter {
    colours: Colours,
    frame: Vec<u8>,
}

impl FrameWriter {
    pub fn new(colours: Colours) -> Self {
        Self { colours, frame: Vec::new() }
    }
}

impl Write for FrameWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.frame.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        let mut frame = std::mem::take(&mut self.frame);
        if self.colours != Colours::Many {
            frame = self.colours.respell(&String::from_utf8_lossy(&frame)).into_bytes();
        }
        let mut terminal = io::stdout().lock();
        terminal.write_all(&frame)?;
        terminal.flush()
    }
}
