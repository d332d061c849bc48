use insta::assert_snapshot;

use super::*;
use crate::ui::Charset;

const AT_THE_BOUNDARY: &str = "g 7 Enter ms ll";

#[test]
fn a_small_terminal_opens_on_the_strips() {
    let boundary = explorer(4, AT_THE_BOUNDARY);
    assert_snapshot!("strips", boundary.text(STANDARD));
    let ascii = Look { charset: Charset::Ascii, theme: THEME };
    assert_snapshot!("strips_ascii", screenshot::text(&boundary.draw(STANDARD, ascii)));
    explorer(64, "ms").shows("▶b63").shows("sensor b63: 2/8 of a sector early");
}

#[test]
fn discs_appear_at_the_size_that_the_strips_name() {
    for bits in 3..=6 {
        let mut explorer = explorer(bits, "ms");
        let screen = explorer.text(STANDARD);
        let named = screen.split("iscs need ").nth(1).unwrap().split_whitespace().next().unwrap();
        let (columns, rows) = named.split_once('x').unwrap();
        let size = Size::new(columns.parse().unwrap(), rows.parse().unwrap());
        assert!(!explorer.text(size).contains("laid flat"), "{bits} bits at {size}");
        assert!(explorer.text(Size::new(size.width, size.height - 1)).contains("laid flat"));
        explorer.play("v");
        assert!(explorer.text(size).contains("laid flat"));
    }
}

#[test]
fn a_gray_word_gives_its_angle() {
    // 01000000 is position 127, and 127 * 360 / 256 is 178.59.
    explorer(8, "g g01000000 Enter ms").shows("at 179.3°, in sector 127 (178.6° to 180.0°)");
    explorer(5, "g 1 Enter ms").shows("(11.3° to 22.5°)");
    explorer(3, "g 7 Enter ms").shows("(315.0° to 360.0°)");
}

#[test]
fn the_notice_says_which_bits_change_and_which_sensor_misread() {
    explorer(4, AT_THE_BOUNDARY).shows(
        "From 7 to 8, b3 to b0 all change, but sensor b3 saw it early. Gray changes only g3.",
    );
    explorer(4, "g 2 Enter ms Space Down Down ,, hhh")
        .shows("From 1 to 2, b1 and b0 both change, but sensor b1 saw it late.");
}

#[test]
fn the_shaft_follows_the_cursor_and_moves_it() {
    let mut explorer = explorer(4, "g 7 Enter ms ll");
    explorer.shows("binary is 8 sectors off, and Gray is 1 sector off");
    explorer.play("ll");
    assert_eq!(explorer.position().index(), 8);
    explorer.play("Space r Wait Wait");
    explorer.shows("Sector 10: binary is correct, and Gray is correct").shows("never off");
    explorer.play("r Down ,,,");
    explorer
        .shows("The sensor of bit 2 is 3/8 of a sector late")
        .shows("up to 4 off")
        .shows("up to 1 off");
}
