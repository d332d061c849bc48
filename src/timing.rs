//! A measured trial of the paper's experiment, and how far its times can be trusted.

use gray_core::compare::{Method, Trial};

/// Larger buffers may not fit the cache that a core has to itself.
const PRIVATE_CACHE_BYTES: usize = 256 * 1024;

/// What else the machine was doing during a trial.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Conditions {
    Quiet,
    /// The thread had to wait its turn. The waits are not in its times.
    Busy,
    /// The system cannot tell a thread's CPU time, so any waits are in the times.
    Unknown,
}

/// Why a time cannot be trusted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    SharedCache,
    WallClock,
    Unsteady,
}

/// A trial, and the conditions in which it ran.
#[derive(Debug, Clone, PartialEq)]
pub struct TimedTrial {
    pub trial: Trial,
    pub conditions: Conditions,
}

impl TimedTrial {
    pub fn doubt(&self, method: Method) -> Option<Doubt> {
        let figures = self.trial.of(method);
        let is_large = figures.bytes > PRIVATE_CACHE_BYTES;
        match self.conditions {
            Conditions::Busy if is_large => Some(Doubt::SharedCache),
            // A small code's short batches fit between the waits, and a large one's do not.
            Conditions::Unknown if is_large => Some(Doubt::WallClock),
            Conditions::Quiet | Conditions::Busy | Conditions::Unknown => {
                (!figures.is_steady()).then_some(Doubt::Unsteady)
            }
        }
    }
}
