//! Hanoi, constellations, the count of changes and a shortened disc, each against a plain method.

use gray_core::{
    changes::Changes,
    constellation::{Constellation, Labels, Scheme},
    hanoi::{Peg, Tower},
    shaft::{Angle, Disc, Sensors},
    shortened::{Cut, Length, ShortCode},
};

use super::*;

fn short_codes() -> impl Iterator<Item = ShortCode> {
    let lengths = (1..=70).map(|half| Length::new(2 * half).unwrap());
    lengths.flat_map(|length| [Cut::Middle, Cut::Ends].map(|cut| ShortCode::new(length, cut)))
}

/// The puzzle's usual recursive solution.
fn solve(discs: u32, [from, spare, to]: [Peg; 3], moves: &mut Vec<(u32, Peg, Peg)>) {
    if let Some(disc) = discs.checked_sub(1) {
        solve(disc, [from, to, spare], moves);
        moves.push((disc, from, to));
        solve(disc, [spare, from, to], moves);
    }
}

#[test]
fn the_code_makes_the_moves_of_the_recursive_solution() {
    for bits in 1..=9 {
        let mut expected = Vec::new();
        solve(bits, Peg::ALL, &mut expected);
        let mut pegs = [(0..bits).rev().collect(), Vec::new(), Vec::new()];
        for (at, (disc, from, to)) in positions(bits).skip(1).zip(expected) {
            let made = Tower::at(at).last_move().unwrap();
            assert_eq!((made.disc, made.from, made.to), (disc, from, to));
            pegs[from as usize].pop();
            pegs[to as usize].push(disc);
            assert_eq!(Peg::ALL.map(|peg| Tower::at(at).discs_on(peg).collect::<Vec<_>>()), pegs);
        }
    }
    assert_eq!(Tower::at(Position::last(Width::MAX)).discs_on(Peg::C).count(), 64);
}

#[test]
fn changes_are_those_found_by_going_round() {
    for code in short_codes() {
        let count = |words: Vec<u64>| -> Vec<u128> {
            let steps = || words.iter().zip(words.iter().cycle().skip(1));
            let of_bit = |bit| steps().filter(|(one, next)| (*one ^ *next) >> bit & 1 == 1).count();
            (0..code.width().get()).map(|bit| of_bit(bit) as u128).collect()
        };
        let gray = code.positions().map(|at| at.gray().value()).collect();
        assert_eq!(Changes::in_gray(code).by_bit(), count(gray), "{code:?}");
        let binary = (0..=code.length().last_index()).collect();
        assert_eq!(Changes::in_binary(code).by_bit(), count(binary), "{code:?}");
    }
    let widest = ShortCode::whole(Width::MAX);
    assert_eq!(Changes::in_binary(widest).total(), (1 << 65) - 2);
}

#[test]
fn neighbours_are_the_nearest_points_and_gray_labels_put_them_one_bit_apart() {
    for (&scheme, bits) in Scheme::ALL.iter().flat_map(|it| (1..=6).map(move |bits| (it, bits))) {
        let Ok(signals) = Constellation::new(scheme, width(bits)) else {
            assert!(scheme == Scheme::Qam && bits % 2 == 1);
            continue;
        };
        for point in signals.points() {
            let (x, y) = signals.place(point);
            let distance = |other| (signals.place(other).0 - x).hypot(signals.place(other).1 - y);
            let others = || signals.points().filter(|&other| other != point);
            let least = others().map(distance).fold(f64::MAX, f64::min);
            let nearest: Vec<_> =
                others().filter(|&other| distance(other) < least * 1.001).collect();
            let mut found = signals.neighbours(point);
            found.sort_by_key(|it| it.index());
            assert_eq!(found, nearest, "{scheme} {point:?}");
        }
        assert_eq!(signals.cost(Labels::Gray).worst, 1);
    }
    // 00 01 10 11 along each axis costs 1, 2 and 1.
    let cost = Constellation::new(Scheme::Qam, width(4)).unwrap().cost(Labels::Binary);
    assert_eq!((cost.mean, cost.worst), (4.0 / 3.0, 2));
}

#[test]
fn a_720_count_encoder_reads_the_angle_that_its_data_sheet_gives() {
    let code = ShortCode::new(Length::new(720).unwrap(), Cut::Ends);
    let angle = Angle::on(code, Position::of_gray(word("0101000000")), 0);
    assert_eq!((angle.sector().index(), angle.degrees()), (232, 116.0));
    assert_eq!(Angle::at_degrees(code, 116.0 - 720.0), angle);
    assert_eq!(angle.turned(8 * 488).sector().index(), 0);
}

#[test]
fn on_any_length_one_sensor_a_little_out_keeps_gray_within_a_sector() {
    for code in short_codes() {
        let start = Angle::on(code, code.first(), 0);
        for bit in 0..code.width().get() {
            let mut sensors = Sensors::default();
            sensors.set_offset(bit, 3);
            let worst = sensors.worst(Disc::Gray, start, 8 * code.length().get() as u16);
            assert!(worst.is_sector && worst.error <= 1, "{code:?}");
        }
        for (sector, at) in (0..).zip(code.positions()) {
            let angle = start.turned(8 * sector);
            assert_eq!((angle.position(), angle.pattern(Disc::Gray)), (at, at.gray()));
            assert_eq!(Angle::at_degrees(code, angle.degrees()), angle);
        }
    }
    // Between sectors 7 and 8 of ten, 1111 is read, which no sector carries.
    let ten = ShortCode::new(Length::new(10).unwrap(), Cut::Middle);
    let mut sensors = Sensors::default();
    sensors.set_offset(3, 2);
    assert!(!sensors.read(Disc::Binary, Angle::on(ten, ten.position(7).unwrap(), 7)).is_sector);
}
