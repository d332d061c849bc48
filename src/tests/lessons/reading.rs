//! Lab files, right and wrong.

use super::*;
use crate::files::lab;

const FORMAT_1: &str = include_str!("format-1.toml");

fn mistakes(source: &str) -> Vec<String> {
    Lesson::read(source).unwrap_err().0.iter().map(ToString::to_string).collect()
}

#[test]
fn format_1_opens_whole() {
    let lesson = Lesson::read(FORMAT_1).unwrap();
    let points: Vec<_> = lesson.tasks.iter().map(|task| task.points).collect();
    assert_eq!(points, [0, 0, 0, 0, 2, 1, 1, 1, 1, 1, 3, 8]);
    let mut explorer = in_lab(FORMAT_1, "");
    for seen in [
        "length 10",
        "decoder output b1",
        "NOR only",
        "1 jump",
        "function e2, output 2 of 4, answer hidden",
        "function Y",
        "Given: the 3-bit code",
        "with a number",
        "- green",
        "n = 4",
        "your own words",
        "seed 9",
    ] {
        explorer.shows(seen);
        explorer.play("t");
    }
}

#[test]
fn each_mistake_names_its_line_its_cause_and_its_fix() {
    // The task's keys start on line 5.
    #[rustfmt::skip]
    let cases = [
        ("hnit = 'x'", "line 5: there is no key 'hnit' here; did you mean hint?"),
        ("file = '/etc/passwd'", "line 5: there is no key 'file' here"),
        ("ask = 'minimum'", "line 5: ask: there is no 'minimum'; did you mean minimal?"),
        ("ask = 'minimal'", "line 3: function is missing"),
        ("ask = 'word'", "line 3: answer is missing"),
        ("ask = 'word'\nanswer = 0100", "line 6: put the value in quotes"),
        ("ask = 'word'\nanswer = '0120'", "line 6: answer: a word has only the bits"),
        ("ask = 'number'\nanswer = 'nan'", "line 6: answer: a number is written in plain digits"),
        ("answer = 3", "line 5: answer: it has no use here"),
        ("points = 2", "line 5: points: nothing is handed in"),
        ("ask = 'text'\npoints = -1", "line 6: points: give a whole number from 0 to 100"),
        ("ask = 'choice'\nchoices = ['a', 'b']\nanswer = 'c'", "line 7: answer: 'c' is none of the choices"),
        ("ask = 'choice'\nchoices = ['a', 'a']\nanswer = 'a'", "line 6: choices: 'a' comes twice"),
        ("ask = 'sequence'\nwords = 7", "line 6: words: no cyclic Gray code has 7 words"),
        ("ask = 'sequence'\nwords = 10\nbits = 3", "line 5: ask: 10 words need 4 bits, not 3"),
        ("ask = 'sequence'\nwords = 4\nsequence = '00 01 11 10'", "line 5: ask: the sequence that is given is an answer"),
        ("ask = 'minimal'\nfunction = 'm(511)'", "line 5: ask: groups are marked up to 8 variables"),
        ("ask = 'minimal'\nfunction = 'm(1)'\nhide-answer = false", "line 7: hide-answer: the map would show"),
        ("ask = 'practice'\nbits = 1\ntopics = ['gate']", "line 7: topics: gate has no question"),
        ("function = 'm(1,'", "line 5: function: "),
        ("function = 'm(1)'\nlength = 6", "line 6: length: it has no use here"),
        ("function = 'm(1)'\nview = 'shaft'", "line 6: view: that one shows the code"),
        ("bits = 65", "line 5: bits: give a whole number from 1 to 64"),
        ("bits = 2\nat = 'm9'", "line 6: at: "),
        ("bits = 4\nlength = 6", "line 5: bits: that length makes words of 3 bits"),
        ("function = 'm(1,3)'\nreach = 'cure'", "line 6: reach: nobody can pass"),
        ("reach = 'word'\nto = 0", "line 5: reach: nobody can pass"),
        ("hint = “x”", "use straight quotes"),
        ("hint = \"x”", "use straight quotes"),
        ("text = 'y'", "line 5: this key comes twice; if a new task has begun"),
        ("hazards = False", "line 5: write it in lower case"),
        ("answer = 11,25", "line 5: use a point"),
        ("at = '0011'", "line 5: at: say which bits these are"),
    ];
    for (keys, expected) in cases {
        let found = mistakes(&format!("{HEAD}[[task]]\ntext = 'x'\n{keys}\n"));
        assert!(found.len() == 1 && found[0].contains(expected), "{keys}: {found:#?}");
    }
}

#[test]
fn every_mistake_is_found_even_after_one_of_syntax() {
    let tasks = "[[task]]\ntext = oops\n[[task]]\nbits = 0\nzzz = 1\n[[task]]\ntext = ''\n";
    let lines: Vec<_> = Lesson::read(&format!("{HEAD}{tasks}")).unwrap_err().0;
    assert_eq!(lines.iter().map(|it| it.line).collect::<Vec<_>>(), [4, 5, 6, 7, 9], "{lines:#?}");
}

#[test]
fn the_file_as_a_whole_has_its_limits() {
    let task = "[[task]]\ntext = 'x'\n";
    for (source, expected) in [
        (String::new(), "format is missing"),
        (HEAD.to_owned(), "task is missing"),
        (format!("{HEAD}[task]\ntext = 'x'"), "in double brackets"),
        ("format = 2\nnew-key = 1".to_owned(), "from a newer release"),
        (format!("{HEAD}{}", task.repeat(101)), "line 203: a lab has up to 100 tasks"),
        (format!("{HEAD}[[task]]\ntext = '{}'", "x".repeat(1001)), "the limit is 1000"),
        (format!("{HEAD}{task}#{}", "x".repeat(256_000)), "limit of 256 KB"),
        (format!("{HEAD}{task}hint = {}", "[".repeat(50_000)), "line 5"),
    ] {
        assert!(mistakes(&source)[0].contains(expected), "{expected}: {}", mistakes(&source)[0]);
    }
}

#[test]
fn a_file_is_read_as_people_save_it() {
    let text = format!("{HEAD}[[task]]\ntext = '''caf\u{e9}\nnoir'''\n").replace('\n', "\r\n");
    let utf_16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_1252 = text.chars().map(|it| it as u8).collect();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("week 4.toml");
    for bytes in [format!("\u{feff}{text}").into_bytes(), utf_16, windows_1252] {
        std::fs::write(&path, bytes).unwrap();
        assert_eq!(lab::open(&path).unwrap().tasks[0].text, "caf\u{e9}\nnoir");
    }
    let mut explorer = explorer(4, "F");
    explorer.paste(path.display());
    explorer.play("Enter");
    explorer.shows("Task 1 of 1").shows("noir");
}
