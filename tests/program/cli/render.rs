use std::{fs, path::Path};

use super::*;

/// Each picture in `screenshots/`, with the options that draw it.
const SCREENSHOTS: &[(&str, &str)] = &[
    ("explore", "--animate 900 --keys \"n n n n n n n n n n n Wait Wait\""),
    ("explore-large", "--size 140x44 --keys \"g 8 Enter n\" --paper light"),
    ("length", "--length 6 --keys nnn"),
    ("cube", "--at 11 --keys mu"),
    ("function", "--function m(0,2,5,7,8,10,13,14)+d(15)"),
    ("method", "--function m(0,1,2,5,6,7) --keys \"z BackTab Right Right Right Right Right Up\""),
    ("marking", "--function F(w,x,y,z)=m(1-6,9,11-13,15) --keys \"y w'x'z+w'yz'+xy'+wz Enter\""),
    ("sequence", "--sequence 000,001,011,111,110,100,101,010"),
    ("hazard", "--function m(1,3,6,7) --keys \"H W\""),
    ("tables", "--keys \"m r Right Up Right Up Left Enter\""),
    (
        "counter",
        "--sequence 000,001,011,111,110,100 --keys \"mr Right Down Right Down Left Enter Tab Tab nn\"",
    ),
    ("signals", "--keys \":psk Enter n\""),
    ("shaft", "--at 7 --keys \"ms Right Right\""),
    ("crossing", "--keys mx"),
    ("practice", "--seed 4 --topics minimize --keys \"mp A'C+ABC'+AB'C Enter\""),
    ("gates", "--function m(1,5,7,8,10,13,14,15) --keys \"z Right\""),
    ("compare", "--keys mc"),
    ("tour", "--keys ttt"),
    ("lab", "--lab gray-codes --keys \"Right Right tt y 11100 Enter t y 16 Enter Esc\""),
    ("palette", "--function m(1,3,6,7) --keys :haz"),
    ("glitch", "--keys \"Tab Tab v z g g1010 Enter\""),
];

#[test]
fn the_screenshots_are_current() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("screenshots");
    for (name, options) in SCREENSHOTS {
        let (path, picture) =
            (folder.join(format!("{name}.svg")), stdout(&format!("render --format svg {options}")));
        let is_timed = *name == "compare";
        if std::env::var_os("UPDATE_DOCS").is_some() && !(is_timed && cfg!(debug_assertions)) {
            fs::write(&path, &picture).unwrap();
        }
        // Times differ from run to run, so that picture is checked by its headings and keys alone.
        let lasting = |picture: &str| -> Vec<String> {
            let is_frame = |line: &&str| {
                ["25", "45", "65", "465", "485"]
                    .iter()
                    .any(|y| line.starts_with("<text") && line.contains(&format!(" y=\"{y}\"")))
            };
            picture.lines().filter(|line| !is_timed || is_frame(line)).map(str::to_owned).collect()
        };
        let is_current = lasting(&fs::read_to_string(&path).unwrap()) == lasting(&picture);
        assert!(is_current, "{name}.svg is stale; run UPDATE_DOCS=1 cargo test --release");
    }
    assert_eq!(
        fs::read_dir(folder).unwrap().count(),
        SCREENSHOTS.len(),
        "a picture that nothing draws"
    );
}

#[test]
fn keys_are_played_at_the_size_given() {
    let screen = stdout("render -n 3 --size 120x36 --keys \"Right Tab 2\"");
    assert!(screen.contains("position 7   binary 111   Gray 100   m4"), "{screen}");
    assert_eq!((screen.lines().count(), screen.lines().nth(1).unwrap().chars().count()), (36, 120));
    assert_refused(&feed("render --keys Rigth", b""), 0, "'Rigth' names no key");
    assert!(stdout("render --keys -").contains("n = 3"));
    assert_eq!(stdout("render --size 0x0"), "");
}

#[test]
fn typed_markup_stays_text_in_an_svg() {
    let picture = stdout("render --format svg --keys \"g </text><script>&界\u{ffff}\"");
    let document = roxmltree::Document::parse(&picture).unwrap();
    assert!(
        document
            .descendants()
            .any(|node| node.text().is_some_and(|text| text.contains("</text><script>&界")))
    );
    assert!(!document.descendants().any(|node| node.has_tag_name("script")));
}

#[test]
fn what_was_guessed_about_an_opening_function_is_on_the_screen() {
    let from_file = feed("render --file -", b"No,a,,y\n1,0,,1\n2,1,,0\n").stdout;
    assert!(String::from_utf8_lossy(&from_file).contains("'No'"));
    let from_spec = feed("render --function 0,2", b"").stdout;
    assert!(String::from_utf8_lossy(&from_spec).contains("Note: the numbers"));
}
