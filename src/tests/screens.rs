use super::*;
use crate::app::screens::Screen;

#[test]
fn every_screen_is_offered_on_the_first_and_esc_comes_back() {
    for bits in [1, 4, 6, 9, 64] {
        explorer(bits, "").shows("t tour").shows("m menu");
    }
    for (keys, screen) in [
        ("ms", Screen::Shaft),
        (": compare Enter", Screen::Compare),
        ("m Up Up Up Up Enter", Screen::Practice),
    ] {
        let mut explorer = explorer(4, keys);
        explorer.finish_measuring();
        assert_eq!(explorer.shows("Esc to panes").app().scene().screen, screen);
        explorer.play("Esc");
        assert_eq!(explorer.app().scene().screen, Screen::Explore);
    }
}
