//! Generated code works wherever it lands, and draws no lint.

#![deny(clippy::pedantic, unused_qualifications, unused_results)]

use perfect_map::{Map, perfect_map};
use std::num::Wrapping;

#[test]
fn keys_and_values_pass_through_two_macros() {
    macro_rules! forward {
        ($name:ident, $inner:ident, $key:tt, $value:tt) => {
            macro_rules! $inner {
                ($k:$key, $v:$value) => {
                    perfect_map! { $k => $v * 2 }
                };
            }
            macro_rules! $name {
                ($k:$key, $v:$value) => {
                    $inner!($k, $v)
                };
            }
        };
    }
    forward!(literal, inner_literal, literal, literal);
    forward!(expr, inner_expr, expr, expr);
    forward!(tt, inner_tt, tt, tt);
    assert_eq!([literal!(-1, 2)[-1], literal!(true, 2)[true], literal!("a", 2)["a"]], [4; 3]);
    assert_eq!([expr!(-1, 1 + 1)[-1], expr!(("a", 1), 2)[("a", 1)], expr!(1 | 2, 2)[2]], [4; 3]);
    assert_eq!([tt!('a', 2)['a'], tt!([1, 2], (1 + 1))[[1, 2]]], [4; 2]);
}

#[test]
fn forwarded_expressions_keep_their_precedence() {
    macro_rules! check {
        ($sum:expr, $shift:expr, $type:ty, $trait:path, $wrap:path) => {
            let map = perfect_map! {
                <u8, i32>
                $sum * 2 => $sum * 3,
                #[cfg(test)]
                $shift + 1 => -$sum,
                0 => <$type as $trait>::ZERO.0 + $wrap { 0: $shift }.0,
            };
            assert_eq!([map[4], map[9], map[0]], [6, -2, 8]);
            assert_eq!(perfect_map::perfect_match!($sum * 2, 4 => $sum * 3, _ => 0), 6);
            assert_eq!(perfect_map::perfect_match!(0, 4 => 0, _ => $sum * 3), 6);
        };
    }
    trait Zero<T> {
        const ZERO: Self;
    }
    impl Zero<u8> for Wrapping<i32> {
        const ZERO: Self = Wrapping(0);
    }
    check!(1 + 1, 1 << 4 >> 1, Wrapping<i32>, Zero<u8>, std::cmp::Reverse);
}

#[test]
fn options_headers_and_conditions_pass_through_a_macro() {
    macro_rules! table {
        ($option:meta, $seed:expr, $key:ty, $condition:meta) => {
            perfect_map! { #![$option] #![seed($seed)] <$key, u8> "a" => 1, #[$condition] concat!("b", "") => 2 }
        };
    }
    let map: Map<&str, u8> = table!(ignore_ascii_case, 7, &str, cfg(test));
    assert_eq!((map["A"], map["B"]), (1, 2));
}

#[no_implicit_prelude]
mod bare {
    use ::perfect_map as renamed;

    #[expect(non_camel_case_types, dead_code, reason = "these shadow what generated code may use")]
    struct usize;
    #[expect(dead_code, reason = "as above")]
    struct Option;

    #[derive(renamed::Key, renamed::Keyword)]
    #[key(crate = renamed)]
    #[keyword(crate = "renamed")]
    pub(super) enum Colour {
        Red,
        Err,
    }

    pub(super) static NAMES: renamed::Map<Colour, u64> = renamed::perfect_map! {
        <Colour, u64>
        #[cfg(test)]
        Colour::Red => 1,
    };

    pub(super) fn number(word: &str) -> u64 {
        let big: renamed::Set<u64> = renamed::perfect_set! { 1, 123_456_789_012 };
        renamed::perfect_match!(word, "big" => big.len() as u64, _ => 0)
    }
}

#[test]
fn generated_code_needs_no_prelude() {
    let red: bare::Colour = "Red".parse().unwrap();
    assert_eq!((bare::NAMES[red], bare::number("big")), (1, 2));
    assert_eq!(bare::Colour::Err.as_str(), "Err");
}
