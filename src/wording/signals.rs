//! What a constellation's pane and its notices both say.

use gray_core::{
    constellation::{Constellation, ConstellationError, Labels},
    text::counted,
};

pub fn no_constellation(error: ConstellationError) -> String {
    let keys = if error == ConstellationError::NotSquare { "+ or -" } else { "-" };
    format!("There is no picture, as {error}. Press {keys} to change n.")
}

/// `A slip costs 1 bit with Gray labels, and with binary 1.75 on average and up to 3.`
pub fn slip_costs(signals: Constellation) -> String {
    let gray = counted(signals.cost(Labels::Gray).worst, "bit");
    let binary = signals.cost(Labels::Binary);
    if binary.worst == 1 {
        return format!("A slip costs {gray} with either labels, as there are so few.");
    }
    format!(
        "A slip costs {gray} with Gray labels; with binary, {:.2} on average, up to {}.",
        binary.mean, binary.worst
    )
}
