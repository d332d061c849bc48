//! What the K-map pane asks of the minimiser.

use gray_core::logic::{Form, Function, Hazards, Minimizer, Solution};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    pub function: Function,
    pub form: Form,
    pub wants_hazards: bool,
}

#[derive(Debug)]
pub struct Analysis {
    pub solution: Solution,
    /// For each answer, if they were wanted.
    pub hazards: Vec<Hazards>,
}

impl Problem {
    pub fn solve(&self, is_cancelled: &dyn Fn() -> bool) -> Analysis {
        let mut minimizer = Minimizer::default();
        (minimizer.form, minimizer.all) = (self.form, true);
        let solution = minimizer.solve_until(&self.function, is_cancelled);
        let answers =
            solution.answers().iter().take_while(|_| self.wants_hazards && !is_cancelled());
        Analysis { hazards: answers.map(|cover| cover.hazards(&self.function)).collect(), solution }
    }
}
