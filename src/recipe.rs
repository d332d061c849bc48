//! How a ready-made table is made.

use std::error::Error;

use gray_core::{
    Width, Word,
    tables::{Blueprint, Code, Counter},
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Recipe {
    Converter { from: Code, to: Code, width: Width },
    Counter { counter: Counter, states: Vec<Word> },
}

impl Recipe {
    pub fn blueprint(&self) -> Result<Blueprint, Box<dyn Error>> {
        Ok(match *self {
            Self::Converter { from, to, width } => Blueprint::converter(from, to, width)?,
            Self::Counter { counter, ref states } => {
                Blueprint::counter(counter, states.iter().copied())?
            }
        })
    }
}
