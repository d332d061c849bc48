//! The one cursor: a step of the algorithm, which names a word. Every pane is a view of it.

use std::time::Duration;

use gray_core::{
    Position, Width,
    algorithm::{Step, Stepper},
    shortened::ShortCode,
};

use super::{
    Action, Command, Way,
    context::Context,
    crossing::CrossingCommand,
    length,
    pacer::Pacer,
    prompt::{BareBits, Prompt},
    shaft::ShaftCommand,
};

/// The speeds of a run, in words or steps a second.
const SPEEDS: [u32; 5] = [1, 2, 4, 10, 30];
const FIRST_SPEED: u32 = 2;
/// A shaft spins by fractions of a sector, so it gets this many times the beats.
const SHAFT_BEATS: u32 = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CursorCommand {
    /// A move by hand, which pauses a run.
    Move(Move),
    AskPosition,
    AskConversion,
    /// Makes the code at least this wide, in silence, ahead of a move that needs it.
    Widen(Width),
    RunOrPause,
    NextSpeed,
    /// One beat of a run.
    Beat,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Move {
    Step(Way),
    Iteration(Way),
    Words(i64),
    First,
    Last,
    To(Position),
}

impl Move {
    pub const fn command(self) -> Command {
        Command::Cursor(CursorCommand::Move(self))
    }
}

/// What one beat of a run moves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stride {
    Step,
    Word,
    Angle,
    Sample,
}

#[derive(Debug)]
pub struct Cursor {
    stepper: Stepper,
    /// The shortened code that the user chose, which has the stepper's width and drops some words.
    short_code: Option<ShortCode>,
    /// Whether what is on show can be shortened. A function or a shaft's disc cannot.
    is_shortening: bool,
    speed: u32,
    run: Option<Pacer>,
}

impl Cursor {
    pub(super) fn new(start: Position) -> Self {
        Self {
            stepper: Stepper::making(start),
            short_code: None,
            is_shortening: true,
            speed: FIRST_SPEED,
            run: None,
        }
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

    /// The shortened code that the panes show and the moves follow, if there is one.
    pub fn short_code(&self) -> Option<ShortCode> {
        self.short_code.filter(|_| self.is_shortening)
    }

    /// The code that the user chose, whole or shortened, even while something else is on show.
    pub fn chosen_code(&self) -> ShortCode {
        self.short_code.unwrap_or(ShortCode::whole(self.width()))
    }

    /// Words or steps a second, while it runs.
    pub fn running_speed(&self) -> Option<u32> {
        self.run.is_some().then_some(self.speed)
    }

    pub(super) fn next_tick(&self) -> Option<Duration> {
        self.run.as_ref().map(Pacer::remaining)
    }

    /// Moves it in silence. [`Context::move_to`] also has the move described.
    pub(super) fn set(&mut self, stepper: Stepper) {
        self.stepper = stepper;
        // Another width is another code.
        self.short_code = self.short_code.filter(|code| code.width() == stepper.width());
    }

    pub(super) fn choose_code(&mut self, code: ShortCode, stepper: Stepper) {
        self.short_code = (code.dropped_count() > 0).then_some(code);
        self.set(stepper);
    }

    /// Says whether what is on show can be shortened. If not, the length waits.
    pub(super) fn allow_shortening(&mut self, is_allowed: bool) {
        self.is_shortening = is_allowed;
    }

    pub(super) fn pause(&mut self) {
        self.run = None;
    }

    fn start(&mut self, stride: Stride) {
        let beats = if stride == Stride::Angle { SHAFT_BEATS } else { 1 };
        self.run = Some(Pacer::new(Duration::from_secs(1) / self.speed / beats));
    }

    /// Where a move leads, or why it leads nowhere.
    fn destination(&self, to: Move) -> Result<Stepper, &'static str> {
        const AT_START: &str = "This is the first step. Right or Down goes on.";
        const AT_END: &str = "This is the last step. Left or Up goes back, and Home starts again.";
        if let Some(code) = self.short_code() {
            return Ok(Stepper::making(length::destination(code, self.position(), to)));
        }
        let stepper = self.stepper;
        match to {
            Move::Step(Way::Back) => stepper.back().ok_or(AT_START),
            Move::Step(Way::Forward) => stepper.forward().ok_or(AT_END),
            Move::Iteration(Way::Back) => stepper.previous_iteration().ok_or(AT_START),
            Move::Iteration(Way::Forward) => stepper.next_iteration().ok_or(AT_END),
            Move::First => Ok(Stepper::new(self.width())),
            Move::Last => Ok(Stepper::finished(self.width())),
            // Once the matrix is showing, moving by words scrolls it.
            Move::Words(words) if stepper.step() >= Step::Transpose => {
                Ok(Stepper::outputting(self.words_away(words)))
            }
            Move::Words(words) => Ok(Stepper::making(self.words_away(words))),
            Move::To(position) => Ok(Stepper::making(position)),
        }
    }

    /// One word on from the last is the first, but a page stops at the ends.
    fn words_away(&self, words: i64) -> Position {
        if words.abs() == 1 {
            return self.position().offset(words);
        }
        let index = self.position().index().saturating_add_signed(words);
        Position::wrapping(index.min(self.width().max_value()), self.width())
    }
}

/// The cursor is part of the context, so unlike other features' this `update` is not a method.
pub(super) fn update(command: CursorCommand, stride: Stride, context: &mut Context) {
    match command {
        CursorCommand::Move(to) => {
            context.cursor.pause();
            go(to, context);
        }
        CursorCommand::AskConversion => {
            context.send(Action::Ask(Prompt::conversion(context.width())))
        }
        CursorCommand::AskPosition => {
            let short_code = context.cursor.short_code();
            // A shaft and a shortened code stand for an encoder, and what that reads is Gray.
            let is_encoder = stride == Stride::Angle || short_code.is_some();
            let bare_bits = if is_encoder { BareBits::Gray } else { BareBits::Binary };
            let code = short_code.unwrap_or(ShortCode::whole(context.width()));
            context.send(Action::Ask(Prompt::position(code, bare_bits)));
        }
        CursorCommand::Widen(width) => {
            if width > context.width() {
                context.cursor.set(context.cursor.stepper.with_width(width));
            }
        }
        CursorCommand::RunOrPause => run_or_pause(stride, context),
        CursorCommand::NextSpeed => next_speed(stride, context),
        CursorCommand::Beat => beat(stride, context),
    }
}

pub(super) fn tick(elapsed: Duration, context: &mut Context) {
    let Some(pacer) = &mut context.cursor.run else { return };
    for _ in 0..pacer.beats(elapsed) {
        context.send(Command::Cursor(CursorCommand::Beat));
    }
}

pub(super) fn change_width(way: Way, context: &mut Context) {
    let from = context.width();
    match Width::new(from.get().saturating_add_signed(way.sign().into())) {
        Ok(width) => {
            let short_code = context.cursor.short_code;
            context.cursor.set(context.cursor.stepper.with_width(width));
            context.send(Action::WidthChanged { from, has_dropped_length: short_code.is_some() });
            if let Some(code) = short_code {
                context.send(Action::SayAlso(length::dropped(code)));
            }
        }
        Err(_) => context.refuse(format!("n stays {from}: widths run from 1 to 64 bits.")),
    }
}

pub(super) fn describe_width(context: &mut Context) {
    let width = context.width();
    context.say(format!("n = {width}: the code has {} words.", width.word_count()));
}

fn go(to: Move, context: &mut Context) {
    match context.cursor.destination(to) {
        Ok(stepper) => context.move_to(stepper),
        Err(reason) => context.say(reason),
    }
}

fn run_or_pause(stride: Stride, context: &mut Context) {
    if context.cursor.run.is_some() {
        context.cursor.pause();
        context.say("Paused. Press r to run on.");
        return;
    }
    if stride == Stride::Step && context.cursor.stepper.forward().is_none() {
        go(Move::First, context);
    }
    context.cursor.start(stride);
    context.say("Running. Press r to pause, or s to change the speed.");
}

fn next_speed(stride: Stride, context: &mut Context) {
    let speed = Way::Forward.cycle(&SPEEDS, context.cursor.speed);
    context.cursor.speed = speed;
    if context.cursor.run.is_some() {
        context.cursor.start(stride);
    }
    context.say(format!("Speed: {speed} a second. Press r to run or pause."));
}

fn beat(stride: Stride, context: &mut Context) {
    match stride {
        Stride::Angle => context.send(Command::Shaft(ShaftCommand::Spin)),
        Stride::Sample => context.send(Command::Crossing(CrossingCommand::Beat)),
        Stride::Word => go(Move::Words(1), context),
        Stride::Step => {
            if let Some(next) = context.cursor.stepper.forward() {
                context.move_to(next);
            }
            // Words go round for ever, but the algorithm has an end.
            if context.cursor.stepper.forward().is_none() {
                context.cursor.pause();
            }
        }
    }
}
