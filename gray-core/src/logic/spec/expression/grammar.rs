//! From tokens to a tree. Each level binds tighter than the one before:
//!
//! ```text
//! sum     = parity { OR parity }  |  run NAND run  |  run NOR run
//! parity  = product { (XOR | XNOR) product }
//! product = run { AND run }
//! run     = factor { factor }
//! factor  = NOT factor  |  (name | 0 | 1 | "(" sum ")" | call) { "'" }
//! call    = GATE "(" sum "," sum { "," sum } ")"
//! ```

use super::lexer::{Kind, Token};
use crate::logic::{
    Expression, Operator, Table,
    spec::{SpecError, fault::Fault},
};

const NEEDS_BRACKETS: &str =
    "needs brackets, since the order changes the result; write (A NAND B) NAND C, or (ABC)'";

/// `end` is where the tokens stop. A name that is not yet a variable stands for the first.
pub fn tree(tokens: &[Token], end: usize) -> Result<Expression, Fault> {
    let mut reader = Reader { tokens, next: 0, end, depth: 0 };
    let tree = reader.sum()?;
    match reader.peek() {
        None => Ok(tree.expression),
        Some(Kind::Close(_)) => Err(reader.unclear("closes no bracket; open one, or take it out")),
        Some(_) => Err(reader.expected("an operator or the end")),
    }
}

/// An expression, and how many levels of operators it has.
struct Tree {
    expression: Expression,
    height: usize,
}

struct Reader<'a> {
    tokens: &'a [Token],
    next: usize,
    end: usize,
    /// How many brackets and NOTs are open.
    depth: usize,
}

impl Reader<'_> {
    fn sum(&mut self) -> Result<Tree, Fault> {
        let first = self.run()?;
        if let Some(&Kind::Sign(operator @ (Operator::Nand | Operator::Nor))) = self.peek() {
            let sign = self.unclear(NEEDS_BRACKETS);
            self.next += 1;
            let left = self.join(Operator::And, first)?;
            let operands = self.run()?;
            let right = self.join(Operator::And, operands)?;
            if matches!(self.peek(), Some(Kind::Sign(_))) {
                return Err(sign);
            }
            return self.join(operator, vec![left, right]);
        }
        let mut terms = vec![self.parity(first)?];
        while self.skip(&Kind::Sign(Operator::Or)) {
            let first = self.run()?;
            terms.push(self.parity(first)?);
        }
        if matches!(self.peek(), Some(Kind::Sign(_))) {
            return Err(self.unclear(NEEDS_BRACKETS));
        }
        self.join(Operator::Or, terms)
    }

    /// `first` is the run that it starts with. XNOR takes two operands at a time, from the left.
    fn parity(&mut self, first: Vec<Tree>) -> Result<Tree, Fault> {
        let mut operands = vec![self.product(first)?];
        while let Some(&Kind::Sign(operator @ (Operator::Xor | Operator::Xnor))) = self.peek() {
            self.next += 1;
            let first = self.run()?;
            let right = self.product(first)?;
            if operator == Operator::Xor {
                operands.push(right);
            } else {
                let left = self.join(Operator::Xor, operands)?;
                operands = vec![self.join(Operator::Xnor, vec![left, right])?];
            }
        }
        self.join(Operator::Xor, operands)
    }

    fn product(&mut self, mut factors: Vec<Tree>) -> Result<Tree, Fault> {
        while self.skip(&Kind::Sign(Operator::And)) {
            factors.extend(self.run()?);
        }
        self.join(Operator::And, factors)
    }

    /// Factors that stand side by side.
    fn run(&mut self) -> Result<Vec<Tree>, Fault> {
        let mut factors = vec![self.factor()?];
        while let Some(next) = self.peek().filter(|kind| kind.starts_operand()) {
            // `0 1 1 0` is more likely a column of values, and `A 1` a name.
            let is_constant = |kind: &Kind| matches!(kind, Kind::Constant(_));
            let last = &self.tokens[self.next - 1].kind;
            if is_constant(next) || (is_constant(last) && next.is_name()) {
                return Err(self.expected("an operator beside the 0 or 1"));
            }
            factors.push(self.factor()?);
        }
        Ok(factors)
    }

    fn factor(&mut self) -> Result<Tree, Fault> {
        let leaf = |expression| Tree { expression, height: 0 };
        let Some(kind) = self.peek().filter(|kind| kind.starts_operand()).cloned() else {
            return Err(self.expected("a variable or '('"));
        };
        self.check_depth(self.depth)?;
        self.next += 1;
        self.depth += 1;
        let mut tree = match kind {
            Kind::Not => {
                let operand = self.factor()?;
                self.complement(operand)?
            }
            Kind::Open(closing) => self.bracketed(closing)?,
            Kind::Call(operator) => self.call(operator)?,
            Kind::Constant(level) => leaf(Expression::Constant(level)),
            Kind::Variable(place) => leaf(Expression::Variable(place)),
            Kind::Word(_)
            | Kind::Quoted(_)
            | Kind::Prime
            | Kind::Sign(_)
            | Kind::Close(_)
            | Kind::Comma
            | Kind::Stray(_) => leaf(Expression::Variable(0)),
        };
        self.depth -= 1;
        while self.skip(&Kind::Prime) {
            tree = self.complement(tree)?;
        }
        Ok(tree)
    }

    fn bracketed(&mut self, closing: char) -> Result<Tree, Fault> {
        let inside = self.sum()?;
        self.close(closing)?;
        Ok(inside)
    }

    fn call(&mut self, operator: Operator) -> Result<Tree, Fault> {
        let Some(&Kind::Open(closing)) = self.peek() else { return Err(self.expected("'('")) };
        self.next += 1;
        let mut operands = vec![self.sum()?];
        while self.skip(&Kind::Comma) {
            operands.push(self.sum()?);
        }
        if operands.len() == 1 {
            return Err(self.expected("',' and a second operand"));
        }
        self.close(closing)?;
        self.join(operator, operands)
    }

    fn close(&mut self, closing: char) -> Result<(), Fault> {
        if self.skip(&Kind::Close(closing)) {
            return Ok(());
        }
        Err(self.expected(match closing {
            ']' => "']'",
            '}' => "'}'",
            _ => "')'",
        }))
    }

    fn complement(&self, operand: Tree) -> Result<Tree, Fault> {
        let height = operand.height + 1;
        self.check_depth(height)?;
        Ok(Tree { expression: Expression::Not(Box::new(operand.expression)), height })
    }

    fn join(&self, operator: Operator, mut operands: Vec<Tree>) -> Result<Tree, Fault> {
        if operands.len() == 1 {
            return Ok(operands.remove(0));
        }
        let height = operands.iter().map(|operand| operand.height + 1).max().unwrap_or(0);
        self.check_depth(height)?;
        let operands = operands.into_iter().map(|operand| operand.expression).collect();
        Ok(Tree { expression: Expression::Operation(operator, operands), height })
    }

    fn check_depth(&self, depth: usize) -> Result<(), Fault> {
        if depth > Table::DEEPEST_EXPRESSION {
            return Err(Fault::new(self.tokens[self.next - 1].span.clone(), SpecError::TooDeep));
        }
        Ok(())
    }

    fn peek(&self) -> Option<&Kind> {
        self.tokens.get(self.next).map(|token| &token.kind)
    }

    fn skip(&mut self, kind: &Kind) -> bool {
        let is_next = self.peek() == Some(kind);
        self.next += usize::from(is_next);
        is_next
    }

    fn expected(&self, what: &'static str) -> Fault {
        if let Some(Kind::Stray(Some(advice))) = self.peek() {
            return self.unclear(advice);
        }
        Fault::expected(what, self.tokens.get(self.next).map_or(self.end, |token| token.span.start))
    }

    fn unclear(&self, advice: &'static str) -> Fault {
        Fault::unclear(self.tokens[self.next].span.clone(), advice)
    }
}
