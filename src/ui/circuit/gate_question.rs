//! A converter's schematic and nothing else, on which Practice asks for one gate's output.

use gray_core::{circuit::Netlist, text::counted};
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::{
    schematic::{Purpose, Schematic},
    slices::{FLAT_BOX, Plan, TALL_BOX},
    titles,
};
use crate::{
    app::panes::circuit::Simulation,
    ui::{Theme, draw::Panel},
};

/// The gate in question is that of the chosen bit.
pub struct GateQuestionPane<'a> {
    pub circuit: &'a Simulation<Netlist>,
    pub is_answered: bool,
    pub theme: Theme,
}

impl GateQuestionPane<'_> {
    /// The height, with borders, of the schematic with flat boxes and with tall ones.
    pub fn heights(circuit: &Simulation<Netlist>) -> [u16; 2] {
        let plan = Plan::new(circuit.wiring());
        [FLAT_BOX, TALL_BOX].map(|rows| plan.least_height(rows) as u16 + Panel::BORDER_ROWS)
    }
}

impl Widget for GateQuestionPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { circuit, is_answered, theme } = self;
        let netlist = circuit.wiring();
        let note = if is_answered {
            counted(netlist.network().gate_count(), "gate")
        } else {
            "? hides what a gate gives".to_owned()
        };
        Panel::new("Circuit", theme)
            .focused(false)
            .top_note(titles(circuit))
            .bottom_note([note])
            .render(area, buffer);

        let plan = Plan::new(netlist);
        let inner = Panel::inner(area);
        let schematic = Schematic {
            lit: Some(netlist.output(circuit.chosen_bit).net),
            purpose: if is_answered { Purpose::Answer } else { Purpose::Question },
            ..Schematic::new(&plan, circuit, theme, inner)
        };
        schematic.render(inner, buffer);
    }
}
