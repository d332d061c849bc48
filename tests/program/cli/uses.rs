//! Counters that run, totals of changes, and a code that wraps round.

use serde_json::json;

use super::*;

const JOHNSON: &str = "simulate --counter --sequence 000,001,011,111,110,100 --flip-flop jk";

#[test]
fn wrap_goes_on_from_the_last_word_to_the_first() {
    let words = |flags: &str| stdout(&format!("generate {flags}")).replace('\n', " ");
    assert_eq!(words("-n 3 --start m2 --wrap --format dec"), "2 6 7 5 4 0 1 3 ");
    assert_eq!(words("-n 3 --start m2 --format dec"), "2 6 7 5 4 ");
    assert_eq!(words("-n 1 --wrap --count 5"), "0 1 0 1 0 ");
    assert_eq!(words("--length 6 --cut ends --start 5 --wrap --count 3"), "101 001 011 ");
    assert_eq!(
        words("-n 64 --start 18446744073709551615 --wrap --count 2 --format dec"),
        "9223372036854775808 0 "
    );
}

#[test]
fn the_closing_step_counts_whenever_it_was_typed() {
    for (words, changes) in [("00,01,10,11,00", [2, 4]), ("00,01,10,11", [1, 3])] {
        let output = feed(&format!("check --format json --sequence {words}"), b"");
        let found: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(found["changes"], json!(changes), "{words}");
    }
    assert!(stdout("check --sequence 00,01,11,10,00").contains("g1 2, g0 2. That is 4 in all."));
}

#[test]
fn a_designed_counter_runs_and_says_where_its_unused_states_lead() {
    let run = json(&format!("{JOHNSON} --clocks 6 --format json"));
    let states: Vec<_> = run["outputs"].as_array().unwrap().iter().map(|it| &it["value"]).collect();
    assert_eq!(json!(states), json!(["001", "011", "111", "110", "100", "000"]));
    assert_eq!(
        run["unused"],
        json!([
            {"state": "010", "next": "101", "clocks_to_recover": null},
            {"state": "101", "next": "010", "clocks_to_recover": null},
        ])
    );
    assert!(stdout(&format!("{JOHNSON} --clocks 1")).contains("never recovers from 2 unused"));
}

#[test]
fn a_counters_flags_are_refused_where_there_is_no_counter() {
    for line in
        ["simulate encoder --from 0 --to 1 --enable", "export counter --format vhdl --up-down"]
    {
        assert_refused(&feed(line, b""), 2, "--counter");
    }
}

#[test]
fn an_xor_says_when_it_gives_the_dont_cares_other_values() {
    let table = stdout("table convert bcd gray");
    let report = succeeded(feed("minimize --file -", table.as_bytes()));
    assert!(report.contains("As an XOR, with other values for the don't-cares: d3 xor d2"));
    assert!(report.contains("As an XOR: d2 xor d1"));
}
