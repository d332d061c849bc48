//! Reading a typed answer over the variables of a known function.

use gray_core::logic::{Form, Function, Minimizer, Table};

use super::{
    expressions::{expressions, names},
    *,
};

/// A table with the inputs that are listed between commas.
fn table(inputs: &str) -> Table {
    let inputs: Vec<_> = inputs.split(',').map(String::from).collect();
    let function = Function::from_fn(width(inputs.len() as u32), |_| false.into()).unwrap();
    Table::new(inputs, vec![("out".into(), function)]).unwrap()
}

#[test]
fn an_answer_is_read_over_the_tables_variables() {
    // The inputs, the answer, how it is read with inputs p, q and r, and part of its note.
    for (inputs, text, expected, note) in [
        ("A,B,C", "C'", "r'", ""),
        ("C,B,A", "AB + C", "rq + p", ""),
        ("A,B,C", "F = A ⊕ C", "p ⊕ r", ""),
        ("A,B,C", "F(A,C) = AC", "pr", ""),
        ("A,B,C", "F(ABC) = B", "q", ""),
        ("x1,x2,x3", "f(x1, ..., x3) = x₃x_1", "rp", ""),
        ("A,B,C", "F(C,B,A) = AB'", "pq'", "order stays A, B, C"),
        ("A,B,C", "ab' + c", "pq' + r", "'ab' is read as AB"),
        ("A,B,C", "1", "1", ""),
        ("A,B,C", "A̅B̅", "p'q'", "one bar over both"),
        ("A,B,C", "Ā + B", "p' + q", ""),
        ("A,Ā,C", "Ā + A", "q + p", ""),
        ("a,A,b", "aA + B", "pq + r", "'B' is read as b"),
        ("a,b,sel", "assign y = sel & a | ~sel & b;", "rp + r'q", ""),
        ("A,B,Cin", "AB + BCin", "pq + qr", ""),
        ("door,key,belt", "Door key' or belt", "pq' + r", "'Door' is read as door"),
        ("a,carry in,1", "\"carry in\"", "q", ""),
        ("a,carry in,1", "\"1\"", "r", ""),
        ("a,carry in,1", "a \"Carry In\"'", "pq'", "letter case"),
        ("A,B,C", "\"A + B\"", "p + q", ""),
        ("m1,m2,m3", "m1 + m3", "p + r", ""),
        ("d2,d1,d0", "d2 + d1 + d0", "p + q + r", ""),
        ("x1,in_a,B", r"$F = \overline{x_{1}}\,\mbox{\texttt{in{\char95}a}}$", "p'q", ""),
    ] {
        let reading = table(inputs).read_answer(text).expect(text);
        let names = ["p", "q", "r"].map(String::from);
        assert_eq!(reading.expression.text(&names), expected, "{text}");
        assert!(reading.notes.concat().contains(note), "{text}: {:?}", reading.notes);
        assert_eq!(reading.notes.is_empty(), note.is_empty(), "{text}: {:?}", reading.notes);
    }
}

#[test]
fn a_mistake_in_an_answer_is_marked() {
    for (inputs, text, marked, message) in [
        ("A,B,C,D", "w'x'z + xy'", "w", "A, B, C, D; use those, or name the variables"),
        ("A,B,C,D", "w'x'z + xy'", "w", "F(w,x,y,z) = ..."),
        ("A,B", "A'D", "D", "F(A,B,C,D) = ..."),
        ("A,B,C", "G(r,q,p) = A", "r", "F(r,q,p) = ..."),
        ("A,B,C", "AB + BDC", "D", "column 7: 'D' is not among"),
        ("A,B,C", "ab + bdc", "d", "'d' is not among"),
        ("ab,AB,c", "Ab + c", "Ab", "not among"),
        ("a,A,c", "\"\" + c", "\"\"", "not among"),
        ("a,ab,bc,c", "abc", "abc", "two ways"),
        ("p,q", "p v q", "v", "may mean OR"),
        ("x1,x2", "x1 + x3", "x3", "not among"),
        ("A,B", "m(1,3)", "m(1,3)", "a list of cells is not an answer"),
        ("A,B", "F = Σm(1,3) + d(0)", "F = Σm(1,3) + d(0)", "a list of cells"),
        ("A,B", "F = m1 + m3", "m1 + m3", "a list of cells"),
        ("A,B", "AB + d(0)", "+ d(0)", "leave them out"),
        ("A,B", "A + + B", "+", "write an expression such as"),
        ("A,B", "", "", "expected a variable"),
    ] {
        let error = table(inputs).read_answer(text).expect_err(text);
        assert_eq!(&text[error.span.clone()], marked, "{text}: {error}");
        assert!(error.to_string().contains(message), "{text}: {error}");
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn whatever_is_printed_reads_back_as_an_answer(names in names(), expression in expressions()) {
        let function = Function::from_fn(width(3), |cell| expression.evaluate(cell).into()).unwrap();
        let table = Table::new(names.clone(), vec![("F".into(), function.clone())]).unwrap();
        let mut texts = vec![expression.text(&names)];
        for form in [Form::SumOfProducts, Form::ProductOfSums] {
            texts.push(Minimizer::new().with_form(form).solve(&function).best().expression(&names));
        }
        texts.extend(function.parity().map(|parity| parity.expression(&names, " xor ")));
        for text in texts {
            for line in [table.outputs()[0].equation(&names, &text), text] {
                let back = table.read_answer(&line).expect(&line).expression;
                let found = Function::from_fn(width(3), |cell| back.evaluate(cell).into()).unwrap();
                prop_assert_eq!(&found, &function, "{}", line);
            }
        }
    }

    #[test]
    fn any_jumble_gives_an_answer_or_a_place_in_it(text in r#"(A|a|x|d|m|İ|É|1|0|_|₁|̅|'|!|\+|&| |\(|\)|\{|\}|\\bar|"|F\(a,x1\)=|F\(x1-x3\)=|;|Ā){0,10}"#) {
        if let Err(error) = table("A,x1,é").read_answer(&text) {
            prop_assert!(text.get(error.span).is_some());
        }
    }
}
