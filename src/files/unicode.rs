//! Telling which Unicode encoding a file is in.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// The encoding that the first bytes announce: by a byte-order mark, or by the zero bytes with
/// which UTF-16 pads ASCII.
pub fn announced(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [1..=0x7f, 0, ..] => Some(UTF_16LE),
        [0, 1..=0x7f, ..] => Some(UTF_16BE),
        _ => Encoding::for_bom(start).map(|(encoding, _)| encoding),
    }
}
