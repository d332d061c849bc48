//! Running the built binary through pipes.

use std::{
    io::Write,
    process::{Command, Output, Stdio},
};

/// Arguments are parted by spaces, except within double quotes.
pub fn command(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gray-tui"));
    for (index, part) in line.split('"').enumerate() {
        if index % 2 == 0 {
            command.args(part.split_whitespace())
        } else {
            command.arg(part)
        };
    }
    command.env("LC_ALL", "C.UTF-8").env_remove("TERM").env_remove("NO_COLOR");
    // On Windows, this stands for a terminal with every glyph.
    command.env("WT_SESSION", "1");
    for folder in ["XDG_STATE_HOME", "APPDATA"] {
        command.env(folder, concat!(env!("CARGO_TARGET_TMPDIR"), "/no-state"));
    }
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn feed(line: &str, input: &[u8]) -> Output {
    let mut child = command(line).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        // The program may rightly stop reading.
        scope.spawn(move || drop(stdin.write_all(input)));
        child.wait_with_output().unwrap()
    })
}

/// The output of a command that must succeed.
#[track_caller]
pub fn stdout(line: &str) -> String {
    succeeded(feed(line, b""))
}

#[track_caller]
pub fn succeeded(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
pub fn json(line: &str) -> serde_json::Value {
    serde_json::from_str(&stdout(line)).unwrap()
}

/// Checks for an exit code and a message of one printable line that has `expected` in it.
#[track_caller]
pub fn assert_refused(output: &Output, code: i32, expected: &str) {
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(
        message.contains(expected) && !message.trim_end().contains(char::is_control),
        "no {expected:?} in {message}"
    );
    assert_eq!(output.status.code(), Some(code), "{message}");
}
