//! The user's own functions: undo, and their table files.

use std::{fs, path::PathBuf};

use tempfile::TempDir;

use super::*;

const AND: &str = "a,b,,y\n0,0,,0\n0,1,,0\n1,0,,0\n1,1,,1\n";
const OR: &str = "a,b,,y\n0,0,,0\n0,1,,1\n1,0,,1\n1,1,,1\n";
const NOTHING: [&str; 0] = [];

/// An explorer that may save, in a folder that holds `and.csv` and `or.csv`.
struct Desk {
    explorer: Headless,
    folder: TempDir,
}

impl Desk {
    fn new() -> Self {
        let mut desk = Self { explorer: explorer(2, ""), folder: tempfile::tempdir().unwrap() };
        desk.explorer.may_save = true;
        fs::write(desk.path("and.csv"), AND).unwrap();
        fs::write(desk.path("or.csv"), OR).unwrap();
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Opens a file with `F`, and then plays keys.
    fn open(&mut self, name: &str, keys: &str) {
        self.explorer.play("F");
        self.explorer.paste(self.path(name).display());
        self.explorer.play(&format!("Enter {keys}"));
    }
}

fn unsaved(explorer: &Headless) -> Vec<String> {
    explorer.unsaved_specs()
}

#[test]
fn edits_undo_and_outlast_changes_of_width_and_view() {
    let mut explorer = explorer(2, "Tab vvv Space Right Enter Enter Down Space u");
    assert_eq!(unsaved(&explorer), ["F(A,B) = m(0) + d(1)"]);
    explorer.play("+ Home Space vvvv - U");
    assert_eq!(unsaved(&explorer), ["F(A,B) = m(0,3) + d(1)", "F(A,B,C) = m(0)"]);
    explorer.play("uuuu + u");
    assert_eq!(unsaved(&explorer), NOTHING);
}

#[test]
fn saving_asks_before_it_overwrites_and_opens_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lab.csv");
    std::fs::write(&path, "a,b,s,c\n0,1,1,0\n1,1,0,1\n1,0,1,0\n").unwrap();

    let mut explorer = explorer(4, "Tab F");
    explorer.may_save = true;
    explorer.paste(path.display());
    explorer.play("Enter");
    assert!(
        explorer.app().notice().tone == Tone::Problem
            && explorer.app().notice().text.contains("--inputs K")
    );
    explorer.play("Space --inputs Space 2 Space --missing=0 Enter o Space S Enter");
    explorer.shows("c = a'b' + ab").shows("Replace?");
    explorer.play("n");
    assert_eq!(unsaved(&explorer), ["s(a,b) = m(1,2)", "c(a,b) = m(0,3)"]);
    assert!(std::fs::read_to_string(&path).unwrap().starts_with("a,b,s,c"));

    explorer.play("S Enter y");
    assert_eq!(unsaved(&explorer), NOTHING);
    assert_eq!(
        std::fs::read_to_string(&path).unwrap(),
        "a,b,,s,c\n0,0,,0,1\n0,1,,1,0\n1,0,,1,0\n1,1,,0,1\n"
    );
    explorer.play("Space S no/such/folder.csv Enter");
    assert!(
        explorer.app().notice().text.contains("Your edits are kept") && !explorer.map().is_saved()
    );
}

#[test]
fn playing_keys_writes_no_file_unless_allowed() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = explorer(2, "Tab vvv Space S");
    explorer.paste(folder.path().join("lab.csv").display());
    explorer.play("Enter");
    explorer.shows("render does not write files");
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn undoing_an_open_brings_back_the_earlier_file_with_its_table() {
    let mut desk = Desk::new();
    desk.open("and.csv", "Space");
    desk.open("or.csv", "u S Enter y");
    assert_eq!(desk.read("or.csv"), OR);
    assert_eq!(desk.read("and.csv"), AND.replace("0,0,,0", "0,0,,1"));

    desk.explorer.play("U Space Space S Enter y");
    assert_eq!(desk.read("or.csv"), OR.replace("0,0,,0", "0,0,,X"));
}

#[test]
fn functions_are_kept_even_after_another_function_takes_their_place() {
    let mut desk = Desk::new();
    desk.open("and.csv", "Space");
    desk.open("or.csv", "");
    assert_eq!(unsaved(&desk.explorer), ["y(a,b) = m(0,3)"]);

    desk.explorer.play("Space Space f m(1) Enter f m(2) Enter");
    assert_eq!(
        unsaved(&desk.explorer),
        ["y(a,b) = m(0,3)", "y(a,b) = m(1,2,3) + d(0)", "F(A,B) = m(1)", "F(A,B) = m(2)"]
    );
}

#[test]
fn undo_alone_makes_no_edit() {
    let mut desk = Desk::new();
    desk.open("and.csv", "");
    desk.open("or.csv", "");
    for key in ["u", "u", "u", "U", "U"] {
        desk.explorer.play(key);
        assert_eq!(unsaved(&desk.explorer), NOTHING);
    }
}

#[test]
fn a_table_is_unsaved_once_its_file_holds_another() {
    let mut desk = Desk::new();
    desk.open("and.csv", "");
    desk.open("and.csv", "Space S Enter y");
    for _ in 0..2 {
        desk.explorer.play("u");
        assert!(!desk.explorer.map().is_saved());
    }
}

#[test]
fn a_name_may_look_like_flags() {
    let desk = Desk::new();
    let path = desk.path("lab --v2.csv");
    fs::write(&path, "a,b,y\n1,1,1\n").unwrap();
    for quote in ["", "\"", "'"] {
        let mut explorer = explorer(2, "F");
        explorer.paste(format!("{quote}{}{quote}", path.display()));
        explorer.play("Enter");
        assert!(explorer.app().notice().text.contains("--missing"), "{quote}");
        explorer.play("Space --missing Space 0 Space --inputs=2 Enter");
        explorer.shows("y = ab");
    }
    let mut explorer = explorer(2, "F");
    explorer.paste(format!("{} --input 2", path.display()));
    explorer.play("Enter");
    explorer.shows("--input 2").shows("only --inputs K");
}

#[test]
fn the_save_prompt_offers_other_programs_forms() {
    for (flag, program, expected) in [
        ("--logisim", "Logisim", "\"R_n\",\"|\",\"F\"\n0,\"|\",0\n1,\"|\",1\n"),
        ("--digital", "Digital", "~R,,F\n0,,0\n1,,1\n"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("lab.csv");
        let mut explorer = typed("F(\"~R\") = m(1)", "Enter S");
        explorer.may_save = true;
        explorer.shows(flag);
        explorer.paste(format!("{} {flag}", path.display()));
        explorer.play("Enter");
        explorer.shows(&format!("for {program}."));
        assert_eq!(std::fs::read_to_string(&path).unwrap(), expected);
    }
}

fn typed(text: &str, keys: &str) -> Headless {
    let mut explorer = explorer(3, "f");
    explorer.paste(text);
    explorer.play(keys);
    explorer
}

#[test]
fn an_expression_is_kept_until_a_cell_is_edited_and_undo_brings_it_back() {
    let mut explorer = typed("AB + A'C + BC", "Enter");
    assert_eq!(unsaved(&explorer), ["F(A,B,C) = AB + A'C + BC"]);
    explorer.play("Space");
    assert_eq!(unsaved(&explorer), ["F(A,B,C) = m(0,1,3,6,7)"]);
    explorer.play("u G");
    explorer.shows("F = AB + A'C + BC, as written");
}

#[test]
fn an_expressions_spec_reopens_it_as_written() {
    let specs = unsaved(&typed("y = a(b + c') + ab", "Enter"));
    typed(&specs[0], "Enter G").shows("y = a(b + c') + ab, as written");
}

#[test]
fn the_prompt_marks_the_first_mistake() {
    let screen = typed("AB + ) + )", "").text(STANDARD);
    let mut rows = screen.lines().skip_while(|row| !row.contains("> AB + ) + )"));
    let column = |row: &str, mark| row.chars().position(|symbol| symbol == mark);
    let mistake = column(rows.next().unwrap(), ')');
    assert_eq!(column(rows.next().unwrap(), '^'), mistake, "{screen}");
}

#[test]
fn the_prompt_shows_the_variables_and_lets_unfinished_text_be() {
    typed("ca + b'", "").shows("F(a,b,c) = ");
    for text in ["AB +", "A(B + C", "m(1,"] {
        let explorer = typed(text, "");
        explorer.shows("Go on:");
        let screen = explorer.text(STANDARD);
        let mut rows = screen.lines().skip_while(|row| !row.contains(&format!("> {text}")));
        assert!(!rows.nth(1).unwrap().contains('^'), "{screen}");
    }
}

#[test]
fn a_typed_function_does_not_inherit_the_file_of_the_one_before() {
    let mut desk = Desk::new();
    desk.open("and.csv", "f P+Q Enter S");
    assert!(!desk.explorer.text(LARGE).contains("and.csv"));
}

#[test]
fn saving_over_a_file_names_the_columns_that_would_go() {
    let mut desk = Desk::new();
    fs::write(desk.path("lab.csv"), "a,b,y,Notes\n0,0,0,idle\n0,1,1,go\n1,0,1,go\n1,1,0,stop\n")
        .unwrap();
    desk.open("lab.csv", "Space S Enter");
    assert!(flowed(&desk.explorer.text(LARGE)).contains("'Notes' is no part of the table"));
    desk.explorer.play("y Space S Enter");
    assert!(!desk.explorer.shows("Replace?").text(LARGE).contains("Notes"));
}

#[test]
fn two_names_of_a_file_are_one_file() {
    let mut desk = Desk::new();
    fs::create_dir(desk.path("sub")).unwrap();
    desk.open("and.csv", "f m(1,6) Enter S");
    desk.explorer.paste(desk.path("sub/../and.csv").display());
    desk.explorer.play("Enter y");
    assert_eq!(unsaved(&desk.explorer), ["y(a,b) = m(3)"]);
}

#[test]
fn a_files_ending_never_promises_what_is_not_written() {
    let mut desk = Desk::new();
    for name in ["a.sv", "a.pla"] {
        desk.explorer.play("f A+B Enter S");
        desk.explorer.paste(desk.path(name).display());
        desk.explorer.play("Enter Esc");
    }
    assert!(desk.read("a.sv").contains("endmodule"));
    assert!(!desk.path("a.pla").exists());
}
