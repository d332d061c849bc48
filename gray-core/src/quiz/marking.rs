use super::{Question, Topic};
use crate::{
    Position, Word,
    kmap::KMap,
    notation::{ParseError, Radix, parse_word},
    text::quoted,
};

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
}

/// How an answer did.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    /// It is right.
    Right,
    /// It is wrong. If it is what a usual mistake gives, this names the mistake.
    Wrong(Option<&'static str>),
}

/// Words that may surround the numbers of an answer, longest first.
const FILLER: &[&str] = &["column", "step", "row", "col", "bit", "vi", "="];

impl Question {
    /// Marks an answer, which may be written in any way that values are written elsewhere.
    pub fn mark(self, text: &str) -> Result<Mark, UnreadableAnswer> {
        let readings = self.readings(text)?;
        if readings.contains(&self.answer_numbers()) {
            return Ok(Mark::Right);
        }
        let usual =
            self.usual_mistakes().into_iter().find(|(numbers, _)| readings.contains(numbers));
        Ok(Mark::Wrong(usual.map(|(_, mistake)| mistake)))
    }

    /// The word in an answer to a question that asks for one.
    pub(super) fn read_word(self, text: &str) -> Result<Word, ParseError> {
        let text = text.trim().to_ascii_lowercase();
        let named = |letter: char| {
            text.strip_prefix(letter).map(|rest| rest.trim_start_matches([' ', '=']))
        };
        let (digits, radix) = match named('m') {
            Some(min_term) => (min_term, Radix::Decimal),
            None => (named('g').or(named('b')).unwrap_or(&text), Radix::Binary),
        };
        parse_word(digits, radix, Some(self.at.width()))
    }

    /// The numbers that an answer may mean.
    fn readings(self, text: &str) -> Result<Vec<Vec<u64>>, UnreadableAnswer> {
        if matches!(self.topic, Topic::NextWord | Topic::Encode | Topic::Decode) {
            return Ok(vec![vec![self.read_word(text)?.value()]]);
        }
        let lowered = text.to_lowercase();
        // In "b1 = 0" the answer is what follows the name.
        let given = lowered
            .rsplit_once('=')
            .filter(|_| self.topic == Topic::GateOutput)
            .map_or(&*lowered, |(_, level)| level);
        let bare = FILLER.iter().fold(given.to_owned(), |text, word| text.replace(word, " "));
        let mut parts: Vec<_> = bare
            .split([' ', '\t', ',', ';', '[', ']', '(', ')'])
            .map(|part| part.trim_start_matches(['m', 'g', 'r', 'c']))
            .filter(|part| !part.is_empty())
            .collect();
        if self.topic == Topic::MapCell
            && lowered
                .find("col")
                .zip(lowered.find("row"))
                .is_some_and(|(column, row)| column < row)
        {
            parts.reverse();
        }
        let in_radix = |radix| {
            parts
                .iter()
                .map(|part| parse_word(part, radix, None).map(Word::value))
                .collect::<Result<Vec<_>, _>>()
        };
        let is_level = |numbers: &Vec<u64>| self.topic != Topic::GateOutput || numbers[0] <= 1;
        let decimal = in_radix(Radix::Decimal)
            .ok()
            .filter(|numbers| numbers.len() == self.answer_numbers().len())
            .filter(is_level);
        let decimal = decimal.ok_or_else(|| UnreadableAnswer::Form {
            text: text.trim().to_owned(),
            form: self.answer_form(),
        })?;
        // The words of Vi may be given as their k bits.
        let as_bits = self.topic == Topic::NextVi
            && parts.iter().all(|part| part.len() == self.detail as usize);
        Ok([decimal].into_iter().chain(in_radix(Radix::Binary).ok().filter(|_| as_bits)).collect())
    }

    fn usual_mistakes(self) -> Vec<(Vec<u64>, &'static str)> {
        let (at, before, right) = (self.at, self.at.offset(-1), self.answer_numbers());
        let word = |word: Word| vec![word.value()];
        let shifted_left =
            |of: Word| word(Word::wrapping(of.value() ^ of.value() << 1, of.width()));
        match self.topic {
            Topic::NextWord => vec![
                (
                    word(Position::of_binary(before.gray()).offset(1).binary()),
                    "You added 1 as if the word were binary.",
                ),
                (word(at.offset(-2).gray()), "That is the word before it, not the one after."),
                (
                    word(at.binary()),
                    "That is the next position in binary; it has still to be encoded.",
                ),
            ],
            Topic::Encode => vec![
                (
                    word(at.binary().decode()),
                    "You decoded it. To encode, XOR two binary bits, never a Gray bit just made.",
                ),
                (
                    shifted_left(at.binary()),
                    "You worked from the right. Copy the top bit, and XOR each bit with the one on its left.",
                ),
            ],
            Topic::Decode => vec![
                (
                    word(at.gray().encode()),
                    "You encoded it. To decode, XOR each Gray bit with the binary bit just made.",
                ),
                (
                    word(at.gray()),
                    "That is the word's own value, its min-term, and not its position.",
                ),
            ],
            Topic::ChangedBit => vec![
                (vec![right[0] + 1], "You counted the bits from 1. The rightmost is g0."),
                (
                    vec![u64::from(at.width().get()) - 1 - right[0]],
                    "You counted from the left. The rightmost bit is g0.",
                ),
            ],
            Topic::NextVi => vec![
                (right.iter().rev().copied().collect(), "You did not reverse V."),
                (self.mirrored_words(), "You reversed V but did not add 2^(k-1)."),
                (
                    self.mirrored_words().iter().map(|word| word + (1 << self.detail)).collect(),
                    "You added 2^k; it is 2^(k-1).",
                ),
            ],
            Topic::MapCell => {
                let (columns, min_term) =
                    (KMap::new(at.width()).columns().count(), at.gray().value());
                vec![
                    (
                        vec![min_term / columns + 1, min_term % columns + 1],
                        "You took the axes in binary order. They run in Gray order: 00 01 11 10.",
                    ),
                    (vec![right[1], right[0]], "You gave the column first."),
                    (
                        vec![right[0] - 1, right[1] - 1],
                        "You counted from 0. Here the top left cell is row 1, column 1.",
                    ),
                ]
            }
            Topic::GateOutput if self.circuit.output_letter() == 'b' => {
                vec![(
                    vec![at.gray().encode().bit(self.detail).into()],
                    "You may have used two inputs. A decoder's gate takes the output above it.",
                )]
            }
            Topic::GateOutput | Topic::BrokenStep => Vec::new(),
        }
    }
}
