//! The built binary in a real pseudo-terminal, sent the bytes that terminals and slow links send.

use std::{thread, time::Duration};

use crate::support::pty::{self, Pty};

fn explorer(term: &str) -> Pty {
    let mut command = pty::command(env!("CARGO_BIN_EXE_gray-tui"));
    command.args(["--at", "9"]);
    command.env("TERM", term);
    let mut terminal = Pty::spawn(command);
    terminal.wait_for("q quit");
    terminal
}

#[test]
fn esc_joined_to_home_leaves_a_prompt_or_an_answer_and_goes_home() {
    for home in ["\x1b[H", "\x1bOH", "\x1b[1~", "\x1b[7~"] {
        for place in ["g1", "mp1"] {
            explorer("xterm")
                .type_text(&format!("{place}\x1b{home}"))
                .wait_for("V starts as [0 1]");
        }
    }
}

#[test]
fn esc_joined_to_another_key_cancels_a_prompt() {
    for key in ["\r", "\x1b", "é", "P", "\x1b[200~1\x1b[201~"] {
        explorer("xterm").type_text(&format!("g3\x1b{key}n")).wait_for("position 10 ");
    }
    assert_eq!(explorer("xterm").type_text("g3\x1b\x03").exit_code(), 0);
}

#[test]
fn alt_edits_a_prompt_by_words_however_the_terminal_sends_it() {
    for (keys, expected) in [
        ("\x1b\x08", "> AB + E "),
        ("\x1b\x7f", "> AB + E "),
        ("\x1b\x1b[D", "> AB + ECD"),
        ("\x1b\x1bOD", "> AB + ECD"),
        ("\x1b[1;3D", "> AB + ECD"),
        ("\x01\x1b\x1b[C", "> AB + ECD"),
        ("\x1b\x1b[D\x1b\x1b[3~", "> AB + E "),
        ("\x1b\x1b[A", "> AB + CDE"),
    ] {
        explorer("xterm").type_text(&format!("f\x15AB + CD{keys}E")).wait_for(expected);
    }
}

#[test]
fn esc_joined_to_an_arrow_is_two_keys_where_there_is_no_text_to_lose() {
    let screen_after = |keys: &str| {
        let mut terminal = explorer("xterm");
        terminal.type_text(&format!("{keys}g77")).wait_for("> 77").screen().contents()
    };
    assert_eq!(screen_after("g\x1b\x1b[D"), screen_after("\x1b[D"));
}

#[test]
fn a_keypad_in_application_mode_types_and_is_taken_out_of_it() {
    let mut terminal = explorer("xterm");
    assert!(terminal.output().contains("\x1b>"));
    terminal.type_text("g\x1bOq\x1bOs\x1bOM").wait_for("position 13 ");
    terminal.type_text("g\x1bOj\x1bOk\x1bOl\x1bOm\x1bOn\x1bOo\x1bOX").wait_for("> *+,-./=");
}

#[test]
fn a_lone_esc_needs_no_key_after_it() {
    let mut terminal = explorer("xterm");
    terminal.type_text("g13").wait_for("> 13").type_text("\x1b");
    assert!(pty::eventually(|| !terminal.screen().contents().contains("> 13")));
}

#[test]
fn a_key_in_two_reads_is_one_key() {
    let mut terminal = explorer("xterm");
    terminal.type_text("g13\x1b[").wait_for("> 13");
    terminal.type_text("1~m").wait_for("> m13");
}

#[test]
fn esc_tab_goes_back_on_the_linux_console_and_on_elsewhere() {
    explorer("linux").type_text("\x1b\t").wait_for("Space toggle");
    explorer("xterm").type_text("\x1b\t").wait_for("←→↑↓ cell");
}

#[test]
fn no_bytes_stop_a_resize_or_ctrl_c() {
    #[rustfmt::skip]
    let troubles: [&[u8]; 11] = [
        b"\x1b[E", b"\x1b[7$", b"\x1b[1;", b"\x1bO", b"\x1b[[", b"\x1b[M", b"\x1b[<0;", b"\x1b]11;",
        b"\x1bP1$r", b"\x1b[200~text", b"\xff\xe9",
    ];
    for bytes in troubles {
        let mut terminal = explorer("xterm");
        terminal.type_bytes(bytes);
        thread::sleep(Duration::from_millis(20));
        terminal.resize(30, 8).wait_for("Too small");
        assert_eq!(terminal.type_text("\x03").exit_code(), 0, "{bytes:?}");
    }
}

#[test]
fn a_paste_longer_than_one_read_arrives_whole() {
    let paste = format!("g\x1b[200~{}m8\x1b[201~\r", " ".repeat(20_000));
    explorer("xterm").type_text(&paste).wait_for("position 15 ");
}
