//! Counting a map's prime implicants, and the essential ones among them.

use super::{Diagram, Exercise, Problem, cell_name, numbers_among};
use crate::{
    Word,
    logic::Term,
    quiz::{Mark, UnreadableAnswer},
    text::counted,
};

/// More are hard to tell apart on one map.
const MOST_PRIMES: usize = 6;
/// Words that may surround the two counts.
const FILLER: &[&str] =
    &["prime", "primes", "implicant", "implicants", "essential", "essentials", "and"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CountPrimes {
    problem: Problem,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct Counts {
    primes: usize,
    essentials: usize,
}

impl CountPrimes {
    /// Some prime must be missing from a cheapest answer, or minimising would be enough.
    pub fn new(problem: Problem) -> Option<Self> {
        let primes = problem.primes().terms().len();
        (primes <= MOST_PRIMES && primes > problem.cheapest().terms().len())
            .then_some(Self { problem })
    }

    fn counts(&self) -> Counts {
        let primes = self.problem.primes();
        let essentials = primes.terms().iter().filter(|prime| prime.is_essential).count();
        Counts { primes: primes.terms().len(), essentials }
    }

    fn mistake(&self, given: Counts) -> &'static str {
        let right = self.counts();
        let terms = self.problem.cheapest().terms().len();
        let is_inside = |prime: &&Term| !self.problem.wraps(prime.cube);
        let inside = self.problem.primes().terms().iter().filter(is_inside).count();
        if given.primes == right.essentials && given.essentials == right.primes {
            "You gave the essential ones first."
        } else if given.essentials > given.primes {
            "Every essential prime is a prime, so the second number cannot be the larger."
        } else if given.primes == terms {
            "You counted only a cheapest answer's terms. A group that cannot grow is prime even if it is not needed."
        } else if given.primes < right.primes && given.primes == inside {
            "You may have missed the groups that go round the edges of the map."
        } else if given.primes < right.primes {
            "You missed a prime. Count every group that cannot grow, even where others overlap it."
        } else if given.primes > right.primes {
            "You counted too many primes. A group that lies inside a larger one is not prime."
        } else if given.essentials == terms {
            "The primes are right, but not every term of a cheapest answer is essential."
        } else {
            "The primes are right. One is essential just when it has a 1 that no other prime holds."
        }
    }
}

impl Exercise for CountPrimes {
    fn focus(&self) -> (Word, Option<u32>) {
        (self.problem.first_cell(), None)
    }

    fn diagram(&self) -> Diagram {
        self.problem.diagram(self.problem.cover([]), self.problem.primes())
    }

    fn text(&self) -> Vec<String> {
        let sentence = "How many prime implicants has F, and how many of them are essential?";
        vec![sentence.to_owned(), self.problem.cell_lists()]
    }

    fn answer_form(&self) -> &'static str {
        "two numbers: all the primes, then the essential ones"
    }

    fn answer(&self) -> String {
        let Counts { primes, essentials } = self.counts();
        format!("{}, {essentials} essential", counted(primes, "prime"))
    }

    fn mark(&self, text: &str) -> Result<Mark, UnreadableAnswer> {
        let given = read(text).ok_or_else(|| UnreadableAnswer::form(text, self.answer_form()))?;
        Ok(if given == self.counts() {
            Mark::Right
        } else {
            Mark::Wrong(Some(self.mistake(given)))
        })
    }

    fn working(&self, _typed: &str) -> Vec<String> {
        let function = self.problem.function();
        let line = |&prime: &Term| {
            let text = self.problem.term_text(prime);
            match prime.essential_cells(&function).next() {
                Some(cell) => {
                    format!("{text} is essential: no other prime holds {}.", cell_name(cell))
                }
                None => format!("{text} is prime, but each of its 1s is in another prime too."),
            }
        };
        self.problem.primes().terms().iter().map(line).collect()
    }
}

/// The essential ones may come first if both are named, as in "2 essential, 5 primes". In
/// "5 and 2 essential primes" they do not, since no number stands between the two names.
fn read(text: &str) -> Option<Counts> {
    let [first, second] = numbers_among(text, FILLER)?[..] else { return None };
    let first = first.parse().ok()?;
    let second = second.parse().ok()?;
    let text = text.to_ascii_lowercase();
    let between = text
        .split_once("essential")
        .filter(|(before, _)| !before.contains("prime"))
        .and_then(|(_, after)| after.rsplit_once("prime"));
    if between.is_some_and(|(between, _)| between.contains(|c: char| c.is_ascii_digit())) {
        Some(Counts { primes: second, essentials: first })
    } else {
        Some(Counts { primes: first, essentials: second })
    }
}
