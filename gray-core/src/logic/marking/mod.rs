//! Marking someone's answer for a function: whether it is right, and whether it could be cheaper.

mod findings;
mod group;
mod growth;
mod hint;

pub use findings::Finding;
pub use group::GroupError;
pub use growth::Growth;
pub use hint::Hint;

use super::{Cost, Cover, Expression, Form, Function, Hazards, Minimizer, Solution, Value};
use crate::Word;

/// What an answer amounts to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    /// It differs from the function in some cell.
    Wrong,
    /// It equals the function, but has more than two levels, so it has no cost to compare.
    Equivalent,
    /// It equals the function, and a [`Finding`] shows how to make it cheaper.
    Improvable,
    /// No term can grow or be dropped, yet another choice of terms is cheaper.
    Dearer {
        /// What that choice costs.
        cheapest: Cost,
    },
    /// Nothing cheaper was found, but the minimiser could not prove that there is nothing.
    Unbeaten,
    /// No answer of its form has fewer terms, or as few terms and fewer literals.
    Minimal,
}

/// An answer set against a function. Don't-cares never count for or against it.
///
/// ```
/// use gray_core::logic::{Finding, Form, Marking, Table, Verdict};
///
/// let table = Table::from_spec("F(A,B) = m(1,2,3)", None)?;
/// let answer = Table::read_spec("F(A,B) = A + A'B", None)?.expression.unwrap();
/// let marking = Marking::of_expression(&answer, &table.outputs()[0].function, Form::default());
/// assert_eq!(marking.verdict(), Verdict::Improvable);
/// let [Finding::CanGrow { term: 1, grown }] = marking.findings() else { panic!() };
/// assert_eq!(grown.expression(table.inputs()), "B");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Marking {
    function: Function,
    wrong_cells: Vec<Word>,
    /// The terms, and what they cost as written. A deeper expression has neither.
    terms: Option<(Cover, Cost)>,
    findings: Vec<Finding>,
}

impl Marking {
    /// Marks a set of groups. One of another width than the function's is left out.
    pub fn of_cover(cover: &Cover, function: &Function) -> Self {
        let cubes = cover.terms().iter().map(|term| term.cube);
        let cover = Cover::of_groups(cover.form(), cubes, function);
        let cost = cover.cost();
        Self::of_terms(cover, cost, function)
    }

    /// Marks an expression of any depth. One that reads in both forms, as `AB` and `A + B` do, is
    /// taken to be in the `preferred` one.
    pub fn of_expression(answer: &Expression, function: &Function, preferred: Form) -> Self {
        let forms = [preferred, preferred.other()];
        if let Some((cover, cost)) =
            forms.into_iter().find_map(|form| answer.written_terms(form, function))
        {
            return Self::of_terms(cover, cost, function);
        }
        let level = answer.tabulated(function.width());
        let wrong_cells = differences(function, |cell| level(cell).into());
        Self { function: function.clone(), wrong_cells, terms: None, findings: Vec::new() }
    }

    fn of_terms(cover: Cover, cost: Cost, function: &Function) -> Self {
        let coverage = findings::Coverage::new(&cover, function);
        let wrong_cells = differences(function, |cell| coverage.value(cell));
        let mut findings = coverage.findings();
        if cost != cover.cost() {
            findings.push(Finding::Padding);
        }
        Self { function: function.clone(), wrong_cells, terms: Some((cover, cost)), findings }
    }

    /// Whether the answer equals the function wherever that is not a don't-care.
    pub fn is_equivalent(&self) -> bool {
        self.wrong_cells.is_empty()
    }

    /// The cells where the answer has the opposite value to the function, in rising order.
    pub fn wrong_cells(&self) -> &[Word] {
        &self.wrong_cells
    }

    /// The answer's terms in the order written, or `None` if it has more than two levels.
    pub fn cover(&self) -> Option<&Cover> {
        self.terms.as_ref().map(|(cover, _)| cover)
    }

    /// What the answer costs as written, or `None` if it has more than two levels.
    pub fn cost(&self) -> Option<Cost> {
        self.terms.as_ref().map(|&(_, cost)| cost)
    }

    /// What is amiss with the terms, in the order of [`Finding`]'s variants.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The static hazards between cells that the answer has right, if it has two levels.
    pub fn hazards(&self) -> Option<Hazards> {
        let cover = self.cover()?;
        let mut covered = self.function.clone();
        for &cell in &self.wrong_cells {
            if covered.get(cell) == cover.form().grouped() {
                covered.set(cell, Value::DontCare);
            }
        }
        Some(cover.hazards(&covered))
    }

    /// The verdict. It runs the minimiser if nothing else is amiss, which past
    /// [`Minimizer::ALWAYS_EXACT`] variables can take seconds.
    pub fn verdict(&self) -> Verdict {
        self.verdict_by(None)
    }

    /// The same, with the minimiser's `solution` for this function at hand. It is passed over if it
    /// is in the other form.
    pub fn verdict_against(&self, solution: &Solution) -> Verdict {
        self.verdict_by(Some(solution))
    }

    fn verdict_by(&self, known: Option<&Solution>) -> Verdict {
        if !self.is_equivalent() {
            return Verdict::Wrong;
        }
        let Some((cover, cost)) = &self.terms else { return Verdict::Equivalent };
        if !self.findings.is_empty() {
            return Verdict::Improvable;
        }
        let solution = match known {
            Some(solution) if solution.best().form() == cover.form() => solution,
            Some(_) | None => &Minimizer::new().with_form(cover.form()).solve(&self.function),
        };
        let cheapest = solution.best().cost();
        if *cost > cheapest {
            Verdict::Dearer { cheapest }
        } else if solution.is_proven_minimal() {
            Verdict::Minimal
        } else {
            Verdict::Unbeaten
        }
    }
}

/// The cells that matter to `function` in which `given` has the other value.
fn differences(function: &Function, given: impl Fn(Word) -> Value) -> Vec<Word> {
    let mut cells: Vec<_> = function.cells(Value::Zero).chain(function.cells(Value::One)).collect();
    cells.retain(|&cell| given(cell) != function.get(cell));
    cells.sort_by_key(|cell| cell.value());
    cells
}
