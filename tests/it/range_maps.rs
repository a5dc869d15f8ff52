//! `perfect_range_map!` and `perfect_range_set!`.

use perfect_map::*;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Script {
    Latin,
    Han,
    Unknown,
}
use Script::*;

#[test]
fn a_map_finds_the_range_of_a_key() {
    static SCRIPTS: RangeMap<char, Script> =
        perfect_range_map! { '\u{4e00}'..='\u{9fff}' => Han, 'A'..='Z' | 'ª' => Latin };
    assert_eq!(
        ['A', 'ª', '語', '@'].map(|it| SCRIPTS.get(it)),
        [Some(&Latin), Some(&Latin), Some(&Han), None]
    );
    assert_eq!(['Z', '['].map(|it| SCRIPTS.get_or(it, Unknown)), [Latin, Unknown]);
    assert!(['Q', '語'].iter().all(|it| SCRIPTS.contains_key(it)) && SCRIPTS['Q'] == Latin);
    assert_eq!(format!("{SCRIPTS:?}"), "{'A'..='Z': Latin, 'ª'..='ª': Latin, '一'..='鿿': Han}");
    const { assert!(SCRIPTS.len() == 3 && SCRIPTS.stats().slots == 2 && SCRIPTS.stats().bytes < 1200) };
}

#[test]
fn ends_may_be_open() {
    static PRIVATE: RangeSet<u32> =
        perfect_range_set! { <u32> 0x0a00_0000..0x0b00_0000, 0xf000_0000.. };
    assert!(PRIVATE.iter().eq([0x0a00_0000..=0x0aff_ffff, 0xf000_0000..=u32::MAX]));
    assert!(PRIVATE.contains(u32::MAX) && !PRIVATE.contains(7));
    let signs = perfect_range_map! { <i64, i8> ..0 => -1, 0 => 0, 1.. => 1 };
    assert_eq!([i64::MIN, -1, 0, 1, i64::MAX].map(|it| signs[it]), [-1, -1, 0, 1, 1]);
    assert!(perfect_range_set! { <isize> .. }.iter().eq([isize::MIN..=isize::MAX]));
    assert!(perfect_range_set! { <usize> 9.. | ..=1 }.iter().eq([0..=1, 9..=usize::MAX]));
    assert!(
        perfect_range_set! { ..'\u{e000}', '😀'.. }
            .iter()
            .eq(['\0'..='\u{d7ff}', '😀'..=char::MAX])
    );
    assert!(perfect_range_set! { b'a'.., ..2u8 }.iter().eq([0..=1, b'a'..=255]));
}

#[test]
fn values_that_are_written_alike_are_stored_once() {
    #[derive(Debug, PartialEq)]
    struct Class {
        scripts: (Option<Script>, i8),
    }
    static CLASSES: RangeMap<u8, Class> = perfect_range_map! {
        <u8, Class>
        0..10 => Class { scripts: (Some(Script::Han), -1) },
        10..20 => Class { scripts: (Some(Script::Han), -1) },
        20..30 => Class { scripts: (None, -1) },
        30..40 => Class { scripts: (Some(Script::Han), -1) },
    };
    assert!(CLASSES.iter().map(|(keys, _)| keys).eq([0..=19, 20..=29, 30..=39]));
    assert!(std::ptr::eq(&CLASSES[0], &CLASSES[39]) && CLASSES[20].scripts.0.is_none());
}

#[test]
fn each_call_makes_a_value_of_its_own() {
    static COUNTS: RangeMap<u32, AtomicU32> = perfect_range_map! { <u32, AtomicU32> ..10 => AtomicU32::new(0), 10.. => AtomicU32::new(0) };
    for latency in [3, 9, 4000] {
        COUNTS[latency].fetch_add(1, Relaxed);
    }
    assert!(COUNTS.iter().map(|(_, count)| count.load(Relaxed)).eq([2, 1]));
}

#[test]
fn values_may_be_packed() {
    let names = perfect_range_map! { <u16, str> 0..5 => "low", 9 => "nine", 20.. => "low" };
    assert_eq!([0, 9, 10, 999].map(|it| names.get_or(it, "-")), ["low", "nine", "-", "low"]);
    let lists =
        perfect_range_map! { <u8, [Script]> 1..3 => [Latin, Han], 3 => [], 4.. => [Latin, Han] };
    assert_eq!((&lists[200], lists[3].len(), lists.stats().slots), (&[Latin, Han][..], 0, 2));
    let words = perfect_range_map! { <i8, StrList> ..0 => ["below", "zero"] };
    assert!(words[-7].iter().eq(["below", "zero"]) && words.get(0).is_none());
}

#[test]
fn entries_may_have_conditions_and_a_table_may_be_empty() {
    const SET: RangeSet<u8> = perfect_range_set! { #[cfg(not(test))] 0..9, #[cfg(test)] 5..=6 };
    assert_eq!(format!("{SET:?}"), "{5..=6}");
    let empty: [RangeMap<char, u8>; 2] = [perfect_range_map! {}, RangeMap::default()];
    assert!(
        empty.iter().all(|it| it.is_empty() && it.iter().count() == 0 && it.get_or('\0', 7) == 7)
    );
}

#[test]
fn compact_is_the_smaller_layout() {
    macro_rules! blocks {
        ($layout:ident) => {
            perfect_range_set! { #![layout($layout)] 'a'..='z', 'é', '\u{4e00}'..='\u{9fff}' }
        };
    }
    let (fast, compact) = (blocks!(fast), blocks!(compact));
    assert!(fast.iter().eq(&compact) && compact.stats().bytes < fast.stats().bytes);
    assert_eq!(compact.stats().bytes - size_of_val(&compact), 20);
}

#[test]
#[cfg(feature = "serde")]
fn a_table_serialises_as_a_sequence() {
    let map = perfect_range_map! { <u8, str> 1..3 => "a" };
    assert_eq!(serde_json::to_string(&map).unwrap(), r#"[[{"start":1,"end":2},"a"]]"#);
    let set = perfect_range_set! { 'x' };
    assert_eq!(serde_json::to_string(&set).unwrap(), r#"[{"start":"x","end":"x"}]"#);
}
