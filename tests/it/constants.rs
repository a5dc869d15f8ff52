//! Keys that only the compiler can evaluate.

use perfect_map::*;

const PING: u16 = 0x100;
const NAME: &str = "name";

mod reg {
    pub const BASE: u16 = 0x4000;
}

#[test]
fn integer_constants_work_in_all_four_collections() {
    static MAP: Map<u16, &str> = perfect_map! {
        <u16, &str>
        PING => "ping",
        reg::BASE + 4 | u16::MAX => "status",
        (PING | 1) => "both",
        7 => "literal",
    };
    let ordered =
        perfect_ordered_map! { #![layout(compact)] <i64, u8> i64::MIN => 1, -(PING as i64) => 2 };
    let set = perfect_set! { <u128> u128::MAX, 1 << 64 };
    let ordered_set = perfect_ordered_set! { <char> char::MAX, 'a' };
    assert_eq!(
        [0x100, 0x4004, 0xffff, 0x101, 7, 8].map(|id| MAP.get_or(id, "")),
        ["ping", "status", "status", "both", "literal", ""]
    );
    assert!(ordered.iter().eq([(i64::MIN, &1), (-256, &2)]) && ordered[-256] == 2);
    assert!(set.contains(1 << 64) && !set.contains(0));
    assert_eq!(ordered_set.get_index('a'), Some(1));
    let found = const { MAP.get_const(PING) };
    assert_eq!(found, Some(&"ping"));
}

#[test]
fn text_constants() {
    static WORDS: OrderedSet<&str> =
        perfect_ordered_set! { <&str> NAME, concat!("a", 1), stringify!(b), "" };
    const MAGIC: &[u8] = b"\x7fELF";
    let bytes = perfect_set! { #![layout(compact)] <&[u8]> MAGIC, b"MZ", NAME.as_bytes() };
    let folded = perfect_map! { #![ignore_ascii_case] <&str, u8> NAME => 1, "Other" => 2 };
    assert!(
        WORDS.iter().eq(["name", "a1", "b", ""]) && WORDS.iter().all(|word| WORDS.contains(word))
    );
    assert!(bytes.contains(b"\x7fELF") && bytes.contains("name") && !bytes.contains("M"));
    assert_eq!((folded["NAME"], folded.get_key("OTHER")), (1, Some("Other")));
}

#[test]
fn composite_constants() {
    const LOCAL: [u8; 4] = [127, 0, 0, 1];
    const PAIR: (&str, (u16, bool)) = ("b", (1, false));
    let addresses = perfect_set! { <[u8; 4]> LOCAL, [0; 4] };
    let pairs = perfect_ordered_set! { <(&str, (u16, bool))> (NAME, (PING, true)), PAIR };
    assert!(
        addresses.contains([127, 0, 0, 1])
            && addresses.contains([0; 4])
            && !addresses.contains([1; 4])
    );
    assert!(pairs.iter().eq([("name", (256, true)), PAIR]));
    assert_eq!(pairs.get_index((String::from("b"), (1, false))), Some(1));
}

#[test]
fn constants_take_every_layout_and_family() {
    let textbook: Set<u16, family::DotProduct> =
        perfect_set! { #![layout(textbook)] #![family(DotProduct)] <u16> PING, 1, 9000 };
    let quadratic = perfect_set! { #![layout(quadratic)] #![seed(3)] <&str> NAME, "a", "b" };
    assert!(textbook.contains(PING) && !textbook.contains(2) && textbook.stats().buckets == 3);
    assert!(quadratic.contains("name") && !quadratic.contains("c") && quadratic.stats().slots == 9);
}

#[test]
fn values_follow_their_keys_into_any_order() {
    const BASE: u32 = 1000;
    macro_rules! check {
        ($($key:literal)*) => {{
            static MOVED: Map<u32, (u32, Vec<u8>)> =
                perfect_map! { <u32, (u32, Vec<u8>)> $(BASE * $key => ($key, Vec::new())),* };
            // These borrow temporaries, so they stay where they are, behind an index.
            static KEPT: Map<u32, (u32, &Vec<u8>)> =
                perfect_map! { <u32, (u32, &Vec<u8>)> $(BASE * $key => ($key, &Vec::new())),* };
            assert!($(MOVED[BASE * $key].0 == $key && KEPT[BASE * $key].0 == $key)&&*);
            assert!(MOVED.iter().all(|(key, value)| key == BASE * value.0));
            let set = perfect_set! { <u32> $(BASE * $key),* };
            let ordered = perfect_ordered_set! { <u32> $(BASE * $key),* };
            assert!(set.stats().bytes < ordered.stats().bytes && ordered.iter().eq([$(BASE * $key),*]));
        }};
    }
    check!(7 1 30 2 19 4 5 88 9 13 61 12 40 3 77 25);
}

/// Each limit is what release 0.1.2 took, without the collection itself.
#[test]
fn constants_with_gaps_take_no_more_room_than_they_did() {
    macro_rules! bytes {
        ($step:literal: $($key:literal)*) => {{
            let set = perfect_ordered_set! { #![layout(fast)] <u8> $($step * $key),* };
            set.stats().bytes - size_of_val(&set)
        }};
        ($step:literal) => {
            bytes!($step: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31)
        };
    }
    assert!([bytes!(2), bytes!(3)].iter().all(|&bytes| bytes <= 96));
}

/// Each limit is what release 0.1.2 took, without the collection itself.
#[test]
fn constants_with_more_gaps_are_dense_if_they_have_no_order() {
    macro_rules! check {
        ($type:ident, $first:literal, $limit:literal: $($key:literal)*) => {{
            let map = perfect_map! { #![layout(fast)] <$type, ()> $($first + $key => ()),* };
            let keys: [$type; 12] = [$($first + $key),*];
            assert_eq!(map.stats().slots, 42);
            assert!(map.stats().bytes - size_of_val(&map) <= $limit);
            assert!((0..=$type::MAX).all(|key| map.contains_key(key) == keys.contains(&key)));
            assert!(keys.iter().all(|&key| map.get_key(key) == Some(key)));
            let mut yielded = Vec::from_iter(map.keys());
            yielded.sort_unstable();
            assert_eq!(yielded, keys);
        }};
        ($($setting:tt)*) => { check!($($setting)*: 0 2 3 7 11 12 20 25 26 33 40 41) };
    }
    check!(u8, 9, 48);
    check!(i16, 1000, 60);
}
