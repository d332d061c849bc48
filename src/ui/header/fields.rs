//! Where the cursor is, in the terms of what is on show.

use gray_core::{Position, Word, shortened::ShortCode, text::printable};
use ratatui::text::{Line, Span};

use crate::{
    app::{
        App,
        panes::{View, map::FunctionMap},
        screens::{Screen, compare::PAPERS_WIDTHS},
        subject::Subject,
    },
    ui::{Theme, draw::fit},
};

type Fields = Vec<Line<'static>>;

/// At least one wording, the fullest first.
pub fn wordings(app: &App, theme: Theme, room: usize) -> Vec<Fields> {
    let (scene, desk) = (app.scene(), app.desk());
    let panes = &scene.panes;
    let at = if scene.screen == Screen::Shaft {
        scene.angle(desk).position()
    } else {
        desk.cursor.position()
    };
    let writer = Writer { at, theme, room };
    let n = writer.field("n = ", desk.width());
    match (scene.screen, panes.subject()) {
        _ if app.is_listing() => vec![Vec::new()],
        (Screen::Compare, _) => {
            let widths = format!("{} to {}", PAPERS_WIDTHS.start(), scene.compare.widest());
            vec![vec![writer.field("n = ", widths)]]
        }
        // The cursor's word could be the answer to a question.
        (Screen::Practice, _) => {
            vec![vec![n, writer.field("seed ", desk.work.rounds.present().seed())]]
        }
        (Screen::Crossing, _) => {
            let crossing = scene.crossing.crossing();
            let place = format!("{} of {}", scene.crossing.chosen() + 1, crossing.samples().len());
            let limit = (crossing.width() < desk.width()).then(|| {
                writer.field("counter ", format!("{} bits, the most here", crossing.width()))
            });
            vec![[n].into_iter().chain(limit).chain([writer.field("sample ", place)]).collect()]
        }
        (Screen::Shaft, _) | (Screen::Explore, Subject::Code) => {
            match panes.code.short_code(desk) {
                Some(code) => writer.in_short_code(n, code),
                None => writer.word(n),
            }
        }
        (Screen::Explore, Subject::Function) => match panes.function.function_map(desk) {
            Some(map) => writer.cell(n, &map),
            None => vec![vec![n]],
        },
        (Screen::Explore, Subject::Sequence) => {
            let place = match panes.sequence.place(desk).index() {
                Some(index) => writer.field("word ", index),
                None => writer.field("not in the sequence", ""),
            };
            vec![vec![n, writer.bits("", writer.at.gray(), None), place]]
        }
    }
}

struct Writer {
    at: Position,
    theme: Theme,
    room: usize,
}

impl Writer {
    /// The word written four ways. The Circuit pane has the binary too, so that is the first to go.
    fn word(&self, n: Line<'static>) -> Vec<Fields> {
        let at = self.at;
        let position = self.number("position ", "", at.index());
        let binary = self.bits("binary ", at.binary(), None);
        let gray = |name| self.bits(name, at.gray(), (at.index() > 0).then(|| at.changed_bit()));
        let min_term = self.min_term("");
        // Words too wide to share a line stand one under the other, bit under bit.
        if 2 * binary.width() + 3 > self.room {
            let position = self.field("position ", at);
            let min_term = self.field("", format!("m{}", at.gray().value()));
            return vec![vec![n, position, min_term, binary, gray("Gray   ")]];
        }
        vec![
            vec![n.clone(), position.clone(), binary, gray("Gray "), min_term.clone()],
            vec![n.clone(), position.clone(), gray("Gray "), min_term],
            vec![n, position, gray("Gray ")],
        ]
    }

    /// Binary is left out, since the circuit's is the whole code's and the position's is not.
    fn in_short_code(&self, n: Line<'static>, code: ShortCode) -> Vec<Fields> {
        let position = match code.index_of(self.at) {
            Ok(index) => self.number("position ", "", index),
            Err(_) => Span::styled("× dropped", self.theme.problem()).into(),
        };
        let length = self.field("length ", code.length());
        let gray = self.bits("Gray ", self.at.gray(), code.changed_bit(self.at));
        vec![
            vec![n, length.clone(), position.clone(), gray.clone(), self.min_term("")],
            vec![length.clone(), position.clone(), gray],
            vec![length, position],
        ]
    }

    /// `cell m5   A=1 B=0 C=1   F = 1`, or just the cell's bits if the names would be too long.
    fn cell(&self, n: Line<'static>, map: &FunctionMap) -> Vec<Fields> {
        let cell = self.at.gray();
        let mut inputs = Line::default();
        for (name, bit) in map.inputs.iter().zip(cell.to_string().chars()) {
            let space = if inputs.spans.is_empty() { "" } else { " " };
            inputs.extend(self.field(&format!("{space}{}=", printable(name)), bit));
        }
        if inputs.width() > self.room / 3 {
            inputs = self.field("inputs ", cell);
        }
        let name = fit::head(&printable(&map.name), self.room / 8);
        let value = self.field(&format!("{name} = "), map.value(cell));
        vec![
            vec![n.clone(), self.min_term("cell "), inputs.clone(), value.clone()],
            vec![n.clone(), self.min_term(""), inputs, value.clone()],
            vec![n.clone(), self.min_term(""), self.field("", cell), value.clone()],
            vec![n, self.min_term("cell "), value],
        ]
    }

    fn field(&self, name: &str, value: impl ToString) -> Line<'static> {
        let name = Span::styled(name.to_owned(), self.theme.faint());
        Line::from(vec![name, Span::styled(value.to_string(), self.theme.strong())])
    }

    /// It has room for the greatest number, so that the header keeps its shape as the cursor moves.
    fn number(&self, name: &str, letter: &str, number: u64) -> Line<'static> {
        let digits = self.at.width().max_value().to_string().len();
        self.field(name, format!("{letter}{number:<digits$}"))
    }

    fn min_term(&self, name: &str) -> Line<'static> {
        self.number(name, "m", self.at.gray().value())
    }

    /// A word after its name, with the bit that has just changed standing out.
    fn bits(&self, name: &'static str, word: Word, changed: Option<u32>) -> Line<'static> {
        let theme = self.theme;
        let style = |bit| if Some(bit) == changed { theme.changed() } else { theme.strong() };
        let bits = fit::bits(word, self.room.saturating_sub("binary ".len()), 0, style);
        [Span::styled(name, theme.faint())].into_iter().chain(bits).collect()
    }
}
