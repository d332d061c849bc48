//! What the Clock crossing screen says about a sample or a setting.

use gray_core::{
    Width,
    crossing::{Code, Crossing, Sample, Verdict},
    shortened::ShortCode,
    text::{counted, list},
};

use crate::{app::base::Way, wording::bit_names};

pub const ONE_WIRE: &str =
    "A single wire has no other to race, so it has no skew and is never wrong. Press + for more.";
const PERIOD: i64 = Crossing::COUNTER_PERIOD;

/// What each code read, and why if it was not the count of the moment.
pub fn sample(sample: &Sample) -> String {
    let gray = sample.reading(Code::Gray);
    if sample.newest.width() == Width::MIN {
        format!("Both read {}. {ONE_WIRE}", gray.word)
    } else if gray.verdict == Verdict::Wrong {
        let reason = mixture(sample, Code::Gray);
        format!("{reason} Gray fails too: one change overtook another.")
    } else if sample.reading(Code::Binary).verdict == Verdict::Wrong {
        let reason = mixture(sample, Code::Binary);
        if sample.oldest.offset(1) == sample.newest {
            let bit = sample.newest.changed_bit();
            format!("{reason} Gray changed only g{bit}, and read a true {}.", gray.count)
        } else {
            format!("{reason} Gray read a true {}.", gray.count)
        }
    } else {
        let binary = true_reading(sample, Code::Binary);
        let gray = true_reading(sample, Code::Gray);
        format!("The counter is at {}. {binary} {gray}", sample.newest)
    }
}

pub fn skew(crossing: &Crossing, chosen: &Sample) -> String {
    let wrong = crossing.total(Code::Gray, Verdict::Wrong);
    if crossing.skew() == 0 {
        none_wrong(crossing, Code::Binary)
    } else if wrong > 0 && chosen.reading(Code::Gray).verdict != Verdict::Wrong {
        format!(
            "The skew is more than the counter's {PERIOD} ticks, so Gray fails too, in {}. Press g to see one.",
            counted(wrong, "sample")
        )
    } else {
        sample(chosen)
    }
}

pub fn skew_limit(skew: u32) -> String {
    format!("The skew stays {skew}: it runs from 0 to {} ticks.", Crossing::MAX_SKEW)
}

/// Why the reader's rate does not matter. `end` is the way in which the rate could go no further.
pub fn reader(crossing: &Crossing, end: Option<Way>) -> String {
    let start = match end {
        None => "",
        Some(Way::Back) => "That is the fastest rate here. ",
        Some(Way::Forward) => "That is the slowest rate here. ",
    };
    if crossing.total(Code::Gray, Verdict::Wrong) > 0 {
        format!(
            "{start}No rate makes Gray safe while the skew is more than the counter's {PERIOD} ticks. Press , for less skew."
        )
    } else if end.is_some() {
        format!(
            "{start}A stale count is harmless: a FIFO looks emptier to its reader, or fuller to its writer, so they only wait."
        )
    } else {
        "A FIFO's pointer crosses like this. At any edge at most one Gray bit is in flight, so a sample is a value that the pointer really had.".to_owned()
    }
}

pub fn none_wrong(crossing: &Crossing, code: Code) -> String {
    if crossing.width() == Width::MIN {
        ONE_WIRE.to_owned()
    } else if crossing.skew() == 0 {
        "With no skew all the bits arrive together, so even binary is never wrong. But real wires are never quite equal. Press . for some skew.".to_owned()
    } else if code == Code::Binary {
        "No binary sample is wrong, by luck: b0 is exactly two steps late, when it has the same value again.".to_owned()
    } else {
        format!(
            "No Gray sample is wrong: no change can overtake the one before it. Press . until the skew passes the counter's {PERIOD} ticks."
        )
    }
}

pub fn whole_code(crossing: &Crossing, chosen: ShortCode) -> String {
    let width = crossing.width();
    format!(
        "This counter counts through the whole {width}-bit code, all {} words. Your {chosen} waits in the three panes.",
        width.word_count()
    )
}

pub fn too_wide(width: Width) -> String {
    let most = Crossing::MAX_WIDTH;
    format!("n = {width}, but this counter stops at {most} bits, so that every word can be shown.")
}

/// `The counter went 0111 to 1000; b3 had arrived but b2, b1 and b0 had not, so 1111 was read.`
fn mixture(sample: &Sample, code: Code) -> String {
    let words: Vec<_> = sample.held().map(|count| code.word(count).to_string()).collect();
    format!(
        "The counter went {}; {} had arrived but {} had not, so {} was read.",
        words.join(" to "),
        names(code, sample.arrived(code)),
        names(code, sample.late(code)),
        sample.reading(code).word
    )
}

fn true_reading(sample: &Sample, code: Code) -> String {
    let name = code.name();
    let reading = sample.reading(code);
    if reading.verdict == Verdict::Fresh {
        format!("{name} read {}.", reading.count)
    } else {
        let late = names(code, sample.late(code));
        format!("{name} read {}, stale but true: {late} had not arrived.", reading.count)
    }
}

fn names(code: Code, bits: impl Iterator<Item = u32>) -> String {
    list(bit_names(code.letter(), bits))
}
