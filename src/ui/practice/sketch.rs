//! A picture for a question about words: the method laid out, with `?` where the work goes.

use gray_core::{
    Position, Width, Word,
    algorithm::Vector,
    quiz::{Question, Topic},
    text::counted,
};
use ratatui::{
    buffer::Buffer,
    layout::{Constraint::Length, Rect},
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use crate::ui::{Theme, draw::Panel};

/// The columns of a row's name, and of one bit of a conversion.
const NAME_COLUMNS: usize = 8;
const BIT_COLUMNS: usize = 6;
/// A question about Vi asks for no more words than this.
const MOST_IMAGE_WORDS: u64 = 4;

pub struct Sketch {
    title: &'static str,
    lines: Vec<Line<'static>>,
    theme: Theme,
}

/// What every sketch is drawn from.
#[derive(Clone, Copy)]
struct Pen {
    at: Position,
    is_answered: bool,
    theme: Theme,
}

impl Sketch {
    /// `None` for a question that has a pane of its own.
    pub fn new(question: Question, is_answered: bool, theme: Theme) -> Option<Self> {
        let pen = Pen { at: question.position(), is_answered, theme };
        #[expect(clippy::wildcard_enum_match_arm, reason = "every other topic has a board")]
        let (title, lines) = match question.topic() {
            Topic::Encode => ("Binary to Gray", pen.encoding()),
            Topic::Decode => ("Gray to binary", pen.decoding()),
            Topic::NextWord => ("By way of binary", pen.next_word()),
            Topic::ChangedBit => ("Two positions", pen.changed_bit()),
            Topic::NextVi => ("The mirror", pen.mirror()),
            Topic::BrokenStep => ("The steps", pen.steps(&question.text()[1..])),
            _ => return None,
        };
        Some(Self { title, lines, theme })
    }

    /// With its border.
    pub fn size(&self) -> (usize, u16) {
        let width = self.lines.iter().map(Line::width).max().unwrap_or(0);
        (width + usize::from(Panel::SIDES), self.lines.len() as u16 + Panel::BORDER_ROWS)
    }
}

impl Widget for Sketch {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        Panel::new(self.title, self.theme).focused(false).render(area, buffer);
        let (width, _) = self.size();
        let width = width as u16 - Panel::SIDES;
        let place = Panel::inner(area).centered(Length(width), Length(self.lines.len() as u16));
        Paragraph::new(self.lines).render(place, buffer);
    }
}

/// The k of a question about Vi, whose position is one of the words that it asks for.
pub fn reflected_width(question_at: Position) -> Width {
    Width::clamped(question_at.index().max(2).ilog2() + 1)
}

impl Pen {
    fn given(self, text: impl Into<String>) -> Span<'static> {
        Span::styled(text.into(), self.theme.focused())
    }

    /// Until the question is answered, each digit is a `?`.
    fn wanted(self, text: &str) -> Span<'static> {
        let hide = |it: char| if it.is_ascii_digit() && !self.is_answered { '?' } else { it };
        Span::styled(text.chars().map(hide).collect::<String>(), self.theme.related())
    }

    fn faint(self, text: impl Into<String>) -> Span<'static> {
        Span::styled(text.into(), self.theme.faint())
    }

    fn encoding(self) -> Vec<Line<'static>> {
        let wires = [["", "├──╮  ", "│"], ["│ ", " ╰─XOR", ""], ["", "▼     ", "▼"]];
        self.conversion(("binary", self.at.binary()), wires, ("Gray", self.at.gray()))
    }

    fn decoding(self) -> Vec<Line<'static>> {
        let wires = [["", "│     ", "│"], ["│ ", " ╭─XOR", ""], ["", "├──╯  ", "│"]];
        self.conversion(("Gray", self.at.gray()), wires, ("binary", self.at.binary()))
    }

    /// Each row of `wires` has a start, a slice that is repeated for each gate, and an end.
    fn conversion(
        self,
        (from, input): (&str, Word),
        wires: [[&str; 3]; 3],
        (to, output): (&str, Word),
    ) -> Vec<Line<'static>> {
        let spread = |word: Word| -> String {
            word.to_string().chars().map(|digit| format!("{digit:BIT_COLUMNS$}")).collect()
        };
        let name = |name: &str| Span::raw(format!("{name:NAME_COLUMNS$}"));
        let gates = input.width().get() as usize - 1;
        let wire_row = |[start, slice, end]: [&str; 3]| {
            name("") + Span::raw(format!("{start}{}{end}", slice.repeat(gates)))
        };
        let mut lines = vec![name(from) + self.given(spread(input).trim_end())];
        lines.extend(wires.map(wire_row));
        lines.push(name(to) + self.wanted(spread(output).trim_end()));
        lines
    }

    fn next_word(self) -> Vec<Line<'static>> {
        const DECODE: &str = "  ── decode ─▶  ";
        const ENCODE: &str = "  ◀─ encode ──  ";
        let before = self.at.offset(-1);
        let bits = self.at.width().get() as usize;
        let column = "this word  ".len() + bits + DECODE.chars().count();
        vec![
            self.faint(format!("{:11}{:2$}binary", "", "Gray", column - 11)).into(),
            Span::raw("this word  ")
                + self.given(before.gray().to_string())
                + Span::raw(DECODE)
                + self.wanted(&before.binary().to_string()),
            Line::raw(format!("{:1$}│ add 1", "", column + bits / 2)),
            Line::raw(format!("{:1$}▼", "", column + bits / 2)),
            Span::raw("next word  ")
                + self.wanted(&self.at.gray().to_string())
                + Span::raw(ENCODE)
                + self.wanted(&self.at.binary().to_string()),
        ]
    }

    fn changed_bit(self) -> Vec<Line<'static>> {
        let width = self.at.width();
        let positions = [self.at.offset(-1), self.at];
        let digits = positions.map(|at| at.to_string().len()).into_iter().max().unwrap_or(0);
        let bits = width.get() as usize;
        let left = "position ".len() + digits + 3;
        let binary_columns = bits.max("binary".len()) + 4;
        let gray_row = |text: &dyn Fn(u32) -> String| -> String {
            (0..width.get()).rev().map(|bit| format!("{:4}", text(bit))).collect()
        };
        let heading = format!("{:left$}{:binary_columns$}Gray", "", "binary");
        let names = gray_row(&|bit| format!("g{bit}"));
        let margin = " ".repeat(left + binary_columns);
        let mut lines =
            vec![self.faint(heading).into(), self.faint(margin.clone() + &names).into()];
        for at in positions {
            let word = gray_row(&|bit| u8::from(at.gray().bit(bit)).to_string());
            lines.push(
                Span::raw(format!("position {at:>digits$}   "))
                    + self.given(format!("{:binary_columns$}", at.binary().to_string()))
                    + self.wanted(&word),
            );
        }
        let is_flipped = |bit| self.is_answered && bit == self.at.changed_bit();
        let pointer = gray_row(&|bit| if is_flipped(bit) { "▲" } else { "" }.to_owned());
        lines.push(Line::styled(margin + &pointer, self.theme.related()));
        lines
    }

    fn mirror(self) -> Vec<Line<'static>> {
        let k = reflected_width(self.at);
        let middle = Vector::vi(k).start();
        let count = middle.min(MOST_IMAGE_WORDS);
        let pitch = k.get() as usize + 2;
        let half = pitch * count as usize;
        let row = |name: &str, text: &dyn Fn(Word) -> String| {
            let cell = |index| format!("{:^pitch$}", text(Position::wrapping(index, k).gray()));
            let old: String = (middle - count..middle).map(cell).collect();
            let new: String = (middle..middle + count).map(cell).collect();
            Span::raw(format!("{name:NAME_COLUMNS$}"))
                + self.given(old)
                + Span::raw("┊")
                + self.wanted(&new)
        };
        // Hidden numbers all get one mark, lest their length give them away.
        let number = |word: Word| match word.bit(k.get() - 1) && !self.is_answered {
            true => "?".to_owned(),
            false => word.value().to_string(),
        };
        let left = NAME_COLUMNS + half;
        let mut lines = vec![
            self.faint(format!("{:>left$}┊ its mirror image (Vi)", "the code so far (V) ")).into(),
            row("number", &number),
            row("bits", &|word| word.to_string()),
        ];
        // Each arc joins a word to its image, from the mirror outwards.
        for arc in 0..count as usize {
            let outer = format!("{:^pitch$}", "│").repeat(count as usize - 1 - arc);
            let [start, end] = ["╰", "╯"].map(|corner| format!("{corner:─^pitch$}"));
            let start = start.replacen('─', " ", (pitch - 1) / 2);
            let end: String = end.chars().take((pitch - 1) / 2 + 1).collect();
            let inner = "─".repeat(2 * arc * pitch + 1);
            let arcs = format!("{outer}{start}{inner}{end:pitch$}{outer}");
            lines.push(self.faint(format!("{:NAME_COLUMNS$}{arcs}", "")).into());
        }
        lines
    }

    /// `rows` are the question's own, each of which ends with its word.
    fn steps(self, rows: &[String]) -> Vec<Line<'static>> {
        const ARROW: &str = " ──────▶ ";
        let words: Vec<_> = rows.iter().filter_map(|row| row.rsplit(' ').next()).collect();
        let gap = " ".repeat(self.at.width().get() as usize);
        let columns = ARROW.chars().count();
        let mut names = Line::default();
        let mut chain = Line::from(self.given(words[0]));
        let mut counts = Line::default();
        for (step, pair) in (1..).zip(words.windows(2)) {
            let changed = pair[0].chars().zip(pair[1].chars()).filter(|(a, b)| a != b).count();
            let count = counted(changed, "bit");
            let count = if self.is_answered { count } else { "? bits".to_owned() };
            let is_fault = self.is_answered && changed > 1;
            let style = if is_fault { self.theme.problem() } else { self.theme.related() };
            names.push_span(format!("{gap}{:^columns$}", format!("step {step}")));
            chain.extend([Span::raw(ARROW), self.given(pair[1])]);
            counts.push_span(Span::styled(format!("{gap}{count:^columns$}"), style));
        }
        vec![names, chain, counts]
    }
}
