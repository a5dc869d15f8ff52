//! Guards, bindings and attributes on the arms of `perfect_match!`.

use perfect_map::*;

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
