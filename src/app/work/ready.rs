//! A ready-made table as it stands now, and what can still be said of its rows.
//!
//! Up to four bits, each sentence fits the notice's two lines.

use gray_core::{
    Width, Word,
    logic::{Table, Value},
    tables::{Blueprint, Code, Explanation, FlipFlop},
};

#[derive(Debug, Clone, Copy)]
pub struct ReadyMade<'a> {
    pub(super) blueprint: &'a Blueprint,
    /// With the user's edits.
    pub(super) table: &'a Table,
    /// Which output is on show.
    pub(super) output: usize,
}

impl ReadyMade<'_> {
    /// The width of a counter's states, or `None` for a converter.
    pub fn state_width(&self) -> Option<Width> {
        self.blueprint.flip_flops().map(|(_, width)| width)
    }

    /// `None` once an edit has changed what the row does.
    pub fn explain(&self, row: Word) -> Option<Explanation> {
        self.blueprint.explain(self.table, row, self.output)
    }

    /// Why the output on show has its value in this row.
    pub fn reason(&self, row: Word) -> Option<String> {
        let output = &self.table.outputs()[self.output];
        let result = match output.function.get(row) {
            Value::DontCare => format!("{} = X, a don't-care: either value will do", output.name),
            value @ (Value::Zero | Value::One) => format!("{} = {value}", output.name),
        };
        let cause = match self.explain(row)? {
            Explanation::Converted { from, to, number, word, .. } => {
                format!("{}, {}", reading(from, row, number), writing(to, number, word))
            }
            Explanation::UnusedWord(code) => format!("{row} is no digit in {code}"),
            Explanation::UnusedState(state) => {
                format!("{state} is not one of the counter's states and is given no next one")
            }
            Explanation::Counted { up, is_held, state, next, bit, needs, .. } => {
                let change = change(state.bit(bit), next.bit(bit));
                let step = if is_held {
                    format!("With en = 0 the counter stays at {state}")
                } else {
                    step(up, state, next)
                };
                return Some(format!("{step}. Q{bit} must {change}, so {}.", needed(&needs)));
            }
            _ => return None,
        };
        Some(format!("{cause}, so {result}."))
    }

    /// The reason, and then the flip-flop's rule if it rests on one.
    pub fn describe_row(&self, row: Word) -> Option<String> {
        let reason = self.reason(row)?;
        let is_counted = matches!(self.explain(row), Some(Explanation::Counted { .. }));
        Some(match self.blueprint.flip_flops().filter(|_| is_counted) {
            Some((flip_flop, _)) => format!("{reason} {}", rule(flip_flop)),
            None => reason,
        })
    }
}

/// `BCD 0101 is 5`.
fn reading(code: Code, word: Word, number: u64) -> String {
    match code {
        Code::Binary => format!("Binary {word} is {number}"),
        Code::Excess3 => format!("Excess-3 {word} is {} - 3 = {number}", word.value()),
        Code::Gray | Code::Bcd | Code::Aiken | Code::NegativelyWeighted | Code::SevenSegment => {
            format!("{code} {word} is {number}")
        }
        _ => format!("{word} is {number}"),
    }
}

/// `and 5 + 3 is 1000`.
fn writing(code: Code, number: u64, word: Option<Word>) -> String {
    match word {
        None if code == Code::SevenSegment => "which is no digit".to_owned(),
        None => format!("which is past {code}'s last digit"),
        Some(word) if code == Code::Excess3 => format!("and {number} + 3 is {word}"),
        Some(word) if code == Code::SevenSegment => {
            let bars = ('a'..).zip(word.to_string().chars().collect::<Vec<_>>());
            let lit: Vec<_> =
                bars.filter(|&(_, level)| level == '1').map(|(bar, _)| bar.to_string()).collect();
            format!("which lights the bars {}", lit.join(" "))
        }
        Some(word) => format!("which is {word} in {code}"),
    }
}

fn step(up: Option<bool>, state: Word, next: Word) -> String {
    let goes = match up {
        Some(true) => "goes up",
        Some(false) => "goes down",
        None => "goes",
    };
    format!("From {state} the counter {goes} to {next}")
}

fn change(now: bool, next: bool) -> &'static str {
    match (now, next) {
        (false, false) => "stay at 0",
        (false, true) => "rise from 0 to 1",
        (true, false) => "fall from 1 to 0",
        (true, true) => "stay at 1",
    }
}

/// `J2 = 1, and K2 does not matter`, with the input that matters first.
fn needed(needs: &[(String, Value)]) -> String {
    let (free, fixed): (Vec<_>, Vec<_>) =
        needs.iter().partition(|(_, value)| *value == Value::DontCare);
    let fixed = fixed.iter().map(|(name, value)| format!("{name} = {value}"));
    let free = free.iter().map(|(name, _)| format!("{name} does not matter"));
    fixed.chain(free).collect::<Vec<_>>().join(", and ")
}

fn rule(flip_flop: FlipFlop) -> &'static str {
    match flip_flop {
        FlipFlop::D => "A D flip-flop takes the value of D.",
        FlipFlop::T => "A T flip-flop toggles only if T is 1.",
        FlipFlop::Jk => "J acts only on a 0, and K only on a 1.",
        _ => "",
    }
}
