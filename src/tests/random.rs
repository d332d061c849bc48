//! No keys, times or sizes panic, and no keys break the rules.

use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

use super::{keys::PLACES, rules, *};
use crate::app::keys::{BINDINGS, Command};

#[test]
fn seeded_keys_and_sizes() {
    let harmless = |command: &Command| !matches!(command, Command::Quit);
    let keys: Vec<_> = BINDINGS
        .iter()
        .flat_map(crate::app::keys::Binding::all_keys)
        .filter(|(_, command)| harmless(command))
        .map(|(key, _)| key)
        .collect();
    let seeds = std::env::var("RANDOM_SEEDS").map_or(32, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let mut random = Pcg32::seed_from_u64(seed);
        let mut below = |limit: usize| random.next_u32() as usize % limit;
        let mut explorer = explorer([1, 2, 3, 4, 5, 7, 9, 17, 33, 63, 64][below(11)], "");
        let mut made = rules::Made::default();
        for _ in 0..150 {
            match below(24) {
                0 => explorer.apply(Action::Tick(Duration::from_millis(below(2000) as u64))),
                1 => explorer.send(Event::Paste(
                    ["m3", "1000", "界\u{1b}e\u{301}", "m(1,2)+d(3)"][below(4)].into(),
                )),
                2 => explorer.send(Event::Key(
                    Key::Char(char::from_u32(0xa0 + below(0x4000) as u32).unwrap()).to_event(),
                )),
                4 if explorer.app().scene().compare.widest().get() < 13 => {
                    explorer.finish_measuring()
                }
                3 => explorer.play(&format!("Esc Esc {}", PLACES[below(PLACES.len())])),
                _ => explorer.send(Event::Key(keys[below(keys.len())].to_event())),
            }
            let size = if below(4) == 0 {
                STANDARD
            } else {
                Size::new(below(170) as u16, below(50) as u16)
            };
            explorer.draw(size, Look::default());
            rules::assert_panes_agree(&explorer, seed);
            made.assert_kept(&explorer, seed);
        }
        workbook::assert_reads_back(&explorer);
    }
}

#[test]
fn every_place_draws_at_the_edges_of_every_layout() {
    for place in PLACES {
        for bits in [1, 4, 64] {
            let explorer = explorer(bits, &format!("p {place}"));
            for (width, height) in [
                (0, 0),
                (0, 30),
                (90, 0),
                (1, 1),
                (39, 11),
                (40, 12),
                (40, 70),
                (79, 23),
                (80, 24),
                (300, 12),
            ] {
                let screen = explorer.text(Size::new(width, height));
                assert_eq!(
                    screen.trim().is_empty(),
                    width == 0 || height == 0,
                    "{place:?} at {width}x{height}"
                );
            }
        }
    }
}
