//! The lines above the keys, which say what just happened.

use gray_core::text::printable;

use crate::wording::wrapping;

/// The notice's room on a terminal of 80 by 24.
const COLUMNS: usize = 78;
const ROWS: usize = 2;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Notice {
    pub text: String,
    pub tone: Tone,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Problem,
    /// It stands in for a sentence that needs the minimiser's answer.
    Waiting,
}

/// What a command returns. `None` leaves the notice as it is.
pub type Said = Option<Notice>;

pub fn say(text: impl AsRef<str>) -> Said {
    in_tone(Tone::Plain, text.as_ref())
}

/// Says why something was not done.
pub fn refuse(text: impl AsRef<str>) -> Said {
    in_tone(Tone::Problem, text.as_ref())
}

/// Says this until the minimiser has answered.
pub fn wait(text: &str) -> Said {
    in_tone(Tone::Waiting, text)
}

fn in_tone(tone: Tone, text: &str) -> Said {
    Some(Notice { text: printable(text), tone })
}

/// The first wording that fits, or else the last. They should go from the fullest to the shortest.
pub fn fullest(wordings: impl IntoIterator<Item = String>) -> String {
    let mut chosen = String::new();
    for wording in wordings {
        chosen = wording;
        if textwrap::wrap(&chosen, wrapping(COLUMNS)).len() <= ROWS {
            break;
        }
    }
    chosen
}
