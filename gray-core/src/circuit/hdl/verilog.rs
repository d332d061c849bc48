//! Any design as a Verilog module.

use super::{
    design::{Design, Port},
    reserved,
};
use crate::{
    Width,
    circuit::{Gate, Kind},
};

pub fn source(design: &Design) -> String {
    let mut lines: Vec<_> = design.comments.iter().map(|line| format!("// {line}")).collect();
    if design.ports.iter().any(is_cpp_word) {
        // Verilator renames it in its own C++, so `set` or `switch` can stay as the user wrote it.
        lines.push("// verilator lint_off SYMRSVDWORD".to_owned());
    }
    let ports: Vec<_> = design.ports.iter().map(port).collect();
    lines.push(format!("module {} (\n    {}\n);", design.name, ports.join(",\n    ")));
    for gate in &design.declared {
        let kind = if gate.kind.is_flip_flop() { "reg " } else { "wire" };
        lines.push(format!("    {kind} {};", design.net(gate.output)));
    }
    if !design.declared.is_empty() {
        lines.push(String::new());
    }
    lines.extend(design.network.gates().iter().map(|gate| statement(design, gate)));
    for (port, net) in design.output_wires() {
        lines.push(format!("    assign {port} = {net};"));
    }
    lines.join("\n") + "\nendmodule\n"
}

fn is_cpp_word(port: &Port) -> bool {
    match port {
        Port::ClockAndReset => false,
        Port::Input(name, _) | Port::Output(name, _) => {
            reserved::CPP.split(' ').any(|word| word == name)
        }
    }
}

fn port(port: &Port) -> String {
    let range = |width: Option<Width>| {
        width.map_or_else(String::new, |width| format!("[{}:0] ", width.get() - 1))
    };
    match port {
        Port::ClockAndReset => "input  wire clk,\n    input  wire rst".to_owned(),
        Port::Input(name, width) => format!("input  wire {}{name}", range(*width)),
        Port::Output(name, width) => format!("output wire {}{name}", range(*width)),
    }
}

fn statement(design: &Design, gate: &Gate) -> String {
    let output = design.net(gate.output);
    let inputs: Vec<_> = gate.inputs.iter().map(|&net| design.net(net)).collect();
    let inverted = |operator| match inputs.as_slice() {
        [input] => format!("~{input}"),
        _ => format!("~({})", inputs.join(operator)),
    };
    let value = match gate.kind {
        Kind::And => inputs.join(" & "),
        Kind::Or => inputs.join(" | "),
        Kind::Xor => inputs.join(" ^ "),
        Kind::Not | Kind::Nand => inverted(" & "),
        Kind::Nor => inverted(" | "),
        Kind::Xnor => inverted(" ^ "),
        Kind::AndNot => inputs.join(" & ~"),
        Kind::Zero => "1'b0".to_owned(),
        Kind::One => "1'b1".to_owned(),
        Kind::RisingToggle | Kind::FallingToggle | Kind::Data | Kind::Jk => {
            return flip_flop(design, gate, &inputs);
        }
    };
    format!("    assign {output} = {value};")
}

fn flip_flop(design: &Design, gate: &Gate, inputs: &[&str]) -> String {
    let (clock, output) = (inputs[0], design.net(gate.output));
    let edge = if gate.kind == Kind::FallingToggle { "negedge" } else { "posedge" };
    let (events, reset) = match design.synchronous_level(gate) {
        Some(level) => (format!("{edge} {clock}"), level),
        None => (format!("{edge} {clock} or posedge rst"), 0),
    };
    let action = match inputs[1..] {
        [j, k] => format!("{output} <= {j} & ~{output} | ~{k} & {output}"),
        [data] if gate.kind == Kind::Data => format!("{output} <= {data}"),
        [enable] => format!("if ({enable}) {output} <= ~{output}"),
        _ => format!("{output} <= ~{output}"),
    };
    format!(
        "    always @({events})
        if (rst) {output} <= 1'b{reset};
        else {action};
"
    )
}
