//! How the latest move went, and why: a glitch, wrong words on the way, or a clean change.

use gray_core::circuit::{Circuit, Network, Race, Run};

use super::{Kind, Simulation};
use crate::{
    app::base::fullest,
    wording::{
        causes::{first_race, output_names, race_sentence, wrong_words},
        clause,
    },
};

/// What moved, and how that went.
pub fn of_move(simulation: &Simulation) -> String {
    let network = simulation.network();
    let run = simulation.latest_run();
    if run.moments().is_empty() && matches!(simulation.wiring().kind(), Kind::Counter(_)) {
        return format!("The counter is at {}. Press n to give it a clock.", run.output(0));
    }
    if run.moments().is_empty() {
        return "No input has changed yet. Press n for the next word, or 0 to toggle bit 0.".into();
    }
    let effect = match simulation.wiring().kind() {
        Kind::Gates(_) => {
            let verb = if changed_bits(run).is_empty() { "is still" } else { "goes to" };
            format!("{} {verb} {}", network.output(0).name, run.output(run.end()))
        }
        Kind::Counter(_) if changed_bits(run).is_empty() => {
            format!("it stays at {}", run.output(-1))
        }
        Kind::Counter(_) => format!("it goes from {} to {}", run.output(-1), run.output(run.end())),
        Kind::Converter(_) => clause(output_names(network, changed_bits(run)), "changes", "change"),
    };
    let lead = format!("{}: {effect}.", stimulus(network, run));
    let outcomes = outcomes(simulation);
    let with_lead = |outcome: &String| format!("{lead} {outcome}");
    if run.glitches().is_empty() {
        return fullest(outcomes.iter().map(with_lead).chain(outcomes.clone()));
    }
    // All that can be said of a glitch matters more than the lead, which the panes show anyway.
    fullest(outcomes.iter().flat_map(|outcome| [with_lead(outcome), outcome.clone()]))
}

/// A sentence about a new setting, then how the latest move goes with it.
pub fn after(setting: &str, simulation: &Simulation) -> String {
    let run = simulation.latest_run();
    if run.moments().is_empty() {
        return setting.to_owned();
    }
    let outcomes = outcomes(simulation);
    let wordings = outcomes.iter().map(|outcome| format!("{setting} {outcome}"));
    fullest(wordings.chain([format!("{setting} Press e to explain the last move.")]))
}

fn changed_bits(run: &Run) -> Vec<u32> {
    run.output(-1).differences(run.output(run.end())).collect()
}

fn stimulus(network: &Network, run: &Run) -> String {
    if network.clock().is_some_and(|clock| !run.edges(clock).is_empty()) {
        return "One clock".to_owned();
    }
    let inputs = network.inputs().iter().copied();
    let switched: Vec<_> = inputs.filter(|&net| !run.edges(net).is_empty()).collect();
    match switched[..] {
        [net] => format!("{} goes to {}", network.name(net), u8::from(run.level(net, 0))),
        _ => format!("{} inputs switch", switched.len()),
    }
}

/// Wordings of the outcome, the fullest first.
fn outcomes(simulation: &Simulation) -> Vec<String> {
    let network = simulation.network();
    let run = simulation.latest_run();
    if let Some(race) = first_race(network, run) {
        return glitch_outcomes(network, run, race);
    }
    let kind = simulation.wiring().kind();
    let reason = if let Kind::Gates(_) = kind {
        "No glitch.".to_owned()
    } else if matches!(kind, Kind::Counter(_)) && changed_bits(run).is_empty() {
        return vec!["Only a clock can change its state.".to_owned()];
    } else if let Some(words) = wrong_words(run) {
        format!("No glitch, but the outputs change at different times, so {words}.")
    } else if kind == Kind::Converter(Circuit::GrayCounter) {
        "No glitch is possible: each output comes straight from a flip-flop, and only one toggles at each clock.".to_owned()
    } else if changed_bits(run).len() == 1 {
        "No glitch, and with just one output changing, no wrong word can appear.".to_owned()
    } else {
        "No glitch and no wrong word, but only because the outputs change at the same moment."
            .to_owned()
    };
    vec![format!("{reason} Settled at time {}.", run.settled_at()), reason]
}

fn glitch_outcomes(network: &Network, run: &Run, race: Race) -> Vec<String> {
    let glitching = clause(output_names(network, run.glitching_bits()), "glitches", "glitch");
    let fact = format!("{glitching}; settled at time {}.", run.settled_at());
    let reason = format!("{fact} {}", race_sentence(network, race));
    let echoes = echoes(network, run, race).unwrap_or_default();
    let words = wrong_words(run).map(|words| format!(" {words}.")).unwrap_or_default();
    vec![
        format!("{reason}{echoes}{words}"),
        format!("{reason}{echoes}"),
        format!("{reason}{words}"),
        reason,
        fact,
    ]
}

/// Names the outputs further on that glitch because of the same race.
fn echoes(network: &Network, run: &Run, race: Race) -> Option<String> {
    let mut bits = Vec::new();
    for glitch in run.glitches() {
        let is_further_on = network.outputs()[glitch.bit as usize] != race.gate;
        // Only a bit's first pulse is traced, since a wide decoder makes a thousand.
        let is_first = run.edges(network.outputs()[glitch.bit as usize])[0] == glitch.during.start;
        if is_further_on && is_first && network.race(run, &glitch) == Some(race) {
            bits.push(glitch.bit);
        }
    }
    let names = output_names(network, bits);
    (!names.is_empty()).then(|| format!(" {} the pulse.", clause(names, "inherits", "inherit")))
}
