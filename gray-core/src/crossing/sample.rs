//! What the reader saw at one edge of its clock, and whether that was true.

use crate::{Position, Word, circuit::Time};

/// The code in which a count is sent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Code {
    /// Plain binary.
    Binary,
    /// The reflected Gray code.
    Gray,
}

impl Code {
    /// The word that stands for a count.
    pub fn word(self, count: Position) -> Word {
        match self {
            Self::Binary => count.binary(),
            Self::Gray => count.gray(),
        }
    }

    /// The letter that names its bits, as in `b3` and `g3`.
    pub fn letter(self) -> char {
        match self {
            Self::Binary => 'b',
            Self::Gray => 'g',
        }
    }

    /// Its name, with a capital.
    pub fn name(self) -> &'static str {
        match self {
            Self::Binary => "Binary",
            Self::Gray => "Gray",
        }
    }

    fn count(self, word: Word) -> Position {
        match self {
            Self::Binary => Position::of_binary(word),
            Self::Gray => Position::of_gray(word),
        }
    }
}

/// How a reading compares with the counts that were [held](Sample::held) while its bits left.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    /// It is the count at the moment of the sample.
    Fresh,
    /// It is an earlier one of those counts. That is old news, but true.
    Stale,
    /// It is none of them, but a mixture of their bits.
    Wrong,
}

/// What was read from the wires of one code.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The bits at the far ends of the wires.
    pub word: Word,
    /// The count that those bits stand for.
    pub count: Position,
    /// Whether the counter held that count.
    pub verdict: Verdict,
}

/// One edge of the reader's clock.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sample {
    /// When the edge came.
    pub time: Time,
    /// The count when the bit on the slowest wire left the counter.
    pub oldest: Position,
    /// The count when the bit on the fastest wire left it, which is the count at the edge.
    pub newest: Position,
    pub(super) binary: Word,
    pub(super) gray: Word,
}

impl Sample {
    /// Each count that the counter held while the sampled bits left it, from the oldest.
    pub fn held(&self) -> impl Iterator<Item = Position> + use<> {
        let newest = self.newest;
        let next = move |&count: &Position| (count != newest).then(|| count.offset(1));
        std::iter::successors(Some(self.oldest), next)
    }

    /// What was read in one code.
    pub fn reading(&self, code: Code) -> Reading {
        let word = match code {
            Code::Binary => self.binary,
            Code::Gray => self.gray,
        };
        let count = code.count(word);
        let verdict = if count == self.newest {
            Verdict::Fresh
        } else if self.held().any(|held| held == count) {
            Verdict::Stale
        } else {
            Verdict::Wrong
        };
        Reading { word, count, verdict }
    }

    /// The bits that had moved on from the oldest count's word, the top one first.
    pub fn arrived(&self, code: Code) -> impl Iterator<Item = u32> + use<> {
        self.reading(code).word.differences(code.word(self.oldest))
    }

    /// The bits that had yet to reach the newest count's word, the top one first.
    pub fn late(&self, code: Code) -> impl Iterator<Item = u32> + use<> {
        self.reading(code).word.differences(code.word(self.newest))
    }
}
