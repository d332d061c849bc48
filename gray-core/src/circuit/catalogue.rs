//! The circuits, and how each is wired.

use super::{Kind, NetId, Network, gate::Holds};
use crate::{Position, Width, Word};

/// A circuit that can be built at any width.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Circuit {
    /// Binary to Gray in one layer of XOR gates (Fig. 2).
    Encoder,
    /// Gray to binary through a chain of n − 1 XOR gates (Fig. 4).
    Decoder,
    /// Gray to binary through a Sklansky tree of depth ⌈log2 n⌉.
    PrefixDecoder,
    /// A ripple binary counter that feeds the encoder (Fig. 5).
    Counter,
    /// A synchronous counter whose flip-flops hold the Gray word itself.
    GrayCounter,
}

impl Circuit {
    /// Every circuit, in teaching order.
    pub const ALL: &[Self] =
        &[Self::Encoder, Self::Decoder, Self::PrefixDecoder, Self::Counter, Self::GrayCounter];

    /// Its name in lower case, such as `prefix-decoder`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Encoder => "encoder",
            Self::Decoder => "decoder",
            Self::PrefixDecoder => "prefix-decoder",
            Self::Counter => "counter",
            Self::GrayCounter => "gray-counter",
        }
    }

    /// Whether a clock drives it, in place of an input word.
    pub fn is_clocked(self) -> bool {
        match self {
            Self::Counter | Self::GrayCounter => true,
            Self::Encoder | Self::Decoder | Self::PrefixDecoder => false,
        }
    }

    /// The letter of the word that sets its state: `g` for a decoder and otherwise `b`.
    pub fn input_letter(self) -> char {
        if self.decodes() { 'g' } else { 'b' }
    }

    /// The letter of its output port.
    pub fn output_letter(self) -> char {
        if self.decodes() { 'b' } else { 'g' }
    }

    /// The word on its inputs at `position`. For a counter, the count.
    pub fn input_at(self, position: Position) -> Word {
        if self.decodes() { position.gray() } else { position.binary() }
    }

    /// The word that its outputs should settle on at `position`.
    pub fn output_at(self, position: Position) -> Word {
        if self.decodes() { position.binary() } else { position.gray() }
    }

    /// The position at which `input` is on its inputs.
    pub fn position_of(self, input: Word) -> Position {
        if self.decodes() { Position::of_gray(input) } else { Position::of_binary(input) }
    }

    /// Whether it turns a Gray word into a binary one.
    pub(crate) fn decodes(self) -> bool {
        match self {
            Self::Decoder | Self::PrefixDecoder => true,
            Self::Encoder | Self::Counter | Self::GrayCounter => false,
        }
    }
}

impl Network {
    pub(super) fn of_circuit(circuit: Circuit, width: Width) -> Self {
        let bits = 0..width.get();
        let mut network = Self::empty();
        if !circuit.is_clocked() {
            let letter = circuit.input_letter();
            network.inputs =
                bits.clone().map(|bit| network.add_net(format!("{letter}{bit}"))).collect();
        }
        network.outputs = match circuit {
            Circuit::Encoder => {
                let binary = network.inputs.clone();
                network.encoder(&binary, 0)
            }
            Circuit::Decoder => network.ripple_decoder(),
            Circuit::PrefixDecoder => network.prefix_decoder(),
            Circuit::Counter => {
                let binary = network.ripple_counter(width);
                network.encoder(&binary, 1)
            }
            Circuit::GrayCounter => network.gray_counter(width),
        };
        network.output_names =
            bits.map(|bit| format!("{}{bit}", circuit.output_letter())).collect();
        network
    }

    fn encoder(&mut self, binary: &[NetId], stage: u32) -> Vec<NetId> {
        let mut gray = binary.to_vec();
        for bit in (0..binary.len() - 1).rev() {
            gray[bit] = self.xor(format!("g{bit}"), [binary[bit + 1], binary[bit]], bit, stage);
        }
        gray
    }

    fn ripple_decoder(&mut self) -> Vec<NetId> {
        let mut nets = self.inputs.clone();
        for bit in (0..nets.len() - 1).rev() {
            nets[bit] = self.xor(format!("b{bit}"), [nets[bit + 1], nets[bit]], bit, 0);
        }
        nets
    }

    /// Each stage joins neighbouring blocks: the lower block takes in the upper block's total.
    ///
    /// With 4 bits, stage 0 makes b2 = g3 ^ g2 and x0_1 = g1 ^ g0. Stage 1 joins those two blocks,
    /// and makes b1 = b2 ^ g1 and b0 = b2 ^ x0_1.
    fn prefix_decoder(&mut self) -> Vec<NetId> {
        let mut nets = self.inputs.clone();
        let top = nets.len() - 1;
        for stage in 0..nets.len().next_power_of_two().ilog2() {
            let block_size = 1 << stage;
            for below_top in 0..=top {
                // Blocks count from the top bit, so the odd ones are the lower of each two.
                let block = below_top / block_size;
                if block.is_multiple_of(2) {
                    continue;
                }
                let bit = top - below_top;
                // The upper block's total is on its lowest bit.
                let upper = top + 1 - block * block_size;
                let is_output = block == 1;
                let name =
                    if is_output { format!("b{bit}") } else { format!("x{bit}_{}", stage + 1) };
                nets[bit] = self.xor(name, [nets[upper], nets[bit]], bit, stage);
            }
        }
        nets
    }

    fn ripple_counter(&mut self, width: Width) -> Vec<NetId> {
        let mut clock = self.add_clock();
        let mut binary = Vec::new();
        for bit in 0..width.get() {
            let kind = if bit == 0 { Kind::RisingToggle } else { Kind::FallingToggle };
            let output = self.add_net(format!("b{bit}"));
            let flip_flop = self.add_gate(kind, &[clock], output, Some(bit), 0);
            flip_flop.holds = Some(Holds::Binary(bit));
            binary.push(output);
            clock = output;
        }
        binary
    }

    /// An extra flip-flop `odd` holds the word's parity. With even parity g0 toggles. With odd
    /// parity the bit above the lowest 1 toggles, which the chain z finds: z(i) says that the parity
    /// is odd and the bits below i are all 0.
    fn gray_counter(&mut self, width: Width) -> Vec<NetId> {
        let clock = self.add_clock();
        let top = width.get() - 1;
        let gray: Vec<_> = (0..=top).map(|bit| self.add_net(format!("g{bit}"))).collect();
        for (bit, &output) in (0..).zip(&gray) {
            let stage = if top == 0 { 0 } else { 2 };
            let flip_flop = self.add_gate(Kind::RisingToggle, &[clock], output, Some(bit), stage);
            flip_flop.holds = Some(Holds::Gray(bit));
        }
        if top == 0 {
            return gray;
        }
        let mut zeros = self.add_net("odd".to_owned());
        let parity = self.add_gate(Kind::RisingToggle, &[clock], zeros, None, 0);
        parity.holds = Some(Holds::Binary(0));
        let even = self.add_net("t0".to_owned());
        self.add_gate(Kind::Not, &[zeros], even, Some(0), 1);
        self.gates[0].inputs.push(even);
        for bit in 1..top as usize {
            let next_zeros = self.add_net(format!("z{bit}"));
            self.add_gate(Kind::AndNot, &[zeros, gray[bit - 1]], next_zeros, Some(bit as u32), 0);
            let toggle = self.xor(format!("t{bit}"), [zeros, next_zeros], bit, 1);
            self.gates[bit].inputs.push(toggle);
            zeros = next_zeros;
        }
        // The top bit toggles whatever the bit below it holds, which wraps the count to 0.
        self.gates[top as usize].inputs.push(zeros);
        gray
    }

    pub(super) fn add_clock(&mut self) -> NetId {
        let clock = self.add_net("clk".to_owned());
        self.clock = Some(clock);
        clock
    }

    fn xor(&mut self, name: String, inputs: [NetId; 2], bit: usize, stage: u32) -> NetId {
        let output = self.add_net(name);
        self.add_gate(Kind::Xor, &inputs, output, Some(bit as u32), stage);
        output
    }
}
