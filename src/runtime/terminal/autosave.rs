//! The thread on which the workbook is written, so that a slow disk never holds up a frame.

use std::{
    path::PathBuf,
    sync::mpsc::{self, Receiver, RecvTimeoutError, Sender},
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use super::Message;
use crate::{
    app::{
        Action, Snapshot,
        base::{Destination, Outcome},
    },
    runtime::keeper::Keeper,
};

/// A change waits this long for those that follow it, so that a held key makes few writes.
/// Closing a window on Windows ends the process with no last write, so there it waits less.
const DELAY: Duration = Duration::from_millis(if cfg!(windows) { 50 } else { 400 });

enum Order {
    Keep(Snapshot),
    Save(Snapshot, Option<Destination>, Sender<Outcome>),
    Adopt(PathBuf, Sender<Vec<Action>>),
}

pub struct Autosave {
    orders: Sender<Order>,
    thread: JoinHandle<Keeper>,
}

impl Autosave {
    pub fn start(keeper: Keeper, reports: Sender<Message>) -> Self {
        let (orders, inbox) = mpsc::channel();
        Self { orders, thread: thread::spawn(move || serve(keeper, &inbox, &reports)) }
    }

    pub fn keep(&self, snapshot: Snapshot) {
        let _ = self.orders.send(Order::Keep(snapshot));
    }

    /// Waits for the write, so that the next key cannot overtake it.
    pub fn save(&self, snapshot: Snapshot, to: Option<Destination>) -> Outcome {
        let (reply, outcome) = mpsc::channel();
        let _ = self.orders.send(Order::Save(snapshot, to, reply));
        outcome.recv().unwrap_or_else(|_| Outcome::Failed("The workbook was not saved.".to_owned()))
    }

    /// Waits for the file to be read.
    pub fn adopt(&self, path: PathBuf) -> Vec<Action> {
        let (reply, actions) = mpsc::channel();
        let _ = self.orders.send(Order::Adopt(path, reply));
        actions.recv().unwrap_or_default()
    }

    /// Hands the keeper back, for the last write.
    pub fn stop(self) -> Keeper {
        drop(self.orders);
        self.thread.join().unwrap_or_default()
    }
}

fn serve(mut keeper: Keeper, inbox: &Receiver<Order>, reports: &Sender<Message>) -> Keeper {
    // The latest change, and when the first that is still unwritten falls due.
    let mut pending: Option<(Snapshot, Instant)> = None;
    loop {
        let wait = pending
            .as_ref()
            .map_or(Duration::MAX, |(_, due)| due.saturating_duration_since(Instant::now()));
        match inbox.recv_timeout(wait) {
            Ok(Order::Keep(snapshot)) => {
                let due = pending.map_or_else(|| Instant::now() + DELAY, |(_, due)| due);
                pending = Some((snapshot, due));
            }
            Ok(Order::Save(snapshot, to, reply)) => {
                let _ = reply.send(keeper.save(&snapshot, to));
                // What was pending is older, and must not be written over this.
                pending = Some((snapshot, Instant::now()));
            }
            Ok(Order::Adopt(path, reply)) => {
                let _ = reply.send(keeper.adopt(path));
                // What was pending is from before the file was opened, and would empty it.
                pending = None;
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return keeper,
        }
        if let Some((snapshot, _)) = pending.take_if(|(_, due)| *due <= Instant::now())
            && let Some(failure) = keeper.keep(&snapshot)
        {
            let _ = reports.send(Message::Report(Box::new(failure)));
        }
    }
}
