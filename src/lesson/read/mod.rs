//! From a lab file to a [`Lesson`], or to every mistake in it. `docs/labs.md` has the format.
//!
//! serde would stop at the first mistake, so this walks TOML's own tree, which keeps each value's
//! place in the file. A key is taken only where it has a use, and any that is left over is a mistake.

mod ask;
mod fields;
mod setup;
mod target;

use std::fmt;

use toml::de::DeTable;

use self::fields::{Fields, Lines};
use super::{Ask, Goal, Lesson, Task};

/// The version that this release reads.
const FORMAT: u64 = 1;
pub const LARGEST_FILE: usize = 256_000;
const MOST_TASKS: usize = 100;
const MOST_POINTS: u32 = 100;
// In characters. A task's text must fit a terminal of 80 by 24, and a hint or its end the notice.
const LONGEST_TITLE: usize = 200;
const LONGEST_TEXT: usize = 1000;
const MOST_TEXT_LINES: usize = 14;
const LONGEST_REMARK: usize = 400;

/// Each key, and where it has a use.
const LESSON_KEYS: &[(&str, &str)] = &[("format", ""), ("title", ""), ("task", "")];
const TASK_KEYS: &[(&str, &str)] = &[
    ("title", ""),
    ("text", ""),
    ("hint", ""),
    ("try", ""),
    ("done", "an ask or a reach"),
    ("points", "an ask"),
    ("ask", ""),
    ("answer", "an ask of word, number, choice or text"),
    ("choices", "ask = \"choice\""),
    ("words", "ask = \"sequence\""),
    ("seed", "ask = \"practice\""),
    ("topics", "ask = \"practice\""),
    ("reach", "a task that has no ask"),
    ("to", "a reach of word or step"),
    ("bits", ""),
    ("at", "the panes, and not with a round of questions"),
    ("view", "the panes, and not with a round of questions"),
    ("hide-answer", "a function, or an ask that is typed"),
    ("length", "the code, and not with a function or a sequence"),
    ("cut", "length"),
    ("circuit", "the code, and not with a function or a sequence"),
    ("from", "the code, and not with a function or a sequence"),
    ("output", "a function, or a converter of the code"),
    ("function", "a task that has no other subject"),
    ("convert", "a task that has no other subject"),
    ("sequence", "a task that has no other subject"),
    ("form", "a function"),
    ("gates", "a function"),
    ("hazards", "a function"),
];

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Remark {
    /// From 1.
    pub line: usize,
    pub text: String,
}

/// At least one, in the order of their lines.
#[derive(Debug, thiserror::Error)]
pub struct Mistakes(pub Vec<Remark>);

/// What has been found so far.
#[derive(Default)]
struct Report {
    mistakes: Vec<Remark>,
    notes: Vec<Remark>,
}

impl Lesson {
    pub fn read(source: &str) -> Result<Self, Mistakes> {
        if source.len() > LARGEST_FILE {
            let text = "the file is past the limit of 256 KB; split the lab in two".to_owned();
            return Err(Mistakes(vec![Remark { line: 1, text }]));
        }
        let lines = Lines::new(source);
        let (root, errors) = DeTable::parse_recoverable(source);
        if root.get_ref().contains_key("bookmark") {
            let text = "this is a student's workbook, and no lab; open it with --work, or name the lab before it in `lab mark`";
            return Err(Mistakes(vec![Remark { line: 1, text: text.to_owned() }]));
        }
        let mut report = Report::default();
        report.mistakes.extend(errors.iter().map(|error| lines.explain(error)));
        // One slip of syntax can bring several errors.
        report.mistakes.sort_by_key(|mistake| mistake.line);
        report.mistakes.dedup_by_key(|mistake| mistake.line);
        let slips: Vec<_> = report.mistakes.iter().map(|mistake| mistake.line).collect();

        let mut top = Fields::new(root.get_ref(), 1, &lines);
        check_format(&mut top)?;
        top.need("title", "put one under the format, such as title = \"Lab 3\"");
        let title = top.line_of_text("title", LONGEST_TITLE);
        top.need("task", "start each task with the line [[task]]");
        let mut parts = top.tables("task");
        if let Some(excess) = parts.get_mut(MOST_TASKS) {
            excess.complain(format!("a lab has up to {MOST_TASKS} tasks; split it in two"));
        }
        parts.truncate(MOST_TASKS + 1);
        let tasks: Vec<_> = parts.iter_mut().map(task).collect();

        parts.insert(0, top);
        let starts: Vec<_> = parts.iter().map(Fields::line).chain([usize::MAX]).collect();
        for (index, part) in parts.into_iter().enumerate() {
            // What is made of a part whose syntax is broken would only mislead.
            if !slips.iter().any(|line| (starts[index]..starts[index + 1]).contains(line)) {
                part.finish(if index == 0 { LESSON_KEYS } else { TASK_KEYS }, &mut report);
            }
        }
        report.mistakes.sort_by_key(|mistake| mistake.line);
        match (title, tasks.into_iter().collect()) {
            (Some(title), Some(tasks)) if report.mistakes.is_empty() => {
                Ok(Self { title, tasks, source: source.to_owned(), notes: report.notes })
            }
            (_, _) => Err(Mistakes(report.mistakes)),
        }
    }
}

/// A newer file may have keys that this release does not know, so nothing else is said of it.
fn check_format(top: &mut Fields) -> Result<(), Mistakes> {
    top.need("format", "start the file with format = 1");
    match top.number("format", 1..=u64::MAX) {
        Some(newer) if newer > FORMAT => {
            let text = format!(
                "it has format {newer}, from a newer release, and this one reads up to {FORMAT}; update gray-tui"
            );
            Err(Mistakes(vec![Remark { line: top.line_of("format"), text }]))
        }
        Some(_) | None => Ok(()),
    }
}

/// `None` only if a mistake has been noted.
fn task(fields: &mut Fields) -> Option<Task> {
    fields.need("text", "say what to do, as in text = \"Group this map.\"");
    let text = fields.text("text", LONGEST_TEXT);
    if text.as_ref().is_some_and(|text| text.lines().count() > MOST_TEXT_LINES) {
        fields.blame("text", format!("it has more than {MOST_TEXT_LINES} lines; split the task"));
    }
    let title = fields.line_of_text("title", LONGEST_TITLE);
    let hint = fields.line_of_text("hint", LONGEST_REMARK);
    let try_this = fields.line_of_text("try", LONGEST_TITLE);

    let question = ask::question(fields);
    let setup = setup::read(fields, question.as_ref());
    let goal = match question {
        Some(question) => question.into_ask(fields, setup.as_ref()).map(Goal::Ask),
        None if fields.has("ask") => None,
        None if fields.has("reach") => target::read(fields, setup.as_ref()).map(Goal::Reach),
        None => Some(Goal::Read),
    };
    let has_end = fields.has("ask") || fields.has("reach");
    let when_done = has_end.then(|| fields.line_of_text("done", LONGEST_REMARK)).flatten();
    let points = fields.number("points", 0..=MOST_POINTS);
    if !fields.has("ask") && points.is_some_and(|points| points > 0) {
        fields.blame("points", "nothing is handed in to earn them; add an ask, or leave them out");
    }
    let goal = goal?;
    let points = points.unwrap_or(usual_points(&goal));
    let task = Task { title, text: text?, hint, try_this, when_done, setup, goal, points };
    if task.covers_panes() {
        fields.note(
            "ask",
            "as the panes could show the answer, they are covered until it is given; to have it found in them, add hide-answer = false",
        );
    }
    Some(task)
}

fn usual_points(goal: &Goal) -> u32 {
    match goal {
        Goal::Read | Goal::Reach(_) | Goal::Ask(Ask::Text { .. }) => 0,
        Goal::Ask(Ask::Practice(round)) => round.questions.len() as u32,
        Goal::Ask(
            Ask::Groups(_) | Ask::Word(_) | Ask::Number(_) | Ask::Choice { .. } | Ask::Sequence(_),
        ) => 1,
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "line {}: {}", self.line, self.text)
    }
}

/// The first, and how many more there are.
impl fmt::Display for Mistakes {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match &self.0[..] {
            [] => Ok(()),
            [only] => write!(formatter, "{only}"),
            [first, rest @ ..] => {
                write!(formatter, "{first} (and {} more, which `lab check` lists)", rest.len())
            }
        }
    }
}
