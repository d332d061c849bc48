//! Questions about the code itself and its converters.

mod draw;
mod marking;
mod working;

use crate::{
    Position, Width, Word,
    algorithm::Vector,
    circuit::{Circuit, DelayModel, Netlist, Run},
    kmap::KMap,
};

/// The most words of Vi that are asked for.
const VI_WORDS: u64 = 4;
/// The steps in a sequence of which one is broken.
const STEPS: u32 = 4;

/// The topics that are asked here.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Task {
    NextWord,
    Encode,
    Decode,
    ChangedBit,
    NextVi,
    MapCell,
    GateOutput,
    BrokenStep,
}

/// Its methods are described where [`Question`](super::Question) calls them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CodeQuestion {
    task: Task,
    pub at: Position,
    /// By task: the iteration k, the gate's bit, or the broken step.
    detail: u32,
    circuit: Circuit,
}

impl CodeQuestion {
    pub fn gate(self) -> (Circuit, u32) {
        let bit = match self.task {
            Task::GateOutput => self.detail,
            Task::NextWord
            | Task::Encode
            | Task::Decode
            | Task::ChangedBit
            | Task::NextVi
            | Task::MapCell
            | Task::BrokenStep => self.at.changed_bit(),
        };
        (self.circuit, bit)
    }

    pub fn text(self) -> Vec<String> {
        let at = self.at;
        let n = at.width();
        let before = at.offset(-1);
        let ask = |sentence: String, data: Word| vec![sentence, data.to_string()];
        match self.task {
            Task::NextWord => {
                ask("Which word follows this one in the Gray code?".to_owned(), before.gray())
            }
            Task::Encode => ask("Encode this binary word as a Gray word.".to_owned(), at.binary()),
            Task::Decode => ask("Decode this Gray word to binary.".to_owned(), at.gray()),
            Task::ChangedBit => vec![format!(
                "Which bit of the {n}-bit Gray word flips from position {before} to position {at}?"
            )],
            Task::NextVi => {
                let k = self.detail;
                let mut end = self.mirrored_words();
                end.reverse();
                if self.at.index() == Width::clamped(k).max_value() {
                    vec![format!("k has just become {k}, and this is V. What is Vi?"), vector(&end)]
                } else {
                    vec![
                        format!(
                            "k has just become {k}, and V ends like this. What are the first {VI_WORDS} words of Vi?"
                        ),
                        vector(&end).replace('[', "[... "),
                    ]
                }
            }
            Task::MapCell => {
                let map = KMap::new(n);
                let size = format!("{} by {}", map.rows().count(), map.columns().count());
                vec![format!(
                    "Where is m{} on the {size} K-map, whose rows carry the high bits? Count rows and columns from 1, at the top left.",
                    at.gray().value()
                )]
            }
            Task::GateOutput => {
                let name = self.circuit.name();
                let inputs = self.circuit.input_letter();
                let output = format!("{}{}", self.circuit.output_letter(), self.detail);
                let sentence = format!(
                    "The {name} has this on its inputs {inputs}. What does the gate that drives {output} settle to?"
                );
                ask(sentence, self.circuit.input_at(at))
            }
            Task::BrokenStep => {
                let sentence = "One step of this sequence breaks the Gray code's rule. Which?";
                let mut lines = vec![sentence.to_owned()];
                for (step, word) in self.sequence().into_iter().enumerate() {
                    let label =
                        if step == 0 { "start ".to_owned() } else { format!("step {step}") };
                    lines.push(format!("{label}  {word}"));
                }
                lines
            }
        }
    }

    pub fn answer_form(self) -> &'static str {
        match self.task {
            Task::NextWord | Task::Encode | Task::Decode => "a string of bits",
            Task::ChangedBit => "the bit's number, counting from the right and from zero",
            Task::NextVi if self.detail == 2 => "two numbers, parted by a space",
            Task::NextVi => "four numbers, parted by spaces",
            Task::MapCell => "the row, a space, then the column",
            Task::GateOutput => "a single bit",
            Task::BrokenStep => "the step's number",
        }
    }

    pub fn answer(self) -> String {
        let numbers = self.answer_numbers();
        match self.task {
            Task::NextWord | Task::Encode | Task::Decode => {
                Word::wrapping(numbers[0], self.at.width()).to_string()
            }
            Task::ChangedBit => format!("g{}", numbers[0]),
            Task::NextVi => vector(&numbers),
            Task::MapCell => format!("row {}, column {}", numbers[0], numbers[1]),
            Task::GateOutput => numbers[0].to_string(),
            Task::BrokenStep => format!("step {}", numbers[0]),
        }
    }

    fn answer_numbers(self) -> Vec<u64> {
        let cell = KMap::new(self.at.width()).cell(self.at);
        match self.task {
            Task::NextWord | Task::Encode => vec![self.at.gray().value()],
            Task::Decode => vec![self.at.index()],
            Task::ChangedBit => vec![self.at.changed_bit().into()],
            Task::NextVi => (0..VI_WORDS)
                .map_while(|index| Vector::vi(Width::clamped(self.detail)).get(index))
                .collect(),
            Task::MapCell => vec![cell.row + 1, cell.column + 1],
            Task::GateOutput => {
                let (_, run) = self.settled();
                vec![run.output(0).bit(self.detail).into()]
            }
            Task::BrokenStep => vec![self.detail.into()],
        }
    }

    /// The question's converter, at rest on its input.
    fn settled(self) -> (Netlist, Run) {
        let netlist = Netlist::new(self.circuit, self.at.width());
        let run = netlist.switch(self.at, self.at, DelayModel::Transport);
        (netlist, run)
    }

    /// The last words of V, backwards.
    fn mirrored_words(self) -> Vec<u64> {
        let v = Vector::v(Width::clamped(self.detail - 1));
        (0..v.len() as u64).rev().take(VI_WORDS as usize).filter_map(|index| v.get(index)).collect()
    }

    /// Consecutive words, but for the one at the question's position, which the broken step skips.
    fn sequence(self) -> Vec<Word> {
        let broken = i64::from(self.detail);
        let word = |step: i64| {
            let skipped = if step >= broken { 1 } else { 0 };
            self.at.offset(step - broken + skipped).gray()
        };
        (0..=i64::from(STEPS)).map(word).collect()
    }
}

fn vector(words: &[u64]) -> String {
    format!("[{}]", words.iter().map(u64::to_string).collect::<Vec<_>>().join(" "))
}
