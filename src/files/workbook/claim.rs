//! One explorer's hold on a workbook file.
//!
//! The hold is the system's lock on the file itself, so it leaves nothing behind and ends with the
//! process, however that ends.

use std::{
    fs::File,
    io::{self, Write},
    path::{Path, PathBuf},
};

use super::{Error, read_from};
use crate::{
    app::Snapshot,
    files::{atomic, open_plain},
};

#[derive(Debug)]
pub struct Claim {
    path: PathBuf,
    /// `None` until there is a file.
    locked: Option<File>,
    #[cfg_attr(
        windows,
        expect(dead_code, reason = "there, the user's own folder keeps others out")
    )]
    is_private: bool,
    /// What was written last.
    text: String,
}

impl Claim {
    /// Claims the file, if there is one yet.
    pub fn new(path: &Path) -> Result<Self, Error> {
        let locked = match lock(path) {
            Ok(file) => Some(file),
            Err(Error::Io(error)) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        Ok(Self { path: path.to_owned(), locked, is_private: false, text: String::new() })
    }

    /// Only its owner will be able to read it.
    pub fn private(self) -> Self {
        Self { is_private: true, ..self }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn exists(&self) -> bool {
        self.locked.is_some()
    }

    pub fn read(&self) -> Result<Option<Snapshot>, Error> {
        self.locked.as_ref().map_or(Ok(None), read_from)
    }

    /// Replaces the file whole, unless it holds this text already.
    pub fn write(&mut self, text: &str) -> Result<(), Error> {
        let is_held = self.locked.as_ref().is_some_and(|file| is_at(file, &self.path));
        if is_held && text == self.text {
            return Ok(());
        }
        if !is_held {
            // Something has removed or replaced the file, and that may be another explorer.
            self.locked = Self::new(&self.path)?.locked;
        }
        self.replace(text)?;
        text.clone_into(&mut self.text);
        Ok(())
    }
}

#[cfg(unix)]
impl Claim {
    /// The new file is locked before it takes the old one's place.
    fn replace(&mut self, text: &str) -> Result<(), Error> {
        let mut draft = None;
        atomic::write(&self.path, |file| {
            if self.is_private {
                file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
            }
            // A file system that has no locks can still hold the work.
            let _ = file.try_lock();
            draft = Some(file.try_clone()?);
            file.write_all(text.as_bytes())
        })?;
        // If the text was copied into the old file instead, that one's lock still stands.
        if let Some(draft) = draft.filter(|draft| is_at(draft, &self.path)) {
            self.locked = Some(draft);
        }
        Ok(())
    }
}

#[cfg(unix)]
fn lock(path: &Path) -> Result<File, Error> {
    use std::fs::TryLockError;

    let file = open_plain(path)?;
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => Err(Error::InUse),
        // Its owner has replaced it since it was opened here.
        Ok(()) if !is_at(&file, path) => Err(Error::InUse),
        Ok(()) | Err(TryLockError::Error(_)) => Ok(file),
    }
}

#[cfg(unix)]
fn is_at(file: &File, path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;

    let identity = |found: io::Result<std::fs::Metadata>| found.ok().map(|it| (it.dev(), it.ino()));
    identity(file.metadata()) == identity(path.metadata())
}

#[cfg(windows)]
impl Claim {
    /// A file that is held cannot be replaced, so it is let go for the moment of the write.
    fn replace(&mut self, text: &str) -> Result<(), Error> {
        self.locked = None;
        let written = atomic::write(&self.path, |file| file.write_all(text.as_bytes()));
        self.locked = Self::new(&self.path)?.locked;
        Ok(written?)
    }
}

/// Windows' own lock would keep out readers too, such as the page that a student hands it in on.
/// So the file is opened as its only writer instead.
#[cfg(windows)]
fn lock(path: &Path) -> Result<File, Error> {
    use std::os::windows::fs::OpenOptionsExt;

    const SHARE_READ_AND_DELETE: u32 = 1 | 4;
    const SHARING_VIOLATION: i32 = 32;
    let reader = open_plain(path)?;
    match File::options().read(true).write(true).share_mode(SHARE_READ_AND_DELETE).open(path) {
        Ok(file) => Ok(file),
        Err(error) if error.raw_os_error() == Some(SHARING_VIOLATION) => Err(Error::InUse),
        // No explorer can change a read-only file.
        Err(_) => Ok(reader),
    }
}

#[cfg(windows)]
fn is_at(_: &File, path: &Path) -> bool {
    path.exists()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_held_file_can_be_written_again_and_read_but_not_claimed_twice() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("lab.gray");
        let mut claim = Claim::new(&path).unwrap();
        for text in ["first", "a longer second", "third"] {
            claim.write(text).unwrap();
            assert_eq!(std::fs::read_to_string(&path).unwrap(), text);
            assert!(matches!(Claim::new(&path), Err(Error::InUse)));
        }
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}
