//! Which gates the user's function is built from. The map decides, so that the two panes agree.

use gray_core::{
    circuit::GateForm,
    logic::{Cover, Expression, Form},
};

use super::{KmapCommand, KmapState, sentences};
use crate::app::{Command, context::Context};

const UNFINISHED_OUTPUT: &str = "yours";

/// All that the function's circuit is made from, so that it is rebuilt only when this changes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Design {
    pub inputs: Vec<String>,
    pub output: String,
    pub form: GateForm,
    /// The expression as it was typed, if that is what is built.
    pub written: Option<Expression>,
    /// The terms. Only an expression of more than two levels has none.
    pub cover: Option<Cover>,
    /// How many of the terms were added to cure hazards.
    pub added_terms: usize,
}

impl Design {
    pub fn expression(&self) -> Expression {
        let from_terms = || self.cover.as_ref().map(Expression::from);
        self.written.clone().or_else(from_terms).unwrap_or(Expression::Constant(false))
    }
}

/// Why the function has no circuit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unbuilt {
    Minimising,
    TooManyVariables,
    TooManyGates,
    NoGroups,
}

impl Unbuilt {
    pub fn reason(self) -> &'static str {
        match self {
            Self::Minimising => sentences::no_answer(true),
            Self::TooManyVariables => {
                "Your own functions and their gates have up to 12 variables. Press - for fewer."
            }
            Self::TooManyGates => "This form takes too many gates to build. Press G for another.",
            Self::NoGroups => "Each group that you draw on the map becomes a gate here.",
        }
    }
}

impl KmapState {
    pub fn gate_form(&self) -> GateForm {
        if self.built_expression().is_some() {
            return GateForm::AsWritten;
        }
        match (self.form, self.has_one_kind_of_gate) {
            (Form::SumOfProducts, false) => GateForm::AndOr,
            (Form::SumOfProducts, true) => GateForm::Nand,
            (Form::ProductOfSums, false) => GateForm::OrAnd,
            (Form::ProductOfSums, true) => GateForm::Nor,
        }
    }

    /// Whether the groups are the terms that the user wrote, in place of a cheapest answer's.
    pub fn shows_written_terms(&self) -> bool {
        self.shows_hazards && self.built_expression().is_some() && !self.is_circuit_too_deep()
    }

    /// Whether the circuit on show has more than two levels, so that the hazards are not its own.
    pub fn is_circuit_too_deep(&self) -> bool {
        let has_terms = self.attempt().is_none() && self.written_terms.is_some();
        self.built_expression().is_some() && !has_terms
    }

    pub(in crate::app) fn design(&self) -> Result<Design, Unbuilt> {
        let shown = self.function().ok_or(Unbuilt::TooManyVariables)?;
        if shown.function.is_none() {
            return Err(Unbuilt::TooManyVariables);
        }
        let written = self.built_expression().filter(|_| self.cured.is_none());
        let cover = match self.attempt() {
            Some(attempt) if attempt.is_blank() => return Err(Unbuilt::NoGroups),
            Some(_) => self.cover(),
            None if written.is_some() => self.written_terms.as_ref(),
            None if self.current_solution().is_none() => return Err(Unbuilt::Minimising),
            None => self.cover(),
        };
        // The student's gates take the function's name only once they are known to make it.
        let is_unsure = self.attempt().is_some_and(|attempt| !attempt.is_known_right());
        let is_renamed = is_unsure && !shown.inputs.iter().any(|input| input == UNFINISHED_OUTPUT);
        Ok(Design {
            inputs: shown.inputs.clone(),
            output: if is_renamed { UNFINISHED_OUTPUT } else { &shown.name }.to_owned(),
            form: self.gate_form(),
            written: written.cloned(),
            cover: cover.cloned(),
            added_terms: self.added_terms(),
        })
    }

    /// Each two-level form is followed by the one that has the same terms.
    pub(super) fn next_gate_form(&self, context: &mut Context) {
        if self.attempt().is_some() {
            self.next_gates_of_attempt(context);
            return;
        }
        let has_expression = self.function().is_some_and(|shown| shown.written.is_some());
        let next = match self.gate_form() {
            GateForm::AsWritten => GateForm::AndOr,
            GateForm::AndOr => GateForm::Nand,
            GateForm::Nand => GateForm::OrAnd,
            GateForm::OrAnd => GateForm::Nor,
            GateForm::Nor if has_expression => GateForm::AsWritten,
            GateForm::Nor => GateForm::AndOr,
        };
        context.send(Command::Kmap(KmapCommand::Gates(next)));
        context.say(sentences::gate_form(next));
    }

    /// The other form would need other groups, so only the kind of gate changes.
    fn next_gates_of_attempt(&self, context: &mut Context) {
        let next = match self.gate_form() {
            GateForm::AsWritten => GateForm::AsWritten,
            GateForm::AndOr => GateForm::Nand,
            GateForm::Nand => GateForm::AndOr,
            GateForm::OrAnd => GateForm::Nor,
            GateForm::Nor => GateForm::OrAnd,
        };
        context.send(Command::Kmap(KmapCommand::Gates(next)));
        context.say(sentences::gates_of_attempt(next));
    }

    pub(super) fn set_gate_form(&mut self, gates: GateForm) {
        let form = match gates {
            GateForm::AsWritten => self.form,
            GateForm::AndOr | GateForm::Nand => Form::SumOfProducts,
            GateForm::OrAnd | GateForm::Nor => Form::ProductOfSums,
        };
        let was_written = self.gate_form() == GateForm::AsWritten;
        if form != self.form || was_written != (gates == GateForm::AsWritten) {
            self.start_afresh();
        }
        self.form = form;
        self.builds_cheapest = gates != GateForm::AsWritten;
        self.has_one_kind_of_gate = matches!(gates, GateForm::Nand | GateForm::Nor);
    }

    /// The student's own answer is built from its groups, unless it is too deep to have any.
    fn built_expression(&self) -> Option<&Expression> {
        if let Some(attempt) = self.attempt() {
            return attempt.cover().is_none().then(|| attempt.expression());
        }
        self.function()?.written.as_ref().filter(|_| !self.builds_cheapest)
    }
}
