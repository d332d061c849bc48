//! A question's text and its answer, then the mark and the working.

use gray_core::quiz::{Mark, Question, Topic};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Margin, Rect,
    },
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::{aids, rules};
use crate::{
    app::{
        screens::practice::{Board, Task},
        work::{Phase, Round},
    },
    ui::{
        Theme,
        draw::{Panel, TextField, fit},
    },
};

/// From this height, blank rows part the question, the answer and the working.
const ROOMY_HEIGHT: u16 = 12;
/// From this height, the question's numbers are also shown in large digits, and the working is spaced out.
const TALL_HEIGHT: u16 = 28;
/// Below this width the text has a margin of one column, and not two.
const ROOMY_WIDTH: u16 = 60;
const TOPICS_OFFER: &str =
    "There are other topics, among them drawing groups, hazards and glitches.";
const INDENT: &str = "    ";

pub struct QuestionPanel<'a> {
    pub round: &'a Round,
    pub board: Option<&'a Board>,
    /// The step of the working at the top of the text, once that has been scrolled.
    pub first_step: Option<usize>,
    pub question: Question,
    /// Whether a picture is on show, and holds the question's data.
    pub has_picture: bool,
    pub theme: Theme,
}

impl Widget for QuestionPanel<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { round, question, .. } = self;
        let inner = Panel::inner(area);
        let side = if area.width < ROOMY_WIDTH { 1 } else { 2 };
        let top = if self.has_picture { 0 } else { (inner.height / 12).min(3) };
        let is_cut = self.render_question(question, inner.inner(Margin::new(side, top)), buffer);

        let noun = if round.is_retry() { "retry" } else { "question" };
        let count = format!("{} of {}", round.index() + 1, round.questions().len());
        let place = format!("{noun} {count}");
        let foot = if is_cut {
            vec!["more of the working is out of view".to_owned(), "more out of view".to_owned()]
        } else {
            vec![self.progress()]
        };
        Panel::new("Practice", self.theme)
            .top_note([format!("{place}: {}", question.topic().name()), place, count])
            .bottom_note(foot)
            .render(area, buffer);
    }
}

impl QuestionPanel<'_> {
    /// `●×●·····  2 right`.
    fn progress(&self) -> String {
        let round = self.round;
        let symbol = |index: usize| match round.marks().get(index) {
            Some(Mark::Right) => '●',
            Some(Mark::Wrong(_)) => '×',
            None => '·',
        };
        let symbols: String = (0..round.questions().len()).map(symbol).collect();
        format!("{symbols}  {} right", round.right_count())
    }

    /// The field, and the form that an answer takes.
    fn render_field(&self, area: Rect, buffer: &mut Buffer) {
        let Self { round, question, theme, .. } = *self;
        let picked = self.board.and_then(Board::answer);
        let mut lines = match picked.filter(|_| round.input.value().is_empty()) {
            Some(answer) => prompted(&answer, area.width, theme),
            None => {
                TextField { input: &round.input, theme }.render(area, buffer);
                vec![Line::default()]
            }
        };
        let mut advice = format!("Answer with {}.", question.answer_form());
        if question.topic() == Topic::NextVi {
            advice += " Start at the mirror.";
        }
        lines.extend(fit::wrapped(&advice, area.width, theme.faint()));
        let has_functions = round.questions().iter().any(|question| question.diagram().is_some());
        if round.index() == 0 && !round.is_retry() && !round.is_set && !has_functions {
            // The offer is made in full once a round, where there are rows to spare for it.
            let offer = fit::wrapped(TOPICS_OFFER, area.width, theme.plain());
            let rows = usize::from(area.height);
            if lines.len() + offer.len() < rows {
                lines.resize(rows - offer.len(), Line::default());
                lines.extend(offer);
            }
        }
        Paragraph::new(lines).render(area, buffer);
    }

    /// Returns whether some of the working is out of view.
    fn render_question(&self, question: Question, area: Rect, buffer: &mut Buffer) -> bool {
        let Self { round, theme, .. } = *self;
        let mut lines = self.question_lines(question, area);
        let Phase::Reviewing(mark) = round.phase() else {
            if lines.len() >= area.height.into() {
                // The field must show, even if the end of the question cannot.
                lines.retain(|line| line.width() > 0);
                lines.truncate(usize::from(area.height).saturating_sub(1));
            }
            let [top, below] =
                area.layout(&Layout::vertical([Length(lines.len() as u16), Fill(1)]));
            Paragraph::new(lines).render(top, buffer);
            self.render_field(below, buffer);
            return false;
        };
        let answer = round.input.value();
        lines.push(Line::raw(fit::head(&format!("> {answer}"), area.width.into())));

        // Scrolling takes the question and the verdict away, since they may fill a short pane.
        let first_step = self.first_step;
        if first_step.is_some() {
            lines.drain(..lines.len() - 1);
        } else {
            lines.extend(self.verdict_lines(question, mark, area));
        }
        let working = question.working(answer);
        let can_space_out =
            area.height >= TALL_HEIGHT && lines.len() + 2 * working.len() < area.height.into();
        for step in working.iter().skip(first_step.unwrap_or(0)) {
            lines.extend(fit::wrapped(step, area.width, theme.plain()));
            if can_space_out {
                lines.push(Line::default());
            }
        }
        if lines.len() > area.height.into() {
            lines.retain(|line| line.width() > 0);
        }
        let is_cut = first_step.is_some() || lines.len() > area.height.into();
        Paragraph::new(lines).render(area, buffer);
        is_cut
    }

    fn question_lines(&self, question: Question, area: Rect) -> Vec<Line<'static>> {
        let text = question.text();
        let data = text.get(1..).unwrap_or_default();
        // A map or a chain of steps holds the same data, and shows them better.
        let is_map = question.diagram().is_some_and(|diagram| diagram.gates.is_none());
        let is_pictured = self.has_picture && (is_map || question.topic() == Topic::BrokenStep);
        let data = if is_pictured { &[] } else { data };
        let mut lines = fit::wrapped(&rules::sentence(question), area.width, self.theme.strong());
        if !data.is_empty() {
            lines.extend(gap(area));
        }
        let can_indent = data.iter().all(|line| INDENT.len() + line.len() <= area.width.into());
        let indent = if can_indent { INDENT } else { "" };
        for line in data {
            lines.extend(fit::wrapped(
                &format!("{indent}{line}"),
                area.width,
                self.theme.focused(),
            ));
        }
        if let [numbers] = data
            && area.height >= TALL_HEIGHT
            && let Some(rows) =
                aids::large_numbers(numbers, usize::from(area.width).saturating_sub(INDENT.len()))
        {
            lines.push(Line::default());
            let style = self.theme.focused();
            lines.extend(rows.iter().map(|row| Line::styled(format!("{INDENT}{row}"), style)));
        }
        lines.extend(gap(area));
        lines
    }

    /// The cell that was moved to. The usual mistakes are those of counting, which it did not need.
    fn wrong_cell(&self) -> Option<String> {
        let board = self.board.filter(|board| board.task() == Task::FindCell)?;
        let cell = board.is_pointing().then(|| board.cell())?;
        Some(format!("Your cell's labels read {cell}, so it is m{}.", cell.value()))
    }

    fn verdict_lines(&self, question: Question, mark: Mark, area: Rect) -> Vec<Line<'static>> {
        let theme = self.theme;
        let mut lines = Vec::from_iter(gap(area));
        match mark {
            Mark::Right => lines.push(Line::styled("Right.", theme.wire(true))),
            Mark::Wrong(mistake) => {
                let correction = format!("No: the answer is {}.", question.answer());
                lines.extend(fit::wrapped(&correction, area.width, theme.problem()));
                if let Some(mistake) = self.wrong_cell().as_deref().or(mistake) {
                    lines.extend(fit::wrapped(mistake, area.width, theme.strong()));
                }
            }
        }
        lines.extend(gap(area));
        lines
    }
}

/// An answer that is being given on the picture, where a typed one would stand.
fn prompted(answer: &str, width: u16, theme: Theme) -> Vec<Line<'static>> {
    let mut lines = fit::wrapped(answer, width.saturating_sub(2), theme.focused());
    for (index, line) in lines.iter_mut().enumerate() {
        line.spans.insert(0, Span::raw(if index == 0 { "> " } else { "  " }));
    }
    lines
}

/// A blank row, if the area can spare it.
fn gap(area: Rect) -> Option<Line<'static>> {
    (area.height >= ROOMY_HEIGHT).then(Line::default)
}
