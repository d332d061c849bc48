//! Functions in every gate form, through the same tools.

use gray_core::{
    Word,
    circuit::{GateForm, hdl::FunctionModule},
    logic::{Expression, Form, Function, Minimizer, Operator, Table, Value},
};

use super::*;

const FORMS: [GateForm; 5] =
    [GateForm::AsWritten, GateForm::AndOr, GateForm::OrAnd, GateForm::Nand, GateForm::Nor];

/// Keywords, clashes of case, our own nets' and the bench's names, and text that could end a comment.
const AWKWARD_INPUTS: [&str; 5] = ["in", "a", "A", "A_n", "*/ `é\\"];
const AWKWARD_OUTPUTS: [&str; 9] =
    ["t1", "actual", "dut1", "gates", "2 wire", "std_logic", "A'", "given", "xor"];

fn random_expression(random: &mut Pcg32, variables: u32, depth: u32) -> Expression {
    use Operator::{And, Nand, Nor, Or, Xnor, Xor};
    if depth == 0 {
        return Expression::Variable((random.next_u32() % variables) as usize);
    }
    let operators = [And, Or, Xor, Nand, Nor, Xnor];
    let Some(&operator) = operators.get(random.next_u32() as usize % 8) else {
        return Expression::Not(Box::new(random_expression(random, variables, depth - 1)));
    };
    let operands =
        (0..2 + random.next_u32() % 2).map(|_| random_expression(random, variables, depth - 1));
    Expression::Operation(operator, operands.collect())
}

/// A table of these expressions with some don't-cares, and its gates.
fn build(
    inputs: Vec<String>,
    mut outputs: Vec<(String, Expression)>,
    gates: GateForm,
) -> (Table, Network) {
    let width = Width::clamped(inputs.len() as u32);
    let column = |(name, expression): &(String, Expression)| {
        let value = |cell: Word| {
            if cell.value() % 7 == 5 { Value::DontCare } else { expression.evaluate(cell).into() }
        };
        (name.clone(), Function::from_fn(width, value).unwrap())
    };
    let table = Table::new(inputs, outputs.iter().map(column).collect()).unwrap();
    let form = match gates {
        GateForm::AsWritten => None,
        GateForm::AndOr | GateForm::Nand => Some(Form::SumOfProducts),
        GateForm::OrAnd | GateForm::Nor => Some(Form::ProductOfSums),
    };
    if let Some(form) = form {
        for ((_, expression), output) in outputs.iter_mut().zip(table.outputs()) {
            *expression = Minimizer::new().with_form(form).solve(&output.function).best().into();
        }
    }
    let network = Network::of_expressions(table.inputs(), &outputs, gates).unwrap();
    (table, network)
}

/// For each form, a table with awkward names and outputs that need no gate, and one of one variable.
fn exports(language: Language) -> Vec<String> {
    let mut random = Pcg32::seed_from_u64(13);
    let not = |place| Expression::Not(Box::new(Expression::Variable(place)));
    let mut sources = Vec::new();
    for form in FORMS {
        let mut expressions: Vec<_> =
            (0..4).map(|_| random_expression(&mut random, 5, 3)).collect();
        expressions.extend([Expression::Constant(false), Expression::Constant(true)]);
        expressions.extend([Expression::Variable(0), not(2), not(2)]);
        let outputs = AWKWARD_OUTPUTS.map(String::from).into_iter().zip(expressions).collect();
        let awkward = build(AWKWARD_INPUTS.map(String::from).into(), outputs, form);
        let smallest = build(vec!["B".to_owned()], vec![("G".to_owned(), not(0))], form);
        for (table, network) in [awkward, smallest] {
            let module = FunctionModule::new(&network, &table, language, "dut1").unwrap();
            sources.push(module.source() + &module.testbench());
        }
    }
    sources
}

/// The source with the circuit's last statement, which drives an output, inverted.
fn inverted(source: &str, assignment: &str, not: &str) -> String {
    let circuit = &source[..source.find("dut1_tb").unwrap()];
    let start = circuit.rfind(assignment).unwrap() + assignment.len();
    let end = start + circuit[start..].find(';').unwrap();
    format!("{}{not}({}){}", &source[..start], &source[start..end], &source[end..])
}

#[test]
#[ignore = "needs iverilog, verilator and yosys"]
fn every_form_passes_its_verilog_bench_fails_it_when_broken_and_synthesises() {
    for source in exports(Language::Verilog) {
        assert!(icarus(&source).expect(&source).contains("PASS"));
        assert!(icarus(&inverted(&source, " = ", "~")).expect_err(&source).contains("FAIL"));
        assert_eq!(yosys(&source).as_deref(), Ok(""), "{source}");
        assert_verilator_accepts(&source);
    }
}

#[test]
#[ignore = "needs iverilog and ghdl"]
fn active_low_and_subscripted_names_make_ports_that_say_so() {
    let export = |format| {
        let line = format!("export --file - --missing 0 --format {format} --name dut1 --testbench");
        program::succeeded(program::feed(&line, "~R,/CS,x₁,,Q#\n0,0,0,,1\n".as_bytes()))
    };
    let verilog = export("verilog");
    assert!([".R_n(", ".CS_n(", ".x1(", ".Q_n("].iter().all(|port| verilog.contains(port)));
    assert!(icarus(&verilog).unwrap().contains("PASS"));
    assert!(ghdl(&export("vhdl"), "--std=93").unwrap().contains("PASS"));
}

#[test]
#[ignore = "needs verilator"]
fn verilator_accepts_ports_named_like_its_classes_its_cpp_and_the_module() {
    for name in ["process", "mailbox", "semaphore", "set", "switch", "interrupt", "true", "dut1"] {
        let table = format!("{name},,F\n0,,1\n1,,0\n");
        let line = "export --file - --format verilog --name dut1 --testbench";
        assert_verilator_accepts(&program::succeeded(program::feed(line, table.as_bytes())));
    }
}

#[test]
#[ignore = "needs ghdl"]
fn every_form_passes_its_vhdl_bench_fails_it_when_broken_and_synthesises() {
    for source in exports(Language::Vhdl) {
        for standard in ["--std=93", "--std=08"] {
            assert!(ghdl(&source, standard).expect(&source).contains("PASS"));
        }
        let faulty = inverted(&source, " <= ", "not ");
        assert!(ghdl(&faulty, "--std=08").expect_err(&source).contains("FAIL"));
        let scratch = Scratch::with_file("dut.vhd", &source);
        scratch.run(&["ghdl", "--synth", "dut.vhd", "-e", "dut1"]).expect(&source);
    }
}

#[test]
#[ignore = "needs iverilog"]
fn a_functions_waveforms_equal_icarus_in_both_delay_models() {
    let mut random = Pcg32::seed_from_u64(2008);
    let width = Width::clamped(5);
    for model in [DelayModel::Transport, DelayModel::Inertial] {
        let mut glitches = 0;
        for form in FORMS.repeat(12) {
            let outputs =
                ["F", "G", "H"].map(|name| (name.to_owned(), random_expression(&mut random, 5, 3)));
            let (_, mut network) = build(Table::default_inputs(width), outputs.into(), form);
            for setting in random_delays(&network, &mut random) {
                network.set_delay(&setting).unwrap();
            }
            // Few moves glitch, so take the worst from a random word.
            let from = Word::wrapping(random.next_u64(), width);
            let runs = (0..=width.max_value())
                .map(|to| network.switch(from, Word::wrapping(to, width), model));
            let run = runs.max_by_key(|run| run.glitches().len()).unwrap();
            glitches += run.glitches().len();
            assert_equals_icarus(&network, &run, model);
        }
        assert!(glitches > 10, "the cases should have glitches, but have {glitches}");
    }
}
