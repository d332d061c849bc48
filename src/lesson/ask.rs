//! What a task can ask for, and whether an answer is that.

use gray_core::{
    Width, Word,
    notation::{Radix, parse_word},
    quiz::{Mark, Question, Topic},
    sequence::Sequence,
    shortened::{Cut, Length, ShortCode},
    text::{counted, quoted},
};

use super::{Given, Grouping};
use crate::wording;

/// Any two numbers of so many digits differ as floats.
const MOST_DIGITS: usize = 15;

#[derive(Debug)]
pub enum Ask {
    Groups(Box<Grouping>),
    Word(Word),
    Number(f64),
    Choice {
        choices: Vec<String>,
        answer: String,
    },
    /// A cyclic Gray code of this many words.
    Sequence(Length),
    /// A person marks it, perhaps against this model.
    Text {
        model: Option<String>,
    },
    Practice(Practice),
}

/// A round that is the same for every student.
#[derive(Debug)]
pub struct Practice {
    pub width: Width,
    pub seed: u64,
    pub topics: Vec<Topic>,
    pub questions: Vec<Question>,
}

impl Ask {
    /// Whether the panes, or Practice, are where its answer is made.
    pub fn is_given_on_screen(&self) -> bool {
        match self {
            Self::Groups(_) | Self::Sequence(_) | Self::Practice(_) => true,
            Self::Word(_) | Self::Number(_) | Self::Choice { .. } | Self::Text { .. } => false,
        }
    }

    /// None, unless it is a choice.
    pub fn choices(&self) -> &[String] {
        if let Self::Choice { choices, .. } = self { choices } else { &[] }
    }

    /// Such as `a word of 4 bits`.
    pub fn answer_form(&self) -> String {
        match self {
            Self::Groups(grouping) => {
                let cost = if grouping.must_be_minimal { "a minimal" } else { "any" };
                let form = grouping.form.map_or("expression", wording::marking::form_name);
                format!("{cost} {form} for {}", grouping.output().name)
            }
            Self::Word(word) => format!("a word of {}", counted(word.width(), "bit")),
            Self::Number(_) => "a number".to_owned(),
            Self::Choice { .. } => "one of the choices".to_owned(),
            Self::Sequence(length) => format!("a cyclic Gray code of {length} words"),
            Self::Text { .. } => "your own words".to_owned(),
            Self::Practice(round) => format!("a round of {} questions", round.questions.len()),
        }
    }

    /// A right answer, for the key. A round has one for each question.
    pub fn model_answer(&self) -> Option<String> {
        match self {
            Self::Groups(grouping) => Some(grouping.cheapest().expression(grouping.inputs())),
            Self::Word(word) => Some(word.to_string()),
            Self::Number(number) => Some(number.to_string()),
            Self::Choice { answer, .. } => Some(answer.clone()),
            Self::Sequence(length) => {
                let code = ShortCode::new(*length, Cut::Middle);
                let words: Vec<_> = code.positions().map(|it| it.gray().to_string()).collect();
                Some(words.join(" "))
            }
            Self::Text { model } => model.clone(),
            Self::Practice(_) => None,
        }
    }

    /// Why the text could not even be an answer, if it could not. That is not yet a wrong answer.
    pub fn misfit(&self, text: &str) -> Option<String> {
        match self {
            Self::Word(answer) => read_word(text, Some(answer.width())).err(),
            Self::Number(_) => read_number(text).err(),
            Self::Groups(_)
            | Self::Choice { .. }
            | Self::Sequence(_)
            | Self::Text { .. }
            | Self::Practice(_) => None,
        }
    }

    /// Says what is wrong with an answer, if anything is, without giving the right one away.
    pub(super) fn judge(&self, given: &Given) -> Result<(), String> {
        let text = given.text.trim();
        if let Some(misfit) = self.misfit(text) {
            return Err(format!("It cannot be read: {misfit}."));
        }
        match self {
            Self::Groups(grouping) => grouping.judge(text, given.form.unwrap_or_default()),
            Self::Word(answer) => match read_word(text, None)?.differences(*answer).count() {
                0 => Ok(()),
                1 => Err(format!("One bit of {text} is wrong.")),
                count => Err(format!("{count} bits of {text} are wrong.")),
            },
            Self::Number(answer) => match read_number(text)? {
                number if number < *answer => Err(format!("{text} is too low.")),
                number if number > *answer => Err(format!("{text} is too high.")),
                _ => Ok(()),
            },
            Self::Choice { answer, .. } if text == answer => Ok(()),
            Self::Choice { choices, .. } if !choices.iter().any(|choice| choice == text) => {
                Err(format!("{} is none of the choices.", quoted(text)))
            }
            Self::Choice { .. } => Err(format!("It is not {}.", quoted(text))),
            Self::Sequence(length) => judge_sequence(text, *length),
            Self::Text { .. } => Ok(()),
            Self::Practice(_) => Err("This task is a round of questions.".to_owned()),
        }
    }
}

impl Practice {
    pub fn right_count(&self, answers: &[String]) -> usize {
        let marks = self.questions.iter().zip(answers).map(|(question, it)| question.mark(it));
        marks.filter(|mark| matches!(mark, Ok(Mark::Right))).count()
    }
}

/// Bits, which may be spaced out or follow `0b`.
pub fn read_word(text: &str, width: Option<Width>) -> Result<Word, String> {
    let bits = text.strip_prefix("0b").unwrap_or(text).replace([' ', '_'], "");
    if !bits.bytes().all(|byte| matches!(byte, b'0' | b'1')) {
        return Err("a word has only the bits 0 and 1".to_owned());
    }
    if let Some(width) = width.filter(|width| bits.len() != width.get() as usize) {
        return Err(format!("the word has {}, and this has {}", counted(width, "bit"), bits.len()));
    }
    parse_word(&bits, Radix::Binary, None).map_err(|error| error.to_string())
}

pub fn read_number(text: &str) -> Result<f64, String> {
    let text = text.trim_end_matches(['°', '%']).trim_end();
    let is_plain = text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.".contains(&byte));
    let number = text.parse().ok().filter(|_| is_plain);
    let number = number.ok_or("a number is written in plain digits, such as 12 or 22.5")?;
    if text.bytes().filter(u8::is_ascii_digit).count() > MOST_DIGITS {
        return Err(format!("a number has up to {MOST_DIGITS} digits"));
    }
    Ok(number)
}

pub fn judge_sequence(text: &str, length: Length) -> Result<(), String> {
    let reading = Sequence::read(text, Radix::Binary, None);
    let sequence = reading.map_err(|error| format!("It cannot be read: {error}."))?.sequence;
    let words = sequence.words();
    let jumps = sequence.breaks().iter().filter_map(|&index| sequence.step_to(index));
    if let Some(jump) = jumps.into_iter().find(|step| step.bit_count() > 1) {
        return Err(format!("It is no Gray code: {}.", wording::sequence::step(jump)));
    }
    if let Some(&repeat) = sequence.repeats().first() {
        return Err(format!("It is no Gray code: {} comes twice.", words[repeat]));
    }
    if words.len() as u128 != length.get() {
        return Err(format!("It has {}, and needs {length}.", counted(words.len(), "word")));
    }
    match sequence.closing_step().filter(|step| !step.is_one_bit()) {
        Some(step) => Err(format!("It is no cycle: {}.", wording::sequence::step(step))),
        None => Ok(()),
    }
}
