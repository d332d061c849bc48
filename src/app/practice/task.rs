//! What kind of picture a question has, and how its panes are set up.

use gray_core::{
    circuit::GateForm,
    logic::{Cover, Expression, Form},
    quiz::{Diagram, Question, Topic},
};

use crate::app::{
    Action, Command,
    circuit::CircuitCommand,
    cursor::Move,
    explore::{ExploreCommand, Pane},
    kmap::{GroupingCommand, KmapCommand, MapView},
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
pub fn show_converter(question: Question) -> Vec<Action> {
    let (circuit, bit) = question.gate();
    let commands = [CircuitCommand::Load(circuit), CircuitCommand::ChooseBit(bit)];
    commands.map(|command| Command::Circuit(command).into()).into()
}

/// Puts the question's function on the map, in the question's form.
fn show_function(diagram: &Diagram) -> Vec<Action> {
    let gates = match diagram.form {
        Form::SumOfProducts => GateForm::AndOr,
        Form::ProductOfSums => GateForm::OrAnd,
    };
    vec![
        Action::SetSample(Some(diagram.table.clone())),
        Command::Kmap(KmapCommand::View(MapView::Own)).into(),
        Command::Kmap(KmapCommand::Gates(gates)).into(),
    ]
}

/// The same, with no groups but those that the question gives.
pub fn show_given(diagram: &Diagram) -> Vec<Action> {
    let mut actions = show_function(diagram);
    actions.push(if diagram.given.terms().is_empty() {
        GroupingCommand::Hide.command().into()
    } else {
        show_groups(&diagram.given)
    });
    actions
}

pub fn show_groups(cover: &Cover) -> Action {
    Action::SetAnswer(Expression::from(cover), cover.form())
}

/// Borrows the user's three panes, and shows the question's case in them.
pub fn visit(question: Question) -> Vec<Action> {
    let at = question.position();
    let mut actions = Vec::new();
    match question.diagram() {
        Some(diagram) => {
            actions.push(Command::BorrowScene(at).into());
            // Where no group was given, the panes are to find the answer and show their method.
            let is_given = !diagram.given.terms().is_empty();
            actions.extend(if is_given { show_given(&diagram) } else { show_function(&diagram) });
            if !diagram.key_cells.is_empty() {
                let (_, bit) = question.gate();
                actions.push(Command::Kmap(KmapCommand::Hazards).into());
                actions.push(Command::Circuit(CircuitCommand::Toggle(bit)).into());
            }
        }
        None => {
            // Coming from the word before gives the circuit a change to show.
            actions.push(Command::BorrowScene(at.offset(-1)).into());
            actions.push(Move::To(at).command().into());
            actions.extend(show_converter(question));
        }
    }
    actions.push(Command::Explore(ExploreCommand::Focus(pane_for(question.topic()))).into());
    actions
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
