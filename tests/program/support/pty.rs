//! A program in a real pseudo-terminal, with a terminal emulator reading its screen.
#![allow(dead_code, reason = "the library's own tests use only a part")]

use std::{
    ffi::OsStr,
    io::{Read, Write},
    path::PathBuf,
    sync::mpsc::{self, Receiver},
    thread,
    time::{Duration, Instant},
};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize};
use rustix::process::{Pid, Signal};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(30);

pub fn command(program: impl AsRef<OsStr>) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    for variable in ["NO_COLOR", "LC_ALL", "LC_CTYPE"] {
        command.env_remove(variable);
    }
    command.env("TERM", "xterm-256color");
    command.env("LANG", "C.UTF-8");
    command.env("XDG_STATE_HOME", state_folder());
    command
}

/// A folder of its own for each run, so that no test touches the user's or finds another's work.
pub fn state_folder() -> PathBuf {
    let folder = tempfile::tempdir().unwrap();
    // It is removed at once, and comes back only if the run makes something.
    folder.path().to_owned()
}

/// Waits until the condition holds, and says whether it came to.
pub fn eventually(mut condition: impl FnMut() -> bool) -> bool {
    let deadline = Instant::now() + PATIENCE;
    while !condition() {
        if Instant::now() > deadline {
            return false;
        }
        thread::sleep(Duration::from_millis(5));
    }
    true
}

pub struct Pty {
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    chunks: Receiver<Vec<u8>>,
    child: Box<dyn Child + Send + Sync>,
    modes_before: String,
    emulator: vt100::Parser,
    output: Vec<u8>,
}

impl Pty {
    pub fn spawn(command: CommandBuilder) -> Self {
        let size = PtySize { rows: 24, cols: 80, ..PtySize::default() };
        let pair = portable_pty::native_pty_system().openpty(size).unwrap();
        let modes_before = modes(&*pair.master);
        let (mut reader, (sender, chunks)) =
            (pair.master.try_clone_reader().unwrap(), mpsc::channel());
        let child = pair.slave.spawn_command(command).unwrap();
        thread::spawn(move || {
            let mut chunk = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut chunk) {
                let _ = sender.send(chunk[..count].to_vec());
            }
        });
        let (keyboard, emulator) =
            (pair.master.take_writer().unwrap(), vt100::Parser::new(24, 80, 0));
        Self {
            master: pair.master,
            keyboard,
            chunks,
            child,
            modes_before,
            emulator,
            output: Vec::new(),
        }
    }

    pub fn type_text(&mut self, text: &str) -> &mut Self {
        self.type_bytes(text.as_bytes())
    }

    pub fn type_bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.keyboard.write_all(bytes).unwrap();
        self
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.emulator.screen_mut().set_size(rows.min(200), cols.min(400));
        self.master.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        self
    }

    pub fn pid(&self) -> Pid {
        Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap()
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        rustix::process::kill_process(self.pid(), signal).unwrap();
        self
    }

    pub fn screen(&mut self) -> &vt100::Screen {
        for chunk in self.chunks.try_iter() {
            self.emulator.process(&chunk);
            self.output.extend(chunk);
        }
        self.emulator.screen()
    }

    /// Every byte that the program has written.
    pub fn output(&mut self) -> String {
        self.screen();
        String::from_utf8_lossy(&self.output).into_owned()
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        let appears = eventually(|| self.screen().contents().contains(text));
        assert!(appears, "no {text:?} in\n{}", self.screen().contents());
        self
    }

    #[track_caller]
    pub fn exit_code(&mut self) -> u32 {
        assert!(eventually(|| self.child.try_wait().unwrap().is_some()), "the program did not end");
        self.child.wait().unwrap().exit_code()
    }

    /// Checks that the screen was taken and handed back: main screen, cursor and paste.
    #[track_caller]
    pub fn assert_restored(&mut self) {
        let is_restored = eventually(|| {
            let was_taken = self.output().contains("\x1b[?1049h");
            let screen = self.screen();
            was_taken
                && !screen.alternate_screen()
                && !screen.hide_cursor()
                && !screen.bracketed_paste()
        });
        assert!(is_restored, "{:?}", self.output());
    }

    #[track_caller]
    pub fn assert_modes_restored(&self) {
        assert_eq!(modes(&*self.master), self.modes_before);
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            self.signal(Signal::KILL);
        }
    }
}

fn modes(master: &dyn MasterPty) -> String {
    let modes = master.get_termios().unwrap();
    format!("{:?} {:?} {:?}", modes.input_flags, modes.output_flags, modes.local_flags)
}
