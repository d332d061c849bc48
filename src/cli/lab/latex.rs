//! A lab's sheet, or its key, as a whole LaTeX document.

use std::io::{self, Write};

use gray_core::text::counted;

use super::{answer_label, footnotes, heading, letters, map};
use crate::{
    cli::{
        kmap::latex::write_map,
        latex::{Variables, plain},
        quiz::{self, Item},
    },
    lesson::{Ask, Lesson, Task},
};

pub fn write(lesson: &Lesson, is_key: bool, out: &mut dyn Write) -> io::Result<()> {
    let title = plain(&lesson.title) + if is_key { ": answer key" } else { "" };
    let size = [counted(lesson.tasks.len(), "task"), counted(lesson.points(), "point")].join(", ");
    quiz::latex::write_head(&title, &size, is_key, out)?;
    for (number, task) in (1..).zip(&lesson.tasks) {
        writeln!(out, "\n\\begin{{question}}{{{number}}}")?;
        write_task(task, is_key, out)?;
        writeln!(out, "\\end{{question}}")?;
        if let Some(Ask::Practice(round)) = task.ask() {
            for (letter, &question) in letters().zip(&round.questions) {
                let item = Item::new(question, is_key, true);
                quiz::latex::write_question(&format!("{number}{letter}"), &item, is_key, out)?;
            }
        }
    }
    writeln!(out, "\n\\end{{document}}")
}

fn write_task(task: &Task, is_key: bool, out: &mut dyn Write) -> io::Result<()> {
    if let Some(heading) = heading(task) {
        writeln!(out, "\\textbf{{{}}}\\par", plain(&heading))?;
    }
    for line in task.text.lines() {
        writeln!(out, "\\strut {}\\par", plain(line))?;
    }
    if let Some(given) = task.given() {
        writeln!(
            out,
            "\\smallskip Given: {}\\par",
            plain(&given.replace(',', ", ").replace(",  ", ", "))
        )?;
    }
    if let Some(map) = map(task, is_key) {
        writeln!(out, "\\smallskip")?;
        write_map(&map, out)?;
        writeln!(out, "\\par")?;
    }
    match task.ask() {
        None | Some(Ask::Practice(_)) => {}
        Some(ask) if is_key => {
            writeln!(out, "\\smallskip\\textbf{{{}:}} {}\\par", answer_label(ask), answer(ask))?;
        }
        Some(Ask::Choice { choices, .. }) => {
            for choice in choices {
                writeln!(out, "\\smallskip$\\square$\\quad {}\\par", plain(choice))?;
            }
        }
        Some(Ask::Text { .. }) => {
            writeln!(out, "{}", "\\vspace{5mm}\\mbox{}\\hrulefill\\mbox{}\\par".repeat(3))?;
        }
        Some(ask) => {
            writeln!(out, "\\vspace{{6mm}}Answer: \\hrulefill\\mbox{{}}\\par")?;
            writeln!(out, "{{\\footnotesize Give {}.\\par}}", plain(&ask.answer_form()))?;
        }
    }
    for text in footnotes(task, is_key) {
        writeln!(out, "{{\\small {}\\par}}", plain(&text))?;
    }
    Ok(())
}

fn answer(ask: &Ask) -> String {
    if let Ask::Groups(grouping) = ask {
        return format!("${}$", Variables::new(grouping.inputs()).cover(grouping.cheapest()));
    }
    ask.model_answer().map_or("a person marks this.".to_owned(), |answer| plain(&answer))
}
