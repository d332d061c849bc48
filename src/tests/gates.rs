use gray_core::circuit::GateForm;

use super::*;
use crate::app::subject::function::Gates;

/// F = A'C + AB, whose one hazard is between m3 and m7.
const MULTIPLEXER: &str = "f m(1,3,6,7) Enter";

fn gates(explorer: &Headless) -> &Simulation<Gates> {
    explorer.app().scene().panes.function.gates().expect("the function's gates are on show")
}

pub fn glitches(explorer: &Headless) -> bool {
    !gates(explorer).latest_run().glitches().is_empty()
}

fn latest_move(explorer: &Headless) -> (u64, u64) {
    let (from, to) = gates(explorer).latest_move();
    (from.gray().value(), to.gray().value())
}

pub fn hazards(explorer: &Headless) -> Vec<(u64, u64)> {
    let map = explorer.map();
    let pairs = &map.hazards().unwrap().pairs;
    pairs.iter().map(|(low, high)| (low.value(), high.value())).collect()
}

#[test]
fn every_form_computes_the_function_and_agrees_with_the_map() {
    let mut explorer = explorer(3, &format!("{MULTIPLEXER} G"));
    for (title, grouped) in
        [("AND-OR", "1"), ("NAND only", "1"), ("OR-AND", "0"), ("NOR only", "0")]
    {
        explorer.shows(title).shows("4 gates, 7 gate inputs");
        assert_eq!(explorer.map().form().grouped().to_string(), grouped);
        for cell in 0..8 {
            explorer.play(&format!("g m{cell} Enter"));
            let simulation = gates(&explorer);
            let level = simulation.level(simulation.network().outputs()[0]);
            assert_eq!(level, [1, 3, 6, 7].contains(&cell), "{title} at m{cell}");
        }
        explorer.play("G");
    }
    explorer.play("P");
    assert_eq!(gates(&explorer).wiring().design.form, GateForm::OrAnd);
}

#[test]
fn another_answer_is_another_circuit() {
    let mut explorer = explorer(3, "f m(0,1,2,5,6,7) Enter G");
    let first = gates(&explorer).wiring().design.cover.clone();
    explorer.play("a");
    assert_ne!(gates(&explorer).wiring().design.cover, first);
    assert_eq!(gates(&explorer).wiring().design.cover.as_ref(), explorer.map().cover());
}

#[test]
fn the_converter_is_kept_and_toggles_go_by_the_cell() {
    let mut explorer = explorer(3, "Tab Tab v Left d 4 Enter");
    let before = explorer.converter().wiring().clone();
    explorer.play("G 2 0 d 7 Enter");
    assert_eq!(explorer.position().gray().value(), 0b101);
    explorer.play("BackTab v");
    assert_eq!(*explorer.converter().wiring(), before);
    assert_eq!(explorer.circuit().chosen_bit, 1);
}

#[test]
fn a_lit_term_lights_its_gate() {
    let explorer = explorer(3, &format!("{MULTIPLEXER} e e G"));
    explorer.shows("t2 = A · B = 0 · 0 = 0");
}

#[test]
fn a_hazard_is_watched_and_then_cured() {
    let mut explorer = explorer(3, &format!("{MULTIPLEXER} H W"));
    explorer
        .shows("m7 to m3: A falls. t2=AB falls at 1, but t1=A'C rises only at 2")
        .shows("wrong");
    explorer.play("C");
    explorer.shows("Added t3=BC").shows("No hazard is left").shows("5 gates");
    explorer.play("BackTab");
    explorer.shows("F = A'C + AB + BC").shows("3 terms, 6 literals, with 1");
}

#[test]
fn delays_that_hide_a_hazard_are_named_as_the_cause() {
    let mut explorer = explorer(3, &format!("{MULTIPLEXER} G d t2=2 Enter H W"));
    assert!(!glitches(&explorer));
    explorer.shows("these delays hide it").shows("slow t1 down");
    // With AB slower still, the glitch comes on the way up.
    explorer.play("d t2=3 Enter W");
    assert!(glitches(&explorer));
    assert_eq!(latest_move(&explorer), (3, 7));
}

#[test]
fn each_hazard_glitches_until_it_is_cured() {
    let mut seed = 1_u32;
    let mut watched = 0;
    for round in 0..24 {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let cells = (0..16).filter(|cell| (seed >> (16 + cell)) & 1 == 1);
        let cells: Vec<_> = cells.map(|cell| cell.to_string()).collect();
        let forms = "G".repeat(1 + round % 4);
        let mut explorer = explorer(4, &format!("f m({}) Enter {forms} H", cells.join(",")));
        while !hazards(&explorer).is_empty() {
            explorer.play("W");
            assert!(glitches(&explorer), "{cells:?} {forms}");
            let glitching_move = latest_move(&explorer);
            explorer.play("C");
            assert_eq!(latest_move(&explorer), glitching_move);
            assert!(!glitches(&explorer), "{cells:?} {forms}");
            watched += 1;
        }
    }
    assert!(watched > 20, "only {watched} hazards were met");
}

#[test]
fn the_pane_says_why_it_has_no_gates() {
    explorer(13, "Tab G").shows("up to 12 variables");
    let mut app = App::new(Position::first(Width::clamped(3)));
    press(&mut app, "Tab G");
    Headless::new(app).shows("Minimising… The gates");
}

#[test]
fn a_deeper_expression_says_whose_hazards_are_marked() {
    let mut explorer = explorer(4, "f A(B+C)+A'D Enter H");
    explorer.shows("its hazards are not analysed");
    explorer.play("W");
    explorer.shows("now the cheapest AND-OR");
    explorer.play("W");
    assert!(glitches(&explorer));
}

#[test]
fn each_form_says_that_it_is_not_the_typed_terms() {
    let mut explorer = explorer(4, "f AB'+A'BC'+B'CD+AB'D+CD' Enter G");
    for form in ["AND-OR", "NAND only", "OR-AND", "NOR only"] {
        explorer.play("G");
        explorer.shows(&format!("{form}, the cheapest in two levels, not the terms as typed"));
        explorer.shows(&explorer.app().notice().text);
    }
}

#[test]
fn added_terms_are_counted_in_the_title_until_h_removes_them() {
    let mut explorer = explorer(4, "f (a+d')(b'+c+d)(a'+c'+d')(b'+c'+d) Enter H C");
    explorer
        .shows("as written + 1 term")
        .shows("5 hazards left")
        .shows("H off removes added terms");
    assert!(!glitches(&explorer));
    explorer.play("H");
    assert!(glitches(&explorer));
    assert!(!explorer.text(STANDARD).contains("+ 1 term"));
}

#[test]
fn the_equation_names_the_output_and_is_never_blank() {
    explorer(1, "f A' Enter z").shows("F = A' = 0' = 1");
    explorer(1, "f A Enter z").shows("F = A = 0, a plain wire");
    let wide = explorer(1, "f A+B+C+D+E+G+H+J Enter G 0");
    wide.shows("inputs at 1: 1 of 8");
}
