//! Terms, expressions and lists of cells, with their complements barred.

use gray_core::logic::{Cover, Expression, Form, Function, Operator, Term, Value};

use super::names::{name_math, symbol};
use crate::wording::terms::numbers;

/// TeX holds a paragraph in memory whole.
const TERMS_PER_PARAGRAPH: usize = 60;

/// A function's variables as mathematics.
pub struct Variables {
    names: Vec<String>,
    /// Whether some name is a word, so that names side by side would run together.
    has_words: bool,
    /// How many characters the names have in all.
    length: usize,
}

impl Variables {
    pub fn new(inputs: &[String]) -> Self {
        Self {
            names: inputs.iter().map(|input| name_math(input)).collect(),
            has_words: inputs.iter().any(|input| symbol(input).is_none()),
            length: inputs.iter().map(|input| input.chars().count()).sum(),
        }
    }

    /// The names on a map's rows and on its columns.
    pub fn on_axes(&self, row_count: usize) -> (String, String) {
        let separator = if self.has_words { ",\\," } else { "" };
        let (rows, columns) = self.names.split_at(row_count);
        (rows.join(separator), columns.join(separator))
    }

    /// The names of a cover's terms: t₁ and so on, or another letter if a variable has that one.
    pub fn term_names(&self, terms: &[Term]) -> Vec<String> {
        let is_free =
            |letter: &char| !self.names.iter().any(|name| name.starts_with(&format!("{letter}_")));
        let letter = ('t'..='z').chain('n'..='s').find(is_free).unwrap_or('t');
        numbers(terms).into_iter().map(|number| format!("{letter}_{{{number}}}")).collect()
    }

    /// `F(A, B)`, given the output's name as mathematics.
    pub fn applied(&self, output: &str) -> String {
        format!("{output}({})", self.names.join(",\\allowbreak "))
    }

    pub fn term(&self, term: &Term) -> String {
        let literal = |(place, is_barred): (usize, bool)| {
            if is_barred { barred(&self.names[place]) } else { self.names[place].clone() }
        };
        let literals: Vec<_> = term.literals().map(literal).collect();
        if literals.is_empty() {
            term.form.grouped().to_string()
        } else if term.form == Form::ProductOfSums && literals.len() > 1 {
            format!("({})", literals.join(" + "))
        } else {
            self.product(&literals)
        }
    }

    /// Room for a term in a table, in millimetres.
    pub fn term_width(&self) -> u32 {
        (2 * self.length + 4 * self.names.len()).clamp(12, 80) as u32
    }

    /// A term that is shrunk if it would fill that room.
    pub fn fitted_term(&self, term: &Term) -> String {
        format!("\\fit{{{}mm}}{{${}$}}", self.term_width() - 2, self.term(term))
    }

    /// A long one leaves mathematics between its paragraphs.
    pub fn cover(&self, cover: &Cover) -> String {
        if cover.terms().is_empty() {
            return cover.expression(&[]);
        }
        let separator = match cover.form() {
            Form::SumOfProducts => " +\n".to_owned(),
            Form::ProductOfSums => format!("{}\\allowbreak\n", self.times()),
        };
        let terms: Vec<_> = cover.terms().iter().map(|term| self.term(term)).collect();
        let paragraphs: Vec<_> =
            terms.chunks(TERMS_PER_PARAGRAPH).map(|terms| terms.join(&separator)).collect();
        paragraphs.join(&format!("{separator}$\n\n$"))
    }

    pub fn expression(&self, expression: &Expression) -> String {
        match expression {
            Expression::Constant(level) => u8::from(*level).to_string(),
            Expression::Variable(place) => self.names[*place].clone(),
            Expression::Not(inner) => barred(&self.expression(inner)),
            Expression::Operation(operator, operands) => self.operation(*operator, operands),
        }
    }

    fn operation(&self, operator: Operator, operands: &[Expression]) -> String {
        // A product binds tightest, and a bar is a bracket already.
        let part = |operand: &Expression| {
            let math = self.expression(operand);
            let is_loose =
                matches!(operand, Expression::Operation(Operator::Or | Operator::Xor, _));
            if is_loose { format!("({math})") } else { math }
        };
        let parts = || operands.iter().map(part).collect::<Vec<_>>();
        let has_constant = operands.iter().any(|it| matches!(it, Expression::Constant(_)));
        match operator {
            Operator::And if has_constant => parts().join(" \\cdot "),
            Operator::And => self.product(&parts()),
            Operator::Or => parts().join(" + "),
            Operator::Xor => parts().join(" \\oplus "),
            Operator::Nand => barred(&self.operation(Operator::And, operands)),
            Operator::Nor => barred(&self.operation(Operator::Or, operands)),
            Operator::Xnor => barred(&self.operation(Operator::Xor, operands)),
        }
    }

    fn product(&self, factors: &[String]) -> String {
        let mut math = factors.first().cloned().unwrap_or_default();
        for pair in factors.windows(2) {
            // With only a thin space, two bars could pass for one, which means something else.
            let is_two_bars = pair.iter().all(|factor| factor.starts_with("\\overline"));
            math += if is_two_bars && !self.has_words { "\\;" } else { self.times() };
            math += &pair[1];
        }
        math
    }

    fn times(&self) -> &'static str {
        if self.has_words { " \\cdot " } else { "\\," }
    }
}

/// `Σ m(1, 3) + Σ d(2)`, or its product of max-terms.
pub fn cell_lists(function: &Function, form: Form) -> String {
    let (sign, letter, joint) = match form {
        Form::SumOfProducts => ("\\sum", 'm', "+"),
        Form::ProductOfSums => ("\\prod", 'M', "\\cdot"),
    };
    let list = |value| {
        let cells: Vec<_> = function.cells(value).map(|cell| cell.value().to_string()).collect();
        cells.join(",\\allowbreak\n")
    };
    let mut lists = format!("{sign} {letter}({})", list(form.grouped()));
    let dont_cares = list(Value::DontCare);
    if !dont_cares.is_empty() {
        lists += &format!(" {joint} {sign} d({dont_cares})");
    }
    lists
}

fn barred(math: &str) -> String {
    format!("\\overline{{{math}}}")
}
