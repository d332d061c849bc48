//! The answer that stands on the screen: groups on the map, a sequence, or a round's replies.

use gray_core::logic::Form;

use crate::{
    app::{panes::Desk, screens::Scene},
    lesson::{Answer, Ask, Given, Mark, Sheet, Shown, Status},
};

pub fn on_screen(sheet: &Sheet, scene: &Scene, desk: &Desk) -> Option<Answer> {
    let mut given = match sheet.task()?.ask()? {
        Ask::Groups(_) => groups(sheet, scene.panes.function.form(), desk)?,
        Ask::Sequence(length) => sequence(sheet, length.get(), desk)?,
        Ask::Practice(_) => {
            let answers = desk.work.rounds.present().answers();
            return (!answers.is_empty()).then(|| Answer::Round(answers.to_vec()));
        }
        Ask::Word(_) | Ask::Number(_) | Ask::Choice { .. } | Ask::Text { .. } => return None,
    };
    // An answer that has been marked stays so until it changes.
    if let Some(earlier) = sheet.given(sheet.place).filter(|earlier| earlier.text == given.text) {
        given.is_draft &= earlier.is_draft;
    }
    Some(Answer::Given(given))
}

/// Whether the map has a fault of its own to point at and explain.
pub fn has_fault_on_map(scene: &Scene, desk: &Desk) -> bool {
    let map = scene.panes.view().function_map(desk);
    map.is_some_and(|map| map.attempt().is_some_and(|attempt| attempt.fault_count() > 0))
}

/// Those of the form on show, unless only the other form's are right or begun.
fn groups(sheet: &Sheet, on_show: Form, desk: &Desk) -> Option<Given> {
    let (task, page) = (sheet.task()?, desk.work.functions.sample()?);
    let given_in = |form| {
        let attempt = page.attempt(form);
        (attempt.is_typed() || !attempt.is_blank()).then(|| Given {
            text: attempt.expression().text(page.table().inputs()),
            form: Some(form),
            is_draft: !attempt.is_typed() && !attempt.is_marked(),
        })
    };
    let is_right =
        |given: &Given| Mark::of(task, Some(&Answer::Given(given.clone()))).status == Status::Done;
    match (given_in(on_show), given_in(on_show.other())) {
        (Some(shown), Some(other)) if !is_right(&shown) && is_right(&other) => Some(other),
        (shown, other) => shown.or(other),
    }
}

fn sequence(sheet: &Sheet, length: u128, desk: &Desk) -> Option<Given> {
    let page = desk.work.sequences.sample()?;
    let count = page.sequence().words().len() as u128;
    let shown = &sheet.task()?.setup.as_ref()?.shown;
    let is_untouched = sheet.answer(sheet.place).is_none()
        && matches!(shown, Shown::Sequence(start) if *start == **page.sequence());
    (count > 0 && !is_untouched).then(|| Given {
        text: page.text(),
        form: None,
        is_draft: count < length,
    })
}
