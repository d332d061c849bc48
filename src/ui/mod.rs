//! Drawing the state. Nothing here changes it, or computes a Gray code.
//!
//! Each pane, screen and overlay is a [`Widget`] that borrows only the state it reads. This file
//! and the Explore layout hand that state out; besides them, only the header and footer see [`App`].

mod algorithm;
mod charset;
mod circuit;
mod compare;
mod crossing;
mod draw;
mod drawings;
mod explore;
mod footer;
mod header;
mod help;
mod kmap;
mod length;
mod lesson;
mod menu;
mod method;
mod notice;
mod palette;
mod practice;
mod prompt;
mod sequence;
mod shaft;
mod sharing;
mod tables;
mod theme;

pub use charset::{Charset, is_dec_terminal};
pub use draw::strokes;
use draw::{fit, padded};
use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Layout, Rect, Size},
    widgets::Widget,
};
pub use theme::Theme;

use crate::{
    app::{App, input, overlays::Overlay, screens::Screen},
    wording::glossary,
};

/// Below this size there is only a notice.
const SMALLEST: Size = Size::new(40, 12);
/// Past this size the rest of the terminal is left blank.
pub const LARGEST: Size = Size::new(1000, 500);

/// How the screen looks, as opposed to what it shows.
#[derive(Debug, Clone, Copy, Default)]
pub struct Look {
    pub theme: Theme,
    pub charset: Charset,
}

/// Draws one frame over the whole buffer.
pub fn draw(app: &App, look: Look, buffer: &mut Buffer) {
    let area = buffer.area;
    if area.width < SMALLEST.width || area.height < SMALLEST.height {
        let notice = format!(
            "Too small: {}x{}. Enlarge to {SMALLEST}, or 80x24 for every pane. q quits.",
            area.width, area.height
        );
        fit::paragraph(&notice, area.width, look.theme.strong()).render(area, buffer);
    } else {
        render_frame(app, look, area, buffer);
    }
    look.theme.paint(buffer);
    look.charset.restrict(buffer);
}

fn render_frame(app: &App, look: Look, area: Rect, buffer: &mut Buffer) {
    let room = padded(area).width;
    let header = header::Header::new(app, look.theme, room);
    let [header_area, body, notice_area, footer_area] = area.layout(&Layout::vertical([
        Constraint::Length(header.height()),
        Constraint::Fill(1),
        Constraint::Length(notice::rows(area)),
        Constraint::Length(1),
    ]));
    header.render(padded(header_area), buffer);
    let above_task = render_body(app, look, body, buffer);
    // It comes after the body, which finds out whether there is anything to scroll.
    footer::Footer { app, look }.render(padded(footer_area), buffer);

    // A long notice covers the foot of the body, so that the panes never change size.
    let notice = notice::NoticeBar::new(app.notice(), look.theme, area);
    let notice_area = notice.cover(notice_area);
    notice.render(notice_area, buffer);
    if let Some(overlay) = app.overlay() {
        let above_notice = Rect { height: notice_area.y.saturating_sub(body.y), ..body };
        let mut focused = above_notice;
        if app.scene().screen == Screen::Explore {
            focused = explore::ExploreScreen { app, look }.focused_area(body, area);
        }
        // The help lists the words of these parts first, in this order.
        let on_screen = [notice_area, focused, above_notice, header_area];
        // A task stays in view while it is answered.
        let is_prompt = matches!(overlay, Overlay::Prompt(_));
        let room = above_task.filter(|room| is_prompt && room.height >= prompt::MOST_ROWS);
        render_overlay(app, overlay, look, &on_screen, room.unwrap_or(above_notice), buffer);
    }
}

/// Returns what is left of the area above a lesson's task.
fn render_body(app: &App, look: Look, area: Rect, buffer: &mut Buffer) -> Option<Rect> {
    let Some(lesson) = app.lesson() else {
        render_screen(app, look, area, buffer);
        return None;
    };
    let task = lesson::TaskBox::new(lesson, app.file(), look, area);
    let above = task.room_above(area);
    task.render(area, buffer);
    if lesson.shows_panes {
        render_screen(app, look, above?, buffer);
    } else {
        lesson::TaskList { sheet: lesson.sheet, theme: look.theme }.render(above?, buffer);
    }
    above
}

/// A new screen needs an arm here, and nothing else in `ui` but its own file.
fn render_screen(app: &App, look: Look, area: Rect, buffer: &mut Buffer) {
    let theme = look.theme;
    let scene = app.scene();
    match scene.screen {
        Screen::Explore => explore::ExploreScreen { app, look }.render(area, buffer),
        Screen::Shaft => {
            let angle = scene.angle(app.desk());
            shaft::ShaftScreen { shaft: &scene.shaft, angle, look }.render(area, buffer);
        }
        Screen::Crossing => {
            crossing::CrossingScreen { state: &scene.crossing, theme }.render(area, buffer);
        }
        Screen::Compare => {
            compare::CompareScreen { compare: &scene.compare, theme }.render(area, buffer);
        }
        Screen::Practice => {
            let round = app.desk().work.rounds.present();
            let (board, first_step) = (scene.practice.board(round), scene.practice.first_step());
            practice::PracticeScreen { round, board, first_step, look }.render(area, buffer);
        }
    }
}

fn render_overlay(
    app: &App,
    overlay: &Overlay,
    look: Look,
    on_screen: &[Rect],
    area: Rect,
    buffer: &mut Buffer,
) {
    let theme = look.theme;
    match overlay {
        Overlay::Help(help) => {
            let scopes = &input::screen_scopes(app);
            let texts: Vec<_> = on_screen.iter().map(|&part| draw::text_in(part, buffer)).collect();
            let terms = glossary::in_order_of_use(&texts);
            help::HelpOverlay { help, scopes, terms, look }.render(area, buffer);
        }
        Overlay::Menu(menu) => menu::MenuOverlay { menu, theme }.render(area, buffer),
        Overlay::Palette(palette) => palette::PaletteOverlay { palette, look }.render(area, buffer),
        Overlay::Topics(topics) => practice::TopicsOverlay { topics, theme }.render(area, buffer),
        Overlay::Tables(form) => tables::TablesOverlay { form, theme }.render(area, buffer),
        Overlay::Prompt(prompt) => {
            prompt::PromptOverlay { prompt, theme }.render(area, buffer);
        }
        Overlay::Overwrite { to, lost_columns, is_replace_chosen } => prompt::OverwriteOverlay {
            path: &to.path,
            lost_columns,
            is_replace_chosen: *is_replace_chosen,
            theme,
        }
        .render(area, buffer),
    }
}
