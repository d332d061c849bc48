use super::{OutsideError, ShortCode};
use crate::{
    Position, RangeError,
    notation::{ParseError, parse_position},
};

/// Why text names no place in a shortened code.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PlaceError {
    /// The text cannot be read.
    #[error(transparent)]
    Parse(#[from] ParseError),
    /// It is a number past the end of the code.
    #[error(transparent)]
    Outside(#[from] OutsideError),
}

impl ShortCode {
    /// Reads what [`parse_position`] reads. A number, in decimal or as `b1001`, counts kept words.
    /// A Gray word or a min-term stands for itself, and may be one that is dropped.
    ///
    /// # Errors
    /// If `parse_position` would refuse the text, or if the number is the length or more.
    pub fn parse_position(self, text: &str) -> Result<Position, PlaceError> {
        let is_word = text.trim().starts_with(['g', 'G', 'm', 'M']);
        let index = match parse_position(text, self.width()) {
            Ok(position) if is_word => return Ok(position),
            Ok(position) => position.index(),
            Err(ParseError::Range(RangeError::PastTheEnd { index, .. })) => index,
            Err(error) => return Err(error.into()),
        };
        Ok(self.position(index)?)
    }
}
