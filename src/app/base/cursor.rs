//! The one cursor: a step of the algorithm, which names a word. Every pane is a view of it.

use std::time::Duration;

use gray_core::{
    Position, Width, Word,
    algorithm::{Step, Stepper},
};

use super::{Pacer, Said, Way, paged, say};

/// The speeds of a run, in words or steps a second.
const SPEEDS: [u32; 5] = [1, 2, 4, 10, 30];
const FIRST_SPEED: u32 = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Move {
    Step(Way),
    Iteration(Way),
    Words(i64),
    First,
    Last,
    To(Position),
}

#[derive(Debug)]
pub struct Cursor {
    stepper: Stepper,
    speed: u32,
    run: Option<Pacer>,
}

impl Cursor {
    pub fn new(start: Position) -> Self {
        Self { stepper: Stepper::making(start), speed: FIRST_SPEED, run: None }
    }

    pub fn stepper(&self) -> Stepper {
        self.stepper
    }

    pub fn width(&self) -> Width {
        self.stepper.width()
    }

    pub fn position(&self) -> Position {
        self.stepper.position()
    }

    pub fn word(&self) -> Word {
        self.position().gray()
    }

    /// Moves it, and returns where it was.
    pub fn set(&mut self, stepper: Stepper) -> Position {
        let from = self.position();
        self.stepper = stepper;
        from
    }

    pub fn set_position(&mut self, position: Position) -> Position {
        self.set(Stepper::making(position))
    }

    pub fn set_word(&mut self, word: Word) -> Position {
        self.set_position(Position::of_gray(word))
    }

    pub fn set_width(&mut self, width: Width) {
        self.stepper = self.stepper.with_width(width);
    }

    /// Makes a move in the whole code. Returns where it was, or why the move leads nowhere.
    pub fn go(&mut self, to: Move) -> Result<Position, &'static str> {
        const AT_START: &str = "This is the first step. Right or Down goes on.";
        const AT_END: &str = "This is the last step. Left or Up goes back, and Home starts again.";
        let stepper = self.stepper;
        let width = self.width();
        let words_away = |words| {
            Position::wrapping(paged(stepper.position().index(), words, width.max_value()), width)
        };
        Ok(self.set(match to {
            Move::Step(Way::Back) => stepper.back().ok_or(AT_START)?,
            Move::Step(Way::Forward) => stepper.forward().ok_or(AT_END)?,
            Move::Iteration(Way::Back) => stepper.previous_iteration().ok_or(AT_START)?,
            Move::Iteration(Way::Forward) => stepper.next_iteration().ok_or(AT_END)?,
            Move::First => Stepper::new(width),
            Move::Last => Stepper::finished(width),
            // Once the matrix is showing, moving by words scrolls it.
            Move::Words(words) if stepper.step() >= Step::Transpose => {
                Stepper::outputting(words_away(words))
            }
            Move::Words(words) => Stepper::making(words_away(words)),
            Move::To(position) => Stepper::making(position),
        }))
    }

    /// Words or steps a second, while it runs.
    pub fn running_speed(&self) -> Option<u32> {
        self.run.is_some().then_some(self.speed)
    }

    pub fn next_tick(&self) -> Option<Duration> {
        self.run.as_ref().map(Pacer::remaining)
    }

    /// How many beats of a run fall in the time that has passed.
    pub fn beats(&mut self, elapsed: Duration) -> u32 {
        self.run.as_mut().map_or(0, |pacer| pacer.beats(elapsed))
    }

    pub fn pause(&mut self) {
        self.run = None;
    }

    pub fn run(&mut self, beats_a_word: u32) {
        self.run = Some(Pacer::new(Duration::from_secs(1) / self.speed / beats_a_word));
    }

    pub fn next_speed(&mut self, beats_a_word: u32) -> Said {
        self.speed = Way::Forward.cycle(&SPEEDS, self.speed);
        if self.run.is_some() {
            self.run(beats_a_word);
        }
        say(format!("Speed: {} a second. Press r to run or pause.", self.speed))
    }
}
