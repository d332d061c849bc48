//! Drawings and running counters, where they meet other features.

use super::*;

const COUNTER: &str = "m r Right Enter";

#[test]
fn a_tower_and_a_constellation_take_every_word_of_a_shortened_code() {
    explorer(4, "L 6 Down Enter : hanoi Enter").shows("of 7");
    let mut tower = explorer(3, ": hanoi Enter L 6 Enter Tab");
    tower.shows("it shows the whole code");
    tower.play("Right Right Right");
    tower.shows("move 3 of 7").shows("disc 0 went from C to B");
}

#[test]
fn a_drawing_keeps_the_length_that_was_set() {
    for drawing in ["hanoi", "8-psk", "changes Space each Space bit"] {
        explorer(4, &format!("L 6 Enter : {drawing} Enter c")).shows("length 6");
    }
    let mut explorer = explorer(4, "L 6 Enter : 16-qam Enter");
    explorer.shows("16-QAM").shows("is kept at n = 3. Press - to get back to it");
    explorer.play("c -");
    explorer.shows("length 6");
}

#[test]
fn a_cyclic_order_is_of_the_code_whatever_was_on_show() {
    explorer(3, "f A+B+C Enter : cyclic Space order Enter 5").shows("5 4 0 1 3 2 6 7");
    explorer(2, ": cyclic Space order Enter 4").shows("n becomes 3").shows("4 0 1 3 2 6 7 5");
    let both = explorer(4, ": cyclic Space order Enter 11");
    both.shows("as decimal: 11 9 8 0 1").shows("as bits: 3 2 6 7");
    explorer(4, "L 6 Enter : cyclic Enter 7 Enter").shows("7 5 4 0 1 3, and then 7");
    explorer(4, "L 6 Enter : cyclic Enter 6").shows("110 is outside");
    explorer(64, ": cyclic Space order Enter 2").shows("2 6 7 5 4 12 13").shows("…");
}

#[test]
fn a_tall_pane_has_the_counters_waveforms_under_it() {
    let screen = explorer(4, &format!("{COUNTER} Tab Tab n z")).text(LARGE);
    let row_of = |text| screen.lines().position(|line| line.contains(text)).unwrap();
    assert!(row_of("clk=") < row_of("word  │"), "{screen}");
}

#[test]
fn labels_are_not_described_where_there_is_no_picture() {
    let explorer = explorer(4, ": qam Enter + b");
    assert_eq!(explorer.text(STANDARD).matches("There is no picture").count(), 2);
}

#[test]
fn an_edit_that_breaks_the_count_is_named_until_it_is_undone() {
    let mut explorer = explorer(4, &format!("{COUNTER} Space Tab Tab"));
    explorer.shows("Your edits break the count");

    let folder = tempfile::tempdir().unwrap();
    explorer.may_save = true;
    explorer.play("S --counter Space");
    explorer.paste(folder.path().join("edited.v").display());
    explorer.play("Enter");
    explorer.shows("its bench will fail").shows("000 goes to 101, not 001");

    explorer.play("BackTab u Tab");
    explorer.shows("next-state logic");
    assert!(!explorer.text(STANDARD).contains("break the count"));
}

#[test]
fn the_save_prompt_offers_the_whole_counter_and_takes_no_flag_for_a_name() {
    explorer(4, &format!("{COUNTER} S")).shows("NAME.v --counter");
    explorer(4, &format!("{COUNTER} S --counter Enter")).shows("Type a path as well");
}

#[test]
fn a_task_to_read_says_when_its_picture_is_gone() {
    let mut explorer = explorer(4, ": switching Enter +");
    explorer.shows("Try: press + and -");
    explorer.play("c");
    explorer.shows("The panes have changed");
    explorer.play("T");
    explorer.shows("in one cycle").shows("Try: press + and -");
}

#[test]
fn the_palette_does_not_export_a_function_that_is_blank() {
    explorer(3, ": export Enter").shows("still blank").shows("for a converter or a counter");
}

#[test]
fn the_next_kind_of_constellation_has_a_picture() {
    explorer(4, ": 8-psk Enter v").shows("16-QAM").shows("A slip costs");
    explorer(4, ": 16-qam Enter v").shows("16-PAM");
}

#[test]
fn a_table_says_when_outputs_are_out_of_sight() {
    let heading = |keys| {
        let screen =
            explorer(4, &format!(": counter Enter Down Down Left Enter {keys}")).text(STANDARD);
        screen
            .lines()
            .find(|line| line.contains("Q2 Q1 Q0") || line.contains(" 2 1 0"))
            .unwrap()
            .to_owned()
    };
    assert!(heading("").contains("K0") && !heading("").contains('▶'));
    assert!(heading("Tab z").contains('▶'), "{}", heading("Tab z"));
}

#[test]
fn a_lesson_that_is_found_during_a_lab_says_how_to_get_back() {
    let mut explorer =
        explorer(4, ": quadrature Enter t y P1 Enter : fifo Space full Enter Esc Esc");
    explorer.shows("For \"Which way").shows("type your lab");
    explorer.play(": your Space lab Space way Enter");
    explorer.shows("Task 2 of 2: The direction");
}

#[test]
fn an_open_question_says_when_its_picture_is_gone() {
    let mut explorer = explorer(4, ": chinese Enter t t");
    explorer.shows("Press y to answer");
    explorer.play(": 8-psk Space const Enter");
    explorer.shows("The panes have changed");
}

#[test]
fn an_encoders_word_is_not_misplaced_by_the_wrong_cut_or_by_convert() {
    explorer(4, "ms L 720 Enter g 0101000000 Enter").shows("The other cut has it");
    explorer(4, "L 720 Down Enter m v g0101000000").shows("decimal 384, binary 0110000000");
}
