//! Each goal in `docs/performance.md`, timed beside its peer. The ratios are printed at the end.

mod frames;
mod generate;
mod minimizer;
mod simulator;
#[path = "../../tests/support/tools.rs"]
mod tools;

use std::time::{Duration, Instant};

use criterion::Criterion;

const ROUNDS: usize = 21;
const SHORTEST_TURN: Duration = Duration::from_millis(10);

/// Something to time, and its name.
type Case<'a> = (String, Box<dyn FnMut() + 'a>);

fn case<'a, T>(name: &str, mut work: impl FnMut() -> T + 'a) -> Case<'a> {
    (name.to_owned(), Box::new(move || drop(std::hint::black_box(work()))))
}

struct Bench {
    criterion: Criterion,
    summary: Vec<String>,
}

impl Bench {
    /// Times each case with criterion, then notes how many times as long the first of each pair
    /// takes as the second. For that the cases take short turns: a shared machine's speed can halve
    /// between one criterion run and the next, but hardly within a round.
    fn compare(
        &mut self,
        name: &str,
        mut cases: Vec<Case>,
        pairs: &[(impl AsRef<str>, impl AsRef<str>)],
    ) {
        let (mut group, mut selected) = (self.criterion.benchmark_group(name), 0);
        for (id, work) in &mut cases {
            let mut has_run = false;
            group.bench_function(&*id, |timer| {
                has_run = true;
                timer.iter(&mut *work);
            });
            selected += usize::from(has_run);
        }
        group.finish();
        if selected < cases.len() {
            return;
        }
        let rounds: Vec<Vec<f64>> = (0..ROUNDS)
            .map(|_| cases.iter_mut().map(|(_, work)| seconds_each(work)).collect())
            .collect();
        for (first, second) in pairs {
            let [a, b] = [first.as_ref(), second.as_ref()]
                .map(|id| cases.iter().position(|case| case.0 == id).unwrap());
            let [low, ratio, high] = quartiles(rounds.iter().map(|times| times[a] / times[b]));
            let side = |index: usize| {
                format!(
                    "{} ({:.2?})",
                    cases[index].0,
                    Duration::from_secs_f64(quartiles(rounds.iter().map(|times| times[index]))[1])
                )
            };
            self.note(format!(
                "{ratio:7.2}  quartiles {low:.2} to {high:.2}  {name}: {} over {}",
                side(a),
                side(b)
            ));
        }
    }

    fn note(&mut self, line: String) {
        self.summary.push(line);
    }
}

fn seconds_each(work: &mut dyn FnMut()) -> f64 {
    let (start, mut count) = (Instant::now(), 0);
    while start.elapsed() < SHORTEST_TURN {
        work();
        count += 1;
    }
    start.elapsed().as_secs_f64() / f64::from(count)
}

fn quartiles(figures: impl Iterator<Item = f64>) -> [f64; 3] {
    let mut figures: Vec<_> = figures.collect();
    figures.sort_by(f64::total_cmp);
    [1, 2, 3].map(|quarter| figures[figures.len() * quarter / 4])
}

fn main() {
    let criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(600))
        .configure_from_args();
    let mut bench = Bench { criterion, summary: Vec::new() };
    generate::tables(&mut bench);
    #[cfg(target_os = "linux")]
    generate::text(&mut bench);
    frames::run(&mut bench);
    minimizer::run(&mut bench);
    simulator::run(&mut bench);
    println!("\n{}", bench.summary.join("\n"));
}
