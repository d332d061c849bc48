//! A lab's sheet as the workbook stores it: the lab's own text, and the answers.

use std::sync::Arc;

use super::{
    format,
    read::{self, Read},
    write,
};
use crate::lesson::{Answer, Given, Lesson, Sheet};

pub fn store(sheet: &Sheet) -> format::Lab {
    let answer = |index: usize| {
        let mut stored = format::TaskAnswer { task: index + 1, ..Default::default() };
        match sheet.answer(index)? {
            Answer::Reached => {}
            Answer::Given(given) => {
                stored.text = Some(given.text.clone());
                stored.form = given.form.map(write::form);
                stored.draft = given.is_draft;
            }
            Answer::Round(answers) => stored.round = Some(answers.clone()),
        }
        Some(stored)
    };
    format::Lab {
        shown_task: sheet.place + 1,
        source: sheet.lesson().source.clone(),
        answers: (0..sheet.lesson().tasks.len()).filter_map(answer).collect(),
    }
}

pub fn restore(stored: format::Lab) -> Read<Sheet> {
    let lesson = Arc::new(Lesson::read(&stored.source).map_err(|it| format!("its source, {it}"))?);
    let mut sheet = Sheet::new(lesson.clone());
    sheet.place = stored.shown_task.saturating_sub(1).min(lesson.tasks.len());
    for format::TaskAnswer { task: number, text, form, draft, round } in stored.answers {
        let index = number.wrapping_sub(1);
        let task = lesson.tasks.get(index).ok_or(format!("it has no task {number}"))?;
        let answer = match (text, round) {
            (None, None) => Answer::Reached,
            (Some(text), _) => {
                read::typed(&text)?;
                Answer::Given(Given { text, form: form.map(read::form), is_draft: draft })
            }
            (None, Some(answers)) => {
                answers.iter().try_for_each(|answer| read::typed(answer).map(drop))?;
                Answer::Round(answers)
            }
        };
        if !answer.suits(task) || sheet.answer(index).is_some() {
            return Err(format!("task {number} has an answer too many, or of another kind").into());
        }
        sheet.set_answer(index, Some(answer));
    }
    Ok(sheet)
}
