use std::io::Write;

use color_eyre::Result;
use gray_core::{
    Width,
    circuit::{
        Circuit, Machine, Netlist,
        hdl::{CounterModule, FunctionModule, Language, Module, Renamed},
    },
    text::quoted,
};

use super::{
    exit::{tell, usage},
    options::DEFAULT_WIDTH,
    subject::{self, FunctionCircuit, Subject},
};
use crate::wording::{COUNTER_MODULE, FUNCTION_MODULE};

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    subject: subject::Args,
    /// A CIRCUIT's or a counter's width, from 1 to 64 [default: 4], or how many variables a SPEC has
    #[arg(short = 'n', long, alias = "vars", value_name = "BITS")]
    bits: Option<Width>,
    // The value's name lists the choices, since it is all that is shown when the flag is missing.
    #[arg(long, value_enum, value_name = "verilog|vhdl")]
    format: Format,
    /// The module's or entity's name [default: the CIRCUIT's, 'counter' or 'circuit']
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
        match self.subject.open(self.bits)? {
            Subject::Circuit(circuit) => self.write_circuit(circuit, out),
            Subject::Counter(counter) => self.write_counter(&counter.machine, out),
            Subject::Function(function) => self.write_function(&function, out),
        }
    }

    fn write_circuit(&self, circuit: Circuit, out: &mut dyn Write) -> Result<()> {
        let netlist = Netlist::new(circuit, self.bits.unwrap_or(DEFAULT_WIDTH));
        let name = self.name.clone().unwrap_or_else(|| circuit.name().replace('-', "_"));
        let module = Module::new(&netlist, self.language(), &name).map_err(usage)?;
        write!(out, "{}", module.source())?;
        if self.testbench {
            write!(out, "\n{}", module.testbench())?;
        }
        Ok(())
    }

    fn write_counter(&self, machine: &Machine, out: &mut dyn Write) -> Result<()> {
        let name = self.name.as_deref().unwrap_or(COUNTER_MODULE);
        let module = CounterModule::new(machine, self.language(), name).map_err(usage)?;
        write!(out, "{}", module.source())?;
        if self.testbench {
            write!(out, "\n{}", module.testbench())?;
        }
        Ok(())
    }

    fn write_function(&self, function: &FunctionCircuit, out: &mut dyn Write) -> Result<()> {
        let FunctionCircuit { table, network, .. } = function;
        let name = self.name.as_deref().unwrap_or(FUNCTION_MODULE);
        let module = FunctionModule::new(network, table, self.language(), name).map_err(usage)?;
        let change =
            |Renamed { name, port, .. }: &Renamed| format!("{} is now {port}", quoted(name));
        let changes: Vec<_> = module.renamed().iter().map(change).collect();
        if !changes.is_empty() {
            tell(format_args!(
                "note: the language does not allow every name, so {}",
                changes.join(", ")
            ));
        }
        write!(out, "{}", module.source())?;
        if self.testbench {
            write!(out, "\n{}", module.testbench())?;
        }
        Ok(())
    }

    fn language(&self) -> Language {
        match self.format {
            Format::Verilog => Language::Verilog,
            Format::Vhdl => Language::Vhdl,
        }
    }
}
