//! How the text in the Your answer prompt reads.

use gray_core::logic::{AnswerReading, Form, LocatedSpecError, Table};

use super::function::Preview;

#[derive(Debug)]
pub struct TypedAnswer {
    /// The function, as its one output.
    pub table: Table,
    /// The map's form, which an answer such as `AB` is taken to have.
    pub form: Form,
    pub answer: Result<AnswerReading, LocatedSpecError>,
    pub preview: Preview,
}

impl TypedAnswer {
    pub fn read(text: &str, table: Table, form: Form) -> Self {
        let answer = table.read_answer(text);
        let preview = Preview::of(answer.as_ref().map(|answer| {
            let name = &table.outputs()[0].name;
            (&answer.notes[..], format!("{name} = {}", answer.expression.text(table.inputs())))
        }));
        Self { table, form, answer, preview }
    }

    pub fn advice(&self) -> String {
        format!(
            "An expression in {}. ' after a name is NOT, side by side is AND, and + is OR.",
            self.table.inputs().join(", ")
        )
    }
}
