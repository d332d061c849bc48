//! A table's equations, and writing their gates from the explorer.

use std::{fs, path::Path};

use super::{
    tables::{JK_COUNTER, equations_on_screen},
    *,
};

/// Answers the Save prompt with this path.
fn save(explorer: &mut Headless, path: &Path) {
    explorer.may_save = true;
    explorer.play("S");
    explorer.paste(path.display());
    explorer.play("Enter");
}

#[test]
fn the_equations_follow_an_edit_and_the_answer_on_the_map() {
    let mut explorer = explorer(4, "m r Enter o o o Down Space");
    assert_eq!(equations_on_screen(&explorer)[3], "e0 = d3'd2'd1' + d0'");
    explorer.play("u");
    assert_eq!(equations_on_screen(&explorer)[3], "e0 = d0'");

    explorer.play("m r Down Left Enter o Tab H W C Tab");
    assert_eq!(equations_on_screen(&explorer)[1], "e2 = g3g0 + g2'g0 + g1g0' + g2'g1");
}

#[test]
fn they_show_only_where_they_crowd_nothing_and_give_nothing_away() {
    let mut explorer = explorer(4, &format!("{JK_COUNTER} z"));
    explorer.shows("zoom: equations").shows("15   1  1  1  1");
    assert!(!explorer.text(STANDARD).contains("K0 ="));
    assert!(explorer.text(LARGE).contains("K0 ="));
    explorer.play("Tab d");
    assert!(!explorer.text(LARGE).contains("K0 ="));
    assert!(explorer.text(LARGE).contains("They are hidden"));
}

#[test]
fn hidden_equations_show_with_the_answer() {
    let mut explorer = explorer(4, "m g m r Enter");
    explorer.shows("They are hidden while you group.");
    explorer.play("Tab d BackTab");
    explorer.shows("e0 = d0'");
}

#[test]
fn a_counters_file_is_said_to_hold_no_flip_flops() {
    const WARNING: &str = "only the logic that feeds the flip-flops";
    let folder = tempfile::tempdir().unwrap();
    explorer(4, "m r Right Enter S c.v").shows(WARNING);
    for (table, name, is_warned) in
        [("Right", "c.v", true), ("Right", "c.vhd", true), ("", "e.v", false)]
    {
        let mut explorer = explorer(4, &format!("m r {table} Enter"));
        save(&mut explorer, &folder.path().join(name));
        let notice = &explorer.app().notice().text;
        assert!(notice.starts_with("Wrote"), "{notice}");
        assert_eq!(notice.contains(WARNING), is_warned, "{notice}");
    }
}

#[test]
fn each_output_is_minimised_in_a_job_of_its_own_and_only_once() {
    let mut app = App::new(Position::first(Width::clamped(4)));
    let mut effects = press(&mut app, "m r Enter");
    for solved in 0..4 {
        let equations = app.scene().panes.function.equations(app.desk());
        assert_eq!(equations.iter().filter(|equation| equation.cover.is_some()).count(), solved);
        let [Effect::Start(Job::Solve(problem))] = &effects[..] else { panic!("{effects:?}") };
        let analysis = Box::new(problem.clone().solve(&|| false));
        effects = app.update(Action::Finished(Outcome::Solved(analysis)));
    }
    for key in ["o", "o", "Tab", "d", "d"] {
        assert!(press(&mut app, key).is_empty(), "{key}");
    }
}

#[test]
fn past_eight_inputs_the_limit_is_stated() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = explorer(4, "m r Right Up Up Up Left Left Left Left Left Left Enter");
    explorer.shows("n = 9").shows("equations: up to 8 inputs");
    save(&mut explorer, &folder.path().join("wide.v"));
    explorer.shows("gray-tui export --file");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn a_name_that_ends_in_v_writes_the_gates_and_leaves_the_table_unsaved() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("adder.v");
    fs::write(&path, "earlier work").unwrap();
    let mut explorer = explorer(4, "m r Enter Space");
    let unsaved = explorer.unsaved_specs();
    save(&mut explorer, &path);
    explorer.shows("Replace?");
    assert_eq!(fs::read_to_string(&path).unwrap(), "earlier work");

    explorer.play("y");
    explorer.shows("module adder, 4 outputs, AND-OR");
    let source = fs::read_to_string(&path).unwrap();
    assert!(source.contains("module adder") && source.contains("assign e0 = d0_n;"), "{source}");
    assert_eq!((unsaved.len(), explorer.unsaved_specs()), (4, unsaved));
    explorer.play("S");
    assert!(!explorer.text(STANDARD).contains("Enter saves as"));
}

#[test]
fn the_gates_are_those_on_show_under_a_legal_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lab 2.VHD");
    let mut explorer = explorer(4, "f A^B Enter");
    save(&mut explorer, &path);
    explorer.shows("module circuit, 1 output, as written");
    assert!(fs::read_to_string(&path).unwrap().contains("F <= A xor B;"));

    let path = folder.path().join("counter.v");
    explorer.play(&format!("{JK_COUNTER} Tab Tab G G G"));
    save(&mut explorer, &path);
    explorer.shows("6 outputs, NOR only");
    let source = fs::read_to_string(&path).unwrap();
    assert!(source.contains("assign K0 = ~(") && !source.contains('&'), "{source}");
}

#[test]
fn groups_are_written_only_once_they_are_right_and_render_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.v");
    let mut explorer = explorer(4, "m r Enter Tab y d3 Enter Tab");
    save(&mut explorer, &path);
    explorer.shows("not marked right yet");

    explorer.play("Esc BackTab y d3+d2d1+d2d0 Enter Tab S");
    explorer.may_save = false;
    explorer.paste(path.display());
    explorer.play("Enter");
    explorer.shows("render does not write files");
    assert!(!path.exists());
    explorer.may_save = true;
    explorer.play("Enter");
    assert!(fs::read_to_string(&path).unwrap().contains("assign e3 = "));
}
