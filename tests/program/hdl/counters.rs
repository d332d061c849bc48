//! Designed counters, exported whole with their flip-flops.

use gray_core::{
    Word,
    circuit::{GateForm, Machine},
    logic::Minimizer,
    tables::{Counter, FlipFlop},
};

use super::*;

/// Knows only the ports. `en` is 1 on two clocks in three, and a reset comes between two clocks.
const BENCH: &str = r#"
module bench;
  reg clk = 0, rst = 1, en = 0;
  wire [2:0] q;
  integer i;
  dut1 counter(.clk(clk), .rst(rst), .en(en), .q(q));
  initial begin
    #1 clk = 1; #1 clk = 0; rst = 0;
    for (i = 0; i < 14; i = i + 1) begin
      en = i % 3 != 0;
      #1 clk = 1; #1 clk = 0;
      $write("%b ", q);
    end
    rst = 1;
    #1 $write("%b ", q);
    #1 clk = 1;
    #1 $write("%b", q);
  end
endmodule
"#;

fn counters(format: &str) -> impl Iterator<Item = (String, String)> {
    let designs = [
        "-n 1",
        "-n 3 --enable",
        "-n 4 --up-down --enable --gates nand",
        "--length 10 --cut ends --up-down --gates nor",
        "--sequence 000,001,011,111,110,100 --gates or-and",
    ];
    designs.into_iter().flat_map(move |design| {
        ["d", "t", "jk"].map(|kind| {
            let flags = format!("--flip-flop {kind} --format {format} --name dut1 --testbench");
            let line = format!("export --counter {design} {flags}");
            (program::stdout(&line), line)
        })
    })
}

#[test]
#[ignore = "needs iverilog"]
fn it_advances_only_while_enabled_and_resets_only_on_a_clock() {
    for kind in ["d", "t", "jk"] {
        let flags = format!("--flip-flop {kind} --format verilog --name dut1");
        let source = program::stdout(&format!("export --counter -n 3 --enable {flags}"));
        assert_eq!(
            icarus(&(source + BENCH)).unwrap().trim(),
            "000 001 011 011 010 110 110 111 101 101 100 000 000 001 001 000"
        );
    }
}

#[test]
#[ignore = "needs iverilog"]
fn each_passes_its_verilog_bench_and_fails_it_when_broken() {
    for (source, case) in counters("verilog") {
        assert!(icarus(&source).expect(&case).contains("PASS"), "{case}");
        let inverted = broken(&source, "q[0] = ", "q[0] = ~").expect(&case);
        let resets_at_once = source.replace("@(posedge clk)", "@(posedge clk or posedge rst)");
        for faulty in [inverted, resets_at_once] {
            assert!(icarus(&faulty).expect_err(&case).contains("FAIL"), "{case}");
        }
    }
}

#[test]
#[ignore = "needs ghdl"]
fn each_passes_its_vhdl_bench_synthesises_and_fails_when_broken() {
    for (source, case) in counters("vhdl") {
        for standard in ["--std=93", "--std=08"] {
            assert!(ghdl(&source, standard).expect(&case).contains("PASS"), "{case}");
        }
        let scratch = Scratch::with_file("dut.vhd", &source);
        scratch.run(&["ghdl", "--synth", "dut.vhd", "-e", "dut1"]).expect(&case);
        let faulty = broken(&source, "q(0) <= ", "q(0) <= not ").expect(&case);
        assert!(ghdl(&faulty, "--std=08").expect_err(&case).contains("FAIL"), "{case}");
    }
}

#[test]
#[ignore = "needs yosys and verilator"]
fn yosys_and_verilator_accept_each() {
    for (source, case) in counters("verilog") {
        assert_eq!(yosys(&source).as_deref(), Ok(""), "{case}");
        assert_verilator_accepts(&source);
    }
}

#[test]
#[ignore = "needs iverilog"]
fn their_waveforms_equal_icarus_change_for_change() {
    let mut random = Pcg32::seed_from_u64(2008);
    let states = [0, 5, 3, 6, 1, 7].map(|value| Word::wrapping(value, Width::clamped(3)));
    for &flip_flop in FlipFlop::ALL {
        let counter = Counter::new(flip_flop).with_up_down(true).with_enable(true);
        let table = counter.table(states).unwrap();
        let functions = table.outputs().iter().map(|output| &output.function);
        let equations: Vec<_> =
            functions.map(|it| Minimizer::new().solve(it).best().into()).collect();
        let mut machine = Machine::new(counter, states, &equations, GateForm::AndOr).unwrap();
        for setting in random_delays(machine.network(), &mut random) {
            machine.set_delay(&setting).unwrap();
        }
        for model in [DelayModel::Transport, DelayModel::Inertial] {
            let run = machine.count(machine.first_row(), 8, model);
            assert_equals_icarus(machine.network(), &run, model);
        }
    }
}
