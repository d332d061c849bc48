//! Any design as a VHDL entity.

use super::design::{Design, Port};
use crate::{
    Width,
    circuit::{Gate, Kind, gate::Holds},
};

pub const PREAMBLE: &str = "library ieee;\nuse ieee.std_logic_1164.all;";

pub fn source(design: &Design) -> String {
    let entity = design.name;
    // A VHDL-93 bench cannot reach inside an entity, so a generic is its only way to a far count.
    let generic = if design.has_reset_count {
        let vector = vector_type(design.network.output_width());
        format!(
            "
    -- The count, in binary, that rst gives. The bench starts near each carry with it.
    generic (RESET_COUNT : {vector} := (others => '0'));"
        )
    } else {
        String::new()
    };
    let ports: Vec<_> = design.ports.iter().map(port).collect();
    let mut lines: Vec<_> = design.comments.iter().map(|line| format!("-- {line}")).collect();
    lines.push(format!(
        "{PREAMBLE}

entity {entity} is{generic}
    port (
        {}
    );
end entity;

architecture gates of {entity} is",
        ports.join(";\n        ")
    ));
    for gate in &design.declared {
        lines.push(format!("    signal {} : std_logic;", design.net(gate.output)));
    }
    lines.push("begin".to_owned());
    lines.extend(design.network.gates().iter().map(|gate| statement(design, gate)));
    for (port, net) in design.output_wires() {
        lines.push(format!("    {port} <= {net};"));
    }
    lines.join("\n") + "\nend architecture;\n"
}

pub fn vector_type(width: Width) -> String {
    format!("std_logic_vector({} downto 0)", width.get() - 1)
}

fn port(port: &Port) -> String {
    let type_of = |width: Option<Width>| width.map_or_else(|| "std_logic".to_owned(), vector_type);
    match port {
        Port::ClockAndReset => "clk, rst : in std_logic".to_owned(),
        Port::Input(name, width) => format!("{name} : in  {}", type_of(*width)),
        Port::Output(name, width) => format!("{name} : out {}", type_of(*width)),
    }
}

fn statement(design: &Design, gate: &Gate) -> String {
    let inputs: Vec<_> = gate.inputs.iter().map(|&net| design.net(net)).collect();
    // VHDL's own `nand` and `nor` take only two operands.
    let inverted = |operator| match inputs.as_slice() {
        [input] => format!("not {input}"),
        _ => format!("not ({})", inputs.join(operator)),
    };
    let value = match gate.kind {
        Kind::And => inputs.join(" and "),
        Kind::Or => inputs.join(" or "),
        Kind::Xor => inputs.join(" xor "),
        Kind::Not | Kind::Nand => inverted(" and "),
        Kind::Nor => inverted(" or "),
        Kind::Xnor => inverted(" xor "),
        Kind::AndNot => inputs.join(" and not "),
        Kind::Zero => "'0'".to_owned(),
        Kind::One => "'1'".to_owned(),
        Kind::RisingToggle | Kind::Data | Kind::Jk => {
            return flip_flop(design, gate, "rising_edge");
        }
        Kind::FallingToggle => return flip_flop(design, gate, "falling_edge"),
    };
    format!("    {} <= {value};", design.net(gate.output))
}

fn flip_flop(design: &Design, gate: &Gate, edge: &str) -> String {
    let output = design.net(gate.output);
    let clock = design.net(gate.inputs[0]);
    let inputs: Vec<_> = gate.inputs[1..].iter().map(|&net| design.net(net)).collect();
    let next = match inputs[..] {
        [j, k] => format!("({j} and not {output}) or (not {k} and {output})"),
        [data] if gate.kind == Kind::Data => data.to_owned(),
        [enable] => format!("{output} xor {enable}"),
        _ => format!("not {output}"),
    };
    if let Some(level) = design.synchronous_level(gate) {
        return format!(
            "    process ({clock}) begin
        if {edge}({clock}) then
            if rst = '1' then
                {output} <= '{level}';
            else
                {output} <= {next};
            end if;
        end if;
    end process;
"
        );
    }
    format!(
        "    process ({clock}, rst) begin
        if rst = '1' then
            {output} <= {reset};
        elsif {edge}({clock}) then
            {output} <= {next};
        end if;
    end process;
",
        reset = reset_value(design, gate)
    )
}

fn reset_value(design: &Design, flip_flop: &Gate) -> String {
    let top = design.network.output_width().get() - 1;
    match flip_flop.holds.filter(|_| design.has_reset_count) {
        Some(Holds::Gray(bit)) if bit < top => {
            format!("RESET_COUNT({}) xor RESET_COUNT({bit})", bit + 1)
        }
        Some(Holds::Gray(bit) | Holds::Binary(bit)) => format!("RESET_COUNT({bit})"),
        None => "'0'".to_owned(),
    }
}
