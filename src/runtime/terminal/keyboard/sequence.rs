//! Which key a character or a whole escape sequence stands for.
//!
//! Home is `ESC [ H` in xterm, `ESC O H` in its application mode, `ESC [ 1 ~` in PuTTY and on the
//! Linux console, and `ESC [ 7 ~` in rxvt. The spellings do not clash, so all are read everywhere.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::token::{LONGEST_SEQUENCE, Token};

pub fn key_for(character: char) -> KeyEvent {
    let control = |byte: u8| KeyEvent::new(KeyCode::Char(byte.into()), KeyModifiers::CONTROL);
    match character {
        '\r' => KeyCode::Enter.into(),
        '\t' => KeyCode::Tab.into(),
        '\x1b' => KeyCode::Esc.into(),
        '\x7f' => KeyCode::Backspace.into(),
        '\0' => control(b' '),
        // Ctrl clears the bit worth 64 in a capital letter: C is 67, and Ctrl-C is 3.
        '\x01'..='\x1f' => control((character as u8 + 64).to_ascii_lowercase()),
        _ => KeyCode::Char(character).into(),
    }
}

/// `sequence` runs from its `ESC` to its final byte.
pub fn token_for(sequence: &[u8]) -> Token {
    let key = match sequence {
        b"\x1b[200~" => return Token::PasteStart,
        b"\x1bOM" => Some(KeyCode::Enter.into()),
        b"\x1bOX" => Some(KeyCode::Char('=').into()),
        // A keypad in application mode adds 64 to its characters, which run from `*` to `9`.
        [_, b'O', letter @ b'j'..=b'y'] => Some(KeyCode::Char(char::from(letter - 64)).into()),
        [_, b'[', b'[', letter @ b'A'..=b'E'] => Some(KeyCode::F(letter - b'A' + 1).into()),
        [_, b'[', b'M', ..] => None,
        [_, introducer, parameters @ .., last] if sequence.len() < LONGEST_SEQUENCE => {
            numbers(parameters).and_then(|numbers| key(*introducer, &numbers, *last))
        }
        _ => None,
    };
    key.map_or(Token::Ignored, Token::Key)
}

/// Reads `1;5` as 1 and 5. A number that is left out is 1.
fn numbers(parameters: &[u8]) -> Option<Vec<u32>> {
    let number = |text: &str| if text.is_empty() { Some(1) } else { text.parse().ok() };
    str::from_utf8(parameters).ok()?.split(';').map(number).collect()
}

fn key(introducer: u8, numbers: &[u32], last: u8) -> Option<KeyEvent> {
    let (code, held) = match (introducer, numbers, last) {
        // Any character with modifiers, in xterm's spelling and in the newer one.
        (b'[', &[27, mask, point], b'~') | (b'[', &[point, mask], b'u') => {
            (key_for(char::from_u32(point)?).code, modifiers(mask))
        }
        (b'[', &[point], b'u') => (key_for(char::from_u32(point)?).code, KeyModifiers::NONE),
        (b'[', &[number], b'~') => (numbered(number)?, KeyModifiers::NONE),
        (b'[', &[number, mask], b'~') => (numbered(number)?, modifiers(mask)),
        // rxvt shows modifiers by the final byte.
        (b'[', &[number], b'$') => (numbered(number)?, KeyModifiers::SHIFT),
        (b'[', &[number], b'^') => (numbered(number)?, KeyModifiers::CONTROL),
        (b'[', &[number], b'@') => (numbered(number)?, KeyModifiers::CONTROL | KeyModifiers::SHIFT),
        (b'[', [1], b'a'..=b'd') => (lettered(last.to_ascii_uppercase())?, KeyModifiers::SHIFT),
        (b'O', [1], b'a'..=b'd') => (lettered(last.to_ascii_uppercase())?, KeyModifiers::CONTROL),
        (b'[', [1] | [1, 2], b'Z') => (KeyCode::BackTab, KeyModifiers::SHIFT),
        // A report of the cursor's position, which looks like F3.
        (b'[', _, b'R') => return None,
        (_, &[mask] | &[1, mask], _) => (lettered(last)?, modifiers(mask)),
        _ => return None,
    };
    Some(KeyEvent::new(code, held))
}

fn lettered(letter: u8) -> Option<KeyCode> {
    Some(match letter {
        b'A' => KeyCode::Up,
        b'B' => KeyCode::Down,
        b'C' => KeyCode::Right,
        b'D' => KeyCode::Left,
        b'F' => KeyCode::End,
        b'H' => KeyCode::Home,
        b'P'..=b'S' => KeyCode::F(letter - b'P' + 1),
        _ => return None,
    })
}

fn numbered(number: u32) -> Option<KeyCode> {
    /// F1 to F20, with the gaps that the VT220 left between its groups of keys.
    const FUNCTION_KEYS: [u32; 20] =
        [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
    Some(match number {
        1 | 7 => KeyCode::Home,
        2 => KeyCode::Insert,
        3 => KeyCode::Delete,
        4 | 8 => KeyCode::End,
        5 => KeyCode::PageUp,
        6 => KeyCode::PageDown,
        _ => KeyCode::F(FUNCTION_KEYS.iter().position(|&known| known == number)? as u8 + 1),
    })
}

/// The mask is 1, plus 1 for Shift, 2 for Alt and 4 for Ctrl.
fn modifiers(mask: u32) -> KeyModifiers {
    let bits = mask.saturating_sub(1);
    let mut held = KeyModifiers::NONE;
    held.set(KeyModifiers::SHIFT, bits & 1 != 0);
    held.set(KeyModifiers::ALT, bits & 2 != 0);
    held.set(KeyModifiers::CONTROL, bits & 4 != 0);
    held
}
