//! The work that the explorer asks for: files, and whatever is too slow to do between frames.

mod clock;
mod files;
mod measure;

use gray_core::compare::CompareError;

pub use self::{
    files::{expand_home, table_file},
    measure::measure,
};
use crate::app::base::{Job, Outcome};

/// Does a job on this thread. A slow one stops early, reporting nothing more, once it `is_cancelled`.
pub fn perform(job: Job, is_cancelled: &dyn Fn() -> bool, report: &mut dyn FnMut(Outcome)) {
    match job {
        Job::Solve(problem) => {
            let analysis = problem.solve(is_cancelled);
            if !is_cancelled() {
                report(Outcome::Solved(Box::new(analysis)));
            }
        }
        Job::Measure(widths) => {
            match measure(widths, is_cancelled, &mut |timed| report(Outcome::Measured(timed))) {
                Ok(trials) => {
                    for timed in trials {
                        report(Outcome::Measured(timed));
                    }
                }
                Err(CompareError::Cancelled) => {}
                Err(error) => report(Outcome::Failed(format!("The comparison stopped: {error}."))),
            }
        }
        Job::Open(typed) => report(files::open(&typed)),
        Job::Save { to, table } => report(files::save(to, table)),
        Job::SaveGates { to, file } => report(files::save_gates(to, file)),
    }
}
