//! `-o` against other users' files, read-only folders and signals.

use std::{
    fs::{self, Permissions},
    os::unix::{
        fs::{MetadataExt, PermissionsExt, chown},
        process::CommandExt,
    },
    path::{Path, PathBuf},
    process::{Child, Command, Output},
    thread,
    time::Duration,
};

use rustix::process::{Pid, Signal, geteuid, kill_process};
use tempfile::TempDir;

use super::*;

const NOBODY: u32 = 65534;
const PROGRAM: &str = env!("CARGO_BIN_EXE_gray-tui");

/// A folder that holds only `code.txt`, which says `old`.
fn folder_with_file(folder_mode: u32, file_mode: u32) -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("code.txt");
    fs::write(&path, "old").unwrap();
    set_mode(&path, file_mode);
    set_mode(folder.path(), folder_mode);
    (folder, path)
}

fn set_mode(path: &Path, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

/// Root may write anything, so under root the program runs as another user.
fn generate_unprivileged(path: &Path) -> Output {
    // That user may not be able to reach the build's folder, but can be handed the open file.
    let mut command = Command::new(PROGRAM);
    if geteuid().is_root() {
        command = Command::new("/dev/stdin");
        command.stdin(fs::File::open(PROGRAM).unwrap()).uid(NOBODY).gid(NOBODY);
    }
    command.args(["generate", "-n", "1", "-o"]).arg(path).output().unwrap()
}

#[test]
fn the_files_own_permissions_decide() {
    for (folder_mode, file_mode, may_write) in
        [(0o777, 0o444, false), (0o555, 0o666, true), (0o777, 0o666, true), (0o1777, 0o666, true)]
    {
        let (folder, path) = folder_with_file(folder_mode, file_mode);
        let identity = || fs::metadata(&path).map(|file| (file.uid(), file.gid(), file.mode()));
        let before = identity().unwrap();
        let output = generate_unprivileged(&path);
        if may_write {
            succeeded(output);
        } else {
            assert_refused(&output, 1, "Permission denied");
        }
        assert_eq!(fs::read_to_string(&path).unwrap(), if may_write { "0\n1\n" } else { "old" });
        assert_eq!(identity().unwrap(), before);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
        set_mode(folder.path(), 0o700);
    }
}

#[test]
#[ignore = "needs root"]
fn another_users_file_is_refused_and_root_leaves_it_theirs() {
    assert!(geteuid().is_root(), "only root can make a file that belongs to someone else");
    let (_folder, path) = folder_with_file(0o777, 0o644);
    assert_refused(&generate_unprivileged(&path), 1, "Permission denied");
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");

    chown(&path, Some(NOBODY), Some(NOBODY)).unwrap();
    set_mode(&path, 0o444);
    stdout(&format!("generate -n 1 -o \"{}\"", path.display()));
    assert_eq!(fs::read_to_string(&path).unwrap(), "0\n1\n");
    assert_eq!(fs::metadata(&path).unwrap().uid(), NOBODY);
}

/// Starts a write of many gigabytes after a line of shell, and waits for its temporary file.
fn start_long_write(path: &Path, first: &str) -> Child {
    let script = format!("{first}; exec \"$0\" generate -n 30 --format table -o \"$1\"");
    let child = Command::new("sh").args(["-c", &script, PROGRAM]).arg(path).spawn().unwrap();
    let has_draft = || fs::read_dir(path.parent().unwrap()).unwrap().count() == 2;
    for _ in 0..4000 {
        if has_draft() {
            break;
        }
        thread::sleep(Duration::from_millis(5));
    }
    child
}

fn send(child: &Child, signal: Signal) {
    kill_process(Pid::from_child(child), signal).unwrap();
}

#[test]
fn no_signal_leaves_a_temporary_file() {
    for signal in [Signal::HUP, Signal::INT, Signal::QUIT, Signal::TERM, Signal::USR1] {
        let (folder, path) = folder_with_file(0o700, 0o600);
        let mut child = start_long_write(&path, "true");
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:\t")).unwrap();
        // The tests may themselves run under nohup, or as a background job.
        let is_ignored =
            (u64::from_str_radix(ignored, 16).unwrap() >> (signal.as_raw() - 1)) & 1 == 1;
        let signal = if is_ignored { Signal::TERM } else { signal };
        send(&child, signal);
        assert_eq!(child.wait().unwrap().code(), Some(128 + signal.as_raw()));
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let (_folder, path) = folder_with_file(0o700, 0o600);
    let mut child = start_long_write(&path, "trap '' HUP INT");
    send(&child, Signal::HUP);
    send(&child, Signal::INT);
    thread::sleep(Duration::from_millis(200));
    assert_eq!(child.try_wait().unwrap(), None);
    send(&child, Signal::TERM);
    assert_eq!(child.wait().unwrap().code(), Some(143));
}
