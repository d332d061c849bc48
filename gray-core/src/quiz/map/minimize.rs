//! Finding a cheapest expression. Any that is as cheap is right.

use super::{Diagram, Exercise, Problem, cell_name};
use crate::{
    Word,
    logic::{Cost, Finding, Marking, Term, Verdict},
    quiz::{Mark, UnreadableAnswer},
    text::{counted, list},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Minimize {
    problem: Problem,
}

/// A mistake's name, and where it lies in this answer.
type Fault = (&'static str, Option<String>);

impl Minimize {
    /// The answer must take some finding: two or three terms for three variables, and three or four
    /// for four, with a group of four cells or more. No group is a lone cell, and if there are
    /// don't-cares, they make the answer cheaper.
    pub fn new(problem: Problem) -> Option<Self> {
        let variables = problem.width.get();
        let cover = problem.cheapest();
        let sizes = || cover.terms().iter().map(|term| term.cube.literal_count());
        let is_worth_asking = (variables - 1..=variables).contains(&(cover.terms().len() as u32))
            && sizes().all(|literals| literals < variables)
            && sizes().any(|literals| literals == 2)
            && (problem.dont_cares == 0
                || cover.cost() < Problem { dont_cares: 0, ..problem }.cheapest().cost());
        is_worth_asking.then_some(Self { problem })
    }

    /// The first thing that is wrong with an answer, if anything is.
    fn fault(&self, text: &str) -> Result<Option<Fault>, UnreadableAnswer> {
        let problem = self.problem;
        let expression = problem.read_expression(text)?;
        let function = problem.function();
        let marking = Marking::of_expression(&expression, &function, problem.form);
        if marking.wrong_cells().len() as u32 + problem.dont_cares.count_ones()
            == 1 << problem.width.get()
        {
            let name = "That is F', the opposite of F in every cell.";
            return Ok(Some((name, None)));
        }
        let Some(cover) = marking.cover().filter(|cover| cover.form() == problem.form) else {
            let name = problem.by_form(
                "That is not a sum of products. Group the 1s, and OR the groups' products.",
                "That is not a product of sums. Group the 0s, and AND the groups' sums.",
            );
            return Ok(Some((name, None)));
        };
        if let Some(&finding) = marking.findings().first() {
            return Ok(Some(self.explain(finding, cover.terms())));
        }
        Ok((marking.verdict() != Verdict::Minimal).then(|| {
            let name = "That equals F, but another choice of groups is cheaper.";
            (name, Some(format!("Yours has {}.", cost_text(cover.cost()))))
        }))
    }

    fn explain(&self, finding: Finding, terms: &[Term]) -> Fault {
        let problem = self.problem;
        let yours = |index: usize| problem.term_text(terms[index]);
        let (name, place) = match finding {
            Finding::HoldsOpposite { term, cell } => (
                problem.by_form("One of your groups holds a 0.", "One of your groups holds a 1."),
                format!("Your {} holds {}.", yours(term), cell_name(cell)),
            ),
            Finding::Uncovered { cell } => (
                problem.by_form("You left a 1 uncovered.", "You left a 0 uncovered."),
                format!("None of your groups holds {}.", cell_name(cell)),
            ),
            Finding::CanGrow { term, grown } => (
                self.growth(terms[term], grown),
                format!("Your {} can grow to {}.", yours(term), problem.term_text(grown)),
            ),
            Finding::Redundant { term } => (
                "That equals F, but one of your groups is not needed.",
                format!("Your other groups do all that {} does.", yours(term)),
            ),
            Finding::Padding => {
                return ("That equals F, but it repeats a variable or has an empty term.", None);
            }
        };
        (name, Some(place))
    }

    /// Why a group was left too small.
    fn growth(&self, drawn: Term, grown: Term) -> &'static str {
        let is_new_dont_care = |cell: Word| {
            !drawn.cube.contains(cell) && (self.problem.dont_cares >> cell.value()) & 1 == 1
        };
        if grown.cube.cells().any(is_new_dont_care) {
            "That equals F, but a group can grow by taking in a don't-care."
        } else if self.problem.wraps(grown.cube) && !self.problem.wraps(drawn.cube) {
            "That equals F, but a group can grow round the edge of the map."
        } else {
            "That equals F, but a group can grow, and so drop a variable."
        }
    }
}

impl Exercise for Minimize {
    fn focus(&self) -> (Word, Option<u32>) {
        (self.problem.first_cell(), None)
    }

    fn diagram(&self) -> Diagram {
        self.problem.diagram(self.problem.cover([]), self.problem.cheapest())
    }

    fn text(&self) -> Vec<String> {
        let sentence = self.problem.by_form(
            "Group the 1s to find a cheapest sum of products.",
            "Group the 0s to find a cheapest product of sums.",
        );
        vec![sentence.to_owned(), self.problem.cell_lists()]
    }

    fn answer_form(&self) -> &'static str {
        "an expression, with + for OR and ' for NOT"
    }

    fn answer(&self) -> String {
        self.problem.cheapest().expression(&self.problem.inputs())
    }

    fn mark(&self, text: &str) -> Result<Mark, UnreadableAnswer> {
        Ok(self.fault(text)?.map_or(Mark::Right, |(name, _)| Mark::Wrong(Some(name))))
    }

    fn working(&self, typed: &str) -> Vec<String> {
        let mut lines = Vec::new();
        if let Ok(Some((_, Some(place)))) = self.fault(typed) {
            lines.push(place);
        }
        let cover = self.problem.cheapest();
        let function = self.problem.function();
        for (index, &term) in cover.terms().iter().enumerate() {
            let others = || cover.terms().iter().enumerate().filter(|&(other, _)| other != index);
            let is_left = |&cell: &Word| {
                function.get(cell) == self.problem.form.grouped()
                    && others().all(|(_, other)| !other.cube.contains(cell))
            };
            let left = list(term.cube.cells().filter(is_left).map(cell_name));
            let text = self.problem.term_text(term);
            lines.push(match term.essential_cells(&function).next() {
                Some(cell) => {
                    format!("{text} is essential: no other prime holds {}.", cell_name(cell))
                }
                None => format!("{text} is chosen to cover {left}."),
            });
        }
        lines.push(format!("That is {}. Any answer as cheap is right.", cost_text(cover.cost())));
        lines
    }
}

fn cost_text(cost: Cost) -> String {
    format!("{} and {}", counted(cost.terms, "term"), counted(cost.literals, "literal"))
}
