//! Prime implicants, from a table of all 3^n cubes.

use super::{Cube, Function, Value};
use crate::Word;

const HAS_WANTED: u8 = 1;
const HAS_OTHER: u8 = 2;

/// The groups that hold a `wanted` cell, hold no opposite one, and cannot grow.
pub fn primes(function: &Function, wanted: Value) -> Vec<Cube> {
    let bits = function.width().get();
    let kinds = function.values().iter().map(|&value| match value {
        Value::DontCare => 0,
        _ if value == wanted => HAS_WANTED,
        _ => HAS_OTHER,
    });
    // Each pass turns one binary digit of the index into a ternary one, where 2 means either.
    let mut table: Vec<u8> = kinds.collect();
    for half in (0..bits).map(|bit| 3usize.pow(bit)) {
        let mut wider = Vec::with_capacity(table.len() / 2 * 3);
        for pair in table.chunks_exact(2 * half) {
            wider.extend_from_slice(pair);
            wider.extend(pair[..half].iter().zip(&pair[half..]).map(|(low, high)| low | high));
        }
        table = wider;
    }

    let prime_at = |index: usize| {
        let (mut value, mut free, mut rest, mut place) = (0, 0, index, 1);
        for bit in 0..bits {
            match rest % 3 {
                2 => free |= 1 << bit,
                digit if table[index + (2 - digit) * place] & HAS_OTHER == 0 => return None,
                digit => value |= (digit as u64) << bit,
            }
            (rest, place) = (rest / 3, place * 3);
        }
        Some(Cube::new(Word::wrapping(value, function.width()), free))
    };
    (0..table.len()).filter(|&index| table[index] == HAS_WANTED).filter_map(prime_at).collect()
}
