//! A function's gates alone, and its waveforms alone, for Practice's questions.

use gray_core::text::printable;
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::{
    signals,
    tree::{GateTree, TreeState},
    waves::Waveforms,
};
use crate::{
    app::{panes::circuit::Simulation, subject::function::Gates},
    ui::{
        Look,
        draw::{Panel, padded},
    },
};

pub struct BareGatesPane<'a> {
    pub gates: &'a Simulation<Gates>,
    pub is_focused: bool,
    pub look: Look,
}

impl Widget for BareGatesPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { gates, is_focused, look } = self;
        Panel::new("Circuit", look.theme).focused(is_focused).render(area, buffer);
        let state = TreeState {
            level: &|net| gates.level(net),
            is_switching: &|_| false,
            chosen_input: gates.chosen_bit,
            lit: None,
            critical: &[],
            scroll: &gates.scroll,
        };
        GateTree { network: gates.network(), state, theme: look.theme }
            .draw(Panel::inner(area), buffer);
    }
}

/// The waveforms of the chosen input's latest toggle.
pub struct TogglePane<'a> {
    pub gates: &'a Simulation<Gates>,
    pub title: &'a str,
    pub look: Look,
}

impl Widget for TogglePane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { gates, title, look } = self;
        let network = gates.network();
        let note = network.inputs().get(gates.chosen_bit as usize).map(|&input| {
            let way = if gates.level(input) { "rises" } else { "falls" };
            format!("{} {way}", printable(network.name(input)))
        });
        Panel::new(title, look.theme)
            .focused(false)
            .top_note(note)
            .bottom_note([legend(gates)])
            .render(area, buffer);
        let inner = padded(Panel::inner(area));
        let signals = signals::of_function(gates, false);
        Waveforms::new(gates, signals, 0, look.theme, inner.as_size()).render(inner, buffer);
    }
}

/// `t1=A'C  t2=AB`, for the terms that the toggle changed, since their gates may be out of sight.
fn legend(gates: &Simulation<Gates>) -> String {
    let run = gates.latest_run();
    let mut entries = Vec::new();
    for (term, net) in gates.wiring().terms() {
        if term.cube.literal_count() > 1 && !run.edges(net).is_empty() {
            let text = term.expression(&gates.wiring().design.inputs).replace(' ', "");
            entries.push(format!("{}={text}", gates.network().name(net)));
        }
    }
    entries.join("  ")
}
