//! What `simulate` and `export` work on: one of the five circuits, a function's gates, or a counter.

use std::path::PathBuf;

use color_eyre::Result;
use gray_core::{
    Width,
    circuit::{Circuit, GateForm, Machine, Network},
    logic::{Expression, Form, Minimizer, Table},
    text::{list, quoted},
};

use super::{
    counter::CounterArgs,
    exit::{tell, usage},
    minimize::parallel,
    options::{self, circuit_parser},
};
use crate::files::table::{Hints, Opened};

#[derive(Debug, clap::Args)]
#[group(skip)]
pub struct Args {
    #[arg(value_parser = circuit_parser(), conflicts_with_all = ["function", "file", "Hints", "gates", "hazard_free"])]
    circuit: Option<Circuit>,
    /// Build a function, such as "AB + ~AC" or "m(1,3,5)+d(2)", in place of a CIRCUIT
    #[arg(long, value_name = "SPEC", conflicts_with_all = ["file", "Hints"])]
    function: Option<String>,
    /// Build every output of a truth table, in place of a CIRCUIT; - is stdin
    #[arg(long, value_name = "PATH", conflicts_with = "bits")]
    file: Option<PathBuf>,
    #[command(flatten)]
    hints: Hints,
    /// Design a counter and build it with its flip-flops, in place of a CIRCUIT
    #[arg(long, conflicts_with_all = ["circuit", "function", "file", "Hints"])]
    counter: bool,
    #[command(flatten)]
    design: CounterArgs,
    /// Build the function's cheapest form from these gates [default: an expression as written, or and-or]
    #[arg(long, value_enum)]
    gates: Option<Gates>,
    /// Build the function's cheapest form that has no static hazard
    #[arg(long)]
    hazard_free: bool,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Gates {
    /// A sum of products
    AndOr,
    /// A product of sums
    OrAnd,
    /// A sum of products, in NAND gates alone
    Nand,
    /// A product of sums, in NOR gates alone
    Nor,
}

pub enum Subject {
    Circuit(Circuit),
    Function(Box<FunctionCircuit>),
    Counter(Box<DesignedCounter>),
}

pub struct FunctionCircuit {
    pub table: Table,
    pub network: Network,
    pub form: GateForm,
}

pub struct DesignedCounter {
    pub machine: Machine,
    /// Such as `D1 = Q0`.
    pub equations: Vec<String>,
}

impl Args {
    /// `variables` is how many a SPEC has, if that was given.
    pub fn open(&self, variables: Option<Width>) -> Result<Subject> {
        if self.counter {
            return Ok(Subject::Counter(Box::new(self.build_counter(variables)?)));
        }
        if self.design.is_given() {
            return Err(usage(
                "--length, --sequence, --flip-flop, --up-down and --enable design a counter; give --counter too, and no other circuit",
            ));
        }
        let opened = match (self.circuit, &self.function, &self.file) {
            (Some(circuit), _, _) => return Ok(Subject::Circuit(circuit)),
            (None, Some(spec), _) => options::open_spec(spec, variables)?,
            (None, None, Some(path)) => options::open_file(path, &self.hints)?,
            (None, None, None) => {
                let names: Vec<_> = Circuit::ALL.iter().map(|circuit| circuit.name()).collect();
                let names = names.join(", ");
                return Err(usage(format!(
                    "give a CIRCUIT ({names}), --function SPEC, --file PATH or --counter"
                )));
            }
        };
        Ok(Subject::Function(Box::new(self.build(opened)?)))
    }

    fn build(&self, Opened { table, expressions, .. }: Opened) -> Result<FunctionCircuit> {
        let is_as_written = !expressions.is_empty() && self.gates.is_none() && !self.hazard_free;
        let (form, expressions) =
            if is_as_written { (GateForm::AsWritten, expressions) } else { self.cheapest(&table) };
        let names = table.outputs().iter().map(|output| output.name.clone());
        let outputs: Vec<_> = names.zip(expressions).collect();
        let network = Network::of_expressions(table.inputs(), &outputs, form).map_err(usage)?;
        Ok(FunctionCircuit { table, network, form })
    }

    fn build_counter(&self, bits: Option<Width>) -> Result<DesignedCounter> {
        let (counter, states) = (self.design.counter(), self.design.states(bits)?);
        let table = counter.table(states.iter().copied()).map_err(usage)?;
        let (form, expressions) = self.cheapest(&table);
        let machine = Machine::new(counter, states, &expressions, form).map_err(usage)?;
        let outputs = table.outputs().iter().zip(&expressions);
        let equations =
            outputs.map(|(output, it)| format!("{} = {}", output.name, it.text(table.inputs())));
        Ok(DesignedCounter { machine, equations: equations.collect() })
    }

    fn cheapest(&self, table: &Table) -> (GateForm, Vec<Expression>) {
        let (gates, form) = match self.gates.unwrap_or(Gates::AndOr) {
            Gates::AndOr => (GateForm::AndOr, Form::SumOfProducts),
            Gates::OrAnd => (GateForm::OrAnd, Form::ProductOfSums),
            Gates::Nand => (GateForm::Nand, Form::SumOfProducts),
            Gates::Nor => (GateForm::Nor, Form::ProductOfSums),
        };
        let minimizer = Minimizer::new().with_form(form).with_hazard_free(self.hazard_free);
        let solutions: Vec<_> = parallel::solve(minimizer, table.outputs(), Iterator::collect);
        let unproven: Vec<_> = (table.outputs().iter().zip(&solutions))
            .filter(|(_, solution)| !solution.is_proven_minimal())
            .map(|(output, _)| quoted(&output.name))
            .collect();
        if !unproven.is_empty() {
            tell(format_args!(
                "note: the gates of {} are right, but not proven to be the fewest",
                list(unproven)
            ));
        }
        (gates, solutions.iter().map(|solution| solution.best().into()).collect())
    }
}
