//! The simulated crossing against arithmetic, and the claim that it exists to show.

use gray_core::crossing::{Code, Crossing, CrossingError, Verdict};

use super::*;

const PERIOD: i64 = Crossing::COUNTER_PERIOD;
const CODES: [Code; 2] = [Code::Binary, Code::Gray];

/// Every width and skew, with one reader.
fn crossings(widest: u32, reader_period: u32) -> impl Iterator<Item = Crossing> {
    (1..=widest).flat_map(move |bits| {
        (0..=Crossing::MAX_SKEW)
            .map(move |skew| Crossing::new(width(bits), skew, reader_period).unwrap())
    })
}

/// The counter's word at a time, by arithmetic alone.
fn sent(crossing: &Crossing, code: Code, time: i64) -> u64 {
    let count = time.div_euclid(PERIOD).rem_euclid(1 << crossing.width().get()) as u64;
    if code == Code::Gray { count ^ (count >> 1) } else { count }
}

#[test]
fn each_bit_read_is_the_bit_sent_one_delay_earlier() {
    for crossing in [1, 6, 81].into_iter().flat_map(|period| crossings(6, period)) {
        for (sample, code) in crossing.samples().iter().flat_map(|it| CODES.map(|code| (it, code)))
        {
            let time = sample.time;
            let mut expected = 0;
            for (bit, &delay) in (0..).zip(crossing.delays()) {
                let level = |time| sent(&crossing, code, time) & (1 << bit);
                expected |= level(time - delay);
                let has_changed = (time - delay..time).any(|at| level(at) != level(at + 1));
                assert_eq!(crossing.is_in_flight(code, bit, time), has_changed);
            }
            let was_sent = |time| sent(&crossing, code, time) == expected;
            let verdict = if was_sent(time) {
                Verdict::Fresh
            } else if (time - crossing.skew()..time).any(was_sent) {
                Verdict::Stale
            } else {
                Verdict::Wrong
            };
            let reading = sample.reading(code);
            assert_eq!((reading.word.value(), reading.verdict), (expected, verdict), "{sample:?}");
        }
    }
}

#[test]
fn the_skew_is_the_spread_of_the_delays() {
    assert_eq!(Crossing::new(width(4), 6, 1).unwrap().delays(), [6, 4, 2, 0]);
    assert_eq!(Crossing::new(width(1), 6, 1).unwrap().delays(), [0]);
    for crossing in crossings(6, 1) {
        let delays = crossing.delays().iter();
        assert_eq!(delays.clone().max().unwrap() - delays.min().unwrap(), crossing.skew());
    }
}

#[test]
fn gray_is_wrong_only_once_the_skew_passes_the_counters_period() {
    // Past 128 ticks, a round of 4 bits, a reader falls on the same ticks as a faster one.
    let every_rate = (1..=128).flat_map(|period| crossings(4, period));
    for crossing in every_rate.chain(crossings(6, 1)) {
        let wrong = crossing.total(Code::Gray, Verdict::Wrong);
        if crossing.skew() <= PERIOD {
            assert_eq!(wrong, 0, "{crossing:?}");
        } else if crossing.reader_period() % 2 == 1 {
            assert!(wrong > 0, "{crossing:?}");
        }
    }
}

#[test]
fn any_skew_makes_binary_wrong() {
    for crossing in crossings(6, 1) {
        // Bit 0 repeats every two steps, so to be just that late is to be on time.
        let is_lucky = crossing.delays() == [2 * PERIOD, 0];
        let is_ever_wrong = crossing.total(Code::Binary, Verdict::Wrong) > 0;
        assert_eq!(is_ever_wrong, crossing.skew() > 0 && !is_lucky, "{:?}", crossing.delays());
    }
}

#[test]
fn at_most_one_gray_bit_is_in_flight_within_the_period() {
    for crossing in crossings(6, 1).filter(|crossing| crossing.skew() <= PERIOD) {
        for time in 0..crossing.round() {
            let in_flight = (0..6).filter(|&bit| crossing.is_in_flight(Code::Gray, bit, time));
            assert!(in_flight.count() <= 1);
        }
    }
}

#[test]
fn a_wrong_word_has_a_bit_that_arrived_and_another_that_was_late() {
    for crossing in crossings(6, 1) {
        for (sample, code) in crossing.samples().iter().flat_map(|it| CODES.map(|code| (it, code)))
        {
            if sample.reading(code).verdict == Verdict::Wrong {
                let arrived: Vec<_> = sample.arrived(code).collect();
                let late: Vec<_> = sample.late(code).collect();
                assert!(!arrived.is_empty() && !late.is_empty(), "{sample:?}");
                assert!(late.iter().all(|bit| !arrived.contains(bit)), "{sample:?}");
                assert!(late.iter().all(|&bit| crossing.is_in_flight(code, bit, sample.time)));
            }
        }
    }
}

#[test]
fn settings_past_the_limits_are_refused() {
    let refusal = |bits, skew, period| Crossing::new(width(bits), skew, period).unwrap_err();
    assert_eq!(refusal(7, 0, 1), CrossingError::TooWide(width(7)));
    assert_eq!(refusal(4, 17, 1).to_string(), "a skew of 17 ticks is too long; give at most 16");
    assert_eq!(refusal(4, 0, 0), CrossingError::NoPeriod);
    assert_eq!(Crossing::new(width(6), 16, u32::MAX).unwrap().samples().len(), 512);
}
