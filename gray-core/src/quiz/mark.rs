//! What marking an answer can give.

use crate::{logic::LocatedSpecError, notation::ParseError, text::quoted};

/// An answer that is neither right nor wrong, because it is not of the kind asked for.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum UnreadableAnswer {
    /// A value in it could not be read.
    #[error(transparent)]
    Value(#[from] ParseError),
    /// It has the wrong shape.
    #[error("{} is not an answer to this; give {form}", quoted(text))]
    Form {
        /// What was typed.
        text: String,
        /// What was asked for.
        form: &'static str,
    },
    /// It is not an expression in the question's variables.
    #[error(transparent)]
    Expression(LocatedSpecError),
}

impl UnreadableAnswer {
    pub(super) fn form(text: &str, form: &'static str) -> Self {
        Self::Form { text: text.trim().to_owned(), form }
    }
}

/// How an answer did.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    /// It is right.
    Right,
    /// It is wrong. If it is what a usual mistake gives, this names the mistake.
    Wrong(Option<&'static str>),
}
