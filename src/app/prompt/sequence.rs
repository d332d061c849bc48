//! How the text in the Sequence prompt reads.

use gray_core::{
    notation::Radix,
    sequence::{Sequence, SequenceError, SequenceReading},
    text::counted,
};

use super::function::Preview;
use crate::wording::sequence::heading;

#[derive(Debug)]
pub struct TypedSequence {
    pub reading: Result<SequenceReading, SequenceError>,
    pub preview: Preview,
}

impl TypedSequence {
    pub fn read(text: &str) -> Self {
        let reading = Sequence::read(text, Radix::Binary, None);
        let preview = match &reading {
            Ok(SequenceReading { sequence, notes, .. }) => {
                let words = counted(sequence.words().len(), "word");
                let bits = counted(sequence.width(), "bit");
                Preview::of(Ok((notes, format!("{words} of {bits}. {}.", heading(sequence)))))
            }
            // The last word may only be half typed.
            Err(SequenceError::Uneven { usual, odd })
                if odd.width() < usual.width() && text.ends_with(&format!(" {odd}")) =>
            {
                Preview::of(Ok((&[], format!("Go on: each word has {} bits.", usual.width()))))
            }
            Err(error) => Preview { reading: Err(error.to_string()), mistake: None },
        };
        Self { reading, preview }
    }
}
