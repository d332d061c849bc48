//! No input makes the program panic or fail, so these tests re-run this test binary in a
//! pseudo-terminal and make it do so while it holds the screen.

use super::{colours::Colours, restore_on_panic, screen::TerminalGuard};

#[path = "../../../tests/program/support/pty.rs"]
mod pty;

const FAULT: &str = "GRAY_TUI_TEST_FAULT";

fn fail_while_holding_the_screen(fault: &str) -> std::io::Result<()> {
    let _screen = TerminalGuard::take(Colours::Many)?;
    match fault {
        "panic" => panic!("a planted fault"),
        "thread" => drop(std::thread::spawn(|| panic!("a planted fault")).join()),
        _ => {}
    }
    Err(std::io::Error::other("a planted fault"))
}

#[test]
fn the_terminal_is_handed_back_before_a_fault_is_reported() {
    if let Ok(fault) = std::env::var(FAULT) {
        restore_on_panic();
        eprintln!("{}", fail_while_holding_the_screen(&fault).unwrap_err());
        std::process::exit(1);
    }
    for fault in ["panic", "thread", "error"] {
        let mut command = pty::command(std::env::current_exe().unwrap());
        command.args(["the_terminal_is_handed_back_before", "--nocapture"]);
        command.env(FAULT, fault);
        command.env("RUST_BACKTRACE", "0");
        let mut terminal = pty::Pty::spawn(command);
        assert_eq!(terminal.exit_code(), 1, "{fault}");
        terminal.assert_restored();
        terminal.assert_modes_restored();
        terminal.wait_for("a planted fault");
    }
}
