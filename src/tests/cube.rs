use super::*;
use crate::ui::Charset;

#[test]
fn four_bits_are_readable_in_ascii() {
    let look = Look { charset: Charset::Ascii, theme: Theme::Mono };
    let screen = explorer(4, "g 12 Enter m u").draw(STANDARD, look);
    insta::assert_snapshot!("four_bits_ascii", screenshot::text(&screen));
}

#[test]
fn the_cube_shares_the_cursor_and_leaves_the_views_in_order() {
    let mut explorer = explorer(3, "Tab c Up Up");
    explorer.shows("as a cube").shows("position 4").shows("[b0=0]");
    explorer.play("Up");
    explorer.shows("No edge leads up from 110").shows("position 4");
    explorer.play("c");
    explorer.shows("reading path").shows("[m6]");
    explorer.play("c v");
    assert_eq!(explorer.text(STANDARD), super::explorer(3, "Tab c Up Up c v").text(STANDARD));
}

#[test]
fn past_four_bits_it_names_the_keys() {
    let mut explorer = explorer(4, "m u + Right");
    explorer.shows("up to 4 bits. Press - for fewer, or c for the map.").shows("position 0");
    explorer.play("-");
    explorer.shows("[0000]");
}

#[test]
fn the_legend_has_one_wording_for_an_unused_edge() {
    for keys in ["m u", "Tab c"] {
        for size in [STANDARD, LARGE] {
            assert!(explorer(3, keys).text(size).contains("no arrow: unused"), "{keys}");
        }
    }
}
