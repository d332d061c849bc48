//! `gray-tui lab mark` on a large class.

use std::{
    fs,
    process::{Command, Stdio},
};

use gray_tui::bench::hand_in;
use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

use crate::{Bench, Case};

const STUDENTS: usize = 300;
/// A lab has so many of each of five kinds of task.
const OF_EACH_KIND: usize = 4;

/// A task, and the keys of a right answer and of a wrong one.
const KINDS: [(&str, [&str; 2]); 5] = [
    (
        "function = 'm(0,1,2,5,6,7,8,9,10,14)'\nask = 'minimal'",
        ["y B'C'+CD'+A'BD Enter", "y B'C'+CD' Enter"],
    ),
    (
        "function = 'm(8-15,24-31,41,43)+d(45-63)'\nask = 'minimal'",
        ["y A'C+CF Enter", "y A'C Enter"],
    ),
    ("ask = 'word'\nanswer = '0100'", ["y 0100 Enter", "y 0111 Enter"]),
    ("ask = 'sequence'\nwords = 4", ["y 00,01,11,10 Enter", "y 00,01,10,11 Enter"]),
    ("ask = 'text'", ["y because Enter", ""]),
];

pub fn run(bench: &mut Bench, program: &str) {
    let tasks = KINDS.repeat(OF_EACH_KIND);
    let mut lab = "format = 1\ntitle = 'Lab'\n".to_owned();
    for (number, (keys, _)) in tasks.iter().enumerate() {
        lab += &format!("[[task]]\ntext = 'Task {number} is to be done with care.'\n{keys}\n");
    }
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("lab.toml"), &lab).unwrap();
    let mut random = Pcg32::seed_from_u64(1);
    for student in 0..STUDENTS {
        let answers = tasks.iter().map(|(_, keys)| keys[usize::from(random.next_u32() % 4 == 0)]);
        let workbook = hand_in(&lab, &answers.collect::<Vec<_>>().join(" t "));
        fs::write(folder.path().join(format!("{student}.gray")), workbook).unwrap();
    }
    let shell = |script: &str| {
        let mut shell = Command::new("sh");
        shell.args(["-c", script, program]).current_dir(folder.path()).stdout(Stdio::null());
        assert!(shell.status().unwrap().success());
    };
    let cases = vec![
        Case::new("lab-mark", || shell("\"$0\" lab mark lab.toml *.gray")),
        // What marking a class takes without labs, for just one of the tasks.
        Case::new("check-loop", || {
            shell("for file in *.gray; do \"$0\" check 'm(1,3,6,7)' --answer 'AB + ~AC'; done");
        }),
    ];
    bench.compare("marking", cases, &[("lab-mark", "check-loop")]);
}
