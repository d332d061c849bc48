use gray_core::logic::{Function, Table, Value};

use super::*;

fn written(text: &str) -> String {
    let table = Table::from_spec(text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
    table.outputs()[0].spec(table.inputs())
}

#[test]
fn textbook_spellings_give_one_function() {
    for text in [
        "m(1,3,4,5)+d(2)",
        " Σm( 1, 3–5 ) + Σd(2) ",
        "F(A, B, C) = ∑ (m1, m_3, m4..m5), dc(2)",
        "F = sum m(5 4 3 1 1) + X(2)",
        "ΠM(0,6,7)·D(2)",
        "M(0,6-7) * d(2)",
        "∏(0, 6, 7) d(2)",
        "m1 + m3 + m4 + m5 + d2",
        "SUM M(1,3,4,5) + D(2)",
    ] {
        assert_eq!(written(text), "F(A,B,C) = m(1,3,4,5) + d(2)", "{text}");
    }
    assert_eq!(written("carry(x, y1) = m(3)"), "carry(x,y1) = m(3)");
    assert_eq!(written("m(32)"), "Y(A,B,C,D,E,F) = m(32)");
    assert_eq!(written("F = m(32)"), "F(A,B,C,D,E,G) = m(32)");
}

#[test]
fn a_bad_spec_gets_its_cause_and_its_fix() {
    for (text, message) in [
        ("", "at the end; write a function such as"),
        ("A'B + C", "expected m(...), M(...) or d(...) at 'A'B + C'"),
        ("m(1,2", "expected a cell's number or ')' at the end"),
        ("m(-1)", "at '-1)'"),
        ("m(1)*m(2)", "expected + between min-terms"),
        ("M(1)+M(2)", "expected * between max-terms"),
        ("m(001,010)", "not bits, at '010'"),
        ("m(5-2)", "write 2-5"),
        ("m(4096)", "0 to 4095; that is the limit"),
        ("m(0-99999999999999999999999)", "that is the limit"),
        ("F(A,B) = m(4)", "0 to 3; use more variables"),
        ("m(1)+d(1)", "cell 1 is listed both"),
        ("m(1)+M(0)", "either the 1s or the 0s"),
        ("F(A,A) = m(1)", "'A' is used twice"),
        ("F(a,b,c,d,e,f,g,h,i,j,k,l,n) = m(1)", "13 variables are past the limit of 12"),
    ] {
        let error = Table::from_spec(text, None).unwrap_err().to_string();
        assert!(error.contains(message), "{text}: {error}");
    }
}

#[test]
fn a_name_with_an_operator_in_it_is_quoted_in_expressions() {
    let table = Table::from_spec(r#"F("a+b", c) = m(1)"#, None).unwrap();
    let solution = gray_core::logic::Minimizer::default().solve(&table.outputs()[0].function);
    assert_eq!(solution.best().expression(table.inputs()), r#""a+b"'*c"#);
}

#[test]
fn xor_forms_are_recognised_through_dont_cares_and_nowhere_else() {
    let xor = |text| {
        let table = Table::from_spec(text, Some(width(3))).unwrap();
        table.outputs()[0].function.parity().map(|parity| parity.expression(table.inputs(), "^"))
    };
    assert_eq!(xor("m(0,2,5)+d(7,1)").as_deref(), Some("(A^C)'"));
    assert_eq!([xor("m(3,5,6,7)"), xor("m(1)+d(0,2-7)")], [None, None]);
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_written_spec_reads_back(
        names in prop::collection::hash_set("[a-cm\"'\\\\{}u(),=é\u{1b}\u{202e}]{1,5}", 2..7),
        values in prop::collection::vec(prop::sample::select(vec![Value::Zero, Value::One, Value::One, Value::DontCare]), 32),
    ) {
        let mut names: Vec<_> = names.into_iter().collect();
        names.sort();
        let function = Function::from_fn(width(names.len() as u32 - 1), |cell| values[cell.value() as usize]).unwrap();
        let table = Table::new(names.split_off(1), vec![(names.remove(0), function)]).unwrap();
        let spec = table.outputs()[0].spec(table.inputs());
        prop_assert!(!spec.contains('\'') && !spec.contains(char::is_control));
        prop_assert_eq!(Table::from_spec(&spec, None), Ok(table));
    }

    #[test]
    fn any_text_gives_a_table_or_a_printable_message(text in "(F|m|M|d|Σ|\\(|\\)|=|,|-|\\+|\"|\\\\u\\{|\u{1b}| |[0-9]{1,5}){0,12}") {
        prop_assert!(Table::from_spec(&text, None).err().is_none_or(|error| !error.to_string().contains(char::is_control)));
    }
}
