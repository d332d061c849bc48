//! What is written on gates and wires.

use gray_core::{
    circuit::{Gate, NetId, Network},
    text::printable,
};

use crate::ui::draw::{columns, fit};

#[derive(Clone, Copy)]
pub struct Words<'a> {
    pub network: &'a Network,
    /// The most columns for a variable's name.
    name_room: usize,
    /// The columns of the longest variable, with a place for its `'`.
    pub input_width: i32,
    /// The same for the name of a gate's output.
    pub gate_width: i32,
}

impl<'a> Words<'a> {
    pub fn new(network: &'a Network, name_room: usize) -> Self {
        let mut words = Self { network, name_room, input_width: 0, gate_width: 0 };
        let inputs = network.inputs().iter().map(|&net| columns(&words.variable(net)));
        words.input_width = inputs.max().unwrap_or(0) + 1;
        let is_inner = |gate: &&Gate| gate.bit.is_some() && gate.output != network.outputs()[0];
        let inner = network.gates().iter().filter(is_inner);
        words.gate_width = inner.map(|it| network.name(it.output).len()).max().unwrap_or(0) as i32;
        words
    }

    /// The gate that is drawn as a box for this net. An inverter or a constant has only a name.
    #[inline]
    pub fn boxed(&self, net: NetId) -> Option<&'a Gate> {
        self.network.driver(net).filter(|gate| gate.bit.is_some() && !gate.kind.is_constant())
    }

    pub fn inverters(&self) -> impl Iterator<Item = &'a Gate> + use<'a> {
        self.network.gates().iter().filter(|gate| gate.bit.is_none())
    }

    /// A complement keeps its `'` when it is shortened.
    pub fn name(&self, net: NetId) -> String {
        match self.network.driver(net) {
            None => self.variable(net),
            Some(gate) if gate.bit.is_none() => format!("{}'", self.variable(gate.inputs[0])),
            Some(gate) if gate.kind.is_constant() => {
                u8::from(gate.evaluate(|_| false) == Some(true)).to_string()
            }
            Some(_) => self.network.name(net).to_owned(),
        }
    }

    pub fn output(&self) -> String {
        shortened(&self.network.output(0).name, self.name_room.max("yours".len()))
    }

    fn variable(&self, net: NetId) -> String {
        shortened(self.network.name(net), self.name_room)
    }
}

/// One character for a delay of more than 1.
pub fn delay_mark(gate: &Gate) -> Option<char> {
    let delay = gate.delay.get();
    (delay > 1).then(|| char::from_digit(delay as u32, 10).unwrap_or('+'))
}

/// Keeps the last character, which is often all that tells `sensor1` from `sensor2`.
fn shortened(name: &str, room: usize) -> String {
    let name = printable(name);
    let whole = fit::head(&name, room);
    match name.chars().next_back() {
        Some(last) if whole != name && last.is_ascii() => {
            format!("{}{last}", fit::head(&name, room - 1))
        }
        _ => whole,
    }
}
