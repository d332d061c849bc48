//! A bundle of wires, each with a delay of its own.

use super::{Delay, Kind, Network};

impl Network {
    /// One wire for each delay, bit 0 first. Its far end is named by the letter and the bit.
    pub(crate) fn of_wires(letter: char, delays: impl IntoIterator<Item = Delay>) -> Self {
        let mut network = Self::empty();
        for (bit, delay) in (0..).zip(delays) {
            let name = format!("{letter}{bit}");
            let near = network.add_net(format!("{name}_sent"));
            let far = network.add_net(name.clone());
            // An AND of one input only passes that input on, after its delay.
            network.add_gate(Kind::And, &[near], far, Some(bit), 0).delay = delay;
            network.inputs.push(near);
            network.outputs.push(far);
            network.output_names.push(name);
        }
        network
    }
}
