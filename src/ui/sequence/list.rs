//! The Sequence pane: the verdict, each word with the bits that its step changes, and their counts.

use gray_core::{Width, Word, sequence::Step, text::counted};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length, Max},
        Layout, Rect,
    },
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use crate::{
    app::subject::sequence::SequencePlace,
    ui::{
        Theme,
        draw::{Panel, fit, padded},
    },
    wording::{bit_names, elsewhere, sequence as wording},
};

/// From this width the verdict and the counts stand beside the words.
const BESIDE_WIDTH: u16 = 72;
const BESIDE_COLUMN: u16 = 32;
/// The columns that a row keeps for what its step changes.
const STEP_COLUMNS: usize = 14;
/// A jump of more bits than this gives only their number.
const MOST_NAMED_BITS: u32 = 3;
const LONGEST_BAR: usize = 16;

pub struct SequencePane<'a> {
    pub state: SequencePlace<'a>,
    /// The other widths that have a sequence.
    pub other_widths: Vec<Width>,
    pub theme: Theme,
    pub is_focused: bool,
}

impl Widget for SequencePane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { theme, .. } = self;
        let sequence = self.state.sequence;
        let inner = padded(Panel::inner(area));
        let mut panel = Panel::new("Sequence", theme).focused(self.is_focused);
        if sequence.words().is_empty() {
            let others = if self.other_widths.is_empty() {
                String::new()
            } else {
                elsewhere("sequence", &self.other_widths)
            };
            fit::paragraph(&format!("No words yet.\n\n{others}"), inner.width, theme.plain())
                .render(inner, buffer);
        } else {
            let list = self.render_summary(inner, buffer);
            Paragraph::new(self.rows(list)).render(list, buffer);
            panel = panel.top_note([counted(sequence.words().len(), "word")]);
        }
        panel.render(area, buffer);
    }
}

impl SequencePane<'_> {
    /// Draws the verdict and the counts, and returns the area that they leave for the words.
    fn render_summary(&self, area: Rect, buffer: &mut Buffer) -> Rect {
        let Self { theme, .. } = *self;
        let sequence = self.state.sequence;
        let style = if sequence.is_gray() { theme.wire(true) } else { theme.problem() };
        let verdict = |columns| fit::wrapped(&wording::verdict(sequence), columns, style);
        let row_width = self.index_width() + sequence.width().get() as usize + 2 * STEP_COLUMNS;
        if area.width >= BESIDE_WIDTH && usize::from(area.width - BESIDE_COLUMN) >= row_width {
            let [list, side] = area.layout(&Layout::horizontal([Fill(1), Length(BESIDE_COLUMN)]));
            let mut lines = verdict(side.width);
            lines.push(Line::default());
            lines.extend(self.counts(side.width, side.height.saturating_sub(lines.len() as u16)));
            Paragraph::new(lines).render(side, buffer);
            return list;
        }
        let verdict = verdict(area.width);
        // The heading, the words and the closing step, then a blank row on each side.
        let list_rows = u16::try_from(sequence.words().len() + 2).unwrap_or(u16::MAX);
        let spare = area.height.saturating_sub(verdict.len() as u16 + 2).saturating_sub(list_rows);
        let counts = self.counts(area.width, spare.max(area.height / 8).max(1));
        let layout = Layout::vertical([
            Length(verdict.len() as u16),
            Max(list_rows),
            Length(counts.len() as u16),
        ]);
        let [top, list, foot] = area.layout(&layout.spacing(u16::from(area.height > 12)));
        Paragraph::new(verdict).render(top, buffer);
        Paragraph::new(counts).render(foot, buffer);
        list
    }

    /// How often each bit changes: a bar for each if there are rows enough, or else a line of figures.
    fn counts(&self, columns: u16, rows: u16) -> Vec<Line<'static>> {
        let Self { theme, .. } = *self;
        let sequence = self.state.sequence;
        if u32::from(rows) <= sequence.width().get() {
            let figures: Vec<_> =
                wording::changes(sequence).map(|(name, count)| format!("{name}×{count}")).collect();
            let mut lines =
                fit::wrapped(&format!("Changes: {}", figures.join("  ")), columns, theme.plain());
            if lines.len() > rows.into() {
                lines.truncate(rows.into());
                let Some(last) = lines.last_mut() else { return lines };
                *last = Line::from(fit::head(&format!("{last} …"), columns.into()));
            }
            return lines;
        }
        let most = sequence.changes_as_given().into_iter().max().unwrap_or(0).max(LONGEST_BAR);
        let total: usize = sequence.changes_as_given().iter().sum();
        let mut lines = vec![Line::styled(
            format!("How often each bit changes: {total} in all"),
            theme.faint(),
        )];
        for (name, count) in wording::changes(sequence) {
            let bar = "■".repeat((count * LONGEST_BAR).div_ceil(most));
            let figure = Span::raw(format!("{name:3} {count:>0$} ", self.index_width()));
            lines.push(Line::from(vec![figure, Span::styled(bar, theme.series(0))]));
        }
        lines
    }

    fn rows(&self, area: Rect) -> Vec<Line<'static>> {
        let Self { state, theme, .. } = *self;
        let sequence = state.sequence;
        let words = sequence.words();
        let index_width = self.index_width();
        let bits = sequence.width().get() as usize;
        let word_room =
            usize::from(area.width).saturating_sub(index_width + 5 + STEP_COLUMNS).clamp(1, bits);
        let heading = format!("{:>index_width$}  {:2$} changes", "#", "word", word_room + 2);
        let mut lines = vec![Line::styled(heading, theme.faint())];

        // The row after the last word is the step back to the first.
        let count = words.len() + usize::from(sequence.closing_step().is_some());
        let room = usize::from(area.height).saturating_sub(1);
        for index in fit::window(count as u128, state.focus() as u64, room) {
            let index = index as usize;
            let step = sequence.step_to(index).or(sequence.closing_step().filter(|_| index > 0));
            let is_cursor = state.index() == Some(index);
            let label = if index < words.len() { index.to_string() } else { "0".to_owned() };
            let mut line =
                Line::from(Span::styled(format!("{label:>index_width$} "), theme.faint()));
            let brackets = match (is_cursor, index < words.len()) {
                (true, _) => ["[", "]"],
                (false, true) => [" ", " "],
                (false, false) => ["(", ")"],
            };
            let style = if is_cursor { theme.cursor() } else { theme.plain() };
            line.push_span(Span::styled(brackets[0], style));
            line.extend(self.bits(words[index % words.len()], step, is_cursor, word_room));
            line.push_span(Span::styled(brackets[1], style));
            line.push_span(" ".repeat(2 + 2usize.saturating_sub(word_room)));
            line.extend(step.map(|step| self.remark(index, step)).unwrap_or_default());
            lines.push(line);
        }
        lines
    }

    fn bits(&self, word: Word, step: Option<Step>, is_cursor: bool, room: usize) -> Line<'static> {
        let focus = step.and_then(|step| step.bits().next()).unwrap_or(0);
        fit::bits(word, room, focus, |bit| {
            match (is_cursor, step.is_some_and(|step| step.from.bit(bit) != word.bit(bit))) {
                (true, true) => self.theme.cursor().underlined(),
                (true, false) => self.theme.cursor(),
                (false, true) => self.theme.changed(),
                (false, false) => self.theme.plain(),
            }
        })
    }

    /// The bits that a step changes, and anything amiss with it.
    fn remark(&self, index: usize, step: Step) -> Vec<Span<'static>> {
        let Self { theme, .. } = *self;
        let sequence = self.state.sequence;
        let bits = match step.bit_count() {
            0 => "none".to_owned(),
            1..=MOST_NAMED_BITS => bit_names('g', step.bits()).join(" "),
            count => format!("{count} bits"),
        };
        if index == sequence.words().len() {
            let outcome = if step.is_one_bit() { "closes the cycle" } else { "not cyclic" };
            return vec![Span::raw(bits), Span::styled(format!("  {outcome}"), theme.faint())];
        }
        let first_visit = sequence.visits(step.to)[0];
        let fault = match (step.bit_count() > 1, first_visit < index) {
            (true, true) => format!("  jump, repeats {first_visit}"),
            (true, false) => "  jump".to_owned(),
            (false, true) => format!("  repeats {first_visit}"),
            (false, false) => String::new(),
        };
        vec![Span::raw(bits), Span::styled(fault, theme.problem())]
    }

    fn index_width(&self) -> usize {
        self.state.sequence.words().len().to_string().len().max(2)
    }
}
