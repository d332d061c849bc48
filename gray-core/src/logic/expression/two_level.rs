//! Recognising a sum of products or a product of sums.

use super::{Expression, Operator};
use crate::{
    Width, Word,
    logic::{Cost, Cover, Cube, Form, Function},
};

impl Expression {
    /// Its terms as written, in order, if it is a sum of products or a product of sums. They need
    /// not be prime; a term is marked essential if it is an essential prime of `function`.
    ///
    /// What could be either form, such as `AB'`, `A + B` or `1`, is a sum of products. There is no
    /// cover if a term is no group of cells, as `AA'` and the `0` of `A + 0` are not.
    pub fn cover(&self, function: &Function) -> Option<Cover> {
        self.cover_in(Form::SumOfProducts, function)
            .or_else(|| self.cover_in(Form::ProductOfSums, function))
    }

    fn cover_in(&self, form: Form, function: &Function) -> Option<Cover> {
        let (cover, cost) = self.written_terms(form, function)?;
        (cover.terms().len() == cost.terms).then_some(cover)
    }

    /// Its terms, if it has this form, and its cost as written. A term that is no group of cells
    /// counts in the cost, but is left out of the cover.
    pub(in crate::logic) fn written_terms(
        &self,
        form: Form,
        function: &Function,
    ) -> Option<(Cover, Cost)> {
        let (outer, inner) = match form {
            Form::SumOfProducts => (Operator::Or, Operator::And),
            Form::ProductOfSums => (Operator::And, Operator::Or),
        };
        let mut cubes = Vec::new();
        let mut cost = Cost { terms: 0, literals: 0 };
        if *self != Self::joined(outer, Vec::new()) {
            for term in self.operands_of(outer) {
                let factors = Factors::of(&term.operands_of(inner), form, function.width())?;
                cubes.extend(factors.cube);
                cost.terms += 1;
                cost.literals += factors.literals;
            }
        }
        Some((Cover::of_groups(form, cubes, function), cost))
    }

    /// The term that settles its value in a cell all alone: the first that is 1 in a sum, or 0 in
    /// a product. There is none if it is neither, or if no one term does.
    pub fn deciding_term(&self, cell: Word) -> Option<&Self> {
        let (operator, deciding) = match self {
            Self::Operation(Operator::Or, _) => (Operator::Or, true),
            Self::Operation(Operator::And, _) => (Operator::And, false),
            Self::Constant(_) | Self::Variable(_) | Self::Not(_) | Self::Operation(..) => {
                return None;
            }
        };
        self.operands_of(operator).into_iter().find(|term| term.evaluate(cell) == deciding)
    }

    /// What `operator` joins here, through any brackets: A, B and C in `A + (B + C)`.
    fn operands_of(&self, operator: Operator) -> Vec<&Self> {
        match self {
            Self::Operation(own, operands) if *own == operator => {
                operands.iter().flat_map(|operand| operand.operands_of(operator)).collect()
            }
            Self::Constant(_) | Self::Variable(_) | Self::Not(_) | Self::Operation(..) => {
                vec![self]
            }
        }
    }

    /// A variable's place, and whether it is complemented.
    fn literal(&self) -> Option<(usize, bool)> {
        match self {
            Self::Variable(place) => Some((*place, false)),
            Self::Not(inner) => inner.literal().map(|(place, is_barred)| (place, !is_barred)),
            Self::Constant(_) | Self::Operation(..) => None,
        }
    }
}

/// What one term is made of.
struct Factors {
    /// The cells where it is 1 if it is a product, or 0 if it is a sum. `AA'` has none.
    cube: Option<Cube>,
    literals: u32,
}

impl Factors {
    /// `None` if a factor is more than a literal or a constant.
    fn of(factors: &[&Expression], form: Form, width: Width) -> Option<Self> {
        let grouped = form == Form::SumOfProducts;
        let mut ones = 0;
        let mut zeros = 0;
        let mut literals = 0;
        let mut is_void = false;
        for &factor in factors {
            if let Expression::Constant(level) = *factor {
                is_void |= level != grouped;
                continue;
            }
            let (place, is_complemented) = factor.literal()?;
            let bit: u64 = 1 << (width.get() as usize - 1).checked_sub(place)?;
            if is_complemented == grouped {
                zeros |= bit;
            } else {
                ones |= bit;
            }
            literals += 1;
        }
        let has_cells = !is_void && ones & zeros == 0;
        let cube = has_cells.then(|| Cube::new(Word::wrapping(ones, width), !(ones | zeros)));
        Some(Self { cube, literals })
    }
}
