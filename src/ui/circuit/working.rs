//! A conversion in columns, as on paper, with every bit in view at once.

use gray_core::{
    Word,
    circuit::{Circuit, Netlist},
    conversion::Working,
};
use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
    widgets::Widget,
};

use crate::{
    app::panes::circuit::Simulation,
    ui::{Look, draw::Painter},
    wording::working::{LABEL_COLUMNS, MOST_NUMBERED_BITS, digit, labels, method, pitch},
};

/// The bit numbers, the two words, the rule and the answer.
pub const SUM_ROWS: u16 = 5;
/// With the two lines that give the method.
pub const ROWS: u16 = SUM_ROWS + 2;
const METHOD_COLUMNS: u16 = 32;

#[derive(Clone, Copy)]
pub struct WorkingTable<'a> {
    working: Working,
    circuit: &'a Simulation<Netlist>,
    look: Look,
}

impl<'a> WorkingTable<'a> {
    /// Converts the inputs of the moment on show, if the circuit works as a person would.
    pub fn new(circuit: &'a Simulation<Netlist>, look: Look) -> Option<Self> {
        let netlist = circuit.wiring();
        let convert = match netlist.circuit() {
            Circuit::Encoder => Working::encode,
            Circuit::Decoder => Working::decode,
            Circuit::PrefixDecoder | Circuit::Counter | Circuit::GrayCounter => return None,
            // `Circuit` is non-exhaustive. Clippy refuses this arm once it covers a variant.
            _ => return None,
        };
        let levels = netlist.inputs().iter().rev().map(|&net| circuit.level(net));
        let value = levels.fold(0, |value, level| value << 1 | u64::from(level));
        Some(Self { working: convert(Word::wrapping(value, netlist.width())), circuit, look })
    }

    pub fn bits(self) -> u16 {
        self.working.input().width().get() as u16
    }

    /// Whether every bit fits, if only with no spaces between them.
    pub fn fits(self, size: Size) -> bool {
        LABEL_COLUMNS as u16 + self.bits() <= size.width && SUM_ROWS <= size.height
    }

    /// The width at which nothing is squeezed.
    pub fn width(self) -> u16 {
        (LABEL_COLUMNS as u16 + 2 * self.bits()).max(METHOD_COLUMNS)
    }
}

impl Widget for WorkingTable<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { working, circuit, look } = self;
        let theme = look.theme;
        let mut painter = Painter::new(area, buffer);
        let [input, left, output] = labels(working, look.charset.xor());
        for (y, label) in [(0, "bit"), (1, &input), (2, &left), (4, &output)] {
            painter.text((0, y), label, theme.faint());
        }

        let pitch = pitch(working, area.width.into());
        let rule = "─".repeat(pitch * usize::from(self.bits() - 1) + 1);
        painter.text((LABEL_COLUMNS as i32, 3), &rule, theme.faint());
        let is_numbered = u32::from(self.bits()) <= MOST_NUMBERED_BITS;
        let mut is_settled = true;
        for (index, column) in working.columns().enumerate() {
            let x = (LABEL_COLUMNS + index * pitch) as i32;
            let is_chosen = column.bit == circuit.chosen_bit;
            let style = |plain| if is_chosen { theme.focused() } else { plain };
            if is_numbered || is_chosen {
                painter.centred((x, 0), &column.bit.to_string(), style(theme.faint()));
            }
            let input_style = if is_chosen { theme.cursor() } else { theme.plain() };
            painter.set((x, 1), digit(column.input), input_style);
            painter.set((x, 2), column.left.map_or(' ', digit), style(theme.plain()));

            let net = circuit.wiring().outputs()[column.bit as usize];
            let is_late = circuit.level(net) != column.output;
            let output_style = if is_late { theme.changed() } else { style(theme.strong()) };
            painter.set((x, 4), digit(column.output), output_style);
            is_settled &= !is_late;
        }

        if area.height >= ROWS {
            let late = ["The gates have yet to reach", "the underlined bits."];
            let lines = if is_settled { method(working) } else { late };
            for (y, line) in (i32::from(SUM_ROWS)..).zip(lines) {
                painter.text((0, y), line, theme.plain());
            }
        }
    }
}
