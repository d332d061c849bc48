//! A lecturer's lab, as the student meets it.

use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

use super::*;
use crate::{
    app::{
        keys::{BINDINGS, Binding, Command},
        subject::Subject,
    },
    files::workbook::{from_text, to_text},
    lesson::built_in::EXAMPLE,
};

const FIRST_GROUP: &str = "Right Space Right Space Enter";
const SECOND_GROUP: &str = "g m7 Enter Space Right Space Enter";

fn lab(tasks: &[&str]) -> String {
    tasks.iter().fold(HEAD.to_owned(), |text, task| format!("{text}[[task]]\n{task}\n"))
}

fn reopened(explorer: &Headless) -> Headless {
    let snapshot = from_text(&to_text(&explorer.app().snapshot()).unwrap()).unwrap();
    let mut next = super::explorer(4, "");
    next.apply(Action::Restore(Box::new(snapshot)));
    next
}

#[test]
fn a_wrong_answer_is_told_what_is_wrong() {
    for (keys, fault) in [
        ("t y A'C Enter", "At m6 (A=1 B=1 C=0) F is 1 but the answer is 0"),
        ("t y A'C+AB+BC Enter", "BC is not needed"),
        ("t y A'C+A(B+BC) Enter", "asks for a sum of products or a product of sums"),
        ("tt y 0111 Enter", "2 bits of 0111 are wrong"),
        ("ttt y 31 Enter", "31 is too low"),
        ("tttt y Enter", "It is not 'yes'"),
        ("ttttt y 00,01,11,10 Enter", "It has 4 words, and needs 6"),
        ("ttttt y 000,001,011,010,110,111 Enter", "no cycle: 111 to 000 changes 3 bits"),
        ("ttttt y 000,011,010,110,100,101 Enter", "000 to 011 changes 2 bits"),
    ] {
        let explorer = in_lab(EXAMPLE, keys);
        explorer.shows(fault).shows("╰ Not yet: ");
        assert_eq!(explorer.status(), Status::Wrong, "{keys}");
    }
}

#[test]
fn text_that_cannot_be_an_answer_is_not_marked() {
    for keys in ["tt y 010 Enter", "tt y 0120 Enter", "ttt y 2^5 Enter", "tttt y maybe Enter"] {
        let explorer = in_lab(EXAMPLE, keys);
        assert!(explorer.app().overlay().is_some() && explorer.status() == Status::Open, "{keys}");
    }
}

#[test]
fn either_form_is_minimal_unless_the_task_names_one() {
    let task = "text = 'Group.'\nfunction = 'F(A,B,C) = m(1,3,6,7)'\nask = 'minimal'";
    let status = |more: &str, answer: &str| {
        in_lab(&lab(&[&format!("{task}\n{more}")]), &format!("y {answer} Enter")).status()
    };
    assert_eq!(status("", "(A+C)(A'+B)"), Status::Done);
    assert_eq!(status("form = 'pos'", "(A+C)(A'+B)"), Status::Done);
    assert_eq!(status("form = 'pos'", "A'C+AB"), Status::Wrong);
    let any = lab(&[&task.replace("minimal", "equivalent")]);
    assert_eq!(in_lab(&any, "y A'C+AB+BC Enter").status(), Status::Done);
}

#[test]
fn groups_are_open_until_they_are_marked_or_right_and_outlast_a_visit_elsewhere() {
    let mut explorer = in_lab(EXAMPLE, &format!("t {FIRST_GROUP}"));
    assert_eq!(explorer.status(), Status::Open);
    explorer.play("c");
    assert_eq!(explorer.status(), Status::Wrong);
    explorer.play("t Esc f A+B Enter t T");
    let mut explorer = reopened(&explorer);
    explorer.shows("Task 2 of 7").shows("Yours: A'C").hides("AB");
    explorer.play(SECOND_GROUP);
    explorer.shows("Right and minimal").shows("Done: A'C + AB");
    assert_eq!((explorer.sheet().points(), explorer.unsaved_specs().len()), (2, 1));
    explorer.play("u");
    assert_eq!((explorer.status(), explorer.sheet().points()), (Status::Wrong, 0));
}

#[test]
fn panes_that_would_show_the_answer_are_covered_until_it_is_given() {
    let task = "text = 'Next?'\nat = 'g0101'\nask = 'word'\nanswer = '0100'";
    let mut explorer = in_lab(&lab(&[task]), "n Tab z V");
    explorer.shows("Given: the 4-bit code, at the word 0101").hides("0100");
    explorer.play("y 0111 Enter");
    explorer.hides("0100");
    explorer.play("y 0100 Enter");
    explorer.shows("reading path").shows("Gray 0101");
    in_lab(&lab(&[&task.replace("g0101", "g0100")]), "").hides("0100");
    in_lab(&lab(&[&format!("{task}\nhide-answer = false")]), "").shows("reading path");
}

#[test]
fn no_keys_make_the_panes_show_the_groups_of_an_open_task() {
    let task =
        "text = 'Group.'\nfunction = 'F(A,B,C,D) = m(0,1,2,5,6,7,8,9,10,14)'\nask = 'minimal'";
    let leaves = |command| matches!(command, Command::Quit | Command::Escape | Command::Lesson(_));
    let keys = BINDINGS.iter().flat_map(Binding::all_keys).filter(|&(_, it)| !leaves(it));
    let keys: Vec<_> = keys.map(|(key, _)| key).filter(|&key| key != Key::Char('m')).collect();
    for seed in 0..20 {
        let mut random = Pcg32::seed_from_u64(seed);
        let mut explorer = in_lab(&lab(&[task]), "");
        let function = explorer.map().function.unwrap().into_owned();
        for _ in 0..200 {
            explorer.press(keys[random.next_u32() as usize % keys.len()]);
            let Some(lesson) = explorer.app().lesson().filter(|it| it.shows_panes) else { break };
            assert!(lesson.has_secret() && explorer.map().attempt().is_some(), "seed {seed}");
            assert_eq!(explorer.app().scene().panes.subject(), Subject::Function, "seed {seed}");
            assert_eq!(explorer.map().function.as_deref(), Some(&function), "seed {seed}");
        }
    }
    let mut explorer = in_lab(&lab(&[task]), "d i i i i : quine Enter : reveal Enter");
    explorer.shows("would give the answer away").hides("B'C'");
    explorer.play("y B'C'+CD'+A'BD Enter d");
    assert!(explorer.map().attempt().is_none());
}

#[test]
fn the_list_shows_each_task_and_leads_to_any() {
    let mut explorer = in_lab(EXAMPLE, "Esc Down Down Down y 32 Enter Up y 1111 Enter");
    let screen = flowed(&explorer.text(STANDARD));
    for row in ["1 done Step", "2 open Group", "3 wrong Which", "4 done How"] {
        assert!(screen.contains(row), "{screen}");
    }
    explorer.shows("2 of 7 done, 1 wrong; 1 of 6 points");
    explorer.play("Up Enter i");
    explorer.shows("answer hidden").shows("Hint: Start with the 1");
    explorer.play("Esc Esc");
    explorer.shows("Press t to go back to \"Example lab").shows("t to lab");
}

#[test]
fn the_last_screen_says_which_file_and_offers_to_save_it() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = in_lab(EXAMPLE, "ttt y 32 Enter tttt");
    explorer.may_save = true;
    explorer.shows("not in a file yet").shows("Press Enter to save");
    explorer.play("Enter");
    explorer.paste(folder.path().join("mine").display());
    explorer.play("Enter");
    explorer.shows("All your answers are in").shows("mine.gray");
    explorer.play("T y because Enter t");
    explorer.shows("Press Enter to save it");
    explorer.play("Enter");
    let saved = std::fs::read_to_string(folder.path().join("mine.gray")).unwrap();
    assert!(saved.contains("text = \"because\"") && !saved.contains("\npoints = 1"), "{saved}");
}

#[test]
fn a_round_is_the_labs_own_and_goes_on_where_it_was_left() {
    let source = lab(&["text = 'Go.'\nask = 'practice'\nseed = 7"]);
    let first = gray_core::quiz::Quiz::new(Width::clamped(4), 7).next().unwrap();
    let mut explorer = in_lab(&source, "Tab");
    assert!(explorer.app().overlay().is_none());
    explorer.paste(first.answer());
    explorer.play("Enter x x");
    explorer.shows("question 2 of 8").shows("Task 1 of 1");
    let mut explorer = reopened(&explorer);
    explorer.shows("question 2 of 8");
    assert_eq!(explorer.sheet().points(), 1);
    explorer.play("Esc Esc mp");
    explorer.shows("question 1 of 8").shows("seed 1");
}

#[test]
fn answers_follow_their_tasks_into_a_corrected_lab() {
    let count = "text = 'How many?'\nask = 'number'\nanswer = 7";
    let next = "text = 'Next?'\nask = 'word'\nanswer = '11'";
    let explorer = in_lab(&lab(&[count, next]), "y 8 Enter t y 11 Enter");
    assert_eq!(explorer.sheet().points(), 1);
    let corrected = lab(&["text = 'New.'", next, &count.replace('7', "8")]);
    let sheet = explorer.sheet().carried_to(Lesson::read(&corrected).unwrap().into());
    assert_eq!(sheet.marks().map(|mark| mark.points).collect::<Vec<_>>(), [0, 1, 1]);

    let choice = "title = 'Pick'\ntext = 'Which?'\nask = 'choice'\nchoices = ['up', 'dwon']\nanswer = 'dwon'";
    let explorer = in_lab(&lab(&[count, next, choice]), "tt y dwon Enter");
    let corrected = lab(&[&choice.replace("dwon", "down").replace("Which", "Where"), next]);
    assert_eq!(explorer.sheet().carried_to(Lesson::read(&corrected).unwrap().into()).points(), 1);
}

#[test]
fn two_sittings_of_one_lab_become_one_sheet_with_the_better_answers() {
    let first = in_lab(EXAMPLE, "tt y 0100 Enter t y 1 Enter");
    let mut second = in_lab(EXAMPLE, "tt y 1111 Enter t y 32 Enter t y no Enter");
    second.apply(Action::Restore(Box::new(first.app().snapshot())));
    assert_eq!((second.sheet().points(), second.app().snapshot().contents.sheets.len()), (3, 1));
}

#[test]
fn the_longest_task_leaves_room_for_its_panes_and_shows_whole_in_the_list() {
    let text = format!("{}the end", "words and ".repeat(99));
    let mut explorer = in_lab(&lab(&[&format!("text = '{text}'\nbits = 3")]), "");
    explorer.shows("Algorithm").shows("Esc shows the rest");
    explorer.play("Esc");
    explorer.shows("the end");
}

#[test]
fn a_labs_text_cannot_act_on_the_terminal() {
    let task = r#"text = "a\u001b[2Jb"
        hint = "\u202ec"
        ask = "choice"
        choices = ["\u0007", "d"]
        answer = "d""#;
    let explorer = in_lab(&lab(&[task]), "i y");
    explorer.shows(r"a\u{1b}[2Jb").shows(r"\u{202e}c").shows(r"\u{7}");
}

#[test]
fn a_free_answer_that_is_half_typed_is_in_the_workbook() {
    let text = lab(&["text = 'Why?'\nask = 'text'"]);
    for keys in ["y I Space think", "y I Space think Ctrl-S"] {
        reopened(&in_lab(&text, keys)).shows("Done: I think");
    }
    reopened(&in_lab(&text, "y I Space think Esc")).hides("I think");
}

#[test]
fn a_second_enter_does_not_spoil_a_typed_sequence() {
    let explorer = in_lab(EXAMPLE, "ttttt y 000,001,011,111,101,100 Enter Enter");
    explorer.shows("the last word already");
    assert_eq!(explorer.status(), Status::Done);
}

#[test]
fn a_target_counts_before_the_gates_have_settled() {
    let text = lab(&["text = 'Cure it.'\nfunction = \"A'C + AB\"\nreach = 'cure'"]);
    let mut explorer = in_lab(&text, "W");
    // No time passes here.
    explorer
        .apply(input::action_for(explorer.app(), Event::Key(Key::Char('C').to_event())).unwrap());
    assert!(explorer.circuit().next_tick().is_some());
    explorer.shows("Watch the change");
    assert_eq!(explorer.status(), Status::Done);
}

#[test]
fn a_lab_and_a_workbook_are_not_taken_for_each_other() {
    let workbook = to_text(&in_lab(EXAMPLE, "tt y 0111 Enter").app().snapshot()).unwrap();
    assert!(Lesson::read(&workbook).unwrap_err().to_string().contains("open it with --work"));
    assert!(from_text(EXAMPLE).unwrap_err().to_string().contains("open it with --lab"));
}
