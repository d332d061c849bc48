//! Editing one line of text, in a prompt or as the answer to a question.

use gray_core::text::is_printable;
use tui_input::{Input, InputRequest};

use super::{Said, refuse};

/// The most characters that a text field takes: enough for any 12-variable function.
pub const LONGEST_TEXT: usize = 30_000;

/// What a field shows for the end of a pasted line.
const LINE_END: &str = "↵";

/// A field's text with its lines parted again. Each place in it is the same byte as in the field.
pub fn as_lines(text: &str) -> String {
    text.replace(LINE_END, "  \n")
}

#[derive(Debug)]
pub enum Edit {
    Key(InputRequest),
    /// A paste is text for the field, and never commands.
    Paste(String),
}

impl Edit {
    /// The same, for a field in which it matters where a pasted line ends.
    pub fn keeping_lines(self) -> Self {
        match self {
            Self::Key(_) => self,
            Self::Paste(text) => {
                Self::Paste(text.trim().replace("\r\n", "\n").replace(['\r', '\n'], LINE_END))
            }
        }
    }

    pub fn apply(self, input: &mut Input) -> Said {
        let edited = match self {
            Self::Key(InputRequest::InsertChar(character)) if !is_printable(character) => {
                return None;
            }
            Self::Key(request) => {
                let mut edited = input.clone();
                edited.handle(request);
                edited
            }
            Self::Paste(text) => with_paste(input, &text),
        };
        if edited.value().chars().count() > LONGEST_TEXT {
            return refuse(format!(
                "That is too long: the limit is {LONGEST_TEXT} characters. Nothing was added."
            ));
        }
        *input = edited;
        None
    }
}

fn with_paste(input: &Input, text: &str) -> Input {
    let on_one_line = |character| if is_printable(character) { character } else { ' ' };
    // One character too many is enough to have the paste refused.
    let pasted = text.trim().chars().map(on_one_line).take(LONGEST_TEXT + 1);

    let mut value: String = input.value().chars().take(input.cursor()).chain(pasted).collect();
    let cursor = value.chars().count();
    value.extend(input.value().chars().skip(input.cursor()));
    Input::new(value).with_cursor(cursor)
}
