//! Ready-made tables, exported and run under benches that know nothing of the tables.

use super::*;

/// Adds 3 to each digit.
const CONVERTER_BENCH: &str = r#"
module bench;
  reg [3:0] d;
  wire [3:0] e;
  dut1 converter(.d3(d[3]), .d2(d[2]), .d1(d[1]), .d0(d[0]),
                 .e3(e[3]), .e2(e[2]), .e1(e[1]), .e0(e[0]));
  initial for (d = 0; d < 10; d = d + 1) #1 $write("%0d ", e);
endmodule
"#;

/// Three JK flip-flops, clocked eight times up and then eight times down.
const COUNTER_BENCH: &str = r#"
module bench;
  reg up = 1;
  reg [2:0] q = 0;
  wire [2:0] j, k;
  dut1 gates(.up(up), .Q2(q[2]), .Q1(q[1]), .Q0(q[0]),
             .J2(j[2]), .K2(k[2]), .J1(j[1]), .K1(k[1]), .J0(j[0]), .K0(k[0]));
  initial repeat (2) begin
    repeat (8) begin
      #1 q = (j & ~q) | (~k & q);
      $write("%b ", q);
    end
    up = 0;
  end
endmodule
"#;

const CONVERTER: &str = "convert bcd excess-3";
const COUNTER: &str = "counter -n 3 --flip-flop jk --up-down";

fn export(table: &str, flags: &str) -> String {
    let csv = program::stdout(&format!("table {table}"));
    let line = format!("export --file - --name dut1 {flags}");
    program::succeeded(program::feed(&line, csv.as_bytes()))
}

#[test]
#[ignore = "needs iverilog"]
fn the_converter_adds_three_and_the_counter_counts_both_ways_in_every_form() {
    for gates in ["and-or", "or-and", "nand", "nor"] {
        let flags = format!("--format verilog --gates {gates}");
        let sums = icarus(&(export(CONVERTER, &flags) + CONVERTER_BENCH)).unwrap();
        assert_eq!(sums.trim(), "3 4 5 6 7 8 9 10 11 12");
        let states = icarus(&(export(COUNTER, &flags) + COUNTER_BENCH)).unwrap();
        assert_eq!(
            states.trim(),
            "001 011 010 110 111 101 100 000 100 101 111 110 010 011 001 000"
        );
    }
}

#[test]
#[ignore = "needs verilator"]
fn verilator_accepts_them() {
    for table in [CONVERTER, COUNTER] {
        assert_verilator_accepts(&export(table, "--format verilog --testbench"));
    }
}

#[test]
#[ignore = "needs ghdl"]
fn their_names_are_legal_in_vhdl() {
    for table in [CONVERTER, COUNTER, "counter --flip-flop t", "convert binary binary"] {
        let source = export(table, "--format vhdl --testbench");
        assert!(ghdl(&source, "--std=93").expect(&source).contains("PASS"));
    }
}
