//! A circuit as synthesisable Verilog or VHDL, and a bench that checks it.
//!
//! ```
//! use gray_core::{Width, circuit::{Circuit, Netlist, hdl::{Language, Module}}};
//!
//! let netlist = Netlist::new(Circuit::Encoder, Width::new(2)?);
//! let source = Module::new(&netlist, Language::Verilog, "to_gray")?.source();
//! assert!(source.contains("assign g[0] = b[1] ^ b[0];"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bench;
mod counter;
mod design;
mod function;
mod names;
mod reserved;
mod verilog;
mod vhdl;

pub use counter::CounterModule;
use design::{Design, Port};
pub use function::{FunctionModule, Renamed};
pub use names::Target;

use super::{Gate, NetId, Netlist};
use crate::text::quoted;

const LONGEST_NAME: usize = 100;
/// A bench tries every word up to this width, and a sample beyond it.
const EXHAUSTIVE_BITS: u32 = 12;
const SAMPLE_CHECKS: u32 = 512;
/// A counter that is started near a carry gets one clock before it, the carry, and two after it.
const CLOCKS_AT_A_CARRY: u32 = 4;

/// A hardware description language.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// Verilog-2001. The bench also uses `$fatal`.
    Verilog,
    /// VHDL-93 and later.
    Vhdl,
}

/// Why a module cannot have a name.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NameError {
    /// It is not an identifier of the language.
    #[error("{} is not a legal module name; use up to {LONGEST_NAME} letters, digits and single underscores, beginning with a letter", quoted(.0))]
    Illegal(String),
    /// It is a keyword, or the code itself uses it.
    #[error("{} is a keyword or a name that the code uses; choose another module name, such as my_{}", quoted(.0), .0)]
    Reserved(String),
}

/// A netlist under a name that is legal in a language. Delays are not written.
#[derive(Debug, Clone, Copy)]
pub struct Module<'a> {
    netlist: &'a Netlist,
    language: Language,
    name: &'a str,
}

impl<'a> Module<'a> {
    /// Checks the name.
    ///
    /// # Errors
    /// If the name is not an identifier of the language, is one of its keywords, or is a name that
    /// the written code needs for something else.
    pub fn new(netlist: &'a Netlist, language: Language, name: &'a str) -> Result<Self, NameError> {
        language.check_module_name(name)?;
        let nets = netlist.nets().map(|net| netlist.name(net));
        let mut used = nets.chain(["b", "g", "clk", "rst"]);
        if language == Language::Vhdl && used.any(|word| word.eq_ignore_ascii_case(name)) {
            return Err(NameError::Reserved(name.to_owned()));
        }
        Ok(Self { netlist, language, name })
    }

    /// The circuit, one statement to a gate.
    pub fn source(self) -> String {
        self.design().source()
    }

    /// A bench named `<name>_tb`. It works out each expected word by arithmetic, prints `PASS`
    /// if all agree, and otherwise ends the simulation with a failure.
    ///
    /// Past 12 bits it also starts a counter just short of each carry. In Verilog it sets the
    /// flip-flops by name, and in VHDL it sets the entity's generic `RESET_COUNT`.
    pub fn testbench(self) -> String {
        match self.language {
            Language::Verilog => bench::verilog::testbench(self),
            Language::Vhdl => bench::vhdl::testbench(self),
        }
    }

    fn design(self) -> Design<'a> {
        let netlist = self.netlist;
        let circuit = netlist.circuit();
        let width = netlist.width();
        let input = match netlist.clock() {
            Some(_) => Port::ClockAndReset,
            None => Port::Input(circuit.input_letter().into(), Some(width)),
        };
        let letter = circuit.output_letter();
        let nets: Vec<_> = netlist.nets().map(|net| self.net_name(net)).collect();
        let keeps_its_name = |gate: &&Gate| nets[gate.output.index()] == netlist.name(gate.output);
        Design {
            network: netlist.network(),
            language: self.language,
            name: self.name,
            comments: vec![self.summary()],
            ports: vec![input, Port::Output(letter.into(), Some(width))],
            declared: netlist.gates().iter().filter(keeps_its_name).collect(),
            nets,
            outputs: (0..netlist.outputs().len()).map(|bit| self.port_bit(letter, bit)).collect(),
            has_reset_count: self.starts_near_carries(),
            synchronous_reset: None,
        }
    }

    /// A net on a port goes by the port's name, unless a gate both drives and reads it. VHDL-93
    /// cannot read an output port, and Verilator takes a vector that feeds itself for a loop.
    fn net_name(self, net: NetId) -> String {
        let needs_signal = self.netlist.driver(net).is_some() && self.is_read(net);
        match self.port(net) {
            Some((letter, bit)) if !needs_signal => self.port_bit(letter, bit),
            Some(_) | None => self.netlist.name(net).to_owned(),
        }
    }

    fn port_bit(self, letter: char, bit: usize) -> String {
        match self.language {
            Language::Verilog => format!("{letter}[{bit}]"),
            Language::Vhdl => format!("{letter}({bit})"),
        }
    }

    fn summary(self) -> String {
        let netlist = self.netlist;
        let reset =
            if netlist.clock().is_some() { " rst is asynchronous and active high." } else { "" };
        format!(
            "{}-bit {}, depth {}. Written by gray-tui.{reset}",
            netlist.width(),
            netlist.circuit().name(),
            netlist.depth()
        )
    }

    /// The port and bit that a net is, if it is one.
    fn port(self, net: NetId) -> Option<(char, usize)> {
        let netlist = self.netlist;
        let circuit = netlist.circuit();
        let find =
            |letter, nets: &[NetId]| Some((letter, nets.iter().position(|&port| port == net)?));
        let port = find(circuit.input_letter(), netlist.inputs())
            .or(find(circuit.output_letter(), netlist.outputs()));
        port.filter(|(letter, bit)| netlist.name(net) == format!("{letter}{bit}"))
    }

    /// Whether some gate reads a net. A flip-flop reads its own.
    fn is_read(self, net: NetId) -> bool {
        let reads = |gate: &Gate| {
            gate.inputs.contains(&net) || (gate.kind.is_flip_flop() && gate.output == net)
        };
        self.netlist.gates().iter().any(reads)
    }

    fn is_exhaustive(self) -> bool {
        self.netlist.width().get() <= EXHAUSTIVE_BITS
    }

    /// Whether the bench must start a counter near its carries, because counting up to them would
    /// take too long.
    ///
    /// The carry into a bit comes when that bit is 0 and those below it are 1. It is tried with the
    /// bits above all 0 and all 1. For bit 2 of 6:
    ///
    /// ```text
    /// count                Gray word
    /// 000011 -> 000100     000010 -> 000110    g2 rises, and only g1 stops a longer carry
    /// 111011 -> 111100     100110 -> 100010    g2 falls, and only b2 stops a longer carry
    /// ```
    ///
    /// The carry into the bit past the top is the wrap to zero.
    fn starts_near_carries(self) -> bool {
        self.netlist.circuit().is_clocked() && !self.is_exhaustive()
    }

    fn check_count(self) -> u32 {
        if self.is_exhaustive() { 1 << self.netlist.width().get() } else { SAMPLE_CHECKS }
    }
}
