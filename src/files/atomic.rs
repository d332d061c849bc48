//! Writing a file so that it is either replaced whole or left alone.
//!
//! Who may write it, and what it looks like afterwards, follow the shell's `>`: the file's own
//! permissions decide, and it keeps its owner, mode and links. The new contents are always finished
//! elsewhere first. They are then renamed into place if that changes nothing else about the file,
//! and otherwise copied into it.

use std::{
    fs::{self, File},
    io::{self, Read, Seek, SeekFrom},
    path::{Path, PathBuf},
};

use tempfile::NamedTempFile;

/// Lets `fill` write the new contents of `path`.
pub fn write(path: &Path, fill: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
    if is_stream(path) {
        return fill(&mut File::options().append(true).open(path)?);
    }
    let target = follow_links(path);
    match File::options().write(true).open(path) {
        Ok(existing) => replace(existing, &target, fill),
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            let mut draft = draft_beside(&target)?;
            fill(draft.as_file_mut())?;
            draft.as_file().sync_all()?;
            draft.persist(&target)?;
            Ok(())
        }
        Err(error) => Err(error),
    }
}

/// Whether the path is written directly, since it cannot be replaced: a device, a pipe, or a name
/// such as `/dev/stdout` for a file that the shell has opened and expects to keep.
pub fn is_stream(path: &Path) -> bool {
    let descriptors = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"];
    let is_windows_device = |name| cfg!(windows) && path.as_os_str().eq_ignore_ascii_case(name);
    descriptors.iter().any(|special| path.starts_with(special))
        || ["NUL", "CON"].into_iter().any(is_windows_device)
        || fs::metadata(path).is_ok_and(|found| !found.is_file())
}

fn replace(
    mut existing: File,
    target: &Path,
    fill: impl FnOnce(&mut File) -> io::Result<()>,
) -> io::Result<()> {
    let Ok(mut draft) = draft_beside(target) else {
        // The folder is read-only, so the draft goes among the system's temporary files.
        let Ok(mut draft) = tempfile::tempfile() else {
            existing.set_len(0)?;
            return fill(&mut existing);
        };
        fill(&mut draft)?;
        return copy_over(&mut draft, &mut existing);
    };
    let can_stand_in = take_identity(draft.as_file(), &existing).is_ok_and(|is_same| is_same);
    fill(draft.as_file_mut())?;
    if can_stand_in {
        draft.as_file().sync_all()?;
        // Windows will not rename over a file that is open, here or in another program. Nor will
        // Linux over a mount point, as in a container.
        drop(existing);
        match draft.persist(target) {
            Ok(_) => return Ok(()),
            Err(refusal) => draft = refusal.file,
        }
        existing = File::options().write(true).open(target)?;
    }
    copy_over(draft.as_file_mut(), &mut existing)
}

fn draft_beside(target: &Path) -> io::Result<NamedTempFile> {
    let folder = target.parent().filter(|folder| *folder != Path::new(""));
    // tempfile's own way of creating would make the file private, and name it in any error.
    let create = |path: &Path| File::create_new(path);
    tempfile::Builder::new().prefix(".gray-tui-").make_in(folder.unwrap_or(Path::new(".")), create)
}

/// Gives the draft the file's mode and owner, and says whether that is all there is to the file.
#[cfg(unix)]
fn take_identity(draft: &File, existing: &File) -> io::Result<bool> {
    use std::os::unix::fs::{MetadataExt, fchown};

    let metadata = existing.metadata()?;
    draft.set_permissions(metadata.permissions())?;
    fchown(draft, Some(metadata.uid()), Some(metadata.gid()))?;
    Ok(metadata.nlink() == 1 && !has_attributes(existing) && !has_attributes(draft))
}

#[cfg(not(unix))]
fn take_identity(draft: &File, existing: &File) -> io::Result<bool> {
    draft.set_permissions(existing.metadata()?.permissions())?;
    Ok(true)
}

/// Whether it has extended attributes, such as an access list. An SELinux label does not count,
/// since every file in the folder gets the same.
#[cfg(target_os = "linux")]
fn has_attributes(file: &File) -> bool {
    let mut names = vec![0; 1 << 16];
    let length = rustix::fs::flistxattr(file, &mut names[..]).unwrap_or(0);
    !matches!(&names[..length], b"" | b"security.selinux\0")
}

#[cfg(all(unix, not(target_os = "linux")))]
fn has_attributes(_: &File) -> bool {
    false
}

/// Copies whatever lies past the old end first. A full disk can stop only that part, and cutting
/// it off again leaves the old file whole.
fn copy_over(draft: &mut File, existing: &mut File) -> io::Result<()> {
    let old_length = existing.metadata()?.len();
    let new_length = draft.metadata()?.len();
    let mut copy = |existing: &mut File, start: u64, length: u64| {
        draft.seek(SeekFrom::Start(start))?;
        existing.seek(SeekFrom::Start(start))?;
        io::copy(&mut draft.by_ref().take(length), existing)
    };
    if let Err(error) = copy(existing, old_length, new_length.saturating_sub(old_length)) {
        existing.set_len(old_length)?;
        return Err(error);
    }
    copy(existing, 0, old_length)?;
    existing.set_len(new_length)?;
    existing.sync_all()
}

/// The file that a chain of symbolic links leads to, whether or not it exists yet.
fn follow_links(path: &Path) -> PathBuf {
    const LONGEST_CHAIN: usize = 40;
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow)
        .take(LONGEST_CHAIN)
        .last()
        .unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_failed_write_keeps_the_old_file_and_leaves_no_other() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("code.txt");
        fs::write(&path, "good").unwrap();
        let failure = write(&path, |file| {
            file.write_all(b"half").and(Err(io::ErrorKind::StorageFull.into()))
        });
        assert_eq!(failure.unwrap_err().kind(), io::ErrorKind::StorageFull);
        assert_eq!(fs::read_to_string(&path).unwrap(), "good");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[cfg(unix)]
    #[test]
    fn links_and_permissions_survive() {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let folder = tempfile::tempdir().unwrap();
        let (real, link) = (folder.path().join("real"), folder.path().join("link"));
        fs::write(&real, "old").unwrap();
        fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
        symlink("real", &link).unwrap();
        write(&link, |file| file.write_all(b"new")).unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read_to_string(&real).unwrap(), "new");
        assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o640);
    }

    #[cfg(unix)]
    #[test]
    fn every_name_of_a_file_gets_the_new_contents_or_none_does() {
        let folder = tempfile::tempdir().unwrap();
        let first = folder.path().join("first");
        let second = folder.path().join("second");
        fs::write(&first, "middling").unwrap();
        fs::hard_link(&first, &second).unwrap();
        for text in ["a longer text than before", "short", ""] {
            write(&first, |file| file.write_all(text.as_bytes())).unwrap();
            write(&first, |file| file.write_all(b"half").and(Err(io::Error::other("failed"))))
                .unwrap_err();
            assert_eq!(fs::read_to_string(&second).unwrap(), text);
        }
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }
}
