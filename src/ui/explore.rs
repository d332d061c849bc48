//! The Explore screen: where its three panes go, and what each is given to read.

use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect, Size,
    },
    text::Span,
    widgets::{Block, BorderType, Widget},
};

use super::{
    Look,
    algorithm::AlgorithmPane,
    circuit::{ConverterPane, CounterPane, GatesPane},
    draw::{Panel, fit, padded},
    drawings::{ChangesPane, SignalsPane, TowerPane},
    kmap::{FunctionMapPane, PathMap, ReflectedCubePane, SequenceMapPane},
    length::LengthPane,
    method::MethodPane,
    sequence::{SequencePane, SequenceWaves},
    sharing::{self, SPINE, Wish},
};
use crate::app::{
    App,
    panes::{Drawing, Pane, View},
    subject::Subject,
};

/// A smaller terminal shows only the focused pane.
const ALL_PANES: Size = Size::new(80, 24);
/// What the header, the notice, the footer and a short task leave of that.
const ALL_PANES_ROWS: u16 = ALL_PANES.height - 9;
/// The Algorithm pane's width at 80 columns.
const ALGORITHM_WIDTH: u16 = 42;
/// What the K-map keeps when a tall schematic takes its rows.
const LEAST_KMAP_ROWS: u16 = 6;
/// Up to this many bits it keeps the rows in which it shows whole, which are these.
const WHOLE_KMAP_BITS: u32 = 4;
const WHOLE_KMAP_ROWS: u16 = 10;

const TITLES: [&str; 3] = ["Algorithm", "K-map", "Circuit"];
const TOO_WIDE: &str = "A function has up to 12 variables. Press - for fewer.";

pub struct ExploreScreen<'a> {
    pub app: &'a App,
    pub look: Look,
}

impl Widget for ExploreScreen<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        for (pane, area) in self.panes_on_show(area, buffer.area) {
            let is_focused = self.app.desk().layout.focus == pane;
            match self.app.scene().panes.subject() {
                _ if area.width == SPINE => self.render_spine(pane, area, buffer),
                Subject::Code => self.render_code(pane, is_focused, area, buffer),
                Subject::Function => self.render_function(pane, is_focused, area, buffer),
                Subject::Sequence => self.render_sequence(pane, is_focused, area, buffer),
            }
        }
    }
}

impl ExploreScreen<'_> {
    pub fn focused_area(&self, area: Rect, terminal: Rect) -> Rect {
        let focus = self.app.desk().layout.focus;
        let mut panes = self.panes_on_show(area, terminal).into_iter();
        panes.find(|&(pane, _)| pane == focus).map_or(area, |(_, area)| area)
    }

    fn panes_on_show(&self, area: Rect, terminal: Rect) -> Vec<(Pane, Rect)> {
        let layout = &self.app.desk().layout;
        let is_small = terminal.width < ALL_PANES.width || terminal.height < ALL_PANES.height;
        let is_crowded_by_task = self.app.lesson().is_some() && area.height < ALL_PANES_ROWS;
        if layout.is_zoomed || is_small || is_crowded_by_task {
            return self.zoomed(area);
        }
        let areas = if let Some(wishes) = self.function_wishes(area.height) {
            sharing::side_by_side(area, wishes, sharing::rank(layout.focus))
        } else if let Some(wishes) = self.converter_wishes(area.height) {
            sharing::side_by_side(area, wishes, [Pane::Map, Pane::Circuit, Pane::Algorithm])
        } else {
            self.stacked(area)
        };
        Pane::ALL.into_iter().zip(areas).collect()
    }

    /// The focused pane. What a function's table or working cannot use goes to its map.
    fn zoomed(&self, area: Rect) -> Vec<(Pane, Rect)> {
        let desk = self.app.desk();
        let wishes =
            self.function_wishes(area.height).filter(|_| desk.layout.focus == Pane::Algorithm);
        let method = self.app.scene().panes.function.method(desk);
        if let (Some([_, map, _]), Some(method)) = (wishes, method) {
            let width = MethodPane::zoomed_width(&method, desk.width());
            if let Some(spare) = area.width.checked_sub(width.saturating_add(map.least)) {
                let columns = Layout::horizontal([Length(width + spare / 4), Fill(1)]);
                return [Pane::Algorithm, Pane::Map]
                    .into_iter()
                    .zip(area.layout::<2>(&columns))
                    .collect();
            }
        }
        vec![(desk.layout.focus, area)]
    }

    /// `None` unless a function is on show.
    fn function_wishes(&self, rows: u16) -> Option<[Wish; 3]> {
        let (panes, desk) = (&self.app.scene().panes, self.app.desk());
        let function = (panes.subject() == Subject::Function).then_some(&panes.function)?;
        let focus = desk.layout.focus;
        Some([
            MethodPane::wish(&function.method(desk)?, desk.width(), focus == Pane::Algorithm),
            FunctionMapPane::wish(function.function_map(desk)?.grid(), rows),
            function.counter().map_or_else(
                || GatesPane::wish(function.gates().ok(), &desk.layout),
                CounterPane::wish,
            ),
        ])
    }

    /// A small converter's map needs the full height for its groups, and is read beside its gates.
    fn converter_wishes(&self, rows: u16) -> Option<[Wish; 3]> {
        let (panes, desk) = (&self.app.scene().panes, self.app.desk());
        let is_wanted = panes.subject() == Subject::Code
            && desk.layout.focus != Pane::Algorithm
            && desk.width().get() <= WHOLE_KMAP_BITS;
        let map = panes.code.function_map(desk).filter(|_| is_wanted)?;
        Some([
            Wish { least: ALGORITHM_WIDTH, most: ALGORITHM_WIDTH },
            FunctionMapPane::wish(map.grid(), rows),
            Wish { least: ALL_PANES.width - ALGORITHM_WIDTH, most: u16::MAX },
        ])
    }

    /// The Algorithm pane beside the map and the circuit, in the order of [`Pane::ALL`].
    fn stacked(&self, area: Rect) -> [Rect; 3] {
        // The Algorithm pane is text, so most of any extra width goes to the diagrams.
        let left = ALGORITHM_WIDTH + area.width.saturating_sub(ALL_PANES.width) / 5;
        let [algorithm, right] = area.layout(&Layout::horizontal([Length(left), Fill(1)]));

        let circuit_rows = right.height.div_ceil(2).max(self.wanted_circuit_rows(right.height));
        let [kmap, circuit] = right.layout(&Layout::vertical([Fill(1), Length(circuit_rows)]));
        [algorithm, kmap, circuit]
    }

    /// The rows that the lower pane would take from the map.
    fn wanted_circuit_rows(&self, rows: u16) -> u16 {
        let (panes, desk) = (&self.app.scene().panes, self.app.desk());
        match panes.subject() {
            Subject::Code if desk.layout.focus == Pane::Circuit => {
                let is_kmap_small = desk.width().get() <= WHOLE_KMAP_BITS;
                let kmap_rows = if is_kmap_small { WHOLE_KMAP_ROWS } else { LEAST_KMAP_ROWS };
                ConverterPane::least_height(panes.code.converter(), &desk.layout)
                    .min(rows.saturating_sub(kmap_rows))
            }
            Subject::Sequence => {
                // A map of three bits has only two rows.
                let kmap_rows = WHOLE_KMAP_ROWS - if desk.width().get() < 4 { 2 } else { 0 };
                SequenceWaves::wanted_height(desk.width()).min(rows.saturating_sub(kmap_rows))
            }
            Subject::Code | Subject::Function => 0,
        }
    }

    fn render_spine(&self, pane: Pane, area: Rect, buffer: &mut Buffer) {
        let theme = self.look.theme;
        Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(theme.faint())
            .render(area, buffer);
        for (letter, row) in TITLES[pane as usize].chars().zip(Panel::inner(area).rows()) {
            Span::styled(letter.to_string(), theme.strong()).render(row, buffer);
        }
    }

    fn render_code(&self, pane: Pane, is_focused: bool, area: Rect, buffer: &mut Buffer) {
        let Self { app, look } = *self;
        let (code, desk, theme) = (&app.scene().panes.code, app.desk(), look.theme);
        let cursor = desk.cursor.stepper();
        let short_code = code.short_code(desk);
        match pane {
            Pane::Algorithm if let Some(code) = short_code => {
                LengthPane { code, cursor: cursor.position(), theme, is_focused }
                    .render(area, buffer);
            }
            Pane::Algorithm => {
                let shows_steps = app.lesson().is_none();
                AlgorithmPane { cursor, shows_steps, look, is_focused }.render(area, buffer);
            }
            Pane::Map if let Some(map) = &code.function_map(desk) => {
                let mentions_gate = !desk.layout.is_zoomed && app.lesson().is_none();
                FunctionMapPane { map, found: None, mentions_gate, look, is_focused }
                    .render(area, buffer);
            }
            Pane::Map if let Drawing::Signals(scheme) = desk.layout.drawing => {
                let (labels, at) = (desk.layout.labels, cursor.position());
                SignalsPane { scheme, labels, at, theme, is_focused }.render(area, buffer);
            }
            Pane::Map if desk.layout.drawing == Drawing::Tower => {
                TowerPane { at: cursor.position(), theme, is_focused }.render(area, buffer);
            }
            Pane::Map if desk.layout.drawing == Drawing::Changes => {
                ChangesPane { code: code.code(desk), theme, is_focused }.render(area, buffer);
            }
            Pane::Map if desk.layout.prefers_cube() => {
                ReflectedCubePane { cursor, short_code, theme, is_focused }.render(area, buffer);
            }
            Pane::Map => {
                let path = PathMap::new(
                    cursor,
                    code.cells_as_bits(),
                    short_code,
                    theme,
                    Panel::inner(area),
                );
                path.draw(buffer);
                let panel = Panel::new("K-map", theme).focused(is_focused);
                panel.top_note(["reading path"]).bottom_note(path.notes()).render(area, buffer);
            }
            Pane::Circuit => {
                let pane = ConverterPane {
                    circuit: code.converter(),
                    layout: &desk.layout,
                    is_on_map: code.mapped_circuit().is_some(),
                    is_code_shortened: short_code.is_some(),
                    look,
                    is_focused,
                };
                pane.render(area, buffer);
            }
        }
    }

    fn render_function(&self, pane: Pane, is_focused: bool, area: Rect, buffer: &mut Buffer) {
        let Self { app, look } = *self;
        let (function, desk, theme) = (&app.scene().panes.function, app.desk(), look.theme);
        let (Some(method), Some(map)) = (function.method(desk), &function.function_map(desk))
        else {
            Panel::new(TITLES[pane as usize], theme)
                .focused(is_focused)
                .top_note(["your function"])
                .render(area, buffer);
            let inner = padded(Panel::inner(area));
            return fit::paragraph(TOO_WIDE, inner.width, theme.plain()).render(inner, buffer);
        };
        match pane {
            Pane::Algorithm => {
                let equations = function.equations(desk);
                MethodPane { method, equations, row: desk.cursor.word(), theme, is_focused }
                    .render(area, buffer);
            }
            Pane::Map => {
                let found = method.found().filter(|_| desk.layout.focus == Pane::Algorithm);
                FunctionMapPane { map, found, mentions_gate: false, look, is_focused }
                    .render(area, buffer);
            }
            Pane::Circuit if let Some(counter) = function.counter() => {
                let lit = method
                    .table
                    .outputs()
                    .iter()
                    .position(|it| it.name == method.name)
                    .unwrap_or(0);
                let (inputs, layout) = (method.inputs, &desk.layout);
                CounterPane { counter, inputs, lit, layout, theme, is_focused }
                    .render(area, buffer);
            }
            Pane::Circuit => {
                let (gates, lit) = (function.gates(), function.chosen_net(desk));
                GatesPane { gates, lit, layout: &desk.layout, look, is_focused }
                    .render(area, buffer);
            }
        }
    }

    fn render_sequence(&self, pane: Pane, is_focused: bool, area: Rect, buffer: &mut Buffer) {
        let (desk, theme) = (self.app.desk(), self.look.theme);
        let state = self.app.scene().panes.sequence.place(desk);
        match pane {
            Pane::Algorithm => {
                let other_widths = desk.work.sequences.other_widths(desk.width());
                SequencePane { state, other_widths, theme, is_focused }.render(area, buffer);
            }
            Pane::Map => {
                let (cursor, as_cube) = (desk.cursor.position(), desk.layout.prefers_cube());
                SequenceMapPane { state, cursor, as_cube, theme, is_focused }.render(area, buffer);
            }
            Pane::Circuit => SequenceWaves { state, theme, is_focused }.render(area, buffer),
        }
    }
}
