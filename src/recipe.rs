//! How a ready-made table is made.

use std::error::Error;

use gray_core::{
    Width, Word,
    tables::{Blueprint, Code, Counter, FlipFlop},
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Recipe {
    Converter { from: Code, to: Code, width: Width },
    Counter { flip_flop: FlipFlop, is_up_down: bool, states: Vec<Word> },
}

impl Recipe {
    pub fn blueprint(&self) -> Result<Blueprint, Box<dyn Error>> {
        Ok(match *self {
            Self::Converter { from, to, width } => Blueprint::converter(from, to, width)?,
            Self::Counter { flip_flop, is_up_down, ref states } => {
                let counter = Counter::new(flip_flop).with_up_down(is_up_down);
                Blueprint::counter(counter, states.iter().copied())?
            }
        })
    }
}
