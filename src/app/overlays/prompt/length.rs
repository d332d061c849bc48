//! How the text in the Length prompt reads.

use gray_core::shortened::{Cut, LengthError, ShortCode};

use super::{Choice, Reading, Reply};
use crate::wording::length::word_name;

/// A code for each cut, or just one if the length leaves nothing to drop.
pub fn read(text: &str) -> Result<Reading, LengthError> {
    let length = text.parse()?;
    let mut codes = vec![ShortCode::new(length, Cut::Middle)];
    if codes[0].dropped_count() > 0 {
        codes.push(ShortCode::new(length, Cut::Ends));
    }
    let choice = |code| Choice { reply: Reply::Length(code), text: describe(code) };
    Ok(Reading::Ready(codes.into_iter().map(choice).collect()))
}

fn describe(code: ShortCode) -> String {
    let dropped = code.dropped_count();
    if dropped == 0 {
        return format!("The whole {}-bit code has just that many words.", code.width());
    }
    let first = word_name(code.first());
    match code.cut() {
        Cut::Middle => {
            format!("middle (as in a FIFO): starts at {first}, drops {dropped} beside the mirror")
        }
        Cut::Ends => {
            format!("ends (excess-Gray): starts at {first}, drops {dropped} from the two ends")
        }
    }
}

pub fn advice(present: ShortCode) -> String {
    let ask = "How many words? Any even number";
    if present.dropped_count() == 0 {
        return format!(
            "{ask}, such as 6 or 10. Then choose the cut: middle for a FIFO, or ends for an encoder."
        );
    }
    let whole = present.width().word_count();
    format!("{ask}. Enter alone brings back the whole code, with all {whole}.")
}
