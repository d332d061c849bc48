//! Exported circuits and our waveforms, checked by Icarus Verilog, Verilator, GHDL and Yosys.

mod counters;
mod functions;
mod mutants;
mod tables;

use std::collections::BTreeMap;

use gray_core::{
    Position, Width,
    circuit::{
        Circuit, Delay, DelayModel, DelaySetting, Kind, NetId, Netlist, Network, Run, hdl::Language,
    },
};
use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

use crate::support::{program, tools::Scratch};

fn exports(format: &str) -> impl Iterator<Item = (String, String)> {
    Circuit::ALL.iter().flat_map(move |circuit| {
        [1, 2, 4, 8, 13, 64].map(|bits| {
            let line = format!(
                "export {} -n {bits} --format {format} --name dut1 --testbench",
                circuit.name()
            );
            (program::stdout(&line), line)
        })
    })
}

fn icarus(source: &str) -> Result<String, String> {
    let scratch = Scratch::with_file("dut.v", source);
    assert_eq!(
        scratch.run(&["iverilog", "-Wall", "-o", "dut", "dut.v"]).as_deref(),
        Ok(""),
        "{source}"
    );
    scratch.run(&["vvp", "-n", "dut"])
}

fn ghdl(source: &str, standard: &str) -> Result<String, String> {
    let scratch = Scratch::with_file("dut.vhd", source);
    assert_eq!(scratch.run(&["ghdl", "-a", standard, "dut.vhd"]).as_deref(), Ok(""), "{source}");
    scratch.run(&["ghdl", "--elab-run", standard, "dut1_tb"])
}

fn yosys(source: &str) -> Result<String, String> {
    let script =
        "read_verilog dut.v; synth -top dut1; check -assert; select -assert-none t:$_DLATCH*";
    Scratch::with_file("dut.v", source).run(&["yosys", "-q", "-p", script])
}

/// Lints the circuit alone, as the top module, and then under its bench.
#[track_caller]
fn assert_verilator_accepts(source: &str) {
    let scratch = Scratch::with_file("dut.v", source);
    for flag in ["-DSYNTHESIS", "--timing"] {
        let printed = scratch.run(&["verilator", "--lint-only", flag, "dut.v"]);
        // Newer versions print a report even when all is well, and any warning is a failure.
        assert!(printed.is_ok(), "{}\n{source}", printed.unwrap_err());
    }
}

/// The source with its first `from` made `to`, if the circuit itself has one.
fn broken(source: &str, from: &str, to: &str) -> Option<String> {
    (source.find(from)? < source.find("dut1_tb")?).then(|| source.replacen(from, to, 1))
}

#[test]
#[ignore = "needs iverilog"]
fn verilog_passes_its_bench_and_a_broken_circuit_fails() {
    for (source, case) in exports("verilog") {
        assert!(icarus(&source).unwrap().contains("PASS"), "{case}");
        let faulty = broken(&source, " ^ ", " & ")
            .or(broken(&source, "<= ~", "<= "))
            .unwrap_or_else(|| source.replacen("] = ", "] = ~", 1));
        assert!(icarus(&faulty).expect_err(&case).contains("FAIL"), "{case}");
    }
}

#[test]
#[ignore = "needs ghdl"]
fn vhdl_passes_its_bench_and_a_broken_circuit_fails() {
    for (source, case) in exports("vhdl") {
        for standard in ["--std=93", "--std=08"] {
            assert!(ghdl(&source, standard).unwrap().contains("PASS"), "{case}");
        }
        if let Some(faulty) = broken(&source, " xor ", " and ") {
            assert!(ghdl(&faulty, "--std=08").expect_err(&case).contains("FAIL"), "{case}");
        }
    }
}

#[test]
#[ignore = "needs ghdl"]
fn a_wide_vhdl_counter_binds_to_a_component_that_has_only_its_ports() {
    let bench = "
library ieee;
use ieee.std_logic_1164.all;
use work.all;
entity dut1_tb is end;
architecture own of dut1_tb is
    component dut1 port (clk, rst : in std_logic; g : out std_logic_vector(15 downto 0));
    end component;
    signal rst : std_logic := '1';
    signal clk : std_logic := '0';
    signal g : std_logic_vector(15 downto 0);
begin
    counter : dut1 port map (clk, rst, g);
    rst <= '0' after 1 ns;
    clk <= '1' after 2 ns, '0' after 3 ns, '1' after 4 ns;
    process begin
        wait for 5 ns;
        assert g = x\"0003\" severity failure;
        report \"PASS\";
        wait;
    end process;
end;";
    for circuit in ["counter", "gray-counter"] {
        let entity = program::stdout(&format!("export {circuit} -n 16 --format vhdl --name dut1"));
        assert!(ghdl(&(entity + bench), "--std=93").unwrap().contains("PASS"), "{circuit}");
    }
}

#[test]
#[ignore = "needs ghdl"]
fn vhdl_synthesises() {
    for (source, case) in exports("vhdl") {
        let scratch = Scratch::with_file("dut.vhd", &source);
        scratch.run(&["ghdl", "--synth", "dut.vhd", "-e", "dut1"]).expect(&case);
    }
}

#[test]
#[ignore = "needs yosys"]
fn verilog_synthesises_without_a_warning() {
    for (source, case) in exports("verilog") {
        assert_eq!(yosys(&source).as_deref(), Ok(""), "{case}");
    }
}

#[test]
#[ignore = "needs verilator"]
fn verilator_accepts_every_circuit() {
    for (source, _) in exports("verilog") {
        assert_verilator_accepts(&source);
    }
}

/// When the stimulus starts in Icarus: long after its unknown start-up values have cleared.
const START: i64 = 10_000;

/// The network as Verilog with its delays, which prints every net whenever one changes.
fn timed_verilog(network: &Network, run: &Run, model: DelayModel) -> String {
    let names: Vec<_> = network.nets().map(|net| format!("n{}", net.index())).collect();
    let name = |net: NetId| names[net.index()].as_str();
    let mut lines = vec!["module timed;".to_owned()];
    for net in network.nets() {
        let is_assigned = model == DelayModel::Inertial
            && network.driver(net).is_some_and(|gate| !gate.kind.is_flip_flop());
        lines.push(if is_assigned {
            format!("wire {};", name(net))
        } else {
            format!("reg {} = {};", name(net), u8::from(run.level(net, -1)))
        });
    }
    for net in network.nets().filter(|&net| network.driver(net).is_none()) {
        lines.extend(
            run.edges(net)
                .iter()
                .map(|time| format!("initial #{} {1} = ~{1};", START + time, name(net))),
        );
    }
    for gate in network.gates() {
        let output = name(gate.output);
        let delay = gate.delay;
        let inputs: Vec<_> = gate.inputs.iter().map(|&net| name(net)).collect();
        let first = inputs.first().copied().unwrap_or_default();
        let second = inputs.get(1).copied().unwrap_or("1");
        let value = match gate.kind {
            Kind::And => inputs.join(" & "),
            Kind::Or => inputs.join(" | "),
            Kind::Xor => inputs.join(" ^ "),
            Kind::Nand => format!("~({})", inputs.join(" & ")),
            Kind::Nor => format!("~({})", inputs.join(" | ")),
            Kind::Xnor => format!("~({})", inputs.join(" ^ ")),
            Kind::Zero => "0".to_owned(),
            Kind::One => "1".to_owned(),
            Kind::AndNot => format!("{first} & ~{second}"),
            Kind::Not => format!("~{first}"),
            Kind::RisingToggle | Kind::FallingToggle => format!("{output} ^ {second}"),
            Kind::Data => second.to_owned(),
            Kind::Jk => format!("{second} & ~{output} | ~{} & {output}", inputs[2]),
            _ => panic!("no Verilog is written here for {:?}", gate.kind),
        };
        lines.push(match (gate.kind, model) {
            (Kind::RisingToggle | Kind::Data | Kind::Jk, _) => {
                format!("always @(posedge {first}) if ($time) {output} <= #{delay} {value};")
            }
            (Kind::FallingToggle, _) => {
                format!("always @(negedge {first}) if ($time) {output} <= #{delay} {value};")
            }
            // It keeps its first value, and has no input to wait on.
            (Kind::Zero | Kind::One, DelayModel::Transport) => String::new(),
            (_, DelayModel::Transport) => {
                format!("always @* if ($time) {output} <= #{delay} {value};")
            }
            (_, DelayModel::Inertial) => format!("assign #{delay} {output} = {value};"),
        });
    }
    let all: Vec<_> = network.nets().map(name).collect();
    lines.push(format!("wire [{}:1] all = {{{}}};", all.len(), all.join(", ")));
    lines.push(format!("initial #{} $monitor(\"%0d %b\", $time, all);\nendmodule", START - 1));
    lines.join("\n")
}

fn random_delays(network: &Network, random: &mut Pcg32) -> Vec<DelaySetting> {
    let names = network.gates().iter().map(|gate| network.name(gate.output).to_owned());
    let setting = |name| DelaySetting {
        net: Some(name),
        delay: Delay::new(1 + random.next_u32() % 6).unwrap(),
    };
    names.map(setting).collect()
}

fn assert_equals_icarus(network: &Network, run: &Run, model: DelayModel) {
    let levels = |time| {
        network.nets().map(|net| if run.level(net, time) { '1' } else { '0' }).collect::<String>()
    };
    let mut ours: Vec<_> =
        [-1].iter().chain(run.moments()).map(|&time| (time, levels(time))).collect();
    let printed = icarus(&timed_verilog(network, run, model)).unwrap();
    let lines = printed.lines().map(|line| line.split_once(' ').unwrap());
    let by_time: BTreeMap<_, _> = lines
        .map(|(time, levels)| (time.parse::<i64>().unwrap() - START, levels.to_owned()))
        .collect();
    let mut theirs: Vec<_> = by_time.into_iter().collect();
    // Icarus also prints after a pulse of no width, when nothing has changed.
    ours.dedup_by(|a, b| a.1 == b.1);
    theirs.dedup_by(|a, b| a.1 == b.1);
    assert_eq!(ours, theirs, "{network:?}");
}

fn compare_with_icarus(model: DelayModel) -> usize {
    let mut random = Pcg32::seed_from_u64(2008);
    let mut glitches = 0;
    for &circuit in Circuit::ALL {
        for bits in [1, 2, 4, 8, 13, 64].repeat(5) {
            let width = Width::clamped(bits);
            let mut netlist = Netlist::new(circuit, width);
            for setting in random_delays(netlist.network(), &mut random) {
                netlist.set_delay(&setting).unwrap();
            }
            let [from, to] = [(); 2].map(|()| Position::wrapping(random.next_u64(), width));
            // Counters start just short of a long carry.
            let before_carry = Position::wrapping(from.index() << (bits / 2), width).offset(-5);
            let run = if circuit.is_clocked() {
                netlist.count(before_carry, 12, model)
            } else {
                netlist.switch(from, to, model)
            };
            glitches += run.glitches().len();

            assert_equals_icarus(netlist.network(), &run, model);
        }
    }
    glitches
}

#[test]
#[ignore = "needs iverilog"]
fn transport_waveforms_equal_icarus_change_for_change() {
    let glitches = compare_with_icarus(DelayModel::Transport);
    assert!(glitches > 1000, "the cases should be rich in glitches, but have {glitches}");
}

#[test]
#[ignore = "needs iverilog"]
fn inertial_waveforms_equal_icarus_change_for_change() {
    let glitches = compare_with_icarus(DelayModel::Inertial);
    assert!(glitches > 100, "the cases should be rich in glitches, but have {glitches}");
}
