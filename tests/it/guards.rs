//! Guards, bindings and attributes on the arms of `perfect_match!`.

use perfect_map::*;
use std::hint::black_box;

#[test]
fn guards_run_as_in_a_match() {
    /// Runs the same arms through both, under every outcome of the guards, and logs each guard.
    macro_rules! compare {
        ($subjects:expr, |$test:ident| $(<$key:ty>)? { $($arms:tt)* }) => {
            for (subject, outcomes) in $subjects.into_iter().flat_map(|it| (0..16).map(move |n| (it, n))) {
                let log = std::cell::RefCell::new(Vec::new());
                let $test = |guard: u8| {
                    log.borrow_mut().push(guard);
                    outcomes >> guard & 1 == 1
                };
                let expected = (match subject { $($arms)* }, log.take());
                assert_eq!((perfect_match!(subject, $(<$key>)? $($arms)*), log.take()), expected);
            }
        };
    }
    compare!(["a", "b", "c", "d", "other"], |test| {
        "a" | "b" if test(0) => 0,
        "b" | "c" if test(1) => 1,
        _ if test(2) => 2,
        "\x61" => 3,
        word if word.len() == 1 && test(3) => 4,
        "c" | "d" => 5,
        other => 10 + other.len(),
    });
    const PING: u8 = 1;
    compare!(0..5u8, |test| <u8> {
        PING | 2 if test(0) => 0,
        3 if test(1) || test(2) => 1,
        PING if test(3) => 2,
        0x2 | PING => 3,
        _ => 4,
    });
    compare!([1, 2], |test| { n if test(0) => n, _ if test(1) => 7, n => -n });
}

#[test]
fn a_failed_guard_falls_to_another_spelling() {
    let pick = |word: &str, strict: bool| perfect_match!(word, #![ignore_ascii_case] "LET" if strict => 1, "let" | "var" => 2, _ => 0);
    assert_eq!([pick("Let", true), pick("Let", false), pick("VAR", true)], [1, 2, 2]);
}

#[test]
fn the_last_arm_binds_the_subject() {
    let mut words = ["a", "b"].into_iter().map(String::from);
    let mut next = || perfect_match!(words.next().unwrap(), "a" => String::new(), mut other => { other.push('!'); other });
    assert_eq!([next(), next()], ["", "b!"]);

    // Only the arm that binds it moves a variable, and `ref` moves nothing.
    let owned = String::from("a");
    assert_eq!(perfect_match!(owned, "a" => owned + "a", other => other), "aa");
    let pair = (String::from("bc"), 0);
    assert_eq!(perfect_match!(pair.0, "a" => "", ref other => other), pair.0);
    assert_eq!(perfect_match!(pair.0[1..], "a" => "", ref other => other), "c");

    // Its temporaries last as long as in a `match`.
    let len = perfect_match!("AB".to_lowercase().as_str(), "a" => "", other => other).len();
    assert_eq!(len, 2);
    assert_eq!(perfect_match!(true, false => 0, true => 1, _unused => 2), 1);
}

#[test]
fn a_constant_in_lower_case_is_still_a_key() {
    #[expect(non_upper_case_globals)]
    const ping: u8 = 1;
    assert_eq!([1, 2].map(|n| perfect_match!(n, <u8> ping => 0, other => other)), [0, 2]);
}

#[test]
fn an_arm_may_start_like_a_statement() {
    enum Shape {
        Square { side: u8 },
        Circle { side: u8 },
        Point,
    }
    let (byte, shapes) =
        (1u8, [Shape::Square { side: 4 }, Shape::Circle { side: 5 }, Shape::Point]);
    let pick = |key: i8| {
        perfect_match!(key,
            0 => if const { 1 } < byte { 1 } else { 2 }
            -1 => if let Shape::Square { side } | Shape::Circle { side } = shapes[1] { side } else { 2 }
            -2 => match { byte } & 1 { 0 => 6, _ => 7 }
            _ => 0,
        )
    };
    assert_eq!([0, -1, -2].map(pick), [2, 5, 7]);
}

#[test]
#[deny(deprecated, unused_variables, unfulfilled_lint_expectations)]
fn lint_levels_apply_to_their_entry() {
    #[deprecated]
    const OLD: u8 = 1;
    static MAP: Map<u8, u8> = perfect_map! {
        <u8, u8>
        #[allow(deprecated)] OLD => 1 + OLD,
        #[expect(deprecated)] 2 | 3 => OLD,
    };
    let pick = |key: u8| perfect_match!(key, #[allow(deprecated)] 1 => OLD, #[expect(unused_variables)] other => 0);
    assert_eq!([MAP[1], MAP[3], pick(1), pick(2)], [2, 1, 1, 0]);
}

#[test]
#[deny(warnings)]
fn both_meanings_of_a_bar_can_be_written_without_a_warning() {
    const GET: u8 = 1;
    const HEAD: u8 = 2;
    const fn double(n: u8) -> u8 {
        2 * n
    }
    let pick = |key: (u8, u8)| {
        perfect_match!(key, <(u8, u8)>
            (GET, 0) | (HEAD, 0) => { 1 }
            ({ GET | HEAD }, 0) => 2,
            (double(GET | HEAD), 1 << 2 | 1) => 3,
            _ => 0,
        )
    };
    assert_eq!([(1, 0), (2, 0), (3, 0), (6, 5)].map(pick), [1, 1, 2, 3]);
    assert_eq!(perfect_match!(3, <u8> GET => { 1 } { GET | HEAD } => 2, _ => 0), 2);
    assert_eq!(perfect_match!(3, <u8> #[allow(deprecated)] (GET | HEAD) => 1, _ => 0), 1);
    assert!(perfect_ordered_set! { <u8> GET, (GET | HEAD), { HEAD | 4 } }.iter().eq([1, 3, 6]));
    assert!(perfect_set! { <[u8; 2]> [b'0', { b'x' | b'b' }] }.contains(*b"0z"));
}

#[test]
#[allow(clippy::identity_op)]
fn constants_are_told_apart_by_their_values() {
    macro_rules! pick {
        ($subject:expr, $p:expr, $q:expr) => {
            perfect_match!($subject, <u8> ($p * 2) if black_box(false) => 'a', ($q) => 'b', _ => 'c')
        };
    }
    assert_eq!([3, 4].map(|x| pick!(x, 1 + 1, 1 + 1 * 2)), ['b', 'c']);
    assert_eq!([3, 4].map(|x| pick!(x, 1 + 1, 4)), ['c', 'b']);

    #[derive(Key)]
    struct P(u8, u8);
    const SAME: P = P(1, 2);
    #[rustfmt::skip]
    let pick = |p: P, n: u8| perfect_match!(p, <P> P(1,2) if n == 0 => 0, P(2, 1) | SAME if n == 1 => 1, P(1, 2) => 2, _ => 3);
    assert_eq!([0, 1, 2].map(|n| (pick(P(1, 2), n), pick(P(2, 1), n))), [(0, 3), (1, 1), (2, 3)]);

    const LET: &str = "Let";
    let pick = |word: &str, on: bool| perfect_match!(word, #![ignore_ascii_case] <&str> LET if on => 1, "LET" => 2, other => other.len());
    assert_eq!([pick("let", true), pick("let", false), pick("loop", true)], [1, 2, 4]);
}

#[test]
#[expect(non_upper_case_globals)]
fn a_guarded_constant_in_lower_case_ignores_case_too() {
    const kw: &str = "Let";
    let pick = |word: &str, on: bool| perfect_match!(word, #![ignore_ascii_case] <&str> kw if on => 1, "let" => 2, _ => 0);
    assert_eq!([pick("LET", true), pick("LET", false), pick("var", true)], [1, 2, 0]);
    assert_eq!(perfect_match!("LET".to_owned(), #![ignore_ascii_case] kw if true => 1, _ => 0), 1);
    assert_eq!(perfect_match!("LET", <&str> kw if true => 1, _ => 0), 0);

    // These are variables, whatever else has their names.
    fn other() {}
    let word = "a";
    assert!(perfect_match!(word, #![ignore_ascii_case] other if true => true, _ => false));
    assert!(perfect_match!("b", #![ignore_ascii_case] word if true => true, _ => false));
    let shown = perfect_match!("b", #![ignore_ascii_case] word if true => format!("<{word}>"), _ => String::new());
    assert_eq!((shown.as_str(), other()), ("<b>", ()));
}

#[test]
fn a_guard_keeps_its_precedence() {
    let pick =
        |key: u8, a: bool, b: bool| perfect_match!(key, 1 if a || b => 1, other => other + 10);
    assert_eq!([pick(1, false, true), pick(2, false, true), pick(1, false, false)], [1, 12, 11]);
}

#[test]
fn hundreds_of_guards_and_bindings_may_alternate() {
    macro_rules! square {
        ($then:ident $digits:tt) => { square!(@1 $then $digits $digits) };
        (@1 $then:ident [$($a:tt)*] $b:tt) => { square!(@2 $then $([$a $b])*) };
        (@2 $then:ident $([$a:tt [$($b:tt)*]])*) => { $then!($($($a $b)*)*) };
    }
    macro_rules! alternating {
        ($($a:tt $b:tt)*) => {
            |key: (u8, u8)| perfect_match!(key, $(($a, $b) => $a * $b, it if it == ($a + 100, $b) => -1,)* _ => -2)
        };
    }
    macro_rules! guarded {
        ($($a:tt $b:tt)*) => {
            |key: (u8, u8), on: bool| perfect_match!(key, $(($a, $b) if on => $a * $b,)* (3, 4) => -1, _ => -2)
        };
    }
    let pick = square!(alternating [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22]);
    assert_eq!([(22, 21), (122, 22), (23, 0)].map(pick), [462, -1, -2]);
    let pick = square!(guarded [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16]);
    assert_eq!([pick((3, 4), true), pick((3, 4), false), pick((4, 3), false)], [12, -1, -2]);
}
