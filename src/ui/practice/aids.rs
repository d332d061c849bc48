//! What Practice adds on a large terminal: the round so far, the rule, and large digits.

use gray_core::quiz::{Mark, Question, Topic};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::rules;
use crate::{
    app::work::Round,
    ui::{
        Theme,
        draw::{Panel, fit, padded},
    },
    wording::wrapping,
};

/// The digits 0 to 9, each three dots wide with one dot after it. A dot is drawn two cells wide.
const FONT: [&str; 5] = [
    "### ##  ### ### # # ### ### ### ### ### ",
    "# #  #    #   # # # #   #     # # # # # ",
    "# #  #  ### ### ### ### ###   # ### ### ",
    "# #  #  #     #   #   # # #   # # #   # ",
    "### ### ### ###   # ### ###   # ### ### ",
];
const DIGIT_DOTS: usize = 4;
/// Between two numbers.
const SPACE_DOTS: &str = "  ";
/// What a question says stands under its topic, past the mark and the number.
const INDENT: &str = "     ";

/// Every question of the round, with the mark and the answer of each that is done.
pub struct RoundList<'a> {
    pub round: &'a Round,
    pub theme: Theme,
}

impl Widget for RoundList<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        Panel::new("This round", self.theme).render(area, buffer);
        let inner = padded(Panel::inner(area));
        let questions = self.round.questions();
        let rows_each = usize::from(inner.height) / questions.len();
        let mut lines = Vec::new();
        for (index, &question) in questions.iter().enumerate() {
            let mut entry = self.entry(index, question, inner.width, rows_each);
            entry.resize(rows_each, Line::default());
            lines.extend(entry);
        }
        Paragraph::new(lines).render(inner, buffer);
    }
}

impl RoundList<'_> {
    fn entry(
        &self,
        index: usize,
        question: Question,
        room: u16,
        rows: usize,
    ) -> Vec<Line<'static>> {
        let theme = self.theme;
        let mark = self.round.marks().get(index);
        let (symbol, state, style) = match mark {
            Some(Mark::Right) => ('●', "right", theme.wire(true)),
            Some(Mark::Wrong(_)) => ('×', "revise", theme.problem()),
            None if index == self.round.index() => ('>', "now", theme.focused()),
            None => ('·', "", theme.faint()),
        };
        let heading = format!("{symbol}{:2}. {:18}{state}", index + 1, question.topic().name());
        let mut lines = vec![Line::styled(heading, style)];
        if mark.is_some() {
            let text = question.text();
            // A single line of data says most. Without one, the sentence holds the figures.
            let asked = if let [_, data] = &text[..] { data } else { &text[0] };
            if rows > 2 {
                // The heading, the answer and a blank row come first.
                lines.extend(self.field("asked   ", asked, room, (rows - 3).max(1)));
            }
            lines.extend(self.field("answer  ", &question.answer(), room, 1));
        }
        lines
    }

    /// A label, and beside it a value on at most `rows` rows.
    fn field(&self, label: &str, value: &str, room: u16, rows: usize) -> Vec<Line<'static>> {
        let room = usize::from(room).saturating_sub(INDENT.len() + label.len());
        let mut parts: Vec<_> =
            textwrap::wrap(value, wrapping(room)).into_iter().map(String::from).collect();
        if parts.len() > rows {
            let rest = parts.split_off(rows - 1).join(" ");
            parts.push(fit::head(&rest, room));
        }
        let line = |(index, part)| {
            let shown = if index == 0 { label } else { "" };
            let margin = format!("{INDENT}{shown:0$}", label.len());
            Line::from(vec![Span::styled(margin, self.theme.faint()), Span::raw(part)])
        };
        parts.into_iter().enumerate().map(line).collect()
    }
}

/// The rule that a topic tests. It holds no example, which might be the answer.
pub struct Reminder {
    pub topic: Topic,
    pub theme: Theme,
}

impl Widget for Reminder {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        Panel::new("The rule", self.theme).render(area, buffer);
        let inner = padded(Panel::inner(area));
        fit::paragraph(rules::rule(self.topic), inner.width, self.theme.plain())
            .render(inner, buffer);
    }
}

/// The numbers of a word or a vector in large digits, or `None` if the room is too narrow for them.
pub fn large_numbers(text: &str, room: usize) -> Option<Vec<String>> {
    let mut rows = Vec::new();
    for font_row in FONT {
        let mut dots = String::new();
        for character in text.trim_matches(['[', ']']).chars() {
            dots += match character {
                ' ' => SPACE_DOTS,
                // Anything but a digit, such as the dots of a shortened vector, cannot be drawn.
                _ => &font_row[character.to_digit(10)? as usize * DIGIT_DOTS..][..DIGIT_DOTS],
            };
        }
        rows.push(dots.trim_end().replace(' ', "  ").replace('#', "██"));
    }
    rows.iter().all(|row| row.chars().count() <= room).then_some(rows)
}
