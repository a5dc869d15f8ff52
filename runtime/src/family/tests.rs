//! Universality, shown by enumerating each whole family on a small universe.

use super::*;
use std::vec::Vec;

/// Whether no two keys of `universe` collide under more than 1/m of `functions`.
fn is_universal<F>(
    functions: &[F],
    m: u32,
    universe: &[u64],
    slot: impl Fn(&F, u64) -> u32,
) -> bool {
    let slots = |key| functions.iter().map(|f| slot(f, key)).collect::<Vec<_>>();
    let columns: Vec<_> = universe.iter().map(|&key| slots(key)).collect();
    assert!(columns.iter().flatten().all(|&slot| slot < m));
    columns.iter().enumerate().all(|(at, x)| {
        columns[..at].iter().all(|y| {
            let collisions = x.iter().zip(y).filter(|(x, y)| x == y).count();
            collisions * m as usize <= functions.len()
        })
    })
}

/// Every (a, b) below the prime 31, with a not zero.
fn lines() -> Vec<(u64, u64)> {
    (1..31).flat_map(|a| (0..31).map(move |b| (a, b))).collect()
}

/// The bits that the keys of the small universe differ in: both ends of both halves.
const BITS: [usize; 4] = [0, 31, 32, 60];

/// Whether the family is universal over every choice of the columns of [`BITS`].
fn columns_are_universal(kind: Kind, m: u32) -> bool {
    let record = |choice: u32| {
        let mut record = std::vec![0; kind.record_bytes()];
        kind.draw(&mut Draws::new(1), m, &mut record);
        let start = record.len() - columns::BYTES;
        for (digit, bit) in (0..).zip(BITS) {
            let column = choice / m.pow(digit) % m;
            record[start + 4 * bit..][..4].copy_from_slice(&column.to_le_bytes());
        }
        record
    };
    let functions: Vec<_> = (0..m.pow(4)).map(record).collect();
    let key = |n: u64| (0..4).map(|at| (n >> at & 1) << BITS[at]).sum();
    let universe: Vec<u64> = (0..16).map(key).collect();
    is_universal(&functions, m, &universe, |record, x| kind.slot(record, x))
}

#[test]
fn carter_wegman_is_universal_for_every_size() {
    let universe: Vec<u64> = (0..31).collect();
    for m in 1..=33 {
        let slot = |&(a, b): &_, x| carter_wegman::evaluate::<5>(a, b, m, x);
        assert!(is_universal(&lines(), m, &universe, slot), "m = {m}");
    }
}

#[test]
fn dot_product_is_universal_for_primes() {
    for m in [1, 2, 3, 5, 7] {
        assert!(columns_are_universal(Kind::DotProduct, m), "m = {m}");
    }
}

#[test]
fn binary_matrix_is_universal_for_powers_of_two() {
    for m in [1, 2, 4, 8] {
        assert!(columns_are_universal(Kind::BinaryMatrix, m), "m = {m}");
    }
}

#[test]
fn the_check_rejects_families_that_are_not_universal() {
    let universe: Vec<u64> = (0..31).collect();
    let without_a_prime = |&(a, b): &(u64, u64), x| ((a * x + b) % 5) as u32;
    assert!(!is_universal(&lines(), 5, &universe, without_a_prime));

    let past_the_prime: Vec<u64> = (0..32).collect();
    let slot = |&(a, b): &_, x| carter_wegman::evaluate::<5>(a, b, 5, x);
    assert!(!is_universal(&lines(), 5, &past_the_prime, slot));
}

#[test]
fn sizes_round_up_to_what_the_family_has() {
    let sizes = [0, 1, 2, 4, 9, 25, 100, u32::MAX];
    let max = MAX_SLOTS;
    let drawn = |slots: fn(u32) -> u32| sizes.map(slots);
    assert_eq!(drawn(|m| CarterWegman::draw(1, m).slots()), [1, 1, 2, 4, 9, 25, 100, max]);
    assert_eq!(drawn(|m| DotProduct::draw(1, m).slots()), [1, 1, 2, 5, 11, 29, 101, max + 15]);
    assert_eq!(drawn(|m| BinaryMatrix::draw(1, m).slots()), [1, 1, 2, 4, 16, 32, 128, max]);
}
