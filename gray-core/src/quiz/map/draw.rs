//! Making a question up: functions are drawn at random until one is worth asking about.
//!
//! Every draw here, and every test that a function must pass, is part of what a seed means. Never
//! change them.

use rand_core::Rng;

use super::{
    MapQuestion, Problem, Task, glitch::PredictGlitch, hazard::FindHazard, minimize::Minimize,
    primes::CountPrimes, term::GroupTerm,
};
use crate::{
    Width, Word,
    logic::{Cube, Form},
    quiz::Quiz,
};

impl Quiz {
    pub(in crate::quiz) fn map_question(&mut self, task: Task) -> MapQuestion {
        let width = Width::clamped(self.width.get().clamp(3, 4));
        // These are settled first, or the kinds that pass more easily would come up more often.
        let groups_zeros = self.below(3) == 0 && task != Task::CountPrimes;
        let form = if groups_zeros { Form::ProductOfSums } else { Form::SumOfProducts };
        let has_dont_cares = self.below(3) == 0 && task == Task::Minimize;
        let group = self.group(width);
        loop {
            let problem = self.problem(width, form, has_dont_cares);
            let question = match task {
                Task::GroupTerm => GroupTerm::new(problem, group).map(MapQuestion::Term),
                Task::Minimize => Minimize::new(problem).map(MapQuestion::Minimize),
                Task::CountPrimes => CountPrimes::new(problem).map(MapQuestion::Primes),
                Task::FindHazard => FindHazard::new(problem).map(MapQuestion::Hazard),
                Task::PredictGlitch => {
                    PredictGlitch::new(problem, self.cell(width)).map(MapQuestion::Glitch)
                }
            };
            if let Some(question) = question {
                return question;
            }
        }
    }

    /// A function of which from 3 to 6 cells in 8 are grouped, with up to 3 don't-cares.
    fn problem(&mut self, width: Width, form: Form, has_dont_cares: bool) -> Problem {
        let cell_count = 1 << width.get();
        let wanted = (cell_count * 3 / 8)..=(cell_count * 6 / 8);
        loop {
            let mut grouped = (self.random.next_u32() >> (32 - cell_count)) as u16;
            let mut dont_cares = 0;
            if has_dont_cares {
                for _ in 1..width.get() {
                    dont_cares |= 1 << self.cell(width).value();
                }
                grouped &= !dont_cares;
            }
            if wanted.contains(&grouped.count_ones()) {
                return Problem { width, form, grouped, dont_cares };
            }
        }
    }

    /// A group of more than one cell and fewer than all.
    fn group(&mut self, width: Width) -> Cube {
        let free = 1 + self.below((1 << width.get()) - 2);
        Cube::new(self.cell(width), free.into())
    }

    fn cell(&mut self, width: Width) -> Word {
        Word::wrapping(self.below(1 << width.get()).into(), width)
    }
}
