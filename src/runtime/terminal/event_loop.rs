//! Wait, apply everything that is pending, draw once.

use std::{
    io::{self, IsTerminal},
    ops::ControlFlow::{self, Break, Continue},
    sync::mpsc::{self, Receiver, Sender},
    time::{Duration, Instant},
};

use super::{
    Message, autosave::Autosave, colours::Colours, screen::TerminalGuard, workers::Workers,
};
use crate::{
    app::{Action, App, base::Effect, input},
    runtime::keeper::{self, Keeper},
    ui::{self, Look, Theme},
};

/// How often an idle explorer checks that it still has a terminal. No signal need say so.
const LIVENESS_CHECK: Duration = Duration::from_millis(500);
/// However fast input arrives, the screen is drawn this often.
const LONGEST_BATCH: Duration = Duration::from_millis(100);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Quit,
    Signal(i32),
}

impl Ending {
    /// A lost terminal counts as SIGHUP, whether or not that was sent.
    const HANG_UP: Self = Self::Signal(1);
}

/// Runs the explorer until it ends, and hands the terminal and the keeper back.
pub fn run(app: &mut App, look: Look, keeper: Keeper) -> (io::Result<Ending>, Keeper) {
    let (sender, messages) = mpsc::channel();
    let autosave = Autosave::start(keeper, sender.clone());
    let ending = EventLoop::start(app, look, &autosave, sender)
        .and_then(|event_loop| event_loop.run(&messages))
        .or_else(|error| if has_terminal() { Err(error) } else { Ok(Ending::HANG_UP) });
    (ending, autosave.stop())
}

struct EventLoop<'a> {
    app: &'a mut App,
    look: Look,
    screen: TerminalGuard,
    workers: Workers,
    autosave: &'a Autosave,
    #[cfg(unix)]
    job: super::signals::JobControl,
}

impl<'a> EventLoop<'a> {
    fn start(
        app: &'a mut App,
        look: Look,
        autosave: &'a Autosave,
        sender: Sender<Message>,
    ) -> io::Result<Self> {
        #[cfg(unix)]
        let job = super::signals::watch(sender.clone())?;
        let colours = Colours::detect();
        let look =
            if colours == Colours::None { Look { theme: Theme::Mono, ..look } } else { look };
        let screen = TerminalGuard::take(colours)?;
        let workers = Workers::new(sender.clone());
        #[cfg(unix)]
        super::keyboard::watch(sender)?;
        #[cfg(windows)]
        super::console::watch(sender)?;
        Ok(Self {
            app,
            look,
            screen,
            workers,
            autosave,
            #[cfg(unix)]
            job,
        })
    }

    fn run(mut self, messages: &Receiver<Message>) -> io::Result<Ending> {
        let mut last_tick = Instant::now();
        let mut is_stale = true;
        // The command line may have opened a function, which now needs the minimiser.
        if let Break(ending) = self.apply(Action::Tick(Duration::ZERO))? {
            return Ok(ending);
        }
        loop {
            if is_stale {
                self.screen.draw(|buffer| ui::draw(self.app, self.look, buffer))?;
            }
            let due = self.app.next_tick().map(|wait| wait.saturating_sub(last_tick.elapsed()));
            let first = messages
                .recv_timeout(due.map_or(LIVENESS_CHECK, |due| due.min(LIVENESS_CHECK)))
                .ok();
            if first.is_none() && !has_terminal() {
                return Ok(Ending::HANG_UP);
            }
            let has_news = first.is_some();
            is_stale = due.is_some() || has_news;

            // Time passes before the keys are applied, so that what they start begins at its beginning.
            let now = Instant::now();
            if due.is_some()
                && let Break(ending) = self.apply(Action::Tick(now - last_tick))?
            {
                return Ok(ending);
            }
            last_tick = now;
            for message in first.into_iter().chain(messages.try_iter()) {
                if let Break(ending) = self.receive(message)? {
                    return Ok(ending);
                }
                if now.elapsed() > LONGEST_BATCH {
                    break;
                }
            }
            if has_news {
                self.autosave.keep(self.app.snapshot());
            }
        }
    }

    fn receive(&mut self, message: Message) -> io::Result<ControlFlow<Ending>> {
        match message {
            Message::Input(event) => {
                for event in input::split_alt_chord(self.app, event?) {
                    let Some(action) = input::action_for(self.app, event) else { continue };
                    if let Break(ending) = self.apply(action)? {
                        return Ok(Break(ending));
                    }
                }
            }
            Message::Report(outcome) => return self.apply(Action::Finished(*outcome)),
            #[cfg(unix)]
            Message::Terminate(signal) => return Ok(Break(Ending::Signal(signal))),
            #[cfg(unix)]
            Message::Continued => self.resume()?,
            // Any message leads to a frame, and each frame asks for the size.
            #[cfg(unix)]
            Message::Resized => {}
        }
        Ok(Continue(()))
    }

    fn apply(&mut self, action: Action) -> io::Result<ControlFlow<Ending>> {
        let mut actions = Vec::new();
        for effect in self.app.update(action) {
            match effect {
                Effect::Start(job) => {
                    actions.extend(self.workers.start(job).into_iter().map(Action::Finished))
                }
                Effect::SaveWorkbook(to) => {
                    let outcome = self.autosave.save(self.app.snapshot(), to);
                    actions.push(Action::Finished(outcome));
                }
                Effect::OpenWorkbook(path) => actions.push(keeper::open(&path)),
                Effect::AdoptWorkbook(path) => actions.extend(self.autosave.adopt(path)),
                Effect::Quit => return Ok(Break(Ending::Quit)),
                Effect::StopMeasuring => self.workers.stop_measuring(),
                Effect::Redraw => self.screen.forget(),
                Effect::Suspend => {
                    #[cfg(unix)]
                    self.job.suspend().and_then(|()| self.resume())?;
                }
            }
        }
        for action in actions {
            if let Break(ending) = self.apply(action)? {
                return Ok(Break(ending));
            }
        }
        Ok(Continue(()))
    }

    #[cfg(unix)]
    fn resume(&mut self) -> io::Result<()> {
        if self.job.is_ending() { Ok(()) } else { self.screen.retake() }
    }
}

fn has_terminal() -> bool {
    io::stdout().is_terminal()
}
