use serde_json::json;

use super::*;

const AWKWARD_NAMES: &str = "\\input{x} $%&#_^~,\u{1b}[2J\u{9b}\u{202e},Größe π界,,}{\n0,0,X,,1\n0,1,X,,0\n1,X,0,,1\n1,X,1,,X\n";

#[test]
fn json_has_the_promised_shape() {
    let output = json!({"name": "F", "expression": "A'C + BC'", "cubes": ["0-1", "-10"], "proven_minimal": true});
    assert_eq!(
        json("minimize m(1,2,3,6)+d(4,5) --format json"),
        json!({"inputs": ["A", "B", "C"], "outputs": [output]})
    );
    let all = &json("minimize m(1-6) --all --format json")["outputs"][0];
    assert_eq!((all["answers"].as_array().unwrap().len(), &all["all_listed"]), (2, &json!(true)));
    assert_eq!(
        json("minimize m(1,3,6,7) --form pos --format json")["outputs"][0]["cubes"],
        json!(["0-0", "10-"])
    );
}

#[test]
fn text_shows_the_map_its_groups_and_the_expression() {
    let expected = "\
F(A,B,C) = m(1,3,6,7)

  A\\BC  00        01        11        10
     0  0         1(t1)     1(t1,t3)  0
     1  0         0         1(t2,t3)  1(t2)

  t1  A'C  0-1  essential
  t2  AB   11-  essential
  t3  BC   -11

F = A'C + AB + BC
3 terms, 6 literals, proven minimal, free of static hazards.
";
    assert_eq!(stdout("minimize m(1,3,6,7) --hazard-free"), expected);
    assert!(stdout("minimize M(0,63) --all").contains("reached its cap of 100 answers"));
}

#[test]
fn steps_show_the_columns_the_chart_and_the_reasons() {
    let printed = stdout("minimize m(1,3,6,7) --steps");
    let flowed = printed.split_whitespace().collect::<Vec<_>>().join(" ");
    for expected in ["1 1,3 0-1 001 with 011 prime", "BC -11 . x . x", "A'C is essential: m1"] {
        assert!(flowed.contains(expected), "no {expected:?} in\n{printed}");
    }
    assert_eq!(
        json("minimize m(1,3,6,7) --steps --format json")["outputs"][0]["primes"],
        json!([
            {"cube": "0-1", "essential": true},
            {"cube": "-11", "essential": false},
            {"cube": "11-", "essential": true},
        ])
    );
    let wide = json("minimize m(0,1,4095) --steps --format json");
    assert_eq!(wide["outputs"][0]["primes"].as_array().unwrap().len(), 2);
}

#[test]
fn a_bad_file_is_named_with_its_line() {
    assert_refused(&feed("minimize --file no-such.csv", b""), 1, "cannot read no-such.csv");
    assert_refused(
        &feed("minimize --file -", b"A,F\n0,1\n"),
        1,
        "line 2: the table ends with 1 of its 2 rows missing",
    );
    assert_refused(&feed("minimize --file -", &vec![b'0'; 6_000_000]), 1, "limit of 5 MB");
    assert!(succeeded(feed("minimize --file - --missing X", b"A,F\n0,1\n")).contains("F = 1\n"));
}

#[test]
fn names_stay_text_in_every_format() {
    for line in [
        "minimize --format text",
        "minimize --format json",
        "minimize --format latex",
        "minimize --steps",
        "minimize --steps --format latex",
        "render",
        "render --keys e --format svg",
    ] {
        let printed = succeeded(feed(&format!("{line} --file -"), AWKWARD_NAMES.as_bytes()));
        assert!(
            printed
                .chars()
                .all(|character| character == '\n' || gray_core::text::is_printable(character)),
            "{line}"
        );
        assert!(!line.contains("latex") || !printed.contains("\\input"));
    }
    let report: serde_json::Value = serde_json::from_slice(
        &feed("minimize --file - --format json", AWKWARD_NAMES.as_bytes()).stdout,
    )
    .unwrap();
    assert_eq!(report["inputs"][1], "\u{1b}[2J\u{9b}\u{202e}");
}

/// The truth table of a SPEC, which may hold double quotes.
fn table_of(spec: &str) -> String {
    succeeded(command("table").arg(spec).output().unwrap())
}

#[test]
fn the_answers_in_json_and_latex_read_back() {
    let minimize = |spec: &str, flags: &str| {
        succeeded(command(&format!("minimize {flags}")).arg(spec).output().unwrap())
    };
    for names in
        ["A,B,C", "x1,x2,x10", "x₁,x₂,t1", "AB,A,B", "in_a,é,门", r#"and,"a b","\u{22}{\""#]
    {
        for cells in ["m(1,2,7)", "m(0,3-6)", "m(0-7)"] {
            let spec = format!("out({names}) = {cells}");
            let table = table_of(&spec);
            for form in ["sop", "pos"] {
                let json = minimize(&spec, &format!("--form {form} --format json"));
                let json: serde_json::Value = serde_json::from_str(&json).unwrap();
                let latex = minimize(&spec, &format!("--form {form} --format latex"));
                let (_, equation) = latex.rsplit_once(" = ").unwrap();
                let (in_latex, _) = equation.split_once("$\n").unwrap();
                for answer in [json["outputs"][0]["expression"].as_str().unwrap(), in_latex] {
                    assert_eq!(table_of(&format!("out({names}) = {answer}")), table, "{answer}");
                }
            }
        }
    }
    let undeclared = r"$\mbox{\texttt{out}} = \overline{\mbox{\texttt{AB}}}\,A$";
    assert_eq!(table_of(undeclared), table_of("out(A,AB) = m(2)"));
}

#[test]
#[ignore = "needs pdflatex"]
fn latex_compiles() {
    let odd: Vec<_> = (0..4096u32)
        .filter(|cell| cell.count_ones() % 2 == 1)
        .map(|cell| cell.to_string())
        .collect();
    let parity = format!("m({})", odd.join(","));
    let documents = [
        "m()",
        "m(0,1)",
        "m(0,2,8,10,5)+d(7) --all",
        "m(7-14,23-26,41-43)+d(45-63) --form pos",
        &parity,
        "m() --steps",
        "m(0,1,2,5,6,7)+d(15) --steps --hazard-free",
        "M(0,63) --steps",
        "m(0,2,7-14,16,18,23-26,32,34,41-43,48,50)+d(45-47,60-63) --steps --form pos",
        "alarm(door,key,night,window,motion,armed)=m(1,2,7,11,13-22,40-44,63) --steps",
        "(A^B)(C+D)'+A*1 --steps",
        "m(7-14,23-26,41-43)+d(45-63) --form pos --steps",
        &format!("{parity} --steps"),
    ]
    .map(|spec| stdout(&format!("minimize {spec} --format latex")));
    let named =
        succeeded(feed("minimize --file - --format latex --steps", AWKWARD_NAMES.as_bytes()));
    let sheets = ["-n 1", "-n 4", "-n 6", "-n 64"].into_iter().flat_map(|bits| {
        let line = format!("quiz {bits} --topics all --count 52 --format latex");
        [succeeded(feed(&line, b"")), succeeded(feed(&format!("{line} --answers"), b""))]
    });
    for document in documents.into_iter().chain([named]).chain(sheets) {
        let log = Scratch::with_file("report.tex", &document).run(&[
            "pdflatex",
            "-halt-on-error",
            "-interaction=nonstopmode",
            "report.tex",
        ]);
        let log = log.unwrap();
        assert!(log.contains("Output written"));
        // A question is one box, so one that does not fit its page is overfull too.
        assert!(!log.contains("Overfull") && !log.contains("Missing character"), "{log}");
    }
}

#[test]
fn a_handout_states_its_function_and_keeps_words_apart() {
    let spec = "alarm(door,key,night) = door*key*!night";
    let latex = succeeded(command("minimize --steps --format latex").arg(spec).output().unwrap());
    let latex = latex.replace("\\mbox{\\texttt", "{").replace(['{', '}'], "");
    assert!(latex.contains(r"= door \cdot key \cdot \overlinenight = \sum m(6)$"), "{latex}");
    assert!(latex.contains(r"$key,\,night$"), "{latex}");
}

#[test]
fn a_handouts_statement_reads_back_as_its_function() {
    for spec in ["(A^B)(C+D)' + A*1", "(A NAND B) XNOR (C NOR A'B')", "(A + B)' (C + A)'"] {
        let latex = succeeded(command("minimize --format latex").arg(spec).output().unwrap());
        let statement = latex.split('$').nth(3).unwrap();
        let [heading, written, cells] = statement.split(" = ").collect::<Vec<_>>()[..] else {
            panic!("{statement}")
        };
        for side in [written, cells] {
            let stated = format!("{heading} = {side}").replace("\\allowbreak", "");
            assert_eq!(table_of(&stated), table_of(spec), "{stated}");
        }
    }
}

#[test]
fn a_term_on_paper_is_never_named_like_a_variable() {
    assert!(stdout("minimize F(A,B)=m(1) --format latex").contains("{$t_{1}$}"));
    assert!(stdout("minimize F(t1,t2)=m(1) --format latex").contains("{$u_{1}$}"));
}

#[test]
fn a_pass_says_which_column_its_primes_are_in() {
    let text = stdout("minimize a'c+ac'+b'c --steps");
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(text.contains("0 primes among the single cells"), "{text}");
    assert!(text.contains("4 primes among the pairs"), "{text}");
}
