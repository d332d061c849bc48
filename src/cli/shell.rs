//! What differs between a Unix shell and those of Windows, cmd and PowerShell.

use std::path::{Path, PathBuf};

/// The text as one word of a command that the user will type.
pub fn quote(text: &str) -> String {
    if cfg!(windows) { quote_for_windows(text) } else { quote_for_unix(text) }
}

fn is_plain(text: &str, symbols: &str) -> bool {
    text.chars().all(|symbol| symbol.is_alphanumeric() || symbols.contains(symbol))
}

fn quote_for_unix(text: &str) -> String {
    if is_plain(text, "._-/~") {
        return text.to_owned();
    }
    format!("'{}'", text.replace('\'', r"'\''"))
}

/// cmd has only double quotes. In those PowerShell still acts on `$` and a backtick, so a name
/// with either is quoted for PowerShell, which is the one that a window opens with.
fn quote_for_windows(text: &str) -> String {
    if is_plain(text, r"._-/~\:") {
        text.to_owned()
    } else if text.contains(['$', '`']) {
        format!("'{}'", text.replace('\'', "''"))
    } else {
        format!("\"{text}\"")
    }
}

/// The files that `*` and `?` stand for, which Windows' shells leave to the program. As in a Unix
/// shell, a pattern that matches nothing stands for itself.
#[cfg(windows)]
pub fn expand(path: &Path) -> Vec<PathBuf> {
    // A bracket is a plain character there.
    let pattern =
        path.to_str().filter(|it| it.contains(['*', '?'])).map(|it| it.replace('[', "[[]"));
    let options = glob::MatchOptions { case_sensitive: false, ..Default::default() };
    let matches = pattern.and_then(|pattern| glob::glob_with(&pattern, options).ok());
    let found: Vec<_> = matches.into_iter().flatten().flatten().collect();
    if found.is_empty() { vec![path.to_owned()] } else { found }
}

#[cfg(unix)]
pub fn expand(path: &Path) -> Vec<PathBuf> {
    vec![path.to_owned()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_system_gets_its_own_quotes() {
        for (text, unix, windows) in [
            ("lab.gray", "lab.gray", "lab.gray"),
            (r"C:\lab.gray", r"'C:\lab.gray'", r"C:\lab.gray"),
            ("Sam's lab", r"'Sam'\''s lab'", r#""Sam's lab""#),
            ("Sam's $1", r"'Sam'\''s $1'", "'Sam''s $1'"),
        ] {
            assert_eq!([quote_for_unix(text), quote_for_windows(text)], [unix, windows]);
        }
    }

    #[cfg(windows)]
    #[test]
    fn wildcards_match_in_any_case_and_brackets_are_plain() {
        let top = tempfile::tempdir().unwrap();
        let folder = top.path().join("week [4]");
        std::fs::create_dir(&folder).unwrap();
        let [ann, bo, notes] = ["ann.gray", "bo.GRAY", "notes.txt"].map(|name| folder.join(name));
        [&ann, &bo, &notes].into_iter().for_each(|path| std::fs::write(path, "").unwrap());
        assert_eq!(expand(&folder.join("*.gray")), [ann, bo]);
        assert_eq!(expand(&folder.join("*.csv")), [folder.join("*.csv")]);
    }
}
