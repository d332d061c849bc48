//! Until a question is marked, neither its picture nor any key gives the answer away.

use std::collections::{HashMap, HashSet};

use ratatui::{buffer::Cell, layout::Rect};

use super::*;
use crate::app::keys::{self, Dialog};

const SEEDS: std::ops::Range<u64> = 0..24;
/// At 80x24, the pane beside the text and the pane under it.
const BESIDE: Rect = Rect::new(34, 1, 46, 20);
const UNDER: Rect = Rect::new(0, 12, 80, 9);

/// Glyphs with their colours and weights.
fn cells(explorer: &Headless, area: Rect) -> Vec<Cell> {
    let buffer = explorer.draw(STANDARD, Look::default());
    area.positions().map(|position| buffer[position].clone()).collect()
}

#[test]
fn the_empty_map_is_the_same_whichever_cell_is_asked_for() {
    for bits in [2, 4, 7, 64] {
        let asked: Vec<_> = SEEDS.map(|seed| on_topic(bits, seed, Topic::MapCell)).collect();
        let answers: HashSet<_> = asked.iter().map(|each| each.question().answer()).collect();
        let pictures: HashSet<_> = asked.iter().map(|each| cells(each, BESIDE)).collect();
        assert!(answers.len() > 1 && pictures.len() == 1, "n = {bits}");
        let glyphs: String = cells(&asked[0], BESIDE).iter().map(Cell::symbol).collect();
        assert!(
            glyphs.contains("K-map")
                && !glyphs.replace("K-map", "").replace("column", "").contains('m')
        );
    }
}

/// Below the inputs, the asked gate and its wire look the same whether it gives 0 or 1.
#[test]
fn a_gates_output_looks_the_same_at_either_level() {
    let mut looks = HashMap::new();
    let mut levels: HashMap<_, HashSet<_>> = HashMap::new();
    for seed in 0..64 {
        let explorer = on_topic(4, seed, Topic::GateOutput);
        let question = explorer.question();
        let (circuit, bit) = question.gate();
        explorer.shows(&format!("[{}{bit}=?]", circuit.output_letter()));
        // The top bit passes through no gate, and its wire is at the left.
        let outputs = Rect { x: 28, y: UNDER.bottom() - 4, width: 52, height: 4 };
        let look = cells(&explorer, outputs);
        let key = (circuit.name(), bit);
        assert!(*looks.entry(key).or_insert(look.clone()) == look, "{}", explorer.text(STANDARD));
        levels.entry(key).or_default().insert(question.answer());
    }
    assert!(levels.values().filter(|levels| levels.len() == 2).count() >= 4);
}

/// Each live key is pressed in turn, short of those that hand the answer in or leave.
#[test]
fn no_key_shows_more_of_a_function_than_was_given() {
    let topics = Topic::ALL.iter().filter(|topic| !Topic::DEFAULT.contains(topic));
    for (&topic, seed) in topics.flat_map(|topic| SEEDS.map(move |seed| (topic, seed))) {
        let mut explorer = on_topic(3 + seed as u32 % 2, seed, topic);
        assert_keeps_secret(&explorer);
        let scopes = input::scopes(explorer.app());
        let keys = keys::bindings(&scopes).flat_map(keys::Binding::all_keys);
        for (key, command) in keys.filter(|&(_, command)| stays_on_question(command)) {
            explorer.press(key);
            // Other seeds differ in the function, and not in what the keys do.
            if seed < 4 {
                assert_keeps_secret(&explorer);
            }
            if matches!(command, Command::Open(Dialog::Help) | Command::Open(Dialog::Topics)) {
                explorer.play("Esc");
            }
        }
        // The explorer's keys for hints, marks, hazards and answers are only text here.
        explorer.play("Space c i d y e H W C G x z");
        if explorer.marks().is_empty() {
            assert_keeps_secret(&explorer);
        } else {
            assert_eq!(topic, Topic::PredictGlitch, "Space is an answer only to a glitch");
        }
    }
}

fn stays_on_question(command: Command) -> bool {
    use crate::app::screens::SceneCommand;
    !matches!(
        command,
        Command::Scene(
            SceneCommand::Practice(PracticeCommand::Check | PracticeCommand::Toggle)
                | SceneCommand::Width(_)
        ) | Command::Escape
            | Command::Quit
    )
}

#[track_caller]
fn assert_keeps_secret(explorer: &Headless) {
    let question = explorer.question();
    let diagram = question.diagram().unwrap();
    let map = explorer.board().map().unwrap();
    let cubes = |cover: &gray_core::logic::Cover| -> Vec<_> {
        cover.terms().iter().map(|term| term.cube).collect()
    };
    assert_eq!(cubes(map.cover().unwrap()), cubes(&diagram.given));
    assert!(map.solution().is_none() && map.hazards().is_none());
    if question.topic() == Topic::PredictGlitch {
        assert!(explorer.board().gates().unwrap().latest_run().moments().is_empty());
    }
    if explorer.app().overlay().is_some() {
        return;
    }

    // No term of the answer is written anywhere, and no hazard or waveform is drawn.
    let is_secret = |term: &&gray_core::logic::Term| {
        question.topic() == Topic::GroupTerm || !cubes(&diagram.given).contains(&term.cube)
    };
    let inputs = diagram.table.inputs();
    let secrets = diagram.key.terms().iter().filter(is_secret).map(|term| term.expression(inputs));
    // A lone literal is also the name of a rail.
    let secrets: Vec<_> = secrets.filter(|term| term.trim_end_matches('\'').len() > 1).collect();
    for size in [STANDARD, LARGE] {
        let screen = explorer.text(size);
        let words: HashSet<_> = screen.split([' ', '\n', '=', ':', '│', '━', '─']).collect();
        for secret in &secrets {
            let is_shown = if secret.contains(' ') {
                screen.contains(secret)
            } else {
                words.contains(&secret[..])
            };
            assert!(!is_shown, "{secret} in\n{screen}");
        }
        assert!(!screen.contains('!') && !screen.contains("time"), "{screen}");
    }
}

#[test]
fn the_cursor_starts_in_the_same_place_whatever_the_answer() {
    for seed in SEEDS {
        for topic in [Topic::Minimize, Topic::FindHazard] {
            let explorer = on_topic(4, seed, topic);
            assert_eq!(explorer.board().cell().value(), 0);
        }
        on_topic(4, seed, Topic::PredictGlitch).shows("[A=");
    }
}

#[test]
fn nothing_tells_the_student_that_the_groups_are_complete() {
    for seed in 0..4 {
        let mut explorer = on_topic(4, seed, Topic::Minimize);
        let key = explorer.question().diagram().unwrap().key;
        explorer.draw_groups(&key);
        let complete = explorer.text(LARGE);
        let said = explorer.app().notice().text.clone();
        explorer.play("u Space Esc");
        assert_eq!(explorer.app().notice().text, said);

        // Only the answer and the map, which stand on the left, may differ.
        let right_side = |screen: &str| -> String {
            screen.lines().flat_map(|line| line.chars().skip(96)).collect()
        };
        assert_eq!(right_side(&explorer.text(LARGE)), right_side(&complete));
    }
}
