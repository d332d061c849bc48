//! Networks to draw, and the moment in which to draw them.

use gray_core::logic::{Expression, Operator};
use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

use super::*;

/// Without F, which is the output.
pub const LETTERS: [&str; 12] = ["A", "B", "C", "D", "E", "G", "H", "I", "J", "K", "L", "M"];
pub const FORMS: [GateForm; 4] = [GateForm::AndOr, GateForm::OrAnd, GateForm::Nand, GateForm::Nor];

pub fn network(names: &[&str], expression: Expression, form: GateForm) -> Network {
    let names: Vec<_> = names.iter().map(|&name| name.to_owned()).collect();
    Network::of_expressions(&names, &[("F".to_owned(), expression)], form).unwrap()
}

fn joined(operator: Operator, mut operands: Vec<Expression>) -> Expression {
    match operands.len() {
        0 => Expression::Constant(operator == Operator::And),
        1 => operands.remove(0),
        _ => Expression::Operation(operator, operands),
    }
}

/// The term `0-1` reads A' and C, whatever the form.
pub fn two_levels(names: &[&str], terms: &[impl AsRef<str>], form: GateForm) -> Network {
    let is_sum = matches!(form, GateForm::AndOr | GateForm::Nand);
    let (outer, inner) =
        if is_sum { (Operator::Or, Operator::And) } else { (Operator::And, Operator::Or) };
    let literal = |(place, digit)| match digit {
        '0' => Some(Expression::Not(Box::new(Expression::Variable(place)))),
        '1' => Some(Expression::Variable(place)),
        _ => None,
    };
    let term = |term: &str| joined(inner, term.chars().enumerate().filter_map(literal).collect());
    network(names, joined(outer, terms.iter().map(|text| term(text.as_ref())).collect()), form)
}

/// No function has more terms, or longer ones.
pub fn parity(names: &[&str], form: GateForm) -> Network {
    let width = names.len();
    let odd = (0..1_u32 << width).filter(|cell| cell.count_ones() % 2 == 1);
    let terms: Vec<_> = odd.map(|cell| format!("{cell:0width$b}")).collect();
    two_levels(names, &terms, form)
}

/// Two-level functions in every form, then nested expressions as written.
pub fn seeded_networks() -> Vec<Network> {
    let mut random = Pcg32::seed_from_u64(1);
    let mut below = |limit: usize| random.next_u32() as usize % limit;
    let mut networks = Vec::new();
    for form in FORMS.repeat(30) {
        let count = 1 + below(6);
        let terms: Vec<String> = (0..1 + below(8))
            .map(|_| (0..count).map(|_| ['0', '1', '-'][below(3)]).collect())
            .collect();
        networks.push(two_levels(&LETTERS[..count], &terms, form));
    }
    for depth in [0, 1, 2, 3, 4].repeat(24) {
        networks.push(network(&LETTERS[..4], nested(depth, &mut below), GateForm::AsWritten));
    }
    networks
}

fn nested(depth: u32, below: &mut impl FnMut(usize) -> usize) -> Expression {
    use Operator::*;
    match below(12) {
        0 => Expression::Constant(below(2) == 1),
        1..4 => Expression::Not(Box::new(nested(depth.saturating_sub(1), below))),
        choice if choice < 6 || depth == 0 => Expression::Variable(below(4)),
        _ => {
            let operands = (0..2 + below(2)).map(|_| nested(depth - 1, below)).collect();
            Expression::Operation([And, Or, Xor, Nand, Nor, Xnor][below(6)], operands)
        }
    }
}

/// A network at rest, and all that a [`TreeState`] borrows.
pub struct Scene<'a> {
    network: &'a Network,
    pub levels: Vec<bool>,
    pub switching: Option<NetId>,
    pub chosen_input: u32,
    pub lit: Option<NetId>,
    pub critical: Vec<NetId>,
    pub first_row: u32,
    pub look: Look,
}

impl<'a> Scene<'a> {
    pub fn new(network: &'a Network, input: u32) -> Self {
        let mut levels = vec![false; network.nets().len()];
        for (bit, net) in network.inputs().iter().enumerate() {
            levels[net.index()] = input >> bit & 1 == 1;
        }
        for gate in network.gates() {
            levels[gate.output.index()] = gate.evaluate(|net| levels[net.index()]).unwrap();
        }
        Self {
            network,
            levels,
            switching: None,
            chosen_input: 0,
            lit: None,
            critical: Vec::new(),
            first_row: 0,
            look: Look::default(),
        }
    }

    pub fn with_tree<T>(&self, action: impl FnOnce(GateTree) -> T) -> T {
        let state = TreeState {
            level: &|net| self.levels[net.index()],
            is_switching: &|net| self.switching == Some(net),
            chosen_input: self.chosen_input,
            lit: self.lit,
            critical: &self.critical,
            scroll: &Scroll::by(self.first_row),
        };
        action(GateTree { network: self.network, state, theme: self.look.theme })
    }

    pub fn least_size(&self) -> Size {
        self.with_tree(|tree| tree.least_size())
    }

    pub fn is_cut(&self, size: Size) -> bool {
        self.with_tree(|tree| tree.draw(size.into(), &mut Buffer::empty(size.into())))
    }

    pub fn paint(&self, size: Size) -> Buffer {
        let mut buffer = Buffer::empty(size.into());
        self.with_tree(|tree| tree.draw(size.into(), &mut buffer));
        self.look.charset.restrict(&mut buffer);
        buffer
    }

    pub fn text(&self, size: Size) -> String {
        text_in(size.into(), &self.paint(size))
    }
}
