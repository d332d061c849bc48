//! What can be wrong with a SPEC, and where.

use std::{fmt, ops::Range};

use crate::{
    Width,
    logic::{Function, Table, TableError},
    text::{printable, quoted},
};

/// Why a SPEC, or an answer to one, could not be read.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SpecError {
    /// Something else stands where `expected` should.
    #[error(
        "expected {expected} at {}; write a function such as m(1,3,5)+d(2) or AB + C",
        place(rest)
    )]
    Syntax {
        /// What could have come next.
        expected: &'static str,
        /// The text from that point on.
        rest: String,
    },
    /// A range runs backwards.
    #[error("the range {0}-{1} runs backwards; write {1}-{0}")]
    Backwards(u64, u64),
    /// A cell's number is too large for the variables.
    #[error("cell {cell} is past the end: {width} variables number their cells 0 to {}; {}", width.max_value(),
        if *width < Function::MOST_VARIABLES { "use more variables" } else { "that is the limit" })]
    PastTheEnd {
        /// The number as written.
        cell: String,
        /// How many variables there are.
        width: Width,
    },
    /// A cell is listed with two values.
    #[error("cell {0} is listed both with a value and as a don't-care; take it out of one list")]
    Overlap(u64),
    /// Both min-terms and max-terms are listed.
    #[error("both m(...) and M(...) are given; list either the 1s or the 0s")]
    Mixed,
    /// The variables named are not as many as were asked for.
    #[error("{named} variables are named but {wanted} were asked for; leave out one or the other")]
    Disagreement {
        /// How many the SPEC names.
        named: usize,
        /// How many the caller gave.
        wanted: Width,
    },
    /// Some words have two readings, or one that contradicts the rest.
    #[error("{} {advice}", quoted(words))]
    #[non_exhaustive]
    Unclear {
        /// The words as written.
        words: String,
        /// What is unclear about them, and how to settle it.
        advice: &'static str,
    },
    /// The text is longer than [`Table::LONGEST_SPEC`].
    #[error(
        "a SPEC may have {} bytes at most; shorten it with ranges such as 4-7",
        Table::LONGEST_SPEC
    )]
    TooLong,
    /// An expression has more than [`Table::LONGEST_EXPRESSION`] words and signs.
    #[error(
        "an expression may have {} words and signs at most; list its cells instead",
        Table::LONGEST_EXPRESSION
    )]
    ExpressionTooLong,
    /// An expression has more than [`Table::DEEPEST_EXPRESSION`] levels.
    #[error(
        "an expression may have {} levels of brackets and operators at most; use fewer",
        Table::DEEPEST_EXPRESSION
    )]
    TooDeep,
    /// The names, or their number, will not do.
    #[error(transparent)]
    Table(#[from] TableError),
    /// As [`Syntax`](Self::Syntax), in an answer, which can only be an expression.
    #[error("expected {expected} at {}; write an expression such as AB + C'", place(rest))]
    #[non_exhaustive]
    AnswerSyntax {
        /// What could have come next.
        expected: &'static str,
        /// The text from that point on.
        rest: String,
    },
    /// An answer lists cells.
    #[error("a list of cells is not an answer; write an expression such as AB + C'")]
    CellsInAnswer,
    /// An answer lists don't-cares.
    #[error("don't-cares belong to the function, not to an answer; leave them out")]
    DontCaresInAnswer,
    /// An answer names a variable that its function does not have.
    #[error(
        "{} is not among the function's variables, {}; use those, or name the variables when you give the function{}",
        quoted(name),
        printable(&inputs.join(", ")),
        as_in(example)
    )]
    #[non_exhaustive]
    UnknownVariable {
        /// The name as written.
        name: String,
        /// The function's variables.
        inputs: Vec<String>,
        /// Variables that the function may have been meant to have. It is empty if there is no telling.
        example: Vec<String>,
    },
}

fn as_in(names: &[String]) -> String {
    if names.is_empty() {
        return String::new();
    }
    format!(", as in F({}) = ...", printable(&names.join(",")))
}

fn place(rest: &str) -> String {
    if rest.is_empty() { "the end".to_owned() } else { quoted(rest) }
}

/// A [`SpecError`] and its place. It displays as the error, led by the line and column.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct LocatedSpecError {
    /// What is wrong.
    pub error: SpecError,
    /// The bytes of the text, as it was given, that are at fault. It is empty if the text stops short.
    pub span: Range<usize>,
    line: usize,
    column: usize,
}

impl LocatedSpecError {
    pub(super) fn new(error: SpecError, text: &str, span: Range<usize>) -> Self {
        let before = &text[..span.start];
        let line_start = before.rfind('\n').map_or(0, |at| at + 1);
        let line = before.matches('\n').count() + 1;
        let column = before[line_start..].chars().count() + 1;
        Self { error, span, line, column }
    }
}

impl fmt::Display for LocatedSpecError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.line > 1 {
            write!(f, "line {}, ", self.line)?;
        }
        write!(f, "column {}: {}", self.column, self.error)
    }
}

impl std::error::Error for LocatedSpecError {}
