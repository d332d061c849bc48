//! Several equations as one function with several outputs.

use gray_core::logic::{SpecError, Table};

use super::*;

pub fn specs(table: &Table) -> String {
    let specs: Vec<_> = table.outputs().iter().map(|output| output.spec(table.inputs())).collect();
    specs.join("; ")
}

fn read(text: &str) -> String {
    specs(&Table::from_spec(text, None).unwrap_or_else(|error| panic!("{text}: {error}")))
}

#[test]
fn a_half_adder_is_read_however_its_equations_are_parted() {
    for text in [
        "S = A ^ B, C = AB",
        "S = A ^ B; C = AB;",
        "S = A ^ B\n\nC = AB\n",
        "S = A ^ B and C = AB",
        "(a) S = A ^ B\n(b) C = AB",
        r"$S = A \oplus B$ $C = AB$",
        r"\begin{align} S &= A \oplus B \\C &= AB \end{align}",
        "assign S = A ^ B; // sum = odd\nassign C = A & B;",
        "S <= A xor B;\nC <= A and B;",
        "S(A,B) = (A + B)C', C = AB",
        "S = m(1,2), C = m(3)",
        "S(A,B) = Σ(1,2); C(A,B) = Π(0,1,2)",
    ] {
        assert_eq!(read(text), "S(A,B) = m(1,2); C(A,B) = m(3)", "{text}");
    }
}

#[test]
fn a_decoder_whose_bits_use_each_other_undoes_the_gray_code() {
    let chain = (0..11).map(|bit| format!("b{bit} = b{} ^ g{bit}; ", bit + 1));
    let table = Table::from_spec(&(chain.collect::<String>() + "b11 = g11"), None).unwrap();
    for position in 0..4096_u64 {
        let gray = Word::wrapping(position ^ (position >> 1), width(12));
        for (bit, output) in table.outputs().iter().enumerate() {
            assert_eq!(output.function.get(gray), (position >> bit & 1 == 1).into());
        }
    }
}

#[test]
fn a_name_is_an_input_or_a_dont_care_where_it_can_be_no_output() {
    assert_eq!(read("D = A ^ B, B = A'B"), "D(A,B) = m(1,2); F(A,B) = m(1)");
    assert_eq!(read("P = m(1), d = m(2), Q = m(3)"), "P(A,B) = m(1) + d(2); Q(A,B) = m(3)");
    assert_eq!(read("b = m(0); c = m(1); d = m(1)"), "b(A) = m(0); c(A) = m(1); d(A) = m(1)");
}

#[test]
fn equations_that_make_no_function_are_refused() {
    for (text, message) in [
        ("Q1 = Q0, Q0 = Q1'", "depends on itself"),
        ("F(A,B) = F + A, G = B", "depends on itself"),
        ("F(A,B) = A, G(A,C) = C", "differs from the variables"),
        ("F = A, F = B", "twice"),
        ("F = A; G = B +", "at the end"),
    ] {
        let error = Table::from_spec(text, None).expect_err(text).to_string();
        assert!(error.contains(message), "{text}: {error}");
    }
    let doubling: String = (0..40).map(|n| format!("y{} = y{n} ^ y{n}; ", n + 1)).collect();
    assert_eq!(Table::from_spec(&doubling, None), Err(SpecError::ExpressionTooLong));
}

#[test]
fn a_complement_is_no_answer() {
    let table = Table::from_spec("F = AB", None).unwrap();
    assert!(table.read_answer("F' = AB").unwrap_err().to_string().contains("is a complement"));
}
