//! A designed counter's bench. It keeps its own place in the list of states.
//!
//! The bench always has `en` and `up`. One that the counter lacks is not connected, and stays 1.

use crate::circuit::{
    Machine,
    hdl::vhdl::{PREAMBLE, vector_type},
};

/// The inputs that the counter has, and the lowest level that each of `en` and `up` is given.
fn inputs(machine: &Machine) -> (Vec<&str>, u8, u8) {
    let network = machine.network();
    let names = network.inputs().iter().rev().map(|&net| network.name(net));
    let counter = machine.counter();
    let ports = ["clk", "rst"].into_iter().chain(names).chain(["q"]).collect();
    (ports, u8::from(!counter.has_enable()), u8::from(!counter.is_up_down()))
}

pub fn verilog(name: &str, machine: &Machine) -> String {
    let (ports, least_en, least_up) = inputs(machine);
    let ports: Vec<_> = ports.iter().map(|port| format!(".{port}({port})")).collect();
    let (width, count) = (machine.width(), machine.states().len());
    let (top, last) = (width.get() - 1, count - 1);
    let states = machine.states().iter().enumerate();
    let states: String =
        states.map(|(at, state)| format!("        states[{at}] = {width}'b{state};\n")).collect();
    format!(
        "`ifndef SYNTHESIS
module {name}_tb;
    reg clk = 0, rst = 0, en = 1, up = 1;
    wire [{top}:0] q;
    reg  [{top}:0] states [0:{last}];
    integer at = 0, way, level;

    {name} dut ({});

    task check;
        #1 if (q !== states[at]) $fatal(1, \"FAIL: q is %b, expected %b\", q, states[at]);
    endtask

    task tick;
        begin
            #1 clk = 1;
            if (rst) at = 0;
            else if (en) at = (at + (up ? 1 : {last})) % {count};
            check;
            clk = 0;
            check;
        end
    endtask

    initial begin
{states}        rst = 1;
        tick;
        rst = 0;
        for (way = {least_up}; way <= 1; way = way + 1) begin
            up = way[0];
            repeat ({count})
                for (level = {least_en}; level <= 1; level = level + 1) begin
                    en = level[0];
                    tick;
                end
        end
        // The reset waits for a clock, and outweighs en.
        tick;
        rst = 1;
        en = {least_en};
        check;
        tick;
        $display(\"PASS\");
        $finish;
    end
endmodule
`endif
",
        ports.join(", ")
    )
}

pub fn vhdl(name: &str, machine: &Machine) -> String {
    let (ports, least_en, least_up) = inputs(machine);
    let ports: Vec<_> = ports.iter().map(|port| format!("{port} => {port}")).collect();
    let (vector, count) = (vector_type(machine.width()), machine.states().len());
    let last = count - 1;
    let states = machine.states().iter().enumerate();
    let states: Vec<_> = states.map(|(at, state)| format!("        {at} => \"{state}\"")).collect();
    format!(
        "{PREAMBLE}

entity {name}_tb is
end entity;

architecture bench of {name}_tb is
    type list is array (0 to {last}) of {vector};
    constant states : list := (
{}
    );
    signal clk, rst : std_logic := '0';
    signal en, up : std_logic := '1';
    signal q : {vector};
begin
    dut : entity work.{name} port map ({});

    process
        variable at : natural := 0;

        procedure check is
        begin
            wait for 1 ns;
            assert q = states(at) report \"FAIL: q is not state \" & integer'image(at) severity failure;
        end procedure;

        procedure tick is
        begin
            wait for 1 ns;
            clk <= '1';
            if rst = '1' then
                at := 0;
            elsif en = '1' and up = '1' then
                at := (at + 1) mod {count};
            elsif en = '1' then
                at := (at + {last}) mod {count};
            end if;
            check;
            clk <= '0';
            check;
        end procedure;
    begin
        rst <= '1';
        tick;
        rst <= '0';
        for way in std_logic range '{least_up}' to '1' loop
            up <= way;
            for step in 1 to {count} loop
                for level in std_logic range '{least_en}' to '1' loop
                    en <= level;
                    tick;
                end loop;
            end loop;
        end loop;
        -- The reset waits for a clock, and outweighs en.
        tick;
        rst <= '1';
        en <= '{least_en}';
        check;
        tick;
        report \"PASS\";
        wait;
    end process;
end architecture;
",
        states.join(",\n"),
        ports.join(", ")
    )
}
