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

use crate::{Bench, Case};

const SCREEN: Rect = Rect::new(0, 0, 200, 60);
/// Each view's name, and the keys that lead to it.
const VIEWS: &[(&str, &str)] = &[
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
    ("crossing", "mx"),
    ("sequence", "my Space 0 Space 1 Space 23 Space 4 Space"),
];

/// The same for a function of the user's own, which opens zoomed on the map.
const FUNCTION_VIEWS: &[(&str, &str)] = &[
    ("own-three-panes", "z"),
    ("own-map", ""),
    ("own-method", "BackTab End"),
    ("own-gates", "G"),
    ("own-waveforms", "G w"),
];
/// A textbook's function, and one with 2,048 terms, which is the most that 12 variables can need.
const FUNCTIONS: [(u32, &str); 2] =
    [(4, "m(0,1,2,5,6,7,8,9,10,14)"), (12, "A^B^C^D^E^F^G^H^I^J^K^L")];

fn frame_case(name: &str, mut paint: impl FnMut(&mut Buffer) + 'static) -> Case<'static> {
    let backend = CrosstermBackend::new(io::BufWriter::new(io::sink()));
    let options = TerminalOptions { viewport: Viewport::Fixed(SCREEN) };
    let mut terminal = Terminal::with_options(backend, options).unwrap();
    Case::new(name, move || terminal.draw(|frame| paint(frame.buffer_mut())).unwrap().count)
}

/// The peer: a full screen of styled numbers, each of which changes in every frame.
fn plain_text() -> Case<'static> {
    let mut frame = 0;
    frame_case("plain-text", move |buffer| {
        frame += 1;
        let word = |index: usize| {
            let style = Style::new().fg(Color::Indexed((index % 8) as u8));
            Span::styled(format!("{:09} ", index * 7919 + frame), style)
        };
        let lines: Vec<Line> =
            (0..60).map(|row| (0..20).map(|column| word(row * 20 + column)).collect()).collect();
        Paragraph::new(lines).render(SCREEN, buffer);
    })
}

pub fn run(bench: &mut Bench) {
    let mut cases = vec![plain_text()];
    let mut pairs = Vec::new();
    for (view, keys) in VIEWS {
        for bits in [8, 64] {
            let name = format!("{view}-{bits}");
            let mut explorer = Explorer::new(Width::clamped(bits), keys);
            cases.push(frame_case(&name, move |buffer| explorer.press_and_draw('n', buffer)));
            pairs.push((name, "plain-text".to_owned()));
        }
        pairs.push((format!("{view}-64"), format!("{view}-8")));
    }
    // The cube is drawn for no more than 4 bits.
    let mut explorer = Explorer::new(Width::clamped(4), "Tab c z");
    cases.push(frame_case("cube-4", move |buffer| explorer.press_and_draw('n', buffer)));
    pairs.push(("cube-4".to_owned(), "plain-text".to_owned()));
    for (view, keys) in FUNCTION_VIEWS {
        for (bits, spec) in FUNCTIONS {
            let name = format!("{view}-{bits}");
            // Two presses of P set an expression aside for its cheapest sum of products.
            let script = format!("f {spec} Enter P P {keys}");
            let mut explorer = Explorer::new(Width::clamped(bits), &script);
            cases.push(frame_case(&name, move |buffer| explorer.press_and_draw('n', buffer)));
            pairs.push((name, "plain-text".to_owned()));
        }
    }
    bench.compare("frame", cases, &pairs);
}
