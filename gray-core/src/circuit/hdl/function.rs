//! A function's circuit as a module with one scalar port for each variable and each output.

use super::{
    Language, NameError, Target, bench,
    design::{Design, Port},
    names::Scope,
};
use crate::{
    circuit::{Gate, Network},
    logic::Table,
    text::counted,
};

/// A port whose name is not legal in the language, or is taken.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Renamed {
    /// The variable's or output's name.
    pub name: String,
    /// The port's.
    pub port: String,
}

/// The gates of a truth table, under names that are legal in a language. Delays are not written.
///
/// ```
/// use gray_core::circuit::{GateForm, Network, hdl::{FunctionModule, Language}};
/// use gray_core::logic::{Minimizer, Table};
///
/// let table = Table::from_spec("F(A,B) = m(2)", None)?;
/// let solution = Minimizer::new().solve(&table.outputs()[0].function);
/// let outputs = [("F".to_owned(), solution.best().into())];
/// let network = Network::of_expressions(table.inputs(), &outputs, GateForm::AndOr)?;
/// let module = FunctionModule::new(&network, &table, Language::Vhdl, "only_a")?;
/// assert!(module.source().contains("F <= A and B_n;"));
/// assert!(module.testbench().contains(r#"check("10", "1");"#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct FunctionModule<'a> {
    design: Design<'a>,
    table: &'a Table,
    /// The inputs' ports and then the outputs', in the table's order.
    ports: Vec<String>,
    renamed: Vec<Renamed>,
}

impl<'a> FunctionModule<'a> {
    /// Checks the module's name, and finds a legal one for each of the table's columns.
    ///
    /// # Errors
    /// If the module's name is not an identifier of the language, or is one of its keywords.
    ///
    /// # Panics
    /// If the network does not have as many inputs and outputs as the table.
    pub fn new(
        network: &'a Network,
        table: &'a Table,
        language: Language,
        name: &'a str,
    ) -> Result<Self, NameError> {
        assert_eq!(network.inputs().len(), table.inputs().len(), "the table's inputs");
        assert_eq!(network.outputs().len(), table.outputs().len(), "the table's outputs");
        language.check_module_name(name)?;
        let mut scope = Scope::new(Target::Hdl(language));
        // A port would hide these.
        scope.claim(name);
        if language == Language::Vhdl {
            scope.claim("gates");
        }
        let output_names = table.outputs().iter().map(|output| &output.name);
        let names: Vec<_> = table.inputs().iter().chain(output_names).map(String::as_str).collect();
        let ports = scope.claim_all(&names);
        let renamed: Vec<_> = (names.iter().zip(&ports))
            .filter(|(name, port)| name != port)
            .map(|(&name, port)| Renamed { name: name.to_owned(), port: port.clone() })
            .collect();

        let (inputs, outputs) = ports.split_at(table.inputs().len());
        let (nets, declared) = name_nets(network, inputs, outputs, &mut scope);
        let input_ports = inputs.iter().map(|name| Port::Input(name.clone(), None));
        let output_ports = outputs.iter().map(|name| Port::Output(name.clone(), None));
        let design = Design {
            network,
            language,
            name,
            comments: comments(network, &renamed),
            ports: input_ports.chain(output_ports).collect(),
            nets,
            outputs: outputs.iter().rev().cloned().collect(),
            declared,
            has_reset_count: false,
            synchronous_reset: None,
        };
        Ok(Self { design, table, ports, renamed })
    }

    /// The ports that could not keep their names. The source lists them too, in a comment.
    pub fn renamed(&self) -> &[Renamed] {
        &self.renamed
    }

    /// The circuit, one statement to a gate.
    pub fn source(&self) -> String {
        self.design.source()
    }

    /// A bench named `<name>_tb`. It tries each row of the truth table, passing over don't-cares.
    /// It prints `PASS` if all agree, and otherwise ends the simulation with a failure.
    pub fn testbench(&self) -> String {
        match self.design.language {
            Language::Verilog => bench::table::verilog(self.design.name, &self.ports, self.table),
            Language::Vhdl => bench::table::vhdl(self.design.name, &self.ports, self.table),
        }
    }
}

/// What each net is called, and the gates that need a signal because they drive no port.
fn name_nets<'a>(
    network: &'a Network,
    inputs: &[String],
    outputs: &[String],
    scope: &mut Scope,
) -> (Vec<String>, Vec<&'a Gate>) {
    let mut nets = vec![String::new(); network.nets().len()];
    for (net, port) in network.inputs().iter().rev().zip(inputs) {
        nets[net.index()].clone_from(port);
    }
    for (&net, port) in network.outputs().iter().rev().zip(outputs) {
        // VHDL-93 cannot read an output port, so a net that others use keeps its own name.
        if network.driver(net).is_some() && network.listeners[net.index()].is_empty() {
            nets[net.index()].clone_from(port);
        }
    }
    let is_shared =
        |gate: &Gate| network.outputs().iter().filter(|&&net| net == gate.output).count() > 1;
    let needs_signal = |gate: &&Gate| nets[gate.output.index()].is_empty() || is_shared(gate);
    let declared: Vec<_> = network.gates().iter().filter(needs_signal).collect();
    let wanted: Vec<_> = declared.iter().map(|gate| network.name(gate.output)).collect();
    for (gate, name) in declared.iter().zip(scope.claim_all(&wanted)) {
        nets[gate.output.index()] = name;
    }
    (nets, declared)
}

fn comments(network: &Network, renamed: &[Renamed]) -> Vec<String> {
    let gates = counted(network.gate_count(), "gate");
    let mut lines = vec![format!("{gates}, depth {}. Written by gray-tui.", network.depth())];
    for Renamed { name, port } in renamed {
        lines.push(format!("The port {port} stands for \"{}\".", comment_text(name)));
    }
    lines
}

/// Spells out whatever could end a comment or begin a directive. VHDL-93 also refuses UTF-8.
fn comment_text(name: &str) -> String {
    let mut text = String::new();
    for character in name.chars() {
        if character.is_ascii_alphanumeric() || " _'+-=.,:()[]{}<>!?#&|~^/".contains(character) {
            text.push(character);
        } else {
            text.extend(character.escape_unicode());
        }
    }
    text
}
