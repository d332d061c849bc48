//! Making a question up. The order of every draw is part of what a seed means. Never change it.

use rand_core::Rng;

use super::{CodeQuestion, STEPS, Task, VI_WORDS};
use crate::{Position, Width, circuit::Circuit, quiz::Quiz};

/// Past this iteration the words of Vi are too long to work out by hand.
const LAST_ITERATION: u32 = 10;

impl Quiz {
    pub(in crate::quiz) fn code_question(&mut self, task: Task) -> CodeQuestion {
        let bits = self.width.get();
        let mut at = self.position();
        let mut detail = 0;
        let mut circuit = Circuit::Encoder;
        match task {
            Task::NextWord | Task::Encode | Task::ChangedBit | Task::MapCell => {}
            Task::Decode => circuit = Circuit::Decoder,
            Task::NextVi => {
                detail = 2 + self.below(bits.min(LAST_ITERATION) - 1);
                // Vi starts where V ends, and the question stands at the last word that it asks for.
                let v_length: u64 = 1 << (detail - 1);
                let asked = v_length.min(VI_WORDS);
                at = Position::wrapping(v_length + asked - 1, self.width);
            }
            Task::GateOutput => {
                circuit = [Circuit::Encoder, Circuit::Decoder][self.below(2) as usize];
                detail = self.below(bits - 1);
            }
            Task::BrokenStep => detail = 1 + self.below(STEPS),
        }
        CodeQuestion { task, at, detail, circuit }
    }

    /// Positions 0 and 1 are their own Gray words, so a question about them would show its answer;
    /// and below 4, encoding and decoding agree, so mixing them up would go unnoticed.
    fn position(&mut self) -> Position {
        let lowest = (self.width.word_count() / 2).min(4) as u64;
        loop {
            let high = u64::from(self.random.next_u32());
            let low = u64::from(self.random.next_u32());
            let at = Position::wrapping((high << 32) | low, self.width);
            if at.index() >= lowest || self.width == Width::MIN {
                return at;
            }
        }
    }
}
