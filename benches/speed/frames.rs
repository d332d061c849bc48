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

use crate::Bench;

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

fn time(bench: &mut Bench, id: &str, mut paint: impl FnMut(&mut Buffer)) {
    let backend = CrosstermBackend::new(io::BufWriter::new(io::sink()));
    let mut terminal =
        Terminal::with_options(backend, TerminalOptions { viewport: Viewport::Fixed(SCREEN) })
            .unwrap();
    let mut group = bench.criterion.benchmark_group("frame");
    group.bench_function(id, |timer| {
        timer.iter(|| terminal.draw(|frame| paint(frame.buffer_mut())).unwrap().count);
    });
}

pub fn run(bench: &mut Bench) {
    let mut frame = 0;
    time(bench, "plain-text", |buffer| {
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
    for (place, keys) in PLACES {
        for bits in [8, 64] {
            let mut explorer = Explorer::new(Width::clamped(bits), keys);
            time(bench, &format!("{place}-{bits}"), |buffer| explorer.press_and_draw('n', buffer));
            bench.ratio(&format!("frame/{place}-{bits}"), "frame/plain-text");
        }
        bench.ratio(&format!("frame/{place}-64"), &format!("frame/{place}-8"));
    }
}
