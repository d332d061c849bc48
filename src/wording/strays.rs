//! What a designed counter does in the states that it was not meant to be in.

use gray_core::{
    circuit::{Machine, Stray},
    text::counted,
};

/// For a counter whose table was edited, so that it no longer goes through its states.
pub fn broken_count(machine: &Machine) -> Option<String> {
    let (row, due) = machine.first_wrong_step()?;
    let (state, next) = (machine.state(row), machine.state(machine.next(row)));
    Some(format!("Your edits break the count: {state} goes to {next}, not {due}."))
}

pub fn verdict(strays: &[Stray]) -> String {
    let locked = strays.iter().filter(|stray| stray.clocks_to_recover.is_none()).count();
    let slowest = strays.iter().filter_map(|stray| stray.clocks_to_recover).max().unwrap_or(0);
    match locked {
        _ if strays.is_empty() => "It has no unused state.".to_owned(),
        0 => format!("It recovers from each unused state, within {}.", counted(slowest, "clock")),
        _ => format!("It never recovers from {}.", counted(locked, "unused state")),
    }
}

/// `010 goes to 101, and never recovers`.
pub fn fate(stray: Stray) -> String {
    let end = match stray.clocks_to_recover {
        None => "and never recovers".to_owned(),
        Some(1) => "one of its own states".to_owned(),
        Some(clocks) => format!("and recovers in {clocks} clocks"),
    };
    format!("{} goes to {}, {end}", stray.state, stray.next)
}
