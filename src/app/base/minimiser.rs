//! The one cache of minimisations. The map, the method, the equations and the marking all read it.
//!
//! Nothing is told when an answer arrives. Whatever needs one looks it up by function and form, so
//! it can never hold the answer to an earlier question.

use std::sync::OnceLock;

use gray_core::logic::{Cover, Decision, Form, Function, Hazards, Minimizer, Solution, Tabulation};

/// Answers that are no longer on show are kept for undo and for the other form, up to this many.
const MOST_SPARE: usize = 8;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    pub function: Function,
    pub form: Form,
}

impl Problem {
    pub fn solve(self, is_cancelled: &dyn Fn() -> bool) -> Analysis {
        let minimizer = Minimizer::new().with_form(self.form).with_all(true);
        let solution = minimizer.solve_until(&self.function, is_cancelled);
        let tabulation = Tabulation::new(&self.function, self.form);
        let count = solution.answers().len();
        let hazards = vec![OnceLock::new(); count];
        let decisions = vec![OnceLock::new(); count];
        Analysis { problem: self, solution, tabulation, hazards, decisions }
    }
}

#[derive(Debug)]
pub struct Analysis {
    problem: Problem,
    pub solution: Solution,
    pub tabulation: Tabulation,
    // One of each for every answer, worked out when first looked at.
    hazards: Vec<OnceLock<Hazards>>,
    decisions: Vec<OnceLock<Vec<Decision>>>,
}

impl Analysis {
    pub fn answer(&self, index: usize) -> Option<&Cover> {
        self.solution.answers().get(index)
    }

    pub fn hazards(&self, index: usize) -> Option<&Hazards> {
        let answer = self.answer(index)?;
        Some(self.hazards[index].get_or_init(|| answer.hazards(&self.problem.function)))
    }

    /// The essential primes, and then the choices that lead to this answer.
    pub fn decisions(&self, index: usize) -> Option<&[Decision]> {
        let answer = self.answer(index)?;
        let decide = || [self.tabulation.essentials(), &self.tabulation.choices(answer)].concat();
        Some(self.decisions[index].get_or_init(decide))
    }
}

#[derive(Debug, Default)]
pub struct Minimiser {
    /// The oldest first.
    solved: Vec<Analysis>,
    /// What the worker has been asked, and has yet to answer.
    asked: Option<Problem>,
}

impl Minimiser {
    pub fn get(&self, function: &Function, form: Form) -> Option<&Analysis> {
        let is_it = |problem: &Problem| problem.form == form && problem.function == *function;
        self.solved.iter().find(|analysis| is_it(&analysis.problem))
    }

    /// The first wanted problem that has no answer, unless the worker is at it already.
    pub fn next_job(&mut self, wanted: &[Problem]) -> Option<Problem> {
        let is_spare = |analysis: &Analysis| !wanted.contains(&analysis.problem);
        if self.solved.len() > wanted.len() + MOST_SPARE
            && let Some(oldest) = self.solved.iter().position(is_spare)
        {
            self.solved.remove(oldest);
        }
        let next = wanted.iter().find(|it| self.get(&it.function, it.form).is_none())?;
        if self.asked.as_ref() == Some(next) {
            return None;
        }
        self.asked = Some(next.clone());
        self.asked.clone()
    }

    pub fn receive(&mut self, analysis: Analysis) {
        self.asked.take_if(|asked| *asked == analysis.problem);
        self.solved.push(analysis);
    }
}
