//! `#[cfg]` on entries.

use perfect_map::*;

#[test]
fn entries_are_kept_in_order_or_dropped() {
    static MAP: OrderedMap<&str, u8> = perfect_ordered_map! {
        "z" => 1,
        #[cfg(any())]
        "y" => does::not::exist,
        /// A comment does no harm.
        #[cfg(test)]
        "y" | "x" => 2,
        #[cfg(test)]
        #[cfg(not(test))]
        "w" => 3,
        "v" => 4,
    };
    assert!(MAP.iter().eq([("z", &1), ("y", &2), ("x", &2), ("v", &4)]));
}

#[test]
fn all_may_be_off() {
    static MAP: Map<u8, u8> = perfect_map! { #[cfg(any())] 1 => 1, #[cfg(any())] 2 => 2 };
    static SET: OrderedSet<&str> = perfect_ordered_set! { <&str> #[cfg(any())] ABSENT };
    assert!(MAP.is_empty() && SET.is_empty());
}

#[test]
fn conditions_nest_and_guard_arms() {
    static OUTER: Map<u8, Set<u8>> = perfect_map! {
        #[cfg(test)] 1 => perfect_set! { #[cfg(test)] 2, #[cfg(not(test))] 3 },
        2 => perfect_set! { #[cfg(not(test))] 2, #[cfg(test)] 3 },
    };
    assert!(OUTER[1].iter().eq([2]) && OUTER[2].iter().eq([3]));
    let local = 7;
    let pick = |word: &str| perfect_match!(word, #[cfg(test)] "a" => local, #[cfg(not(test))] "b" => 1, _ => 0);
    assert_eq!(["a", "b"].map(pick), [7, 0]);
}

#[test]
fn a_thousand_conditions_need_no_recursion() {
    macro_rules! thousand {
        ($digits:tt) => { thousand!(@hundreds $digits $digits $digits) };
        (@hundreds [$($a:tt)*] $b:tt $c:tt) => { thousand!(@tens $([$a $b $c])*) };
        (@tens $([$a:tt [$($b:tt)*] $c:tt])*) => { thousand!(@ones $($([$a $b $c])*)*) };
        (@ones $([$a:tt $b:tt [$($c:tt)*]])*) => {
            perfect_ordered_set! { $($(#[cfg(test)] [$a, $b, $c],)*)* }
        };
    }
    let set: OrderedSet<[u16; 3]> = thousand!([0 1 2 3 4 5 6 7 8 9]);
    assert!(set.iter().map(|[a, b, c]| 100 * a + 10 * b + c).eq(0..1000));
}

#[test]
fn nested_calls_may_look_alike() {
    macro_rules! inner {
        () => { perfect_match!(2, #[cfg(test)] 2 => 12345678, _ => 0) };
    }
    assert_eq!(perfect_match!(1, #[cfg(test)] 1 => inner!(), _ => 0), 12_345_678);
}
