//! What kind of picture a question has, and how its panes are set up.

use gray_core::{
    circuit::GateForm,
    logic::{Cover, Form},
    quiz::{Diagram, Question, Topic},
};

use crate::app::{
    panes::{Desk, Pane, circuit::CircuitCommand, map::MapCommand},
    subject::{PaneCommand, Panes, code::CodeCommand, function::FunctionCommand},
    work::FunctionPage,
};

/// What is on show, and what is done there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Task {
    /// Move to a cell of an empty map.
    FindCell,
    /// Type what one gate of a converter gives.
    ReadGate,
    /// Type what can be read off a function's map.
    ReadMap,
    DrawGroups,
    /// Pick two cells of a function's map.
    PickPair,
    /// Toggle an input of a function's gates.
    Toggle,
}

impl Task {
    /// `None` if the topic needs no picture.
    pub fn of(topic: Topic) -> Option<Self> {
        match topic {
            Topic::MapCell => Some(Self::FindCell),
            Topic::GateOutput => Some(Self::ReadGate),
            Topic::GroupTerm | Topic::CountPrimes => Some(Self::ReadMap),
            Topic::Minimize => Some(Self::DrawGroups),
            Topic::FindHazard => Some(Self::PickPair),
            Topic::PredictGlitch => Some(Self::Toggle),
            Topic::NextWord
            | Topic::Encode
            | Topic::Decode
            | Topic::ChangedBit
            | Topic::NextVi
            | Topic::BrokenStep => None,
            // The core may add topics. Clippy fails here until a new one is listed above.
            _ => None,
        }
    }
}

/// Loads the question's converter, and chooses the bit that matters most.
pub fn show_converter(question: Question, panes: &mut Panes, desk: &mut Desk) {
    let (circuit, bit) = question.gate();
    panes.update(PaneCommand::Code(CodeCommand::Load(circuit)), desk);
    panes.update(PaneCommand::Circuit(CircuitCommand::ChooseBit(bit)), desk);
}

/// Puts the question's function on the map, in the question's form, with any groups that it gives.
pub fn show_function(diagram: &Diagram, panes: &mut Panes, desk: &mut Desk) {
    let gates = match diagram.form {
        Form::SumOfProducts => GateForm::AndOr,
        Form::ProductOfSums => GateForm::OrAnd,
    };
    desk.work.functions.set_sample(Some(FunctionPage::sample(diagram.table.clone())));
    panes.update(PaneCommand::Function(FunctionCommand::Gates(gates)), desk);
    if !diagram.given.terms().is_empty() {
        show_groups(&diagram.given, panes, desk);
    }
}

pub fn show_groups(cover: &Cover, panes: &mut Panes, desk: &mut Desk) {
    panes.function.set_answer(cover.into(), cover.form(), desk);
    panes.view_mut().simulate(desk);
}

/// Shows the question's case in fresh panes. Where it gives no group, they find the answer.
pub fn show_case(question: Question, panes: &mut Panes, desk: &mut Desk) {
    desk.layout.focus = pane_for(question.topic());
    let Some(diagram) = question.diagram() else {
        // Coming from the word before gives the circuit a change to show.
        let at = question.position();
        panes.view_mut().simulation_mut().into_iter().for_each(|it| it.play(at.offset(-1), at));
        return show_converter(question, panes, desk);
    };
    show_function(&diagram, panes, desk);
    if !diagram.key_cells.is_empty() {
        let (_, bit) = question.gate();
        panes.update(PaneCommand::Map(MapCommand::Hazards), desk);
        panes.update(PaneCommand::Toggle(bit), desk);
    }
}

fn pane_for(topic: Topic) -> Pane {
    match topic {
        Topic::Encode | Topic::Decode | Topic::GateOutput | Topic::PredictGlitch => Pane::Circuit,
        Topic::NextVi => Pane::Algorithm,
        Topic::NextWord
        | Topic::ChangedBit
        | Topic::MapCell
        | Topic::BrokenStep
        | Topic::GroupTerm
        | Topic::Minimize
        | Topic::CountPrimes
        | Topic::FindHazard => Pane::Map,
        // The core may add topics. Clippy fails here until a new one is listed above.
        _ => Pane::default(),
    }
}
