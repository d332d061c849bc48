//! The equations of all of a table's outputs, of which the map shows only one.

use gray_core::{
    Width,
    logic::{Cover, Form, Output, Table},
};

use super::{FunctionView, page};
use crate::app::{
    base::Problem,
    panes::{Desk, View},
};

/// Past this many inputs, minimising every output unasked could keep a core busy for minutes.
pub const MOST_INPUTS: Width = Width::clamped(8);

#[derive(Debug)]
pub struct Equation<'a> {
    pub name: &'a str,
    /// `None` while the minimiser is at work.
    pub cover: Option<&'a Cover>,
    pub is_on_map: bool,
}

impl FunctionView {
    /// One for each output. There are none for a table of one output, or past [`MOST_INPUTS`].
    pub fn equations<'a>(&'a self, desk: &'a Desk) -> Vec<Equation<'a>> {
        let (Some(page), Some(map)) = (page(desk), self.function_map(desk)) else {
            return Vec::new();
        };
        let built = self.gates().ok().and_then(|gates| gates.wiring().design.cover.as_ref());
        let equation = |(index, output): (usize, &'a Output)| {
            let is_on_map = index == page.output_index();
            let cheapest = || desk.minimiser.get(&output.function, map.form())?.answer(0);
            Equation {
                name: &output.name,
                cover: built.filter(|_| is_on_map).or_else(cheapest),
                is_on_map,
            }
        };
        listed(page.table()).iter().enumerate().map(equation).collect()
    }
}

pub(super) fn problems(desk: &Desk, form: Form) -> impl Iterator<Item = Problem> {
    let outputs = page(desk).into_iter().flat_map(|page| listed(page.table()));
    outputs.map(move |output| Problem { function: output.function.clone(), form })
}

fn listed(table: &Table) -> &[Output] {
    let has_list = table.outputs().len() > 1 && table.width() <= MOST_INPUTS;
    if has_list { table.outputs() } else { &[] }
}
