//! A converter's or counter's bench in Verilog.

use crate::circuit::{
    Gate,
    gate::Holds,
    hdl::{CLOCKS_AT_A_CARRY, Module},
};

const COUNTER_TASKS: &str = "
    task reset;
        begin
            #1 rst = 1;
            binary = 0;
            check;
            rst = 0;
            check;
        end
    endtask

    // Reset outweighs the clock, and may end while the clock is high.
    task reset_across_a_clock;
        begin
            rst = 1;
            binary = 0;
            check;
            clk = 1;
            check;
            rst = 0;
            check;
            clk = 0;
            check;
        end
    endtask

    task tick;
        begin
            clk = 1;
            binary = binary + 1'b1;
            check;
            clk = 0;
            check;
        end
    endtask
";

/// Loads come straight after a reset, so flip-flops only rise and none clocks the next in a ripple.
fn carries_task(module: Module) -> String {
    let netlist = module.netlist;
    let width = netlist.width();
    let load = |gate: &Gate| {
        let value = match gate.holds? {
            Holds::Binary(bit) => format!("binary[{bit}]"),
            Holds::Gray(bit) => format!("gray[{bit}]"),
        };
        Some(format!("            dut.{} = {value};\n", netlist.name(gate.output)))
    };
    let loads: String = netlist.gates().iter().filter_map(load).collect();
    format!(
        "
    // Puts the counter, which must be at 0, at the count in binary.
    task load;
        #1 begin
{loads}        end
    endtask

    // Crosses the carry into each bit, with the bits above it all 0 and then all 1.
    // The carry into bit {width} is the wrap to zero.
    task try_carries;
        integer into, above;
        for (into = 0; into <= {width}; into = into + 1)
            for (above = 0; above <= 1; above = above + 1) begin
                binary = ({{{width}{{above[0]}}}} << (into + 1)) + ({width}'d1 << into) - {width}'d2;
                load;
                check;
                repeat ({CLOCKS_AT_A_CARRY}) tick;
                reset;
            end
    endtask
"
    )
}

pub fn testbench(module: Module) -> String {
    let name = module.name;
    let circuit = module.netlist.circuit();
    let checks = module.check_count();
    let top = module.netlist.width().get() - 1;
    let output = circuit.output_letter();
    let (driven, expected) =
        if circuit.decodes() { ("gray", "binary") } else { ("binary", "gray") };
    let mut tasks = String::new();
    let (declarations, ports, stimulus) = if circuit.is_clocked() {
        let mut stimulus = format!(
            "reset;\n        repeat ({checks} + 1) tick;\n        reset_across_a_clock;\n        tick;"
        );
        tasks.push_str(COUNTER_TASKS);
        if module.starts_near_carries() {
            tasks.push_str(&carries_task(module));
            stimulus.push_str("\n        reset;\n        try_carries;");
        }
        ("\n    reg clk = 0, rst = 0;", ".clk(clk), .rst(rst)".to_owned(), stimulus)
    } else {
        let (declarations, advance) = if module.is_exhaustive() {
            ("", "binary = binary + 1'b1;".to_owned())
        } else {
            let draw = "random = {$random, $random};";
            ("\n    reg  [63:0] random;", format!("{draw}\n            binary = random[{top}:0];"))
        };
        let stimulus = format!(
            "repeat ({checks}) begin\n            check;\n            {advance}\n        end"
        );
        (declarations, format!(".{}({driven})", circuit.input_letter()), stimulus)
    };
    format!(
        "`ifndef SYNTHESIS
module {name}_tb;
    reg  [{top}:0] binary = 0;
    wire [{top}:0] gray = binary ^ (binary >> 1);
    wire [{top}:0] actual;{declarations}

    {name} dut ({ports}, .{output}(actual));

    task check;
        #1 if (actual !== {expected})
            $fatal(1, \"FAIL: {output} is %b, expected %b\", actual, {expected});
    endtask
{tasks}
    initial begin
        {stimulus}
        $display(\"PASS\");
        $finish;
    end
endmodule
`endif
"
    )
}
