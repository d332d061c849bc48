use ratatui::style::{Color, Modifier};

use super::{keys::PLACES, *};
use crate::ui::Charset;

fn screens(look: Look) -> impl Iterator<Item = Buffer> {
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
    places.flat_map(move |keys| {
        [(4, STANDARD), (4, LARGE), (64, STANDARD)]
            .map(|(bits, size)| explorer(bits, &format!("nnnnn {keys}")).draw(size, look))
    })
}

#[test]
fn each_glyph_has_a_stand_in_of_its_own() {
    // Those in both code page 437 and console-setup's Lat15 and Uni2 fonts.
    let console = "─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬╨╥╡╞▲▼←↑→↓█░▒·•■×°";
    for (charset, extra) in [(Charset::Ascii, ""), (Charset::Console, console)] {
        for (plain, full) in screens(Look { charset, theme: THEME }).zip(screens(Look::default())) {
            let (plain, full) = (screenshot::text(&plain), screenshot::text(&full));
            assert!(
                plain.chars().all(|glyph| glyph.is_ascii() || extra.contains(glyph)),
                "{plain}"
            );
            assert_eq!(plain.matches('?').count(), full.matches('?').count(), "{plain}");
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
fn each_theme_keeps_to_its_colours() {
    let cells =
        |theme| screens(Look { theme, ..Look::default() }).flat_map(|screen| screen.content);
    assert!(cells(Theme::Mono).all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset)));
    assert!(
        cells(Theme::Default).all(|cell| cell.bg == Color::Reset
            && !matches!(cell.fg, Color::Rgb(..) | Color::Indexed(_)))
    );
    assert!(cells(Theme::HighContrast).all(|cell| ![cell.fg, cell.bg].contains(&Color::Reset)
        && !cell.modifier.contains(Modifier::DIM)));
}

#[test]
fn mono_still_marks_the_cursor() {
    let screen =
        explorer(4, "g 9 Enter").draw(STANDARD, Look { theme: Theme::Mono, ..Look::default() });
    assert!(runs(&screen, Style::new().bold().reversed()).contains(&"[m13]".to_owned()));
}
