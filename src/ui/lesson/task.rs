//! The box that holds the task on show or, at the end of a lab, says what to hand in.

use std::path::Path;

use gray_core::text::{counted, printable};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Margin, Rect,
    },
    style::Style,
    text::Line,
    widgets::{Paragraph, Widget},
};
use unicode_width::UnicodeWidthStr;

use crate::{
    app::lesson::{Aim, OnShow, sentences},
    lesson::{Ask, Goal, Status, Task},
    ui::{
        Look, Theme,
        draw::{Panel, fit, padded},
    },
};

/// Longer lines are hard to read.
const WIDEST_TEXT: u16 = 110;
/// A task gets these, so that the picture above stays put from one to the next.
const LEAST_TEXT_ROWS: usize = 3;
const LEAST_PANE_ROWS: u16 = 13;
const NO_ROOM: &str =
    "There is no room for the picture. Enlarge the terminal to 80x24, or press Esc.";

/// Takes the foot of its area.
pub struct TaskBox {
    title: String,
    note: Vec<String>,
    lines: Vec<Line<'static>>,
    /// What to do next. On the border it saves a row, which the panes need at 24 rows.
    caption: (String, Style),
    shows_panes: bool,
    text_width: u16,
    theme: Theme,
}

impl TaskBox {
    /// Wraps the text for that area. `file` is the workbook's, with whether it is up to date.
    pub fn new(lesson: OnShow, file: Option<(&Path, bool)>, look: Look, area: Rect) -> Self {
        let theme = look.theme;
        let text_width = area.width.saturating_sub(Panel::SIDES).min(WIDEST_TEXT);
        let wrapped = |text: &str, style| -> Vec<_> {
            let text = look.charset.spelled(text);
            text.lines().flat_map(|line| fit::wrapped(line, text_width, style)).collect()
        };
        let (text, mut caption) = match lesson.task() {
            Some(task) => (text(lesson, task), caption(lesson, task, theme)),
            None => hand_in(lesson, file, theme),
        };
        let mut lines = wrapped(&text, theme.plain());
        // Practice has a question of its own to fit in.
        if !(lesson.shows_panes && matches!(lesson.ask(), Some(Ask::Practice(_)))) {
            lines.resize(lines.len().max(LEAST_TEXT_ROWS), Line::default());
        }
        if caption.0.width() > text_width.into() {
            lines.extend(wrapped(&std::mem::take(&mut caption.0), caption.1));
        }
        let rows_above = if lesson.shows_panes { LEAST_PANE_ROWS } else { 0 };
        let room = usize::from(area.height.saturating_sub(rows_above + Panel::BORDER_ROWS));
        if lines.len() > room && room >= LEAST_TEXT_ROWS && lesson.chapter().is_none() {
            let way = if lesson.shows_panes { "Esc shows" } else { "A larger terminal shows" };
            lines.truncate(room - 1);
            lines.push(Line::styled(format!("… {way} the rest."), theme.related()));
        }
        let title = fit::head(&title(lesson), text_width.into());
        let (note, shows_panes) = (note(lesson), lesson.shows_panes);
        Self { title, note, lines, caption, shows_panes, text_width, theme }
    }

    /// What the box leaves of the area, if that is enough to use.
    pub fn room_above(&self, area: Rect) -> Option<Rect> {
        let [above, _] = self.split(area);
        let least = if self.shows_panes { LEAST_PANE_ROWS } else { Panel::BORDER_ROWS + 1 };
        (above.height >= least).then_some(above)
    }

    fn split(&self, area: Rect) -> [Rect; 2] {
        let height = self.lines.len() as u16 + Panel::BORDER_ROWS;
        area.layout(&Layout::vertical([Fill(1), Length(height)]))
    }
}

impl Widget for TaskBox {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let [above, foot] = self.split(area);
        if self.shows_panes && self.room_above(area).is_none() {
            fit::paragraph(NO_ROOM, self.text_width, self.theme.strong())
                .render(above.inner(Margin::new(2, 0)), buffer);
        }
        let mut panel = Panel::new(&self.title, self.theme).top_note(self.note);
        if !self.caption.0.is_empty() {
            panel = panel.caption(&self.caption.0, self.caption.1);
        }
        panel.render(foot, buffer);
        Paragraph::new(self.lines).render(padded(Panel::inner(foot)), buffer);
    }
}

fn title(lesson: OnShow) -> String {
    let Some(task) = lesson.task() else { return "Hand in".to_owned() };
    let place = format!("{} of {}", lesson.sheet.place + 1, lesson.sheet.lesson().tasks.len());
    let name = task.title.as_ref().map_or(String::new(), |title| format!(": {title}"));
    match lesson.chapter() {
        Some(chapter) => format!("Chapter {}, {place}{name}", chapter + 1),
        None => format!("Task {place}{name}"),
    }
}

/// Wordings of which lab it is, and what the task is worth.
fn note(lesson: OnShow) -> Vec<String> {
    let Some(task) = lesson.task().filter(|_| lesson.chapter().is_none()) else {
        return Vec::new();
    };
    let points = (task.points > 0).then(|| counted(task.points, "point"));
    let lab = lesson.shows_panes.then(|| lesson.sheet.lesson().title.clone());
    let both: Vec<_> = lab.into_iter().chain(points.clone()).collect();
    [both.join(", ")].into_iter().chain(points).collect()
}

/// What covered panes would have told the student goes with the task's own text.
fn text(lesson: OnShow, task: &Task) -> String {
    let mut text = task.text.clone();
    if !lesson.shows_panes {
        if let Some(given) = task.given().filter(|_| task.covers_panes()) {
            text += &format!("\nGiven: {given}");
        }
        if let Some(Ask::Choice { choices, .. }) = task.ask() {
            text.extend(choices.iter().map(|choice| format!("\n  - {choice}")));
        }
    }
    text
}

fn caption(lesson: OnShow, task: &Task, theme: Theme) -> (String, Style) {
    const LONGEST_ANSWER: usize = 40;
    let sheet = lesson.sheet;
    let to_do = |text: &str| (text.to_owned(), theme.related());
    let done = |text: &str| (format!("Done: {text}"), theme.wire(true));
    let advice = task.try_this.as_ref().map(|advice| format!("Try: {advice}"));
    let answer = sheet.given(sheet.place).map(|given| fit::head(&given.text, LONGEST_ANSWER));
    match (&task.goal, sheet.mark(sheet.place).status, answer) {
        _ if !lesson.shows_panes && lesson.has_panes_to_show() => to_do("Press Enter to open it."),
        _ if lesson.aim == Aim::Arriving => to_do("Watch the change pass through the gates."),
        (Goal::Reach(_), _, _) if lesson.aim == Aim::OnTarget => {
            done(task.when_done.as_deref().unwrap_or("press t to go on."))
        }
        (Goal::Reach(_), Status::Done, _) if lesson.chapter().is_none() => {
            done("you reached this earlier.")
        }
        (Goal::Read | Goal::Reach(_), _, _) | (Goal::Ask(_), Status::Open, _)
            if lesson.aim == Aim::Astray =>
        {
            let is_first = sheet.place == 0 && lesson.chapter().is_none_or(|chapter| chapter == 0);
            let keys = if is_first { "T" } else { "T and then t" };
            to_do(&format!("The panes have changed. Press t to go on, or {keys} to start again."))
        }
        (Goal::Reach(_), _, _) => to_do(&advice.unwrap_or("Do this in the panes.".to_owned())),
        (Goal::Read, _, _) => to_do(&advice.unwrap_or("Press t to go on.".to_owned())),
        (Goal::Ask(ask), Status::Open, _) => {
            to_do(&advice.unwrap_or_else(|| sentences::how_to_answer(ask)))
        }
        (Goal::Ask(ask), Status::Wrong, Some(answer)) => {
            let again = if ask.is_given_on_screen() {
                "Change it, or press y."
            } else {
                "Press y to try again."
            };
            (format!("Not yet: {answer}. {again}"), theme.problem())
        }
        (Goal::Ask(_), Status::Done, Some(answer)) => done(&answer),
        (Goal::Ask(_), _, None) => to_do("This round is over. Press t to go on."),
    }
}

fn hand_in(lesson: OnShow, file: Option<(&Path, bool)>, theme: Theme) -> (String, (String, Style)) {
    let left = lesson.sheet.lesson().tasks.len() - lesson.sheet.count(Status::Done);
    let state = match left {
        0 => "Every task is done.".to_owned(),
        _ => format!("You can still go back to the {} not done.", counted(left, "task")),
    };
    let name = file.map(|(path, _)| printable(&path.to_string_lossy())).unwrap_or_default();
    let (place, caption) = match file {
        Some((_, true)) => (
            format!("All your answers are in {name}. Hand in that one file."),
            (format!("Saved in {name}. Press q to quit."), theme.wire(true)),
        ),
        Some((_, false)) => (
            format!("The file to hand in is {name}, which does not have your latest work yet."),
            ("Press Enter to save it.".to_owned(), theme.related()),
        ),
        None => (
            "Your answers are not in a file yet. Save them under your own name, and hand in that one file."
                .to_owned(),
            ("Press Enter to save them.".to_owned(), theme.related()),
        ),
    };
    (format!("{state}\n{place}"), caption)
}
