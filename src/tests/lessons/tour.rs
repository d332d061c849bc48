//! The tour: what each stop says, and that its screen bears it out.

use super::{built_in::keys_to_try, *};
use crate::{
    lesson::{Goal, Task, built_in::CHAPTERS},
    wording::glossary::{Passage, TERMS},
};

/// Each stop, with the keys that lead to it.
fn stops() -> impl Iterator<Item = (String, &'static Task)> {
    (1..).zip(&CHAPTERS).flat_map(|(number, chapter)| {
        let keys = move |index| format!("m {number} {}", "t".repeat(index));
        chapter.lesson().tasks.iter().enumerate().map(move |(index, stop)| (keys(index), stop))
    })
}

/// The screen above the tour's own box.
fn panes(explorer: &Headless, size: Size) -> String {
    let screen = explorer.text(size);
    let above = screen.lines().skip(1).take_while(|line| !line.starts_with("╭ Chapter"));
    above.collect::<Vec<_>>().join("\n")
}

#[test]
fn each_try_is_confirmed_once_it_is_done_whatever_came_before() {
    let meddling = "++ Tab b v P H Tab v d 9 Enter i w ms . v";
    for (start, size) in [("", STANDARD), ("", LARGE), (meddling, STANDARD)] {
        let mut explorer = explorer(4, start);
        for (keys, stop) in stops() {
            explorer.play(&format!("{keys} ? Esc"));
            explorer.finish_measuring();
            let screen = explorer.text(size);
            assert!(flowed(&screen).contains(&stop.text), "{screen}");
            let top = screen.lines().rev().position(|line| line.starts_with("╭ Chapter"));
            assert_eq!(top, Some(7), "{screen}");
            let Some(advice) = &stop.try_this else { continue };
            assert!(screen.contains(&format!("╰ Try: {advice}")), "{screen}");

            explorer.play(&keys_to_try(advice));
            if let Goal::Reach(_) = stop.goal {
                let (screen, done) = (explorer.text(size), stop.when_done.as_ref().unwrap());
                assert!(screen.contains(&format!("╰ Done: {done}")), "{screen}");
            }
        }
    }
}

#[test]
fn the_short_tour_ends_at_home_and_t_goes_on_through_every_chapter() {
    let mut explorer = explorer(4, "ttt Tab t z t : Esc Esc");
    explorer.shows("That was the short tour").shows("reading path").shows("t tour");
    for number in 2..=CHAPTERS.len() {
        explorer.play("t");
        explorer.shows(&format!("Chapter {number}, 1 of"));
        explorer.play(&"t".repeat(CHAPTERS[number - 1].lesson().tasks.len()));
    }
    explorer.shows("That was the tour");
    assert!(!explorer.app().desk().work.has_own_work());
}

#[test]
fn a_done_line_is_there_only_while_it_is_true_of_the_screen() {
    for (keys, is_done) in [
        ("m6 0", false),
        ("m6 ,", true),
        ("m6 , .", false),
        ("m6 0 ,", false),
        ("m6 t v ,", false),
        ("m5 tt P e", false),
        ("m5 tt e", true),
        ("m5 tt e e", false),
        ("m5 tt Space e", false),
        ("m4 g m13 Enter", true),
        ("m4 Right Down Left", false),
        ("m4 Down +", false),
        ("m7 tttt 1", false),
        ("m7 tttt P W", false),
        ("m7 tttt W C", false),
        ("m6 ttt d 5 Enter n", false),
        ("tt . . . Right Right", false),
    ] {
        assert_eq!(explorer(4, keys).text(STANDARD).contains("╰ Done: "), is_done, "{keys}");
    }
    let mut explorer = explorer(4, "m7 t Space");
    explorer.shows("The panes have changed").shows("T and then t");
    explorer.play("T t Right");
    explorer.shows("Done: they make three groups");
}

/// For a stop, what it says paired with what its panes must show.
#[rustfmt::skip]
const CLAIMS: &[(&str, &[(&str, &str)])] = &[
    ("What a Gray code is", &[("011 to 100 changes all three", "100 3 bits 110 only g2")]),
    ("Why it matters", &[("from a disc", "Binary disc"), ("a sensor for each bit", "line of sensors"), ("too early", "early")]),
    ("Three panes, one word", &[("K-map", "K-map"), ("builds the code", "Algorithm"), ("The circuit", "Circuit")]),
    ("A closer look", &[("Any pane", "Circuit")]),
    ("Finding your way", &[("home", "reading path")]),
    ("The mirror", &[("called V", "2-bit code (V)"), ("only the new bit", "1 10 = 6")]),
    ("Words as numbers", &[("[0 1 3 2]", "[0 1 3 2]"), ("11 is 3", "1 1 = 3")]),
    ("Binary to Gray", &[("copy the top bit", "g5 = b5"), ("on its left", "g0 = b1 ⊕ b0")]),
    ("Gray to binary", &[("copy the top bit", "b5 = g5"), ("just found", "b0 = b1 ⊕ g0")]),
    ("A map of the words", &[("left bits of its word", "[0101]")]),
    ("Why the edges are neighbours", &[("last word, 10", "[0010]")]),
    ("A function on the map", &[("110 and 111", "Σm(6,7)")]),
    ("What makes a group", &[("full-sized", "F = C'")]),
    ("Essential groups", &[("no third group", "F = A'C + AB"), ("essential", "t1: A'C essential")]),
    ("Draw the groups yourself", &[("the answer is hidden", "answer hidden")]),
    ("From the map to XOR", &[("b2'b1 + b2b1'", "g1 = b2'b1 + b2b1'"), ("XOR", "g1 = b2 ⊕ b1")]),
    ("Wrong words on the way", &[("three wrong words", "0000 1000 1100 1110 1111")]),
    ("A glitch", &[("marked !", "!"), ("its other input, b2", "b1 = b2 ⊕ g1")]),
    ("Clocks and flip-flops", &[("TFF", "TFF"), ("A clock is a wire", "clk=")]),
    ("A counter that glitches", &[("from 011", "b2=0"), ("XOR gates", "XOR")]),
    ("A counter that cannot", &[("one clock", "clk="), ("block of gates", "next-state logic")]),
    ("Read by another clock", &[("each ▲", "▲"), ("skew", "skew 6"), ("0111 to 1000", "0111=7 1000=8"), ("reads 1111", "1111 is 15: wrong")]),
    ("Stale, but safe", &[("stale", "stale")]),
    ("A truth table", &[("a row for each input word", "7 1 1 1 1"), ("the map", "K-map")]),
    ("Groups from the bits alone", &[("001 and 011", "001"), ("001 and 011", "011")]),
    ("Choosing among the primes", &[("a row for each prime", "A'C"), ("a row for each prime", "BC")]),
    ("The gates", &[("is an AND", "AND"), ("an OR joins", "OR")]),
    ("A hazard", &[("m7 and m3, marked !", "1 hazard: m3-m7"), ("A'C must wait", "A'C"), ("no one group", "K-map")]),
    ("The cure", &[("the cheapest answer left out", "F = A'C + AB"), ("those cells", "K-map")]),
    ("Is reflection better?", &[("25% less memory", "25%")]),
    ("A path round a cube", &[("corner of a cube", "as a cube")]),
    ("Any even length", &[("drop one word", "dropped")]),
    ("Words of your own", &[("is a jump", "g2 g1 g0 jump"), ("no Gray code", "Not a Gray code")]),
];

#[test]
fn each_stop_shows_what_it_says() {
    let mut explorer = explorer(4, "");
    assert_eq!(stops().count(), CLAIMS.len());
    for ((keys, stop), (title, claims)) in stops().zip(CLAIMS) {
        explorer.play(&keys);
        explorer.finish_measuring();
        let shown = panes(&explorer, STANDARD);
        assert_eq!(stop.name(), *title);
        for (said, seen) in *claims {
            assert!(stop.text.contains(said), "{title} does not say {said:?}");
            assert!(flowed(&shown).contains(seen), "{said:?} but no {seen:?} in\n{shown}");
        }
    }
}

/// Each term that the tour uses, and the words with which it explains that term.
const EXPLANATIONS: &[(&str, &str)] = &[
    ("Gray code", "A Gray code lists"),
    ("b2, g0", "The bits are named"),
    ("sector, track", "Each slice, or sector"),
    ("reflection, mirror", "as in a mirror"),
    ("V, Vi, k", "is called V"),
    ("position", "place in the list is its position"),
    ("min-term, m5", "the word is a min-term"),
    ("XOR, ⊕", "XOR, or ⊕, gives 1 if"),
    ("K-map", "A K-map has a cell"),
    ("A', AB, A + B", "' means NOT"),
    ("group, term", "A group is"),
    ("literal", "variables, or literals"),
    ("prime", "cannot double is full-sized"),
    ("essential", "that group is essential"),
    ("delay, depth", ": its delay"),
    ("waveform", "A waveform draws"),
    ("wrong word", "follow one by one"),
    ("truth table", "its truth table: a row"),
    ("Quine-McCluskey", "method finds groups"),
    ("chart", "The chart has"),
    ("NAND, NOR", "A NAND is"),
    ("hazard", "That is a hazard"),
    ("dropped word, excess-Gray", "drop one word on each side"),
    ("cube", "corner of a cube, so that an edge"),
    ("glitch", "is a glitch"),
    ("flip-flop, clock", "A flip-flop is a box"),
    ("sample, clock crossing", "taking a sample"),
    ("FIFO, pointer", "a first-in first-out queue"),
    ("skew, in flight", "which is called skew"),
];

#[test]
fn no_term_is_used_before_it_is_explained_and_the_paper_is_not_needed() {
    let all_of = |stop: &Task| {
        let parts = [&stop.title, &Some(stop.text.clone()), &stop.try_this, &stop.when_done];
        parts.into_iter().flatten().cloned().collect::<Vec<_>>().join(" ")
    };
    let texts: Vec<_> = stops().map(|(_, stop)| all_of(stop)).collect();
    for term in TERMS {
        let Some(first_use) = texts.iter().find(|text| term.is_used_in(&Passage::new(text))) else {
            continue;
        };
        let explanation = EXPLANATIONS.iter().find(|(name, _)| *name == term.name);
        assert!(
            explanation.is_some_and(|(_, words)| first_use.contains(words)),
            "{} is first used in: {first_use}",
            term.name
        );
    }
    assert!(texts.iter().all(|text| !text.contains("Fig.") && !text.contains("Table 4")));
}

#[test]
fn a_chapter_is_picked_from_the_menu() {
    for (number, chapter) in (1..).zip(&CHAPTERS) {
        explorer(4, "m").shows(&format!("{number}  {}", chapter.lesson().title));
        let by_arrows = format!("m Right {} Enter", "Down ".repeat(number - 1));
        for keys in [format!("m {number}"), format!("ttt m {number}"), by_arrows] {
            explorer(4, &keys)
                .shows(&format!("Chapter {number}, 1 of"))
                .shows(chapter.lesson().tasks[0].name());
        }
    }
}

#[test]
fn it_can_be_left_and_resumed_at_any_stop() {
    let titles: Vec<_> = stops().map(|(_, stop)| stop.name()).collect();
    // A stop that is only read is done at once, and Esc from a chapter's last then ends that.
    let unfinished = stops().enumerate().filter(|(_, (_, stop))| !matches!(stop.goal, Goal::Read));
    for (index, (keys, stop)) in unfinished {
        let title = stop.name();
        let mut explorer = explorer(4, &format!("{keys} Esc"));
        assert!(!explorer.text(STANDARD).contains("╭ Chapter"));
        explorer.play("me n t");
        explorer.shows(&format!(": {title} "));
        explorer.play("T");
        explorer.shows(&format!(": {} ", titles[index.saturating_sub(1)]));
    }
}

#[test]
fn the_tours_function_is_not_the_users_but_one_typed_there_is() {
    let mut explorer = explorer(3, "mf Space m5 Space");
    assert_eq!(explorer.unsaved_specs(), ["F(A,B,C) = m(0)"]);
    explorer.play("Esc");
    explorer.shows("F = A'B'C'");
    explorer.play("m5 f m(7) Enter Esc");
    explorer.shows("F = ABC");
}

/// Keys that change every setting of every screen.
const EVERY_SETTING: &str = "Tab Tab v d 3 Enter i c Left g 27 Enter s \
    ms Down .. ll v mc - v me Tab Tab b v v v f m(1,3,6,7,9) Enter P H e";

/// Each screen in turn, with its colours, and then what a run looks like.
fn every_screen(explorer: &mut Headless) -> Vec<Buffer> {
    let visits = ["Ctrl-Q", "z", "v", "Tab", "ms", "mc", "me r"];
    let look = |keys| {
        explorer.play(keys);
        explorer.draw(LARGE, Look::default())
    };
    visits.map(look).to_vec()
}

#[test]
fn leaving_brings_back_every_setting() {
    let after = |keys: &str| {
        let mut explorer = explorer(6, "mc");
        explorer.finish_measuring();
        explorer.play(&format!("me {EVERY_SETTING} {keys}"));
        every_screen(&mut explorer)
    };
    let whole_tour = "t".repeat(stops().count() + CHAPTERS.len());
    let meddling = "tt . Space t t Tab v P H Tab v i m5 Space Esc";
    for tour in ["t Esc", meddling, &whole_tour] {
        assert!(after(tour) == after(""), "{tour}");
    }
}

#[test]
fn jobs_that_the_tour_interrupted_are_started_again() {
    let mut explorer = explorer(4, "mc t");
    explorer.apply(Action::Finished(Outcome::Measured(trial(2, [1; 6]))));
    explorer.play("Esc");
    explorer.shows("Measuring n = 2");

    // The tour's own function takes the worker.
    let mut app = App::new(Position::first(Width::clamped(6)));
    press(&mut app, "m f m 5");
    let effects = press(&mut app, "Esc");
    assert!(effects.iter().any(|effect| matches!(effect, Effect::Start(Job::Solve(_)))));
}

#[test]
fn a_terminal_too_small_for_a_stop_is_told_so() {
    assert!(explorer(4, "m3").text(Size::new(60, 18)).contains("no room for the picture"));
}
