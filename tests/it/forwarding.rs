//! What another macro forwards means what it would in a `match`.

use perfect_map::*;

#[test]
fn comparisons_are_not_taken_for_generic_arguments() {
    macro_rules! check {
        ($bad:expr) => {
            assert_eq!(perfect_match!(0, 0 => [$bad][0] && true, _ => false), $bad);
            assert!(!perfect_match!(0, 0 => $bad && std::hint::black_box(false), _ => true));
            assert_eq!(perfect_match!(0, 0 => !$bad, _ => false), !$bad);
            assert_eq!(perfect_match!(0, 0 if !$bad => true, _ => false), !$bad);
            assert_eq!(perfect_map! { 0 => !$bad }[0], !$bad);
        };
    }
    const X: u8 = 1;
    const LOW: u8 = 2;
    const HIGH: u8 = 9;
    check!(X < LOW || X > HIGH);
    check!(HIGH < LOW && X > ::core::primitive::u8::BITS as u8);
}

#[test]
fn every_kind_of_fragment_stands_in_an_arm() {
    macro_rules! pick {
        ($key:expr, $choice:expr, $body:block, $label:lifetime, $type:ty, $list:ty, $least:literal) => {
            $label: loop {
                break perfect_match!($key,
                    0 => $choice,
                    1 => if $key > 0 $body else { 0 }
                    2 => $body
                    3 => break $label 3,
                    4 => if $key as $type < 5 { 4 } else { 0 },
                    5 => <$list>::new().len() as i8 + $least.abs(),
                    6 => if let $least..=9 = $key { 6 } else { 0 },
                    _ => $body - 1,
                );
            }
        };
    }
    let pick = |key: i8| pick!(key, if key == 0 { 5 } else { 1 } * 2, { 1 }, 'a, u8, Vec<u8>, -5i8);
    assert_eq!([0, 1, 2, 3, 4, 5, 6, 7].map(pick), [10, 1, 1, 3, 4, 5, 6, 0]);
}

#[test]
fn arms_pass_through_a_macro_of_the_users() {
    macro_rules! fold {
        ($subject:expr, $($(#[$meta:meta])* $pattern:pat $(if $guard:expr)? => $value:expr),+) => {
            perfect_match!($subject, #![ignore_ascii_case] $($(#[$meta])* $pattern $(if $guard)? => $value),+)
        };
    }
    let pick = |word: &str, on: bool| fold!(word, "a" | "b" if on => 7, #[cfg(test)] "a" => 8, other => other.len());
    assert_eq!([pick("A", true), pick("A", false), pick("B", false)], [7, 8, 1]);
}

#[test]
fn a_forwarded_pattern_may_start_with_a_bar() {
    macro_rules! is {
        ($subject:expr, $pattern:pat) => { perfect_match!($subject, $pattern => true, _ => false) };
    }
    macro_rules! or_c {
        ($subject:expr, $pattern:pat) => {
            is!($subject, |$pattern| "c")
        };
    }
    assert_eq!(["a", "b", "c"].map(|word| is!(word, |"a"| "b")), [true, true, false]);
    assert_eq!(["b", "c", "d"].map(|word| or_c!(word, |"a"| "b")), [true, true, false]);
}

#[test]
fn a_forwarded_expression_may_be_a_generic_argument() {
    struct F<T, const N: i8, const M: i8>(T);
    impl<T, const N: i8, const M: i8> F<T, N, M> {
        const V: i8 = N * M + size_of::<T>() as i8;
    }
    macro_rules! value {
        ($type:ty, $n:expr) => {
            perfect_map! { 0 => F::<$type, $n, $n>::V }
            [0]
        };
    }
    assert_eq!(
        [value!((), 1 + 2), value!([u8; 2], -2), value!(&'static u8, (1 << 1))],
        [9, 6, 4 + size_of::<usize>() as i8]
    );
    assert_eq!([value!(Option<u8>, i8::MAX.signum()), value!((u8, u8), 3)], [3, 11]);
}
