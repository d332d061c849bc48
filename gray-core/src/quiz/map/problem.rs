//! The function that a question is about.

use super::Diagram;
use crate::{
    Width, Word,
    kmap::KMap,
    logic::{Cover, Cube, Expression, Form, Function, Minimizer, Table, Tabulation, Term, Value},
    quiz::UnreadableAnswer,
};

/// A function of up to four variables, in a form that can be copied. Bit i of a set is min-term i.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Problem {
    pub width: Width,
    pub form: Form,
    /// The 1s of a sum of products, or the 0s of a product of sums.
    pub grouped: u16,
    /// None of these is among the `grouped`.
    pub dont_cares: u16,
}

impl Problem {
    pub fn function(self) -> Function {
        let value = |cell: Word| {
            let is_in = |set: u16| (set >> cell.value()) & 1 == 1;
            if is_in(self.grouped) {
                self.form.grouped()
            } else if is_in(self.dont_cares) {
                Value::DontCare
            } else {
                self.form.other().grouped()
            }
        };
        Function::from_fn(self.width, value).expect("a question has at most four variables")
    }

    /// The lowest of the grouped cells.
    pub fn first_cell(self) -> Word {
        Word::wrapping(self.grouped.trailing_zeros().into(), self.width)
    }

    pub fn inputs(self) -> Vec<String> {
        Table::default_inputs(self.width)
    }

    /// The name of the input on a bit of the min-term.
    pub fn input(self, bit: u32) -> String {
        self.inputs().swap_remove((self.width.get() - 1 - bit) as usize)
    }

    pub fn cover(self, groups: impl IntoIterator<Item = Cube>) -> Cover {
        Cover::of_groups(self.form, groups, &self.function())
    }

    /// Every prime, in reading order.
    pub fn primes(self) -> Cover {
        let tabulation = Tabulation::new(&self.function(), self.form);
        self.cover(in_reading_order(tabulation.primes()))
    }

    /// Of all the cheapest answers, the first in reading order. So a seed's questions do not depend
    /// on which the minimiser finds first.
    pub fn cheapest(self) -> Cover {
        let solution = Minimizer::new().with_form(self.form).with_all(true).solve(&self.function());
        let answers = solution.answers().iter().map(|answer| in_reading_order(answer.terms()));
        let first = answers.min_by_key(|groups| {
            groups.iter().map(|group| group.reading_order()).collect::<Vec<_>>()
        });
        self.cover(first.unwrap_or_default())
    }

    /// The hazards of the [`cheapest`](Self::cheapest) answer, in rising order.
    pub fn hazards(self) -> Vec<(Word, Word)> {
        let mut pairs = self.cheapest().hazards(&self.function()).pairs;
        pairs.sort_by_key(|(low, high)| (low.value(), high.value()));
        pairs
    }

    /// The first group of that answer which holds both cells.
    pub fn group_holding(self, first: Word, second: Word) -> Option<Term> {
        let holds_both = |term: &Term| term.cube.contains(first) && term.cube.contains(second);
        self.cheapest().terms().iter().copied().find(holds_both)
    }

    /// The largest prime that holds both cells, and so keeps the output steady between them.
    pub fn cure(self, (first, second): (Word, Word)) -> Option<Term> {
        let holds_both = |term: &Term| term.cube.contains(first) && term.cube.contains(second);
        let primes = self.primes();
        let cures = primes.terms().iter().copied().filter(holds_both);
        cures.min_by_key(|term| term.cube.literal_count())
    }

    /// Whether a group goes round an edge of the map.
    pub fn wraps(self, group: Cube) -> bool {
        let map = KMap::new(self.width);
        [map.rows(), map.columns()].into_iter().any(|axis| group.stretches(axis).len() > 1)
    }

    pub fn diagram(self, given: Cover, key: Cover) -> Diagram {
        let table = Table::of(self.function());
        let form = self.form;
        Diagram { table, form, given, key, key_cells: Vec::new(), start: None, gates: None }
    }

    /// `F(A,B,C) = m(1,3,5) + d(2)`.
    pub fn cell_lists(self) -> String {
        self.equation(&self.function().cell_lists(self.form))
    }

    /// `F(A,B,C) = ` and then `text`.
    pub fn equation(self, text: &str) -> String {
        format!("F({}) = {text}", self.inputs().join(","))
    }

    pub fn term_text(self, term: Term) -> String {
        term.expression(&self.inputs())
    }

    pub fn read_expression(self, text: &str) -> Result<Expression, UnreadableAnswer> {
        let reading = Table::of(self.function()).read_answer(text);
        Ok(reading.map_err(UnreadableAnswer::Expression)?.expression)
    }

    /// One of two wordings: the first for a sum of products, and the second for a product of sums.
    pub fn by_form(self, for_ones: &'static str, for_zeros: &'static str) -> &'static str {
        match self.form {
            Form::SumOfProducts => for_ones,
            Form::ProductOfSums => for_zeros,
        }
    }
}

fn in_reading_order(terms: &[Term]) -> Vec<Cube> {
    let mut groups: Vec<_> = terms.iter().map(|term| term.cube).collect();
    groups.sort_by_key(|group| group.reading_order());
    groups
}
