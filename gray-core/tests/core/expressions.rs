use gray_core::logic::{
    Expression, Form, Function, Minimizer, Operator, SpecError, SpecReading, Table, Value,
};

use super::*;

fn read(text: &str) -> SpecReading {
    Table::read_spec(text, None).unwrap_or_else(|error| panic!("{text}: {error}"))
}

type Truth = fn(&[bool]) -> bool;

#[test]
fn expressions_give_the_cells_that_rust_computes() {
    let cases: &[(&str, &str, Truth)] = &[
        ("A'B + AB' + AB", "A B", |v| v[0] | v[1]),
        ("a'c + ac' + b'c", "a b c", |v| !v[0] & v[2] | v[0] & !v[2] | !v[1] & v[2]),
        ("y’z’ + xy + x’z", "x y z", |v| !v[1] & !v[2] | v[0] & v[1] | !v[0] & v[2]),
        ("W ⋅ X + Wʹ ⋅ Yʹ", "W X Y", |v| v[0] & v[1] | !v[0] & !v[2]),
        ("(a+d′)(b′+c+d)", "a b c d", |v| (v[0] | !v[3]) & (!v[1] | v[2] | v[3])),
        ("(A+B)'C", "A B C", |v| !(v[0] | v[1]) & v[2]),
        ("A∧B∧C∨A∧¬B", "A B C", |v| v[0] & (v[2] | !v[1])),
        ("door & !key | belt", "belt door key", |v| v[1] & !v[2] | v[0]),
        ("alarm(door, key) = door key'", "door key", |v| v[0] & !v[1]),
        ("NOT A AND B OR C", "A B C", |v| !v[0] & v[1] | v[2]),
        ("b2 ⊕ b1 ⊕ b0", "b2 b1 b0", |v| v[0] ^ v[1] ^ v[2]),
        ("x1x2' + x3", "x1 x2 x3", |v| v[0] & !v[1] | v[2]),
        ("A + B ^ CD", "A B C D", |v| v[0] | (v[1] ^ (v[2] & v[3]))),
        (r"\overline{A}B + \overline{B + C}", "A B C", |v| !v[0] & v[1] | !(v[1] | v[2])),
        ("A.B + A.c̅", "A B c", |v| v[0] & (v[1] | !v[2])),
        ("F(C,B,A) = A", "C B A", |v| v[2]),
        ("m1 + m3", "A B", |v| v[1]),
        ("ag + b'h + cdef", "a b c d e f g h", |v| {
            v[0] & v[6] | !v[1] & v[7] | v[2] & v[3] & v[4] & v[5]
        }),
        ("(A NAND B) nor C", "A B C", |v| v[0] & v[1] & !v[2]),
        ("assign y = a ^~ b & sel; // mux", "a b sel", |v| v[0] == v[1] & v[2]),
    ];
    for (text, names, truth) in cases {
        let table = read(text).table;
        assert_eq!(table.inputs().join(" "), *names, "{text}");
        let expected = Function::from_fn(table.width(), |cell| {
            let bits = (0..table.width().get()).rev().map(|bit| cell.bit(bit));
            truth(&bits.collect::<Vec<_>>()).into()
        });
        assert_eq!(table.outputs()[0].function, expected.unwrap(), "{text}");
    }
}

/// The text, how it is read, and part of its note if it has one.
const READINGS: &[(&str, &str, &str)] = &[
    ("AB + d(0)", "F(A,B) = AB + d(0)", ""),
    ("F(a,b) = ab, d(a,b) = Σ(0,1)", "F(a,b) = ab + d(0,1)", ""),
    ("ab + d(a + c)", "F(a,b,c,d) = ab + d(a + c)", ""),
    ("A'' + [B{C + A}]'(C).", "F(A,B,C) = A'' + (B(C + A))'C", ""),
    ("Y <= a and not b;", "Y(a,b) = ab'", ""),
    ("Y<=ab xor '1';", "Y(ab) = ab ⊕ 1", ""),
    ("assign y = x[1] ~^ x[0] | 1'b0;", "y(\"x[1]\",\"x[0]\") = (x[1] XNOR x[0]) + 0", ""),
    (
        r"$f = \bar{x}_1 x_{2}^{\prime} \lor \overline{x_1 x_2}$",
        "f(x_1,x_2) = x_1'*x_2' + (x_1*x_2)'",
        "",
    ),
    (r"\overline{AB} \cdot \bar C + {(A+B)C}'", "F(A,B,C) = (AB)'C' + ((A + B)C)'", ""),
    ("B₂B₀' + B₁", "F(B₂,B₁,B₀) = B₂*B₀' + B₁", ""),
    ("𝐹(𝐴,𝐵) = 𝐴𝐵′", "F(A,B) = AB'", ""),
    ("Ā + B` + x̅1̅", "F(A,B,x1) = A' + B' + x1'", ""),
    ("Co(A,B,Cin) = AB + ACin", "Co(A,B,Cin) = A*B + A*Cin", ""),
    ("sel & a | ~sel & b", "F(a,b,sel) = sel*a + sel'*b", ""),
    ("m'd + Xv", "F(d,m,v,X) = m'd + Xv", "'Xv' is read as X*v"),
    ("AB + Cin(A ^ B)", "F(A,B,Cin) = A*B + Cin*(A ⊕ B)", "'Cin' is read as one variable"),
    ("door + key", "F(door,key) = door + key", "'door' and 'key' are each read as one variable"),
    ("rst + clk", "F(clk,rst) = rst + clk", "'clk' and 'rst' are each"),
    ("cnt + clr", "F(clr,cnt) = cnt + clr", "'clr' and 'cnt' are each"),
    ("RST + A", "F(A,R,S,T) = RST + A", "'RST' is read as R*S*T"),
    ("in1 + in2", "F(in1,in2) = in1 + in2", "each read as one variable"),
    ("ab + bc + ca", "F(a,b,c) = ab + bc + ca", ""),
    ("pqr + p'qs + wxy", "F(p,q,r,s,w,x,y) = pqr + p'qs + wxy", ""),
    ("sab + s'c", "F(a,b,c,s) = sab + s'c", "'sab' is read as s*a*b"),
    ("abcdefghijkl", "F(a,b,c,d,e,f,g,h,i,j,k,l) = abcdefghijkl", ""),
    ("JQ' + K'Q", "F(J,K,Q) = JQ' + K'Q", ""),
    ("$K = PQ + PR_{in} + QR_{in}$", "K(P,Q,R_in) = P*Q + P*R_in + Q*R_in", ""),
    ("AB + AC_in + BC_in", "F(A,B,C_in) = A*B + A*C_in + B*C_in", ""),
    (r"G + PC_{\text{in}}", "F(C_in,G,P) = G + P*C_in", ""),
    (r"T = \bar{Q}_AQ_B + Q_AQ_B'", "T(Q_A,Q_B) = Q_A'*Q_B + Q_A*Q_B'", ""),
    ("CS_n + data_in", "F(CS_n,data_in) = CS_n + data_in", "'CS_n' is read as one variable"),
    ("odd = p $ q $ r;", "odd(p,q,r) = p ⊕ q ⊕ r", ""),
    (r"A$\oplus$B + $C$", "F(A,B,C) = (A ⊕ B) + C", ""),
    ("hit = !p & q # (r $ p);", "hit(p,q,r) = p'q + (r ⊕ p)", "# is read as OR"),
    ("SEL = /P * Q + P * /R", "SEL(P,Q,R) = P'Q + PR'", ""),
    (r"p /\ q \/ r", "F(p,q,r) = pq + r", ""),
    ("p || (q && false)", "F(p,q) = p + q*0", ""),
    ("S0+ = S1'G + S0G'", "\"S0+\"(G,S1,S0) = S1'G + S0G'", ""),
    ("k_{n+1} = u + vw", "\"k(n+1)\"(u,v,w) = u + vw", ""),
    ("Q(t+1) = JQ'(t) + K'Q(t)", "\"Q(t+1)\"(J,K,Q) = JQ' + K'Q", ""),
    (r"Q^{n+1} = T \oplus Q^n", "\"Q(n+1)\"(Q,T) = T ⊕ Q", ""),
    (r"\overline{G} = PQ", r#""G\u{27}"(P,Q) = PQ"#, "G' is the output's name"),
    ("y(2) <= x(1) and not x(0);", r#""y[2]"("x[1]","x[0]") = x[1]*x[0]'"#, ""),
    ("x(1) and x(0)", r#"F("x[1]","x[0]") = x[1]*x[0]"#, ""),
    ("Or(And(p, Not(q)), key)", "F(key,p,q) = p*q' + key", ""),
    (r"G &=& \overline{P} \cdot Q \\ &+ R\\", "G(P,Q,R) = P'Q + R", ""),
    ("F(ABC) = AB + C", "F(A,B,C) = AB + C", "3 variables"),
    ("A̅B̅", "F(A,B) = A'B'", "one bar over both"),
    ("F = 1", "F(A) = 1", "constant"),
    ("A + B + d(3)", "F(A,B) = A + B + d(3)", "cell 3 is a don't-care"),
    ("a | b && c", "F(a,b,c) = a + bc", "unlike in C"),
    ("(x1 + x2)", "F(x1,x2) = x1 + x2", ""),
    ("x1x2 + x3", "F(x1,x2,x3) = x1x2 + x3", ""),
    ("s1 + s0", "F(s1,s0) = s1 + s0", ""),
];

#[test]
fn each_notation_is_read_and_each_guess_is_noted() {
    for (text, expected, note) in READINGS {
        let SpecReading { table, notes, expression, .. } = read(text);
        let spec = table.outputs()[0].spec_as(table.inputs(), &expression.expect(text));
        assert_eq!(spec, *expected, "{text}");
        assert!(notes.concat().contains(note), "{text}: {notes:?}");
        assert_eq!(notes.is_empty(), note.is_empty(), "{text}: {notes:?}");
    }
}

#[test]
fn cells_that_could_be_variables_stay_cells_with_a_note() {
    let reading = read("F(m1,m3) = m1 + m3");
    assert_eq!(reading.expression, None);
    assert!(reading.notes[0].contains("put it in brackets"));
}

#[test]
fn a_mistake_in_an_expression_is_marked() {
    for (text, marked, message) in [
        ("A + + B", "+", "column 5: expected a variable"),
        ("(A + B", "", "expected ')'"),
        ("(A + B]", "]", "expected ')'"),
        ("A + B)", ")", "closes no bracket"),
        ("F(A,B) = A + C", "C", "not among the variables"),
        ("F(A,B) = ABC'", "C", "not among the variables"),
        ("A NAND B NAND C", "NAND", "needs brackets"),
        ("A + B NOR C", "NOR", "needs brackets"),
        ("p v q", "v", "may mean OR"),
        ("AB + BCin", "BCin", "name them first"),
        ("QC'QD + QCQD'", "QCQD", "name them first"),
        ("G = PQ + PQ' = P", "=", "one function in one form"),
        ("(p -> q) & r", "->", "implication"),
        ("a == b", "==", "comparison"),
        ("s ? a : b", "?", "a choice"),
        ("A + B // carry", "//", "comment"),
        ("A + B # carry", "#", "comment"),
        ("a # b $ c", "$", "needs brackets"),
        ("$F = AB", "$", "at '$F"),
        (r"\frac{A}{B}", r"\frac", "LaTeX"),
        ("Q_{n+1} + A", "_{", "subscript"),
        ("And(p)", ")", "a second operand"),
        ("hello world", "world", "put an operator"),
        ("F(a,ab,bc,c) = abc", "abc", "two ways"),
        ("assign s = a + b;", "+", "adds numbers"),
        ("AB + 2", "2", "expected a variable"),
        ("AB + d(4)", "4", "past the end"),
        ("m1 + M3", "M", "either the 1s or the 0s"),
        ("a+b+c+d+e+f+g+h+i+j+k+l+n", "n", "past the limit of 12"),
    ] {
        let error = Table::read_spec(text, None).expect_err(text);
        assert_eq!(&text[error.span.clone()], marked, "{text}: {error}");
        assert!(error.to_string().contains(message), "{text}: {error}");
    }
}

/// A sign may go unheeded only where the manual calls it decoration.
#[test]
fn no_sign_is_dropped_in_silence() {
    // One of the grammar's own signs may lead to a fault further on, as an open bracket does.
    const GRAMMAR: &str = "'`+|#*×&.()[]{}!~/^$=<-_\"\\";
    let meaning = |text: &str| Table::read_spec(text, None).map(|it| (it.table, it.expressions));
    let mut unheeded = Vec::new();
    for valid in ["F = AB + C'", "door & !key", "Y = m(1,12) + d(3)", "S = a ^ b; T = ab"] {
        for sign in ('!'..='~').filter(char::is_ascii_punctuation).chain("£§±²×÷€→∀≤".chars())
        {
            for at in 0..=valid.len() {
                let (before, after) = valid.split_at(at);
                let text = format!("{before}{sign}{after}");
                let is_list = valid.contains("m(");
                let is_decoration = match sign {
                    // An AND that is spelt out, or the end of a sentence or statement.
                    '*' | '×' | '&' | '.' | '+' | '|' | ';' | ','
                        if is_list || after.is_empty() || after.starts_with(';') =>
                    {
                        true
                    }
                    '*' | '×' | '.' => before.ends_with('A') || after == "b",
                    '&' => {
                        before.ends_with(['A', 'a', ' ', '&'])
                            || after.trim_start().starts_with('=')
                    }
                    ';' | ',' => before.trim_end().ends_with(';') || after.starts_with(';'),
                    // LaTeX's space, subscript and raised prime, and `:=` or `d = (3)`.
                    '\\' => after.starts_with([' ', '(', ')', ',', ';', '&']),
                    '_' => is_list,
                    '^' => after.starts_with('\''),
                    ':' | '=' => after.starts_with(['=', '(']),
                    _ => false,
                };
                let is_heeded = match meaning(&text) {
                    Ok(read) => is_decoration || Ok(read) != meaning(valid),
                    Err(error) => GRAMMAR.contains(sign) || error.to_string().contains(sign),
                };
                unheeded.extend((!is_heeded).then_some(text));
            }
        }
    }
    assert_eq!(unheeded, [""; 0]);
}

#[test]
fn a_count_of_variables_can_only_add_the_missing_letters() {
    let table = Table::from_spec("AC'", Some(width(3))).unwrap();
    assert_eq!(table.outputs()[0].spec(table.inputs()), "F(A,B,C) = m(4,6)");
    for (text, count) in [("xy'", 3), ("ABC", 2), ("F(A,B) = A", 3)] {
        let error = Table::from_spec(text, Some(width(count))).unwrap_err();
        assert!(matches!(error, SpecError::Disagreement { .. }), "{text}: {error}");
    }
}

#[test]
fn nesting_and_length_are_refused_past_their_limits() {
    let most = Table::DEEPEST_EXPRESSION;
    for (before, after) in [("(", ")"), ("!", ""), ("", "'"), ("", " xnor A")] {
        let nested = |depth| format!("{}A{}", before.repeat(depth), after.repeat(depth));
        read(&nested(most));
        assert_eq!(Table::from_spec(&nested(most + 1), None), Err(SpecError::TooDeep));
        assert_eq!(Table::from_spec(&nested(5000), None), Err(SpecError::TooDeep));
    }
    let long = "A'".repeat(Table::LONGEST_EXPRESSION / 2) + "A";
    assert_eq!(Table::from_spec(&long, None), Err(SpecError::ExpressionTooLong));
}

#[test]
fn written_terms_keep_their_order_and_their_hazards() {
    let cover = |text| {
        let SpecReading { table, expression, .. } = read(text);
        let function = table.outputs()[0].function.clone();
        expression.unwrap().cover(&function).map(|cover| (cover, function))
    };
    let (sums, function) = cover("(a+d')(b'+c+d)(a'+c'+d')(b'+c'+d)").unwrap();
    assert_eq!(sums.form(), Form::ProductOfSums);
    let mut pairs: Vec<_> =
        sums.hazards(&function).pairs.iter().map(|(a, b)| (a.value(), b.value())).collect();
    pairs.sort_unstable();
    assert_eq!(pairs, [(3, 11), (4, 5), (4, 6), (6, 7), (7, 15), (12, 14), (14, 15)]);

    let (products, _) = cover("BC + A + AB").unwrap();
    let terms: Vec<_> =
        products.terms().iter().map(|term| (term.cube.to_string(), term.is_essential)).collect();
    assert_eq!(terms, [("-11".into(), true), ("1--".into(), true), ("11-".into(), false)]);
    for text in ["AA' + B", "A(B + CD)", "A ^ B", "(AB)'"] {
        assert!(cover(text).is_none(), "{text}");
    }
}

pub fn names() -> impl Strategy<Value = Vec<String>> {
    let awkward = prop::sample::select(vec![
        "m1", "m3", "d", "x1", "x2", "x_1", "x[1]", "x₁", "AND", "xor", "door", "key", "AB", "A",
        "B", "v", "1", "a b", "é", "门", "Σ", "Ā", "\"", "a'", "\\u{", "$",
    ]);
    let letters = prop::sample::select(vec!["A", "N", "D", "O", "R", "d", "x", "m", "s1", "x0"]);
    prop_oneof![prop::collection::btree_set(awkward, 3), prop::collection::btree_set(letters, 3)]
        .prop_map(|names| names.into_iter().map(String::from).collect::<Vec<_>>())
        .prop_shuffle()
}

pub fn expressions() -> impl Strategy<Value = Expression> {
    use Operator::{And, Nand, Nor, Or, Xnor, Xor};
    let leaf = prop_oneof![8 => (0..3usize).prop_map(Expression::Variable), 1 => any::<bool>().prop_map(Expression::Constant)];
    leaf.prop_recursive(3, 12, 3, |inner| {
        let operator = prop::sample::select(vec![And, And, Or, Xor, Nand, Nor, Xnor]);
        prop_oneof![
            inner.clone().prop_map(|operand| Expression::Not(Box::new(operand))),
            (operator, prop::collection::vec(inner, 2..4))
                .prop_map(|(operator, operands)| Expression::Operation(operator, operands)),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn whatever_is_printed_reads_back(names in names(), expression in expressions()) {
        let function = Function::from_fn(width(3), |cell| expression.evaluate(cell).into()).unwrap();
        let table = Table::new(names.clone(), vec![("F".into(), function.clone())]).unwrap();
        let output = &table.outputs()[0];
        let spec = output.spec_as(&names, &expression);
        prop_assert_eq!(&read(&spec).table, &table, "{}", spec);

        let mut texts = vec![expression.text(&names)];
        for form in [Form::SumOfProducts, Form::ProductOfSums] {
            texts.push(Minimizer::new().with_form(form).solve(&function).best().expression(&names));
        }
        texts.extend(function.parity().map(|parity| parity.expression(&names, " xor ")));
        for text in texts {
            let line = output.equation(&names, &text);
            let back = read(&line).table;
            // Variables may have dropped out or changed places, so cells are matched by name.
            for cell in (0..8).map(|value| Word::wrapping(value, width(3))) {
                let level = |name| names.iter().position(|own| own == name).is_some_and(|place| cell.bit(2 - place as u32));
                let value = back.inputs().iter().fold(0, |value, name| value * 2 + u64::from(level(name)));
                let found: Value = back.outputs()[0].function.get(Word::wrapping(value, back.width()));
                prop_assert_eq!(found, function.get(cell), "{}", line);
            }
        }
    }

    #[test]
    fn any_jumble_gives_a_table_or_a_place_in_it(text in r#"(A|x|d|m|sel|é|1|0|_|₁|̅|'|!|\+|&|\^| |nand|\(|\)|\{|\}|\[|\]|\\bar|"|F\(A,x1\)=|;|Ā){0,10}"#) {
        if let Err(error) = Table::read_spec(&text, None) {
            prop_assert!(text.get(error.span).is_some());
        }
    }
}
