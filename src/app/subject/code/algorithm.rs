//! What the Algorithm pane says. It has no state but the cursor.
//!
//! Up to n = 4 each fits the notice's two lines at 80 columns.

use gray_core::{
    Position, Width, Word,
    algorithm::{Reflection, Step, Stepper},
};

use crate::wording::WIDEST_QUOTED;

/// The opening screen's notice. At 80 columns each sentence is one line.
pub const WHAT_IT_IS: &str =
    "A Gray code orders the binary words so that each step changes just one bit.";
pub const WELCOME: &str = "A Gray code orders the binary words so that each step changes just one bit. \
    New to gray-tui? Press t for a tour, or Right to build the code by reflection.";

pub fn describe(cursor: Stepper) -> String {
    let k = cursor.k();
    let n = cursor.width();
    let at = cursor.position();
    let power = |bits: u32| {
        if bits > WIDEST_QUOTED { format!("2^{bits}") } else { (1u32 << bits).to_string() }
    };
    let words = power(k);
    match cursor.step() {
        Step::Initialize if at.index() > 0 => {
            "STEP 1: position 1 holds 1. These two words are given, not made.".to_owned()
        }
        Step::Initialize if n.get() == 1 => {
            "STEP 1: V starts as [0 1], the whole 1-bit code. Press + for more bits.".to_owned()
        }
        Step::Initialize => {
            "STEP 1: V starts as [0 1], the 1-bit Gray code. Press Right to reflect it into the 2-bit code, or Down to go one step at a time.".to_owned()
        }
        Step::StartCounter => {
            "STEP 2: k starts at 1, the width of the code that V holds.".to_owned()
        }
        Step::Check if k < n.get() => {
            format!("STEP 3: k = {k} is not yet n = {n}, so V is reflected again.")
        }
        Step::Check => format!("STEP 3: k = n = {n}, so V is complete. Go to STEP 8."),
        Step::Increment => {
            format!("STEP 4: k becomes {k}. Vi will be V backwards, with a 1 in front of each word.")
        }
        Step::Reflect => reflection(at, k),
        Step::Append => format!(
            "STEP 6: V is now the {k}-bit code. Its new half is the old half backwards, with a 1 in front (plus {}), so only that new bit changes at the mirror.",
            power(k - 1)
        ),
        Step::Repeat => "STEP 7: back to STEP 3, to see whether V is complete.".to_owned(),
        Step::Transpose => format!("STEP 8: V stands up as a column of {words} min-terms."),
        Step::Convert => {
            format!("STEP 9: in binary, the column is G({n}). Each row changes one bit.")
        }
        Step::Output => format!("STEP 10: row {at} is m{}. {}", at.gray().value(), one_bit(at)),
        Step::Stop => {
            format!("STEP 11: G({n}) is complete, with {words} words. Up scrolls back through it.")
        }
    }
}

fn reflection(at: Position, k: u32) -> String {
    let Some(Reflection { source, added, .. }) = Reflection::of(at) else { return String::new() };
    if k > WIDEST_QUOTED {
        return format!("Position {source} mirrored, plus 2^{}. {}", k - 1, one_bit(at));
    }
    let sum = format!("{} + {added} = {}", source.gray().value(), at.gray().value());
    let old_bits = Word::wrapping(source.gray().value(), Width::clamped(k - 1));
    format!(
        "Position {at} mirrors position {source}: {sum}. In bits, that is {old_bits} with a 1 in front. {}",
        one_bit(at)
    )
}

fn one_bit(at: Position) -> String {
    let from = if at.width().get() > WIDEST_QUOTED {
        String::new()
    } else {
        format!(" from {}", at.offset(-1).gray())
    };
    format!("Only g{} changed{from}.", at.changed_bit())
}
