//! Running outside tools in a scratch folder.

use std::{fs, process::Command};

use tempfile::TempDir;

pub struct Scratch(pub TempDir);

impl Scratch {
    pub fn with_file(name: &str, contents: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(name), contents).unwrap();
        Self(folder)
    }

    /// What the tool printed: `Ok` if it succeeded and `Err` if not.
    pub fn run(&self, words: &[&str]) -> Result<String, String> {
        let output = Command::new(words[0]).args(&words[1..]).current_dir(&self.0).output();
        let output = output.unwrap_or_else(|error| panic!("cannot run {}: {error}", words[0]));
        let printed =
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        if output.status.success() { Ok(printed) } else { Err(printed) }
    }
}
