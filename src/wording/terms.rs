//! The name of a term, which is that of its gate's output: `t1`, `t2` and so on.
//!
//! A network numbers its gates as it builds them, and a lone literal needs no gate. So in
//! `A + BC + B'D`, BC is t1 and B'D is t2. A is numbered after them, as t3.

use std::collections::HashMap;

use gray_core::logic::{Cover, Expression, Term};

pub struct TermNames {
    numbers: Vec<usize>,
    /// The function's own names that a term's could be taken for, in lower case.
    taken: Vec<String>,
}

impl TermNames {
    /// For terms that are built as gates in this order.
    pub fn new(terms: &[Term], inputs: &[String], output: &str) -> Self {
        let ports = inputs.iter().map(String::as_str).chain([output]);
        let taken = ports.map(str::to_lowercase).filter(|name| name.starts_with('t')).collect();
        Self { numbers: numbers(terms), taken }
    }

    /// For `terms` on a map, while the gates are those of an expression. A term that has no gate
    /// there takes a number that no gate has.
    pub fn beside(self, terms: &[Term], built: &Expression, built_terms: Option<&Cover>) -> Self {
        // The last gate has the output's name.
        let mut last = gate_count(built).saturating_sub(1);
        let mut known = HashMap::new();
        if let Some(own) = built_terms.map(Cover::terms).filter(|own| is_plainly(built, own)) {
            known.extend(own.iter().map(|term| (term.cube, term.form)).zip(numbers(own)));
            last = own.len();
        }
        let number = |term: &Term| {
            known.get(&(term.cube, term.form)).copied().unwrap_or_else(|| {
                last += 1;
                last
            })
        };
        Self { numbers: terms.iter().map(number).collect(), ..self }
    }

    pub fn get(&self, index: usize) -> String {
        let wanted = format!("t{}", self.numbers[index]);
        let others = (2..).map(|copy| format!("{wanted}_{copy}"));
        let mut names = [wanted.clone()].into_iter().chain(others);
        names.find(|name| !self.taken.contains(name)).unwrap_or_default()
    }
}

/// The number in each term's name.
pub fn numbers(terms: &[Term]) -> Vec<usize> {
    let mut last_gate = 0;
    let mut last_literal = terms.iter().filter(|term| has_gate(term)).count();
    let number = |term| {
        let last = if has_gate(term) { &mut last_gate } else { &mut last_literal };
        *last += 1;
        *last
    };
    terms.iter().map(number).collect()
}

fn has_gate(term: &Term) -> bool {
    term.cube.literal_count() != 1
}

/// Whether the expression has no gates but those of its terms, as `A(BC) + D` has.
fn is_plainly(expression: &Expression, terms: &[Term]) -> bool {
    let joining = usize::from(terms.len() > 1);
    gate_count(expression) == terms.iter().filter(|term| has_gate(term)).count() + joining
}

/// Without the inverters of the inputs, which have no numbers.
fn gate_count(expression: &Expression) -> usize {
    match expression {
        Expression::Variable(_) => 0,
        Expression::Not(operand) if matches!(**operand, Expression::Variable(_)) => 0,
        Expression::Not(operand) => 1 + gate_count(operand),
        Expression::Constant(_) => 1,
        Expression::Operation(_, operands) => 1 + operands.iter().map(gate_count).sum::<usize>(),
    }
}
