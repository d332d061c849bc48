//! The output word under the waveforms, always in binary, with the wrong words marked.

use std::ops::Range;

use gray_core::Word;

use super::time_axis::{TimeAxis, TimeColumn};
use crate::{
    app::panes::circuit::Simulation,
    ui::{
        Theme,
        draw::{Painter, fit},
    },
    wording::{
        WIDEST_QUOTED,
        bus::{WRONG_DIVIDER, marked, stagger},
    },
};

pub const WRONG: &str = "wrong";

pub struct Bus {
    stretches: Vec<Stretch>,
    /// The row of each stretch's word, if it found room.
    rows: Vec<Option<usize>>,
    columns: Range<usize>,
    label_width: usize,
    cursor: usize,
}

/// The columns for which the outputs hold one word.
struct Stretch {
    columns: Range<usize>,
    word: Word,
    /// Whether it is neither the word before the move nor the word after.
    is_wrong: bool,
}

impl Bus {
    /// The columns that a word takes with its divider. A very wide word shows only some of its bits.
    pub fn label_width(simulation: &Simulation) -> usize {
        simulation.network().outputs().len().min(WIDEST_QUOTED as usize) + 1
    }

    pub fn new(simulation: &Simulation, axis: &TimeAxis, most_rows: usize) -> Self {
        // Each wrong word in view, with the time at which its move began.
        let mut wrong = Vec::new();
        for (start, run) in axis.runs_in_view(simulation) {
            wrong.extend(run.wrong_words().into_iter().map(|(_, word)| (start, word)));
        }
        let mut stretches: Vec<Stretch> = Vec::new();
        for TimeColumn { x, times, is_first } in axis.columns() {
            let x = x as usize;
            let (run, time) = simulation.history().at(times.end - 1);
            match stretches.last_mut() {
                Some(last) if !is_first || last.word == run.output(time) => last.columns.end += 1,
                _ => {
                    let word = run.output(time);
                    let run_start = times.end - 1 - time;
                    let is_wrong = wrong.contains(&(run_start, word));
                    stretches.push(Stretch { columns: x..x + 1, word, is_wrong });
                }
            }
        }
        let columns = axis.span();
        let label_width = Self::label_width(simulation);
        let labels = stretches.iter().map(|it| it.columns.start..it.columns.start + label_width);
        let rows = stagger(labels, most_rows, columns.end);
        let cursor = axis.x(simulation.time()).max(0) as usize;
        Self { stretches, rows, columns, label_width, cursor }
    }

    pub fn word_rows(&self) -> usize {
        self.rows.iter().flatten().max().map_or(1, |last| last + 1)
    }

    pub fn has_wrong_words(&self) -> bool {
        self.stretches.iter().any(|stretch| stretch.is_wrong)
    }

    /// Draws the words from row `top` down, and then the marks. `bit` is one that must be in view.
    pub fn draw(&self, painter: &mut Painter, top: i32, bit: u32, theme: Theme) {
        let marks = top + self.word_rows() as i32;
        if self.has_wrong_words() {
            painter.text((0, marks), WRONG, theme.problem());
        }
        for stretch in &self.stretches {
            painter.set((stretch.columns.start as i32, top), '│', theme.faint());
            if stretch.is_wrong {
                let columns = marked(&stretch.columns);
                let carets = "^".repeat(columns.len());
                painter.text((columns.start as i32, marks), &carets, theme.problem());
            }
        }
        for (stretch, x, row) in self.labels() {
            let style = if stretch.columns.contains(&self.cursor) {
                theme.cursor()
            } else if stretch.is_wrong {
                theme.problem()
            } else {
                theme.strong()
            };
            let (x, y) = (x as i32, top + row as i32);
            if stretch.is_wrong && self.word_rows() > 1 {
                painter.set((x, y), WRONG_DIVIDER, theme.problem());
            } else {
                painter.set((x, y), '│', theme.faint());
            }
            painter
                .line((x + 1, y), &fit::bits(stretch.word, self.label_width - 1, bit, |_| style));
        }
    }

    /// Each word to write, with its column and row. If the word under the time cursor found no
    /// room, it takes the place of others, so stepping in time can show every word.
    fn labels(&self) -> Vec<(&Stretch, usize, usize)> {
        let mut labels = Vec::new();
        let mut crowded_out = None;
        for (stretch, row) in self.stretches.iter().zip(&self.rows) {
            if let Some(row) = *row {
                labels.push((stretch, stretch.columns.start, row));
            } else if stretch.columns.contains(&self.cursor) {
                crowded_out = Some(stretch);
            }
        }
        if let Some(stretch) = crowded_out
            && self.label_width <= self.columns.len()
        {
            let x = stretch.columns.start.min(self.columns.end - self.label_width);
            labels.retain(|&(_, other, row)| row > 0 || other.abs_diff(x) >= self.label_width);
            labels.push((stretch, x, 0));
        }
        labels
    }
}
