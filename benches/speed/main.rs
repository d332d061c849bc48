//! Each goal in `docs/performance.md`, timed beside its peer. The ratios are printed at the end.

mod frames;
mod generate;
#[cfg(target_os = "linux")]
mod marking;
mod minimizer;
#[cfg(target_os = "linux")]
mod output;
mod simulator;
#[path = "../../tests/program/support/tools.rs"]
mod tools;

use std::{
    hint::black_box,
    time::{Duration, Instant},
};

use criterion::Criterion;

const ROUNDS: usize = 21;
const SHORTEST_TURN: Duration = Duration::from_millis(10);

/// Something to time, and its name.
struct Case<'a> {
    name: String,
    work: Box<dyn FnMut() + 'a>,
}

impl<'a> Case<'a> {
    fn new<T>(name: &str, mut work: impl FnMut() -> T + 'a) -> Self {
        let work = move || {
            black_box(work());
        };
        Self { name: name.to_owned(), work: Box::new(work) }
    }

    /// Repeats the work for one turn, and returns the seconds that it took each time.
    fn take_turn(&mut self) -> f64 {
        let start = Instant::now();
        let mut count = 0;
        while start.elapsed() < SHORTEST_TURN {
            (self.work)();
            count += 1;
        }
        start.elapsed().as_secs_f64() / f64::from(count)
    }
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
        let mut group = self.criterion.benchmark_group(name);
        let mut selected = 0;
        for case in &mut cases {
            // criterion skips a case that the command line's filter leaves out.
            let mut has_run = false;
            group.bench_function(&case.name, |timer| {
                has_run = true;
                timer.iter(&mut case.work);
            });
            selected += usize::from(has_run);
        }
        group.finish();
        if selected < cases.len() {
            return;
        }

        let rounds: Vec<Vec<f64>> =
            (0..ROUNDS).map(|_| cases.iter_mut().map(Case::take_turn).collect()).collect();
        let index_of = |name: &str| cases.iter().position(|case| case.name == name).unwrap();
        let describe = |index: usize| {
            let [_, median, _] = quartiles(rounds.iter().map(|times| times[index]));
            format!("{} ({:.2?})", cases[index].name, Duration::from_secs_f64(median))
        };
        for (first, second) in pairs {
            let first = index_of(first.as_ref());
            let second = index_of(second.as_ref());
            let [low, ratio, high] =
                quartiles(rounds.iter().map(|times| times[first] / times[second]));
            self.note(format!(
                "{ratio:7.2}  quartiles {low:.2} to {high:.2}  {name}: {} over {}",
                describe(first),
                describe(second)
            ));
        }
    }

    fn note(&mut self, line: String) {
        self.summary.push(line);
    }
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
    generate::run(&mut bench);
    #[cfg(target_os = "linux")]
    {
        let program = output::build_program();
        output::run(&mut bench, &program);
        marking::run(&mut bench, &program);
    }
    frames::run(&mut bench);
    minimizer::run(&mut bench);
    simulator::run(&mut bench);
    println!("\n{}", bench.summary.join("\n"));
}
