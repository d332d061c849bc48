//! Reading and writing users' files.

pub mod atomic;
pub mod lab;
pub mod lines;
pub mod table;
pub mod unicode;
pub mod workbook;

use std::{fs::File, io, path::Path};

/// Refuses a pipe or a device, which could block for ever.
fn open_plain(path: &Path) -> io::Result<File> {
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is a folder or a device, not a file"));
    }
    File::open(path)
}
