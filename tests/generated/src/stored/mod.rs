//! Tables as users have checked them in. Every later release must read them, so the files under
//! `stored/` are never generated again: a new format gets a new folder.

mod fields;
mod kinds;
mod long_prefixes;
mod packed;
mod ranges;

/// Checks a stored table against its data file. `$parse` reads a key, and `$query` respells it.
macro_rules! check {
    ($($table:ident: $data:literal, $parse:expr, $query:expr;)*) => {$(
        #[test]
        fn $table() {
            mod stored {
                include!(concat!("../../stored/v1/", stringify!($table), ".rs"));
            }
            let rows = include_str!(concat!("../../stored/v1/", $data, ".csv")).lines().skip(1);
            let keys: Vec<_> = rows.map(|row| $parse(row.split_once(',').unwrap().0)).collect();
            assert_eq!(stored::TABLE.len(), keys.len());
            for (value, &key) in (0..).zip(&keys) {
                assert_eq!(stored::TABLE.get_entry($query(key)), Some((key, &value)));
                assert_eq!(stored::TABLE.get_const(key), Some(&value));
            }
            assert_eq!(stored::TABLE.get_const($parse("13")), None);
            assert!(!stringify!($table).contains("ordered") || stored::TABLE.keys().eq(keys));
        }
    )*};
}

use std::convert::identity;

fn number<T: std::str::FromStr<Err: std::fmt::Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

check! {
    few_texts: "few_texts", identity, identity;
    few_texts_ordered_ascii: "few_texts", identity, str::to_ascii_uppercase;
    few_texts_unicode: "few_texts", identity, str::to_uppercase;
    many_texts: "many_texts", identity, identity;
    many_texts_ordered_ascii: "many_texts", identity, str::to_ascii_uppercase;
    few_integers: "few_integers", number::<u16>, identity;
    many_integers: "many_integers", number::<i32>, identity;
    dense_integers: "dense_integers", number::<u8>, identity;
    wide_integers: "wide_integers", number::<u64>, identity;
    huge_integers: "huge_integers", number::<i128>, identity;
    carter_wegman: "few_texts", identity, identity;
    dot_product: "wide_integers", number::<u64>, identity;
    binary_matrix: "few_integers", number::<u16>, identity;
}

#[test]
fn set() {
    mod stored {
        include!("../../stored/v1/set.rs");
    }
    assert_eq!(stored::TABLE.len(), 11);
    assert!(stored::TABLE.contains("may") && !stored::TABLE.contains("MAY"));
}
