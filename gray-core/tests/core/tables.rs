//! Ready-made tables, against the textbook's codes and flip-flops.

use gray_core::{
    logic::{Cover, Form, Minimizer, Table, Value},
    tables::{self, Blueprint, Code, ConverterError, Counter, CounterError, Explanation, FlipFlop},
};

use super::*;

/// The words for 0, 1, 2 and so on, as a textbook lists them.
fn listing(code: Code) -> Vec<&'static str> {
    let words = match code.name() {
        "binary" => {
            "0000 0001 0010 0011 0100 0101 0110 0111 1000 1001 1010 1011 1100 1101 1110 1111"
        }
        "gray" => "0000 0001 0011 0010 0110 0111 0101 0100 1100 1101 1111 1110 1010 1011 1001 1000",
        "bcd" => "0000 0001 0010 0011 0100 0101 0110 0111 1000 1001",
        "excess-3" => "0011 0100 0101 0110 0111 1000 1001 1010 1011 1100",
        "2421" => "0000 0001 0010 0011 0100 1011 1100 1101 1110 1111",
        "84-2-1" => "0000 0111 0110 0101 0100 1011 1010 1001 1000 1111",
        other => panic!("no listing of {other}"),
    };
    words.split(' ').collect()
}

fn row(table: &Table, inputs: &str) -> String {
    table.outputs().iter().map(|output| output.function.get(word(inputs)).to_string()).collect()
}

fn covers(table: &Table, form: Form) -> Vec<Cover> {
    let minimizer = Minimizer::new().with_form(form);
    table.outputs().iter().map(|output| minimizer.solve(&output.function).best().clone()).collect()
}

fn names(table: &Table) -> String {
    let outputs: Vec<_> = table.outputs().iter().map(|output| &*output.name).collect();
    format!("{} | {}", table.inputs().join(" "), outputs.join(" "))
}

/// One tick of the clock, by each flip-flop's characteristic equation.
fn tick(flip_flop: FlipFlop, covers: &[Cover], inputs: Word, state: Word) -> Word {
    let mut pins = covers.iter().map(|cover| cover.evaluate(inputs));
    let mut pin = || pins.next().unwrap();
    let mut next = 0;
    for bit in (0..state.width().get()).rev() {
        let now = state.bit(bit);
        let level = match flip_flop.name() {
            "d" => pin(),
            "t" => pin() != now,
            "jk" => (pin() & !now) | (!pin() & now),
            other => panic!("no equation for {other}"),
        };
        next |= u64::from(level) << bit;
    }
    Word::new(next, state.width()).unwrap()
}

#[test]
fn every_converter_pairs_the_textbooks_words_and_leaves_the_rest_free() {
    for &from in Code::ALL {
        for &to in Code::ALL {
            let table = tables::converter(from, to, width(4)).unwrap();
            for input in listing(Code::Binary) {
                let number = listing(from).iter().position(|&word| word == input);
                let expected = number.and_then(|number| listing(to).get(number).copied());
                assert_eq!(row(&table, input), expected.unwrap_or("XXXX"), "{from} to {to}");
            }
        }
    }
}

/// Mano's answer is w = A + BC + BD, x = B'C + B'D + BC'D', y = CD + C'D' and z = D'.
#[test]
fn bcd_to_excess_3_minimises_to_the_textbooks_equations() {
    let table = tables::converter(Code::Bcd, Code::Excess3, width(4)).unwrap();
    assert_eq!(names(&table), "d3 d2 d1 d0 | e3 e2 e1 e0");
    let expected = ["A + BC + BD", "B'C + B'D + BC'D'", "CD + C'D'", "D'"];
    let sorted = |sum: &str| {
        let mut terms: Vec<_> = sum.split(" + ").map(str::to_owned).collect();
        terms.sort();
        terms
    };
    for (cover, expected) in covers(&table, Form::SumOfProducts).iter().zip(expected) {
        assert_eq!(sorted(&cover.expression(&Table::default_inputs(width(4)))), sorted(expected));
    }
}

#[test]
fn converters_have_any_width_up_to_twelve_unless_a_code_is_decimal() {
    let widest = tables::converter(Code::Binary, Code::Gray, width(12)).unwrap();
    assert_eq!(row(&widest, "101100111000"), "111010100100");
    let copy = tables::converter(Code::Gray, Code::Gray, width(1)).unwrap();
    assert_eq!(names(&copy), "g0 | y0");
    let too_wide = tables::converter(Code::Gray, Code::Binary, width(64)).unwrap_err();
    assert!(too_wide.to_string().contains("limit of 12"));
    assert_eq!(
        tables::converter(Code::Binary, Code::Bcd, width(5)),
        Err(ConverterError::NotOneDigit(Code::Bcd, width(5)))
    );
}

#[test]
fn a_jk_counter_leaves_one_of_each_pair_free_and_all_of_an_unused_state() {
    let counter = Counter::new(FlipFlop::Jk).with_up_down(true);
    let table = counter.table(["00", "01", "10"].map(word)).unwrap();
    assert_eq!(names(&table), "up Q1 Q0 | J1 K1 J0 K0");
    let rows = ["100", "101", "110", "111", "000", "001", "010", "011"];
    let expected = ["0X1X", "1XX1", "X10X", "XXXX", "1X0X", "0XX1", "X11X", "XXXX"];
    assert_eq!(rows.map(|inputs| row(&table, inputs)), expected);
}

#[test]
fn a_gray_counter_toggles_one_flip_flop_at_a_time() {
    let table = Counter::new(FlipFlop::T).gray_table(width(3)).unwrap();
    let states = ["000", "001", "011", "010", "110", "111", "101", "100"];
    let toggles = ["001", "010", "001", "100", "001", "010", "001", "100"];
    assert_eq!(states.map(|state| row(&table, state)), toggles);
}

#[test]
fn a_counter_refuses_what_it_cannot_count() {
    let counter = Counter::new(FlipFlop::D);
    assert_eq!(counter.table([]), Err(CounterError::Empty));
    let repeat = counter.table(["00", "01", "11", "01"].map(word));
    assert_eq!(repeat, Err(CounterError::Repeated(word("01"))));
    let ragged = counter.table(["00", "011"].map(word));
    assert_eq!(ragged, Err(CounterError::Widths(word("00"), word("011"))));
    assert_eq!(counter.gray_table(width(12)).unwrap().width(), width(12));
    assert!(matches!(counter.gray_table(width(64)), Err(CounterError::TooWide { .. })));
    let both_ways = counter.with_up_down(true).gray_table(width(12)).unwrap_err();
    assert!(both_ways.to_string().contains("can have 11 bits and not 12"));
}

#[test]
fn a_row_is_explained_only_while_it_does_what_it_was_made_for() {
    let counter = Counter::new(FlipFlop::Jk);
    let blueprint = Blueprint::counter(counter, ["00", "01", "10"].map(word)).unwrap();
    let mut table = blueprint.table().clone();
    let explain = |table: &Table, row| blueprint.explain(table, word(row), 3);
    let Some(Explanation::Counted { up: None, next, bit: 0, needs, .. }) = explain(&table, "01")
    else {
        panic!("01 is a state");
    };
    assert_eq!(next, word("10"));
    assert_eq!(needs, [("J0".to_owned(), Value::DontCare), ("K0".to_owned(), Value::One)]);
    assert_eq!(explain(&table, "11"), Some(Explanation::UnusedState(word("11"))));

    // In row 01, K1 is free and J1 is not.
    table.set(1, word("01"), Value::One);
    assert!(explain(&table, "01").is_some());
    table.set(0, word("01"), Value::Zero);
    table.set(0, word("11"), Value::Zero);
    let is_explained = ["00", "01", "10", "11"].map(|row| explain(&table, row).is_some());
    assert_eq!(is_explained, [true, false, true, false]);

    let other = tables::converter(Code::Gray, Code::Binary, width(2)).unwrap();
    assert_eq!(explain(&other, "00"), None);
    assert_eq!(explain(&table, "000"), None);
    assert_eq!(blueprint.explain(&table, word("00"), 4), None);
}

/// Some of the words of up to four bits, in any order.
fn any_states() -> impl Strategy<Value = Vec<Word>> {
    (1..=4u32).prop_flat_map(|bits| {
        let words: Vec<_> = positions(bits).map(Position::binary).collect();
        proptest::sample::subsequence(words, 1..=1usize << bits).prop_shuffle()
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn flip_flops_driven_by_the_minimised_equations_count_through_the_states(
        states in any_states(),
        is_up_down: bool,
        is_product: bool,
    ) {
        let form = if is_product { Form::ProductOfSums } else { Form::SumOfProducts };
        for &flip_flop in FlipFlop::ALL {
            let counter = Counter::new(flip_flop).with_up_down(is_up_down);
            let covers = covers(&counter.table(states.clone()).unwrap(), form);
            let up = if is_up_down { "1" } else { "" };
            for (&state, &next) in states.iter().zip(states.iter().cycle().skip(1)) {
                let inputs = word(&format!("{up}{state}"));
                prop_assert_eq!(tick(flip_flop, &covers, inputs, state), next);
                if is_up_down {
                    let inputs = word(&format!("0{next}"));
                    prop_assert_eq!(tick(flip_flop, &covers, inputs, next), state);
                }
            }
        }
    }
}
