use ratatui::style::{Color, Modifier};

use super::{keys::PLACES, *};
use crate::ui::Charset;

/// An explorer in each place, with the size to draw it at.
fn explorers() -> impl Iterator<Item = (Headless, Size)> {
    let places = PLACES.iter().copied().chain([
        "End",
        "Tab Tab v 31 c z",
        "Tab Tab vvv w n",
        "Tab Tab vvvv n",
        "r",
        "ms v",
        "mc",
        "Tab f m(1,3,6,7,24) Enter H e",
        "Tab v P",
    ]);
    places.flat_map(|keys| {
        [(4, STANDARD), (4, LARGE), (64, STANDARD)]
            .map(|(bits, size)| (explorer(bits, &format!("nnnnn {keys}")), size))
    })
}

#[test]
fn everywhere_each_glyph_has_a_stand_in_and_each_theme_keeps_to_its_colours() {
    // Those in both code page 437 and console-setup's Lat15 and Uni2 fonts.
    let console = "─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬╨╥╡╞▲▼←↑→↓█░▒·•■×°";
    for (explorer, size) in explorers() {
        let draw = |charset, theme| explorer.draw(size, Look { charset, theme });
        let full = draw(Charset::Unicode, Theme::Default);
        let ascii = draw(Charset::Ascii, Theme::Mono);
        let on_console = draw(Charset::Console, Theme::HighContrast);

        let unknown = screenshot::text(&full).matches('?').count();
        for (screen, extra) in [(&ascii, ""), (&on_console, console)] {
            let text = screenshot::text(screen);
            assert!(text.chars().all(|glyph| glyph.is_ascii() || extra.contains(glyph)), "{text}");
            assert_eq!(text.matches('?').count(), unknown, "{text}");
        }

        for cell in full.content {
            assert_eq!(cell.bg, Color::Reset);
            assert!(!matches!(cell.fg, Color::Rgb(..) | Color::Indexed(_)));
        }
        for cell in ascii.content {
            assert_eq!((cell.fg, cell.bg), (Color::Reset, Color::Reset));
        }
        for cell in on_console.content {
            assert!(![cell.fg, cell.bg].contains(&Color::Reset));
            assert!(!cell.modifier.contains(Modifier::DIM));
        }
    }
}

#[test]
fn ascii_keeps_levels_and_the_path_clear() {
    let look = Look { charset: Charset::Ascii, theme: Theme::Mono };
    insta::assert_snapshot!(
        "ascii",
        screenshot::text(&explorer(4, "g 9 Enter").draw(STANDARD, look))
    );
}

#[test]
fn mono_still_marks_the_cursor() {
    let screen =
        explorer(4, "g 9 Enter").draw(STANDARD, Look { theme: Theme::Mono, ..Look::default() });
    assert!(runs(&screen, Style::new().bold().reversed()).contains(&"[m13]".to_owned()));
}
