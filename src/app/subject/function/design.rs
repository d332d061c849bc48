//! Which gates the student's function is built from. They come from the map's terms, so the two agree.

use gray_core::{
    circuit::GateForm,
    logic::{Cover, Expression, Form},
};

use super::{FunctionView, Gates};
use crate::{
    app::{
        base::{Said, say},
        panes::{
            Desk, View,
            circuit::Simulation,
            map::{Answer, FunctionMap, STILL_MINIMISING},
        },
    },
    wording::TOO_MANY_VARIABLES,
};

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
            Self::Minimising => STILL_MINIMISING,
            Self::TooManyVariables => TOO_MANY_VARIABLES,
            Self::TooManyGates => "This form takes too many gates to build. Press G for another.",
            Self::NoGroups => "Each group that you draw on the map becomes a gate here.",
        }
    }
}

impl FunctionView {
    pub fn gate_form(&self, map: &FunctionMap) -> GateForm {
        match (map.form(), self.has_one_kind_of_gate) {
            _ if map.built_expression().is_some() => GateForm::AsWritten,
            (Form::SumOfProducts, false) => GateForm::AndOr,
            (Form::SumOfProducts, true) => GateForm::Nand,
            (Form::ProductOfSums, false) => GateForm::OrAnd,
            (Form::ProductOfSums, true) => GateForm::Nor,
        }
    }

    /// Builds the gates again if their design has changed, and feeds them the cursor's cell.
    pub(super) fn build_gates(&mut self, desk: &Desk) -> Result<(), Unbuilt> {
        let design = self.design(desk)?;
        let at = desk.cursor.position();
        match &mut self.gates {
            Some(gates) if gates.wiring().design == design => gates.feed(&desk.cursor),
            Some(gates) => gates.rewire(Gates::new(design)?, at),
            None => self.gates = Some(Simulation::new(Gates::new(design)?, at)),
        }
        Ok(())
    }

    pub(super) fn design(&self, desk: &Desk) -> Result<Design, Unbuilt> {
        let map = self.function_map(desk).ok_or(Unbuilt::TooManyVariables)?;
        let written = map.built_expression().filter(|_| map.added_terms().is_empty());
        let cover = match map.attempt() {
            Some(attempt) if attempt.is_blank() => return Err(Unbuilt::NoGroups),
            Some(_) => map.cover(),
            None if written.is_some() => map.written().and_then(|written| written.terms.as_ref()),
            None => Some(map.cover().ok_or(Unbuilt::Minimising)?),
        };
        // The student's gates take the function's name only once they are known to make it.
        let is_unsure = map.attempt().is_some_and(|attempt| !attempt.is_known_right());
        let is_renamed = is_unsure && !map.inputs.iter().any(|input| input == UNFINISHED_OUTPUT);
        Ok(Design {
            inputs: map.inputs.to_vec(),
            output: if is_renamed { UNFINISHED_OUTPUT } else { &map.name }.to_owned(),
            form: self.gate_form(&map),
            written: written.cloned(),
            cover: cover.cloned(),
            added_terms: map.added_terms().len(),
        })
    }

    /// Each two-level form is followed by the one that has the same terms. The other form would
    /// need other groups, so on the student's own only the kind of gate changes.
    pub(super) fn next_gate_form(&mut self, desk: &Desk) -> Said {
        let map = self.function_map(desk)?;
        let is_by_hand = self.is_by_hand();
        let next = match self.gate_form(&map) {
            GateForm::AsWritten if is_by_hand => GateForm::AsWritten,
            GateForm::AsWritten => GateForm::AndOr,
            GateForm::AndOr => GateForm::Nand,
            GateForm::Nand if is_by_hand => GateForm::AndOr,
            GateForm::Nand => GateForm::OrAnd,
            GateForm::OrAnd => GateForm::Nor,
            GateForm::Nor if is_by_hand => GateForm::OrAnd,
            GateForm::Nor if map.written().is_some() => GateForm::AsWritten,
            GateForm::Nor => GateForm::AndOr,
        };
        self.show_gate_form(next, desk)
    }

    pub(super) fn show_gate_form(&mut self, gates: GateForm, desk: &Desk) -> Said {
        let map = self.function_map(desk)?;
        let is_of_zeros = matches!(gates, GateForm::OrAnd | GateForm::Nor);
        let is_other_form = is_of_zeros != (map.form() == Form::ProductOfSums);
        if is_other_form
            && gates != GateForm::AsWritten
            && map.attempt().is_some_and(|it| !it.is_blank())
        {
            let [own, needed] = [map.form(), map.form().other()].map(Form::grouped);
            return say(format!(
                "Those gates are made from groups of {needed}s, and yours are of {own}s. On the map, P lets you group the {needed}s, and d reveals an answer."
            ));
        }
        self.set_gate_form(gates, desk);
        self.stop_watching();
        // A typed answer of more than two levels stays as it is.
        let gates = self.gate_form(&self.function_map(desk)?);
        let is_typed = self.function_map(desk)?.written().is_some();
        let is_cured = self.map_state.cured.is_some();
        say(if self.is_by_hand() {
            gates_of_attempt(gates).to_owned()
        } else {
            gate_form(gates, is_cured, is_typed)
        })
    }

    pub(super) fn set_gate_form(&mut self, gates: GateForm, desk: &Desk) -> Said {
        let map = self.function_map(desk)?;
        let was_written = map.built_expression().is_some();
        let (form, answer) = match gates {
            GateForm::AsWritten => (map.form(), Answer::AsWritten),
            GateForm::AndOr | GateForm::Nand => (Form::SumOfProducts, Answer::Cheapest),
            GateForm::OrAnd | GateForm::Nor => (Form::ProductOfSums, Answer::Cheapest),
        };
        if was_written != (gates == GateForm::AsWritten) {
            self.map_state.start_afresh();
        }
        self.map_state.set_form(form);
        self.map_state.prefer(answer);
        self.has_one_kind_of_gate = matches!(gates, GateForm::Nand | GateForm::Nor);
        None
    }
}

fn gate_form(form: GateForm, is_cured: bool, is_typed: bool) -> String {
    let terms = if is_cured {
        "with the terms that you added against hazards"
    } else if is_typed {
        "the cheapest in two levels, not the terms as typed"
    } else {
        "the cheapest in two levels"
    };
    match form {
        GateForm::AsWritten => {
            "As written: a gate for each operation that you typed. G: the cheapest forms."
                .to_owned()
        }
        GateForm::AndOr => format!(
            "AND-OR, {terms}: an AND for each group of 1s, and an OR to join them. G: NAND only."
        ),
        GateForm::Nand => format!(
            "NAND only, {terms}. Each NAND inverts a term; a NAND of those is their OR (De Morgan). G: OR-AND."
        ),
        GateForm::OrAnd => format!(
            "OR-AND, {terms}: an OR for each group of 0s, and an AND to join them. G: NOR only."
        ),
        GateForm::Nor => format!(
            "NOR only, {terms}. Each NOR inverts a term; a NOR of those is their AND (De Morgan). G: first form."
        ),
    }
}

fn gates_of_attempt(form: GateForm) -> &'static str {
    match form {
        GateForm::AsWritten => {
            "Your answer has more than two levels, so it is built as you typed it."
        }
        GateForm::AndOr => {
            "Your groups as AND-OR: an AND for each, and an OR to join them. G: NAND only."
        }
        GateForm::OrAnd => {
            "Your groups as OR-AND: an OR for each, and an AND to join them. G: NOR only."
        }
        GateForm::Nand => {
            "Your groups in NAND gates only. Each inverts a term; a NAND of those is their OR (De Morgan)."
        }
        GateForm::Nor => {
            "Your groups in NOR gates only. Each inverts a term; a NOR of those is their AND (De Morgan)."
        }
    }
}
