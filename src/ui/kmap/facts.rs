//! What follows from a map: its cell list, its minimal form, its XOR form, its terms and hazards.

use gray_core::{
    logic::{Cover, Form, Hazards, Listing, Solution},
    text::{counted, list, printable},
};
use ratatui::text::{Line, Span};

use super::column::{self, Fact, Rank, Room};
use crate::{
    app::panes::map::FunctionMap,
    ui::{Look, draw::fit},
    wording::{cost, elsewhere, expression_start, leans_on_dont_cares, marking},
};

/// A term of the legend, with its gap, seldom takes fewer columns than this.
const NARROW_TERM: usize = 8;
/// A list of hazards, or of the terms that remove them, is given whole up to this length.
const MOST_IN_FULL: usize = 16;
/// More cells than this are counted, since no pane has room to list them.
const MOST_LISTED_CELLS: usize = 256;
const ESSENTIAL: &str = "essential";
const TERM_GAP: &str = "  ";

pub struct Facts<'a> {
    pub map: &'a FunctionMap<'a>,
    pub mentions_gate: bool,
    /// Whether the map follows the working, which has yet to reach the answer.
    pub is_working: bool,
    pub look: Look,
}

/// An exercise asks for every hazard, so these lists go on where others would say "and 5 more".
fn in_full(items: impl ExactSizeIterator<Item = String>) -> String {
    if items.len() > MOST_IN_FULL {
        return list(items);
    }
    let items: Vec<_> = items.collect();
    match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
        Some(_) | None => items.concat(),
    }
}

/// `m1-m3 and m5-m7`.
pub fn hazard_pairs(hazards: &Hazards) -> String {
    in_full(hazards.pairs.iter().map(|(a, b)| format!("m{}-m{}", a.value(), b.value())))
}

impl Facts<'_> {
    pub fn lines(&self, columns: u16, rows: u16) -> Vec<Line<'static>> {
        let room = Room { columns, rows: rows.into() };
        let others = self.map.work_elsewhere();
        if !others.is_empty() {
            let text = format!("This map is blank. {}", elsewhere("function", &others));
            return column::lines(
                vec![Fact::new(Rank::Answer, &text, self.look.theme.related(), room)],
                room,
            );
        }
        if let Some(attempt) = self.map.attempt() {
            return column::lines(self.of_attempt(attempt, room), room);
        }
        if self.is_working {
            return column::lines(self.cell_list(room).into_iter().collect(), room);
        }
        let mut facts = Vec::new();
        // Captions are for a column beside the map. Under it, they would push the facts away.
        let caption = |text: &str| {
            (!room.is_tight())
                .then(|| Fact::new(Rank::Caption, text, self.look.theme.faint(), room))
        };
        facts.extend(self.as_written(room));
        if let Some(cells) = self.cell_list(room) {
            facts.extend(caption(&format!("The cells that are {}:", self.map.form().grouped())));
            facts.push(cells);
            facts.extend(caption("A term for each group:"));
        }
        facts.push(self.minimal_form(room));
        facts.extend(self.xor_form(room));
        facts.extend(self.hazards(room));
        if let (Some(cover), Some(solution)) = (self.map.cover(), self.map.solution()) {
            // That an answer may not be minimal matters as much as the answer.
            let rank = if solution.is_proven_minimal() { Rank::Reassurance } else { Rank::Answer };
            facts.push(Fact::new(rank, &self.cost(cover, solution), self.look.theme.plain(), room));
            facts.extend(self.legend(cover, room.left_for_legend(&facts)));
        }
        column::lines(facts, room)
    }

    /// Wordings for the pane's foot.
    pub fn summary(&self) -> Vec<String> {
        if let Some(attempt) = self.map.attempt() {
            return super::marks::key(attempt);
        }
        if self.is_working {
            return vec!["the working's groups so far".to_owned()];
        }
        let Some(solution) = self.map.solution() else { return Vec::new() };
        if self.map.written_terms().is_some() {
            let terms = if self.map.added_terms().is_empty() {
                "your terms, as written"
            } else {
                "your terms, and added ones"
            };
            return vec![terms.to_owned()];
        }
        let more = if solution.listing() == Listing::Complete { "" } else { " or more" };
        let form = marking::form_name(self.map.form());
        let answer =
            format!("answer {} of {}{more}", self.map.state.cheapest + 1, solution.answers().len());
        vec![format!("{form}, {answer}"), answer]
    }

    /// Only the minimiser's own terms can be called minimal.
    fn cost(&self, cover: &Cover, solution: &Solution) -> String {
        self.cured_cost().unwrap_or_else(|| match self.map.written_terms() {
            Some(_) => format!("{}, as written", marking::cost(cover.cost())),
            None => cost(cover, solution),
        })
    }

    pub(super) fn cured_cost(&self) -> Option<String> {
        let cured = self.map.state.cured.as_ref()?;
        let added = counted(cured.added.len(), "term");
        Some(format!("{}, with {added} added", marking::cost(cured.cover.cost())))
    }

    fn as_written(&self, room: Room) -> Option<Fact> {
        if self.map.written_terms().is_some() {
            return None;
        }
        let text = self.map.written()?.expression.text(&self.map.inputs);
        let text = self.look.charset.spelled(&format!("As written: {text}"));
        let rank = if room.is_tight() { Rank::Background } else { Rank::Insight };
        Some(Fact::new(rank, &text, self.look.theme.plain(), room))
    }

    pub(super) fn cell_list(&self, room: Room) -> Option<Fact> {
        let function = self.map.function.as_ref()?;
        let grouped = self.map.form().grouped();
        let count = function.values().iter().filter(|&&value| value == grouped).count();
        if count > MOST_LISTED_CELLS {
            let text = format!("{count} of its {} cells are {grouped}.", function.values().len());
            return Some(Fact::new(Rank::Background, &text, self.look.theme.plain(), room));
        }
        let cells = function.cell_lists(self.map.form());
        let operator = match self.map.form() {
            Form::SumOfProducts => 'Σ',
            Form::ProductOfSums => 'Π',
        };
        let mut text = format!("{} = {operator}{cells}", self.map.name);
        // Lines break at spaces, and a list with none would be broken inside a number.
        if text.split(' ').any(|part| part.chars().count() > room.columns.into()) {
            text = text.replace(',', ", ");
        }
        // A converter's map is there to lead from its cells to its XOR form.
        let rank = if self.map.converter().is_some() { Rank::Insight } else { Rank::Background };
        Some(Fact::new(rank, &text, self.look.theme.plain(), room))
    }

    fn minimal_form(&self, room: Room) -> Fact {
        let theme = self.look.theme;
        if let Some(cover) = self.map.cover() {
            let most = (room.rows + 1) * usize::from(room.columns);
            let expression = expression_start(cover, &self.map.inputs, most);
            let text = format!("{} = {expression}", self.map.name);
            Fact::new(Rank::Answer, &text, theme.strong(), room)
        } else if self.map.function.is_some() {
            Fact::new(Rank::Answer, "Minimising…", theme.faint(), room)
        } else {
            Fact::new(Rank::Background, "Groups stop at 12 variables.", theme.faint(), room)
        }
    }

    fn xor_form(&self, room: Room) -> Option<Fact> {
        let shown = self.map;
        let parity = match &shown.function {
            Some(function) => function.parity()?,
            None => shown.converter()?.parity(),
        };
        let is_wire = parity.variables.value().count_ones() == 1;
        let is_converter = shown.converter().is_some();
        if is_wire && !is_converter {
            return None;
        }
        let remark = if is_wire {
            ", a plain wire"
        } else if self.mentions_gate {
            ", at the lit gate"
        } else {
            ""
        };
        let mut text = format!(
            "{} = {}",
            shown.name,
            parity.expression(&shown.inputs, self.look.charset.xor())
        );
        let has_room = room.rows > 4 || text.chars().count() + remark.len() <= room.columns.into();
        if is_converter && has_room {
            text.push_str(remark);
        }
        if let (Some(cover), Some(function)) = (shown.cover(), &shown.function)
            && leans_on_dont_cares(parity, cover, function)
        {
            text = format!("With other values for the Xs, {text}");
        }
        let rank = if is_converter { Rank::Insight } else { Rank::Background };
        Some(Fact::new(rank, &text, self.look.theme.related(), room))
    }

    pub(super) fn hazards(&self, room: Room) -> Option<Fact> {
        let theme = self.look.theme;
        let hazards = self.map.hazards()?;
        let whose = if self.map.is_circuit_too_deep() { " in the cheapest form" } else { "" };
        if hazards.pairs.is_empty() {
            let text = format!("No static hazard{whose}.");
            return Some(Fact::new(Rank::Insight, &text, theme.plain(), room));
        }
        let count = counted(hazards.pairs.len(), "hazard");
        let remedies = hazards.remedies.iter().map(|term| term.expression(&self.map.inputs));
        let text = format!("{count}{whose}: {}. Add {}.", hazard_pairs(hazards), in_full(remedies));
        Some(Fact::new(Rank::Insight, &text, theme.problem(), room))
    }

    /// The terms by name: one a line if they fit so, and otherwise run on, with the lit one in view.
    pub(super) fn legend(&self, cover: &Cover, room: Room) -> Option<Fact> {
        let theme = self.look.theme;
        let count = cover.terms().len();
        if count == 0 {
            return None;
        }
        let columns = usize::from(room.columns);
        let has_own_lines = count <= room.rows;
        let names = self.map.term_names();
        let lit = self.map.state.lit.filter(|&term| term < count).unwrap_or(0);
        // Terms too far before the lit one to be on show are not even written out.
        let first = lit.saturating_sub(room.rows * columns / NARROW_TERM);
        let mut lines: Vec<Line> = Vec::new();
        if count < room.rows && !room.is_tight() {
            lines.push(Line::styled(fit::head("Groups:", columns), theme.faint()));
        }
        for index in first..count {
            let text = self.legend_entry(index, cover, &names.get(index), has_own_lines, columns);
            let is_lit = self.map.state.lit == Some(index);
            let style = if is_lit { theme.related().reversed() } else { theme.series(index) };
            let span = Span::styled(fit::head(&text, columns), style);
            match lines.last_mut() {
                Some(line)
                    if !has_own_lines
                        && line.width() + TERM_GAP.len() + span.width() <= columns =>
                {
                    line.extend([TERM_GAP.into(), span]);
                }
                _ => lines.push(span.into()),
            }
            if index == lit {
                lines.drain(..lines.len().saturating_sub(room.rows.max(1)));
            } else if index > lit && lines.len() > room.rows + 1 {
                break;
            }
        }
        Some(Fact { lines, rank: Rank::Legend })
    }

    fn legend_entry(
        &self,
        index: usize,
        cover: &Cover,
        name: &str,
        has_own_line: bool,
        columns: usize,
    ) -> String {
        let term = cover.terms()[index];
        let remark = match self.map.attempt() {
            Some(attempt) => super::marks::remark(attempt, index),
            None => (term.is_essential && has_own_line).then_some(ESSENTIAL),
        };
        let entry = printable(&format!("{name}: {}", term.expression(&self.map.inputs)));
        let Some(remark) = remark else { return entry };
        let usual =
            if has_own_line { format!("{entry}  {remark}") } else { format!("{entry} ({remark})") };
        // Half a word says less than a short one.
        let short = if remark == ESSENTIAL { "ess." } else { remark };
        let fitting = fit::first_that_fits(columns, [usual, format!("{entry} {short}")]);
        if fitting.is_empty() { entry } else { fitting }
    }
}
