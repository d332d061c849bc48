//! The completion scripts in real shells, which are sent the Tab key.

use crate::support::{program, pty};

/// What is typed before Tab, and the arguments that the program should then get.
const CASES: &[(&str, &str)] = &[
    ("mini", "minimize"),
    ("--theme hi", "--theme high-contrast"),
    ("minimize A --haz", "minimize A --hazard-free"),
    ("minimize --file lab", "minimize --file lab.csv"),
    ("encode 01 10 --ste", "encode 01 10 --steps"),
    ("export prefix", "export prefix-decoder"),
    ("export decoder --format vh", "export decoder --format vhdl"),
    ("completions zs", "completions zsh"),
    ("help qu", "help quiz"),
    ("table cou", "table counter"),
    ("table counter --flip", "table counter --flip-flop"),
    ("table counter --flip-flop j", "table counter --flip-flop jk"),
    ("table --format csv counter --up", "table --format csv counter --up-down"),
    ("table convert bcd exc", "table convert bcd excess-3"),
    ("table A --form", "table A --format"),
    ("table A --format log", "table A --format logisim"),
];

/// `setup` loads the file `script`, and makes `gray-tui` a function that prints its arguments.
fn assert_completes(shell: &str, flags: &[&str], setup: &str) {
    let home = tempfile::tempdir().unwrap();
    let script = program::stdout(&format!("completions {shell}"));
    std::fs::write(home.path().join("script"), script).unwrap();
    std::fs::write(home.path().join("lab.csv"), "").unwrap();
    let mut command = pty::command(shell);
    command.args(flags);
    command.cwd(home.path());
    command.env("HOME", home.path());
    let mut terminal = pty::Pty::spawn(command);
    terminal.type_text(&format!("{setup}; gray-tui ready\r")).wait_for("ran ready.");
    for (typed, expected) in CASES {
        terminal.type_text(&format!("gray-tui {typed}\t\r")).wait_for(&format!("ran {expected}."));
    }
}

#[test]
#[ignore = "needs bash"]
fn bash() {
    assert_completes("bash", &["--norc"], r#"source ./script; gray-tui() { echo "ran $*."; }"#);
}

#[test]
#[ignore = "needs zsh"]
fn zsh() {
    let setup =
        r#"autoload compinit; compinit -uD; source ./script; gray-tui() { echo "ran $*."; }"#;
    assert_completes("zsh", &["--no-rcs"], setup);
}

#[test]
#[ignore = "needs fish"]
fn fish() {
    let setup = r#"source ./script; function gray-tui; echo "ran $argv."; end"#;
    assert_completes("fish", &["--no-config"], setup);
}
