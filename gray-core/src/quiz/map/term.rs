//! Reading the term of one group.

use super::{Diagram, Exercise, Problem, cell_name};
use crate::{
    Word,
    logic::{Cover, Cube, Marking, Term},
    quiz::{Mark, UnreadableAnswer},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GroupTerm {
    problem: Problem,
    group: Cube,
}

/// A variable's place, and whether it is complemented.
type Literal = (usize, bool);

impl GroupTerm {
    /// Puts the group on the map. It must be prime there, and not the whole function.
    pub fn new(mut problem: Problem, group: Cube) -> Option<Self> {
        for cell in group.cells() {
            problem.grouped |= 1 << cell.value();
        }
        let primes = problem.primes();
        let is_prime = primes.terms().iter().any(|prime| prime.cube == group);
        (is_prime && primes.terms().len() > 1).then_some(Self { problem, group })
    }

    fn cover(&self) -> Cover {
        self.problem.cover([self.group])
    }

    fn term(&self) -> Term {
        self.cover().terms()[0]
    }

    /// What went wrong, given that the answer is one term and is not the right one.
    fn mistake(&self, typed: Term) -> Option<&'static str> {
        if typed.form != self.problem.form {
            return Some(self.problem.by_form(
                "You wrote a sum. A group of 1s is a product: its variables are ANDed.",
                "You wrote a product. A group of 0s is a sum: its variables are ORed.",
            ));
        }
        let right: Vec<Literal> = self.term().literals().collect();
        let given: Vec<Literal> = typed.literals().collect();
        let has = |literals: &[Literal], place| literals.iter().any(|&(own, _)| own == place);
        let has_extra = given.iter().any(|&(place, _)| !has(&right, place));
        let missing = right.iter().filter(|&&(place, _)| !has(&given, place)).count();
        let flipped = right
            .iter()
            .filter(|&&(place, is_barred)| given.contains(&(place, !is_barred)))
            .count();
        if has_extra && missing == right.len() {
            Some("You kept what changes across the group. Keep the variables that stay the same.")
        } else if has_extra {
            Some("You kept a variable that changes across the group, and so drops out.")
        } else if missing > 0 {
            Some("You left out a variable that stays the same across the group.")
        } else if flipped == right.len() {
            Some(self.problem.by_form(
                "You complemented the wrong way. In a product, a variable that is 0 is complemented.",
                "You complemented the wrong way. In a sum, a variable that is 1 is complemented.",
            ))
        } else {
            (flipped > 0).then_some(
                "The variables are right, but not every complement. Read each from the map's labels.",
            )
        }
    }
}

impl Exercise for GroupTerm {
    fn focus(&self) -> (Word, Option<u32>) {
        (self.group.cells().next().unwrap_or(self.problem.first_cell()), None)
    }

    fn diagram(&self) -> Diagram {
        self.problem.diagram(self.cover(), self.cover())
    }

    fn text(&self) -> Vec<String> {
        let sentence = self.problem.by_form(
            "What is the product term of this group of 1s?",
            "What is the sum term of this group of 0s?",
        );
        let cells: Vec<_> = self.group.cells().map(cell_name).collect();
        vec![sentence.to_owned(), self.problem.cell_lists(), format!("group: {}", cells.join(" "))]
    }

    fn answer_form(&self) -> &'static str {
        self.problem
            .by_form("letters side by side, with ' for NOT", "letters joined by +, with ' for NOT")
    }

    fn answer(&self) -> String {
        self.problem.term_text(self.term())
    }

    fn mark(&self, text: &str) -> Result<Mark, UnreadableAnswer> {
        let expression = self.problem.read_expression(text)?;
        let function = self.problem.function();
        // `A + B` is two products, and also one sum.
        let as_one_term = |form| {
            let marking = Marking::of_expression(&expression, &function, form);
            let &[term] = marking.cover()?.terms() else { return None };
            (term.cube.literal_count() > 0).then_some(term)
        };
        let form = self.problem.form;
        Ok(match as_one_term(form).or_else(|| as_one_term(form.other())) {
            Some(typed) if typed == self.term() => Mark::Right,
            Some(typed) => Mark::Wrong(self.mistake(typed)),
            None => Mark::Wrong(Some("That is not a single term. One group gives one term.")),
        })
    }

    fn working(&self, _typed: &str) -> Vec<String> {
        let cells: Vec<_> = self.group.cells().map(|cell| cell.to_string()).collect();
        let inputs = self.problem.inputs();
        let mut lines = vec![format!("Its cells are {} = {}.", inputs.concat(), cells.join(" "))];
        let literals: Vec<Literal> = self.term().literals().collect();
        for (place, (name, level)) in inputs.iter().zip(self.group.literals()).enumerate() {
            let mark = if literals.contains(&(place, true)) { "'" } else { "" };
            lines.push(match level.map(u8::from) {
                Some(level) => format!("{name} is {level} in all of them: write {name}{mark}."),
                None => format!("{name} changes, so it drops out."),
            });
        }
        lines
    }
}
