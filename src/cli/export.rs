use std::io::Write;

use color_eyre::Result;
use gray_core::circuit::{
    Circuit, Netlist,
    hdl::{Language, Module},
};

use super::{
    exit::usage,
    options::{Bits, circuit_parser},
};

#[derive(Debug, clap::Args)]
pub struct Args {
    #[arg(value_parser = circuit_parser())]
    circuit: Circuit,
    #[command(flatten)]
    bits: Bits,
    #[arg(long, value_enum)]
    format: Format,
    /// The module's or entity's name [default: the circuit's]
    #[arg(long, value_name = "MODULE")]
    name: Option<String>,
    /// Follow the circuit with a self-checking bench, named MODULE_tb
    #[arg(long)]
    testbench: bool,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Format {
    Verilog,
    Vhdl,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let netlist = Netlist::new(self.circuit, self.bits.or_default());
        let name = self.name.unwrap_or_else(|| self.circuit.name().replace('-', "_"));
        let language = match self.format {
            Format::Verilog => Language::Verilog,
            Format::Vhdl => Language::Vhdl,
        };
        let module = Module::new(&netlist, language, &name).map_err(usage)?;
        write!(out, "{}", module.source())?;
        if self.testbench {
            write!(out, "\n{}", module.testbench())?;
        }
        Ok(())
    }
}
