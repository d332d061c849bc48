//! What the form says of a table, in words that a newcomer knows.

use gray_core::{
    logic::Table,
    tables::{Code, FlipFlop},
};

use super::{Kind, TableForm};

pub const INTRODUCTION: &str = "Enter opens this table as your function. Each width keeps its own: u brings back the one that this replaces, and + and - lead to the others.";

pub fn kind(kind: Kind) -> String {
    match kind {
        Kind::Converter => "converter".to_owned(),
        Kind::Counter => "counter".to_owned(),
    }
}

pub fn direction(is_up_down: bool) -> String {
    if is_up_down { "up and down" } else { "up" }.to_owned()
}

impl TableForm {
    /// What the table is, a sentence or two to a line.
    pub fn explanation(&self) -> Vec<String> {
        match self.kind {
            Kind::Converter => self.explain_converter(),
            Kind::Counter => self.explain_counter(),
        }
    }

    fn explain_converter(&self) -> Vec<String> {
        let mut lines = vec![
            "A converter turns a number in one code into the same number in another.",
            code(self.from),
            if self.from == self.to {
                "So this one only copies its inputs."
            } else {
                code(self.to)
            },
        ];
        if self.is_decimal() {
            lines.push("A row that is no digit has X, for don't-care: any output will do.");
        }
        lines.into_iter().map(str::to_owned).collect()
    }

    fn explain_counter(&self) -> Vec<String> {
        let mut lines = vec![
            format!("A counter steps through {}, a word at each clock tick.", self.states().name()),
            "A flip-flop holds each bit, Q, and the table says what to give it.".to_owned(),
            flip_flop(self.flip_flop).to_owned(),
        ];
        if self.is_up_down {
            lines.push(
                "It steps forwards while the input up is 1, and back while it is 0.".to_owned(),
            );
        }
        if self.offered.len() == 1 {
            lines.push(
                "For states of your own, first type them as a sequence: Esc, then Y.".to_owned(),
            );
        }
        lines
    }

    /// Names the table that has just been opened, and the keys that lead on from it.
    pub fn welcome(&self, table: &Table) -> String {
        let title = match self.kind {
            Kind::Converter => format!("Converter from {} to {}", self.from, self.to),
            Kind::Counter => format!("Counter with {} flip-flops", self.flip_flop),
        };
        let next = if table.outputs().len() > 1 { ", and o takes the next output" } else { "" };
        let circuit = if self.kind == Kind::Counter { "the counter" } else { "its gates" };
        format!(
            "{title}. Down explains a row{next}. Tab shows an output's map, then {circuit}. S saves, or writes Verilog."
        )
    }
}

fn code(code: Code) -> &'static str {
    match code {
        Code::Binary => "In binary the bits are worth 1, 2, 4 and so on: 5 is 0101.",
        Code::Gray => "In Gray code each number is one bit from the last: 5 is 0111.",
        Code::Bcd => "BCD is one decimal digit, 0 to 9, in four bits: 5 is 0101.",
        Code::Excess3 => "Excess-3 is a decimal digit plus 3, in four bits: 5 is 1000.",
        Code::Aiken => "In 2421 a digit's four bits are worth 2, 4, 2 and 1: 5 is 1011.",
        Code::NegativelyWeighted => {
            "In 84-2-1 a digit's four bits are worth 8, 4, -2 and -1: 5 is 1011."
        }
        Code::SevenSegment => {
            "A display's bars are a to f, clockwise from the top, and g. 1 is lit."
        }
        _ => "",
    }
}

fn flip_flop(flip_flop: FlipFlop) -> &'static str {
    match flip_flop {
        FlipFlop::D => "A D flip-flop takes the value of D, so D is the bit's next value.",
        FlipFlop::T => "A T flip-flop toggles if T is 1, and keeps its bit if T is 0.",
        FlipFlop::Jk => {
            "J = 1 turns a 0 into 1, and K = 1 turns a 1 into 0. So at any tick only one of the two matters, and the other is X, for don't-care."
        }
        _ => "",
    }
}
