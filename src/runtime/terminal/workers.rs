//! Keeping slow jobs off the drawing thread.

use std::{
    collections::HashMap,
    mem::{Discriminant, discriminant},
    sync::{Arc, Mutex, mpsc::Sender},
    thread,
};

use gray_core::Width;

use super::Message;
use crate::{
    app::base::{Job, Outcome},
    runtime::jobs,
};

/// Up to this many variables a function is minimised well within a frame.
const MAX_QUICK_WIDTH: Width = Width::clamped(4);

pub struct Workers {
    sender: Sender<Message>,
    /// A token for the latest job of each kind. A job is cancelled once its token is dropped.
    tokens: HashMap<Discriminant<Job>, Arc<()>>,
    /// Slow jobs run one at a time, so that a held key cannot pile them up or disturb a measurement.
    turn: Arc<Mutex<()>>,
}

impl Workers {
    pub fn new(sender: Sender<Message>) -> Self {
        Self { sender, tokens: HashMap::new(), turn: Arc::default() }
    }

    pub fn stop_measuring(&mut self) {
        self.tokens.remove(&discriminant(&Job::Measure(Width::MIN..=Width::MIN)));
    }

    /// Returns the outcomes of a quick job. Those of a slow one arrive as messages.
    pub fn start(&mut self, job: Job) -> Vec<Outcome> {
        let token = Arc::new(());
        let weak_token = Arc::downgrade(&token);
        self.tokens.insert(discriminant(&job), token);

        let mut outcomes = Vec::new();
        let is_slow = match &job {
            Job::Solve(problem) => problem.function.width() > MAX_QUICK_WIDTH,
            Job::Measure(_) => true,
            // Files are done in turn with the keys, so that a save is never overtaken by a quit.
            Job::Open(..) | Job::Save { .. } | Job::SaveGates { .. } => false,
        };
        if is_slow {
            let sender = self.sender.clone();
            let turn = Arc::clone(&self.turn);
            thread::spawn(move || {
                let _turn = turn.lock();
                let is_cancelled = || weak_token.strong_count() == 0;
                if !is_cancelled() {
                    jobs::perform(job, &is_cancelled, &mut |outcome| {
                        let _ = sender.send(Message::Report(Box::new(outcome)));
                    });
                }
            });
        } else {
            jobs::perform(job, &|| false, &mut |outcome| outcomes.push(outcome));
        }
        outcomes
    }
}
