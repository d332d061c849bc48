mod cases;
mod reader;

use gray_core::{
    circuit::GateForm,
    logic::{Expression, Operator},
};
use ratatui::style::Modifier;

use self::{cases::*, reader::Reader};
use super::*;
use crate::ui::{Charset, Look, draw::text_in};

const UNZOOMED: Size = Size::new(26, 18);
const ZOOMED: Size = Size::new(78, 18);
const SIZES: [Size; 4] = [UNZOOMED, Size::new(44, 12), ZOOMED, Size::new(158, 42)];

#[test]
fn the_picture_has_exactly_the_connections_and_levels_of_the_network() {
    let mut checked = 0;
    for (seed, network) in (0..).zip(seeded_networks()) {
        let scene = Scene::new(&network, seed);
        assert!(!scene.is_cut(scene.least_size()));
        for size in SIZES.into_iter().chain([scene.least_size()]) {
            if !scene.is_cut(size) {
                Reader::new(&network, &scene.levels, &scene.text(size)).check();
                checked += 1;
            }
        }
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn four_terms_are_whole_among_three_panes_and_any_four_variables_when_zoomed() {
    for form in FORMS {
        let four_terms = two_levels(&LETTERS[..4], &["0000", "0011", "0101", "0110"], form);
        assert!(!Scene::new(&four_terms, 0).is_cut(UNZOOMED), "{form:?}");
        let names = ["temperature", "pressure", "sensor1", "sensor2"];
        for names in [&LETTERS[..4], &names] {
            assert!(!Scene::new(&parity(names, form), 0).is_cut(ZOOMED), "{form:?}");
        }
    }
}

#[test]
fn thousands_of_terms_scroll_between_the_names_and_beside_the_output() {
    let network = parity(&LETTERS, GateForm::AndOr);
    let mut scene = Scene::new(&network, 0);
    for (first_row, term, arrows) in
        [(0, "t1 ", "▼"), (999, "t1000", "▲▼"), (u32::MAX, "t2048", "▲")]
    {
        scene.first_row = first_row;
        let text = scene.text(Size::new(78, 32));
        for part in [term, "A=0", "[M=0]", "OR", "F=0"] {
            assert!(text.contains(part), "no {part} in\n{text}");
        }
        assert_eq!(text.matches(['▲', '▼']).collect::<String>(), arrows);
    }
}

#[test]
fn a_step_for_each_gate_reaches_the_last_row() {
    for network in seeded_networks().iter().filter(|network| network.gates().len() > 1) {
        let mut scene = Scene::new(network, 0);
        scene.first_row = network.gates().len() as u32 - 1;
        let text = scene.text(Size::new(100, 7));
        assert!(!text.contains('▼'), "{text}");
    }
}

#[test]
fn the_lit_gate_and_the_chosen_input_stay_in_view() {
    let network = parity(&LETTERS, GateForm::Nand);
    let mut scene = Scene::new(&network, 0);
    scene.lit = network.term_net(0, 700);
    for (bit, name) in (0..).zip(LETTERS.iter().rev()) {
        scene.chosen_input = bit;
        let text = scene.text(UNZOOMED);
        for part in ["t701", &format!("[{name}=0]"), "…", "F=0"] {
            assert!(text.contains(part), "no {part} in\n{text}");
        }
    }
}

#[test]
fn what_stands_out_does_so_without_colour() {
    let network = two_levels(&LETTERS[..3], &["0-1", "11-"], GateForm::AndOr);
    let mut scene = Scene::new(&network, 0);
    scene.look.theme = Theme::Mono;
    let reversed = |scene: &Scene| -> String {
        let buffer = scene.paint(UNZOOMED);
        let cells = buffer.content.iter().filter(|cell| cell.modifier.contains(Modifier::REVERSED));
        cells.map(|cell| cell.symbol()).collect()
    };
    assert_eq!(reversed(&scene), "[C=0]");
    scene.switching = network.term_net(0, 1);
    assert_eq!(reversed(&scene), "[C=0]AND");
    scene.switching = None;
    scene.lit = network.term_net(0, 1);
    assert_eq!(reversed(&scene), "[C=0]ANDt2");

    scene.critical = network.critical_path().nets;
    let text = scene.text(UNZOOMED);
    for part in ["*NOT*", "─*─╮", "───╮", "╭*"] {
        assert!(text.contains(part), "no {part} in\n{text}");
    }
}

#[test]
fn a_delay_above_one_shows_at_every_scale() {
    let mut network = two_levels(&LETTERS[..3], &["0-1", "11-"], GateForm::AndOr);
    for setting in ["A'=7", "t2=8", "F=9"] {
        network.set_delay(&setting.parse().unwrap()).unwrap();
    }
    let scene = Scene::new(&network, 0);
    for size in SIZES.into_iter().chain([scene.least_size()]) {
        let text = scene.text(size);
        assert_eq!(text.matches(['7', '8', '9']).count(), 3, "{text}");
        assert!(text.contains("t2"), "{text}");
    }
}

#[test]
fn gates_too_deep_for_the_width_are_drawn_apart() {
    let mut expression = Expression::Variable(0);
    for operator in [Operator::And, Operator::Or].repeat(6) {
        expression = Expression::Operation(operator, vec![expression, Expression::Variable(1)]);
    }
    let network = network(&LETTERS[..2], expression, GateForm::AsWritten);
    let scene = Scene::new(&network, 0);
    assert!(scene.least_size().width > ZOOMED.width);
    Reader::new(&network, &scene.levels, &scene.text(ZOOMED)).check();
}

#[test]
fn no_size_panics_and_nothing_is_painted_outside_the_area() {
    for network in seeded_networks().iter().step_by(23) {
        let mut scene = Scene::new(network, 5);
        scene.lit = network.term_net(0, 1);
        scene.first_row = 2;
        for width in [0, 1, 2, 7, 15, 24, 33, 50] {
            for height in 0..9 {
                let area = Rect::new(1, 1, width, height);
                let mut buffer = Buffer::empty(Rect::new(0, 0, width + 2, height + 2));
                scene.with_tree(|tree| tree.draw(area, &mut buffer));
                let mut outside = buffer.area.positions().filter(|&cell| !area.contains(cell));
                assert!(outside.all(|cell| buffer[cell].symbol() == " "), "{area}");
            }
        }
    }
}

#[test]
fn every_glyph_has_a_stand_in() {
    for network in seeded_networks().iter().step_by(7) {
        for charset in [Charset::Console, Charset::Ascii] {
            let mut scene = Scene::new(network, 5);
            scene.look.charset = charset;
            for size in [UNZOOMED, Size::new(78, 17)] {
                let text = scene.text(size);
                assert!(!text.contains('?'), "{text}");
            }
        }
    }
}
