//! Ranges of integers and characters as keys.

use perfect_map::*;

#[test]
fn a_range_stands_for_each_of_its_values() {
    static KINDS: Map<u16, &str> =
        perfect_map! { 0x181..=0x1ff | 0x281..0x300 => "pdo", 0x80 => "sync" };
    for id in 0..0x400 {
        let expected = match id {
            0x181..=0x1ff | 0x281..0x300 => Some(&"pdo"),
            0x80 => Some(&"sync"),
            _ => None,
        };
        assert_eq!(KINDS.get(id), expected);
    }
    assert!(
        perfect_ordered_set! { <i8> 126..=127, (-2..2), -128..=-127 }
            .iter()
            .eq([126, 127, -2, -1, 0, 1, -128, -127])
    );
    assert!(perfect_ordered_set! { b'a'..b'c', 0..=0 }.iter().eq([b'a', b'b', 0]));
    assert!(
        perfect_ordered_set! { '\u{d7ff}'..='\u{e000}', 'a'..'c' }
            .iter()
            .eq(['\u{d7ff}', '\u{e000}', 'a', 'b'])
    );
    let top: Set<u128> = perfect_set! { 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_fffe..=0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff };
    assert!(top.len() == 2 && top.contains(u128::MAX));
    assert!(perfect_ordered_set! { <i8> i8::MAX, -1..=1 }.iter().eq([127, -1, 0, 1]));
}

#[test]
#[allow(clippy::match_overlapping_arm, overlapping_range_endpoints, unreachable_patterns)]
fn the_first_arm_wins_as_in_a_match() {
    macro_rules! compare {
        ($(<$key:ty>)? |$on:ident| { $($arms:tt)* }) => {
            for (subject, $on) in (0..20u8).flat_map(|it| [(it, false), (it, true)]) {
                assert_eq!(perfect_match!(subject, $(<$key>)? $($arms)*), match subject { $($arms)* });
            }
        };
    }
    compare!(|on| { 3 => 0, 1..=5 => 1, 4 => 2, 5..9 if on => 3, 7..=12 | 12..14 | 17 => 4, 2..4 => 5, _ => 6 });
    compare!(|on| { 1..=9 if on => 0, n if n == 3 => 1, 2..=4 => 2, 3 => 3, n => n });
    const SIX: u8 = 6;
    compare!(<u8> |on| { 1..=5 if on => 0, SIX => 1, 4..=8 => 2, 8 => 3, _ => 4 });
}

#[test]
fn a_range_may_be_forwarded() {
    macro_rules! is {
        ($subject:expr, $pattern:pat) => { perfect_match!($subject, $pattern => true, _ => false) };
    }
    macro_rules! between {
        ($low:literal, $high:expr) => {
            perfect_ordered_set! { $low..=$high }
        };
    }
    assert_eq!(
        ['a', 'c', '7'].map(|letter| is!(letter, 'a'..='b' | '0'..='9')),
        [true, false, true]
    );
    assert!(between!(-1, 1).iter().eq([-1, 0, 1]));
}
