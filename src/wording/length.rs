//! Phrases about a shortened code that the explorer and the subcommands share.

use gray_core::{Position, shortened::ShortCode, text::counted};

use super::WIDEST_QUOTED;

/// How much of a word that is too wide to quote is shown.
const ENDING_BITS: usize = 6;
/// More words of a cycle than these would leave no room for the reason.
const MOST_LISTED: u128 = 32;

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

/// `2 6 7 5 4 0 1 3`, and why that is a cycle. A start of another width is in its own whole code.
pub fn cycle(code: ShortCode, start: Position) -> String {
    let code = if start.width() == code.width() { code } else { ShortCode::whole(start.width()) };
    if !code.keeps(start) {
        return outside(code, start);
    }
    let length = code.length().get();
    let number = |words| code.offset(start, words).gray().value().to_string();
    let numbers: Vec<_> = (0..length.min(MOST_LISTED) as i64).map(number).collect();
    let rest = if length > MOST_LISTED { " …" } else { "" };
    format!(
        "{}{rest}, and then {} again. The code's last word is one bit from its first, so it can start anywhere.",
        numbers.join(" "),
        numbers[0]
    )
}
