//! Functions as textbooks write them: `F(A,B,C) = Σm(1,3,5) + d(2)`.
//!
//! A SPEC is read in three steps. `source` folds pasted Unicode and LaTeX to plain text, and keeps
//! the way back to what was written. `parse` reads that text with winnow, out of the parsers in
//! `tokens`, `names`, `cells` and `lists`. `build` checks the parts against each other and fills the table.
//! What is not a list of cells is read by `expression`, and `choice` decides between the two.
//! `equations` parts a text that gives several outputs, and `map` reads a K-map.

mod build;
mod cells;
mod choice;
mod equations;
mod error;
mod expression;
mod fault;
mod latex;
mod lists;
mod map;
mod names;
mod parse;
mod source;
mod tokens;
mod unicode;
mod variables;
mod write;

pub use error::{LocatedSpecError, SpecError};
pub(super) use expression::{is_keyword, is_plain_name};

use super::{Expression, Table};
use crate::Width;

/// A SPEC's function, and whatever had to be guessed to read it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpecReading {
    /// The function, with an output for each equation.
    pub table: Table,
    /// One printable line for each guess, to be shown to whoever wrote the SPEC.
    pub notes: Vec<String>,
    /// The first of [`expressions`](Self::expressions).
    pub expression: Option<Expression>,
    /// Each output's expression as it was written, over the table's inputs. Lists of cells have none.
    pub expressions: Vec<Expression>,
}

/// An answer's expression, and whatever had to be guessed to read it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct AnswerReading {
    /// The expression as it was written, over the table's inputs.
    pub expression: Expression,
    /// One printable line for each guess, to be shown to whoever wrote the answer.
    pub notes: Vec<String>,
    /// The name before its `=`, if it has one. It need not be one of the table's outputs.
    pub name: Option<String>,
}

impl Table {
    /// The most bytes in a SPEC.
    pub const LONGEST_SPEC: usize = 1_000_000;
    /// The most words and signs in an expression. The longest two-level answer has about 65,000.
    pub const LONGEST_EXPRESSION: usize = 100_000;
    /// The most levels of brackets, and the most levels of operators, in an expression.
    pub const DEEPEST_EXPRESSION: usize = 64;

    /// Reads `m(1,3,5)+d(2)`, `Σm(…)`, `ΠM(…)`, `m1 + m3` or `F(A,B,C) = …`, with ranges such as `4-7`,
    /// or an expression such as `A'B + C` or `door & !key`. Several equations, as in
    /// `S = A ^ B, C = AB`, give several outputs.
    ///
    /// Unless the SPEC names them or `variables` is given, it has the fewest variables that hold its cells.
    /// An expression has the variables that it names; `variables` can only add missing letters from A on.
    /// For text that a person wrote, prefer [`read_spec`](Self::read_spec), which says what it guessed.
    ///
    /// # Errors
    /// If the text is in none of these forms, contradicts itself or `variables`, lists a cell past
    /// the last, or has names that [`Table::new`] refuses. [`SpecError`] has a variant for each.
    pub fn from_spec(text: &str, variables: Option<Width>) -> Result<Self, SpecError> {
        match Self::read_spec(text, variables) {
            Ok(reading) => Ok(reading.table),
            Err(located) => Err(located.error),
        }
    }

    /// As [`from_spec`](Self::from_spec), with a note for each guess and the place of any mistake.
    ///
    /// ```
    /// use gray_core::logic::Table;
    ///
    /// let reading = Table::read_spec("G(PQR) = Σm(4,5)", None)?;
    /// assert_eq!(reading.table.inputs(), ["P", "Q", "R"]);
    /// assert_eq!(reading.notes, ["'PQR' is read as 3 variables: P, Q, R"]);
    ///
    /// let text = "∑𝑚(1, two)";
    /// assert_eq!(&text[Table::read_spec(text, None).unwrap_err().span], "two");
    /// # Ok::<(), gray_core::logic::LocatedSpecError>(())
    /// ```
    ///
    /// # Errors
    /// As for [`from_spec`](Self::from_spec).
    pub fn read_spec(
        text: &str,
        variables: Option<Width>,
    ) -> Result<SpecReading, LocatedSpecError> {
        check_length(text)?;
        let Some(map) = map::read(text).transpose()? else { return choice::read(text, variables) };
        match variables.filter(|&wanted| wanted != map.table.width()) {
            Some(wanted) => {
                let error = SpecError::Disagreement { named: map.table.inputs().len(), wanted };
                Err(LocatedSpecError::new(error, text, 0..0))
            }
            None => Ok(map),
        }
    }

    /// Reads a K-map that is written as a grid, among any other lines. It is `None` if there is none.
    /// [`read_spec`](Self::read_spec) reads one too.
    ///
    /// ```
    /// use gray_core::logic::Table;
    ///
    /// let table = Table::read_map("B\\A,0,1\n0,0,1\n1,0,0").unwrap()?.table;
    /// assert_eq!(table.outputs()[0].spec(table.inputs()), "F(A,B) = m(2)");
    /// assert!(Table::read_map("A,F\n0,1\n1,0").is_none());
    /// # Ok::<(), gray_core::logic::LocatedSpecError>(())
    /// ```
    pub fn read_map(text: &str) -> Option<Result<SpecReading, LocatedSpecError>> {
        check_length(text).ok()?;
        map::read(text)
    }

    /// Reads an expression over this table's inputs, in any spelling that a SPEC allows.
    ///
    /// Variables are matched by name, so the answer may leave some out, and a heading such as
    /// `F(C,B,A) =` neither reorders nor renames them. A name in the wrong letter case is read with a note.
    ///
    /// ```
    /// use gray_core::logic::Table;
    ///
    /// let table = Table::from_spec("F(A,B,Cin) = m(3,5,6,7)", None)?;
    /// let reading = table.read_answer("F = bCin")?;
    /// assert_eq!(reading.expression.text(table.inputs()), "B*Cin");
    /// assert_eq!(reading.notes, ["letter case is ignored: 'bCin' is read as B*Cin"]);
    ///
    /// let text = "AB + AD";
    /// assert_eq!(&text[table.read_answer(text).unwrap_err().span], "D");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the text is no expression, lists cells or don't-cares, or names a variable that is not an input.
    pub fn read_answer(&self, text: &str) -> Result<AnswerReading, LocatedSpecError> {
        check_length(text)?;
        expression::answer::read(text, self)
    }
}

fn check_length(text: &str) -> Result<(), LocatedSpecError> {
    if text.len() > Table::LONGEST_SPEC {
        let excess = text.floor_char_boundary(Table::LONGEST_SPEC)..text.len();
        return Err(LocatedSpecError::new(SpecError::TooLong, text, excess));
    }
    Ok(())
}
