//! From a key to the bytes for the terminal, at 200×60.

use std::io;

use gray_core::Width;
use gray_tui::bench::Explorer;
use ratatui::{
    Terminal, TerminalOptions, Viewport,
    backend::CrosstermBackend,
    buffer::Buffer,
    layout::Rect,
    style::{Color, Style},
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use crate::{Bench, Case, case};

const SCREEN: Rect = Rect::new(0, 0, 200, 60);
const PLACES: &[(&str, &str)] = &[
    ("three-panes", ""),
    ("algorithm", "z"),
    ("matrix", "z End"),
    ("path", "Tab z"),
    ("function", "Tab v z"),
    ("decoder", "Tab Tab v z"),
    ("prefix-decoder", "Tab Tab vv z"),
    ("gray-counter", "Tab Tab vvvv z"),
    ("waveforms", "Tab Tab vvv z w"),
    ("shaft", "ms"),
];

fn drawing(name: &str, mut paint: impl FnMut(&mut Buffer) + 'static) -> Case<'static> {
    let backend = CrosstermBackend::new(io::BufWriter::new(io::sink()));
    let mut terminal =
        Terminal::with_options(backend, TerminalOptions { viewport: Viewport::Fixed(SCREEN) })
            .unwrap();
    case(name, move || terminal.draw(|frame| paint(frame.buffer_mut())).unwrap().count)
}

pub fn run(bench: &mut Bench) {
    let mut frame = 0;
    let plain = drawing("plain-text", move |buffer| {
        frame += 1;
        let word = |index: usize| {
            Span::styled(
                format!("{:09} ", index * 7919 + frame),
                Style::new().fg(Color::Indexed((index % 8) as u8)),
            )
        };
        let lines: Vec<Line> =
            (0..60).map(|row| (0..20).map(|column| word(row * 20 + column)).collect()).collect();
        Paragraph::new(lines).render(SCREEN, buffer);
    });
    let (mut cases, mut pairs) = (vec![plain], Vec::new());
    for (place, keys) in PLACES {
        let [narrow, wide] = [8, 64].map(|bits| {
            let (name, mut explorer) =
                (format!("{place}-{bits}"), Explorer::new(Width::clamped(bits), keys));
            cases.push(drawing(&name, move |buffer| explorer.press_and_draw('n', buffer)));
            pairs.push((name.clone(), "plain-text".to_owned()));
            name
        });
        pairs.push((wide, narrow));
    }
    bench.compare("frame", cases, &pairs);
}
