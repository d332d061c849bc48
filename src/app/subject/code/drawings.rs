//! The Tower of Hanoi, the constellations and the count of changes: their moves, and what they say.

use gray_core::{
    Position, Width,
    constellation::{Constellation, Labels, Scheme},
    hanoi::Tower,
    kmap::Direction,
    shortened::ShortCode,
    text::counted,
};

use crate::{
    app::panes::{Desk, Drawing},
    wording::{self, signals::no_constellation},
};

const TOWER: &str = "Move the tower from A to C, a disc at a time, never onto a smaller one. Each step of the code moves the disc of the bit that changes.";
const CHANGES: &str = "Each bit's changes as a counter goes once round, back to its first word. + and - change the width, L the length, and c brings back the map.";

/// The width at which books draw it.
pub fn usual_width(scheme: Scheme) -> Width {
    Width::clamped(match scheme {
        Scheme::Pam => 2,
        Scheme::Psk => 3,
        Scheme::Qam => 4,
        // The core may add schemes. Clippy fails here until a new one is listed above.
        _ => 4,
    })
}

pub fn describe_labels(desk: &Desk) -> String {
    if let Drawing::Signals(scheme) = desk.layout.drawing
        && let Err(error) = Constellation::new(scheme, desk.width())
    {
        return no_constellation(error);
    }
    if desk.layout.labels == Labels::Gray {
        "The points are now numbered in Gray code. Any two neighbours differ in one bit."
    } else {
        "The points are now numbered by plain counting. A slip may now cost more than one bit."
    }
    .to_owned()
}

pub fn introduce(drawing: Drawing, desk: &Desk) -> String {
    let Drawing::Signals(scheme) = drawing else {
        let way =
            if desk.cursor.position().index() == 0 { "Press Right." } else { "Home restarts." };
        return if drawing == Drawing::Tower {
            format!("{TOWER} {way}")
        } else {
            CHANGES.to_owned()
        };
    };
    if let Err(error) = Constellation::new(scheme, desk.width()) {
        return no_constellation(error);
    }
    let sent = match scheme {
        Scheme::Pam => "as one of these levels of voltage",
        Scheme::Psk => "as one of these phases of a wave",
        Scheme::Qam => "as two levels: half its bits give the row, and half the column",
        // The core may add schemes. Clippy fails here until a new one is listed above.
        _ => "as one of these points",
    };
    format!(
        "{scheme} sends a word {sent}. Noise may turn it into a neighbour: a slip. b swaps the labels."
    )
}

/// The point that an arrow leads to, or why there is none.
pub fn beside(scheme: Scheme, direction: Direction, desk: &Desk) -> Result<Position, String> {
    let signals = Constellation::new(scheme, desk.width()).map_err(no_constellation)?;
    let way = wording::direction(direction);
    let beside = signals.beside(desk.cursor.position(), direction);
    beside.ok_or(format!(
        "No neighbour lies {way} from here. Try another arrow, or n for the next word."
    ))
}

pub fn describe_slip(scheme: Scheme, from: Position, desk: &Desk) -> String {
    let signals = match Constellation::new(scheme, desk.width()) {
        Ok(signals) => signals,
        Err(error) => return no_constellation(error),
    };
    let (to, labels) = (desk.cursor.position(), desk.layout.labels);
    let (sent, received) = (signals.label(from, labels), signals.label(to, labels));
    if !signals.neighbours(from).contains(&to) {
        return format!(
            "{received} is no neighbour of {sent}, so noise would seldom confuse them."
        );
    }
    let name = if labels == Labels::Gray { "binary" } else { "Gray" };
    format!(
        "If {sent} is sent and noise makes it {received}, that costs {}. With {name} labels, the same slip costs {}.",
        counted(signals.wrong_bits(from, to, labels), "bit"),
        signals.wrong_bits(from, to, labels.other())
    )
}

pub fn describe_tower(from: Position, to: Position) -> String {
    let count = counted(to.width().max_value(), "move");
    let Some(made) = Tower::at(to).last_move() else {
        return format!("At the first word, every disc is on A. The puzzle takes {count}.");
    };
    let cause = if from == to.offset(-1) {
        format!("Only g{} changed, so", made.disc)
    } else {
        format!("At move {to},")
    };
    let end = if to == Position::last(to.width()) {
        format!(" That solves it, in {count}: one fewer than the whole code has words.")
    } else if made.disc == 0
        // The smallest disc moves at every other step.
        && let Some(next) = Tower::at(to.offset(2)).last_move()
    {
        format!(" It always goes the same way round, so next to {}.", next.to)
    } else {
        " It could go nowhere else.".to_owned()
    };
    format!("{cause} disc {} went from {} to {}.{end}", made.disc, made.from, made.to)
}

/// A binary counter of the same length counts from 0, whichever words the Gray code drops.
pub fn describe_changes(code: ShortCode, from: Position, to: Position) -> String {
    let (Ok(before), Ok(after)) = (code.index_of(from), code.index_of(to)) else {
        return CHANGES.to_owned();
    };
    let binary = counted((before ^ after).count_ones(), "bit");
    let gray = from.gray().differences(to.gray()).count();
    format!(
        "From {before} to {after}, a binary counter changes {binary}, and a Gray counter {gray}."
    )
}
