//! The Circuit pane on the user's function: its gates and, as room allows, equations and waveforms.

use gray_core::{
    circuit::{DelayModel, GateForm, NetId},
    text::{counted, printable},
};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::Line,
    widgets::{Paragraph, Widget},
};

use super::{
    equations,
    layout::{Areas, Needs},
    signals,
    tree::{GateTree, TreeState},
    waves::Waveforms,
};
use crate::{
    app::{
        panes::{Layout, Pane, circuit::Simulation},
        subject::function::{Gates, Unbuilt},
    },
    ui::{
        Look,
        draw::{Panel, fit, padded},
        sharing::Wish,
    },
    wording::gate_form,
};

/// No title has room for the expression of a circuit with more gates than this.
const MOST_GATES_IN_TITLE: usize = 40;
/// The widths of the pane in which two levels of gates can be read, and their waveforms.
const GATES_WIDTH: u16 = 28;
const WAVEFORMS_WIDTH: u16 = 43;

pub struct GatesPane<'a> {
    pub gates: Result<&'a Simulation<Gates>, Unbuilt>,
    /// The gate of the term that is lit on the map.
    pub lit: Option<NetId>,
    pub layout: &'a Layout,
    pub look: Look,
    pub is_focused: bool,
}

impl Widget for GatesPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let theme = self.look.theme;
        let panel = Panel::new("Circuit", theme).focused(self.is_focused);
        let inner = Panel::inner(area);
        match self.gates {
            Ok(gates) => {
                let can_zoom = area.width < buffer.area.width;
                let notes = self.render_gates(gates, can_zoom, inner, buffer);
                panel.top_note(self.titles(gates)).bottom_note(notes).render(area, buffer);
            }
            Err(unbuilt) => {
                let text = match unbuilt {
                    Unbuilt::Minimising => "Minimising… The gates follow the answer.",
                    Unbuilt::TooManyVariables | Unbuilt::TooManyGates | Unbuilt::NoGroups => {
                        unbuilt.reason()
                    }
                };
                let inner = padded(inner);
                fit::paragraph(text, inner.width, theme.plain()).render(inner, buffer);
                panel.top_note(["your function"]).render(area, buffer);
            }
        }
    }
}

impl GatesPane<'_> {
    /// It asks for more while it is in focus and time is in play.
    pub fn wish(gates: Option<&Simulation<Gates>>, layout: &Layout) -> Wish {
        let has_waveforms = layout.waveforms_only || gates.is_some_and(|it| it.is_watching_hazard);
        let is_wide = has_waveforms && layout.focus == Pane::Circuit;
        Wish { least: if is_wide { WAVEFORMS_WIDTH } else { GATES_WIDTH }, most: u16::MAX }
    }

    /// Returns wordings of a note for the pane's foot.
    fn render_gates(
        &self,
        gates: &Simulation<Gates>,
        can_zoom: bool,
        area: Rect,
        buffer: &mut Buffer,
    ) -> Vec<String> {
        let Self { lit, layout, look, .. } = *self;
        let network = gates.network();
        let critical =
            if layout.shows_critical_path { network.critical_path().nets } else { Vec::new() };
        let state = TreeState {
            level: &|net| gates.level(net),
            is_switching: &|net| gates.is_switching(net),
            chosen_input: gates.chosen_bit,
            lit,
            critical: &critical,
            scroll: &gates.scroll,
        };
        let tree = GateTree { network, state, theme: look.theme };
        let least = tree.least_size();
        let needs = Needs {
            schematic_width: least.width.saturating_add(2),
            flat_rows: least.height,
            tall_rows: if least.height < area.height { tree.roomy_height() } else { least.height },
            keeps_schematic: true,
            equations: 1,
            working: None,
        };
        // Until an input changes, the waveforms are flat lines and the gates can have their room.
        let is_idle = gates.latest_run().moments().is_empty();
        let mut areas = if is_idle { needs.without_waveforms(area) } else { needs.arrange(area) };
        let is_hazard_unseen = gates.is_watching_hazard && areas.waveforms.is_empty();
        if layout.waveforms_only || is_hazard_unseen {
            areas = Areas { waveforms: padded(area), ..Areas::default() };
        } else if areas.schematic.height < least.height {
            // The gates need the equation's row more.
            areas.schematic.height += areas.equations.height;
            areas.equations = Rect::default();
        }

        let mut advice = None;
        if !areas.waveforms.is_empty() {
            let signals = signals::of_function(gates, layout.waveforms_only);
            let size = areas.waveforms.as_size();
            let waveforms = Waveforms::new(gates, signals, 0, look.theme, size);
            let hidden = waveforms.hidden().len();
            advice = (hidden > 0).then(|| format!("{} hidden", counted(hidden, "signal")));
            waveforms.render(areas.waveforms, buffer);
        }
        if !areas.schematic.is_empty() && tree.draw(areas.schematic, buffer) {
            let how = if can_zoom { "more when zoomed" } else { "more out of view" };
            advice = Some(how.to_owned());
        }
        if !areas.equations.is_empty() {
            let output = network.outputs()[0];
            let net = lit.unwrap_or(output);
            // An output that is one literal shares its net, and so that net's name.
            let name =
                if net == output { &gates.wiring().design.output } else { network.name(net) };
            let width = areas.equations.width;
            let inverts = matches!(gates.wiring().design.form, GateForm::Nand | GateForm::Nor);
            let line = if inverts && lit.is_none() && gates.wiring().terms().count() > 1 {
                let wordings = ["Each t carries its term, inverted", "t is its term, inverted"];
                Line::raw(fit::first_that_fits(width.into(), wordings.map(str::to_owned)))
            } else {
                equations::of_net(gates, net, name, look, width)
            };
            Paragraph::new(line).render(areas.equations, buffer);
        }
        let Some(advice) = advice else { return statistics(gates) };
        let notes = statistics(gates).into_iter().map(|figures| format!("{figures}; {advice}"));
        notes.chain([advice.clone()]).collect()
    }

    fn titles(&self, gates: &Simulation<Gates>) -> Vec<String> {
        let design = &gates.wiring().design;
        let form = gate_form(design.form);
        let form = match design.added_terms {
            0 => form.to_owned(),
            count => format!("{form} + {}", counted(count, "term")),
        };
        let is_inertial = gates.model() == DelayModel::Inertial;
        let model = if is_inertial { ", inertial" } else { "" };
        let name = printable(&design.output);
        let mut titles = Vec::new();
        if gates.network().gates().len() <= MOST_GATES_IN_TITLE {
            let text = printable(&design.expression().text(&design.inputs));
            titles.push(format!("{name} = {}, {form}{model}", self.look.charset.spelled(&text)));
        }
        titles.extend([format!("{name}, {form}{model}"), form]);
        titles
    }
}

/// Wordings of the time on show and the circuit's size and speed, longest first.
fn statistics(gates: &Simulation<Gates>) -> Vec<String> {
    let network = gates.network();
    let time = gates.time();
    let count = counted(network.gate_count(), "gate");
    let inputs = network.input_count();
    let depth = network.depth();
    let size = format!("{count}  {}", counted(inputs, "input"));
    if gates.latest_run().moments().is_empty() {
        return vec![format!("{count}, {}, depth {depth}", counted(inputs, "gate input")), size];
    }
    let settled = gates.latest_run().settled_at();
    vec![
        format!(
            "time {time}; {count}, {}, depth {depth}, settles at {settled}",
            counted(inputs, "gate input")
        ),
        format!("time {time}  {size}  depth {depth}"),
        format!("time {time}  {size}"),
        size,
    ]
}
