//! The whole explorer, from keys to cells, with no terminal.

mod circuit;
mod compare;
mod course;
mod crossing;
mod cube;
mod documents;
mod equations;
mod explore;
mod floors;
mod functions;
mod gates;
mod go_to;
mod grouping;
mod help;
mod keys;
mod length;
mod lessons;
mod looks;
mod meetings;
mod method;
mod navigation;
mod palette;
mod practice;
mod random;
mod reasons;
mod rules;
mod screens;
mod sequence;
mod shaft;
mod tables;
mod uses;
mod waveforms;
mod workbook;
mod working;

use std::time::Duration;

use crossterm::event::Event;
use gray_core::{
    Position, Width,
    circuit::Netlist,
    compare::{BATCHES, Trial},
};
use ratatui::{buffer::Buffer, layout::Size, style::Style};

use crate::{
    app::{
        Action, App,
        base::{Effect, Job, Outcome, Tone},
        input,
        keys::Key,
        panes::{circuit::Simulation, map::FunctionMap},
        screens::practice::Board,
        subject::function::method::Method,
        work::Round,
    },
    runtime::headless::Headless,
    screenshot,
    timing::{Conditions, TimedTrial},
    ui::{Look, Theme},
};

const STANDARD: Size = Size::new(80, 24);
const LARGE: Size = Size::new(160, 48);
const THEME: Theme = Theme::Default;

fn explorer(bits: u32, keys: &str) -> Headless {
    let mut explorer = Headless::new(App::new(Position::first(Width::clamped(bits))));
    explorer.may_measure = false;
    explorer.play(keys);
    explorer
}

/// Presses keys with no job being done, and returns the last key's effects.
fn press(app: &mut App, keys: &str) -> Vec<Effect> {
    let mut effects = Vec::new();
    for name in keys.split_whitespace() {
        let key = Key::from_name(name).unwrap_or_else(|| Key::Char(name.parse().unwrap()));
        let action = input::action_for(app, Event::Key(key.to_event())).unwrap();
        effects = app.update(action);
    }
    effects
}

/// Checks the part of a manual page that starts at its first `##` heading, or rewrites it if asked.
fn assert_page_is_current(name: &str, generated: &str) {
    let path = format!("{}/docs/{name}", env!("CARGO_MANIFEST_DIR"));
    let page = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let expected = page.split("## ").next().unwrap().to_owned() + generated;
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, expected).unwrap();
    } else {
        assert!(page == expected, "docs/{name} is stale; run UPDATE_DOCS=1 cargo test");
    }
}

/// The text with single spaces in place of its borders and line breaks.
fn flowed(text: &str) -> String {
    text.replace('│', " ").split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A trial by a clock under which each of `Method::ALL` takes the given milliseconds.
fn trial(bits: u32, times: [u64; 6]) -> TimedTrial {
    // Each group takes one round to size its batches, and then the rounds that count.
    let (tuned, pair) = times.split_at(4);
    let batches = [tuned.repeat(1 + BATCHES), pair.repeat(1 + BATCHES)].concat();
    let mut readings = 0;
    let mut now = Duration::ZERO;
    let mut clock = || {
        now += Duration::from_millis(batches[readings / 2]);
        readings += 1;
        now
    };
    let trial = Trial::run(Width::clamped(bits), &mut clock, &|| false).unwrap();
    TimedTrial { trial, conditions: Conditions::Quiet }
}

impl Headless {
    /// Stands in for the measuring job. As-written beats bit-by-bit from n = 3 on, and the
    /// reflection beats two-stage from n = 6 on.
    fn finish_measuring(&mut self) {
        while self.app().scene().compare.is_measuring() {
            let bits = self.app().scene().compare.next_width().get();
            let words = 1 << bits.min(12);
            let two_stage = if bits > 5 { 4 * words } else { words };
            let bit_by_bit = u64::from(bits) * words;
            let times = [2 * words, two_stage, words, words / 2, 2 * words, bit_by_bit];
            self.apply(Action::Finished(Outcome::Measured(trial(bits, times))));
        }
    }

    fn position(&self) -> Position {
        self.app().desk().cursor.position()
    }

    fn map(&self) -> FunctionMap<'_> {
        self.app().scene().panes.view().function_map(self.app().desk()).unwrap()
    }

    fn method(&self) -> Method<'_> {
        self.app().scene().panes.function.method(self.app().desk()).unwrap()
    }

    /// The circuit on show.
    fn circuit(&self) -> &Simulation {
        self.app().scene().panes.view().simulation().unwrap()
    }

    fn converter(&self) -> &Simulation<Netlist> {
        self.app().scene().panes.code.converter()
    }

    fn round(&self) -> &Round {
        self.app().desk().work.rounds.present()
    }

    fn board(&self) -> &Board {
        self.app().scene().practice.board(self.round()).unwrap()
    }

    /// A SPEC for each output of each function that no table file holds, the oldest first.
    fn unsaved_specs(&self) -> Vec<String> {
        let mut specs = Vec::new();
        for (_, page) in self.app().desk().work.functions.made().filter(|(_, it)| !it.is_saved()) {
            let inputs = page.table().inputs();
            specs.extend(page.table().outputs().iter().map(|output| match page.written() {
                Some(written) => output.spec_as(inputs, &written.expression),
                None => output.spec(inputs),
            }));
        }
        specs
    }

    /// The sequence on show at each width.
    fn unsaved_words(&self) -> Vec<String> {
        self.app().desk().work.sequences.on_show().map(|page| page.text()).collect()
    }

    fn paste(&mut self, text: impl ToString) {
        self.send(Event::Paste(text.to_string()));
    }

    fn text(&self, size: Size) -> String {
        screenshot::text(&self.draw(size, Look::default()))
    }

    #[track_caller]
    fn shows(&self, expected: &str) -> &Self {
        let screen = self.text(STANDARD);
        // The notice may break a sentence over two lines.
        let is_said =
            self.app().notice().text.contains(expected) && flowed(&screen).contains(expected);
        assert!(screen.contains(expected) || is_said, "no {expected:?} in\n{screen}");
        self
    }

    /// Each run of cells in exactly this style, in reading order.
    fn styled(&self, style: Style) -> Vec<String> {
        runs(&self.draw(STANDARD, Look::default()), style)
    }
}

fn runs(buffer: &Buffer, style: Style) -> Vec<String> {
    let matches = |cell: &ratatui::buffer::Cell| {
        cell.fg == style.fg.unwrap_or_default() && cell.modifier == style.add_modifier
    };
    let rows = buffer.content.chunks(buffer.area.width.into());
    let runs = rows.flat_map(|row| row.split(|cell| !matches(cell)).filter(|run| !run.is_empty()));
    runs.map(|run| {
        run.iter().map(ratatui::buffer::Cell::symbol).collect::<String>().trim().to_owned()
    })
    .collect()
}
