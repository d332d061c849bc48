//! The Circuit pane: the schematic and, as room allows, the working, equations and waveforms.

mod bare;
mod bus;
mod counter;
mod equations;
mod function;
mod gate;
mod gate_question;
mod layout;
mod schematic;
mod signals;
mod slices;
mod time_axis;
mod trace;
mod tree;
mod waves;
mod working;

pub use counter::CounterPane;
use gray_core::{
    circuit::{Circuit, DelayModel, Kind, Netlist},
    text::counted,
};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    widgets::{Paragraph, Widget},
};

pub use self::{
    bare::{BareGatesPane, TogglePane},
    function::GatesPane,
    gate_question::GateQuestionPane,
};
use self::{
    layout::Needs,
    schematic::Schematic,
    slices::{FLAT_BOX, Plan, TALL_BOX},
    waves::Waveforms,
    working::WorkingTable,
};
use super::{
    Look,
    draw::{Panel, padded},
};
use crate::{
    app::panes::{Layout, circuit::Simulation},
    wording,
};

pub struct ConverterPane<'a> {
    pub circuit: &'a Simulation<Netlist>,
    pub layout: &'a Layout,
    /// Whether the K-map shows the function of the chosen bit's output.
    pub is_on_map: bool,
    /// Whether the other panes show a shortened code. The converter is still the whole code's.
    pub is_code_shortened: bool,
    pub look: Look,
    pub is_focused: bool,
}

impl Widget for ConverterPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { circuit, look, .. } = self;
        let theme = look.theme;
        let inner = Panel::inner(area);
        let panel = Panel::new("Circuit", theme).focused(self.is_focused).top_note(self.titles());
        if self.layout.waveforms_only {
            let waveforms = self.waveforms(padded(inner));
            panel.bottom_note(self.notes(&waveforms)).render(area, buffer);
            waveforms.render(padded(inner), buffer);
            return;
        }

        let plan = plan(circuit.wiring(), self.layout);
        let working = WorkingTable::new(circuit, look);
        let needs = Needs {
            schematic_width: plan.least_width() as u16 + 2,
            flat_rows: plan.least_height(FLAT_BOX) as u16,
            tall_rows: plan.least_height(TALL_BOX) as u16,
            keeps_schematic: self.layout.shows_critical_path,
            equations: if plan.has_block {
                equations::BLOCK_ROWS
            } else {
                equations::count(circuit.wiring()) as u16
            },
            working,
        };
        // Until the pane has the focus or a wire has changed, time would only be noise.
        let is_timed = self.is_focused || circuit.has_moved();
        let areas = if is_timed { needs.arrange(inner) } else { needs.arrange_still(inner) };
        let schematic =
            (!areas.schematic.is_empty()).then(|| self.schematic(&plan, areas.schematic));
        let waveforms = (!areas.waveforms.is_empty()).then(|| self.waveforms(areas.waveforms));
        let can_zoom = area.width < buffer.area.width;
        let has_block = schematic.as_ref().is_some_and(Schematic::hides_gates);
        let hides_gates = schematic.as_ref().is_none_or(|it| it.hides_gates() && !plan.has_block);
        let notes = match (&schematic, &waveforms) {
            _ if hides_gates && can_zoom => vec!["its gates show when zoomed".to_owned()],
            (Some(schematic), _) if schematic.is_too_tall(areas.schematic) => {
                vec!["more out of view".to_owned()]
            }
            (_, Some(waveforms)) => self.notes(waveforms),
            (_, None) if self.is_focused => statistics(circuit),
            (_, None) => at_a_glance(circuit.wiring()),
        };
        // The border comes first, since the schematic may put arrows on it.
        panel.bottom_note(notes).render(area, buffer);
        if let Some(schematic) = schematic {
            schematic.render(areas.schematic, buffer);
        }
        if let Some(working) = working {
            working.render(areas.working, buffer);
        }
        if has_block {
            let lines = equations::of_block(theme, areas.equations.as_size());
            Paragraph::new(lines).render(areas.equations, buffer);
        } else if !areas.equations.is_empty() {
            let xor = if self.is_focused { look.charset.xor() } else { " XOR " };
            Paragraph::new(equations::lines(circuit, xor, theme, areas.equations.as_size()))
                .render(areas.equations, buffer);
        }
        if let Some(waveforms) = waveforms {
            waveforms.render(areas.waveforms, buffer);
        }
    }
}

impl ConverterPane<'_> {
    /// The height, with borders, at which the whole schematic and one equation show.
    pub fn least_height(circuit: &Simulation<Netlist>, layout: &Layout) -> u16 {
        plan(circuit.wiring(), layout).least_height(FLAT_BOX) as u16 + 1 + Panel::BORDER_ROWS
    }

    fn titles(&self) -> Vec<String> {
        let titles = titles(self.circuit);
        if !self.is_code_shortened {
            return titles;
        }
        let marked = titles.iter().map(|title| format!("whole code: {title}"));
        marked.chain(["whole code".to_owned()]).collect()
    }

    fn schematic<'a>(&'a self, plan: &'a Plan<'a>, area: Rect) -> Schematic<'a> {
        let netlist = self.circuit.wiring();
        let mut schematic = Schematic::new(plan, self.circuit, self.look.theme, area);
        schematic.lit = self.is_on_map.then(|| netlist.output(self.circuit.chosen_bit).net);
        if self.layout.shows_critical_path {
            schematic.critical = netlist.critical_path().nets;
        }
        schematic
    }

    fn waveforms(&self, area: Rect) -> Waveforms<'_> {
        let Self { circuit, look, .. } = *self;
        let signals = signals::list(circuit, self.layout, Waveforms::capacity(area.height));
        Waveforms::new(circuit, signals, circuit.chosen_bit, look.theme, area.as_size())
    }

    /// The statistics and, if the waveforms leave signals out, how many. Longest first.
    fn notes(&self, waveforms: &Waveforms) -> Vec<String> {
        let circuit = self.circuit;
        let hidden = waveforms.hidden().len();
        if hidden == 0 {
            return statistics(circuit);
        }
        let note = format!("{} hidden", counted(hidden, "signal"));
        let mut notes: Vec<_> =
            statistics(circuit).iter().map(|figures| format!("{figures}; {note}")).collect();
        notes.push(note);
        notes
    }
}

/// The critical path runs through the gates, so it opens their block.
fn plan<'a>(netlist: &'a Netlist, layout: &Layout) -> Plan<'a> {
    let is_open = layout.opens_block || layout.shows_critical_path;
    if is_open { Plan::new(netlist) } else { Plan::with_block(netlist) }
}

fn titles(converter: &Simulation<Netlist>) -> Vec<String> {
    let circuit = converter.wiring().circuit();
    let (short, long) = match circuit {
        Circuit::Encoder => ("binary → Gray", "encoder (Fig. 2), binary → Gray"),
        Circuit::Decoder => ("Gray → binary", "decoder (Fig. 4), Gray → binary"),
        Circuit::PrefixDecoder => (circuit.name(), "prefix-decoder, Gray → binary"),
        Circuit::Counter => ("counter (Fig. 5)", "counter (Fig. 5), count then encode"),
        Circuit::GrayCounter => ("gray-counter", "gray-counter"),
        // `Circuit` is non-exhaustive. Clippy refuses this arm once it covers a variant.
        _ => (circuit.name(), circuit.name()),
    };
    let model = if converter.model() == DelayModel::Inertial { ", inertial" } else { "" };
    vec![
        format!("{long}{model}"),
        format!("{short}{model}"),
        format!("{}{model}", circuit.name()),
        short.to_owned(),
    ]
}

/// For the foot of a pane that the student has not come to yet.
fn at_a_glance(netlist: &Netlist) -> Vec<String> {
    let parts = wording::parts(netlist).join(", ");
    let is_all_xor = netlist.gates().iter().all(|gate| gate.kind == Kind::Xor);
    let meaning = is_all_xor && !netlist.gates().is_empty();
    meaning.then(|| "XOR is 1 if its inputs differ".to_owned()).into_iter().chain([parts]).collect()
}

/// Wordings of the time on show and the circuit's size and speed, longest first.
fn statistics(circuit: &Simulation<Netlist>) -> Vec<String> {
    let time = circuit.time();
    let counts = wording::parts(circuit.wiring());
    let gates = &counts[0];
    let parts = counts.join(", ");
    let depth = circuit.wiring().depth();
    if !circuit.has_moved() {
        return vec![format!("{parts}, depth {depth}"), format!("{gates}, depth {depth}")];
    }
    let settled = circuit.latest_run().settled_at();
    vec![
        format!("time {time}; {parts}, depth {depth}, settles at {settled}"),
        format!("t={time}  {gates}  depth {depth}  settles {settled}"),
        format!("t={time}  depth {depth}  settles {settled}"),
        format!("t={time}"),
    ]
}
