//! A function's gates alone, and its waveforms alone, for Practice's questions.

use gray_core::text::printable;
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::{
    rails::{Rails, RailsState},
    signals,
    waves::Waveforms,
};
use crate::{
    app::circuit::{CircuitState, Gates},
    ui::{
        Look,
        draw::{Panel, padded},
    },
};

pub struct GatesPane<'a> {
    pub circuit: &'a CircuitState,
    pub is_focused: bool,
    pub look: Look,
}

impl Widget for GatesPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { circuit, is_focused, look } = self;
        Panel::new("Circuit", look.theme).focused(is_focused).render(area, buffer);
        let Some(gates) = circuit.gates() else { return };
        let simulation = gates.simulation();
        let state = RailsState {
            level: &|net| simulation.level(net),
            is_switching: &|_| false,
            chosen_input: circuit.chosen_bit(),
            lit: None,
            critical: &[],
            first_row: 0,
        };
        Rails::new(simulation.network(), state, look).render(Panel::inner(area), buffer);
    }
}

/// The waveforms of the chosen input's latest toggle.
pub struct TogglePane<'a> {
    pub circuit: &'a CircuitState,
    pub title: &'a str,
    pub look: Look,
}

impl Widget for TogglePane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { circuit, title, look } = self;
        let Some(gates) = circuit.gates() else { return };
        let simulation = gates.simulation();
        let network = simulation.network();
        let note = network.inputs().get(circuit.chosen_bit() as usize).map(|&input| {
            let way = if simulation.level(input) { "rises" } else { "falls" };
            format!("{} {way}", printable(network.name(input)))
        });
        Panel::new(title, look.theme)
            .focused(false)
            .top_note(note)
            .bottom_note([legend(gates)])
            .render(area, buffer);
        let inner = padded(Panel::inner(area));
        let signals = signals::of_function(circuit, gates);
        Waveforms::new(simulation, signals, 0, look.theme, inner.as_size()).render(inner, buffer);
    }
}

/// `t1=A'C  t2=AB`, for the terms that the toggle changed, since their gates may be out of sight.
fn legend(gates: &Gates) -> String {
    let simulation = gates.simulation();
    let run = simulation.history().latest();
    let mut entries = Vec::new();
    for (term, net) in gates.terms() {
        if term.cube.literal_count() > 1 && !run.edges(net).is_empty() {
            let text = term.expression(&gates.design().inputs).replace(' ', "");
            entries.push(format!("{}={text}", simulation.network().name(net)));
        }
    }
    entries.join("  ")
}
