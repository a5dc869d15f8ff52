//! Each check, with the last input that it accepts and the first that it refuses.

use super::{filtered, header, integers, packed, pool, rows, sparse};
use crate::hash::block::Loader::{FromFour, FromTwo, TwoToEight};
use crate::hash::fold::Fold;
use crate::table::compact::hashed::Hashed;
use crate::table::fast::variant::{Variant, with_variants};
use crate::table::fast::{fits, rows::Rows};
use crate::table::header::{Header, Parameters, Store};
use crate::table::levels::FirstLevel;
use crate::table::{Aligned, Data, Table};

type StoreAt = fn(u32, u8) -> Store;

/// Every store of `fast`, with its width.
const STORES: [(StoreAt, u8); 7] =
    [(integers, 4), (integers, 8), (packed, 4), (packed, 8), (rows, 4), (rows, 8), (rows, 16)];

#[track_caller]
fn assert_needs(header: Header, bytes: usize) {
    let answers = [0, bytes - 1, bytes, bytes + 1].map(|len| fits(&header, len));
    assert_eq!(answers, [false, false, true, true], "{header:?}");
}

#[test]
fn the_last_key_must_end_in_the_data() {
    for (store, width) in STORES {
        for (start, len) in [(20, 1), (20, 3), (23, 7), (1000, 300)] {
            for method in [sparse(63), filtered(63)] {
                let end = start + len * u32::from(width);
                assert_needs(header(method, store(start, width), len), end as usize);
            }
        }
    }
}

#[test]
fn the_last_slot_or_bucket_must_end_in_the_data() {
    for (store, width) in STORES {
        for (shift, count) in [(59, 32), (54, 1024)] {
            let store = store(0, width);
            let copy = if store == integers(0, width) { width.into() } else { 0 };
            assert_needs(header(sparse(shift), store, 1), count * (1 + copy));
            assert_needs(header(filtered(shift), store, 1), count * 8);
            assert_needs(header(filtered(shift), pool(0), 1), count * 8);
        }
    }
}

#[test]
fn no_data_is_enough_for_other_widths_or_shifts_or_for_no_keys() {
    let fit = |method, store, len| fits(&header(method, store, len), usize::MAX);
    for method in [sparse, filtered] {
        for number in 0..=u8::MAX {
            assert_eq!(fit(method(60), integers(0, number), 1), matches!(number, 4 | 8));
            assert_eq!(fit(method(60), rows(0, number), 1), matches!(number, 4 | 8 | 16));
            if usize::BITS == 64 || number > 40 {
                assert_eq!(fit(method(number), rows(0, 4), 1), matches!(number, 33..=63));
            }
        }
        assert!(STORES.iter().all(|(store, width)| !fit(method(60), store(0, *width), 0)));
    }
}

#[test]
fn sizes_do_not_wrap_around() {
    for (store, width) in STORES {
        for (start, len) in [(u32::MAX - 3, 1), (0, 1 << 30), (64, u32::MAX)] {
            assert!(!fits(&header(sparse(63), store(start, width), len), 1 << 14));
        }
        assert!(!fits(&header(filtered(33), store(0, width), 1), 1 << 14));
    }
}

#[test]
fn a_table_that_just_fits_is_opened() {
    let data = Data::<28, 0>::new(&[0; 28], "");
    assert_eq!(Table::new(&header(filtered(63), rows(16, 4), 3), data.bytes()).entries(), 3);
}

#[test]
#[should_panic = "has been edited"]
fn a_table_that_lacks_one_byte_is_not_opened() {
    let (numbers, count) = header(filtered(63), rows(16, 4), 3).write();
    Table::open(&numbers[..count], &Data::<27, 0>::new(&[0; 27], ""));
}

#[test]
fn keys_are_taken_for_strings_only_if_they_start_where_the_string_does() {
    let data = Data::<32, 16>::new(&[0xff; 16], "0123456789abcdef");
    let has_strings = |header: Header| {
        let (numbers, count) = Header { prefix_bits: 3, ..header }.write();
        let tail = Table::open(&numbers[..count], &data).tail;
        assert_eq!(tail.prefix_bits(), 3);
        assert!(!Table::new(&header, data.bytes()).tail.has_strings());
        tail.has_strings()
    };
    // Rows start at a multiple of four.
    for start in 0..=28 {
        assert_eq!(has_strings(header(sparse(63), rows(start, 4), 1)), matches!(start, 16..20));
    }
    // A pool starts after an offset for each key, and one more.
    let first_level = FirstLevel { scale: 1, shift: 24 };
    let hashed =
        Parameters::Hashed(Hashed { seed: 1, first_level, slot_shift: 31, is_wide: false });
    for len in 0..40 {
        assert_eq!(has_strings(header(hashed, pool(8), len)), len == 7);
    }
    assert!(!has_strings(header(hashed, integers(16, 4), 1)));
}

#[test]
fn a_row_gives_a_string_only_if_both_of_its_ends_are_between_characters() {
    // The second row ends inside `é`, and the fourth starts inside `€`.
    static DATA: Data<32, 16> = Data::new(&[0; 16], "é\0\x02é\0\x01\0\0€\0\0\0");
    let (numbers, count) = header(sparse(63), rows(16, 4), 4).write();
    let table = Table::open(&numbers[..count], &DATA);
    assert_eq!([0, 1, 3, 4].map(|entry| table.key(entry)), [Some("é"), None, None, None]);
}

#[test]
fn a_number_is_kept_only_below_its_limit() {
    let kept = [0, 6, 7, 8, u32::MAX].map(|number| crate::hint::below_or_zero(number, 7));
    assert_eq!(kept, [0, 6, 0, 0, 0]);
}

#[test]
#[should_panic = "has been edited"]
fn data_with_a_shorter_string_than_its_type_says_is_refused() {
    Data::<4, 2>::new(&[0xff; 2], "a");
}

#[test]
#[should_panic = "has been edited"]
fn data_whose_string_starts_too_early_is_refused() {
    Data::<4, 2>::new(&[0xff], "é");
}

#[test]
fn bytes_are_taken_as_aligned_only_from_and_to_a_multiple_of_four() {
    let bytes = Aligned([0; 16]);
    for (start, len) in (0..8).flat_map(|start| (0..=8).map(move |len| (start, len))) {
        let taken = Aligned::from_bytes(&bytes.0[start..start + len]).map(|it| it.0.len());
        assert_eq!(taken, matches!((start, len), (0 | 4, 0 | 4 | 8)).then_some(len));
    }
}

/// Only a release build has the variants, so this calls each by its name.
#[test]
fn a_variant_keeps_the_place_and_the_width_of_its_rows() {
    fn as_its_variant(rows: Rows, fold: Fold) -> (Rows, bool) {
        macro_rules! by_name {
            ($($name:ident)*) => {
                return match Variant::of(&rows, fold) {
                    $(Variant::$name => rows.as_variant::<{ Variant::$name as usize }>(fold),)*
                    Variant::General => unreachable!(),
                }
            };
        }
        with_variants!(by_name);
    }
    for width in [4, 8, 16] {
        for loader in [TwoToEight, FromFour, FromTwo] {
            for (many_long, fold) in [(false, Fold::None), (true, Fold::None), (true, Fold::Ascii)]
            {
                let rows = Rows { start: 20, width, shortest: 1, longest: 3, loader, many_long };
                let (variant, ignores_case) = as_its_variant(rows, fold);
                assert_eq!((variant.start, variant.width, ignores_case), (20, width, fold.is_on()));
            }
        }
    }
}
