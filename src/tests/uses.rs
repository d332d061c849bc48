//! Drawings and running counters, where they meet other features.

use super::*;

const COUNTER: &str = "m r Right Enter";

#[test]
fn a_tower_and_a_constellation_take_every_word_of_a_shortened_code() {
    explorer(4, "L 6 Down Enter : hanoi Enter").shows("n = 3").shows("of 7");
    let mut tower = explorer(3, ": hanoi Enter L 6 Enter Tab");
    tower.shows("it shows the whole code");
    tower.play("Right Right Right");
    tower.shows("move 3 of 7").shows("disc 0 went from C to B");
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
