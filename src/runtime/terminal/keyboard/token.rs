//! Where one key's bytes end and the next key's begin.
//!
//! `ESC ESC [ H q` is three tokens: Esc, Home and `q`. An `ESC` is the Esc key unless what follows
//! makes it part of something longer. A byte that cannot belong to a sequence ends the sequence and
//! is then read afresh, so none can swallow a Ctrl-C.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::sequence;

pub const ESC: u8 = 0x1b;
pub const CTRL_C: u8 = 0x03;
const BELL: u8 = 0x07;
const CTRL_H: u8 = 0x08;
const DELETE: u8 = 0x7f;

/// No key's sequence is nearly this long.
pub const LONGEST_SEQUENCE: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Token {
    Key(KeyEvent),
    PasteStart,
    /// A report from the terminal, a key that has no name here, or a broken sequence.
    Ignored,
}

/// A token and its length in bytes.
type Found = (Token, usize);

/// What the bytes `ESC TAB` mean.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EscTab {
    ShiftTab,
    TwoKeys,
}

impl EscTab {
    /// They are Shift-Tab on the Linux console. That is also the safer reading with no `TERM` at
    /// all, since a mistaken Esc would discard a prompt's text.
    pub fn for_term(term: &str) -> Self {
        let is_console = term.split(['-', '.']).any(|part| part == "linux");
        if is_console || term.is_empty() { Self::ShiftTab } else { Self::TwoKeys }
    }
}

/// The first token, or `None` if there are no bytes, or too few to tell while more may come.
pub fn first(bytes: &[u8], esc_tab: EscTab, more_may_come: bool) -> Option<Found> {
    let found = match bytes {
        [] => return None,
        [ESC] => None,
        [ESC, b'[', b'[', ..] => fixed_length(bytes, 4),
        [ESC, b'[', b'M', ..] => fixed_length(bytes, 6),
        [ESC, b'[' | b'O', ..] => control_sequence(bytes),
        [ESC, b']' | b'P' | b'_' | b'^' | b'X', ..] => control_string(bytes),
        [ESC, b'\t', ..] if esc_tab == EscTab::ShiftTab => {
            Some((Token::Key(KeyEvent::new(KeyCode::BackTab, KeyModifiers::SHIFT)), 2))
        }
        // The word keys of a text field. Anywhere else, the app takes them apart.
        [ESC, byte @ (b'b' | b'f' | b'd'), ..] => Some(alt_key(KeyCode::Char(char::from(*byte)))),
        [ESC, DELETE | CTRL_H, ..] => Some(alt_key(KeyCode::Backspace)),
        [ESC, ESC] => None,
        [ESC, ESC, b'[' | b'O', ..] => esc_and_sequence(bytes),
        [ESC, ..] => Some(esc_key()),
        _ => character(bytes),
    };
    if more_may_come { found } else { Some(found.unwrap_or_else(|| cut_short(bytes))) }
}

/// Whether unfinished bytes are more likely keys, such as Esc then `P`, than the start of a sequence.
pub fn is_probably_whole(bytes: &[u8]) -> bool {
    match bytes {
        [ESC, b'[' | b'O', ..] | [ESC, ESC, b'[' | b'O', ..] => false,
        [ESC, ..] => !is_reply(bytes),
        _ => false,
    }
}

/// Whether the bytes start with a known sequence that lacks only its `ESC`, as `[H` does.
pub fn is_rest_of_sequence(bytes: &[u8]) -> bool {
    let whole = [&[ESC], bytes].concat();
    let found = first(&whole, EscTab::TwoKeys, true);
    !bytes.starts_with(&[ESC]) && matches!(found, Some((Token::Key(_) | Token::PasteStart, 3..)))
}

fn esc_key() -> Found {
    (Token::Key(KeyCode::Esc.into()), 1)
}

fn alt_key(code: KeyCode) -> Found {
    (Token::Key(KeyEvent::new(code, KeyModifiers::ALT)), 2)
}

/// rxvt and PuTTY send Alt-Left as `ESC` and then Left. Such a key is marked Meta, not Alt, so that
/// the app knows that it may also have been two keys.
fn esc_and_sequence(bytes: &[u8]) -> Option<Found> {
    use KeyCode::{Delete, Down, Left, Right, Up};
    let (token, length) = first(&bytes[1..], EscTab::TwoKeys, true)?;
    let is_sent = |&code: &KeyCode| token == Token::Key(code.into());
    Some(match [Left, Right, Up, Down, Delete].into_iter().find(is_sent) {
        Some(code) => (Token::Key(KeyEvent::new(code, KeyModifiers::META)), 1 + length),
        None => esc_key(),
    })
}

/// What a token is taken for when these bytes are all there will be of it.
fn cut_short(bytes: &[u8]) -> Found {
    match bytes {
        [ESC, b'[' | b'O', _, ..] => (Token::Ignored, bytes.len()),
        [ESC, ..] if is_reply(bytes) => {
            let text = bytes[1..].iter().take_while(|&&byte| byte != ESC);
            (Token::Ignored, 1 + text.count())
        }
        [ESC, ..] => esc_key(),
        _ => (Token::Key(sequence::key_for(char::REPLACEMENT_CHARACTER)), bytes.len()),
    }
}

/// One UTF-8 character. Other bytes become U+FFFD, so that the user sees that they were not understood.
fn character(bytes: &[u8]) -> Option<Found> {
    for length in 1..=bytes.len() {
        match str::from_utf8(&bytes[..length]) {
            Ok(text) => return Some((Token::Key(sequence::key_for(text.chars().next()?)), length)),
            Err(error) => {
                if let Some(invalid) = error.error_len() {
                    return Some(cut_short(&bytes[..invalid]));
                }
            }
        }
    }
    None
}

/// The Linux console's `ESC [ [ A` for F1, or an old mouse report: `ESC [ M` and three bytes.
fn fixed_length(bytes: &[u8], length: usize) -> Option<Found> {
    for index in 3..length {
        if *bytes.get(index)? < b' ' {
            return Some(cut_short(&bytes[..index]));
        }
    }
    Some((sequence::token_for(&bytes[..length]), length))
}

/// `ESC [` or `ESC O`, then parameters, then a final byte, as in `ESC [ 1 ; 5 D`.
fn control_sequence(bytes: &[u8]) -> Option<Found> {
    for (index, &byte) in bytes.iter().enumerate().skip(2) {
        // rxvt ends a shifted key with `$`, which by the standard cannot end a sequence.
        let is_rxvt_end =
            byte == b'$' && index <= 4 && bytes[2..index].iter().all(u8::is_ascii_digit);
        if is_rxvt_end || (b'@'..=b'~').contains(&byte) {
            return Some((sequence::token_for(&bytes[..=index]), index + 1));
        }
        if !(b' '..=b'?').contains(&byte) {
            return Some(cut_short(&bytes[..index]));
        }
    }
    None
}

/// Text up to `ESC \` or a bell, in which a terminal answers a question that some earlier program
/// asked. Without that ending, `ESC P` is just the keys Esc and `P`.
fn control_string(bytes: &[u8]) -> Option<Found> {
    let control = bytes.iter().skip(2).position(u8::is_ascii_control);
    let end = control.map_or(bytes.len(), |offset| offset + 2);
    match bytes[end..] {
        [BELL, ..] if bytes[1] == b']' => Some((Token::Ignored, end + 1)),
        [ESC, b'\\', ..] => Some((Token::Ignored, end + 2)),
        [] | [ESC] if is_reply(bytes) || end < LONGEST_SEQUENCE => None,
        _ => Some(cut_short(&bytes[..end])),
    }
}

/// Whether the bytes start as terminals' answers do, and as nobody types.
fn is_reply(bytes: &[u8]) -> bool {
    matches!(
        bytes,
        [ESC, b']', b'0'..=b'9', ..]
            | [ESC, b'P', b'>' | b'!', b'|', ..]
            | [ESC, b'P', b'0' | b'1', b'$' | b'+', b'r', ..]
    )
}
