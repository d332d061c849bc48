//! Answers that are given on a map or a circuit.

use gray_core::{Word, kmap::KMap, logic::Cover};

use super::*;

impl Headless {
    /// Walks the question's cursor to a cell, by the arrows alone.
    fn walk_to(&mut self, word: Word) {
        let map = KMap::new(word.width());
        let place = |word| map.cell(Position::of_gray(word));
        let from = place(self.board().cell());
        let to = place(word);
        let rows = (to.row + map.rows().count() - from.row) as usize;
        let columns = (to.column + map.columns().count() - from.column) as usize;
        self.play(&("Down ".repeat(rows) + &"Right ".repeat(columns)));
    }

    pub(super) fn draw_groups(&mut self, cover: &Cover) {
        for term in cover.terms() {
            for cell in term.cube.cells() {
                self.walk_to(cell);
                self.play("Space");
            }
            self.play("Enter");
        }
    }
}

#[test]
fn a_cell_is_answered_by_moving_to_it() {
    for bits in 1..=7 {
        let mut explorer = on_topic(bits, 1, Topic::MapCell);
        explorer.play("Enter");
        assert_eq!(explorer.shows("Even a guess").marks(), []);
        let cell = explorer.question().position().gray();
        explorer.walk_to(cell);
        explorer.play("Enter");
        assert_eq!(explorer.shows(&format!("[m{}]", cell.value())).marks(), [Mark::Right]);
    }
    // Seed 1 asks for m15.
    explorer(4, "mp Right Down Enter").shows("×m5").shows("[m15]").shows("labels read 0101");
    assert_eq!(explorer(4, "mp Right Down 3 Space 3 Enter").marks(), [Mark::Right]);
}

#[test]
fn drawn_groups_are_marked() {
    for (bits, seed) in (0..12).map(|seed| (3 + seed as u32 % 2, seed)) {
        let mut explorer = on_topic(bits, seed, Topic::Minimize);
        let key = explorer.question().diagram().unwrap().key;
        explorer.draw_groups(&key);
        explorer.play("u U Enter Enter");
        assert_eq!(explorer.marks(), [Mark::Right], "seed {seed}");

        let key = explorer.question().diagram().unwrap().key;
        explorer.draw_groups(&key);
        explorer.play("Backspace Enter");
        assert!(flowed(&text_panel(&explorer.text(STANDARD))).contains("uncovered."));
        let board = explorer.board();
        let cubes = |cover: &Cover| cover.terms().iter().map(|term| term.cube).collect::<Vec<_>>();
        assert_eq!(cubes(board.map().unwrap().cover().unwrap()), cubes(&key));
    }
}

#[test]
fn an_illegal_group_is_explained_and_esc_drops_it() {
    let mut explorer = on_topic(4, 1, Topic::Minimize);
    explorer.play("Space Right Space Enter");
    assert_eq!(explorer.shows("Not a group").marks(), []);
    explorer.play("Esc");
    explorer.shows("Pick a group's cells").shows("Enter check");
    explorer.play("Esc");
    assert_eq!(explorer.app().scene().screen, Screen::Explore);
}

#[test]
fn a_hazard_is_answered_by_its_two_cells() {
    for seed in 0..12 {
        let mut explorer = on_topic(4, seed, Topic::FindHazard);
        let cells = explorer.question().diagram().unwrap().key_cells;
        explorer.walk_to(cells[1]);
        explorer.play("Space Enter");
        assert_eq!(explorer.shows("the other cell").marks(), []);
        explorer.walk_to(cells[0]);
        explorer.play("Enter");
        assert_eq!(explorer.shows("! marks a hazard").marks(), [Mark::Right]);
    }
}

#[test]
fn one_toggle_glitches_and_each_shows_its_own_waveform() {
    for seed in 0..8 {
        let mut right = Vec::new();
        for (steps, name) in ["A", "B", "C", "D"].into_iter().enumerate() {
            let mut toggled = on_topic(4, seed, Topic::PredictGlitch);
            toggled.play(&("Right ".repeat(steps) + "Space"));
            let mut typed = on_topic(4, seed, Topic::PredictGlitch);
            typed.play(&format!("{name} Enter"));
            assert_eq!(toggled.text(STANDARD), typed.text(STANDARD));

            let board = toggled.shows("The glitch").board();
            let glitches = |gates: &Simulation| !gates.latest_run().glitches().is_empty();
            assert!(glitches(board.gates().unwrap()));
            match board.wrong_toggle() {
                Some(own) => {
                    assert!(!glitches(own) && own.chosen_bit == 3 - steps as u32)
                }
                None => right.push(name),
            }
        }
        assert_eq!(right, [on_topic(4, seed, Topic::PredictGlitch).question().answer()]);
    }
}

#[test]
fn every_topic_takes_a_typed_answer_and_draws_at_every_size() {
    let sizes = [(40, 12), (72, 20), (80, 24), (120, 34), (72, 38), (300, 20), (160, 48)];
    for &topic in Topic::ALL {
        for bits in [1, 2, 4, 13, 64] {
            if !topic.is_asked_at(Width::clamped(bits)) {
                continue;
            }
            let mut explorer = on_topic(bits, bits.into(), topic);
            let question = explorer.question();
            let own = &question.text()[0];
            let sentence = if topic == Topic::NextVi { "Which numbers come next?" } else { own };
            for (columns, rows) in sizes.into_iter().skip(1) {
                let screen = explorer.text(Size::new(columns, rows));
                assert!(flowed(&text_panel(&screen)).contains(sentence), "{screen}");
            }
            assert!(explorer.text(Size::new(40, 12)).contains("│ >"), "{question:?}");
            explorer.paste(question.answer());
            explorer.play("Enter");
            assert_eq!(explorer.marks(), [Mark::Right], "{question:?}");
            for (columns, rows) in sizes {
                explorer.draw(Size::new(columns, rows), Look::default());
            }
        }
    }
}

#[test]
fn the_users_function_and_groups_come_back_untouched() {
    let work = "f m(0,1,5,7,9,13) Enter d Space Right Space Enter Down Space z";
    let before = explorer(4, work);
    for &topic in Topic::ALL {
        let mut explorer = seeded(4, 1, topic, work);
        explorer.play("mp");
        explorer.paste(explorer.question().answer());
        explorer.play("Enter x");
        if let Some(diagram) = explorer.question().diagram() {
            let shown = explorer.map();
            assert_eq!(shown.function.as_deref(), Some(diagram.function()));
        }
        explorer.play("Space Right Space Enter x Enter Right Down Esc");
        let above_notice = |explorer: &Headless| {
            explorer.text(LARGE).lines().take(45).collect::<Vec<_>>().join("\n")
        };
        assert_eq!(above_notice(&explorer), above_notice(&before), "{topic:?}");
        assert_eq!(explorer.unsaved_specs(), before.unsaved_specs());
    }
}
