//! Each goal in `docs/performance.md`, timed beside its peer. The ratios are printed at the end.

mod frames;
mod generate;
mod minimizer;
mod simulator;
#[path = "../../tests/support/tools.rs"]
mod tools;

use std::{
    fs,
    path::Path,
    time::{Duration, SystemTime},
};

use criterion::Criterion;

const RESULTS: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/criterion");

struct Bench {
    criterion: Criterion,
    started: SystemTime,
    summary: Vec<String>,
}

impl Bench {
    /// A median in nanoseconds, if it was measured in this run and not left by an earlier one.
    fn median(&self, id: &str) -> Option<f64> {
        let path = Path::new(RESULTS).join(id).join("new/estimates.json");
        let is_fresh = path.metadata().ok()?.modified().ok()? >= self.started;
        let estimates: serde_json::Value = serde_json::from_slice(&fs::read(path).ok()?).ok()?;
        estimates["median"]["point_estimate"].as_f64().filter(|_| is_fresh)
    }

    /// Notes how many times as long `first` took as `second`.
    fn ratio(&mut self, first: &str, second: &str) {
        if let Some((a, b)) = self.median(first).zip(self.median(second)) {
            let [a_time, b_time] =
                [a, b].map(|nanoseconds| Duration::from_secs_f64(nanoseconds / 1e9));
            self.note(format!(
                "{:7.2}  {first} ({a_time:.2?}) over {second} ({b_time:.2?})",
                a / b
            ));
        }
    }

    fn note(&mut self, line: String) {
        self.summary.push(line);
    }
}

fn main() {
    let criterion = Criterion::default()
        .output_directory(Path::new(RESULTS))
        .sample_size(20)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(1500))
        .configure_from_args();
    let mut bench = Bench { criterion, started: SystemTime::now(), summary: Vec::new() };
    generate::tables(&mut bench);
    #[cfg(target_os = "linux")]
    generate::text(&mut bench);
    frames::run(&mut bench);
    minimizer::run(&mut bench);
    simulator::run(&mut bench);
    println!("\n{}", bench.summary.join("\n"));
}
