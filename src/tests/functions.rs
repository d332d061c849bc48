use insta::assert_snapshot;

use super::*;

fn with_function(spec: &str, keys: &str) -> Headless {
    explorer(1, &format!("Tab f {spec} Enter {keys}"))
}

#[test]
fn snapshots() {
    assert_snapshot!("encoder_bit", explorer(3, "Tab v o").text(STANDARD));
    assert_snapshot!(
        "wrapping_groups",
        with_function("m(0,2,5,7,8,10,13,14)+d(15)", "").text(STANDARD)
    );
    assert_snapshot!("mirrored_term", with_function("m(1,3,5,7,24)", "e").text(STANDARD));
    assert_snapshot!("overlapping_groups", with_function("m(1,2,3)", "").text(STANDARD));
    assert_snapshot!("hazard", with_function("m(1,3,6,7)", "H").text(STANDARD));
}

#[test]
fn three_bits_give_the_papers_six_functions() {
    for (keys, cells, xor) in [
        ("v", "g0 = Σm(1,2,5,6)", "g0 = b1 ⊕ b0"),
        ("v o", "g1 = Σm(2,3,4,5)", "g1 = b2 ⊕ b1"),
        ("v oo", "g2 = Σm(4,5,6,7)", "g2 = b2, a plain wire"),
        ("vv", "b0 = Σm(1,2,4,7)", "b0 = g2 ⊕ g1 ⊕ g0"),
        ("vv o", "b1 = Σm(2,3,4,5)", "b1 = g2 ⊕ g1"),
        ("vv oo", "b2 = Σm(4,5,6,7)", "b2 = g2, a plain wire"),
    ] {
        explorer(3, &format!("Tab {keys}")).shows(cells).shows(xor);
    }
}

#[test]
fn a_converter_map_is_tied_to_its_gate_and_its_inputs() {
    let explorer = explorer(3, "Tab v o Left");
    explorer
        .shows("position 2")
        .shows("Cell m2: g1 = 1, in group t1.")
        .shows("g1 = b2 XOR b1 = 0 XOR 1 = 1");
    assert_eq!(explorer.styled(THEME.related().reversed()), ["XOR"]);
}

#[test]
fn past_the_limit_cells_and_the_xor_form_still_show() {
    explorer(64, "Tab v z Right").shows("[1]").shows("g0 = b1 ⊕ b0").shows("Groups stop at 12");
    explorer(13, "Tab vvv Space").shows("stops at 12 variables");
}

#[test]
fn a_chosen_term_lights_its_cells_and_names_what_drops_out() {
    let explorer = with_function("m(0,2,8,10,7)", "Right ee");
    explorer.shows("In B'D', A and C drop out: each takes both values, while B and D stay 0.");
    assert_eq!(
        explorer.styled(THEME.related().reversed()).iter().filter(|run| *run == "1").count(),
        4
    );
}

#[test]
fn a_term_says_why_it_is_essential_or_not() {
    with_function("m(1,3,6,7)", "e").shows("Essential: no other full-sized group covers m1.");
    with_function("m(1,3,6,7)", "P e").shows("Essential: no other full-sized group covers m2.");
    with_function("m(0,2,5,7,8,10,13,14)+d(15)", "e")
        .shows("B drops out: it takes both values, while D stays 0 and A and C stay 1.")
        .shows("Not essential: each 1 fits another group, as m14 fits ABC.");
}

#[test]
fn a_move_round_an_edge_says_why_the_edges_are_neighbours() {
    explorer(4, "Tab Left").shows("because columns 00 and 10 differ only in g1.");
    explorer(4, "Tab Up Down").shows("because rows 10 and 00 differ only in g3.");
    with_function("m(1,3,6,7)", "Left").shows("because columns 00 and 10 differ only in B.");
    assert!(!explorer(4, "Tab Right").app().notice().text.contains("edges"));
}

#[test]
fn swapped_rows_move_as_they_are_drawn() {
    with_function("m(1,3,6,7)", "R").shows("BC\\A").shows("The rows now carry BC");
    with_function("m(1,3,6,7)", "R Down").shows("Cell m1:");
    with_function("m(1,3,6,7)", "R Right").shows("Cell m4:");
    with_function("m(1,3,6,7)", "R Up").shows("because rows 00 and 10 differ only in B.");
    with_function("m(1,3,6,7)", "R R Down").shows("Cell m4:");
}

#[test]
fn a_map_is_whole_with_its_expression_and_each_term_has_one_name() {
    for keys in ["", "R", "z", "z R"] {
        let explorer = with_function("m(0,2,5,7,8,10,13,14)+d(15)", keys);
        explorer.shows("F = ACD' + B'D' + BD").shows("t2: B'D'").shows("t3: BD");
        // In the list and on the map, where t2 has four corners, and unless zoomed at the gate.
        let gates = usize::from(keys.contains('z'));
        let text = explorer.text(STANDARD);
        assert_eq!(["t1", "t2", "t3"].map(|it| text.matches(it).count() - gates), [2, 5, 2]);
    }
    with_function("m(0,2,5,7,8,10,13,14)+d(15)", "").shows("₀ [1]").shows("₁₅ X");
    with_function("m(1,2,4,7,8,11,13,14)", "").shows("t1: A'B'C'D").shows("t8: ABCD'");
    with_function("m(0,63)", "e").shows("║").shows("═").shows("┏━t1┓");
}

#[test]
fn a_name_on_the_map_is_that_of_the_same_term_among_the_gates() {
    for spec in
        ["A + BC + B'D", "(A+B)(A'+C)(B+C)", "AB + A'C + BC", "A(BC) + A'D", "T1(A,B,C) = AB + A'C"]
    {
        for keys in ["", "H", "G G", "G G G", "G G G G"] {
            let explorer = with_function(spec, keys);
            let map = explorer.map();
            let gates = explorer.app().scene().panes.function.gates().unwrap();
            let network = gates.network();
            for (index, &term) in map.cover().unwrap().terms().iter().enumerate() {
                let name = map.term_names().get(index);
                let named = network.nets().find(|&net| network.name(net) == name);
                let own = gates.wiring().net_of(term).filter(|_| term.cube.literal_count() > 1);
                assert!(named == own || spec == "A(BC) + A'D" && named.is_none(), "{spec} {keys}");
            }
        }
    }
}

#[test]
fn answers_forms_and_hazards() {
    with_function("m(1-6)", "").shows("F = A'C + AB' + BC'").shows("answer 1 of 2");
    with_function("m(1-6)", "a").shows("F = A'B + AC' + B'C");
    with_function("m(1-6)", "a P").shows("ΠM(0,7)").shows("F = (A + B + C)(A' + B' +");
    with_function("m(1,3,6,7)", "H E")
        .shows("1 hazard: m3-m7. Add BC.")
        .shows("BC removes a hazard by staying 1. As A changes, m3 to m7, A'C may go to 0 before AB goes to 1, so F blinks to 0.");
    with_function("m(1,3,6,7)", "P H Down")
        .shows("(A + C) may go to 1 before (A' + B) goes to 0, so F blinks to 1.");
}

#[test]
fn an_answer_to_an_earlier_function_is_never_shown() {
    let mut app = App::new(Position::first(Width::clamped(5)));
    let mut outcome_of = |keys| match press(&mut app, keys).pop() {
        Some(Effect::Start(Job::Solve(problem))) => {
            let analysis = problem.solve(&|| false);
            Action::Finished(Outcome::Solved(Box::new(analysis)))
        }
        other => panic!("{other:?} is no request for the minimiser"),
    };
    let for_zeros = outcome_of("m f");
    let for_one_cell = outcome_of("Space");
    let for_two_cells = outcome_of("Right Space");
    let mut explorer = Headless::new(app);

    explorer.apply(for_zeros);
    explorer.shows("Minimising");
    explorer.apply(for_two_cells);
    explorer.apply(for_one_cell);
    explorer.shows("F = A'B'C'D' ");
}

#[test]
fn the_header_gives_a_functions_cell_and_value_and_no_position() {
    let header =
        |spec, keys| with_function(spec, keys).text(STANDARD).lines().next().unwrap().to_owned();
    let short = header("m(1,3,6,7)", "Down Left");
    assert!(
        short.contains("cell m6  A=1 B=1 C=0  F = 1") && !short.contains("position"),
        "{short}"
    );
    let wide = header("m(1,4095)", "Right");
    assert!(wide.contains("m1     000000000001  Y = 1"), "{wide}");
}

#[test]
fn a_pasted_map_and_pasted_equations_keep_their_lines() {
    let pasted = |text| {
        let mut explorer = explorer(4, "f");
        explorer.paste(text);
        explorer.send(Event::Key(crossterm::event::KeyCode::Enter.into()));
        explorer
    };
    assert_eq!(pasted("q\\p\t0\t1\r\n0\t0\t1\r\n1\t0\t0\r\n").unsaved_specs(), ["F(p,q) = m(2)"]);
    let adder = pasted("S = A ^ B\nC = AB + BA");
    let page = crate::app::subject::function::page(adder.app().desk()).unwrap();
    assert_eq!(page.written_for(1).unwrap().expression.text(page.table().inputs()), "AB + BA");
}
