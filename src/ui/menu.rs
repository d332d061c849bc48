//! The menu: where to go, by group, and beside that the built-in lessons.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint::Length, Layout, Rect},
    text::{Line, Span},
    widgets::{Clear, List, ListState, StatefulWidget, Widget},
};

use super::{
    Theme,
    draw::{Panel, fit, padded},
};
use crate::{
    app::overlays::menu::{Destination, MenuState},
    lesson::built_in::{CHAPTER_COUNT, CHAPTERS, LABS, LABS_IN_MENU},
};

const SCREENS_WIDTH: u16 = 49;
const LESSONS_WIDTH: u16 = 31;
/// A blank row above the entries and one below, which give way in a short terminal.
const MARGIN_ROWS: u16 = 2;
/// With two headings, and a row between the lists.
const LESSON_ROWS: usize = CHAPTER_COUNT + LABS_IN_MENU + 3;
const NAME_WIDTH: usize = 17;

pub struct MenuOverlay<'a> {
    pub menu: &'a MenuState,
    pub theme: Theme,
}

impl Widget for MenuOverlay<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let height = entry_rows(self.menu) + MARGIN_ROWS + Panel::BORDER_ROWS;
        let area = area.centered(Length(SCREENS_WIDTH + LESSONS_WIDTH), Length(height));
        Clear.render(area, buffer);
        if area.width == SCREENS_WIDTH + LESSONS_WIDTH {
            let [left, right] =
                area.layout(&Layout::horizontal([SCREENS_WIDTH, LESSONS_WIDTH].map(Length)));
            self.render_screens(left, buffer);
            self.render_lessons(right, buffer);
        } else if self.menu.is_in_lessons() {
            self.render_lessons(area, buffer);
        } else {
            self.render_screens(area, buffer);
        }
    }
}

impl MenuOverlay<'_> {
    fn render_screens(&self, area: Rect, buffer: &mut Buffer) {
        Panel::new("Menu", self.theme).focused(!self.menu.is_in_lessons()).render(area, buffer);
        let inner = list_area(self.menu, area);
        let mut items = Vec::new();
        let mut chosen = None;
        for group in self.menu.entries().chunk_by(|a, b| a.group == b.group) {
            items.push(Line::styled(group[0].group.unwrap_or_default(), self.theme.faint()));
            for entry in group {
                if entry.destination == self.menu.chosen() {
                    chosen = Some(items.len());
                }
                let name = format!("{:NAME_WIDTH$}", entry.name);
                let mut line = self.item(entry.destination, entry.letter, &name);
                let room = usize::from(inner.width).saturating_sub(line.width() + 1);
                line.push_span(format!(" {}", fit::head(entry.about, room)));
                items.push(line);
            }
        }
        render_list(items, chosen, inner, buffer);
    }

    fn render_lessons(&self, area: Rect, buffer: &mut Buffer) {
        Panel::new("Lessons", self.theme).focused(self.menu.is_in_lessons()).render(area, buffer);
        let chapters = (0..).map(Destination::Chapter).zip('1'..).zip(&CHAPTERS);
        let labs = (0..).map(|lab| (Destination::Lab(lab), ' ')).zip(&LABS[..LABS_IN_MENU]);
        let mut items = Vec::new();
        let mut chosen = None;
        for ((destination, key), built_in) in chapters.chain(labs) {
            if destination == Destination::Chapter(0) {
                items.push(Line::styled("Chapters of the tour", self.theme.faint()));
            } else if destination == Destination::Lab(0) {
                items.extend([Line::default(), Line::styled("Labs", self.theme.faint())]);
            }
            if destination == self.menu.chosen() {
                chosen = Some(items.len());
            }
            items.push(self.item(destination, key, &format!("{} ", built_in.lesson().title)));
        }
        render_list(items, chosen, list_area(self.menu, area), buffer);
    }

    fn item(&self, destination: Destination, key: char, name: &str) -> Line<'static> {
        let is_chosen = destination == self.menu.chosen();
        let mark = if is_chosen { '▶' } else { ' ' };
        let name_style = if is_chosen { self.theme.cursor() } else { self.theme.strong() };
        Line::from(vec![
            Span::styled(format!("{mark} {key} "), self.theme.focused()),
            Span::styled(format!(" {name}"), name_style),
        ])
    }
}

/// In a short terminal the list scrolls, to keep the chosen row in view.
fn render_list(items: Vec<Line>, chosen: Option<usize>, area: Rect, buffer: &mut Buffer) {
    let mut state = ListState::default().with_selected(chosen);
    StatefulWidget::render(List::new(items), area, buffer, &mut state);
}

fn entry_rows(menu: &MenuState) -> u16 {
    let headings = menu.entries().chunk_by(|a, b| a.group == b.group).count();
    (menu.entries().len() + headings).max(LESSON_ROWS) as u16
}

fn list_area(menu: &MenuState, panel: Rect) -> Rect {
    padded(Panel::inner(panel)).centered_vertically(Length(entry_rows(menu)))
}
