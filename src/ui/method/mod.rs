//! The Algorithm pane: a truth table, Quine–McCluskey's columns, or its primes and their chart.

mod chart;
mod columns;
mod equations;
mod lists;
mod table;

use std::ops::Range;

use gray_core::{
    Width, Word,
    logic::Tabulation,
    text::{counted, printable},
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    text::Line,
    widgets::{Paragraph, Widget},
};

use super::{
    Theme,
    draw::{Panel, fit, padded},
    sharing::Wish,
};
use crate::{
    app::subject::function::{
        Equation, MOST_INPUTS,
        method::{Method, Place, Stage, Step, Working},
    },
    wording::{expression_start, method::has_dont_cares},
};

/// The most rows that the answer takes from the chart.
const MOST_FOOT_ROWS: u16 = 3;
/// The widths of the pane in which the working of four variables is whole, and can be followed.
const WORKING_WIDTH: u16 = 46;
const LEAST_WORKING_WIDTH: u16 = 38;
/// That in which the table of four variables is whole.
const LEAST_TABLE_WIDTH: u16 = 18;

pub struct MethodPane<'a> {
    pub method: Method<'a>,
    pub equations: Vec<Equation<'a>>,
    pub row: Word,
    pub theme: Theme,
    pub is_focused: bool,
}

/// What every picture of the working reads.
#[derive(Clone, Copy)]
struct View<'a> {
    subject: &'a Method<'a>,
    working: Working<'a>,
    place: Place,
    theme: Theme,
}

impl MethodPane<'_> {
    /// Out of focus it asks only for the table, which it then shows in place of the working.
    pub fn wish(method: &Method, width: Width, is_focused: bool) -> Wish {
        if is_focused && method.place.stage != Stage::Table {
            let most = if width.get() <= 4 { WORKING_WIDTH } else { 2 * WORKING_WIDTH };
            return Wish { least: LEAST_WORKING_WIDTH, most };
        }
        let row = Word::wrapping(0, width);
        let table = table::TruthTable { subject: method, row, theme: Theme::default() };
        let has_equations = method.table.outputs().len() > 1;
        let whole = table.width().saturating_add(Panel::SIDES - 2);
        let least = if is_focused { whole.min(WORKING_WIDTH) } else { table.least_width() + 2 };
        let most = if has_equations { whole.max(WORKING_WIDTH) } else { whole + 4 };
        Wish { least: least.max(LEAST_TABLE_WIDTH), most: most.max(LEAST_TABLE_WIDTH + 8) }
    }

    /// The columns in which all of it shows, with the equations of several outputs.
    pub fn zoomed_width(method: &Method, width: Width) -> u16 {
        let has_equations = method.place.stage == Stage::Table && method.table.outputs().len() > 1;
        let most = Self::wish(method, width, true).most;
        if has_equations { most.saturating_add(equations::WIDE / 2) } else { most }
    }
}

impl Widget for MethodPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { method: ref subject, equations, row, theme, is_focused } = self;
        let inner = padded(Panel::inner(area));
        let place = subject.place;
        let mut panel = Panel::new("Algorithm", theme).focused(is_focused);
        let title = title(place.stage);
        let is_narrow = area.width < LEAST_WORKING_WIDTH && !is_focused;
        if place.stage == Stage::Table || is_narrow {
            let table = table::TruthTable { subject, row, theme };
            let is_cramped = table.width() > inner.width && area.width <= WORKING_WIDTH;
            let inner = if is_cramped { Panel::inner(area) } else { inner };
            let list = equations::EquationList::new(equations, subject, theme);
            match list.as_ref().and_then(|list| list.share(&table, inner)) {
                Some([table_area, list_area]) => {
                    table.render(table_area, buffer);
                    list.as_ref().render(list_area, buffer);
                }
                None => {
                    table.render(inner, buffer);
                    let fits_zoomed = buffer.area.width >= equations::WIDE + Panel::SIDES;
                    let has_equations = list.is_some() && !subject.is_answer_hidden;
                    let is_past_limit = subject.table.outputs().len() > 1 && list.is_none();
                    if has_equations && is_focused && fits_zoomed {
                        panel = panel.caption("zoom: equations", theme.plain());
                    } else if is_past_limit && inner.width >= equations::WIDE {
                        let limit = format!("equations: up to {MOST_INPUTS} inputs");
                        panel = panel.caption(&limit, theme.faint());
                    }
                }
            }
            let notes = if subject.is_answer_hidden {
                ["the working is hidden", "truth table"]
            } else {
                ["next: Quine-McCluskey", "next: method"]
            };
            panel =
                panel.top_note([self::title(Stage::Table), "table".to_owned()]).bottom_note(notes);
        } else if let Some(working) = subject.working {
            let view = View { subject, working, place, theme };
            view.render(inner, buffer);
            panel = panel
                .top_note([format!("Quine-McCluskey: {title}"), title])
                .bottom_note(view.progress());
        } else {
            Line::styled("Minimising…", theme.faint()).render(inner, buffer);
            panel = panel.top_note([title]);
        }
        panel.render(area, buffer);
    }
}

impl Widget for View<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let foot = self.foot(area);
        let [body, foot_area] =
            area.layout(&Layout::vertical([Fill(1), Length(foot.len() as u16)]));
        Paragraph::new(foot).render(foot_area, buffer);
        if self.working.is_empty() {
            let text = format!("There are no {}s to group.", self.subject.form.grouped());
            fit::paragraph(&text, body.width, self.theme.plain()).render(body, buffer);
            return;
        }
        let is_in_full = self.working.tabulation.is_in_full();
        match self.place.stage {
            Stage::Table => {}
            Stage::Grouping | Stage::Pass(_) if is_in_full => columns::render(self, body, buffer),
            Stage::Grouping | Stage::Pass(_) => lists::render_counts(self, body, buffer),
            Stage::Chart | Stage::Essentials | Stage::Choice if is_in_full => {
                chart::render(self, body, buffer)
            }
            Stage::Primes | Stage::Chart => lists::render_primes(self, body, buffer),
            Stage::Essentials | Stage::Choice => lists::render_taken(self, body, buffer),
        }
    }
}

impl View<'_> {
    fn step(self) -> Option<Step> {
        self.working.step(self.place)
    }

    /// The key to the marks, or the result so far.
    fn foot(self, area: Rect) -> Vec<Line<'static>> {
        let tabulation = self.working.tabulation;
        let primes = counted(tabulation.primes().len(), "prime");
        let dont_care = if has_dont_cares(tabulation) { "X don't-care" } else { "" };
        let text = match (self.place.stage, self.step()) {
            (Stage::Choice, None) => {
                let answer = expression_start(
                    self.working.answer,
                    self.subject.inputs,
                    usize::from(area.width * MOST_FOOT_ROWS),
                );
                let rows = MOST_FOOT_ROWS.min(area.height / 4).max(1);
                let text = printable(&format!("{} = {answer}", self.subject.name));
                // Three quarters of the cells allow for those lost at the ends of lines.
                let room = usize::from(area.width) * usize::from(rows) * 3 / 4;
                return fit::wrapped(&fit::head(&text, room), area.width, self.theme.strong());
            }
            (_, Some(Step::Combine(merge))) => {
                format!("{} and {} make {}", merge.low, merge.high, merge.result)
            }
            (Stage::Table | Stage::Grouping | Stage::Pass(_), _) if !tabulation.is_in_full() => {
                format!("Past {} variables, only counts show.", Tabulation::MOST_IN_FULL)
            }
            (Stage::Table | Stage::Grouping, _) => dont_care.to_owned(),
            (Stage::Pass(_), _) => format!("✓ combined   * prime   {dont_care}"),
            (Stage::Primes | Stage::Chart, _) => primes,
            (Stage::Essentials, None) => {
                format!("{primes}, {} essential (*)", tabulation.essentials().len())
            }
            // The chart has its own legend.
            (Stage::Essentials | Stage::Choice, Some(_)) if tabulation.is_in_full() => {
                String::new()
            }
            (Stage::Essentials | Stage::Choice, Some(_)) => {
                "* essential   + taken   × struck out".to_owned()
            }
        };
        vec![Line::raw(text)]
    }

    fn progress(self) -> Vec<String> {
        let stages = self.working.stages();
        let number = stages.iter().filter(|&&stage| stage < self.place.stage).count();
        let stage = format!("stage {number} of {}", stages.len() - 1);
        let count = self.working.step_count(self.place.stage);
        let step = match self.place.step {
            Some(index) => format!("step {} of {count}", index + 1),
            None if count > 0 => format!("after {}", counted(count, "step")),
            None => return vec![stage],
        };
        vec![format!("{stage}, {step}"), stage]
    }
}

fn title(stage: Stage) -> String {
    match stage {
        Stage::Table => "truth table".to_owned(),
        Stage::Grouping => "cells by their 1s".to_owned(),
        Stage::Pass(pass) => format!("combining, pass {pass}"),
        Stage::Primes => "the primes".to_owned(),
        Stage::Chart => "the chart".to_owned(),
        Stage::Essentials => "the essentials".to_owned(),
        Stage::Choice => "choosing the rest".to_owned(),
    }
}

/// `room` items of `count`, round `focus`.
fn window(count: usize, focus: usize, room: usize) -> Range<usize> {
    let shown = fit::window(count as u128, focus as u64, room);
    shown.start as usize..shown.end as usize
}

/// Draws as many of `count` rows as fit round `focus`. An end that is cut says how many it hides.
fn render_rows(
    count: usize,
    focus: usize,
    line: impl Fn(usize) -> Line<'static>,
    area: Rect,
    buffer: &mut Buffer,
) {
    let shown = window(count, focus, area.height.into());
    for (index, row) in shown.clone().zip(area.rows()) {
        if index != focus && index == shown.start && index > 0 {
            Line::raw(format!("▲ {} more", index + 1)).render(row, buffer);
        } else if index != focus && index + 1 == shown.end && shown.end < count {
            Line::raw(format!("▼ {} more", count - index)).render(row, buffer);
        } else {
            line(index).render(row, buffer);
        }
    }
}

/// Draws a heading, and returns the area below it.
fn render_heading(heading: Line, area: Rect, buffer: &mut Buffer) -> Rect {
    let [top, rest] = area.layout(&Layout::vertical([Length(1), Fill(1)]));
    heading.render(top, buffer);
    rest
}

/// The text cut or padded to just this many columns.
fn fitted(text: &str, columns: usize) -> String {
    let text = fit::head(&printable(text), columns);
    let padding = columns.saturating_sub(Line::raw(&text).width());
    text + &" ".repeat(padding)
}
