use super::{CodeQuestion, Task};
use crate::{
    Position, Word,
    kmap::KMap,
    notation::{ParseError, Radix, parse_word},
    quiz::{Mark, UnreadableAnswer},
};

/// Words that may surround the numbers of an answer, longest first.
const FILLER: &[&str] = &["column", "step", "row", "col", "bit", "vi", "="];

impl CodeQuestion {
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
        let lowered = text.to_lowercase();
        let readings = match self.task {
            Task::NextWord | Task::Encode | Task::Decode => {
                vec![vec![self.read_word(text)?.value()]]
            }
            Task::ChangedBit | Task::BrokenStep => self.decimal_readings(&lowered),
            Task::NextVi => self.vi_readings(&lowered),
            Task::MapCell => self.cell_readings(&lowered),
            Task::GateOutput => self.level_readings(&lowered),
        };
        if readings.is_empty() {
            return Err(UnreadableAnswer::form(text, self.answer_form()));
        }
        Ok(readings)
    }

    /// The text as decimals, or no reading unless it has as many as the right answer.
    fn decimal_readings(self, text: &str) -> Vec<Vec<u64>> {
        match read_numbers(&split_numbers(text), Radix::Decimal) {
            Some(numbers) if numbers.len() == self.answer_numbers().len() => vec![numbers],
            Some(_) | None => Vec::new(),
        }
    }

    /// The words of Vi may also be given as their k bits.
    fn vi_readings(self, text: &str) -> Vec<Vec<u64>> {
        let mut readings = self.decimal_readings(text);
        let parts = split_numbers(text);
        let are_k_long = parts.iter().all(|part| part.len() == self.detail as usize);
        if !readings.is_empty()
            && are_k_long
            && let Some(words) = read_numbers(&parts, Radix::Binary)
        {
            readings.push(words);
        }
        readings
    }

    /// The column may come first if both are named, as in "col 2 row 3".
    fn cell_readings(self, text: &str) -> Vec<Vec<u64>> {
        let mut readings = self.decimal_readings(text);
        if let Some(column) = text.find("col")
            && let Some(row) = text.find("row")
            && column < row
        {
            for numbers in &mut readings {
                numbers.reverse();
            }
        }
        readings
    }

    /// In "b1 = 0" the answer is what follows the name.
    fn level_readings(self, text: &str) -> Vec<Vec<u64>> {
        let level = text.rsplit_once('=').map_or(text, |(_, level)| level);
        let mut readings = self.decimal_readings(level);
        readings.retain(|numbers| numbers[0] <= 1);
        readings
    }

    /// The numbers that each usual mistake gives, and what to say about it.
    fn usual_mistakes(self) -> Vec<(Vec<u64>, &'static str)> {
        let at = self.at;
        let before = at.offset(-1);
        let right = self.answer_numbers();
        let word = |word: Word| vec![word.value()];
        let shifted_left =
            |of: Word| word(Word::wrapping(of.value() ^ (of.value() << 1), of.width()));
        match self.task {
            Task::NextWord => vec![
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
            Task::Encode => vec![
                (
                    word(at.binary().decode()),
                    "You decoded it. To encode, XOR two binary bits, never a Gray bit just made.",
                ),
                (
                    shifted_left(at.binary()),
                    "You worked from the right. Copy the top bit, and XOR each bit with the one on its left.",
                ),
            ],
            Task::Decode => vec![
                (
                    word(at.gray().encode()),
                    "You encoded it. To decode, XOR each Gray bit with the binary bit just made.",
                ),
                (
                    word(at.gray()),
                    "That is the word's own value, its min-term, and not its position.",
                ),
            ],
            Task::ChangedBit => vec![
                (vec![right[0] + 1], "You counted the bits from 1. The rightmost is g0."),
                (
                    vec![u64::from(at.width().get()) - 1 - right[0]],
                    "You counted from the left. The rightmost bit is g0.",
                ),
            ],
            Task::NextVi => vec![
                (
                    right.iter().rev().copied().collect(),
                    "That is Vi backwards. You did not reverse V: its last word gives the first of Vi.",
                ),
                (self.mirrored_words(), "You reversed V but did not add 2^(k-1)."),
                (
                    self.mirrored_words().iter().map(|word| word + (1 << self.detail)).collect(),
                    "You added 2^k; it is 2^(k-1).",
                ),
            ],
            Task::MapCell => {
                let columns = KMap::new(at.width()).columns().count();
                let min_term = at.gray().value();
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
            Task::GateOutput if self.circuit.decodes() => {
                vec![(
                    vec![at.gray().encode().bit(self.detail).into()],
                    "You may have used two inputs. A decoder's gate takes the output above it.",
                )]
            }
            Task::GateOutput | Task::BrokenStep => Vec::new(),
        }
    }
}

/// The parts of a lower-case answer that should be numbers, without the words and letters round them.
fn split_numbers(text: &str) -> Vec<String> {
    let mut bare = text.to_owned();
    for word in FILLER {
        bare = bare.replace(word, " ");
    }
    bare.split([' ', '\t', ',', ';', '[', ']', '(', ')'])
        .map(|part| part.trim_start_matches(['m', 'g', 'r', 'c']))
        .filter(|part| !part.is_empty())
        .map(str::to_owned)
        .collect()
}

fn read_numbers(parts: &[String], radix: Radix) -> Option<Vec<u64>> {
    parts.iter().map(|part| parse_word(part, radix, None).ok().map(Word::value)).collect()
}
