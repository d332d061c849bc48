//! The Explore screen: where its three panes go.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Layout, Rect, Size},
};

use super::{View, algorithm, circuit, kmap};
use crate::app::Pane;

/// A smaller terminal shows only the focused pane.
const ALL_PANES: Size = Size::new(80, 24);

pub fn draw(view: View, area: Rect, buffer: &mut Buffer) {
    let screen = buffer.area;
    let is_crowded_by_tour = view.app.tour.is_open() && area.height < ALL_PANES.height - 3;
    if view.app.zoomed
        || is_crowded_by_tour
        || screen.width < ALL_PANES.width
        || screen.height < ALL_PANES.height
    {
        return draw_pane(view, view.app.focus, area, buffer);
    }
    // The Algorithm pane is text, so most of any extra width goes to the diagrams.
    let left = 42 + (area.width - ALL_PANES.width) / 5;
    let [algorithm, right] =
        area.layout(&Layout::horizontal([Constraint::Length(left), Constraint::Fill(1)]));

    let mut circuit_rows = right.height.div_ceil(2);
    if view.app.focus == Pane::Circuit {
        let wanted = circuit::least_height(&view.app.workbench);
        circuit_rows = circuit_rows.max(wanted.min(right.height.saturating_sub(6)));
    }
    let [map, circuit] =
        right.layout(&Layout::vertical([Constraint::Fill(1), Constraint::Length(circuit_rows)]));
    for (pane, area) in Pane::ALL.into_iter().zip([algorithm, map, circuit]) {
        draw_pane(view, pane, area, buffer);
    }
}

fn draw_pane(view: View, pane: Pane, area: Rect, buffer: &mut Buffer) {
    let frame = |title| super::frame::Frame {
        title,
        is_focused: view.app.focus == pane,
        theme: view.theme,
    };
    match pane {
        Pane::Algorithm => algorithm::draw(view, &frame("Algorithm"), area, buffer),
        Pane::Map => kmap::draw(view, &frame("K-map"), area, buffer),
        Pane::Circuit => circuit::draw(view, &frame("Circuit"), area, buffer),
    }
}
