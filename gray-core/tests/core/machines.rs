//! Designed counters, run on the simulator and set against the list of their states.

use gray_core::{
    circuit::{DelayModel, GateForm, Machine},
    logic::{Expression, Form, Minimizer, Value},
    tables::{self, Code, Counter, FlipFlop},
};

use super::*;

fn machine(counter: Counter, states: &[Word], gates: GateForm) -> (Machine, Vec<Expression>) {
    let form = if gates == GateForm::Nor { Form::ProductOfSums } else { Form::SumOfProducts };
    let table = counter.table(states.iter().copied()).unwrap();
    let solve = |function| Minimizer::new().with_form(form).solve(function).best().into();
    let equations: Vec<_> = table.outputs().iter().map(|output| solve(&output.function)).collect();
    (Machine::new(counter, states.iter().copied(), &equations, gates).unwrap(), equations)
}

/// The next state by each flip-flop's characteristic equation.
fn by_equations(flip_flop: FlipFlop, equations: &[Expression], row: Word, bits: u32) -> u64 {
    let pins = equations.chunks(equations.len() / bits as usize);
    pins.zip((0..bits).rev()).fold(0, |state, (pins, bit)| {
        let (now, first) = (row.bit(bit), pins[0].evaluate(row));
        let next = if flip_flop == FlipFlop::Jk {
            (first && !now) || (!pins[1].evaluate(row) && now)
        } else {
            first ^ (now && flip_flop == FlipFlop::T)
        };
        state | u64::from(next) << bit
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_counter_goes_through_its_states_and_follows_its_equations_from_the_rest(
        values in Just((0..16).collect::<Vec<u64>>()).prop_shuffle(),
        count in 1..=16usize,
        kind in 0..3usize,
        (has_enable, is_up_down) in any::<(bool, bool)>(),
        gates in prop::sample::select(vec![GateForm::AndOr, GateForm::Nand, GateForm::Nor]),
    ) {
        let states: Vec<_> = values[..count].iter().map(|&it| Word::wrapping(it, width(4))).collect();
        let flip_flop = FlipFlop::ALL[kind];
        let counter = Counter::new(flip_flop).with_enable(has_enable).with_up_down(is_up_down);
        let (machine, equations) = machine(counter, &states, gates);
        let row_width = machine.first_row().width();
        for row in (0..=row_width.max_value()).map(|value| Word::wrapping(value, row_width)) {
            let run = machine.count(row, 1, DelayModel::Transport);
            let reached = run.output(run.end());
            prop_assert_eq!(reached.value(), by_equations(flip_flop, &equations, row, 4));
            prop_assert_eq!(machine.state(machine.next(row)), reached);
            if let Some(at) = states.iter().position(|&state| state == machine.state(row)) {
                let is_held = has_enable && !row.bit(row_width.get() - 1);
                let step = if is_held { 0 } else if is_up_down && !row.bit(4) { count - 1 } else { 1 };
                prop_assert_eq!(reached, states[(at + step) % count]);
            }
        }
        let strays = machine.strays(machine.first_row());
        prop_assert_eq!(strays.len(), 16 - count);
        for stray in strays {
            let row = machine.with_state(machine.first_row(), stray.state);
            let run = machine.count(row, 16, DelayModel::Transport);
            let after = |clocks: i64| run.output(clocks * machine.network().clock_period() - 1);
            let clocks = (0..=16).position(|clocks| states.contains(&after(clocks)));
            prop_assert_eq!((stray.next, stray.clocks_to_recover), (after(1), clocks));
        }
    }
}

/// The output word of a converter's row, unless it is all don't-cares.
fn converted(from: Code, to: Code, row: u64) -> Option<u64> {
    let table = tables::converter(from, to, Code::DIGIT_WIDTH).unwrap();
    let row = Word::wrapping(row, Code::DIGIT_WIDTH);
    table.outputs().iter().try_fold(0, |word, output| match output.function.get(row) {
        Value::DontCare => None,
        value @ (Value::Zero | Value::One) => Some(2 * word + u64::from(value == Value::One)),
    })
}

#[test]
fn the_weighted_codes_sum_to_their_digit_and_complement_to_nine_less_it() {
    for (code, weights) in [(Code::Aiken, [2, 4, 2, 1]), (Code::NegativelyWeighted, [8, 4, -2, -1])]
    {
        for digit in 0..10 {
            let bits = converted(Code::Bcd, code, digit).unwrap();
            let sum: i64 = (0..4).map(|at| weights[at] * (bits >> (3 - at) & 1) as i64).sum();
            assert_eq!(sum, digit as i64);
            assert_eq!(converted(code, Code::Bcd, !bits & 15), Some(9 - digit));
        }
        assert_eq!((0..16).filter_map(|row| converted(code, Code::Bcd, row)).count(), 10);
    }
    // Of the two ways to write 4 and 5 in 2421, Aiken's has the top bit set only from 5.
    assert_eq!(
        [4, 5].map(|digit| converted(Code::Bcd, Code::Aiken, digit)),
        [Some(0b0100), Some(0b1011)]
    );
}

#[test]
fn the_segments_are_those_of_a_display() {
    // Segments a to g, as data sheets list them with a first.
    let lit = [0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b];
    let found: Vec<_> =
        (0..16).filter_map(|row| converted(Code::Bcd, Code::SevenSegment, row)).collect();
    assert_eq!(found, lit);
    assert!(tables::converter(Code::SevenSegment, Code::Bcd, Code::DIGIT_WIDTH).is_err());
}
