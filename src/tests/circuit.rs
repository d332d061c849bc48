use gray_core::circuit::History;
use insta::assert_snapshot;

use super::*;

const RIPPLE: &str = "Tab Tab v g g1010 Enter";

fn output(explorer: &Headless) -> String {
    let simulation = explorer.circuit();
    simulation
        .network()
        .outputs()
        .iter()
        .rev()
        .map(|&net| if simulation.level(net) { '1' } else { '0' })
        .collect()
}

#[test]
fn snapshots() {
    assert_snapshot!("ripple_zoomed", explorer(4, &format!("{RIPPLE} z")).text(STANDARD));
    assert_snapshot!(
        "prefix_critical_path",
        explorer(8, "Tab Tab vv z 7 c").text(Size::new(120, 36))
    );
    assert_snapshot!("counter_zoomed", explorer(4, "Tab Tab vvv z g 7 Enter n").text(STANDARD));
    assert_snapshot!("gray_counter_zoomed", explorer(4, "Tab Tab vvvv z nn").text(STANDARD));
}

#[test]
fn a_toggle_travels_gate_by_gate_while_keys_stay_live() {
    let mut explorer = explorer(4, "Tab Tab v");
    explorer.press(Key::Char('3'));
    let mut seen = vec![output(&explorer)];
    while let Some(wait) = explorer.app().next_tick() {
        explorer.send(crossterm::event::Event::Key(Key::Char('h').to_event()));
        explorer.apply(Action::Tick(wait));
        seen.push(output(&explorer));
    }
    assert_eq!(seen, ["1000", "1100", "1110", "1111", "1111"]);
    assert_eq!(explorer.circuit().chosen_bit, 3, "four presses of h go round the four inputs");
}

#[test]
fn the_gate_that_is_switching_lights_up() {
    let mut explorer = explorer(4, "Tab Tab v");
    explorer.press(Key::Char('3'));
    explorer.apply(Action::Tick(Duration::from_millis(300)));
    assert_eq!(explorer.styled(THEME.cursor()).iter().filter(|run| *run == "XOR").count(), 1);
}

#[test]
fn time_steps_back_and_forward_through_a_glitch() {
    let mut explorer = explorer(4, RIPPLE);
    explorer.shows("b1 and b0 glitch; settled at time 3").shows("3 gates  depth 3  settles 3");
    for (key, expected) in [
        (",", "1101"),
        (",", "1110"),
        (",", "1000"),
        (",", "0000"),
        (",", "0000"),
        (".", "1000"),
        (".", "1110"),
    ] {
        explorer.play(key);
        assert_eq!(output(&explorer), expected);
    }
    explorer
        .shows("Time 1: b2 rises because g3 rose at 0; b1 rises because g1 rose at 0.")
        .shows("The output reads 1110, a wrong word.")
        .shows("b0 = b1 ⊕ g0 = 1 ⊕ 0 = 1, still 0");
}

#[test]
fn glitches_are_marked_on_the_waveforms() {
    let explorer = explorer(4, &format!("{RIPPLE} z"));
    assert_eq!(explorer.styled(THEME.problem()).concat().matches('!').count(), 2);
}

#[test]
fn delays_are_set_in_the_pane_and_outlast_other_changes() {
    let mut explorer = explorer(4, &format!("{RIPPLE} d 2 Enter"));
    explorer.shows("b0 has delay 2. b1 and b0 glitch; settled at time 4.");
    explorer.play("i");
    assert_eq!(explorer.circuit().latest_run().glitching_bits(), [1]);
    explorer.play("vvvvv + - c");
    explorer.shows("g3 → b2 → b1 → b0. Its delay is 4.");
    explorer.play("d Ctrl-U 5 Enter c c");
    explorer.shows("Its delay is 15.");
    explorer.play("d Ctrl-U x=1 Enter");
    explorer.shows("the gates are b2, b1, b0");
}

#[test]
fn a_long_run_keeps_a_bounded_history() {
    let mut explorer = explorer(4, "Tab Tab vvv sss r");
    (0..600).for_each(|_| explorer.play("Wait"));
    assert!(explorer.app().desk().cursor.running_speed().is_some());
    assert_eq!(explorer.circuit().history().runs().count(), History::CAPACITY);
}

#[test]
fn wide_and_tall_circuits_scroll_to_every_part() {
    explorer(64, "Tab Tab Right").shows("b63").shows("g63 = b63 = 0");
    let [top, scrolled] =
        ["", "PageDown"].map(|keys| explorer(64, &format!("Tab Tab vv {keys}")).text(STANDARD));
    assert!(top.contains("PgDn scroll") && top != scrolled);
}

#[test]
fn a_block_stands_for_the_gray_counters_gates_until_they_are_asked_for() {
    let mut explorer = explorer(4, "Tab Tab vvvv z");
    explorer.shows("next-state logic").shows("T=1").shows("I inside");
    assert!(!explorer.text(LARGE).contains("odd"));
    explorer.play("I");
    explorer.shows("odd=0").shows("t0=1").shows("NOT");
    explorer.play("z");
    explorer.shows("next-state logic").shows("when zoomed");
    explorer.play("v I");
    explorer.shows("Only a Gray counter");
}
