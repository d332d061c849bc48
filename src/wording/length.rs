//! Phrases about a shortened code that the explorer and the subcommands share.

/// The start of a sentence: `3 dropped words come before`.
pub fn dropped_before(count: u64) -> String {
    match count {
        0 => "No dropped word comes before".to_owned(),
        1 => "1 dropped word comes before".to_owned(),
        _ => format!("{count} dropped words come before"),
    }
}
