//! Keys, the same on every terminal and keyboard.

use std::fmt;

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Key {
    Char(char),
    Ctrl(char),
    Named(KeyCode),
}

/// The first name of a key is the one shown; `render --keys` takes them all.
const NAMES: &[(&str, Key)] = &[
    ("Left", Key::Named(KeyCode::Left)),
    ("Right", Key::Named(KeyCode::Right)),
    ("Up", Key::Named(KeyCode::Up)),
    ("Down", Key::Named(KeyCode::Down)),
    ("Home", Key::Named(KeyCode::Home)),
    ("End", Key::Named(KeyCode::End)),
    ("PgUp", Key::Named(KeyCode::PageUp)),
    ("PageUp", Key::Named(KeyCode::PageUp)),
    ("PgDn", Key::Named(KeyCode::PageDown)),
    ("PageDown", Key::Named(KeyCode::PageDown)),
    ("Tab", Key::Named(KeyCode::Tab)),
    ("Shift-Tab", Key::Named(KeyCode::BackTab)),
    ("BackTab", Key::Named(KeyCode::BackTab)),
    ("Enter", Key::Named(KeyCode::Enter)),
    ("Esc", Key::Named(KeyCode::Esc)),
    ("Backspace", Key::Named(KeyCode::Backspace)),
    ("Delete", Key::Named(KeyCode::Delete)),
    ("Space", Key::Char(' ')),
];

const ARROWS: [(KeyCode, char); 4] =
    [(KeyCode::Left, '←'), (KeyCode::Right, '→'), (KeyCode::Up, '↑'), (KeyCode::Down, '↓')];

impl Key {
    /// The key that was pressed, or `None` for a release, which Windows reports.
    #[expect(clippy::wildcard_enum_match_arm, reason = "every other code is a named key")]
    pub fn from_event(event: KeyEvent) -> Option<Self> {
        if event.kind == KeyEventKind::Release {
            return None;
        }
        // Windows reports AltGr as Ctrl and Alt together.
        let control = event.modifiers.contains(KeyModifiers::CONTROL)
            && !event.modifiers.contains(KeyModifiers::ALT);
        Some(match event.code {
            KeyCode::Char('h') if control => Self::Named(KeyCode::Backspace),
            KeyCode::Char('j') if control => Self::Named(KeyCode::Enter),
            KeyCode::Char(letter) if control => Self::Ctrl(letter.to_ascii_lowercase()),
            KeyCode::Char(character) => Self::Char(character),
            KeyCode::Tab if event.modifiers.contains(KeyModifiers::SHIFT) => {
                Self::Named(KeyCode::BackTab)
            }
            code => Self::Named(code),
        })
    }

    /// Reads `Right`, `Space`, `Ctrl-U` or `C-u`, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase();
        if let Some(&[letter]) =
            name.strip_prefix("ctrl-").or(name.strip_prefix("c-")).map(str::as_bytes)
        {
            return Some(Self::Ctrl(letter.into()));
        }
        NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(&name)).map(|&(_, key)| key)
    }

    pub fn to_event(self) -> KeyEvent {
        match self {
            Self::Char(character) => KeyCode::Char(character).into(),
            Self::Ctrl(letter) => KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL),
            Self::Named(code) => code.into(),
        }
    }

    pub fn arrow(self) -> Option<char> {
        ARROWS.iter().find(|&&(code, _)| self == Self::Named(code)).map(|&(_, arrow)| arrow)
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (NAMES.iter().find(|(_, key)| key == self), self) {
            (Some((name, _)), _) => f.write_str(name),
            (None, Self::Char(character)) => character.fmt(f),
            (None, Self::Ctrl(letter)) => write!(f, "Ctrl-{}", letter.to_ascii_uppercase()),
            (None, Self::Named(code)) => code.fmt(f),
        }
    }
}
