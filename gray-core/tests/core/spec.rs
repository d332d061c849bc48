use gray_core::logic::{Function, SpecError, Table, Value};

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

fn notes(text: &str) -> String {
    let reading = Table::read_spec(text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
    reading.notes.join("\n")
}

#[test]
fn pasted_text_reads_as_it_looks() {
    for text in [
        "𝐺(𝑃,𝑄,𝑅) = ∑𝑚(1,2,3) + 𝑑(7)",
        "𝐆(𝐏,𝐐,𝐑) = 𝚺𝐦(𝟏,𝟐,𝟑) + 𝐝(𝟕)",
        "Ｇ（Ｐ，Ｑ，Ｒ）＝∑ｍ（１－３）＋ｄ（７）",
        "G(P,Q,R) = m₁ + m₂ + m₃ + d₇",
        "G(P,Q,R) = Σₘ(1‑3) + Σd(7).",
        "\u{feff}G(P,\u{a0}Q,\u{200b}R)\u{2061} =\r\nSum\u{ad}mation m(1‒3)\u{2028}+ d(7)",
        "G(P,Q,R) \u{f03d} \u{f053}m(1,…,3) \u{f02b} \u{f0e5}d(7)",
        "G(P,Q,R) = \u{f050}M(0,4,5,6) \u{f0d7} D(7)",
        "G(P,Q,R) = ∑▒〖m(1,2,3)〗+∑▒d(7)",
        "“G(P,Q,R) = Σ(1,2,3), don’t cares: 7”",
        "G(“P”, Q, R) = m(1-3) + d(7)",
    ] {
        assert_eq!(written(text), "G(P,Q,R) = m(1,2,3) + d(7)", "{text}");
        assert_eq!(notes(text), "", "{text}");
    }
}

#[test]
fn latex_and_prose_read_as_they_are_meant() {
    for text in [
        r"$G(P,Q,R) = \sum m(1,2,3) + \sum d(7)$",
        "G = Σ[P,Q,R](1,2,3) + d(7)",
        r"\[ G\left(P,Q,R\right) = \Sigma_{m}\,\left(1,2,3\right) + \Sigma_{\phi}(7) \]",
        r"G(P,Q,R) = \sum{m(1,\ldots,3)} + \text{d}\{7\}",
        r"G(P,Q,R) &= \prod M(0,4,5,6) \cdot \prod D(7) \\",
        r"G(P,Q,R) = m_{1} + m_{2} + m_{3} \quad \text{with } d = \sum(7)",
        r"G = \sum\limits_{P,Q,R}(1,2,3) + d(7)",
        "G = Σ_{P,Q,R} m(1,2,3) + Σ_{P,Q,R} d(7)",
        "G = ΣP,Q,R(1,2,3) + d(7)",
        "G = ΣP,Q,R m(1,2,3) + d(7)",
        r"G(P, \mathrm{~Q}, R)=\sum_{}^{} \mathrm{m}(1,2,3) \text { and } d(7)",
        "G = ∏_(P,Q,R)(0,4,5,6) · d(7)",
        "G(P,Q,R) = Σ(1,2,3), d(P,Q,R) = Σ(7)",
        "G(P,Q,R) = Σ(1,2,3); d = Σm(7).",
        "G(P,Q,R) = Σ(1,2,3) and d(P,Q,R) = (7)",
        "G(P,Q,R) = Σ(1,2,3)\nd(P,Q,R) = Σ(7)",
        "G(P,Q,R) = Σ(1,2,3) and don't care conditions, d(P,Q,R) = Σ(7)",
        "G = Σ(1,2,3) with d(P,Q,R) = Σ(7)",
        "G(P,Q,R) = Σ(1,2,3), which has the don't-care conditions d(P,Q,R) = Σ(7)",
        "G(P,Q,R) = sigma m(1,2,3) + phi(7)",
        "G(P,Q,R) = Summation (1,2,3) + Summation d (7)",
        "G(P,Q,R) = sum of minterms 1, 2 and 3 with don't cares 7",
        "G(P,Q,R) = maxterms (0,4,5,6), dont care (7)",
        "(b) G(P,Q,R) Σm 1,2,3 + φ(7)",
        "G(P,Q,R) = Σ(m1 + m2 + m3) + d(7)",
        "G(P,...,R) = m(1,2,3) + d(7)",
    ] {
        assert_eq!(written(text), "G(P,Q,R) = m(1,2,3) + d(7)", "{text}");
        assert_eq!(notes(text), "", "{text}");
    }
    assert_eq!(written("G(p,q,r) = Σ(1,3), d(p,q,r) = Σ(5,7)"), "G(p,q,r) = m(1,3) + d(5,7)");
    assert_eq!(written("𝐺(𝑃,𝑄,𝑅) = ∑𝑚(2,3)"), "G(P,Q,R) = m(2,3)");
    assert_eq!(written("maxterms = 0, 3"), "F(A,B) = m(1,2)");
    assert_eq!(written("minterms: 1, 2\ndon't cares: 3"), "F(A,B) = m(1,2) + d(3)");
    assert_eq!(written("g(p,q,r) = Summation m(4,5)"), "g(p,q,r) = m(4,5)");
    assert_eq!(written("G = Σ_{P,Q,R}(4,5)"), "G(P,Q,R) = m(4,5)");
}

#[test]
fn a_range_of_variables_runs_either_way() {
    assert_eq!(written("g(x1,...,x4) = Σm(0,1) + D(2,3)"), "g(x1,x2,x3,x4) = m(0,1) + d(2,3)");
    assert_eq!(written("g(x₃, x₂, …, x₀) = m(1)"), "g(x3,x2,x1,x0) = m(1)");
    assert_eq!(written(r"g(en, x_{9}, \dots, x_{11}) = m(1)"), "g(en,x_9,x_10,x_11) = m(1)");
}

#[test]
fn names_are_kept_as_written() {
    for text in ["𝐹(𝐴,x₁,ﬂag,Ｂ) = m(1)", r#"F("a–b","$\u{5c}pi$","“") = m(1)"#, "d(1,2) = m(1)"]
    {
        assert_eq!(written(text), text);
    }
}

#[test]
fn each_guess_has_a_note() {
    for (text, reading, note) in [
        (
            "G(PQR) = Σm(0,1)",
            "G(PQR) = m(0,1)",
            "'PQR' is read as one variable; for 3, write P,Q,R",
        ),
        ("G(PQR) = Σm(0,2)", "G(P,Q,R) = m(0,2)", "'PQR' is read as 3 variables"),
        ("G(x1x0) = Σm(2)", "G(x1,x0) = m(2)", "'x1x0' is read as 2 variables"),
        ("G = Σ_{XYZ}(5)", "G(X,Y,Z) = m(5)", "'XYZ' is read as 3 variables"),
        ("F(A,B,C,D,E,F) = Σm(8,9,40,41)", "Y(A,B,C,D,E,F) = m(8,9,40,41)", "is called Y"),
        ("0, 2, 4, 6", "F(A,B,C) = m(0,2,4,6)", "read as the 1s"),
        ("F(x,y) = (1,2) d(x,y) = (3)", "F(x,y) = m(1,2) + d(3)", "read as the 1s"),
        ("Σ_3 m(1,2)", "F(A,B) = m(1,2,3)", "'3' is read as a cell"),
        ("ΣM(1,2)", "F(A,B) = m(1,2)", "after 'ΣM' are read as the 1s"),
        ("Π(1,2), d = Π(3)", "F(A,B) = m(0) + d(3)", "read as don't-cares"),
        ("B = Σ(1,2), D = Σ(3)", "B(A,C) = m(1,2) + d(3)", "read as don't-cares"),
    ] {
        assert_eq!(written(text), reading);
        assert!(notes(text).contains(note), "{text}: {}", notes(text));
    }
    assert_eq!(
        Table::from_spec("G(PQR) = m(1)", Some(width(3))).unwrap().inputs(),
        ["P", "Q", "R"]
    );
    assert!(Table::from_spec("G(sel) = m(1)", Some(width(3))).is_err());
}

#[test]
fn a_mistake_is_marked_in_the_text_as_written() {
    for (text, marked, message) in [
        (
            "𝐹 = Sumation(1)",
            "Sumation",
            "column 5: expected m(...), M(...) or d(...) at 'Sumation(1)'",
        ),
        ("F = m(1,\n 𝑡𝑤𝑜)", "𝑡𝑤𝑜", "line 2, column 2: expected a cell's number"),
        ("F(A,B?) = m(1)", "?", "expected a variable's name"),
        ("F(A,B) = m(1, ４, 2)", "４", "cell 4 is past the end"),
        ("m(1-3) + d(0, 2)", "2", "cell 2 is listed both"),
        ("m(2³)", "2³", "at '2³)'"),
        ("m(101₂)", "101₂", "at '101₂)'"),
        ("m(4\u{ad}7)", "\u{ad}", "column 4"),
        ("m(0,2,…,8)", "0,2,…,8", "list each one"),
        ("f(x1,x3,...,x7) = m(1)", "x1,x3,...,x7", "list every variable"),
        ("f(x1,...,xn) = m(1)", "x1,...,xn", "list every variable"),
        ("f(x1,...,x4000000000) = m(1)", "x1,...,x4000000000", "past the limit of 12"),
        ("F(a,b) = Σ(1), d(b,a) = Σ(2)", "b,a", "in the same order"),
        ("Carry = m(3) Sum = 1,2", "Sum", "a ; before another"),
        ("W = Σ(3) X = Σ(2)", "X =", "may begin another function"),
        ("m(1) and m(2)", "and", "+ between min-terms"),
        ("sum of maxterms (1)", "sum of maxterms", "mixes two forms"),
        ("0 1 1 0", "0 1 1 0", "inside m(...)"),
        ("F = Σ(1,2), d = 0", "d = 0", "there are none"),
        ("M = 2, 3", "M", "M(...) for the 0s"),
    ] {
        let error = Table::read_spec(text, None).expect_err(text);
        assert_eq!(&text[error.span.clone()], marked, "{text}: {error}");
        assert!(error.to_string().contains(message), "{text}: {error}");
    }
}

#[test]
fn a_spec_may_be_as_long_as_the_limit_and_no_longer() {
    let longest = "m(1)".to_owned() + &" ".repeat(Table::LONGEST_SPEC - 4);
    assert_eq!(written(&longest), "F(A) = m(1)");
    assert_eq!(Table::from_spec(&(longest + " "), None), Err(SpecError::TooLong));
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
