//! A designed counter as one module, with its flip-flops.

use super::{
    Language, NameError, Target, bench,
    design::{Design, Port},
    names::Scope,
};
use crate::{circuit::Machine, text::counted};

/// A [`Machine`] with the ports `clk`, `rst`, then `en` and `up` if it has them, and the bus `q`.
/// The reset is synchronous, leads to the first state, and outweighs `en`. Delays are not written.
#[derive(Debug, Clone)]
pub struct CounterModule<'a> {
    machine: &'a Machine,
    design: Design<'a>,
}

impl<'a> CounterModule<'a> {
    /// Checks the name.
    ///
    /// # Errors
    /// If the name is not an identifier of the language, is one of its keywords, or is a port's.
    pub fn new(machine: &'a Machine, language: Language, name: &'a str) -> Result<Self, NameError> {
        language.check_module_name(name)?;
        let network = machine.network();
        let mut scope = Scope::new(Target::Hdl(language));
        scope.claim_all(&["rst", "q", "gates"]);
        let nets: Vec<_> = network.nets().map(|net| network.name(net)).collect();
        let is_port = |net: &&str| ["clk", "en", "up"].contains(net);
        if nets.iter().copied().filter(is_port).any(|port| port.eq_ignore_ascii_case(name))
            || !scope.claim(name)
        {
            return Err(NameError::Reserved(name.to_owned()));
        }
        let inputs =
            network.inputs().iter().rev().map(|&net| Port::Input(network.name(net).into(), None));
        let output = Port::Output("q".to_owned(), Some(machine.width()));
        let bit_of_q = |bit| match language {
            Language::Verilog => format!("q[{bit}]"),
            Language::Vhdl => format!("q({bit})"),
        };
        let first = machine.states()[0];
        let states = counted(machine.states().len(), "state");
        let design = Design {
            network,
            language,
            name,
            comments: vec![
                format!(
                    "A counter of {states}, with {} flip-flops. Written by gray-tui.",
                    machine.counter().flip_flop()
                ),
                format!("rst is synchronous and active high, and leads to {first}."),
            ],
            ports: [Port::ClockAndReset].into_iter().chain(inputs).chain([output]).collect(),
            nets: scope.claim_all(&nets),
            outputs: (0..machine.width().get()).map(bit_of_q).collect(),
            declared: network.gates().iter().collect(),
            has_reset_count: false,
            synchronous_reset: Some(first),
        };
        Ok(Self { machine, design })
    }

    /// The counter, one statement to a gate or a flip-flop.
    pub fn source(&self) -> String {
        self.design.source()
    }

    /// A bench named `<name>_tb`, which knows only the list of states. It goes round them each way
    /// that the counter can, tries `en` at each, and tries the reset. It prints `PASS` if all agree,
    /// and otherwise ends the simulation with a failure.
    pub fn testbench(&self) -> String {
        match self.design.language {
            Language::Verilog => bench::counter::verilog(self.design.name, self.machine),
            Language::Vhdl => bench::counter::vhdl(self.design.name, self.machine),
        }
    }
}
