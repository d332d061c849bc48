//! One-line questions. Each shows how it reads what is typed before it is accepted.

use std::path::PathBuf;

use gray_core::{
    Position,
    circuit::DelaySetting,
    logic::Table,
    notation::parse_position,
    text::{is_printable, printable},
};
use tui_input::{Input, InputRequest};

use super::{App, Job, Overlay, Phase, Screen, narrate};
use crate::files::table::{Hints, Missing};

/// The most characters that a text field takes: enough for any 12-variable function.
const LONGEST_TEXT: usize = 30_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Question {
    Position,
    Delay,
    Spec,
    Open,
    Save,
}

impl Question {
    pub fn title(self) -> &'static str {
        match self {
            Self::Position => "Go to",
            Self::Delay => "Delay",
            Self::Spec => "Function",
            Self::Open => "Open",
            Self::Save => "Save as",
        }
    }

    fn advice(self) -> &'static str {
        match self {
            Self::Position => {
                "A position (9), a min-term (m13), a Gray word (g1101) or binary (b1001)."
            }
            Self::Delay => {
                "NET=TIME sets one gate's delay, and TIME alone sets all. From 1 to 1000."
            }
            Self::Spec => "Such as m(1,3,5)+d(2), M(0,4-7) or F(A,B,C) = m(1,2).",
            Self::Open => {
                "A CSV, TSV, Logisim or PLA file; then --inputs K or --missing 0|x if asked."
            }
            Self::Save => "The path of a CSV file to write.",
        }
    }
}

#[derive(Debug)]
pub struct Prompt {
    pub question: Question,
    pub input: Input,
}

enum Answer {
    Position(Position),
    Delay(DelaySetting),
    Table(Table),
    Open(PathBuf, Hints),
    Save(PathBuf),
}

impl App {
    /// How the prompt's text reads so far, or what is wrong with it.
    pub fn reading(&self, prompt: &Prompt) -> Result<String, String> {
        let text = prompt.input.value().trim();
        if let Some(path) = self.default_path(prompt) {
            return Ok(printable(&format!(
                "Enter saves as {}. Or type another path.",
                path.display()
            )));
        } else if text.is_empty() || text.ends_with('=') {
            return Ok(prompt.question.advice().to_owned());
        }
        Ok(match self.read(prompt)? {
            Answer::Position(at) => {
                format!(
                    "position {at}, binary {}, Gray {}, m{}",
                    at.binary(),
                    at.gray(),
                    at.gray().value()
                )
            }
            Answer::Delay(setting) => narrate::delay(&setting),
            Answer::Table(table) => table.outputs()[0].spec(table.inputs()),
            Answer::Open(..) | Answer::Save(_) => prompt.question.advice().to_owned(),
        })
    }

    pub(super) fn ask(&mut self, question: Question, start: String) {
        self.overlay = Some(Overlay::Prompt(Prompt { question, input: Input::new(start) }));
    }

    pub(super) fn edit(&mut self, request: InputRequest) {
        let Some(input) = self.text_field() else { return };
        let is_full = input.value().chars().count() >= LONGEST_TEXT;
        match request {
            InputRequest::InsertChar(character) if !is_printable(character) => {}
            InputRequest::InsertChar(_) | InputRequest::Yank if is_full => self.refuse_long_text(),
            request => drop(input.handle(request)),
        }
    }

    /// A paste is text for the open field, and never commands.
    pub(super) fn paste(&mut self, text: &str) {
        let Some(input) = self.text_field() else {
            return self.refuse(
                "Pasted text goes only into a prompt. Open one first, such as g for go to.",
            );
        };
        let pasted = text
            .trim()
            .chars()
            .map(|character| if is_printable(character) { character } else { ' ' });
        let mut characters: Vec<_> = input.value().chars().collect();
        let after = characters.split_off(input.cursor());
        characters.extend(pasted.take(LONGEST_TEXT + 1));
        let cursor = characters.len();
        if cursor + after.len() > LONGEST_TEXT {
            return self.refuse_long_text();
        }
        *input = Input::new(characters.into_iter().chain(after).collect()).with_cursor(cursor);
    }

    /// Acts on the prompt's text. If that fails, here or in a job, the prompt stays open with it.
    pub(super) fn submit(&mut self) -> Option<Job> {
        let Some(Overlay::Prompt(prompt)) = &self.overlay else { return None };
        if let Some(path) = self.default_path(prompt) {
            return self.save(path, false);
        }
        match self.read(prompt) {
            _ if prompt.input.value().trim().is_empty() => {}
            Ok(Answer::Open(path, hints)) => return Some(Job::Open(path, hints)),
            Ok(Answer::Save(path)) => return self.save(path, false),
            Ok(Answer::Position(position)) => self.go_to(position),
            Ok(Answer::Table(table)) => self.type_table(table),
            Ok(Answer::Delay(setting)) => {
                let text = narrate::delay(&setting);
                match self.workbench.set_delay(setting) {
                    Ok(()) => self.say(format!("{text} {}", narrate::outcome(&self.workbench))),
                    Err(error) => self.refuse(error.to_string()),
                }
            }
            Err(_) => {
                self.refuse("That cannot be read yet. Correct it, or press Esc to cancel.");
                return None;
            }
        }
        self.overlay = None;
        None
    }

    fn read(&self, prompt: &Prompt) -> Result<Answer, String> {
        let text = prompt.input.value();
        let answer = || -> Result<Answer, Box<dyn std::error::Error>> {
            Ok(match prompt.question {
                Question::Position => Answer::Position(parse_position(text, self.width())?),
                // A SPEC that names no variables keeps the map's width if it fits.
                Question::Spec => Answer::Table(
                    Table::from_spec(text, Some(self.width()))
                        .or_else(|_| Table::from_spec(text, None))?,
                ),
                Question::Open => read_open(text)?,
                Question::Save => Answer::Save(read_path(text)),
                Question::Delay => {
                    let setting = text.parse()?;
                    self.workbench.netlist.clone().set_delay(&setting)?;
                    Answer::Delay(setting)
                }
            })
        };
        answer().map_err(|error| error.to_string())
    }

    fn default_path(&self, prompt: &Prompt) -> Option<PathBuf> {
        let is_blank_save =
            prompt.question == Question::Save && prompt.input.value().trim().is_empty();
        self.map.usual_path(self.width()).filter(|_| is_blank_save)
    }

    fn text_field(&mut self) -> Option<&mut Input> {
        match &mut self.overlay {
            Some(Overlay::Prompt(prompt)) => Some(&mut prompt.input),
            None if self.screen == Screen::Practice
                && self.practice.phase() == Phase::Answering =>
            {
                Some(&mut self.practice.input)
            }
            _ => None,
        }
    }

    fn refuse_long_text(&mut self) {
        self.refuse(format!(
            "That is too long: the limit is {LONGEST_TEXT} characters. Nothing was added."
        ));
    }
}

/// A path, followed by the flags that a message about the file may ask for.
fn read_open(text: &str) -> Result<Answer, String> {
    let mut parts = text.split(" --");
    let (path, mut hints) = (read_path(parts.next().unwrap_or(text)), Hints::default());
    for flag in parts {
        let advice =
            || "after the path, only --inputs K (1 to 12) and --missing 0 or x are read".to_owned();
        match flag.trim().split_once([' ', '=']).map(|(name, value)| (name, value.trim())) {
            Some(("inputs", count)) => hints.inputs = Some(count.parse().map_err(|_| advice())?),
            Some(("missing", "0")) => hints.missing = Some(Missing::Zero),
            Some(("missing", "x" | "X")) => hints.missing = Some(Missing::DontCare),
            _ => return Err(advice()),
        }
    }
    Ok(Answer::Open(path, hints))
}

/// Dropping a file on a terminal types its path in quotes.
fn read_path(text: &str) -> PathBuf {
    text.trim().trim_matches(['"', '\'']).into()
}
