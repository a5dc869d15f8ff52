//! The arithmetic of the stored formats that only large tables reach. Those are too large to keep under
//! `tests/generated/stored`, and a small table reads only some bits of a fingerprint.
//!
//! Checked-in tables rely on these values, so they never change.

use perfect_map_runtime::family::Kind;
use perfect_map_runtime::hash::block::{self, CaseMode};
use perfect_map_runtime::hash::{hash_u64, polynomial};
use perfect_map_runtime::table::compact::hashed;
use perfect_map_runtime::table::fast::{filtered, rows::long_row};
use perfect_map_runtime::table::levels::{self, FirstLevel, ROTATIONS};
use perfect_map_runtime::table::prefix::index::Hasher;

const SEED: u64 = 0x9c4f_12a7_63d8_e5b1;
const WORD: u64 = 0xfedc_ba98_7654_3210;
const TEXT: &[u8] = b"The Quick Brown Fox Jumps Over The Lazy Dog, Zig@Zag[And]`Back{To}";

#[test]
fn every_bit_of_a_fingerprint() {
    assert_eq!(hash_u64(WORD, SEED), 0xdaea_0ee9_ce61_a192);
    assert_eq!(hashed::hash_integer(WORD, 4, SEED as u32), 0x324_250e_8e7e_ed10);
    assert_eq!(hashed::hash_integer(WORD, 8, SEED as u32), 0xf927_4698_1365_c8cf);
    assert_eq!(hashed::hash_text(TEXT, SEED as u32, false), 0x7a5c_fc29_da50_5d78);
    assert_eq!(polynomial::integer(WORD, SEED), 0x13f0_fd92_518a_e0c3);
    assert_eq!(polynomial::text(TEXT, SEED, false), 0x1ce5_00a8_db80_07df);
    for (len, width, fingerprint) in [
        (3, 4, 0xcb29_b46b_632e_ae24),
        (7, 8, 0x1d14_3f05_ba37_c5c1),
        (15, 16, 0xc680_0121_1c34_c459),
        (32, 16, 0x7aa4_ca8f_74fa_2779),
        (48, 16, 0xd654_6092_1c98_fc08),
        (66, 16, 0x6ffb_ab7e_e808_2b8d),
    ] {
        let key = &TEXT[..len.into()];
        assert_eq!(
            block::fingerprint(key, width, len, SEED, CaseMode::Exact),
            fingerprint,
            "{len}"
        );
    }
}

#[test]
fn the_two_levels_of_millions_of_keys() {
    let first_level = FirstLevel { scale: 245, shift: 11 };
    assert_eq!((first_level.buckets(), first_level.bucket(SEED)), (2_007_040, 1_225_461));
    assert_eq!(filtered::filter_bit(SEED, 43), (1_280_482, 1 << 17));
    assert_eq!(levels::slot(7_999_000 * ROTATIONS + 21, SEED, 24), 7_999_199);
    assert_eq!(levels::slot(-100 * ROTATIONS + 8, SEED, 24), 77);
    assert_eq!(hashed::MAX_KEYS_FOR_I16, 1024);
}

#[test]
fn the_row_of_a_long_key_far_into_the_data() {
    assert_eq!(long_row(0x3f81_c2a3, 0xfe85), *b"\x23\x42\x01\x3f@@@\0\x05\x7e\0\0@@\0@");
}

#[test]
fn functions_onto_millions_of_slots() {
    const PRIME: u32 = 7_999_993;
    let slot = |kind: Kind, slots: u32, parameters: &[&[u8]]| {
        kind.slot(&[&slots.to_le_bytes(), &*parameters.concat()].concat(), WORD >> 3)
    };
    let [a, b] = [0x123_4567_89ab_cdef, 0xfed_cba9_8765_4321].map(u64::to_le_bytes);
    assert_eq!(slot(Kind::CarterWegman, PRIME, &[&a, &b]), 5_334_592);

    let columns = (0..64u32).map(|bit| bit.wrapping_mul(0x9e37_79b1) % PRIME);
    let columns: Vec<u8> = columns.flat_map(u32::to_le_bytes).collect();
    let reciprocal = (u64::MAX / u64::from(PRIME) + 1).to_le_bytes();
    assert_eq!(slot(Kind::DotProduct, PRIME, &[&reciprocal, &columns]), 5_847_633);
    assert_eq!(slot(Kind::BinaryMatrix, 1 << 23, &[&columns]), 5_556_593);
}

#[test]
fn the_prefix_index_of_millions_of_keys() {
    let mut hasher = Hasher::new(25, false);
    let places = [hasher.next(*b"The "), hasher.next(*b"Quic")];
    assert_eq!(places, [[19_722_668, 32_481_734], [3_174_112, 589_464]]);
}
