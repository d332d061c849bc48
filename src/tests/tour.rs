use super::*;
use crate::{
    app::tour::{CHAPTERS, Place},
    wording::glossary::TERMS,
};

/// The screen above the tour's own box.
fn panes(explorer: &Headless, size: Size) -> String {
    let screen = explorer.text(size);
    let above = screen.lines().skip(1).take_while(|line| !line.starts_with("╭ Chapter"));
    above.collect::<Vec<_>>().join("\n")
}

fn key_to_try(place: Place) -> &'static str {
    place.stop().try_this.split(' ').nth(1).unwrap()
}

#[test]
fn each_try_is_confirmed_once_it_is_done_whatever_came_before() {
    let meddling = "++ Tab b v P H Tab v d 9 Enter i w ms . v";
    for (start, size) in [("", STANDARD), ("", LARGE), (meddling, STANDARD)] {
        let mut explorer = explorer(4, start);
        for place in Place::all() {
            let stop = place.stop();
            explorer.play("t ? Esc");
            explorer.finish_measuring();
            let screen = explorer.text(size);
            assert!(flowed(&screen).contains(stop.look), "{screen}");
            assert!(screen.contains(&format!("╰ Try: {}", stop.try_this)), "{screen}");
            assert_eq!(
                screen.lines().rev().position(|line| line.starts_with("╭ Chapter")),
                Some(7),
                "{screen}"
            );

            let before = panes(&explorer, size);
            explorer.play(key_to_try(place));
            assert_ne!(panes(&explorer, size), before, "{}", stop.title);
            let screen = explorer.text(size);
            assert!(screen.contains(&format!("╰ Done: {}", stop.when_done)), "{screen}");
        }
        explorer.play("t");
        explorer.shows("That was the tour");
    }
}

/// For a stop, what it says paired with what its panes must show.
#[rustfmt::skip]
const CLAIMS: &[(&str, &[(&str, &str)])] = &[
    ("What a Gray code is", &[("011 to 100 changes all three", "100 3 bits 110 only g2")]),
    ("What the discs are for", &[("a binary disc", "Binary disc"), ("line of sensors", "line of sensors")]),
    ("A sensor out of line", &[("early", "▼ early"), ("reads 111", "reads 111"), ("4 sectors off", "4 sectors off")]),
    ("The mirror", &[("called V", "2-bit code (V)"), ("only the new bit", "1 10 = 6")]),
    ("Words as numbers", &[("[0 1 3 2]", "[0 1 3 2]"), ("11 is 3", "1 1 = 3")]),
    ("Binary to Gray", &[("copy the top bit", "g5 = b5"), ("on its left", "g0 = b1 ⊕ b0")]),
    ("Gray to binary", &[("copy the top bit", "b5 = g5"), ("just found", "b0 = b1 ⊕ g0")]),
    ("A map of the words", &[("a cell for each word", "[0101]")]),
    ("Why the edges are neighbours", &[("last word, 10", "[0010]")]),
    ("A function on the map", &[("110 and 111", "Σm(6,7)")]),
    ("What makes a group", &[("full-sized", "F = C'")]),
    ("Essential groups", &[("no third group", "F = A'C + AB"), ("essential", "t1: A'C essential")]),
    ("Draw a group yourself", &[("hides the answer", "No groups yet"), ("m1 and m3 are picked", "₁ 1● ┊ ₃[1●]")]),
    ("Have it marked", &[("Your groups", "Yours: A'C + AB")]),
    ("From the map to XOR", &[("b2'b1 + b2b1'", "g1 = b2'b1 + b2b1'"), ("XOR", "g1 = b2 ⊕ b1")]),
    ("Wrong words on the way", &[("three wrong words", "0000 1000 1100 1110 1111")]),
    ("A glitch", &[("marked !", "!"), ("its other input, b2", "b1 = b2 ⊕ g1")]),
    ("A counter that glitches", &[("TFF", "TFF"), ("and glitch", "!"), ("each passing word", "?0101")]),
    ("A counter that cannot", &[("one clock", "clk=")]),
    ("Read by another clock", &[("each ▲", "▲"), ("skew", "skew 6"), ("0111 to 1000", "0111=7 1000=8"), ("reads 1111", "1111 is 15: wrong")]),
    ("A truth table", &[("a row for each input word", "7 1 1 1 1")]),
    ("Groups without a map", &[("001 and 011", "001"), ("001 and 011", "011")]),
    ("Choosing among the primes", &[("a row for each prime", "A'C"), ("a row for each prime", "BC")]),
    ("The gates", &[("is an AND", "AND"), ("an OR joins", "OR")]),
    ("A hazard", &[("the NOT gate", "NOT"), ("A'C must wait", "A'C")]),
    ("The cure", &[("the cheapest answer left out", "F = A'C + AB, AND-OR")]),
    ("Is reflection better?", &[("25% less memory", "25%")]),
    ("A path round a cube", &[("corner of a cube", "as a cube")]),
    ("Any even length", &[("drop one word", "dropped")]),
    ("Words of your own", &[("is a jump", "g2 g1 g0 jump"), ("no Gray code", "Not a Gray code")]),
];

#[test]
fn each_stop_shows_what_it_says() {
    let mut explorer = explorer(4, "");
    assert_eq!(Place::all().count(), CLAIMS.len());
    for (place, (title, claims)) in Place::all().zip(CLAIMS) {
        explorer.play("t");
        explorer.finish_measuring();
        let shown = panes(&explorer, STANDARD);
        assert_eq!(place.stop().title, *title);
        for (said, seen) in *claims {
            assert!(place.stop().look.contains(said), "{title} does not say {said:?}");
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
    ("flip-flop, clock", "A flip-flop (TFF) holds"),
    ("sample, clock crossing", "taking a sample"),
    ("skew, in flight", "which is called skew"),
];

#[test]
fn no_term_is_used_before_it_is_explained_and_the_paper_is_not_needed() {
    let texts: Vec<_> = Place::all()
        .map(Place::stop)
        .map(|stop| [stop.title, stop.look, stop.try_this, stop.when_done].join(" "))
        .collect();
    for term in TERMS {
        let Some(first_use) = texts.iter().find(|text| term.is_used_in(text)) else { continue };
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
        explorer(4, "m").shows(&format!("{number}  {}", chapter.title));
        let by_arrows = format!("m Right {} Enter", "Down ".repeat(number - 1));
        for keys in [format!("m {number}"), format!("ttt m {number}"), by_arrows] {
            explorer(4, &keys)
                .shows(&format!("Chapter {number}, 1 of"))
                .shows(chapter.stops[0].title);
        }
    }
}

#[test]
fn it_can_be_left_and_resumed_at_any_stop() {
    let titles: Vec<_> = Place::all().map(|place| place.stop().title).collect();
    for (index, title) in titles.iter().enumerate() {
        let mut explorer = explorer(4, &format!("{} Esc", "t".repeat(index + 1)));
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
    let whole_tour = "t".repeat(Place::all().count() + 1);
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
    assert!(explorer(4, "ttttttt").text(Size::new(60, 18)).contains("no room for the picture"));
}
