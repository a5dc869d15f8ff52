//! Values are any constant expression.

use perfect_map::*;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{LazyLock, Mutex};

#[test]
fn values_may_hold_commas_and_arrows() {
    const fn sizes<A, B>() -> usize {
        size_of::<A>() + size_of::<B>()
    }
    static NUMBERS: OrderedMap<u8, usize> = perfect_ordered_map! {
        0 => sizes::<u8, u16>(),
        1 => match 2 { 1 => 10, _ => 20 },
        2 => (1 < 2) as usize,
        3 => 1 << 4 | 8 >> 1,
        4 => <Result<u8, u8>>::Ok(1).is_ok() as usize,
    };
    static FUNCTIONS: Map<&str, fn(u8, u8) -> u8> = perfect_map! {
        "add" => |a, b| a + b,
        "or" | "|" => |a: u8, b: u8| -> u8 { a | b },
        "min" => std::cmp::min::<u8>,
    };
    assert!(NUMBERS.values().eq(&[3, 20, 1, 20, 1]));
    assert_eq!(["add", "|", "min"].map(|name| FUNCTIONS[name](3, 5)), [8, 7, 3]);
}

#[test]
fn values_need_no_traits() {
    struct Plain(Vec<u8>);
    impl Drop for Plain {
        fn drop(&mut self) {
            panic!("a static is never dropped");
        }
    }
    static OTHER: u32 = 7;
    static DROPS: Map<u8, Plain> = perfect_map! { 1 => Plain(Vec::new()) };
    static REFERENCES: Map<u8, &u32> = perfect_map! { 1 => &OTHER };
    static OBJECTS: Map<u8, &(dyn ToString + Sync)> = perfect_map! { 1 => &1, 2 => &"two" };
    static SLICES: Map<u8, &[u8]> = perfect_map! { 1 => &[1], 2 => &[1, 2] };
    let local = perfect_map! { 1 => Plain(Vec::new()) };
    assert!(DROPS[1].0.is_empty() && local[1].0.is_empty() && std::ptr::eq(REFERENCES[1], &OTHER));
    assert_eq!((OBJECTS[2].to_string(), SLICES[2].len()), ("two".into(), 2));
}

#[test]
fn a_header_allows_interior_mutability() {
    const PING: u8 = 1;
    static COUNTS: Map<&str, AtomicU32> =
        perfect_map! { <&str, AtomicU32> "a" => AtomicU32::new(1) };
    static LOCKS: OrderedMap<u8, Mutex<Vec<u8>>> = perfect_ordered_map! {
        <u8, Mutex<Vec<u8>>>
        PING => Mutex::new(Vec::new()),
    };
    static LAZY: Map<u8, LazyLock<String>> = perfect_map! {
        <u8, LazyLock<String>>
        1 => LazyLock::new(|| "a".repeat(2)),
    };
    COUNTS["a"].fetch_add(1, Relaxed);
    LOCKS[1].lock().unwrap().push(7);
    assert_eq!((COUNTS["a"].load(Relaxed), LOCKS[1].lock().unwrap().pop()), (2, Some(7)));
    assert_eq!(*LAZY[1], "aa");
}

#[test]
fn values_may_use_self_and_generic_parameters() {
    #[derive(Debug, PartialEq)]
    struct Unit(u8);
    impl Unit {
        const ALL: Map<&str, Self> = perfect_map! { <&str, Self> "one" => Self(1) };
    }
    fn size<T>() -> usize {
        perfect_map!(<u8, _> 0 => size_of::<T>())[0]
    }
    assert_eq!((Unit::ALL.get("one"), size::<u32>()), (Some(&Unit(1)), 4));
}

#[test]
fn a_map_may_refer_to_itself() {
    struct State(Map<char, &'static State>);
    static LOOP: State = State(perfect_map! { <char, &State> 'a' => &LOOP });
    assert!(std::ptr::eq(LOOP.0['a'].0['a'], &LOOP));
}

#[test]
fn a_header_that_names_the_type_leaves_self_to_the_values() {
    const PLUS: u8 = b'+';
    #[derive(Debug, PartialEq)]
    enum Op {
        Add,
    }
    impl Op {
        const BY_CONSTANT: Map<u8, Op> = perfect_map! { <u8, Op> PLUS => Self::Add };
        const BY_LITERAL: Map<u8, [Op; 1]> = perfect_map! { <u8, [Op; 1]> b'+' => [Self::Add] };
    }
    // These are not the `Self` around the call, so the values still get their `static`.
    static INNER: Map<u8, AtomicU32> = perfect_map! {
        <u8, AtomicU32>
        0 => AtomicU32::new(stringify!(Self).len() as u32),
        1 => {
            struct Local;
            impl Local {
                const ONE: u32 = 1;
                const TWO: u32 = Self::ONE + 1;
            }
            AtomicU32::new(Local::TWO)
        },
    };
    assert_eq!((&Op::BY_CONSTANT[b'+'], &Op::BY_LITERAL[b'+'][0]), (&Op::Add, &Op::Add));
    assert_eq!([0, 1].map(|key| INNER[key].load(Relaxed)), [4, 2]);
}

#[test]
fn with_headers_two_maps_may_refer_to_each_other() {
    struct Menu(Map<&'static str, &'static Menu>);
    static MAIN: Menu = Menu(perfect_map! { <&str, &Menu> "setup" => &SETUP });
    static SETUP: Menu = Menu(perfect_map! { <&str, &Menu> "back" => &MAIN });
    assert!(std::ptr::eq(MAIN.0["setup"].0["back"], &MAIN));
}

#[test]
fn self_is_seen_after_a_negation_and_in_known_macros() {
    struct Flags;
    impl Flags {
        const ON: bool = true;
        const NOT: Map<u8, u8> = perfect_map! { <u8, u8> 0 => if !(Self::ON) { 1 } else { 2 } };
        const IS: Map<u8, bool> = perfect_map! { <u8, bool> 0 => matches!(Self::ON as u8, 1..) };
        const INNER: Map<u8, Map<u8, bool>> =
            perfect_map! { <u8, Map<u8, bool>> 0 => perfect_map! { 1 => Self::ON } };
    }
    assert_eq!((Flags::NOT[0], Flags::IS[0], Flags::INNER[0][1]), (2, true, true));
}

#[test]
fn a_header_may_hold_any_expression() {
    let map = perfect_map! { <[u8; if true { 1 } else { 2 }], [u8; { let n = 1; n + 1 }]> [u8::MAX] => [1, 2] };
    assert_eq!(map[[255]], [1, 2]);
}
