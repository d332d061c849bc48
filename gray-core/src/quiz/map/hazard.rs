//! Finding two neighbouring cells that share no group. Any such pair is right.

use super::{Diagram, Exercise, Problem, cell_name, numbers_among};
use crate::{
    Word,
    logic::Term,
    quiz::{Mark, UnreadableAnswer},
    text::list,
};

/// With more, a guess would too often be right.
const MOST_HAZARDS: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FindHazard {
    problem: Problem,
    /// The lowest pair.
    pair: (Word, Word),
}

impl FindHazard {
    /// The groups are a cheapest answer's. There are no more than variables, and none is a lone cell.
    pub fn new(problem: Problem) -> Option<Self> {
        let variables = problem.width.get();
        let cover = problem.cheapest();
        let pairs = problem.hazards();
        let is_worth_asking = cover.terms().len() as u32 <= variables
            && cover.terms().iter().all(|term| term.cube.literal_count() < variables)
            && pairs.len() <= MOST_HAZARDS;
        pairs.first().filter(|_| is_worth_asking).map(|&pair| Self { problem, pair })
    }

    /// Two min-terms, or two words with a bit for each variable.
    fn read(&self, text: &str) -> Option<(Word, Word)> {
        let width = self.problem.width;
        let cell = |digits: &str| {
            let is_bits = digits.len() == width.get() as usize;
            if !is_bits && digits.len() > 2 {
                return None;
            }
            Word::new(u64::from_str_radix(digits, if is_bits { 2 } else { 10 }).ok()?, width).ok()
        };
        let [first, second] = numbers_among(text, &["m", "and", "to"])?[..] else { return None };
        Some((cell(first)?, cell(second)?))
    }

    /// The mistake's name and where it lies, unless the two cells are a hazard.
    fn fault(&self, (first, second): (Word, Word)) -> Option<(&'static str, String)> {
        let problem = self.problem;
        let function = problem.function();
        let both = format!("{} and {}", cell_name(first), cell_name(second));
        let distance = first.differences(second).count();
        if distance != 1 {
            let name = "Those cells are not neighbours, which differ in exactly one variable.";
            return Some((
                name,
                format!("{both} are {first} and {second}: {distance} bits differ."),
            ));
        }
        let is_outside = |&cell: &Word| function.get(cell) != problem.form.grouped();
        if let Some(cell) = [first, second].into_iter().find(is_outside) {
            let name = problem.by_form(
                "A hazard lies between two 1s, where F should stay at 1. You chose a 0.",
                "A hazard lies between two 0s, where F should stay at 0. You chose a 1.",
            );
            return Some((name, format!("F is {} at {}.", function.get(cell), cell_name(cell))));
        }
        let shared = problem.group_holding(first, second)?;
        let name = "Those cells share a group, whose gate holds F steady between them.";
        Some((name, format!("{both} are both in {}.", problem.term_text(shared))))
    }

    /// A term for each hazard that the terms before it leave.
    fn cures(&self) -> Vec<Term> {
        let mut cures: Vec<Term> = Vec::new();
        for (first, second) in self.problem.hazards() {
            if !cures.iter().any(|cure| cure.cube.contains(first) && cure.cube.contains(second)) {
                cures.extend(self.problem.cure((first, second)));
            }
        }
        cures
    }
}

impl Exercise for FindHazard {
    fn focus(&self) -> (Word, Option<u32>) {
        let (first, second) = self.pair;
        (first, first.differences(second).next())
    }

    fn diagram(&self) -> Diagram {
        let given = self.problem.cheapest();
        let key = self.cures().into_iter().fold(given.clone(), |key, cure| key.with_term(cure));
        let (first, second) = self.pair;
        Diagram { key_cells: vec![first, second], ..self.problem.diagram(given, key) }
    }

    fn text(&self) -> Vec<String> {
        let sentence =
            "F is built from these groups. Between which two cells has it a static hazard?";
        let expression = self.problem.cheapest().expression(&self.problem.inputs());
        vec![sentence.to_owned(), self.problem.equation(&expression)]
    }

    fn answer_form(&self) -> &'static str {
        "two cells of the map, as min-terms or as bits"
    }

    fn answer(&self) -> String {
        let (first, second) = self.pair;
        format!("{} and {}", cell_name(first), cell_name(second))
    }

    fn mark(&self, text: &str) -> Result<Mark, UnreadableAnswer> {
        let pair =
            self.read(text).ok_or_else(|| UnreadableAnswer::form(text, self.answer_form()))?;
        Ok(self.fault(pair).map_or(Mark::Right, |(name, _)| Mark::Wrong(Some(name))))
    }

    fn working(&self, typed: &str) -> Vec<String> {
        let problem = self.problem;
        let fault = self.read(typed).and_then(|pair| self.fault(pair));
        let mut lines = Vec::from_iter(fault.map(|(_, place)| place));
        let pairs = problem.hazards();
        for &(first, second) in &pairs {
            let input: String = first.differences(second).map(|bit| problem.input(bit)).collect();
            lines.push(format!(
                "{} ({first}) and {} ({second}) differ only in {input}, and share no group.",
                cell_name(first),
                cell_name(second),
            ));
        }
        let cures = list(self.cures().into_iter().map(|cure| problem.term_text(cure)));
        lines.push(match pairs.len() {
            1 => format!("Adding {cures} cures it."),
            _ => format!("Either pair is right. Adding {cures} cures both."),
        });
        lines
    }
}
