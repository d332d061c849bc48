//! A bench must fail when any one gate of its circuit is wrong.
//!
//! A mutant is the exported text with one statement changed. With `EVERY_MUTANT=1`, no gate is
//! left out at any width.

use std::{env, ops::Range};

use super::{Scratch, program};

#[derive(Debug, Clone, Copy)]
enum Language {
    Verilog,
    Vhdl,
}

/// A gate, a flip-flop or a wire to a port, as places in the source.
struct Statement {
    output: String,
    /// The output's value. For a flip-flop, its next value.
    value: Range<usize>,
    inputs: Vec<Range<usize>>,
    /// The whole text, if it is a flip-flop.
    flip_flop: Option<Range<usize>>,
}

/// A place in the source, and the wrong text to put there.
type Fault = (Range<usize>, String);

/// Where each net's name is, within `range`. A name has a digit in it, but for `clk` and `odd`.
fn nets(source: &str, range: Range<usize>) -> Vec<Range<usize>> {
    let mut found = Vec::new();
    let mut start = range.start;
    for word in source[range].split([' ', '~', ';', ',']) {
        // Brackets belong to a VHDL port's bit, as in `g(3)`, but not to `if (t3)` or `edge(clk)`.
        let skip = word.rfind("edge(").map_or(0, |at| at + "edge(".len());
        let mut name = word[skip..].trim_start_matches('(');
        let name_start = start + word.len() - name.len();
        if !name.contains('(') {
            name = name.trim_end_matches(')');
        }
        let is_numbered =
            name.starts_with(char::is_lowercase) && name.contains(|c: char| c.is_ascii_digit());
        if is_numbered || name == "clk" || name == "odd" {
            found.push(name_start..name_start + name.len());
        }
        start += word.len() + 1;
    }
    found
}

fn statements(source: &str, language: Language) -> Vec<Statement> {
    let (opening, flip_flop_opening, flip_flop_end) = match language {
        Language::Verilog => (");\n", "always", "\n\n"),
        Language::Vhdl => ("\nbegin\n", "process", "\n    end process;"),
    };
    let mut found = Vec::new();
    let mut start = source.find(opening).unwrap() + opening.len();
    loop {
        let rest = &source[start..];
        if rest.starts_with("end") {
            return found;
        }
        let is_flip_flop = rest.trim_start_matches(' ').starts_with(flip_flop_opening);
        let closing = if is_flip_flop { flip_flop_end } else { "\n" };
        let text = &rest[..rest.find(closing).unwrap()];
        if let Some(equals) = text.rfind("= ") {
            let output = text[..equals].trim_end_matches([' ', '<']).rsplit(' ').next().unwrap();
            let value = start + equals + 2..start + equals + text[equals..].find(';').unwrap();
            let whole = start..start + text.len();
            let mut inputs = nets(source, whole.clone());
            inputs.retain(|net| source[net.clone()] != *output);
            let flip_flop = is_flip_flop.then_some(whole);
            found.push(Statement { output: output.to_owned(), value, inputs, flip_flop });
        }
        start += text.len() + closing.len();
    }
}

/// The wrong forms of one statement: stuck, of another kind, short of an input, or miswired.
fn faults(source: &str, language: Language, all: &[Statement], index: usize) -> Vec<Fault> {
    let statement = &all[index];
    let text = |range: &Range<usize>| &source[range.clone()];
    let (levels, not, operators) = match language {
        Language::Verilog => (["1'b0", "1'b1"], "~", ["&", "|", "^"]),
        Language::Vhdl => (["'0'", "'1'"], "not ", ["and", "or", "xor"]),
    };
    let mut values = levels.map(str::to_owned).to_vec();
    let mut faults = Vec::new();
    if let Some(whole) = &statement.flip_flop {
        // It toggles at every clock, on the other edge, or is deaf to reset.
        values.push(format!("{not}{}", statement.output));
        let swaps = [
            ("(posedge", "(negedge"),
            ("(negedge", "(posedge"),
            ("rising_", "falling_"),
            ("falling_", "rising_"),
            (" or posedge rst", ""),
            ("rst = '1'", "false"),
        ];
        for (from, to) in swaps {
            faults.push((whole.clone(), text(whole).replacen(from, to, 1)));
        }
    } else {
        values.push(format!("{not}({})", text(&statement.value)));
        if let [first, second] = &statement.inputs[..] {
            values.push(text(first).to_owned());
            values.extend(operators.map(|kind| format!("{} {kind} {}", text(first), text(second))));
        }
    }
    faults.extend(values.into_iter().map(|value| (statement.value.clone(), value)));
    faults.extend(miswirings(source, all, index));
    faults.retain(|(place, wrong)| text(place) != wrong);
    faults
}

/// Each input moved to the net on the same pin of the last gate of its sort that has another there.
/// Taking it from an earlier gate cannot make a loop.
fn miswirings(source: &str, all: &[Statement], index: usize) -> Vec<Fault> {
    let statement = &all[index];
    let pins: Vec<&str> = statement.inputs.iter().map(|net| &source[net.clone()]).collect();
    let mut faults = Vec::new();
    for (pin, place) in statement.inputs.iter().enumerate() {
        let wrong = all[..index]
            .iter()
            .rev()
            .filter(|other| other.output[..1] == statement.output[..1])
            .filter(|other| other.flip_flop.is_some() == statement.flip_flop.is_some())
            .filter_map(|other| Some(&source[other.inputs.get(pin)?.clone()]))
            .find(|net| !pins.contains(net));
        faults.extend(wrong.map(|net| (place.clone(), net.to_owned())));
    }
    faults
}

/// The first, the last and three evenly between of each sort of statement,
/// such as the `z` gates or the flip-flops.
fn spread(all: &[Statement]) -> Vec<usize> {
    let sort = |index: usize| (&all[index].output[..1], all[index].flip_flop.is_some());
    let mut indices: Vec<_> = (0..all.len()).collect();
    indices.sort_by_key(|&index| sort(index));
    let mut chosen: Vec<_> = indices
        .chunk_by(|&a, &b| sort(a) == sort(b))
        .flat_map(|same| (0..=4).map(|quarter| same[(same.len() - 1) * quarter / 4]))
        .collect();
    chosen.dedup();
    chosen
}

/// Whether the bench passes. A source that does not compile is a fault of this test, and panics.
fn passes(source: &str, language: Language) -> bool {
    let outcome = match language {
        Language::Verilog => super::icarus(source),
        Language::Vhdl => {
            Scratch::with_file("dut.vhd", source).run(&["ghdl", "-c", "dut.vhd", "-r", "dut1_tb"])
        }
    };
    let (Ok(printed) | Err(printed)) = &outcome;
    assert!(printed.contains(if outcome.is_ok() { "PASS" } else { "FAIL" }), "{printed}");
    outcome.is_ok()
}

#[derive(Clone, Copy, PartialEq)]
enum Gates {
    All,
    Spread,
}

fn assert_no_survivor(circuits: &[&str], bits: usize, language: Language, gates: Gates) {
    let format = format!("{language:?}").to_lowercase();
    for circuit in circuits {
        let line = format!("export {circuit} -n {bits} --format {format} --name dut1 --testbench");
        let source = program::stdout(&line);
        assert!(passes(&source, language), "{line}");
        let all = statements(&source, language);
        assert!(all.len() >= bits, "{line}: only {} statements were found", all.len());
        let is_whole = gates == Gates::All || env::var_os("EVERY_MUTANT").is_some();
        let chosen = if is_whole { (0..all.len()).collect() } else { spread(&all) };

        let mut tried = 0;
        let mut survivors = Vec::new();
        for index in chosen {
            for (place, wrong) in faults(&source, language, &all, index) {
                let mut mutant = source.clone();
                mutant.replace_range(place.clone(), &wrong);
                tried += 1;
                if passes(&mutant, language) {
                    survivors.push(format!("{}: {} -> {wrong}", all[index].output, &source[place]));
                }
            }
        }
        println!("{line}: {} of {tried} mutants survive", survivors.len());
        assert!(survivors.is_empty(), "{line}: {survivors:#?}");
    }
}

const COUNTERS: &[&str] = &["counter", "gray-counter"];
const CONVERTERS: &[&str] = &["encoder", "decoder", "prefix-decoder"];

#[test]
#[ignore = "needs iverilog"]
fn verilog_counters_of_16_bits() {
    assert_no_survivor(COUNTERS, 16, Language::Verilog, Gates::All);
}

#[test]
#[ignore = "needs iverilog"]
fn verilog_counters_of_64_bits() {
    assert_no_survivor(COUNTERS, 64, Language::Verilog, Gates::Spread);
}

#[test]
#[ignore = "needs iverilog"]
fn verilog_converters_of_64_bits() {
    assert_no_survivor(CONVERTERS, 64, Language::Verilog, Gates::Spread);
}

#[test]
#[ignore = "needs ghdl"]
fn vhdl_counters_of_16_bits() {
    assert_no_survivor(COUNTERS, 16, Language::Vhdl, Gates::All);
}

#[test]
#[ignore = "needs ghdl"]
fn vhdl_counters_of_64_bits() {
    assert_no_survivor(COUNTERS, 64, Language::Vhdl, Gates::Spread);
}

#[test]
#[ignore = "needs ghdl"]
fn vhdl_converters_of_64_bits() {
    assert_no_survivor(CONVERTERS, 64, Language::Vhdl, Gates::Spread);
}
