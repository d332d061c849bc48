//! Keeping slow jobs off the drawing thread.

use std::{
    collections::HashMap,
    mem::{Discriminant, discriminant},
    sync::{Arc, mpsc::Sender},
    thread,
};

use gray_core::Width;

use super::Message;
use crate::{
    app::{Job, Outcome},
    jobs,
};

/// Up to this many variables a function is minimised well within a frame.
const INSTANT: Width = Width::clamped(4);

pub struct Workers {
    sender: Sender<Message>,
    /// A token for the latest job of each kind. A job is cancelled once its token is dropped.
    wanted: HashMap<Discriminant<Job>, Arc<()>>,
}

impl Workers {
    pub fn new(sender: Sender<Message>) -> Self {
        Self { sender, wanted: HashMap::new() }
    }

    /// Returns the outcomes of a quick job. Those of a slow one arrive as messages.
    pub fn start(&mut self, job: Job) -> Vec<Outcome> {
        let token = Arc::new(());
        let watch = Arc::downgrade(&token);
        self.wanted.insert(discriminant(&job), token);

        let mut outcomes = Vec::new();
        let is_slow = match &job {
            Job::Solve(problem) => problem.function.width() > INSTANT,
            // Files are done in turn with the keys, so that a save is never overtaken by a quit.
            Job::Open(..) | Job::Save { .. } => false,
        };
        if is_slow {
            let sender = self.sender.clone();
            thread::spawn(move || jobs::perform(job, &|| watch.strong_count() == 0, &mut |outcome| drop(sender.send(Message::Report(outcome)))));
        } else {
            jobs::perform(job, &|| false, &mut |outcome| outcomes.push(outcome));
        }
        outcomes
    }
}
