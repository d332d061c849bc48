//! A lab's sheet, or its key, in plain text.

use std::io::{self, Write};

use super::{answer_label, footnotes, heading, letters, map, summary};
use crate::{
    cli::{
        kmap::text::{Naming, legend, map_lines},
        quiz::{self, Item},
    },
    lesson::{Ask, Lesson, Task},
    wording::{terms::TermNames, wrapping},
};

const COLUMNS: usize = 78;
const INDENT: &str = "     ";

pub fn write(lesson: &Lesson, is_key: bool, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", textwrap::fill(&summary(lesson), wrapping(COLUMNS)))?;
    writeln!(
        out,
        "{}",
        if is_key { "Answer key" } else { "\nName: ______________________________" }
    )?;
    for (number, task) in (1..).zip(&lesson.tasks) {
        let label = format!("{number:>3}. ");
        let mut starts = [label.as_str()].into_iter().chain(std::iter::repeat(INDENT));
        writeln!(out)?;
        for line in lines(task, is_key) {
            writeln!(out, "{}", format!("{}{line}", starts.next().unwrap_or(INDENT)).trim_end())?;
        }
        if let Some(Ask::Practice(round)) = task.ask() {
            for (letter, &question) in letters().zip(&round.questions) {
                let item = Item::new(question, is_key, true);
                quiz::text::write_item(&format!("{INDENT}{letter}. "), &item, is_key, out)?;
            }
        }
    }
    Ok(())
}

fn lines(task: &Task, is_key: bool) -> Vec<String> {
    let mut lines = Vec::new();
    let given = task.given().map(|given| format!("Given: {given}"));
    for text in heading(task).iter().chain([&task.text]).chain(&given) {
        lines.extend(wrapped(text));
    }
    if let Some(map) = map(task, is_key) {
        let terms = map.groups.as_ref().map_or(&[][..], |cover| cover.terms());
        let names = TermNames::new(terms, &map.inputs, "");
        lines.push(String::new());
        lines.extend(map_lines(&map, Naming::Terms(&names)));
        lines.push(String::new());
        lines.extend(
            map.groups.iter().flat_map(|it| legend(it, &map.inputs, Naming::Terms(&names))),
        );
    }
    match task.ask() {
        None | Some(Ask::Practice(_)) => {}
        Some(ask) if is_key => {
            let answer = ask.model_answer().unwrap_or("a person marks this.".to_owned());
            lines.extend(wrapped(&format!("{}: {answer}", answer_label(ask))));
        }
        Some(Ask::Choice { choices, .. }) => {
            lines.extend(choices.iter().flat_map(|choice| wrapped(&format!("[ ] {choice}"))));
        }
        Some(Ask::Text { .. }) => lines.extend(vec!["_".repeat(COLUMNS - INDENT.len()); 3]),
        Some(ask) => lines.extend(wrapped(&format!("Answer ({}): __________", ask.answer_form()))),
    }
    lines.extend(footnotes(task, is_key).iter().flat_map(|text| wrapped(text)));
    lines
}

fn wrapped(text: &str) -> Vec<String> {
    textwrap::wrap(text, wrapping(COLUMNS - INDENT.len())).into_iter().map(Into::into).collect()
}
