//! What changes at the moment under the time cursor, and what caused each change.

use gray_core::{
    circuit::{Edge, Kind, Network, Run, Time},
    text::list,
};

use super::Simulation;
use crate::{
    app::base::fullest,
    wording::{WIDEST_QUOTED, causes::verb, clause},
};

/// No notice has room for the causes of more changes than this.
const MOST_EXPLAINED: usize = 7;

/// `Time 1: b2 rises because g3 rose at 0. The output reads 1100, a wrong word.`
pub fn describe(simulation: &Simulation) -> String {
    let (run, time) = simulation.history().at(simulation.time());
    let moment = Moment { network: simulation.network(), run, time, shown_time: simulation.time() };
    moment.describe()
}

struct Moment<'a> {
    network: &'a Network,
    run: &'a Run,
    /// The time within the run.
    time: Time,
    /// The same time on the screen's axis, where earlier runs lie before 0.
    shown_time: Time,
}

impl Moment<'_> {
    fn describe(&self) -> String {
        let edges = self.network.nets().filter_map(|net| self.run.edge_at(net, self.time));
        let (of_gates, of_inputs): (Vec<_>, Vec<_>) =
            edges.partition(|edge| self.network.driver(edge.net).is_some());
        let output = self.output();
        let sentence = |of_gates: Vec<String>, output: &str| {
            let events = [self.stimuli(&of_inputs), of_gates].concat();
            let events = if events.is_empty() { "at rest".to_owned() } else { events.join("; ") };
            format!("Time {}: {events}.{output}", self.shown_time)
        };

        let explained = &of_gates[..of_gates.len().min(MOST_EXPLAINED)];
        let full: Vec<_> = explained.iter().map(|&edge| self.in_full(edge)).collect();
        let brief: Vec<_> = explained.iter().map(|&edge| self.in_brief(edge)).collect();
        let mut wordings = Vec::new();
        if explained.len() == of_gates.len() {
            wordings.push(sentence(full, &output));
            wordings.push(sentence(self.by_cause(explained), &output));
            wordings.push(sentence(brief.clone(), &output));
            wordings.push(sentence(brief.clone(), ""));
        }
        for kept in (1..explained.len()).rev() {
            let mut events = brief[..kept].to_vec();
            events.push(format!("and {} more", of_gates.len() - kept));
            wordings.push(sentence(events, &output));
        }
        fullest(wordings)
    }

    /// The changes that come from outside, and so have no cause in the circuit.
    fn stimuli(&self, edges: &[Edge]) -> Vec<String> {
        let mut events = Vec::new();
        for (is_rising, singular, plural) in [(true, "rises", "rise"), (false, "falls", "fall")] {
            let alike = edges.iter().rev().filter(|edge| edge.is_rising == is_rising);
            let names: Vec<_> = alike.map(|&edge| self.name(edge).to_owned()).collect();
            let noun = match names.len() {
                0 => continue,
                _ if edges.iter().any(|edge| Some(edge.net) == self.network.clock()) => "the clock",
                1 => "the input",
                _ => "the inputs",
            };
            events.push(format!("{noun} {}", clause(names, singular, plural)));
        }
        events
    }

    /// `b1 rises because g1 rose at 0`, or `g1 rises because its clock clk rose at 0 while t1 was 1`.
    fn in_full(&self, edge: Edge) -> String {
        let gate = self.network.driver(edge.net);
        let flip_flop = gate.filter(|gate| gate.kind.is_flip_flop());
        let role = if flip_flop.is_some() { "its clock " } else { "" };
        let mut text =
            format!("{} {}s because {role}{}", self.name(edge), verb(edge), self.causes(edge));
        if let Some(gate) = flip_flop {
            // A JK flip-flop falls by K, and a D flip-flop by a 0.
            let pin = if gate.kind == Kind::Jk && !edge.is_rising { 2 } else { 1 };
            let level = u8::from(gate.kind != Kind::Data || edge.is_rising);
            let name = gate.inputs.get(pin).map(|&net| self.network.name(net));
            text.extend(name.map(|name| format!(" while {name} was {level}")));
        }
        text
    }

    /// `b2 falls and g1 rises because b1 fell at 2`, once for each cause.
    fn by_cause(&self, edges: &[Edge]) -> Vec<String> {
        let mut groups: Vec<(String, Vec<String>)> = Vec::new();
        for &edge in edges {
            let cause = self.causes(edge);
            let change = format!("{} {}s", self.name(edge), verb(edge));
            match groups.iter_mut().find(|(known, _)| *known == cause) {
                Some((_, changes)) => changes.push(change),
                None => groups.push((cause, vec![change])),
            }
        }
        groups
            .into_iter()
            .map(|(cause, changes)| format!("{} because {cause}", list(changes)))
            .collect()
    }

    /// `b1 rises (g1 rose at 0)`.
    fn in_brief(&self, edge: Edge) -> String {
        format!("{} {}s ({})", self.name(edge), verb(edge), self.causes(edge))
    }

    /// `g1 rose at 0`. The causes of one change all come at one time.
    fn causes(&self, edge: Edge) -> String {
        let causes = self.network.causes(self.run, edge);
        let acted_at = causes.first().map_or(edge.time, |cause| cause.time);
        let changes = causes.iter().map(|&cause| {
            format!("{} {}", self.name(cause), if cause.is_rising { "rose" } else { "fell" })
        });
        format!("{} at {}", list(changes), acted_at - self.time + self.shown_time)
    }

    fn output(&self) -> String {
        let word = self.run.output(self.time);
        if word.width().get() > WIDEST_QUOTED {
            return String::new();
        }
        let is_wrong = self.run.wrong_words().iter().any(|&(_, wrong)| wrong == word);
        format!(" The output reads {word}{}.", if is_wrong { ", a wrong word" } else { "" })
    }

    fn name(&self, edge: Edge) -> &str {
        self.network.name(edge.net)
    }
}
