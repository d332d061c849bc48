//! Phrases about a shortened code that the explorer and the subcommands share.

use gray_core::{Position, shortened::ShortCode, text::counted};

use super::WIDEST_QUOTED;

/// How much of a word that is too wide to quote is shown.
const ENDING_BITS: usize = 6;

/// `after 3 dropped words`, for where a kept word comes.
pub fn after_dropped(count: u64) -> String {
    match count {
        0 => "before any dropped word".to_owned(),
        _ => format!("after {}", counted(count, "dropped word")),
    }
}

/// The word's bits, or the end of them if a sentence has no room for all.
pub fn word_name(at: Position) -> String {
    let bits = at.gray().to_string();
    match bits.len().checked_sub(WIDEST_QUOTED as usize) {
        Some(0) | None => bits,
        // The top bit tells a word from its mirror image.
        Some(_) => format!("{}…{}", &bits[..1], &bits[bits.len() - ENDING_BITS..]),
    }
}

/// For a dropped word that the cursor has reached.
pub fn outside(code: ShortCode, at: Position) -> String {
    format!(
        "{} is outside the {code}: it was dropped with its mirror image, {}, and has no position. Press n for the next word that is kept.",
        word_name(at),
        word_name(at.mirrored())
    )
}
