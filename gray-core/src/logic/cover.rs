use std::collections::HashMap;

use super::{
    Cube, Function, Value,
    spec::{is_keyword, is_plain_name},
};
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
        match self {
            Self::SumOfProducts => Value::One,
            Self::ProductOfSums => Value::Zero,
        }
    }

    /// The form that groups the other value.
    #[must_use]
    pub fn other(self) -> Self {
        match self {
            Self::SumOfProducts => Self::ProductOfSums,
            Self::ProductOfSums => Self::SumOfProducts,
        }
    }
}

/// What a two-level expression costs. Fewer terms are cheaper, and among as many, fewer literals.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost {
    /// How many terms it has.
    pub terms: usize,
    /// How many literals they have in all.
    pub literals: u32,
}

/// A group, as one term of an expression. The minimiser's are prime; written ones need not be.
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
        // A product is 1 on its cells, so a variable that is 0 there is complemented. A sum is 0.
        let complemented_level = match self.form {
            Form::SumOfProducts => false,
            Form::ProductOfSums => true,
        };
        self.cube
            .literals()
            .enumerate()
            .filter_map(move |(place, level)| Some((place, level? == complemented_level)))
    }

    /// `A'C`, or `(A + C')`. Names longer than a letter and its number are joined by `*`.
    ///
    /// # Panics
    /// If there are fewer names than variables.
    pub fn expression(self, names: &[String]) -> String {
        let literals: Vec<_> = self
            .literals()
            .map(|(place, is_complemented)| {
                let mark = if is_complemented { "'" } else { "" };
                format!("{}{mark}", operand(&names[place]))
            })
            .collect();
        if literals.is_empty() {
            return self.form.grouped().to_string();
        }
        match self.form {
            Form::SumOfProducts => product(&literals, names),
            Form::ProductOfSums if literals.len() == 1 => literals.concat(),
            Form::ProductOfSums => format!("({})", literals.join(" + ")),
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
    /// Any groups at all, in the order given: they need not be prime, nor right. A term is marked
    /// essential if it is an essential prime of `function`. A group of another width is left out.
    pub fn of_groups(
        form: Form,
        groups: impl IntoIterator<Item = Cube>,
        function: &Function,
    ) -> Self {
        // A long answer may repeat a large group many times.
        let mut known = HashMap::new();
        let groups = groups.into_iter().filter(|cube| cube.width() == function.width());
        let term = |cube| *known.entry(cube).or_insert_with(|| Term::of(cube, form, function));
        Self { form, terms: groups.map(term).collect() }
    }

    /// Whether it is a sum of products or a product of sums.
    pub fn form(&self) -> Form {
        self.form
    }

    /// The terms, in the order written.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    /// The same cover with one more term at its end, such as one that removes a hazard.
    #[must_use]
    pub fn with_term(mut self, term: Term) -> Self {
        self.terms.push(Term { form: self.form, ..term });
        self
    }

    /// How many literals the terms have in all.
    pub fn literal_count(&self) -> u32 {
        self.terms.iter().map(|term| term.cube.literal_count()).sum()
    }

    /// Its terms and literals, counted.
    pub fn cost(&self) -> Cost {
        Cost { terms: self.terms.len(), literals: self.literal_count() }
    }

    /// The expression's value at a min-term.
    pub fn evaluate(&self, min_term: Word) -> bool {
        let is_in_a_group = self.terms.iter().any(|term| term.cube.contains(min_term));
        match self.form {
            Form::SumOfProducts => is_in_a_group,
            Form::ProductOfSums => !is_in_a_group,
        }
    }

    /// `A'C + BC'`, `(A + B)(A' + C)`, `0` or `1`.
    ///
    /// # Panics
    /// If there are fewer names than variables.
    pub fn expression(&self, names: &[String]) -> String {
        let terms: Vec<_> = self.terms.iter().map(|term| term.expression(names)).collect();
        match self.form {
            Form::SumOfProducts if terms.is_empty() => "0".to_owned(),
            Form::ProductOfSums if terms.is_empty() => "1".to_owned(),
            Form::SumOfProducts => terms.join(" + "),
            Form::ProductOfSums => product(&terms, names),
        }
    }
}

/// A name that could be taken for part of an expression is quoted.
pub(super) fn operand(name: &str) -> String {
    if is_plain_name(name) {
        return name.to_owned();
    }
    format!("\"{}\"", name.replace("\\u{", "\\u{5c}u{").replace('"', "\\u{22}"))
}

/// The factors joined by AND. Side by side, O and R would spell an operator.
pub(super) fn product(factors: &[String], names: &[String]) -> String {
    let joined = factors.join(and_sign(names));
    let count = |text: &str| {
        text.split(|character: char| !character.is_alphanumeric())
            .filter(|word| is_keyword(word))
            .count()
    };
    let starred = factors.join("*");
    if count(&joined) > count(&starred) { starred } else { joined }
}

/// Factors stand side by side only if every name is a letter and its number.
fn and_sign(names: &[String]) -> &'static str {
    let is_short = |name: &String| {
        name.starts_with(char::is_alphabetic) && name.chars().skip(1).all(|c| c.is_ascii_digit())
    };
    if names.iter().all(is_short) { "" } else { "*" }
}
