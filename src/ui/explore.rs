//! The Explore screen: where its three panes go, and what each is given to read.

use gray_core::sequence::Sequence;
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect, Size,
    },
    widgets::Widget,
};

use super::{
    Look,
    algorithm::AlgorithmPane,
    circuit::CircuitPane,
    kmap::{KmapPane, SequenceMapPane},
    length::LengthPane,
    method::MethodPane,
    sequence::{SequencePane, SequenceWaves},
};
use crate::app::{App, explore::Pane};

/// A smaller terminal shows only the focused pane.
const ALL_PANES: Size = Size::new(80, 24);
/// What the header, the notice and the footer leave of that.
const ALL_PANES_ROWS: u16 = ALL_PANES.height - 4;
/// The Algorithm pane's width at 80 columns.
const ALGORITHM_WIDTH: u16 = 42;
/// What the K-map keeps when a tall schematic takes its rows.
const LEAST_KMAP_ROWS: u16 = 6;
/// Up to this many bits it keeps the rows in which it shows whole, which are these.
const WHOLE_KMAP_BITS: u32 = 4;
const WHOLE_KMAP_ROWS: u16 = 10;

pub struct ExploreScreen<'a> {
    pub app: &'a App,
    pub look: Look,
}

impl Widget for ExploreScreen<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        for (pane, area) in self.panes_on_show(area, buffer.area) {
            self.render_pane(pane, area, buffer);
        }
    }
}

impl ExploreScreen<'_> {
    pub fn focused_area(&self, area: Rect, terminal: Rect) -> Rect {
        let focus = self.app.scene().explore.focus();
        let mut panes = self.panes_on_show(area, terminal).into_iter();
        panes.find(|&(pane, _)| pane == focus).map_or(area, |(_, area)| area)
    }

    fn panes_on_show(&self, area: Rect, terminal: Rect) -> Vec<(Pane, Rect)> {
        let explore = &self.app.scene().explore;
        let is_small = terminal.width < ALL_PANES.width || terminal.height < ALL_PANES.height;
        let is_crowded_by_tour = self.app.tour().is_open() && area.height < ALL_PANES_ROWS;
        if explore.is_zoomed() || is_small || is_crowded_by_tour {
            return vec![(explore.focus(), area)];
        }
        Pane::ALL.into_iter().zip(self.pane_areas(area)).collect()
    }

    /// In the order of [`Pane::ALL`].
    fn pane_areas(&self, area: Rect) -> [Rect; 3] {
        // The Algorithm pane is text, so most of any extra width goes to the diagrams.
        let left = ALGORITHM_WIDTH + area.width.saturating_sub(ALL_PANES.width) / 5;
        let [algorithm, right] = area.layout(&Layout::horizontal([Length(left), Fill(1)]));

        let mut circuit_rows = right.height.div_ceil(2);
        let scene = self.app.scene();
        if scene.explore.focus() == Pane::Circuit && scene.sequence.shown().is_none() {
            let circuit = &self.app.scene().circuit;
            let is_kmap_small = circuit.netlist().width().get() <= WHOLE_KMAP_BITS;
            let kmap_rows = if is_kmap_small { WHOLE_KMAP_ROWS } else { LEAST_KMAP_ROWS };
            let wanted = CircuitPane::least_height(circuit);
            let available = right.height.saturating_sub(kmap_rows);
            circuit_rows = circuit_rows.max(wanted.min(available));
        }
        let [kmap, circuit] = right.layout(&Layout::vertical([Fill(1), Length(circuit_rows)]));
        [algorithm, kmap, circuit]
    }

    fn render_sequence(&self, sequence: &Sequence, pane: Pane, area: Rect, buffer: &mut Buffer) {
        let scene = self.app.scene();
        let state = &scene.sequence;
        let theme = self.look.theme;
        let is_focused = scene.explore.focus() == pane;
        match pane {
            Pane::Algorithm => {
                SequencePane { sequence, state, theme, is_focused }.render(area, buffer)
            }
            Pane::Map => {
                let cursor = scene.cursor.position();
                let as_cube = scene.kmap.shows_cube();
                SequenceMapPane { sequence, state, cursor, as_cube, theme, is_focused }
                    .render(area, buffer);
            }
            Pane::Circuit => {
                SequenceWaves { sequence, state, theme, is_focused }.render(area, buffer)
            }
        }
    }

    fn render_pane(&self, pane: Pane, area: Rect, buffer: &mut Buffer) {
        let Self { app, look } = *self;
        let scene = app.scene();
        let cursor = scene.cursor.stepper();
        let short_code = scene.cursor.short_code();
        let is_focused = scene.explore.focus() == pane;
        if let Some(sequence) = scene.sequence.shown() {
            self.render_sequence(sequence, pane, area, buffer);
            return;
        }
        match pane {
            Pane::Algorithm if scene.method.is_shown() => {
                let table = app.functions().table(cursor.width());
                let row = cursor.position().gray();
                let equations = &scene.equations;
                MethodPane {
                    method: &scene.method,
                    table,
                    equations,
                    row,
                    theme: look.theme,
                    is_focused,
                }
                .render(area, buffer);
            }
            Pane::Algorithm if let Some(code) = short_code => {
                LengthPane { code, cursor: cursor.position(), theme: look.theme, is_focused }
                    .render(area, buffer);
            }
            Pane::Algorithm => {
                let shows_steps = !app.tour().is_open();
                AlgorithmPane { cursor, shows_steps, look, is_focused }.render(area, buffer);
            }
            Pane::Map => {
                let mentions_gate = !scene.explore.is_zoomed() && !app.tour().is_open();
                let found = scene.method.found().filter(|_| scene.is_method_focused());
                KmapPane {
                    kmap: &scene.kmap,
                    found,
                    cursor,
                    short_code,
                    mentions_gate,
                    look,
                    is_focused,
                }
                .render(area, buffer);
            }
            Pane::Circuit => {
                CircuitPane { circuit: &scene.circuit, look, is_focused }.render(area, buffer);
            }
        }
    }
}
