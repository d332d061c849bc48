//! `render --animate`, played by its own rules and compared with still pictures.

use roxmltree::{Document, Node};

use super::*;

/// Whether a group shows at this percentage of the animation, or else with no animation.
fn is_shown(group: Node, style: &str, percent: Option<f64>) -> bool {
    let Some(name) = group.attribute("style") else { return true };
    let Some(percent) = percent else { return group.attribute("visibility") == Some("visible") };
    let start = format!("@keyframes {}{{", name.trim_start_matches("animation-name:"));
    let rule = style.lines().find_map(|line| line.strip_prefix(&start)).unwrap();
    let keyframes = rule.split('}').filter_map(|keyframe| keyframe.split_once("%{visibility:"));
    let mut passed = keyframes.filter(|(at, _)| at.parse::<f64>().unwrap() <= percent);
    passed.next_back().unwrap().1 == "visible"
}

/// Each letter, stroke and block on show, with its place and colour.
fn marks(picture: &str, percent: Option<f64>) -> Vec<String> {
    let document = Document::parse(picture).unwrap();
    let style = document.descendants().find(|node| node.has_tag_name("style"));
    let style = style.and_then(|node| node.text()).unwrap_or_default();
    let mut marks = Vec::new();
    for node in
        document.descendants().filter(|node| ["text", "path"].contains(&node.tag_name().name()))
    {
        if !is_shown(node.parent().unwrap(), style, percent) {
            continue;
        }
        let look =
            ["y", "fill", "stroke", "stroke-width", "font-weight"].map(|name| node.attribute(name));
        if let Some(path) = node.attribute("d") {
            marks.extend(path.split('M').skip(1).map(|part| format!("{part} {look:?}")));
        } else {
            let x: usize = node.attribute("x").unwrap().parse().unwrap();
            let letters = node.text().unwrap().chars().zip((x..).step_by(10));
            marks.extend(letters.map(|(letter, x)| format!("{letter} {x} {look:?}")));
        }
    }
    marks.sort();
    marks
}

#[test]
fn each_frame_is_the_still_picture_of_the_keys_so_far() {
    let words = ["n", "nn", "p", "Tab", "c", "Wait"];
    for options in ["", "--theme high-contrast --paper light"] {
        let render = |more: &str, count: usize| {
            let keys = words[..count].join(" ");
            stdout(&format!("render --format svg {options} {more} --keys \" {keys}\""))
        };
        let animation = render("--animate 500", words.len());
        assert!(animation.contains("animation:3500ms"));
        let stills: Vec<_> = (0..=words.len()).map(|count| render("", count)).collect();
        for (frame, still) in stills.iter().enumerate() {
            let percent = 100.0 * (frame as f64 + 0.5) / stills.len() as f64;
            assert_eq!(marks(&animation, Some(percent)), marks(still, None), "frame {frame}");
        }
        assert_eq!(marks(&animation, None), marks(&stills[words.len()], None));
        assert!(animation.len() < stills.concat().len() / 2);
    }
}

#[test]
fn typed_markup_stays_text() {
    let picture = stdout("render --format svg --animate 500 --keys \"g </g></style><script>&界\"");
    let document = Document::parse(&picture).unwrap();
    assert!(document.descendants().any(|node| node.text() == Some("</g></style><script>&界")));
    assert!(!document.descendants().any(|node| node.has_tag_name("script")));
}

#[test]
fn what_cannot_be_animated_is_refused() {
    let refused = |options: &str, reason| {
        assert_refused(&feed(&format!("render {options}"), b""), 2, reason);
    };
    refused("--animate 500", "add --format svg");
    refused("--format svg --animate 0.5", "from 50 to 60000");
    let with_words =
        |count| format!("--format svg --size 0x0 --animate 50 --keys \"{}\"", "n ".repeat(count));
    refused(&with_words(201), "up to 200");
    assert!(stdout(&format!("render {}", with_words(200))).contains("animation:10050ms"));
}
