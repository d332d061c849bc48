//! Where the text in the Go to prompt may lead.

use std::error::Error;

use gray_core::{
    Position, Width,
    notation::{ParseError, parse_position},
    sequence::Sequence,
    shaft::Angle,
    shortened::ShortCode,
    text::counted,
};

use super::{Choice, Reading, Reply};
use crate::{app::panes::Numbering, wording::length::cycle};

#[derive(Debug, Clone, Copy)]
pub struct Target {
    /// It is in a wider code than the present one, if it needs that.
    pub position: Position,
    /// Whether the text is the Gray word, as bits or as a min-term, and not its position.
    pub is_gray: bool,
    /// Its place in the student's sequence, if the text gave that.
    pub visit: Option<usize>,
}

pub fn advice(numbering: &Numbering) -> &'static str {
    match numbering {
        Numbering::Encoder(code) if code.dropped_count() > 0 => {
            "A position in the shortened code (3), a Gray word (g110), a min-term (m6) or an angle round its disc (90deg)."
        }
        Numbering::Encoder(_) => {
            "A sector (9), a Gray word (g1101), binary (b1001) or an angle (90deg)."
        }
        Numbering::Positions(_) => {
            "A position (9), a min-term (m13), a Gray word (g1101) or binary (b1001). One that needs more bits widens the code."
        }
        Numbering::Cells(_) => "A cell, by its number (5 or m5) or by its inputs (0101).",
        Numbering::Words(_) => "A word, by its place in your sequence (3) or by its bits (0110).",
    }
}

pub fn read(text: &str, numbering: &Numbering) -> Reading {
    if let (Numbering::Encoder(code), Some(number)) = (numbering, before_degrees(text)) {
        return read_angle(number, *code);
    }
    offer(text, numbering, Reply::GoTo, |target| describe(target, numbering))
}

/// It names no position, as a converter knows nothing of the words that a length drops.
pub fn read_conversion(text: &str, width: Width) -> Reading {
    let describe = |Target { position: at, .. }| {
        let (binary, gray) = (at.binary(), at.gray());
        format!(
            "{}decimal {at}, binary {binary}, Gray {gray}, m{}",
            widening(at, width),
            gray.value()
        )
    };
    offer(text, &Numbering::Positions(width), Reply::Conversion, describe)
}

/// A bare number is a word's value, as it is for a cell.
pub fn read_cycle(text: &str, code: ShortCode) -> Reading {
    let describe =
        |Target { position, .. }| widening(position, code.width()) + &cycle(code, position);
    offer(text, &Numbering::Cells(code.width()), |target| Reply::Cycle(target.position), describe)
}

/// Every reading of the text, the likeliest first.
///
/// Only bare bits have several. At n = 4, `11` is first of all the number 11, since the code has
/// one. It has no number 110, so `110` is first of all a word.
fn offer(
    text: &str,
    numbering: &Numbering,
    reply: fn(Target) -> Reply,
    describe: impl Fn(Target) -> String,
) -> Reading {
    let kinds: &[_] = match numbering {
        _ if !is_bits(text) => &[],
        Numbering::Positions(_) => &[('b', "as binary: "), ('g', "as Gray: ")],
        Numbering::Encoder(_) => &[('g', "as Gray: "), ('b', "as binary: ")],
        Numbering::Cells(_) | Numbering::Words(_) => &[('g', "as bits: ")],
    };
    let as_kind =
        |&(prefix, label)| Some((label, target(&format!("{prefix}{text}"), numbering).ok()?));
    let mut targets: Vec<_> = kinds.iter().filter_map(as_kind).collect();
    match target(text, numbering) {
        // In a whole code, 0 and 1 are the same however they are read.
        Ok(plain) if targets.iter().all(|(_, it)| it.position == plain.position) => {
            targets = vec![("", plain)];
        }
        Ok(plain) => {
            // A number has no 0 in front, and the inputs of a cell may.
            let is_padded = text.starts_with('0')
                && matches!(numbering, Numbering::Cells(_) | Numbering::Words(_));
            let is_first = plain.position.width() == width(numbering) && !is_padded;
            targets.insert(if is_first { 0 } else { targets.len() }, ("as decimal: ", plain));
        }
        Err(error) if targets.is_empty() => return Reading::wrong(error),
        Err(_) => {}
    }
    let choice = |(label, target)| Choice {
        reply: reply(target),
        text: format!("{label}{}", describe(target)),
    };
    Reading::Ready(targets.into_iter().map(choice).collect())
}

fn before_degrees(text: &str) -> Option<&str> {
    ["°", "degrees", "deg"].into_iter().find_map(|unit| text.strip_suffix(unit)).map(str::trim)
}

fn read_angle(number: &str, code: ShortCode) -> Reading {
    let Some(degrees) = number.parse::<f64>().ok().filter(|degrees| degrees.is_finite()) else {
        return Reading::wrong("an angle is a number of degrees, such as 116.5deg");
    };
    let angle = Angle::at_degrees(code, degrees);
    let text = format!(
        "{number} degrees is in sector {}, Gray {}",
        angle.sector(),
        angle.position().gray()
    );
    Reading::of(Reply::Angle(angle), text)
}

/// A whole code widens to hold what is typed, but a shortened one keeps its length.
fn target(text: &str, numbering: &Numbering) -> Result<Target, Box<dyn Error>> {
    let is_number = text.starts_with(|first: char| first.is_ascii_digit());
    let position = match numbering {
        Numbering::Encoder(code) if code.dropped_count() > 0 => code.parse_position(text)?,
        Numbering::Words(sequence) if is_number => return visit(text, sequence),
        Numbering::Cells(width) if is_number => {
            let cell = read_widening(text, *width)?;
            Position::of_gray(cell.binary())
        }
        Numbering::Positions(_)
        | Numbering::Encoder(_)
        | Numbering::Cells(_)
        | Numbering::Words(_) => read_widening(text, width(numbering))?,
    };
    Ok(Target { position, is_gray: text.starts_with(['g', 'G', 'm', 'M']), visit: None })
}

fn visit(text: &str, sequence: &Sequence) -> Result<Target, Box<dyn Error>> {
    let index = usize::try_from(parse_position(text, Width::MAX)?.index())?;
    let words = sequence.words();
    let word = words.get(index).ok_or_else(|| {
        format!(
            "there is no word {index}: your sequence has {}, counted from 0",
            counted(words.len(), "word")
        )
    })?;
    Ok(Target { position: Position::of_gray(*word), is_gray: false, visit: Some(index) })
}

/// `n becomes 5, position 19, binary 10011, Gray 11010, m26`.
fn describe(Target { position: at, visit, .. }: Target, numbering: &Numbering) -> String {
    let gray = at.gray();
    let min_term = gray.value();
    let widening = widening(at, width(numbering));
    match numbering {
        Numbering::Encoder(code) if code.dropped_count() > 0 => match code.index_of(at) {
            Ok(index) => format!("position {index}, Gray {gray}, m{min_term}"),
            Err(_) => format!("outside the {code}, Gray {gray}, m{min_term}"),
        },
        Numbering::Positions(_) | Numbering::Encoder(_) => {
            format!("{widening}position {at}, binary {}, Gray {gray}, m{min_term}", at.binary())
        }
        Numbering::Cells(_) => format!("{widening}cell m{min_term}, inputs {gray}"),
        Numbering::Words(_) => match visit {
            Some(index) => format!("word {index}, {gray}"),
            None => format!("{widening}the word {gray}"),
        },
    }
}

fn widening(to: Position, from: Width) -> String {
    if to.width() > from { format!("n becomes {}, ", to.width()) } else { String::new() }
}

fn width(numbering: &Numbering) -> Width {
    match numbering {
        Numbering::Positions(width) | Numbering::Cells(width) => *width,
        Numbering::Encoder(code) => code.width(),
        Numbering::Words(sequence) => sequence.width(),
    }
}

/// The position in a code that is at least `width` wide, and wide enough for all that was typed.
fn read_widening(text: &str, width: Width) -> Result<Position, ParseError> {
    let index = parse_position(text, Width::MAX)?.index();
    let bits = text.strip_prefix(['b', 'B', 'g', 'G']).filter(|rest| is_bits(rest));
    let length = bits.map_or(0, |bits| bits.matches(['0', '1']).count());
    let width = width.max(Width::to_hold(index)).max(Width::clamped(length as u32));
    Ok(Position::wrapping(index, width))
}

fn is_bits(text: &str) -> bool {
    text.chars().all(|character| matches!(character, '0' | '1' | '_'))
}
