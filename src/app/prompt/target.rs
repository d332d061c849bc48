//! Where the text in the Go to prompt may lead.

use gray_core::{
    Position, Width,
    notation::{ParseError, parse_position},
    shortened::{PlaceError, ShortCode},
};

/// What bits with no letter before them are taken for first, unless they are a position.
#[derive(Debug, Clone, Copy)]
pub enum BareBits {
    Binary,
    Gray,
}

/// One way of reading the text.
#[derive(Debug, Clone, Copy)]
pub struct Target {
    /// What the text is taken for, if it could be taken for something else.
    taken_as: Option<&'static str>,
    /// It is in a wider code than the present one, if it needs that.
    pub position: Position,
    /// Whether the text is the Gray word, as bits or as a min-term, and not its position.
    pub is_gray: bool,
}

impl Target {
    /// `as Gray: n becomes 5, position 19, binary 10011, Gray 11010, m26`.
    pub fn describe(self, present: ShortCode) -> String {
        let at = self.position;
        let label = self.taken_as.map(|kind| format!("as {kind}: ")).unwrap_or_default();
        let gray = at.gray();
        let min_term = gray.value();
        if present.dropped_count() > 0 {
            let place = match present.index_of(at) {
                Ok(index) => format!("position {index}"),
                Err(_) => format!("outside the {present}"),
            };
            return format!("{label}{place}, Gray {gray}, m{min_term}");
        }
        let widening = if at.width() > present.width() {
            format!("n becomes {}, ", at.width())
        } else {
            String::new()
        };
        format!("{label}{widening}position {at}, binary {}, Gray {gray}, m{min_term}", at.binary())
    }
}

/// Every reading of the text, the likeliest first. There is at least one.
///
/// Only bare bits have several. At n = 4, `11` is first of all position 11, since the code has one.
/// It has no position 110, so `110` is first of all a word, of the kind that `bare_bits` says.
pub fn read(text: &str, code: ShortCode, bare_bits: BareBits) -> Result<Vec<Target>, PlaceError> {
    let text = text.trim();
    let plain = read_in(text, code);
    let mut targets = Vec::new();
    if is_bits(text) {
        let kinds = match bare_bits {
            BareBits::Binary => [('b', "binary"), ('g', "Gray")],
            BareBits::Gray => [('g', "Gray"), ('b', "binary")],
        };
        for (prefix, kind) in kinds {
            if let Ok(position) = read_in(&format!("{prefix}{text}"), code) {
                targets.push(Target { taken_as: Some(kind), position, is_gray: prefix == 'g' });
            }
        }
    }
    // In a whole code, 0 and 1 are the same however they are read.
    let is_plain = |target: &Target| plain.as_ref() == Ok(&target.position);
    if targets.iter().all(is_plain) {
        let is_gray = text.starts_with(['g', 'G', 'm', 'M']);
        return Ok(vec![Target { taken_as: None, position: plain?, is_gray }]);
    }
    if let Ok(position) = plain {
        let place = if position.width() == code.width() { 0 } else { targets.len() };
        targets.insert(place, Target { taken_as: Some("decimal"), position, is_gray: false });
    }
    Ok(targets)
}

/// A whole code widens to hold what is typed, but a shortened one keeps its length.
fn read_in(text: &str, code: ShortCode) -> Result<Position, PlaceError> {
    if code.dropped_count() > 0 {
        code.parse_position(text)
    } else {
        Ok(read_widening(text, code.width())?)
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
