use crate::{
    Word,
    circuit::GateForm,
    logic::{Cover, Form, Function, Table},
};

/// What a question about a function shows, before it is answered and after.
///
/// | Topic | `given` | `key` | `key_cells` |
/// |---|---|---|---|
/// | `GroupTerm` | the group | the same | none |
/// | `Minimize` | none | a cheapest answer | none |
/// | `CountPrimes` | none | every prime | none |
/// | `FindHazard` | the expression's groups | those, then the cures | the pair in the answer |
/// | `PredictGlitch` | the circuit's terms | those, then the cure | the start, then where the glitch leads |
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagram {
    /// The function, as the table's one output: F of A, B, C and perhaps D.
    pub table: Table,
    /// Whether the 1s or the 0s are grouped.
    pub form: Form,
    /// The groups that are part of the question.
    pub given: Cover,
    /// The groups to show with the answer.
    pub key: Cover,
    /// The cells to point out with the answer.
    pub key_cells: Vec<Word>,
    /// If the question is about a circuit, the word on its inputs.
    pub start: Option<Word>,
    /// If it is about a circuit, the gates that `given` is built from. Every delay is 1.
    pub gates: Option<GateForm>,
}

impl Diagram {
    /// The table's one function.
    pub fn function(&self) -> &Function {
        &self.table.outputs()[0].function
    }
}
