//! What is said of a task and of its answer.

use gray_core::text::counted;

use crate::{
    app::base::{Said, refuse, say},
    lesson::{Ask, Sheet, Status, Task, built_in},
};

/// How the answer to the task on show stands, unless that is open or nothing is asked.
pub fn verdict(sheet: &Sheet) -> Said {
    let task = sheet.task()?;
    let mark = sheet.mark(sheet.place);
    let heading = match (task.ask()?, mark.status) {
        (_, Status::Open) => return None,
        (Ask::Practice(_), _) => &mark.comment,
        (_, Status::Wrong) => return refuse(format!("Not yet. {}", mark.comment)),
        (Ask::Groups(grouping), Status::Done) if grouping.must_be_minimal => "Right and minimal.",
        (Ask::Text { .. }, Status::Done) => "Your answer is kept, for a person to read.",
        (_, Status::Done) => "Right.",
    };
    let more = task.when_done.as_deref().unwrap_or("Press t to go on.");
    say(format!("{heading} {more}"))
}

/// How to go about a task that is open, if it does not say so itself.
pub fn how_to_answer(ask: &Ask) -> String {
    match ask {
        Ask::Groups(_) => "Draw the groups on the map, or press y to type your answer.".to_owned(),
        Ask::Sequence(_) => "Add the words on the map, or press y to type them.".to_owned(),
        Ask::Choice { .. } => "Press y to choose your answer.".to_owned(),
        Ask::Practice(_) => "Each question takes one answer.".to_owned(),
        Ask::Word(_) | Ask::Number(_) | Ask::Text { .. } => {
            format!("Press y to answer, with {}.", ask.answer_form())
        }
    }
}

pub fn hint(task: &Task) -> Said {
    say(format!("Hint: {}", task.hint()?))
}

/// `3 of 5 done, 1 wrong; 4 of 6 points`.
pub fn progress(sheet: &Sheet) -> String {
    let lesson = sheet.lesson();
    let mut text = format!("{} of {} done", sheet.count(Status::Done), lesson.tasks.len());
    if let wrong @ 1.. = sheet.count(Status::Wrong) {
        text += &format!(", {wrong} wrong");
    }
    if lesson.points() > 0 {
        text += &format!("; {} of {}", sheet.points(), counted(lesson.points(), "point"));
    }
    text
}

pub fn welcome(sheet: &Sheet) -> String {
    let lesson = sheet.lesson();
    let state =
        if sheet.is_begun() { progress(sheet) } else { counted(lesson.tasks.len(), "task") };
    format!(
        "{} ({state}). Take them in any order: t is the next, and T the one before.",
        lesson.title
    )
}

/// On leaving the last of these sheets part of the way through. It may have interrupted a lab.
pub fn farewell(sheets: &[Sheet]) -> Option<String> {
    let (sheet, earlier) = sheets.split_last()?;
    let is_unfinished = |it: &&Sheet| it.count(Status::Done) < it.lesson().tasks.len();
    let lab = earlier.iter().rev().filter(|it| it.lesson().chapter().is_none()).find(is_unfinished);
    let other =
        lab.map(|lab| format!(" For \"{}\", press : and type your lab.", lab.lesson().title));
    Some(way_back(sheet) + &other.unwrap_or_default())
}

fn way_back(sheet: &Sheet) -> String {
    match (sheet.lesson().chapter(), sheet.task()) {
        (Some(_), Some(task)) => {
            format!("Press t to resume the tour at \"{}\", or m to pick a chapter.", task.name())
        }
        (_, _) => {
            format!("Your answers are kept. Press t to go back to \"{}\".", sheet.lesson().title)
        }
    }
}

/// On finishing this chapter, counted from 0.
pub fn end_of_chapter(chapter: usize) -> String {
    let next = built_in::CHAPTERS.get(chapter + 1).map(|next| &next.lesson().title);
    match (chapter, next) {
        (_, None) => "That was the tour. Press m, then p, to test yourself.".to_owned(),
        (0, Some(next)) => format!(
            "That was the short tour, and the panes are yours. For later: t starts chapter 2, \"{next}\", and m lists every chapter."
        ),
        (_, Some(next)) => format!(
            "That was chapter {}. Press t for the next, \"{next}\", or m to pick another.",
            chapter + 1
        ),
    }
}
