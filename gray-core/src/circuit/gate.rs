//! Nets and gates, of which every circuit is made.

use super::Delay;
use crate::logic::Operator;

/// A wire of one [`Network`](super::Network).
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NetId(pub(super) u16);

impl NetId {
    /// The net's place in [`Network::nets`](super::Network::nets).
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// What a gate does with its inputs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// 1 when an odd number of its inputs are 1, so when two inputs differ.
    Xor,
    /// The opposite of its input.
    Not,
    /// 1 when its first input is 1 and its second is 0.
    AndNot,
    /// A T flip-flop that toggles when its first input rises, unless a second input is 0.
    RisingToggle,
    /// A T flip-flop that toggles when its input falls.
    FallingToggle,
    /// 1 when all of its inputs are 1.
    And,
    /// 1 when any of its inputs is 1.
    Or,
    /// The opposite of AND. With one input it is an inverter.
    Nand,
    /// The opposite of OR. With one input it is an inverter.
    Nor,
    /// The opposite of XOR.
    Xnor,
    /// A wire tied to 0. It has no inputs and takes no time.
    Zero,
    /// A wire tied to 1. It has no inputs and takes no time.
    One,
    /// A D flip-flop, which takes the level of its second input when its first rises.
    Data,
    /// A JK flip-flop. When its first input rises, its second sets it and its third clears it.
    Jk,
}

impl From<Operator> for Kind {
    fn from(operator: Operator) -> Self {
        match operator {
            Operator::And => Self::And,
            Operator::Or => Self::Or,
            Operator::Xor => Self::Xor,
            Operator::Nand => Self::Nand,
            Operator::Nor => Self::Nor,
            Operator::Xnor => Self::Xnor,
        }
    }
}

impl Kind {
    /// Whether it holds a bit. A flip-flop's first input is its clock, and `rst` clears it.
    pub fn is_flip_flop(self) -> bool {
        matches!(self, Self::RisingToggle | Self::FallingToggle | Self::Data | Self::Jk)
    }

    /// Whether it is only a wire tied to 0 or 1.
    pub fn is_constant(self) -> bool {
        matches!(self, Self::Zero | Self::One)
    }
}

/// The bit that a flip-flop holds when its counter rests at a position.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Holds {
    Binary(u32),
    Gray(u32),
}

/// A gate or flip-flop.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gate {
    /// What it does.
    pub kind: Kind,
    /// The nets it reads, in the order that its kind gives.
    pub inputs: Vec<NetId>,
    /// The net it drives, whose name is also the gate's.
    pub output: NetId,
    /// How long after a cause its output changes.
    pub delay: Delay,
    /// The output bit that it serves, or `None` if it serves them all.
    pub bit: Option<u32>,
    /// Its layer, from 0. In a [`Netlist`](super::Netlist), a bit has at most one gate in each.
    pub stage: u32,
    pub(super) holds: Option<Holds>,
}

impl Gate {
    /// The inputs whose changes make it act: all of a gate's, and only a flip-flop's clock.
    pub(super) fn triggers(&self) -> &[NetId] {
        if self.kind.is_flip_flop() { &self.inputs[..1] } else { &self.inputs }
    }

    /// The level that the gate heads for, given each net's, or `None` for a flip-flop, which
    /// depends on its past.
    ///
    /// # Panics
    /// If [`inputs`](Self::inputs) has been changed to fewer than its kind reads.
    pub fn evaluate(&self, level: impl Fn(NetId) -> bool) -> Option<bool> {
        let input = |pin: usize| level(self.inputs[pin]);
        let apply = |operator: Operator| operator.apply(self.inputs.iter().map(|&net| level(net)));
        match self.kind {
            Kind::Xor => Some(apply(Operator::Xor)),
            Kind::And => Some(apply(Operator::And)),
            Kind::Or => Some(apply(Operator::Or)),
            Kind::Nand => Some(apply(Operator::Nand)),
            Kind::Nor => Some(apply(Operator::Nor)),
            Kind::Xnor => Some(apply(Operator::Xnor)),
            Kind::Zero => Some(false),
            Kind::One => Some(true),
            Kind::Not => Some(!input(0)),
            Kind::AndNot => Some(input(0) && !input(1)),
            Kind::RisingToggle | Kind::FallingToggle | Kind::Data | Kind::Jk => None,
        }
    }

    /// The level that a flip-flop in this state takes when its clock ticks.
    pub(super) fn when_clocked(&self, state: bool, level: impl Fn(NetId) -> bool) -> bool {
        // A T flip-flop with no second input always toggles.
        let input = |pin: usize| self.inputs.get(pin).is_none_or(|&net| level(net));
        if self.kind == Kind::Data {
            return input(1);
        }
        // J turns over a 0 and K a 1, where T turns over either.
        let turning_pin = if self.kind == Kind::Jk && state { 2 } else { 1 };
        state ^ input(turning_pin)
    }
}
