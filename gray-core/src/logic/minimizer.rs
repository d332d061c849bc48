//! Minimisation as a covering problem: the rows are what must be covered, the columns the primes.

use super::{
    Cover, Cube, Form, Function, Term,
    covering::{self, Budget, Matrix},
    primes::primes,
};
use crate::{Width, Word};

/// Steps of work before a search gives up its proof: about two seconds' worth.
const PROOF_WORK: u64 = 1_200_000_000;
/// Local searches get this much besides, so one that is no help adds at most a quarter to a proof
/// that runs out.
const LOCAL_WORK: u64 = PROOF_WORK / 4;
/// Listing the other answers is an extra, so it gets about half a second.
const LISTING_WORK: u64 = PROOF_WORK / 4;
/// Remedies need not be the fewest, and cannot be cancelled, so they get about 10 ms.
const REMEDY_WORK: u64 = PROOF_WORK / 200;

/// Finds the expression with the fewest terms and, among those, the fewest literals.
///
/// The same function and settings always give the same answer, on any machine.
///
/// ```
/// use gray_core::logic::{Form, Minimizer, Table};
///
/// let table = Table::from_spec("F(A,B,C) = m(1,3,6,7)", None)?;
/// let minimizer = Minimizer::new().with_form(Form::ProductOfSums).with_hazard_free(true);
/// let solution = minimizer.solve(&table.outputs()[0].function);
/// assert_eq!(solution.best().expression(table.inputs()), "(A + C)(A' + B)(B + C)");
/// # Ok::<(), gray_core::logic::SpecError>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Minimizer {
    /// Whether to group the 1s or the 0s.
    pub form: Form,
    /// Whether every two neighbouring grouped cells must share a term, which rules out static hazards.
    pub hazard_free: bool,
    /// Whether to list the equally cheap answers, up to [`Minimizer::MOST_ANSWERS`].
    pub all: bool,
}

/// How complete a [`Solution`]'s list of answers is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Listing {
    /// No other answer is as cheap.
    Complete,
    /// There are more than [`Minimizer::MOST_ANSWERS`].
    Capped,
    /// The rest were not asked for, or the work budget ran out.
    Unfinished,
}

/// What a [`Minimizer`] found.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Solution {
    answers: Vec<Cover>,
    is_proven_minimal: bool,
    listing: Listing,
}

impl Solution {
    /// The first answer, which is the same whether or not all were asked for.
    pub fn best(&self) -> &Cover {
        &self.answers[0]
    }

    /// One or more answers of the same cost. Each equals the function, proven minimal or not.
    pub fn answers(&self) -> &[Cover] {
        &self.answers
    }

    /// False if the work budget ran out first, so that a cheaper answer may exist.
    pub fn is_proven_minimal(&self) -> bool {
        self.is_proven_minimal
    }

    /// Whether there are answers besides these.
    pub fn listing(&self) -> Listing {
        self.listing
    }
}

/// The static hazards of one expression.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hazards {
    /// Neighbouring grouped cells that share no term. The output may glitch between them.
    pub pairs: Vec<(Word, Word)>,
    /// Terms that remove them all when added.
    pub remedies: Vec<Term>,
}

impl Minimizer {
    /// Up to this many variables the proof has no work budget, unless the answer must be hazard-free.
    pub const ALWAYS_EXACT: Width = Width::clamped(6);
    /// The most answers that are listed.
    pub const MOST_ANSWERS: usize = 100;

    /// A minimiser that finds one cheapest sum of products, which may have hazards.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses between a sum of products and a product of sums.
    #[must_use]
    pub fn with_form(self, form: Form) -> Self {
        Self { form, ..self }
    }

    /// Chooses whether the answer must be free of static hazards.
    #[must_use]
    pub fn with_hazard_free(self, hazard_free: bool) -> Self {
        Self { hazard_free, ..self }
    }

    /// Chooses whether to list the equally cheap answers too.
    #[must_use]
    pub fn with_all(self, all: bool) -> Self {
        Self { all, ..self }
    }

    /// Minimises a function.
    pub fn solve(self, function: &Function) -> Solution {
        self.solve_until(function, &|| false)
    }

    /// As [`solve`](Self::solve), but gives up its proof soon after `is_cancelled` returns true.
    pub fn solve_until(self, function: &Function, is_cancelled: &dyn Fn() -> bool) -> Solution {
        let chart = Chart::new(function, self.form);
        let mut needs: Vec<_> =
            function.cells(self.form.grouped()).map(|cell| (cell, cell)).collect();
        if self.hazard_free {
            needs.extend(neighbours(function, self.form));
        }
        let matrix = chart.matrix(&needs);
        // Hazard-free covers of symmetric functions are covering designs, hard even at 6 variables.
        let is_always_exact = function.width() <= Self::ALWAYS_EXACT && !self.hazard_free;
        let work = if is_always_exact { u64::MAX } else { PROOF_WORK };
        // A local search may pick another of the cheapest covers, and answer keys depend on the pick.
        let local_work = if function.width() <= Self::ALWAYS_EXACT { 0 } else { LOCAL_WORK };
        let mut budget = Budget::new(work, is_cancelled).with_local_work(local_work);
        let mut answers = vec![chart.cover(covering::cheapest(&matrix, &mut budget))];
        let is_proven_minimal = !budget.is_spent();

        let mut listing = Listing::Unfinished;
        if self.all && is_proven_minimal {
            let mut budget = Budget::new(LISTING_WORK, is_cancelled).with_local_work(local_work);
            let found = covering::all_cheapest(&matrix, Self::MOST_ANSWERS + 1, &mut budget);
            let mut others: Vec<_> =
                found.into_iter().map(|columns| chart.cover(columns)).collect();
            others.retain(|other| *other != answers[0] && other.cost() == answers[0].cost());
            others.sort_by_cached_key(|cover| {
                cover.terms.iter().map(|term| term.cube.reading_order()).collect::<Vec<_>>()
            });
            answers.extend(others);
            if answers.len() > Self::MOST_ANSWERS {
                listing = Listing::Capped;
            } else if !budget.is_spent() {
                listing = Listing::Complete;
            }
            answers.truncate(Self::MOST_ANSWERS);
        }
        Solution { answers, is_proven_minimal, listing }
    }
}

impl Cover {
    /// Where this expression of `function` can glitch as one input changes. Changes to or from a
    /// don't-care do not count.
    pub fn hazards(&self, function: &Function) -> Hazards {
        // For each cell, the bits that can change without leaving some one term.
        let mut safe = vec![0; function.values().len()];
        for term in self.terms.iter().filter(|term| term.cube.width() == function.width()) {
            for cell in term.cube.cells() {
                safe[cell.value() as usize] |= term.cube.free();
            }
        }
        let is_exposed = |&(low, high): &(Word, Word)| {
            let changing_bit = low.value() ^ high.value();
            safe[low.value() as usize] & changing_bit == 0
        };
        let pairs: Vec<_> = neighbours(function, self.form).filter(is_exposed).collect();
        let chart = Chart::new(function, self.form);
        let mut budget = Budget::new(REMEDY_WORK, &|| false);
        let columns = covering::cheapest(&chart.matrix(&pairs), &mut budget);
        Hazards { pairs, remedies: chart.cover(columns).terms }
    }
}

/// Each two grouped cells that differ in one bit, the lower first.
fn neighbours(function: &Function, form: Form) -> impl Iterator<Item = (Word, Word)> {
    let above = move |low: Word| {
        (0..low.width().get())
            .filter(move |&bit| !low.bit(bit))
            .filter_map(move |bit| Some((low, low.toggled(bit)?)))
    };
    function
        .cells(form.grouped())
        .flat_map(above)
        .filter(move |&(_, high)| function.get(high) == form.grouped())
}

/// The prime implicant chart.
struct Chart {
    form: Form,
    primes: Vec<Term>,
    /// For each grouped cell, the primes that hold it.
    holders: Vec<Vec<u32>>,
}

impl Chart {
    fn new(function: &Function, form: Form) -> Self {
        let cubes: Vec<Cube> = primes(function, form.grouped());
        let mut holders = vec![Vec::new(); function.values().len()];
        for (index, cube) in (0..).zip(&cubes) {
            for cell in cube.cells().filter(|&cell| function.get(cell) == form.grouped()) {
                holders[cell.value() as usize].push(index);
            }
        }
        let mut primes: Vec<_> =
            cubes.into_iter().map(|cube| Term { cube, is_essential: false, form }).collect();
        for cell_holders in &holders {
            if let [only] = cell_holders[..] {
                primes[only as usize].is_essential = true;
            }
        }
        Self { form, primes, holders }
    }

    /// A row for each need: two cells, or one twice, that some one term must hold.
    fn matrix(&self, needs: &[(Word, Word)]) -> Matrix {
        let rows = needs.iter().map(|&(first, second)| {
            self.holders[first.value() as usize]
                .iter()
                .copied()
                .filter(move |&prime| self.primes[prime as usize].cube.contains(second))
        });
        Matrix::new(rows, self.primes.iter().map(|term| term.cube.literal_count()))
    }

    fn cover(&self, columns: Vec<u32>) -> Cover {
        let mut terms: Vec<_> =
            columns.into_iter().map(|column| self.primes[column as usize]).collect();
        terms.sort_by_cached_key(|term| term.cube.reading_order());
        Cover { form: self.form, terms }
    }
}
