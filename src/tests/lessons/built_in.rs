//! Every built-in lesson, played to full marks and to none.

use super::*;
use crate::lesson::{Ask, Goal, built_in};

/// Stands for the keys that answer each question of a round.
const ROUND: &str = "round";

/// For each task of a lab, the keys of a right answer and of a wrong one. The answers were worked
/// out apart from the files. Those for BCD to excess-3 are the usual textbook equations.
#[rustfmt::skip]
const LABS: &[(&str, &[(&str, &str)])] = &[
    ("gray-codes", &[
        ("Right Right", "Left"),
        ("y one Space track Space changes Enter", ""),
        ("y 11100 Enter", "y 11111 Enter"),
        ("y 8 Enter", "y 16 Enter"),
        ("y 101111 Enter", "y 110110 Enter"),
        ("Space Right Space Right Space Down Space Left Space Left Space", "y 000,001,011,010,110,111 Enter"),
        ("Right Space Right Space Enter Down Space Right Space Enter", "y A'C+AB+BC Enter"),
        ("y any Enter", "y edges Enter"),
        ("g g1010 Enter", "3"),
        ("y 15 Enter", "y 4 Enter"),
        ("y Down Enter", "y Enter"),
        ("y streaming Enter", ""),
        (ROUND, ROUND),
    ]),
    ("converter", &[
        ("y sixteen Enter", "y Enter"),
        ("y d0' Enter", "y d0 Enter"),
        ("y d3+d2d0+d2d1 Enter", "y d3d2'd1'+d2d0+d2d1 Enter"),
        ("y d2'd1+d2'd0+d2d1'd0' Enter", "y d2'd1+d2'd0 Enter"),
        ("y d3d2'd1'+d3'd2d0+d3'd2d1 Enter", "y d3+d2d0+d2d1 Enter"),
        ("y 1010 Enter", "y 0010 Enter"),
        ("G", "Space"),
        ("y De Space Morgan Enter", ""),
        ("W", "Left"),
        ("y g2'g1 Enter", "y g2'g0 Enter"),
        ("y 4 Enter", "y 3 Enter"),
    ]),
    ("quadrature", &[("n", ""), ("y P1'N0+P1N0' Enter", "y P1N0+P1'N0' Enter")]),
    ("fifo-flags", &[("n n n n", "n n"), ("y 10101 Enter", "y 11101 Enter")]),
    ("registered", &[("n", "p"), ("y Down Enter", "y Enter")]),
    ("switching", &[("+", ""), ("y 2046 Enter", "y 2048 Enter")]),
    ("signalling", &[("b", ""), ("y 3 Enter", "y 2 Enter"), ("y 011100 Enter", "y 010111 Enter")]),
    ("hanoi", &[("End", "Right"), ("y 4095 Enter", "y 4096 Enter"), ("y 21 Enter", "y 31 Enter")]),
    ("genetic", &[("n", "p"), ("y 13 Enter", "y 11 Enter")]),
];

/// The keys that a stop's "Try" names.
pub fn keys_to_try(advice: &str) -> String {
    let key = advice.split(' ').nth(1).unwrap();
    match key {
        ":" => ": Esc".to_owned(),
        _ if advice.contains(" twice") => format!("{key} {key}"),
        _ => key.to_owned(),
    }
}

fn keys_for(name: &str, lesson: &Lesson, is_right: bool) -> Vec<String> {
    if let Some((_, tasks)) = LABS.iter().find(|(lab, _)| *lab == name) {
        assert_eq!(tasks.len(), lesson.tasks.len());
        return tasks
            .iter()
            .map(|&(right, wrong)| if is_right { right } else { wrong }.into())
            .collect();
    }
    let keys = lesson.tasks.iter().map(|stop| match (&stop.goal, is_right) {
        (Goal::Ask(_), true) => "y C+AB Enter".to_owned(),
        (Goal::Ask(_), false) => "y A'C+AB Enter".to_owned(),
        (Goal::Read | Goal::Reach(_), true) => keys_to_try(stop.try_this.as_ref().unwrap()),
        (Goal::Read | Goal::Reach(_), false) => String::new(),
    });
    keys.collect()
}

/// A wrong answer is the right one with its last digit changed.
fn play_round(explorer: &mut Headless, is_right: bool) {
    while let Some(question) = explorer.round().question().filter(|_| !explorer.app().is_listing())
    {
        let right = question.answer();
        let last = right.rfind(|it: char| it.is_ascii_digit()).unwrap();
        let changed = |digit| format!("{}{digit}{}", &right[..last], &right[last + 1..]);
        let is_wrong =
            |it: &String| question.mark(it).is_ok_and(|it| it != gray_core::quiz::Mark::Right);
        let wrong = (0..10).map(changed).find(is_wrong).unwrap();
        explorer.paste(if is_right { &right } else { &wrong });
        explorer.play("Enter Enter");
    }
}

fn play(built_in: &built_in::BuiltIn, is_right: bool) -> Sheet {
    let lesson = built_in.lesson();
    let mut explorer = in_lab(&lesson.source, "");
    for (index, keys) in keys_for(built_in.name, lesson, is_right).iter().enumerate() {
        if index > 0 {
            explorer.play("t");
        }
        let screen = explorer.text(STANDARD);
        assert!(!screen.contains("no room") && !screen.contains("the rest."), "{screen}");
        if keys == ROUND {
            play_round(&mut explorer, is_right);
        } else {
            explorer.play(keys);
        }
        workbook::assert_reads_back(&explorer);
    }
    explorer.sheet().clone()
}

#[test]
fn right_answers_earn_every_point() {
    for built_in in built_in::all() {
        let sheet = play(built_in, true);
        let statuses: Vec<_> = sheet.marks().map(|mark| mark.status).collect();
        assert_eq!(statuses, vec![Status::Done; statuses.len()], "{}", built_in.name);
        assert_eq!(sheet.points(), sheet.lesson().points(), "{}", built_in.name);
    }
}

#[test]
fn wrong_answers_earn_none() {
    for built_in in built_in::all() {
        let sheet = play(built_in, false);
        assert_eq!(sheet.points(), 0, "{}", built_in.name);
        for (task, mark) in sheet.lesson().tasks.iter().zip(sheet.marks()) {
            let expected = match task.goal {
                Goal::Read => Status::Done,
                Goal::Reach(_) | Goal::Ask(Ask::Text { .. }) => Status::Open,
                Goal::Ask(_) => Status::Wrong,
            };
            assert_eq!(mark.status, expected, "{}: {}", built_in.name, task.name());
        }
    }
}

#[test]
fn the_labs_are_in_the_menu_and_the_palette() {
    explorer(4, "m Right Up Up Enter").shows("Task 1 of 13: Catch a misreading");
    explorer(4, "m Right Up Enter").shows("Designing a converter");
    explorer(4, ": lab Space designing Enter").shows("Task 1 of 11");
}

#[test]
fn the_converter_labs_last_answer_is_in_the_verilog_that_it_asks_for() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("converter.v");
    let mut explorer = explorer(4, "m Right Up Enter Esc Up Up Enter C S");
    explorer.may_save = true;
    explorer.paste(path.display());
    explorer.play("Enter");
    let source = std::fs::read_to_string(path).unwrap();
    let statement = source.lines().find(|line| line.contains("assign e2 =")).unwrap();
    explorer.play(&format!("y {} Enter", statement.split('&').count()));
    assert_eq!(explorer.status(), Status::Done, "{source}");
}
