//! The `lab` subcommands.

use std::{fs, process::Output};

use serde_json::json;

use super::*;

/// A lecturer's folder, with the example as `lab.toml`.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("lab.toml", &stdout("lab new"));
        folder
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn run(&self, line: &str) -> Output {
        command(line).current_dir(self.0.path()).output().unwrap()
    }
}

/// A workbook as `docs/workbook.md` describes it, with these answers to that lab.
fn hand_in(lab: &str, answers: &[(u32, &str)]) -> String {
    let answer = |(task, text): &(u32, &str)| {
        format!("[[lab.answer]]\ntask = {task}\ntext = {}\n", json!(text))
    };
    format!(
        "format = 1\n[[lab]]\nshown-task = 1\nsource = {}\n{}[bookmark]\nform = 'sum-of-products'\n\
         hide-answer = false\npractising = false\nword = '0'\nsubject = 'code'\n",
        json!(lab),
        answers.iter().map(answer).collect::<String>()
    )
}

#[test]
fn the_example_runs_as_it_is() {
    let folder = Folder::new();
    assert!(succeeded(folder.run("lab check lab.toml")).contains("7 tasks, 6 points"));
    let screen = succeeded(folder.run("render --lab lab.toml --keys \"t y A'C+AB Enter\""));
    assert!(screen.contains("Right and minimal"), "{screen}");
    for line in stdout("lab list").lines() {
        let name = line.split(' ').next().unwrap();
        assert!(stdout(&format!("render --lab {name}")).contains("1 of "), "{name}");
    }
    assert_refused(&folder.run("render --lab week4"), 1, "no such file or built-in lab");
}

#[test]
fn check_lists_every_mistake_and_the_other_commands_refuse_the_file() {
    let folder = Folder::new();
    folder.write(
        "bad.toml",
        "format = 1\ntitle = 'x'\n[[task]]\ntext = 'x'\nbist = 3\nask = 'word'\n",
    );
    let output = folder.run("lab check bad.toml");
    let report = String::from_utf8(output.stderr).unwrap();
    assert!(
        report.contains("line 3: answer is missing") && report.contains("line 5: "),
        "{report}"
    );
    assert_eq!(output.status.code(), Some(1));
    for line in ["lab print bad.toml", "lab mark bad.toml a.gray", "render --lab bad.toml"] {
        assert_refused(&folder.run(line), 1, "line 3: answer is missing");
    }
}

#[test]
fn the_sheet_has_no_answer_and_the_key_has_each() {
    let folder = Folder::new();
    for format in ["text", "latex"] {
        let sheet = succeeded(folder.run(&format!("lab print lab.toml --format {format}")));
        let key = succeeded(folder.run(&format!("lab print lab.toml --answers --format {format}")));
        assert!(sheet.contains("Which Gray word comes after 0101?"));
        for answer in
            ["0100", "32", "000 001 011 111 101 100", "One bit changes", "two bits change"]
        {
            assert!(key.contains(answer) && !sheet.contains(&format!(" {answer}")), "{answer}");
        }
    }
    assert!(succeeded(folder.run("lab print lab.toml --answers")).contains("A'C + AB"));
}

#[test]
fn each_hand_in_gets_a_row_and_a_bad_one_spoils_no_other() {
    let folder = Folder::new();
    let lab = stdout("lab new");
    let right = [(2, "AB + A'C"), (3, "0100"), (4, "32"), (5, "no"), (7, "=1+1, \"so\"")];
    folder.write("a.gray", &hand_in(&lab, &right));
    // This one's copy of the lab has been made to agree with its answers.
    let forged = lab.replace("\"0100\"", "\"1111\"").replace("points = 2", "points = 50");
    folder.write("b.gray", &hand_in(&forged, &[(2, "AB + A'C"), (3, "1111")]));
    folder.write("c.gray", &hand_in(&lab, &right)[..300]);
    folder.write("d.gray", &hand_in(&lab.replace("Example lab", "Lab 9"), &right));
    let line = "lab mark lab.toml a.gray b.gray c.gray d.gray =e.gray";

    let table = succeeded(folder.run(line));
    let rows: Vec<_> = table.lines().collect();
    assert_eq!(
        rows[0],
        "file,points,out_of,task 1,task 2,task 3,task 4,task 5,task 6,task 7,error"
    );
    assert_eq!(rows[1], "a.gray,5,6,open,2,1,1,1,0,\"'=1+1, \"\"so\"\"\",");
    assert_eq!(rows[2], "b.gray,2,6,open,2,0,0,0,0,,");
    assert!(rows[3].starts_with("c.gray,,,,,,,,,,") && rows[3].contains("damaged"));
    assert!(rows[4].contains("another lab, 'Lab 9'") && rows[5].starts_with("'=e.gray,,"));

    let marks = succeeded(folder.run(&format!("{line} --format json")));
    let marks: serde_json::Value = serde_json::from_str(&marks).unwrap();
    assert_eq!([&marks[0]["points"], &marks[0]["out_of"], &marks[1]["points"]], [5, 6, 2]);
    assert_eq!(marks[0]["tasks"][6]["answer"], "=1+1, \"so\"");
    assert_eq!(marks[1]["tasks"][2]["status"], "wrong");
    assert_eq!(marks[3], json!({"file": "d.gray", "error": "it is from another lab, 'Lab 9'"}));
}

#[test]
#[ignore = "needs pdflatex"]
fn every_sheet_and_key_compiles_whatever_its_text() {
    let folder = Folder::new();
    let signs = r#"\input{/etc/passwd} $ % & # _ ^ ~ { } < > | " ` -- é ⊕ Σ 界 “so” … ]"#;
    let task = format!(
        "title = {0}\ntext = {0}\nask = 'choice'\nchoices = [{0}, 'b']\nanswer = {0}",
        json!(signs)
    );
    folder
        .write("signs.toml", &format!("format = 1\ntitle = {}\n[[task]]\n{task}\n", json!(signs)));
    for lab in ["lab.toml", "signs.toml", "gray-codes", "converter", "tour-6"] {
        for flag in ["", "--answers"] {
            let document = succeeded(folder.run(&format!("lab print {lab} --format latex {flag}")));
            assert!(!document.contains("\\input"));
            let latex = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "lab.tex"];
            let log = Scratch::with_file("lab.tex", &document).run(&latex).unwrap();
            assert!(!log.contains("Overfull") && !log.contains("Missing character"), "{log}");
        }
    }
}

#[test]
fn a_choice_that_has_gone_is_marked_only_with_a_note() {
    let lab = |choices: &str, answer: &str| {
        format!(
            "format = 1\ntitle = 'x'\n[[task]]\ntext = 'x'\nask = 'choice'\nchoices = [{choices}]\nanswer = '{answer}'\n"
        )
    };
    let folder = Folder::new();
    folder.write("a.gray", &hand_in(&lab("'110', '111', '100'", "111"), &[(1, "111")]));
    for (choices, answer, points, note) in [
        ("'111', '110', '100'", "111", 1, ""),
        ("'state 111', 'state 110', 'state 100'", "state 111", 1, "marked as 'state 111'"),
        ("'110', 'seven', '100'", "seven", 1, "marked as 'seven'"),
        ("'110', '100'", "100", 0, "no longer has the choice '111'"),
    ] {
        folder.write("lab.toml", &lab(choices, answer));
        let output = folder.run("lab mark lab.toml a.gray");
        let notes = String::from_utf8(output.stderr.clone()).unwrap();
        assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{notes}");
        assert!(succeeded(output).contains(&format!("a.gray,{points},1,")), "{choices}");
    }
}

#[test]
fn a_sheet_names_its_circuit_and_has_a_converters_map() {
    let sheet = stdout("lab print gray-codes");
    let (_, task) = sheet.split_once("This is the map of b0").unwrap();
    let (task, _) = task.split_once("[ ]").unwrap();
    assert!(task.contains("Given: the decoder circuit for the 3-bit code"), "{task}");
    assert!(task.contains("g1g0"), "{task}");
}
