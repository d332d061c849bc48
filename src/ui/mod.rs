//! Drawing the state. Nothing here changes it, or computes a Gray code.

mod algorithm;
mod canvas;
mod charset;
mod circuit;
mod compare;
mod explore;
mod fit;
mod footer;
mod frame;
mod header;
mod help;
mod kmap;
mod menu;
mod practice;
mod prompt;
mod shaft;
pub mod strokes;
mod theme;
mod tour;

pub use charset::Charset;
use frame::padded;
use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Layout, Rect, Size},
    widgets::{Paragraph, Widget},
};
pub use theme::Theme;

use crate::app::{App, Overlay, Screen};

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

/// What every part of the screen is drawn from.
#[derive(Clone, Copy)]
struct View<'a> {
    app: &'a App,
    theme: Theme,
    charset: Charset,
}

pub fn draw(app: &App, Look { theme, charset }: Look, buffer: &mut Buffer) {
    let area = buffer.area;
    if area.width < SMALLEST.width || area.height < SMALLEST.height {
        let notice = format!(
            "Too small: {}x{}. Enlarge to {SMALLEST}, or 80x24 for every pane. q quits.",
            area.width, area.height
        );
        Paragraph::new(fit::wrapped(&notice, area.width, theme.strong())).render(area, buffer);
    } else {
        draw_screen(View { app, theme, charset }, area, buffer);
    }
    theme.paint(buffer);
    charset.restrict(buffer);
}

fn draw_screen(view: View, area: Rect, buffer: &mut Buffer) {
    let View { app, theme, .. } = view;
    let room = padded(area).width;
    let mut header = header::lines(view, room);
    let header_offers_screens = header::offer_screens(view, &mut header[0], room);
    let style = if app.notice.is_problem { theme.problem() } else { theme.plain() };
    let mut notice = fit::wrapped(&app.notice.text, room, style);
    notice.truncate(usize::from(area.height / 3));

    let [top, body, said, keys] = area.layout(&Layout::vertical([
        Constraint::Length(header.len() as u16),
        Constraint::Fill(1),
        Constraint::Length(notice.len() as u16),
        Constraint::Length(1),
    ]));
    Paragraph::new(header).render(padded(top), buffer);
    Paragraph::new(notice).render(padded(said), buffer);
    footer::line(view, room, header_offers_screens).render(padded(keys), buffer);

    if let Some(screen) =
        app.tour.stop().map_or(Some(body), |stop| tour::draw(view, stop, body, buffer))
    {
        match app.screen {
            Screen::Explore => explore::draw(view, screen, buffer),
            Screen::Shaft => shaft::draw(view, screen, buffer),
            Screen::Compare => compare::draw(view, screen, buffer),
            Screen::Practice => practice::draw(view, screen, buffer),
        }
    }
    match &app.overlay {
        Some(Overlay::Help { first_row }) => help::draw(view, *first_row, body, buffer),
        Some(Overlay::Prompt(prompt)) => prompt::draw(view, prompt, body, buffer),
        Some(Overlay::Overwrite(path)) => prompt::draw_overwrite(view, path, body, buffer),
        Some(Overlay::Menu { chosen }) => menu::draw(view, *chosen, body, buffer),
        None => {}
    }
}
