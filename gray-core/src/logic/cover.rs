use super::{Cube, Value};
use crate::Word;

/// The shape of a two-level expression.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Form {
    /// Each term is a group of 1s.
    #[default]
    SumOfProducts,
    /// Each term is a group of 0s.
    ProductOfSums,
}

impl Form {
    /// The value of the cells that are grouped.
    pub fn grouped(self) -> Value {
        Value::from(self == Self::SumOfProducts)
    }
}

/// A prime group, as one term of an expression.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// Its cells.
    pub cube: Cube,
    /// Whether it has a cell that no other prime covers, so that every answer has it.
    pub is_essential: bool,
    /// Whether it is a product or a sum.
    pub form: Form,
}

impl Term {
    /// The variables in it, each as its place among the inputs and whether it is complemented.
    pub fn literals(self) -> impl Iterator<Item = (usize, bool)> {
        let in_product = self.form == Form::SumOfProducts;
        self.cube
            .literals()
            .enumerate()
            .filter_map(move |(place, level)| Some((place, level? != in_product)))
    }

    /// `A'C`, or `(A + C')`. Names longer than a letter and its number are joined by `*`.
    ///
    /// # Panics
    /// If there are fewer names than variables.
    pub fn expression(self, names: &[String]) -> String {
        let literals: Vec<_> = self
            .literals()
            .map(|(place, barred)| {
                format!("{}{}", operand(&names[place]), if barred { "'" } else { "" })
            })
            .collect();
        match (self.form, literals.len()) {
            (form, 0) => form.grouped().to_string(),
            (Form::ProductOfSums, 2..) => format!("({})", literals.join(" + ")),
            _ => literals.join(times(names)),
        }
    }
}

/// An expression: terms that together cover a function.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Cover {
    pub(super) form: Form,
    pub(super) terms: Vec<Term>,
}

impl Cover {
    /// Whether it is a sum of products or a product of sums.
    pub fn form(&self) -> Form {
        self.form
    }

    /// The terms, in the order written.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    /// How many literals the terms have in all.
    pub fn literal_count(&self) -> u32 {
        self.terms.iter().map(|term| term.cube.literal_count()).sum()
    }

    /// The expression's value at a min-term.
    pub fn evaluate(&self, min_term: Word) -> bool {
        self.terms.iter().any(|term| term.cube.contains(min_term))
            == (self.form == Form::SumOfProducts)
    }

    /// `A'C + BC'`, `(A + B)(A' + C)`, `0` or `1`.
    ///
    /// # Panics
    /// If there are fewer names than variables.
    pub fn expression(&self, names: &[String]) -> String {
        let terms: Vec<_> = self.terms.iter().map(|term| term.expression(names)).collect();
        match self.form {
            form if terms.is_empty() => Value::from(form == Form::ProductOfSums).to_string(),
            Form::SumOfProducts => terms.join(" + "),
            Form::ProductOfSums => terms.join(times(names)),
        }
    }
}

/// A name that could be taken for part of an expression is quoted.
pub(super) fn operand(name: &str) -> String {
    if name.contains([' ', '+', '*', '\'', '(', ')']) {
        format!("\"{name}\"")
    } else {
        name.to_owned()
    }
}

fn times(names: &[String]) -> &'static str {
    let is_short = |name: &String| {
        name.starts_with(char::is_alphabetic) && name.chars().skip(1).all(|c| c.is_ascii_digit())
    };
    if names.iter().all(is_short) { "" } else { "*" }
}
