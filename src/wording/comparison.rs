//! The comparison's table and verdicts in words, for the Compare screen and the command alike.

use gray_core::{
    Width,
    compare::{Method, Trial, Verdict},
};

use crate::timing::{Doubt, TimedTrial};

pub const DEBUG_WARNING: Option<&str> = if cfg!(debug_assertions) {
    Some("This is a debug build, so its times mean little. Use --release.")
} else {
    None
};

/// The width of the table's first column, which holds n.
pub const N_WIDTH: usize = 3;
/// The width of each method's column.
pub const METHOD_WIDTH: usize = 12;

/// The methods in the table's order, which starts with the paper's pair.
pub fn columns() -> impl Iterator<Item = Method> {
    Method::PAPERS_PAIR.iter().chain(Method::TUNED).copied()
}

/// The table's two rows of headings. A row is a cell for n and one for each method, each padded
/// to its column's width.
pub fn headings() -> [Vec<String>; 2] {
    [cells("", |method| format!("{} ", method.name())), cells("n", |_| "held  time ".to_owned())]
}

/// A trial's row of the table.
pub fn row(timed: &TimedTrial) -> Vec<String> {
    cells(&timed.trial.width().to_string(), |method| {
        let figures = timed.trial.of(method);
        format!("{} {:>5}{}", bytes(figures.bytes), time(figures.least_ns), mark(timed, method))
    })
}

fn cells(n: &str, cell: impl Fn(Method) -> String) -> Vec<String> {
    let mut cells = vec![format!("{:<N_WIDTH$}", format!("{n:>2}"))];
    cells.extend(columns().map(|method| format!("{:>METHOD_WIDTH$}", cell(method))));
    cells
}

/// What a method does, in at most 62 columns.
pub fn description(method: Method) -> &'static str {
    match method {
        Method::AsWritten => "the paper's way: mirror the list into a new half, then join it",
        Method::BitByBit => "the usual way: list the binary counts, then convert each bit",
        Method::Reflection => "the paper's way, mirroring straight onto the end of the list",
        Method::TwoStage => "list the binary counts, then convert each with a single XOR",
        Method::Fused => "convert each count as it comes, so no counts are listed",
        Method::Streaming => "as fused, but hand on 64 words at a time and keep no list",
        _ => "",
    }
}

/// In powers of 1024.
pub fn bytes(count: usize) -> String {
    match count {
        0..1024 => format!("{count}B"),
        1024..1_048_576 => format!("{}KB", figure(count as f64 / 1024.0)),
        _ => format!("{}MB", figure(count as f64 / 1_048_576.0)),
    }
}

pub fn time(nanoseconds: f64) -> String {
    let mut amount = nanoseconds;
    for unit in ["ns", "us", "ms"] {
        if amount.round() < 1000.0 {
            return format!("{}{unit}", figure(amount));
        }
        amount /= 1000.0;
    }
    format!("{}s", figure(amount))
}

/// With a decimal place only if it is below 10 and not whole.
fn figure(amount: f64) -> String {
    if amount < 9.95 && amount.fract() != 0.0 {
        format!("{amount:.1}")
    } else {
        format!("{amount:.0}")
    }
}

/// What follows a time: `?` if it cannot be trusted.
pub fn mark(timed: &TimedTrial, method: Method) -> char {
    if timed.doubt(method).is_some() { '?' } else { ' ' }
}

/// Explains the marks on these methods' times, if there are any, by the gravest reason.
pub fn warning(trials: &[TimedTrial], methods: &[Method]) -> Option<&'static str> {
    let doubts =
        trials.iter().flat_map(|timed| methods.iter().filter_map(|&method| timed.doubt(method)));
    Some(match doubts.min()? {
        Doubt::SharedCache => {
            "Do not trust a time marked ?: other programs were competing for memory."
        }
        Doubt::WallClock => "Do not trust a time marked ?: it may include other programs' turns.",
        Doubt::Unsteady => "Do not trust a time marked ?: it did not repeat. Measure again.",
    })
}

/// A line on each half of the paper's claim, with the reason.
pub fn papers_verdict(trials: &[TimedTrial]) -> Vec<String> {
    let trials = bare(trials);
    let Some(verdict) = Verdict::new(&trials) else { return Vec::new() };
    let standing = verdict.between(Method::AsWritten, Method::BitByBit);

    let memory = if standing.mean_saving == Verdict::CLAIMED_SAVING {
        "holds: it keeps 1.5 lists, not 2.".to_owned()
    } else {
        // Only n = 1, which needs no new half, moves the mean.
        format!("is {:.0}% here: n = 1 needs no new half.", standing.mean_saving * 100.0)
    };
    // By the average, since a narrow code's few nanoseconds can fall either way.
    let speed = if standing.speed_up > 1.0 && !standing.faster_at.is_empty() {
        let speed_up = figure(standing.speed_up);
        format!("holds, {speed_up}x on average: one sum makes a word, not just one bit.")
    } else {
        "does not hold: an addition a word did not beat an XOR a bit.".to_owned()
    };
    vec![
        format!(
            "The paper's \"about {:.0}% less memory\" {memory}",
            Verdict::CLAIMED_SAVING * 100.0
        ),
        format!("Its \"faster\" {speed}"),
    ]
}

/// A line on the reflection against its tuned baseline, and one on it against all the others.
pub fn tuned_verdict(trials: &[TimedTrial]) -> Vec<String> {
    let trials = bare(trials);
    let Some(verdict) = Verdict::new(&trials) else { return Vec::new() };
    let baseline = verdict.between(Method::Reflection, Method::TwoStage);

    let mut fastest_at = baseline.faster_at.clone();
    for rival in [Method::Fused, Method::Streaming] {
        let standing = verdict.between(Method::Reflection, rival);
        fastest_at.retain(|width| standing.faster_at.contains(width));
    }
    let overall = if fastest_at.is_empty() {
        "It is never the clear winner: it must read words back, and fused need not.".to_owned()
    } else {
        format!("It is the fastest of the four at n = {}.", ranges(&fastest_at))
    };
    let wins = if baseline.faster_at.is_empty() {
        "no n here".to_owned()
    } else {
        format!("n = {}", ranges(&baseline.faster_at))
    };
    let speed_up = baseline.speed_up;
    vec![
        format!(
            "Reflection averages {speed_up:.1}x the speed of two-stage, and beats it at {wins}."
        ),
        overall,
    ]
}

fn bare(trials: &[TimedTrial]) -> Vec<Trial> {
    trials.iter().map(|timed| timed.trial.clone()).collect()
}

/// Such as `2-5,8`.
fn ranges(widths: &[Width]) -> String {
    let range = |run: &[Width]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    };
    let runs = widths.chunk_by(|a, b| a.get() + 1 == b.get());
    runs.map(range).collect::<Vec<_>>().join(",")
}
