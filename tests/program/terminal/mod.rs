//! The built binary in a real pseudo-terminal.

mod completions;
mod keyboard;
mod workbook;

use std::{
    fs::File,
    io::{Read, Write},
    process::{Child, Command},
    thread,
    time::Duration,
};

use rustix::{
    fs::{Mode, OFlags},
    process::{Pid, Signal},
    pty::OpenptFlags,
};

use crate::support::pty::{self, Pty, eventually};

const PROGRAM: &str = env!("CARGO_BIN_EXE_gray-tui");

fn start(arguments: &[&str], environment: &[(&str, &str)]) -> Pty {
    let mut command = pty::command(PROGRAM);
    command.args(arguments);
    for (name, value) in environment {
        command.env(name, value);
    }
    Pty::spawn(command)
}

fn explorer() -> Pty {
    let mut terminal = start(&[], &[]);
    terminal.wait_for("q quit");
    terminal
}

fn shell() -> Pty {
    let mut command = pty::command("sh");
    command.arg("-i");
    command.env("PS1", "ready> ");
    command.env("GRAY", PROGRAM);
    let mut terminal = Pty::spawn(command);
    terminal.wait_for("ready>");
    terminal
}

#[test]
fn keys_move_all_three_panes_and_a_resize_redraws() {
    let mut terminal = explorer();
    terminal.type_text("\x1b[C\x1b[C").wait_for("[0 1 3 2 6 7 5 4]").wait_for("[m4]");
    terminal.type_text("\t3").wait_for("position 15").wait_for("[m8]");
    terminal.resize(30, 8).wait_for("Too small");
    terminal.resize(u16::MAX, u16::MAX).resize(160, 48).wait_for("transpose V");
    assert_eq!(terminal.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
}

#[test]
fn practice_starts_on_a_fresh_seed_unless_one_is_given() {
    let seed = |arguments: &[&str]| -> u64 {
        let mut terminal = start(arguments, &[]);
        terminal.wait_for("q quit").type_text("mp").wait_for("Enter check");
        let screen = terminal.screen().contents();
        screen
            .split_whitespace()
            .skip_while(|&word| word != "seed")
            .nth(1)
            .unwrap()
            .parse()
            .unwrap()
    };
    assert_eq!(seed(&["--seed", "1"]), 1);
    let first = seed(&[]);
    assert!((1000..10_000).contains(&first), "{first}");
    // Three more that are all the same would come once in 9000^3 runs.
    assert!((0..3).any(|_| seed(&[]) != first));
}

#[test]
fn quitting_restores_the_terminal() {
    for keys in ["q", "\x03", "g1\x03", "?q", "\x1bq"] {
        let mut terminal = explorer();
        assert_eq!(terminal.type_text(keys).exit_code(), 0, "{keys:?}");
        terminal.assert_restored();
        terminal.assert_modes_restored();
    }
}

#[test]
fn a_signal_restores_the_terminal_and_sets_the_exit_code() {
    for (signal, code) in [(Signal::HUP, 129), (Signal::INT, 130), (Signal::TERM, 143)] {
        let mut terminal = explorer();
        assert_eq!(terminal.signal(signal).exit_code(), code);
        terminal.assert_restored();
        terminal.assert_modes_restored();
    }
}

#[test]
fn ctrl_z_suspends_and_fg_redraws() {
    let mut terminal = shell();
    terminal.type_text("\"$GRAY\" --at 9\n").wait_for("[m13]");
    terminal.type_text("\x1a").wait_for("Stopped").assert_restored();
    terminal.type_text("fg\n").wait_for("[m13]").wait_for("q quit");
    terminal.type_text("n").wait_for("[m15]");
    terminal.type_text("q").assert_restored();
    // Until the shell prompts again, the explorer could still read what is typed.
    terminal.wait_for("GRAY}\" --at 9\nready>").type_text("echo code $?\n").wait_for("code 0");
}

#[test]
fn with_no_alternate_screen_no_picture_is_left_for_the_shell_to_write_into() {
    for key in ["q", "\x1a"] {
        let mut terminal = shell();
        terminal.type_text("echo before$?; \"$GRAY\"\n").wait_for("q quit").type_text(key);
        terminal.assert_restored();
        terminal.wait_for("before0");

        let output = terminal.output().replace("\x1b[?1049h", "").replace("\x1b[?1049l", "");
        let mut plain_terminal = vt100::Parser::new(24, 80, 0);
        plain_terminal.process(output.as_bytes());
        let left = plain_terminal.screen().contents();
        assert!(left.is_ascii() && !left.contains("quit"), "{left}");
    }
}

#[test]
fn a_suspended_explorer_can_be_killed() {
    let mut terminal = shell();
    terminal.type_text("\"$GRAY\"\n").wait_for("q quit").type_text("\x1a").wait_for("Stopped");
    terminal.type_text("kill %1; bg; wait %1; echo code $?\n").wait_for("code 143");
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_that_was_ignored_at_the_start_stays_ignored() {
    let mut command = pty::command("sh");
    command.args(["-c", "trap '' HUP INT QUIT; exec \"$0\"", PROGRAM]);
    let mut terminal = Pty::spawn(command);
    terminal.wait_for("q quit").signal(Signal::HUP).signal(Signal::INT).signal(Signal::QUIT);
    terminal.type_text("n").wait_for("position 1");
    assert_eq!(terminal.signal(Signal::TERM).exit_code(), 143);
}

#[test]
fn a_table_can_be_piped_in_while_keys_come_from_the_terminal() {
    let mut terminal = shell();
    let table = r"x,y,Q\n0,0,0\n0,1,0\n1,0,0\n1,1,1\n";
    terminal.type_text(&format!("printf '{table}' | \"$GRAY\" --file -; echo code $?\n"));
    terminal.wait_for("Q = xy").type_text("l").wait_for(" m1 ");
    terminal.type_text("q").wait_for("code 0");
}

#[test]
#[cfg(target_os = "linux")]
fn a_piped_table_with_no_terminal_for_keys_is_refused() {
    let mut terminal = shell();
    // `setsid` leaves the program with no controlling terminal.
    terminal
        .type_text("printf 'x,Q\\n0,0\\n1,1\\n' | setsid -w \"$GRAY\" --file -; echo code $?\n");
    assert!(terminal.wait_for("code 1").output().contains("no /dev/tty for keys"));
}

#[test]
fn ctrl_z_does_not_hang_where_no_shell_could_resume() {
    explorer().type_text("\x1an").wait_for("position 1");
}

/// The explorer on a terminal that is not its controlling one, so that closing it sends no signal.
/// A shell runs `setup` first.
fn on_bare_terminal(setup: &str) -> (File, Child) {
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY;
    // macOS lacks this flag, and so has a moment in which another test's child could inherit it.
    #[cfg(target_os = "linux")]
    let flags = flags | OpenptFlags::CLOEXEC;
    let master = rustix::pty::openpt(flags).unwrap();
    rustix::io::fcntl_setfd(&master, rustix::io::FdFlags::CLOEXEC).unwrap();
    rustix::pty::grantpt(&master).and_then(|()| rustix::pty::unlockpt(&master)).unwrap();
    let name = rustix::pty::ptsname(&master, Vec::new()).unwrap();
    let end = || {
        File::from(
            rustix::fs::open(&name, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty())
                .unwrap(),
        )
    };
    let child = Command::new("sh")
        .env("XDG_STATE_HOME", pty::state_folder())
        .args(["-c", &format!("{setup} exec \"$0\""), PROGRAM])
        .env("TERM", "xterm")
        .stdin(end())
        .stdout(end())
        .stderr(end())
        .spawn()
        .unwrap();
    let mut master = File::from(master);
    let mut seen = Vec::new();
    while !seen.ends_with(b"gray-tui") {
        let mut byte = [0];
        master.read_exact(&mut byte).unwrap();
        seen.extend(byte);
    }
    (master, child)
}

#[test]
fn the_process_ends_when_its_terminal_disappears() {
    for (setup, keys, hangs_up) in
        [("", "", false), ("", "\tsssr", false), ("", "", true), ("trap '' HUP;", "", true)]
    {
        let (mut master, mut child) = on_bare_terminal(setup);
        master.write_all(keys.as_bytes()).unwrap();
        drop(master);
        if hangs_up {
            rustix::process::kill_process(Pid::from_child(&child), Signal::HUP).unwrap();
        }
        let ended = eventually(|| child.try_wait().unwrap().is_some());
        let _ = child.kill();
        assert!(ended, "{keys:?}");
        assert_eq!(child.wait().unwrap().code(), Some(129), "{keys:?}");
    }
}

#[test]
fn a_held_key_is_applied_in_full_with_few_frames() {
    let mut terminal = start(&["-n", "16"], &[]);
    terminal.wait_for("q quit").type_text(&"n".repeat(3000)).wait_for("position 3000");
    let frames = terminal.output().matches("\x1b[?25l").count();
    assert!((1..1000).contains(&frames), "{frames} frames");
}

#[test]
fn a_paste_never_runs_as_commands() {
    let mut terminal = explorer();
    terminal.type_text("\x1b[200~qn\x1b[201~").wait_for("only into a prompt");
    terminal.type_text("g\x1b[200~m133\n\x1b[201~\x08").wait_for("position 9, binary 1001");
}

#[test]
fn an_idle_explorer_writes_nothing() {
    let mut terminal = explorer();
    assert!(eventually(|| terminal.output().ends_with("\x1b[?25l")));
    let before = terminal.output();
    thread::sleep(Duration::from_millis(1200));
    assert_eq!(terminal.output(), before);
}

#[test]
fn no_color_keeps_bold_and_reverse() {
    let mut terminal = start(&[], &[("NO_COLOR", "1")]);
    let screen = terminal.wait_for("q quit").screen();
    let cells: Vec<_> = (0..24)
        .flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)))
        .collect();
    assert!(cells.iter().all(|cell| cell.fgcolor() == vt100::Color::Default));
    let marked: String = cells
        .iter()
        .filter(|cell| cell.inverse() && cell.bold())
        .map(|cell| cell.contents())
        .collect();
    assert!(marked.contains("Algorithm") && marked.contains("[m0]"), "{marked}");
}

#[test]
fn the_character_set_follows_the_flag_the_locale_and_the_console() {
    assert!(start(&["--ascii"], &[]).wait_for("q quit").output().is_ascii());
    assert!(start(&[], &[("LANG", "de_DE.ISO-8859-1")]).wait_for("q quit").output().is_ascii());
    let console = start(&["--at", "9"], &[("TERM", "linux")]).wait_for("q quit").output();
    assert!(console.contains('═') && !console.contains(['━', '╭', '▶', '⊕']));
}

#[test]
fn without_a_usable_terminal_it_points_to_render_and_trace() {
    for (line, cause) in [
        ("\"$GRAY\" </dev/null", "stdin is not"),
        ("\"$GRAY\" >/dev/null", "stdout is not"),
        ("TERM=dumb \"$GRAY\"", "TERM is dumb"),
    ] {
        let mut terminal = shell();
        let output =
            terminal.type_text(&format!("{line}; echo code $?\n")).wait_for("code 1").output();
        assert!([cause, "render", "trace"].iter().all(|part| output.contains(part)), "{output}");
    }
}

#[test]
fn generate_will_not_flood_a_terminal_unasked() {
    for (bits, size) in [("20", "22.02 MB"), ("64", "1199 EB")] {
        let mut terminal = start(&["generate", "-n", bits], &[]);
        assert_eq!(terminal.exit_code(), 2);
        terminal.wait_for(size).wait_for("--count");
    }
    assert_eq!(
        start(&["generate", "-n", "20", "--count", "2"], &[])
            .wait_for("00000000000000000001")
            .exit_code(),
        0
    );
}

#[test]
fn a_long_write_shows_progress_and_an_interrupt_keeps_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("code.txt");
    std::fs::write(&path, "good").unwrap();
    let mut terminal =
        start(&["generate", "-n", "28", "--format", "dec", "-o", path.to_str().unwrap()], &[]);
    assert_eq!(terminal.wait_for(" left").type_text("\x03").exit_code(), 130);
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "good");
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn encode_answers_each_line_as_it_is_typed() {
    start(&["encode", "--format", "dec", "-n", "8"], &[]).type_text("11111111\n").wait_for("128");
}

#[test]
fn keys_work_while_a_hard_function_is_minimised() {
    let cells: Vec<_> = (0..4096u32)
        .filter(|cell| (4..=8).contains(&cell.count_ones()))
        .map(|cell| cell.to_string())
        .collect();
    let mut terminal = start(&["--function", &format!("m({})", cells.join(","))], &[]);
    terminal.wait_for("Minimising").type_text("l").wait_for(" m1 ");
    assert!(terminal.screen().contents().contains("Minimising"));
    assert_eq!(terminal.type_text("q").exit_code(), 0);
}

#[test]
fn measuring_shows_progress_and_can_be_cancelled() {
    let mut terminal = explorer();
    terminal.type_text("mc++++++++++++++").wait_for("2 to 24").wait_for("Measuring n = ");
    terminal.type_text("r").wait_for("Cancelled");
    terminal.type_text(&"-".repeat(21)).type_text("v").wait_for("2 to 3").wait_for("The paper's");
}

#[test]
fn no_subcommand_lets_a_name_act_on_the_terminal() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lab.csv");
    let table = "a\x1b[31m,b\x07\u{9b}\u{202e},,F\x1b[32m\x7f\n0,0,,0\n0,1,,1\n1,0,,1\n1,1,,1\n";
    std::fs::write(&path, table).unwrap();
    for line in [
        "table",
        "table --format logisim",
        "table --format digital",
        "table --outputs nothing",
        "minimize --steps --all",
        "minimize --format json",
        "minimize --format latex --steps",
        "check --answer 0",
        "check --answer z",
        "check --answer 0 --format json",
        "simulate --from 01 --to 10",
        "simulate --from 01 --to 10 --format csv",
        "simulate --from 01 --to 10 --format json",
        "simulate --from 01 --to 10 --format vcd",
        "export --format verilog --testbench",
        "export --format vhdl --testbench",
        "render",
        "render --format svg",
    ] {
        let script = format!("\"$0\" {line} --file \"$1\"; echo ended with $?.");
        let mut command = pty::command("sh");
        command.args(["-c", &script, PROGRAM, path.to_str().unwrap()]);
        let printed = Pty::spawn(command).wait_for("ended with").output();
        let text = printed.replace("\r\n", "");
        assert!(text.chars().all(gray_core::text::is_printable), "{line}: {printed:?}");
        assert!(!text.contains("see --help"), "{line}: {printed}");
    }
    let piped = Command::new(PROGRAM).args(["table", "--file"]).arg(&path).output().unwrap();
    assert_eq!(piped.stdout, format!("\u{feff}{table}").as_bytes());
}

/// Every parameter of every `ESC [ … m` that draws the first screen.
fn styles_sent(term: &str, theme: &str) -> Vec<u32> {
    let output = start(&["--theme", theme], &[("TERM", term)]).wait_for("q quit").output();
    let styles = output.split("\x1b[").filter_map(|piece| piece.split_once('m'));
    let numbers = |(parameters, _): (&str, &str)| {
        parameters.split(';').map(|number| number.parse().ok()).collect::<Option<Vec<u32>>>()
    };
    styles.filter_map(numbers).flatten().collect()
}

#[test]
#[ignore = "needs tput"]
fn only_the_colours_that_terminfo_gives_are_sent() {
    for term in ["vt100", "vt220", "xterm-mono", "ansi", "linux", "xterm", "xterm-256color"] {
        let answer = Command::new("tput").args(["-T", term, "colors"]).output().unwrap();
        let count: i32 = String::from_utf8(answer.stdout).unwrap().trim().parse().unwrap();
        for theme in ["default", "high-contrast"] {
            let sent = styles_sent(term, theme);
            let has_colour = sent.iter().any(|code| *code >= 30);
            assert_eq!(has_colour, count >= 8, "{term} {theme}");
            assert_eq!(sent.contains(&38) || sent.contains(&48), count >= 256, "{term} {theme}");
            assert!(sent.contains(&1) && sent.contains(&7), "{term} {theme}");
        }
    }
    let black_and_blue_on_white = [30, 34, 47];
    let sent = styles_sent("linux", "high-contrast");
    assert!(black_and_blue_on_white.iter().all(|code| sent.contains(code)));
}

#[test]
fn a_terminal_that_terminfo_lacks_has_colours_unless_it_is_one_of_decs() {
    assert!(styles_sent("newer-than-terminfo", "default").contains(&38));
    assert!(styles_sent("vt999", "default").iter().all(|code| *code < 30));
}
