use serde_json::json;

use super::*;

const RIPPLE: &str = "simulate decoder -n 4 --from 0000 --to 1010";

#[test]
fn json_lists_each_change_of_the_output() {
    let outputs = [(0, "1000"), (1, "1110"), (2, "1101"), (3, "1100")]
        .map(|(time, value)| json!({"time": time, "value": value}));
    assert_eq!(
        json(&format!("{RIPPLE} --format json")),
        json!({"outputs": outputs, "settled_at": 3, "glitches": ["b1", "b0"]})
    );
    assert_eq!(
        json(&format!("{RIPPLE} --delay b0=2 --delay 1 --inertial --format json"))["glitches"],
        json!(["b1"])
    );
    assert_eq!(
        json("simulate counter --from 0111 --to 1000 --format json")["glitches"],
        json!(["g2", "g1", "g0"])
    );
    assert_eq!(json("simulate gray-counter --clocks 16 --format json")["glitches"], json!([]));
}

#[test]
fn csv_has_a_row_for_each_change() {
    let expected = "time,g1,g0,b1,b0\n-1,0,0,0,0\n0,1,0,1,0\n3,1,0,1,1\n";
    assert_eq!(stdout("simulate decoder --from 00 --to 10 --delay 3 --format csv"), expected);
}

#[test]
fn text_draws_the_waveforms_and_names_the_glitch() {
    let text = stdout(RIPPLE);
    for line in [
        "time        0    1    2    3    4",
        "b1     __________##!##_______________",
        "b      |0000|1000|1110|1101|1100",
        "Critical path: g3 -> b2 -> b1 -> b0, transport delay 3",
        "b1 and b0 glitch; settled at time 3.",
    ] {
        assert!(text.lines().any(|found| found == line), "no {line:?} in\n{text}");
    }
}

#[test]
fn an_independent_parser_reads_the_vcd_back() {
    for (line, port) in [(RIPPLE, "b"), ("simulate counter -n 5 --clocks 40 --delay b2=3", "g")] {
        let file = tempfile::Builder::new().suffix(".vcd").tempfile().unwrap();
        std::fs::write(&file, stdout(&format!("{line} --format vcd"))).unwrap();
        let mut waves = wellen::simple::read(file.path()).unwrap();
        let hierarchy = waves.hierarchy();
        let signal = hierarchy
            .all_vars()
            .find(|variable| hierarchy[*variable].name(hierarchy) == port)
            .map(|variable| hierarchy[variable].signal_ref())
            .unwrap();
        waves.load_signals(&[signal]);
        let changes = waves.get_signal(signal).unwrap().iter_changes().skip(1);
        let read: Vec<_> = changes.map(|(step, value)| json!({"time": waves.time_table()[step as usize], "value": value.to_bit_string()})).collect();
        assert_eq!(json!(read), json(&format!("{line} --format json"))["outputs"]);
    }
}
