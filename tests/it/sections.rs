//! `#![unsafe(link_section = "..")]`. An ELF linker marks the ends of a section that is named like a
//! C identifier, so a test can see what is in it.

#![cfg(target_os = "linux")]
#![expect(unsafe_code, reason = "naming a section is")]

use perfect_map::*;

/// The addresses of a section.
macro_rules! section {
    ($name:literal) => {{
        #[allow(unsafe_code)]
        unsafe extern "C" {
            #[link_name = concat!("__start_", $name)]
            static START: u8;
            #[link_name = concat!("__stop_", $name)]
            static STOP: u8;
        }
        &raw const START..&raw const STOP
    }};
}

fn address<T: ?Sized>(item: &T) -> *const u8 {
    std::ptr::from_ref(item).cast()
}

#[test]
fn the_keys_and_the_values_are_in_the_section() {
    let maps: [Map<&str, u32>; 4] = [
        perfect_map! { #![unsafe(link_section = "maps")] <_, u32> "a" => 1, "b" => 2 },
        perfect_map! {
            #![unsafe(link_section = concat!("ma", "ps"))] #![layout(compact)] <&str, u32>
            "a" => 1, "b" => 2,
        },
        perfect_map! { #![unsafe(link_section = "maps")] <&str, u32> { "a" } => 1, "b" => 2 },
        perfect_map! { #![unsafe(link_section = "maps")] <&str, u32> stringify!(a) => 1, "b" => 2 },
    ];
    for map in maps {
        assert_eq!(["a", "b", "c"].map(|key| map.get_or(key, 0)), [1, 2, 0]);
        let mut places = map.iter().flat_map(|(key, value)| [address(key), address(value)]);
        assert!(places.all(|place| section!("maps").contains(&place)));
    }
    let elsewhere = perfect_map! { "a" => 1 };
    assert!(!section!("maps").contains(&address(&elsewhere["a"])));
}

#[test]
fn a_set_needs_no_header() {
    static SET: Set<&str> = perfect_set! { #![unsafe(link_section = "sets")] "a", "b" };
    assert!(SET.contains("b") && SET.iter().all(|key| section!("sets").contains(&address(key))));
}

#[test]
fn nor_does_a_match() {
    let pick = |word: &str| perfect_match!(word, #![unsafe(link_section = "arms")] "a" => 1, "bc" => 2, "def" => 3, _ => 0);
    // If the optimiser knew the words, it would drop the table and its section.
    assert_eq!(std::hint::black_box(["a", "def", "b"]).map(pick), [1, 3, 0]);
    assert!(!section!("arms").is_empty());
}

#[test]
fn packed_values_are_in_the_section() {
    let texts = perfect_map! { #![unsafe(link_section = "pools")] <u8, str> 1 => "one" };
    let lists = perfect_map! { #![unsafe(link_section = "pools")] <u8, [u32]> 1 => [1, 2] };
    let names = perfect_map! { #![unsafe(link_section = "pools")] <u8, StrList> 1 => ["a"] };
    let places = [address(&texts[1]), address(&lists[1]), address(&names[1])];
    assert!(places.iter().all(|place| section!("pools").contains(place)));
}

#[test]
fn a_range_table_is_in_the_section_with_its_stages() {
    static MAP: RangeMap<u8, u32> =
        perfect_range_map! { #![unsafe(link_section = "ranges")] <u8, u32> 1..9 => 1, 20.. => 2 };
    let (map, section) = (std::hint::black_box(&MAP), section!("ranges"));
    assert!(map[8] == 1 && section.contains(&address(&map[20])));
    assert!(section.end.addr() - section.start.addr() >= map.stats().bytes - size_of_val(map));
}
