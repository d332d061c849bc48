//! The Practice screen: a question, then its mark and working, and at the end a score.

use gray_core::quiz::{Mark, Question};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length, Max},
        Layout, Margin, Rect,
    },
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::{View, fit, frame::Frame, prompt::draw_field};
use crate::app::{Phase, ROUND};

const WIDEST_TEXT: u16 = 90;
const SCORE_COLUMNS: u16 = 34;

pub fn draw(view: View, area: Rect, buffer: &mut Buffer) {
    let View { app, theme, .. } = view;
    let practice = &app.practice;
    let frame = Frame { title: "Practice", is_focused: true, theme };
    let inner = frame.draw(area, buffer);
    let inner = inner.inner(Margin::new(2, (inner.height / 12).min(3)));
    let right = practice.marks().iter().filter(|&&mark| mark == Mark::Right).count();

    let Some(question) = practice.question() else {
        let total = Line::styled(format!("You got {right} of {ROUND}."), theme.strong());
        let lines = [vec![total, Line::default()], scores(view)].concat();
        let height = lines.len() as u16;
        return Paragraph::new(lines)
            .render(inner.centered(Length(SCORE_COLUMNS), Length(height)), buffer);
    };
    let place = format!("question {} of {ROUND}", practice.index + 1);
    frame.top_note(area, buffer, [format!("{place}: {}", question.topic().name()), place]);

    let has_side = inner.width >= WIDEST_TEXT + SCORE_COLUMNS;
    let [main, side] = inner.layout(
        &Layout::horizontal([Max(WIDEST_TEXT), Length(if has_side { SCORE_COLUMNS } else { 0 })])
            .flex(ratatui::layout::Flex::SpaceAround),
    );
    Paragraph::new(
        [vec![Line::styled("So far", theme.strong()), Line::default()], scores(view)].concat(),
    )
    .render(side, buffer);
    let is_cut = draw_question(view, question, main, buffer);
    let progress: String = (0..ROUND)
        .map(|index| {
            practice
                .marks()
                .get(index)
                .map_or('·', |&mark| if mark == Mark::Right { '●' } else { '×' })
        })
        .collect();
    frame.bottom_note(
        area,
        buffer,
        [if is_cut {
            "Up and Down scroll the working".to_owned()
        } else {
            format!("{progress}  {right} right")
        }],
    );
}

/// Returns whether some of the working is out of view.
fn draw_question(
    View { app, theme, .. }: View,
    question: Question,
    area: Rect,
    buffer: &mut Buffer,
) -> bool {
    let (practice, text, room) = (&app.practice, question.text(), area.width);
    let gap = || (area.height > 13).then(Line::default);
    let mut asking = fit::wrapped(&text[0], room, theme.strong());
    asking.extend(gap().filter(|_| text.len() > 1));
    let indent =
        if text.iter().skip(1).all(|data| data.len() + 4 <= room.into()) { "    " } else { "" };
    asking.extend(
        text[1..]
            .iter()
            .flat_map(|data| fit::wrapped(&format!("{indent}{data}"), room, theme.focused())),
    );
    asking.extend(gap());
    let [top, field, below] =
        area.layout(&Layout::vertical([Length(asking.len() as u16), Length(1), Fill(1)]));
    Paragraph::new(asking).render(top, buffer);

    let mut lines = Vec::new();
    let Phase::Reviewing(mark) = practice.phase() else {
        draw_field(&practice.input, theme, field, buffer);
        Paragraph::new(fit::wrapped(
            &format!("Answer with {}.", question.answer_form()),
            room,
            theme.faint(),
        ))
        .render(below, buffer);
        return false;
    };
    Line::raw(fit::head(&format!("> {}", practice.input.value()), room.into()))
        .render(field, buffer);
    lines.extend(gap());
    match mark {
        Mark::Right => lines.push(Line::styled("Right.", theme.wire(true))),
        Mark::Wrong(mistake) => {
            lines.extend(fit::wrapped(
                &format!("No: the answer is {}.", question.answer()),
                room,
                theme.problem(),
            ));
            lines.extend(
                mistake.into_iter().flat_map(|mistake| fit::wrapped(mistake, room, theme.strong())),
            );
        }
    }
    lines.extend(gap());
    // Scrolling takes the verdict away too, since a short pane may have room for little else.
    lines.truncate(if practice.first_line > 0 { 0 } else { lines.len() });
    let working = question.working(practice.input.value());
    lines.extend(
        working
            .iter()
            .skip(practice.first_line)
            .flat_map(|step| fit::wrapped(step, room, theme.plain())),
    );
    let is_cut = lines.len() > below.height.into() || practice.first_line > 0;
    Paragraph::new(lines).render(below, buffer);
    is_cut
}

fn scores(View { app, theme, .. }: View) -> Vec<Line<'static>> {
    let line = |(topic, (right, given)): (gray_core::quiz::Topic, (usize, usize))| {
        let (note, style) =
            if right == given { ("", theme.wire(true)) } else { ("  revise", theme.problem()) };
        Line::from(vec![
            Span::raw(format!("{:18}", topic.name())),
            Span::styled(format!("{right} of {given}{note}"), style),
        ])
    };
    app.practice.scores().into_iter().map(line).collect()
}
