//! Predicting which input's change makes a two-level circuit glitch.

use super::{Diagram, Exercise, Problem};
use crate::{
    Word,
    circuit::{DelayModel, GateForm, Network},
    logic::{Expression, Form},
    quiz::{Mark, UnreadableAnswer},
};

/// A circuit of more terms does not fit a small screen beside its question.
const MOST_TERMS: usize = 3;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PredictGlitch {
    problem: Problem,
    start: Word,
    /// Where the glitch leads, and the input that changes on the way.
    end: Word,
    bit: u32,
}

impl PredictGlitch {
    /// The circuit is a cheapest answer's. Just one hazard may touch the start, so that no other
    /// input would be right under other delays, and the simulator must show its glitch.
    pub fn new(problem: Problem, start: Word) -> Option<Self> {
        let cover = problem.cheapest();
        if cover.terms().len() > MOST_TERMS
            || cover.terms().iter().any(|term| term.cube.literal_count() == problem.width.get())
        {
            return None;
        }
        let mut hazards = problem.hazards();
        hazards.retain(|&(low, high)| start == low || start == high);
        let [(low, high)] = hazards[..] else { return None };
        let end = if start == low { high } else { low };
        let bit = low.differences(high).next()?;

        let outputs = [("F".to_owned(), Expression::from(&cover))];
        let network = Network::of_expressions(&problem.inputs(), &outputs, gates(problem)).ok()?;
        let run = network.switch(start, end, DelayModel::Transport);
        (!run.glitches().is_empty()).then_some(Self { problem, start, end, bit })
    }

    /// The bit of the input that an answer names. It may add the new level, as in "B = 0".
    fn read(&self, text: &str) -> Option<u32> {
        let text: String = text.to_ascii_uppercase().split_whitespace().collect();
        let text = text.trim_start_matches("TOGGLE").trim_start_matches("INPUT");
        (0..self.problem.width.get()).find(|&bit| {
            let name = self.problem.input(bit);
            text == name || text == format!("{name}={}", u8::from(!self.start.bit(bit)))
        })
    }

    /// The mistake's name and what that input does, unless it is the right one.
    fn fault(&self, bit: u32) -> Option<(&'static str, String)> {
        let problem = self.problem;
        let name = problem.input(bit);
        let after = self.start.toggled(bit)?;
        let level = problem.function().get(after);
        if level != problem.form.grouped() {
            return Some((
                "That toggle changes F for good. In a glitch, F changes and comes back.",
                format!("{name} leads to {after}, where F is {level} and stays so."),
            ));
        }
        let steady = problem.term_text(problem.group_holding(self.start, after)?);
        Some((
            "That toggle leaves F steady: a gate that does not use that input holds it.",
            format!("{name} leads to {after}, and {steady} stays {level} all the way."),
        ))
    }

    /// The term that holds F at its level in a cell, as text.
    fn holder(&self, cell: Word) -> String {
        let term = self.problem.group_holding(cell, cell);
        term.map(|term| self.problem.term_text(term)).unwrap_or_default()
    }
}

impl Exercise for PredictGlitch {
    fn focus(&self) -> (Word, Option<u32>) {
        (self.start, Some(self.bit))
    }

    fn diagram(&self) -> Diagram {
        let given = self.problem.cheapest();
        let mut key = given.clone();
        if let Some(cure) = self.problem.cure((self.start, self.end)) {
            key = key.with_term(cure);
        }
        Diagram {
            key_cells: vec![self.start, self.end],
            start: Some(self.start),
            gates: Some(gates(self.problem)),
            ..self.problem.diagram(given, key)
        }
    }

    fn text(&self) -> Vec<String> {
        let sentence = "F is built from NOT, AND and OR gates, each with the same delay. Toggling which one input makes it glitch?";
        let expression = self.problem.cheapest().expression(&self.problem.inputs());
        let level =
            |bit| format!("{} = {}", self.problem.input(bit), u8::from(self.start.bit(bit)));
        let levels: Vec<_> = (0..self.problem.width.get()).rev().map(level).collect();
        vec![sentence.to_owned(), self.problem.equation(&expression), levels.join(", ")]
    }

    fn answer_form(&self) -> &'static str {
        "the input's letter"
    }

    fn answer(&self) -> String {
        self.problem.input(self.bit)
    }

    fn mark(&self, text: &str) -> Result<Mark, UnreadableAnswer> {
        let bit =
            self.read(text).ok_or_else(|| UnreadableAnswer::form(text, self.answer_form()))?;
        Ok(self.fault(bit).map_or(Mark::Right, |(name, _)| Mark::Wrong(Some(name))))
    }

    fn working(&self, typed: &str) -> Vec<String> {
        let Self { problem, start, end, bit } = *self;
        let fault = self.read(typed).and_then(|bit| self.fault(bit));
        let mut lines = Vec::from_iter(fault.map(|(_, effect)| effect));
        let name = problem.input(bit);
        let held = problem.form.grouped();
        let other = problem.form.other().grouped();
        lines.extend([
            format!(
                "{name} leads from {start} to {end}. F is {held} at both, but they share no group."
            ),
            format!("{} goes to {other} after one delay.", self.holder(start)),
            format!(
                "{} goes to {held} after two, since {name}' waits for its NOT gate.",
                self.holder(end)
            ),
            format!("So F is {other} for one delay."),
        ]);
        if let Some(cure) = problem.cure((start, end)) {
            lines.push(format!("Adding {} cures it.", problem.term_text(cure)));
        }
        lines
    }
}

fn gates(problem: Problem) -> GateForm {
    match problem.form {
        Form::SumOfProducts => GateForm::AndOr,
        Form::ProductOfSums => GateForm::OrAnd,
    }
}
