//! The Circuit pane on a designed counter: its equations in a block, over the flip-flops that they feed.
//!
//! ```text
//! ╭─────────────────────╮
//! │ D1 = Q0   D0 = Q1'  │
//! ╰───┬───────┰─────────╯
//!     │       ┃
//!   ┌─┴─┐   ┌─┸─┐
//!   │ D <┐  │ D <┐
//!   └─┬─┘│  └─┬─┘│
//!   Q1=0 │  Q0=0 │
//!  clk=0─●───────┘
//! ```
//!
//! As in the other schematics, the state goes back into the block by name.

use gray_core::{
    Word,
    circuit::{Gate, NetId, Signal},
    text::counted,
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::{
    signals::Priority,
    waves::{self, Listed, Waveforms},
};
use crate::{
    app::{
        panes::{self, circuit::Simulation},
        subject::function::WholeCounter,
    },
    ui::{
        Theme,
        draw::{Painter, Panel, columns, fit, padded},
        sharing::Wish,
    },
    wording::{gate_form, strays},
};

/// A flip-flop's box, its clock, and a gap.
const LEAST_PITCH: u16 = 7;
const WIDEST_PITCH: u16 = 12;
/// From the foot of the block to the clock's wire.
const FLIP_FLOP_ROWS: u16 = 6;
const LEAST_WIDTH: u16 = 28;
/// The machine has this much before the waveforms get any.
const WIDTH_BESIDE_WAVES: u16 = 36;
const HEIGHT_ABOVE_WAVES: u16 = 20;
const MOST_STRAY_ROWS: usize = 4;

pub struct CounterPane<'a> {
    pub counter: &'a Simulation<WholeCounter>,
    pub inputs: &'a [String],
    /// The equation of the output that is on the map.
    pub lit: usize,
    pub layout: &'a panes::Layout,
    pub theme: Theme,
    pub is_focused: bool,
}

impl Widget for CounterPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let inner = padded(Panel::inner(area));
        let WholeCounter { machine, form, .. } = self.counter.wiring();
        let own_width = Self::least_width(self.counter).max(WIDTH_BESIDE_WAVES);
        if self.layout.waveforms_only {
            self.render_waves(inner, buffer);
        } else if inner.width > own_width + waves::GOOD_SIZE.width {
            let left = own_width + (inner.width - own_width - waves::GOOD_SIZE.width) / 3;
            let [left, right] =
                inner.layout(&Layout::horizontal([Length(left), Fill(1)]).spacing(2));
            self.render_machine(left, buffer);
            self.render_waves(right, buffer);
        } else if inner.height >= HEIGHT_ABOVE_WAVES + waves::GOOD_SIZE.height {
            let [above, below] =
                inner.layout(&Layout::vertical([Length(HEIGHT_ABOVE_WAVES), Fill(1)]));
            self.render_machine(above, buffer);
            self.render_waves(below, buffer);
        } else {
            self.render_machine(inner, buffer);
        }
        let flip_flops = machine.width().get() as usize;
        let kind = format!("{} flip-flop", machine.counter().flip_flop());
        let gates = counted(machine.network().gate_count() - flip_flops, "gate");
        let parts = format!("{}, {gates}", counted(flip_flops, &kind));
        let notes = [format!("time {}; {parts}", self.counter.time()), parts];
        let titles = [format!("your counter, {}", gate_form(*form)), "your counter".to_owned()];
        let panel = Panel::new("Circuit", self.theme).focused(self.is_focused);
        panel.top_note(titles).bottom_note(notes).render(area, buffer);
    }
}

impl CounterPane<'_> {
    pub fn wish(counter: &Simulation<WholeCounter>) -> Wish {
        Wish { least: (Self::least_width(counter) + Panel::SIDES).max(LEAST_WIDTH), most: u16::MAX }
    }

    fn least_width(counter: &Simulation<WholeCounter>) -> u16 {
        LEAST_PITCH * counter.wiring().machine.width().get() as u16 + 1
    }

    fn row(&self) -> Word {
        self.counter.latest_move().1.gray()
    }

    fn render_machine(&self, area: Rect, buffer: &mut Buffer) {
        let theme = self.theme;
        let controls = self.controls();
        let least_rows = FLIP_FLOP_ROWS + Panel::BORDER_ROWS + 1 + controls.len() as u16;
        if area.width < Self::least_width(self.counter) || area.height < least_rows {
            let text = "The flip-flops need more room. Press z to zoom, or w for their waveforms.";
            return fit::paragraph(text, area.width, theme.plain()).render(area, buffer);
        }
        let spare = usize::from(area.height - least_rows);
        let mut equations = self.equations(area.width - Panel::SIDES);
        let mut strays = self.strays(area.width);
        // The verdict on the unused states comes before the equations, and their list after them.
        strays.truncate(
            spare.saturating_sub(equations.len() - 1).clamp(spare.min(2), MOST_STRAY_ROWS),
        );
        let room = spare + 1 - strays.len();
        if equations.len() > room {
            equations.truncate(room - 1);
            equations.push(Line::styled("… more by the table", theme.faint()));
        }
        let gap = u16::from(equations.len() < room && !strays.is_empty());
        let rows = [
            controls.len() as u16,
            equations.len() as u16 + Panel::BORDER_ROWS,
            FLIP_FLOP_ROWS,
            gap,
            strays.len() as u16,
        ];
        let whole = area.centered_vertically(Length(rows.iter().sum()));
        let [top, block, below, _, foot] = whole.layout(&Layout::vertical(rows.map(Length)));
        Paragraph::new(controls).render(top, buffer);
        Panel::new("next-state logic", theme).focused(false).render(block, buffer);
        Paragraph::new(equations).render(padded(Panel::inner(block)), buffer);
        // The wires start in the block's bottom edge.
        let wired = Rect { y: below.y - 1, height: below.height + 1, ..below };
        self.draw_flip_flops(&mut Painter::new(wired, buffer), area.width);
        Paragraph::new(strays).render(foot, buffer);
    }

    /// A line with `en=1  up=1`, if it has either.
    fn controls(&self) -> Vec<Line<'static>> {
        let machine = &self.counter.wiring().machine;
        let inputs = (machine.width().get()..).zip(machine.network().inputs());
        let spans: Vec<_> =
            inputs.flat_map(|(bit, &net)| [self.named_level(net, bit), Span::raw("  ")]).collect();
        (!spans.is_empty()).then(|| spans.into_iter().rev().collect()).into_iter().collect()
    }

    /// `Q1=0`, lit if it is the bit of the row that Space changes.
    fn named_level(&self, net: NetId, bit: u32) -> Span<'static> {
        let is_high = self.counter.level(net);
        let text = format!("{}={}", self.counter.network().name(net), u8::from(is_high));
        let is_chosen = bit == self.counter.chosen_bit;
        Span::styled(text, if is_chosen { self.theme.cursor() } else { self.theme.level(is_high) })
    }

    /// One to a line, or a flip-flop's two side by side if all such pairs fit so.
    fn equations(&self, room: u16) -> Vec<Line<'static>> {
        let WholeCounter { machine, equations, .. } = self.counter.wiring();
        let texts: Vec<_> = equations
            .iter()
            .map(|(name, it)| format!("{name} = {}", it.text(self.inputs)))
            .collect();
        let style =
            |index| if index == self.lit { self.theme.related() } else { self.theme.plain() };
        let pins = equations.len() / machine.width().get() as usize;
        let widest = |pin| texts.iter().skip(pin).step_by(2).map(String::len).max().unwrap_or(0);
        if pins == 2 && widest(0) + 2 + widest(1) <= room.into() {
            let pair = |first: usize| {
                let left =
                    Span::styled(format!("{:1$}", texts[first], widest(0) + 2), style(first));
                Line::from(vec![left, Span::styled(texts[first + 1].clone(), style(first + 1))])
            };
            return (0..texts.len()).step_by(2).map(pair).collect();
        }
        let hanging = |(index, text): (usize, &String)| {
            const INDENT: &str = "  ";
            let is_short = columns(text) as usize <= room.into();
            let room = if is_short { room } else { room.saturating_sub(INDENT.len() as u16) };
            let mut lines = fit::wrapped(text, room, style(index));
            lines.iter_mut().skip(1).for_each(|line| line.spans.insert(0, INDENT.into()));
            lines
        };
        texts.iter().enumerate().flat_map(hanging).collect()
    }

    /// The verdict, and then where each unused state leads. The locked ones come first.
    fn strays(&self, room: u16) -> Vec<Line<'static>> {
        let machine = &self.counter.wiring().machine;
        if let Some(fault) = strays::broken_count(machine) {
            return fit::wrapped(&fault, room, self.theme.problem());
        }
        let mut all = machine.strays(self.row());
        all.sort_by_key(|stray| stray.clocks_to_recover.is_some());
        let Some(worst) = all.first() else { return Vec::new() };
        let style = if worst.clocks_to_recover.is_none() {
            self.theme.problem()
        } else {
            self.theme.plain()
        };
        let mut lines = fit::wrapped(&strays::verdict(&all), room, style);
        let steps: Vec<_> =
            all.iter().map(|stray| format!("{}→{}", stray.state, stray.next)).collect();
        let rows = MOST_STRAY_ROWS.saturating_sub(lines.len()).max(1);
        let each = columns(&steps[0]) as usize + 2;
        let most = rows * ((usize::from(room) + 2) / each).max(1);
        let shown = if steps.len() > most {
            [&steps[..most - 1], &["…".to_owned()]].concat()
        } else {
            steps
        };
        lines.extend(fit::wrapped(&shown.join("  "), room, self.theme.plain()));
        if worst.clocks_to_recover.is_none() {
            lines.extend(fit::wrapped(
                "Mend it in the table: set their Xs.",
                room,
                self.theme.faint(),
            ));
        }
        lines
    }

    fn draw_flip_flops(&self, painter: &mut Painter, width: u16) {
        let network = self.counter.network();
        let count = network.outputs().len() as u16;
        let pitch = ((width - 1) / count).min(WIDEST_PITCH);
        let first = i32::from((width - pitch * (count - 1)).saturating_sub(LEAST_PITCH) / 2).max(1);
        let Some(clock) = network.clock() else { return };
        let clock_style = self.theme.wire(self.counter.level(clock));
        let last = first + i32::from(pitch * (count - 1));
        let bottom = i32::from(FLIP_FLOP_ROWS);
        painter.text((first + 5, bottom), &"─".repeat((last - first) as usize), clock_style);
        let label = format!("clk={}", u8::from(self.counter.level(clock)));
        painter.text((first, bottom), &label, self.theme.plain());
        for (left, &net) in (first..).step_by(pitch.into()).zip(network.outputs().iter().rev()) {
            if let Some(gate) = network.driver(net) {
                self.draw_flip_flop(painter, gate, left);
            }
            for (y, glyph) in (3..).zip(['┐', '│', '│', if left == last { '┘' } else { '●' }])
            {
                painter.set((left + 5, y), glyph, clock_style);
            }
        }
    }

    fn draw_flip_flop(&self, painter: &mut Painter, gate: &Gate, left: i32) {
        let theme = self.theme;
        let machine = &self.counter.wiring().machine;
        let letters: Vec<_> = machine.counter().flip_flop().to_string().chars().collect();
        let style =
            if self.counter.is_switching(gate.output) { theme.related() } else { theme.plain() };
        for (y, text) in (2..).zip(["┌───┐", "│   <", "└───┘"]) {
            painter.text((left, y), text, style);
        }
        let places: &[i32] = if letters.len() == 2 { &[1, 3] } else { &[2] };
        for ((&place, letter), &net) in places.iter().zip(letters).zip(&gate.inputs[1..]) {
            let is_high = self.counter.level(net);
            let wire = if is_high { ['┰', '┃', '┸'] } else { ['┬', '│', '┴'] };
            (0..)
                .zip(wire)
                .for_each(|(y, glyph)| painter.set((left + place, y), glyph, theme.wire(is_high)));
            painter.set((left + place, 3), letter, theme.strong());
        }
        let is_high = self.counter.level(gate.output);
        painter.set((left + 2, 4), if is_high { '┰' } else { '┬' }, theme.wire(is_high));
        painter.line((left, 5), &self.named_level(gate.output, gate.bit.unwrap_or(0)).into());
    }

    /// The clock, the inputs and the state. With the whole pane, the gates between them too.
    fn render_waves(&self, area: Rect, buffer: &mut Buffer) {
        let network = self.counter.network();
        let listed = |signal: Signal| {
            let priority = match (signal.output_bit, network.driver(signal.net)) {
                (Some(bit), _) => Priority::Output(bit),
                (None, None) => Priority::Changing(0),
                (None, Some(_)) if self.layout.waveforms_only => Priority::Steady(0),
                (None, Some(_)) => return None,
            };
            Some(Listed { signal, priority })
        };
        let signals = network.signals().into_iter().filter_map(listed).collect();
        let chosen = self.counter.chosen_bit.min(network.output_width().get() - 1);
        Waveforms::new(self.counter, signals, chosen, self.theme, area.as_size())
            .render(area, buffer);
    }
}
