//! The words round the cube: what is to be seen, which way each bit runs, and what the lines mean.

use gray_core::{
    Word,
    hypercube::{Hypercube, Walk},
    text::counted,
};
use ratatui::text::Line;

use super::picture::JUMP;
use crate::ui::{Theme, draw::fit};

/// The way that each bit's edges run, from bit 0.
const DIRECTIONS: [&str; 4] = ["g0 runs across", "g1 up", "g2 to the back", "g3 is dashed"];

/// The lines under the picture, after a blank one.
pub fn lines(cube: Hypercube, walk: Walk, room: u16, theme: Theme) -> Vec<Line<'static>> {
    let directions = DIRECTIONS[..cube.width().get() as usize].join(", ");
    let summary = format!("Each edge is one bit. {}", visits(cube, walk));
    let is_outer =
        |(from, to): (Word, Word)| cube.is_pair() && from.bit(0) && from.differences(to).eq([3]);
    let letters = if walk.steps().any(is_outer) { " (a joins a)" } else { "" };
    let mut lines = vec![Line::default()];
    lines.extend(fit::wrapped(&summary, room, theme.plain()));
    lines.extend(fit::wrapped(&format!("{directions}{letters}."), room, theme.plain()));
    if let Some(jumps) = jumps(walk, room.into()) {
        lines.push(Line::styled(jumps, theme.problem()));
    }
    lines
}

/// Wordings of the note on the pane's foot. A slanting line cannot be dotted, so what all unused
/// edges share is that they have no arrowhead.
pub fn legends(walk: Walk) -> Vec<String> {
    let lines = [
        "━ path so far  ─ still to come  no arrow: unused",
        "━ so far  ─ to come  no arrow: unused",
        "━ so far  no arrow: unused",
        "━ so far",
    ];
    let jump = if walk.jumps().next().is_some() { format!("  {JUMP} jump") } else { String::new() };
    lines.iter().map(|lines| format!("{lines}{jump}")).collect()
}

/// Wordings of the note on a pane that has room for only the cursor's cube.
pub fn which_half(cursor: Word) -> [String; 2] {
    let level = u8::from(cursor.bit(3));
    let cube = format!("cube {} of 2", level + 1);
    [format!("{cube}, where g3 = {level}"), cube]
}

fn visits(cube: Hypercube, walk: Walk) -> String {
    if walk.words().is_empty() {
        return "There is no path yet.".to_owned();
    }
    let all = cube.corners().count();
    let visited = cube.corners().filter(|&corner| walk.visits(corner) > 0).count();
    let repeated: Vec<_> = cube.corners().filter(|&corner| walk.visits(corner) > 1).collect();
    let corners = if visited == all {
        "each corner".to_owned()
    } else {
        format!("{visited} of {all} corners")
    };
    match repeated[..] {
        [] if walk.closes() => format!("The path visits {corners} once, and closes."),
        [] => format!("The path visits {corners} once."),
        [corner] => format!("The path visits {corners}, and repeats {corner}."),
        _ => format!("The path visits {corners}, {} of them again.", repeated.len()),
    }
}

/// One line, which names as many of the jumps as fit.
fn jumps(walk: Walk, room: usize) -> Option<String> {
    let count = walk.jumps().count();
    if count == 0 {
        return None;
    }
    // No more jumps than columns could fit.
    let named: Vec<_> =
        walk.jumps().take(room).map(|(from, to)| format!("{from} to {to}")).collect();
    let start = format!("{JUMP} {} off the edges", counted(count, "jump"));
    let wordings = (1..=named.len()).rev().map(|shown| {
        let end = if shown < count { ", …" } else { "." };
        format!("{start}: {}{end}", named[..shown].join(", "))
    });
    Some(fit::first_that_fits(room, wordings.chain([start.clone()])))
}
