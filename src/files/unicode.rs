//! Telling which encoding a file is in, and reading it as people save it.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub struct Decoded {
    /// Every line ends in LF.
    pub text: String,
    /// Whether it was neither marked nor UTF-8, and so was taken as Windows-1252.
    pub is_guessed: bool,
}

/// The encoding that the first bytes announce: by a byte-order mark, or by the zero bytes with
/// which UTF-16 pads ASCII.
pub fn announced(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [1..=0x7f, 0, ..] => Some(UTF_16LE),
        [0, 1..=0x7f, ..] => Some(UTF_16BE),
        _ => Encoding::for_bom(start).map(|(encoding, _)| encoding),
    }
}

pub fn decode(bytes: &[u8]) -> Decoded {
    let (text, is_guessed) = match (announced(bytes), std::str::from_utf8(bytes)) {
        (Some(encoding), _) => (encoding.decode(bytes).0, false),
        (None, Ok(text)) => (text.into(), false),
        (None, Err(_)) => (WINDOWS_1252.decode(bytes).0, true),
    };
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    Decoded { text, is_guessed }
}
