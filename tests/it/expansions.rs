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
