//! `ask`, and the keys that go with each kind.

use gray_core::{
    Width,
    quiz::{Quiz, Topic},
    shortened::Length,
    text::quoted,
};

use super::{
    LONGEST_TEXT,
    fields::{Fields, as_text, named},
};
use crate::{
    lesson::{
        Ask, Grouping, Practice, Setup, Shown,
        ask::{judge_sequence, read_number, read_word},
    },
    rounds::{FIRST_SEED, questions},
};

/// So that every choice shows whole in the prompt.
const MOST_CHOICES: usize = 8;
const LONGEST_CHOICE: usize = 72;
const MOST_WORDS: u128 = 256;

#[derive(Debug, Clone, Copy)]
enum Kind {
    Minimal,
    Equivalent,
    Word,
    Number,
    Choice,
    Sequence,
    Text,
    Practice,
}

const KINDS: &[(&str, Kind)] = &[
    ("minimal", Kind::Minimal),
    ("equivalent", Kind::Equivalent),
    ("word", Kind::Word),
    ("number", Kind::Number),
    ("choice", Kind::Choice),
    ("sequence", Kind::Sequence),
    ("text", Kind::Text),
    ("practice", Kind::Practice),
];

/// As much of an ask as can be read before the set-up, which depends on it.
pub enum Question {
    Groups { must_be_minimal: bool },
    Whole(Ask),
}

pub fn question(fields: &mut Fields) -> Option<Question> {
    let ask = match fields.one_of("ask", KINDS)? {
        Kind::Minimal => return Some(Question::Groups { must_be_minimal: true }),
        Kind::Equivalent => return Some(Question::Groups { must_be_minimal: false }),
        Kind::Word => {
            fields.need("answer", "give the right word, as in answer = \"0100\"");
            Ask::Word(fields.read("answer", |text| read_word(text, None))?)
        }
        Kind::Number => {
            fields.need("answer", "give the right number, as in answer = 8");
            Ask::Number(fields.read("answer", read_number)?)
        }
        Kind::Choice => choice(fields)?,
        Kind::Sequence => {
            fields.need("words", "say how many the cycle must have, as in words = 6");
            Ask::Sequence(fields.read("words", cycle_length)?)
        }
        Kind::Text => Ask::Text { model: fields.line_of_text("answer", LONGEST_TEXT) },
        Kind::Practice => Ask::Practice(practice(fields)?),
    };
    Some(Question::Whole(ask))
}

impl Question {
    pub fn ask(&self) -> Option<&Ask> {
        match self {
            Self::Groups { .. } => None,
            Self::Whole(ask) => Some(ask),
        }
    }

    pub fn into_ask(self, fields: &mut Fields, setup: Option<&Setup>) -> Option<Ask> {
        match self {
            Self::Groups { must_be_minimal } => groups(fields, setup, must_be_minimal),
            Self::Whole(Ask::Sequence(length)) => {
                fields.check("ask", can_be_built(length, setup?))?;
                Some(Ask::Sequence(length))
            }
            Self::Whole(ask) => Some(ask),
        }
    }
}

fn groups(fields: &mut Fields, setup: Option<&Setup>, must_be_minimal: bool) -> Option<Ask> {
    if !fields.has("convert") {
        fields.need("function", "give the one to group, as in function = \"m(1,3,6,7)\"");
    }
    let given = setup?.function()?;
    if given.table.width() > Grouping::MOST_VARIABLES {
        let (count, most) = (given.table.width(), Grouping::MOST_VARIABLES);
        fields.blame("ask", format!("groups are marked up to {most} variables, not {count}"));
        return None;
    }
    let grouping = Grouping::new(given.table.clone(), given.output, given.form, must_be_minimal);
    Some(Ask::Groups(Box::new(grouping)))
}

fn choice(fields: &mut Fields) -> Option<Ask> {
    fields.need("choices", "list them, as in choices = [\"yes\", \"no\"]");
    fields.need("answer", "give the text of the right choice");
    let answer = fields.line_of_text("answer", LONGEST_TEXT);
    let choices = fields.list("choices")?;
    let choices = fields.check("choices", as_choices(&choices))?;
    let answer = answer?;
    if !choices.contains(&answer) {
        let problem = format!("{} is none of the choices, so nobody can pass", quoted(&answer));
        fields.blame("answer", format!("{problem}; write it just as it is there"));
        return None;
    }
    Some(Ask::Choice { choices, answer })
}

fn as_choices(texts: &[String]) -> Result<Vec<String>, String> {
    if !(2..=MOST_CHOICES).contains(&texts.len()) {
        return Err(format!("give from 2 to {MOST_CHOICES}"));
    }
    let mut choices = Vec::new();
    for text in texts {
        let choice = as_text(&text.replace('\n', " "), LONGEST_CHOICE)
            .map_err(|problem| format!("{}: {problem}", quoted(text)))?;
        if choices.contains(&choice) {
            return Err(format!("{} comes twice; remove one", quoted(&choice)));
        }
        choices.push(choice);
    }
    Ok(choices)
}

fn cycle_length(text: &str) -> Result<Length, String> {
    let count = text.parse().ok().filter(|count| (2..=MOST_WORDS).contains(count));
    let count = count.ok_or(format!("give an even number from 2 to {MOST_WORDS}"))?;
    Length::new(count).map_err(|_| {
        format!("no cyclic Gray code has {count} words, so nobody can pass; give an even number")
    })
}

fn can_be_built(length: Length, setup: &Setup) -> Result<(), String> {
    let Shown::Sequence(start) = &setup.shown else {
        return Err("a sequence is built in the panes, so leave the function out".to_owned());
    };
    if start.width() < length.width() {
        let (bits, needed) = (start.width(), length.width());
        return Err(format!("{length} words need {needed} bits, not {bits}, so nobody can pass"));
    }
    let words: Vec<_> = start.words().iter().map(ToString::to_string).collect();
    if judge_sequence(&words.join(" "), length).is_ok() {
        return Err("the sequence that is given is an answer already; leave it out".to_owned());
    }
    Ok(())
}

fn practice(fields: &mut Fields) -> Option<Practice> {
    let width = super::setup::bits(fields).unwrap_or(super::setup::USUAL_WIDTH);
    let seed = fields.number("seed", 0..=u64::MAX).unwrap_or(FIRST_SEED);
    let topics = match fields.list("topics") {
        Some(names) => fields.check("topics", topics(&names, width))?,
        None => Topic::DEFAULT.to_vec(),
    };
    let quiz = fields.check("topics", Quiz::with_topics(width, seed, &topics))?;
    Some(Practice { width, seed, topics, questions: questions(quiz) })
}

/// In the order of [`Topic::ALL`], as `--topics` has them.
fn topics(names: &[String], width: Width) -> Result<Vec<Topic>, String> {
    let all: Vec<_> = Topic::ALL.iter().map(|&topic| (topic.short_name(), topic)).collect();
    let chosen = names.iter().map(|name| named(name, &all)).collect::<Result<Vec<_>, _>>()?;
    if let Some(topic) = chosen.iter().find(|topic| !topic.is_asked_at(width)) {
        return Err(format!("{} has no question with bits = {width}", topic.short_name()));
    }
    Ok(Topic::ALL.iter().copied().filter(|topic| chosen.contains(topic)).collect())
}
