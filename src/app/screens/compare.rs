//! The Compare screen: the paper's experiment, measured one width at a time.

use std::ops::RangeInclusive;

use gray_core::{Width, algorithm::TooLarge};

use crate::{
    app::base::{Said, Way, refuse, say},
    timing::TimedTrial,
};

/// The paper's range.
pub const PAPERS_WIDTHS: RangeInclusive<Width> = Width::clamped(2)..=Width::clamped(10);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CompareView {
    /// The memory of the paper's pair.
    Memory,
    /// The time of the paper's pair.
    Time,
    Tuned,
    Table,
}

impl CompareView {
    /// In the order in which `v` shows them.
    pub const ALL: [Self; 4] = [Self::Memory, Self::Time, Self::Tuned, Self::Table];

    /// What the notice says about it.
    fn introduction(self) -> &'static str {
        match self {
            Self::Memory => {
                "A paper says that reflection lists a Gray code in less memory and time than the usual way. The memory is drawn here. Press v for the times."
            }
            Self::Time => {
                "A longer word gives bit-by-bit more bits to convert, but as-written still makes it in one addition. Press v for four faster methods."
            }
            Self::Tuned => {
                "The paper did not try these. Tuned, one XOR converts all the bits of a word at once. Press + or - for another n, or v for every figure."
            }
            Self::Table => {
                "Each method's memory and time for the whole code. 1000ns is 1us, and 1000us is 1ms. Press + to go past the paper's n, or v for the charts."
            }
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CompareCommand {
    RunOrCancel,
    NextView,
}

#[derive(Debug)]
pub struct CompareState {
    view: CompareView,
    trials: Vec<TimedTrial>,
    widest: Width,
    is_measuring: bool,
}

impl Default for CompareState {
    fn default() -> Self {
        Self {
            view: CompareView::Memory,
            trials: Vec::new(),
            widest: *PAPERS_WIDTHS.end(),
            is_measuring: false,
        }
    }
}

impl CompareState {
    pub fn view(&self) -> CompareView {
        self.view
    }

    /// One for each width from the first on, as far as has been measured.
    pub fn trials(&self) -> &[TimedTrial] {
        &self.trials
    }

    pub fn widest(&self) -> Width {
        self.widest
    }

    pub fn is_measuring(&self) -> bool {
        self.is_measuring
    }

    pub fn next_width(&self) -> Width {
        Width::clamped(PAPERS_WIDTHS.start().get() + self.trials.len() as u32)
    }

    pub fn width_count(&self) -> usize {
        (self.widest.get() + 1 - PAPERS_WIDTHS.start().get()) as usize
    }

    /// The widths that it waits for, if it waits.
    pub fn unmeasured(&self) -> Option<RangeInclusive<Width>> {
        self.is_measuring.then(|| self.next_width()..=self.widest)
    }

    pub(super) fn update(&mut self, command: CompareCommand) -> Said {
        match command {
            CompareCommand::NextView => {
                self.view = Way::Forward.cycle(&CompareView::ALL, self.view);
                say(self.view.introduction())
            }
            CompareCommand::RunOrCancel if self.is_measuring => {
                self.is_measuring = false;
                say("Cancelled. Press r to measure again.")
            }
            CompareCommand::RunOrCancel => {
                self.trials.clear();
                self.measure_the_rest();
                say("Measuring again.")
            }
        }
    }

    pub(super) fn introduce(&mut self) -> Said {
        self.measure_the_rest();
        say(self.view.introduction())
    }

    pub(super) fn change_widest(&mut self, way: Way) -> Said {
        let narrowest = *PAPERS_WIDTHS.start();
        let widest = Width::clamped(self.widest.get().saturating_add_signed(way.sign().into()));
        let limit = TooLarge::LIMIT;
        if !(narrowest..=limit).contains(&widest) {
            return refuse(format!("The comparison runs from n = {narrowest} to at most {limit}."));
        }
        self.widest = widest;
        self.trials.truncate(self.width_count());
        self.measure_the_rest();
        say(format!("The comparison now runs to n = {widest}."))
    }

    pub fn receive(&mut self, timed: TimedTrial) {
        let width = timed.trial.width();
        // A cancelled job may have had a report on its way.
        if !self.is_measuring {
            return;
        }
        if width == self.next_width() {
            self.is_measuring = width < self.widest;
            self.trials.push(timed);
        } else if let Some(held) = self.trials.iter_mut().find(|held| held.trial.width() == width) {
            // A job ends by reporting its widths again, with better figures.
            *held = timed;
        }
    }

    fn measure_the_rest(&mut self) {
        self.is_measuring = self.next_width() <= self.widest;
    }
}
