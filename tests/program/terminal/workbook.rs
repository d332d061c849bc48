//! The workbook and its recovery copies, with the built binary in a pseudo-terminal.

use std::{fs, os::unix::fs::PermissionsExt, path::PathBuf};

use rustix::process::Signal;

use crate::support::{
    program,
    pty::{self, Pty, eventually},
};

const DRAW_ONE_GROUP_AND_A_HALF: &str = "fF(A,B,C)=m(1,3,6,7)\rdl l \rj ";

/// One account: a folder to work in, and its state folder.
struct Account(tempfile::TempDir);

impl Account {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn start(&self, arguments: &[&str]) -> Pty {
        let mut command = pty::command(env!("CARGO_BIN_EXE_gray-tui"));
        command.args(arguments);
        command.cwd(self.0.path());
        command.env("XDG_STATE_HOME", self.path("state"));
        Pty::spawn(command)
    }

    fn explorer(&self, arguments: &[&str], keys: &str) -> Pty {
        let mut terminal = self.start(arguments);
        terminal.wait_for("q quit").type_text(keys);
        terminal
    }

    fn copies(&self) -> Vec<PathBuf> {
        let entries = fs::read_dir(self.path("state/gray-tui")).into_iter().flatten();
        let paths = entries.map(|entry| entry.unwrap().path());
        paths.filter(|path| path.extension().is_some_and(|ending| ending == "gray")).collect()
    }

    #[track_caller]
    fn wait_for_copy_with(&self, text: &str) {
        let has_it = |path: &PathBuf| fs::read_to_string(path).is_ok_and(|it| it.contains(text));
        assert!(eventually(|| self.copies().iter().any(has_it)));
    }
}

#[test]
fn half_drawn_groups_outlive_a_kill_and_come_back_only_when_asked() {
    let account = Account::new();
    let mut killed = account.explorer(&[], DRAW_ONE_GROUP_AND_A_HALF);
    account.wait_for_copy_with("picked = [7]");
    killed.signal(Signal::KILL).exit_code();
    let mode = |path: PathBuf| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    assert_eq!(mode(account.copies().remove(0)), 0o600);
    assert_eq!(mode(account.path("state/gray-tui")), 0o700);

    let mut next = account.start(&[]);
    next.wait_for("Continue").wait_for("reading path").type_text("m\r");
    next.wait_for("answer hidden").wait_for("Yours: A'C").type_text("l \r").wait_for("A'C + AB");
    assert_eq!(next.type_text("q").exit_code(), 0);
    next.wait_for("gray-tui --continue");

    let mut last = account.start(&["--continue"]);
    assert_eq!(last.wait_for("Yours: A'C + AB").type_text("q").exit_code(), 0);
    assert_eq!(account.copies().len(), 2, "a run that changes nothing adds no copy");
}

#[test]
fn a_run_that_made_nothing_writes_nothing() {
    let account = Account::new();
    for (arguments, keys) in [
        (&[][..], "nn\tvvvtttttmpq"),
        (&["--function", "A+B"], "HGq"),
        (&["--sequence", "00 01"], "nq"),
        (&["--no-autosave"], "fA+B\rq"),
    ] {
        assert_eq!(account.explorer(arguments, keys).exit_code(), 0);
        assert_eq!(fs::read_dir(account.0.path()).unwrap().count(), 0, "{arguments:?}");
    }
}

#[test]
fn each_run_has_its_own_copy_and_none_takes_one_that_is_in_use() {
    let account = Account::new();
    let mut first = account.explorer(&[], "fP+Q\r");
    account.wait_for_copy_with("P + Q");
    let _second = account.explorer(&[], "fX+Y\r");
    account.wait_for_copy_with("X + Y");
    assert_eq!(account.start(&["--continue"]).wait_for("nothing to continue").exit_code(), 1);
    first.signal(Signal::HUP).exit_code();
    account.start(&["--continue"]).wait_for("F = P + Q");
}

#[test]
fn only_the_newest_copies_are_kept() {
    let account = Account::new();
    fs::create_dir_all(account.path("state/gray-tui")).unwrap();
    for age in 0..60 {
        let file = fs::File::create(account.path(&format!("state/gray-tui/recovery-{age}.gray")));
        let time = std::time::SystemTime::now() - std::time::Duration::from_secs(60 * age);
        file.unwrap().set_modified(time).unwrap();
    }
    account.explorer(&[], "fA+B\rq").exit_code();
    assert_eq!(account.copies().len(), 50);
    assert!(account.path("state/gray-tui/recovery-48.gray").exists());
}

#[test]
fn a_work_file_is_kept_up_to_date_for_one_explorer_at_a_time() {
    let account = Account::new();
    let work = ["--work", "my lab.gray"];
    let mut first = account.explorer(&work, "");
    for keys in ["", DRAW_ONE_GROUP_AND_A_HALF] {
        first.type_text(keys);
        let is_written = || fs::read_to_string(account.path(work[1])).unwrap().contains("picked");
        assert!(keys.is_empty() || eventually(is_written));
        assert_eq!(account.start(&work).wait_for("another explorer").exit_code(), 1);
    }
    assert_eq!(first.type_text("q").exit_code(), 0);
    first.wait_for("gray-tui --work 'my lab.gray'");
    assert_eq!(account.copies(), [] as [PathBuf; 0]);

    let path = account.path(work[1]);
    let before = fs::read(&path).unwrap();
    let screen = program::stdout(&format!(
        "render --work \"{}\" --keys \"f A Enter Ctrl-S\"",
        path.display()
    ));
    assert!(screen.contains("render does not write"), "{screen}");
    assert_eq!(fs::read(&path).unwrap(), before);
    account.start(&work).wait_for("Yours: A'C");
}

#[test]
fn a_damaged_or_newer_workbook_is_refused_and_left_untouched() {
    let account = Account::new();
    for (text, reason) in [("A,B,F\n0,0,1\n", "damaged"), ("format = 99\n", "newer release")] {
        fs::write(account.path("lab.gray"), text).unwrap();
        assert_eq!(account.start(&["--work", "lab.gray"]).wait_for(reason).exit_code(), 1);
        assert_eq!(fs::read_to_string(account.path("lab.gray")).unwrap(), text);
    }
}

#[test]
fn a_state_folder_that_cannot_be_written_is_said_once() {
    let account = Account::new();
    fs::write(account.path("state"), "a file where the folder should be").unwrap();
    let mut terminal = account.explorer(&[], "fA+B\r");
    terminal.wait_for("Cannot keep a recovery copy").type_text(" ").wait_for("Cell m0 is now 1");
    std::thread::sleep(std::time::Duration::from_secs(1));
    assert!(!terminal.type_text("z").wait_for("Circuit").screen().contents().contains("Cannot"));
    assert_eq!(terminal.type_text("q").exit_code(), 0);
    terminal.wait_for("was not saved");
}

#[test]
fn work_whose_file_cannot_be_written_goes_to_a_recovery_copy() {
    let account = Account::new();
    fs::create_dir(account.path("stick")).unwrap();
    let mut terminal = account.explorer(&["--work", "stick/lab.gray"], "");
    fs::remove_dir_all(account.path("stick")).unwrap();
    terminal.type_text("fP+Q\r").wait_for("Cannot keep stick/lab.gray up to date");
    account.wait_for_copy_with("P + Q");
}

#[test]
fn the_name_that_was_saved_under_opens_the_file_and_keeps_it_up_to_date() {
    let account = Account::new();
    let mut first = account.explorer(&[], "fA+BC\r\x13lab\r");
    assert_eq!(first.wait_for("lab.gray").type_text("q").exit_code(), 0);

    let mut second = account.explorer(&[], "Flab\r");
    assert_eq!(second.wait_for("up to date").type_text("fP+Q\rq").exit_code(), 0);
    let text = fs::read_to_string(account.path("lab.gray")).unwrap();
    assert!(text.contains("A + BC") && text.contains("P + Q"), "{text}");

    let mut third = account.start(&["--work", "lab"]);
    assert_eq!(third.wait_for("P + Q").type_text("q").exit_code(), 0);
    assert!(!account.path("lab").exists());
}
