//! What a hazard's move did in the gates, before its cure and after.

use gray_core::{
    circuit::{Edge, GateForm, NetId},
    logic::Term,
    text::counted,
};

use super::Gates;
use crate::{
    app::{base::fullest, panes::circuit::Simulation},
    wording::causes::{first_race, verb},
};

/// `Hazard 1 of 1, m7 to m3: A falls. t2=AB falls at 1, but t1=A'C rises only at 2, …`
pub fn played(gates: &Simulation<Gates>, index: usize, count: usize) -> String {
    let network = gates.network();
    let run = gates.latest_run();
    let (from, to) = gates.latest_move();
    let lead = format!(
        "Hazard {} of {count}, m{} to m{}",
        index + 1,
        from.gray().value(),
        to.gray().value()
    );
    let Some(race) = first_race(network, run) else {
        return hidden(gates, &lead);
    };
    let output = &gates.wiring().design.output;
    let blink = u8::from(!run.output(-1).bit(0));
    let story = |name: &dyn Fn(NetId) -> String, reason: &str| {
        let event = |edge: Edge| format!("{} {}s", name(edge.net), verb(edge));
        format!(
            "{} at {}, but {} only at {}{reason}, so {output} blinks to {blink}.",
            event(race.early),
            race.early.time,
            event(race.late),
            race.late.time
        )
    };
    let stimulus = stimulus(gates);
    let reason = format!(", {}", lateness(gates, race.early, race.late));
    let with_terms = story(&|net| label(gates, net), &reason);
    let plain = story(&|net| network.name(net).to_owned(), &reason);
    fullest([
        format!("{lead}: {stimulus}. {with_terms} C cures it."),
        format!("{lead}: {stimulus}. {with_terms}"),
        format!("{lead}: {stimulus}. {plain} C cures it."),
        format!("{lead}. {plain}"),
    ])
}

/// Why the move is clean now that the circuit has `term`.
pub fn cured(gates: &Simulation<Gates>, term: Term, left: usize) -> String {
    let design = &gates.wiring().design;
    let (from, to) = gates.latest_move();
    let run = gates.latest_run();
    let name = term.expression(&design.inputs);
    let gate = gates.wiring().net_of(term).map_or_else(|| name.clone(), |net| label(gates, net));
    let rest = match left {
        0 => "No hazard is left.".to_owned(),
        _ => format!("{} left: W plays the next.", counted(left, "hazard")),
    };
    let reason = format!(
        "It covers m{} and m{}, so {} stays {} as {}.",
        from.gray().value(),
        to.gray().value(),
        design.output,
        u8::from(run.output(-1).bit(0)),
        stimulus(gates)
    );
    let undo = "Turning H off removes added terms: the glitch returns.";
    fullest([
        format!("Added {gate}. {reason} {rest} {undo}"),
        format!("Added {name}. {reason} {} left. {undo}", counted(left, "hazard")),
        format!("Added {name}: no glitch. {undo}"),
    ])
}

/// The hazard is in the terms, but neither direction glitches with the delays as they are.
fn hidden(gates: &Simulation<Gates>, lead: &str) -> String {
    let network = gates.network();
    let (_, to) = gates.latest_move();
    let arriving = gates.wiring().terms().find(|(term, _)| term.cube.contains(to.gray()));
    let advice = match arriving.filter(|&(_, net)| network.driver(net).is_some()) {
        Some((_, net)) => format!("Press d and slow {} down", network.name(net)),
        None => "Press d and change a delay".to_owned(),
    };
    format!(
        "{lead}: these delays hide it, as one term takes over in time or the pulse is swallowed. {advice} to see it."
    )
}

/// `A falls`.
fn stimulus(gates: &Simulation<Gates>) -> String {
    let network = gates.network();
    let run = gates.latest_run();
    let edge = network.inputs().iter().find_map(|&net| run.edge_at(net, 0));
    edge.map_or_else(String::new, |edge| format!("{} {}s", network.name(edge.net), verb(edge)))
}

/// What held the late change up: a gate more on its way, or else longer delays.
fn lateness(gates: &Simulation<Gates>, early: Edge, late: Edge) -> &'static str {
    let network = gates.network();
    let run = gates.latest_run();
    let cause = |edge: &Edge| network.causes(run, *edge).first().copied();
    let gates_passed = |edge| std::iter::successors(Some(edge), cause).count();
    if gates_passed(late) > gates_passed(early) { "after an inverter" } else { "by a slower path" }
}

/// A net's name, with its term if a gate makes one there: `t2=AB`, or among NAND gates `t2=(AB)'`.
fn label(gates: &Simulation<Gates>, net: NetId) -> String {
    let name = gates.network().name(net);
    let design = &gates.wiring().design;
    let found =
        gates.wiring().terms().find(|&(term, own)| own == net && term.cube.literal_count() > 1);
    let Some((term, _)) = found else { return name.to_owned() };
    let text = term.expression(&design.inputs).replace(" + ", "+");
    match design.form {
        GateForm::AsWritten | GateForm::AndOr | GateForm::OrAnd => format!("{name}={text}"),
        GateForm::Nand => format!("{name}=({text})'"),
        GateForm::Nor => format!("{name}={text}'"),
    }
}
