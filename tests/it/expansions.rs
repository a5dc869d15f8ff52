//! `stringify!` and `concat!` as keys.

#![allow(clippy::useless_concat)]

use perfect_map::*;

/// Checks that the keys need no header, and are what the compiler makes of them.
macro_rules! literals {
    ($($key:expr),+ $(,)?) => {
        assert!(perfect_ordered_set! { $($key),+ }.iter().eq([$($key),+]));
    };
}

#[test]
#[rustfmt::skip]
fn calls_with_one_spelling_are_literals() {
    literals!(
        stringify!(SELECT), stringify!(r#fn), stringify!(größe), stringify!(_), stringify!(),
        stringify!(0x1_F), stringify!("a\x41"), stringify!(+), stringify!(<<=), stringify!(::),
        core::stringify![a], ::std::stringify! { b },
    );
    literals!(
        concat!(), concat!("a\n", r"\n", '\'', true,), concat!(0x10, 1_000u32, -0, -07, 0b11),
        concat!(stringify!(a), concat!("-", concat!(1))),
    );
    literals!((stringify!(a), 1), ((concat!("a")), 2));
}

#[test]
fn arguments_may_be_forwarded() {
    macro_rules! keywords {
        ($($name:ident = $value:expr, $prefix:literal, $path:path;)+) => {
            perfect_ordered_set! { #![ignore_ascii_case]
                $(stringify!($name), concat!($prefix, stringify!($path), $value)),+
            }
        };
    }
    let set = keywords! { ADD = -1, "op.", add; SUB = concat!(2), 'x', sub; };
    assert!(set.iter().eq(["ADD", "op.add-1", "SUB", "xsub2"]) && set.contains("add"));
}

#[test]
fn other_calls_stay_constants() {
    macro_rules! constants {
        ($($key:expr),+) => {
            $(assert!(perfect_set! { <&str> $key, stringify!(b) }.contains($key));)+
        };
    }
    constants!(stringify!(a + b), stringify!(a::b), concat!(1.50), concat!(env!("CARGO_PKG_NAME")));

    macro_rules! stringify {
        ($word:ident) => {
            "own"
        };
    }
    assert!(perfect_set! { <&str> { stringify!(a) } }.contains("own"));
}

#[test]
fn with_a_header_the_table_is_that_of_the_literals_in_their_order() {
    let called = perfect_map! { <&str, u8> stringify!(b) => 1, "c" => 2, concat!("a", 1) => 3 };
    let written = perfect_ordered_map! { "b" => 1, "c" => 2, "a1" => 3 };
    assert!(called.iter().eq(written.iter()) && called["a1"] == 3);
    assert_eq!(called.stats(), written.stats());
    assert!(perfect_set! { <&[u8]> concat!("a", 1), b"b" }.contains(b"a1"));
    assert!(perfect_map! { <_, u8> concat!("a", 1) => 1 }.contains_key("a1"));
}

#[test]
fn with_a_header_macros_of_the_users_keep_their_meaning() {
    macro_rules! concat {
        ($high:literal, $low:literal) => {
            std::concat!($high, "/", $low)
        };
        ($number:literal) => {
            $number + 1
        };
    }
    let map = perfect_map! { <&str, u8> concat!("a", "b") => 1, "c" => 2 };
    assert_eq!(["a/b", "ab", "c"].map(|key| map.get_or(key, 0)), [1, 0, 2]);
    assert!(perfect_match!(("a/b", 1), <(&str, u8)> (concat!("a", "b"), 1) => true, _ => false));

    assert!(perfect_ordered_set! { <&'_ str> concat!("a", "b") }.contains("a/b"));
    assert!(perfect_ordered_set! { <&core::primitive::str> concat!("a", "b") }.contains("a/b"));

    // The standard macro would make these two the same.
    let set = perfect_ordered_set! { <&str> concat!("a", "bc"), concat!("ab", "c") };
    assert!(set.iter().eq(["a/bc", "ab/c"]));
    let pick = |word| perfect_match!(word, <&str> concat!("a", "bc") if false => 1, concat!("ab", "c") => 2, _ => 0);
    assert_eq!(["a/bc", "ab/c"].map(pick), [0, 2]);
    #[expect(non_camel_case_types)]
    type str_id = u8;
    assert!(perfect_set! { <str_id> concat!(1) }.contains(2));
    assert!(perfect_set! { <u8> concat!(1) }.contains(2));
}

#[test]
fn the_limit_on_constants_does_not_apply() {
    macro_rules! cube {
        ($letters:tt) => { cube!(@1 $letters $letters $letters) };
        (@1 [$($a:tt)*] $b:tt $c:tt) => { cube!(@2 $([$a $b $c])*) };
        (@2 $([$a:tt [$($b:tt)*] $c:tt])*) => { cube!(@3 $($([$a $b $c])*)*) };
        (@3 $([$a:tt $b:tt [$($c:tt)*]])*) => {
            perfect_set! { <&str> $($(concat!($a, $b, stringify!($c)),)*)* }
        };
    }
    let set = cube!([10 11 12 13 14 15 16 17 18 19 20 21 22]);
    assert!(set.len() == 2197 && set.contains("221015") && !set.contains("221023"));
}
