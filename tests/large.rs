//! Tables that take the compiler seconds each. They are apart from `it`, which CI builds for many targets.

use perfect_map::{Map, Set, StrList, perfect_map, perfect_set};

#[test]
fn a_thousand_constants() {
    macro_rules! thousand {
        ($digits:tt) => { thousand!(@hundreds $digits $digits $digits) };
        (@hundreds [$($a:tt)*] $b:tt $c:tt) => { thousand!(@tens $([$a $b $c])*) };
        (@tens $([$a:tt [$($b:tt)*] $c:tt])*) => { thousand!(@ones $($([$a $b $c])*)*) };
        (@ones $([$a:tt $b:tt [$($c:tt)*]])*) => {
            perfect_map! { <&str, [u8; 3]> $($({ concat!("key", $a, $b, $c) } => [$a, $b, $c],)*)* }
        };
    }
    static MAP: Map<&str, [u8; 3]> = thousand!([0 1 2 3 4 5 6 7 8 9]);
    for number in 0..1100 {
        let digits = [number / 100, number / 10 % 10, number % 10].map(|digit| digit as u8);
        assert_eq!(MAP.get(format!("key{number:03}")), (number < 1000).then_some(&digits));
    }
}

/// The compiler warns of a constant that takes long, so this fails where warnings are denied.
#[test]
fn one_constant_among_as_many_arrays_as_the_limits_allow() {
    /// Doubles the keys for each bit, which goes in front of their elements.
    macro_rules! arrays {
        ([] $([$($element:tt)*])*) => { perfect_set! { <[u8; 16]> $([$($element),*]),* } };
        ([$bit:tt $($bits:tt)*] $([$($element:tt)*])*) => {
            arrays!([$($bits)*] $([0 $($element)*])* $([$bit $($element)*])*)
        };
    }
    const LAST: u8 = 255;
    static SET: Set<[u8; 16]> = arrays!([1 2 3 4 5 6 7 8 9 10 LAST] [240 241 242 243 244]);
    assert_eq!(SET.len(), 2048);
    assert!(SET.contains([255, 0, 9, 0, 7, 0, 5, 0, 3, 0, 1, 240, 241, 242, 243, 244]));
    assert!(!SET.contains([0; 16]));
}

/// A map with the given entries, and then `(row, column) => value` for 65 rows of 64 columns.
macro_rules! grid {
    ($value:tt, $($entries:tt)*) => {
        grid!(@ $value [$($entries)*] [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25
            26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57
            58 59 60 61 62 63 64])
    };
    (@ $value:tt [$($entries:tt)*] []) => { perfect_map! { $($entries)* } };
    (@ $value:tt [$($entries:tt)*] [$row:tt $($rows:tt)*]) => {
        grid!(@ $value [$($entries)* $(($row, $rows) => $value, ($rows, $row) => $value,)*] [$($rows)*])
    };
}

#[test]
fn an_alias_called_str_list_may_have_thousands_of_values() {
    mod slices {
        pub type StrList = &'static [&'static str];
    }
    mod arrays {
        pub type StrList = [&'static str; 2];
    }
    const LONG: &str = "a string of more than 63 bytes, whose length takes a second digit";
    static SLICES: Map<(u8, u8), &[&str]> = grid!(
        (&["é", "", "z"]),
        <(u8, u8), slices::StrList>
        (0, 0) | (1, 1) => &[],
        (2, 2) => &["a string of more than 63 bytes, whose length takes a second digit", "b"],
    );
    const ARRAYS: Map<(u8, u8), [&str; 2]> =
        grid!(["a", "b"], <(u8, u8), arrays::StrList> (0, 0) => ["", "c"],);
    static PACKED: Map<(u8, u8), StrList> = grid!(["a"], <(u8, u8), StrList> (0, 0) => &[],);
    assert_eq!((SLICES.len(), ARRAYS.len(), PACKED.len()), (4163, 4161, 4161));
    for (key, &list) in &SLICES {
        match key {
            (0, 0) | (1, 1) => assert!(list.is_empty()),
            (2, 2) => assert_eq!(list, [LONG, "b"]),
            _ => assert_eq!(list, ["é", "", "z"]),
        }
    }
    assert!(
        ARRAYS.iter().all(|(key, &it)| it == if key == (0, 0) { ["", "c"] } else { ["a", "b"] })
    );
    assert!(PACKED[(0, 0)].is_empty() && PACKED[(64, 3)] == ["a"]);
}
