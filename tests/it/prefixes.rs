//! The longest key that starts a text, against a naive search.

use crate::oracle::*;
use perfect_map::*;
use perfect_map_builder::{Config, Layout};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::table::prefix::long_index::FOR_LONG_KEYS;

fn with_and_without_index(seed: u64, fold: Fold) -> impl Iterator<Item = Config> {
    let both = move |options| [false, true].map(|prefixes| Config { fold, prefixes, ..options });
    all_options(seed).into_iter().flat_map(both)
}

/// Checks every table of the keys. `is_same` says whether two texts are one key.
fn agrees(keys: &[&[u8]], texts: &[Vec<u8>], fold: Fold, is_same: fn(&[u8], &[u8]) -> bool) {
    let naive = |text: &Vec<u8>| {
        let position = |len| keys.iter().position(|key| is_same(key, &text[..len]));
        (0..=text.len()).rev().find_map(|len| Some((len, position(len)? as u32)))
    };
    let expected: Vec<_> = texts.iter().map(naive).collect();
    for options in with_and_without_index(keys.len() as u64, fold) {
        let (map, _) = build(keys, &options);
        for (text, expected) in texts.iter().zip(&expected) {
            let found = map.longest_prefix(text).map(|(len, &position)| (len, position));
            assert_eq!(found, *expected, "{}, {options:?}", text.escape_ascii());
        }
    }
}

/// Keys of which many start with others, and texts that start with all or part of a key.
fn draw(seed: u64, pieces: &[&[u8]]) -> (Vec<Vec<u8>>, Vec<Vec<u8>>) {
    let random = &mut Random::new(seed);
    let longest = [1, 2, 3, 4, 7, 16, 90][seed as usize % 7];
    let extended = |start: &[u8], most: usize, random: &mut Random| {
        let tail = (0..random.below(most + 1)).flat_map(|_| pieces[random.below(pieces.len())]);
        Vec::from_iter(start.iter().chain(tail).copied())
    };
    let mut keys = vec![extended(pieces[0], longest - 1, random)];
    while keys.len() < [2, 12, 60][seed as usize % 3] {
        let parent = &keys[random.below(keys.len())];
        let start = &parent[..random.below(parent.len() + 1)];
        keys.push(extended(start, longest.saturating_sub(start.len()), random));
    }
    keys.retain(|key| !key.is_empty() || seed % 2 == 0);
    let mut texts = vec![Vec::new()];
    for key in &keys {
        let part = &key[..random.below(key.len() + 1)];
        texts.extend([(&key[..], 0), (key, 20), (part, 3)].map(|it| extended(it.0, it.1, random)));
    }
    (keys, texts)
}

#[test]
fn bytes_agree_with_a_naive_search() {
    for seed in 0..42 {
        let (keys, texts) = draw(seed, &[b"a", b"A", b"\0", b"\xff"]);
        agrees(&leak(distinct(keys)), &texts, Fold::None, |key, text| key == text);
    }
}

#[test]
fn ascii_folding_agrees_with_a_naive_search() {
    for seed in 0..21 {
        let (keys, mut texts) = draw(seed, &[b"a", b"z", b"[", b"{"]);
        texts.iter_mut().flatten().step_by(3).for_each(u8::make_ascii_uppercase);
        agrees(&leak(distinct(keys)), &texts, Fold::Ascii, <[u8]>::eq_ignore_ascii_case);
    }
}

#[test]
fn unicode_folding_agrees_with_a_naive_search() {
    // These shrink and stretch the most: the Kelvin sign folds to `k`, and `ΐ` to three characters.
    const FOLDINGS: [(&str, &str); 5] =
        [("\u{212a}", "k"), ("\u{390}", "ι\u{308}\u{301}"), ("ß", "ss"), ("S", "s"), ("É", "é")];
    fn folded(text: &[u8]) -> Vec<u8> {
        let fold = |text: &str| FOLDINGS.iter().fold(text.to_owned(), |t, f| t.replace(f.0, f.1));
        let chunks = text.utf8_chunks();
        chunks
            .flat_map(|chunk| [fold(chunk.valid()).as_bytes(), chunk.invalid()].concat())
            .collect()
    }
    let pieces = Vec::from_iter(FOLDINGS.iter().flat_map(|f| [f.0, f.1].map(str::as_bytes)));
    for seed in [1, 2, 3, 4, 7, 10] {
        let (mut keys, mut texts) = draw(seed, &pieces);
        let mut seen = std::collections::BTreeSet::new();
        // One set keeps the keys that end inside a character, as byte strings may.
        keys.retain(|key| {
            (seed == 4 || std::str::from_utf8(key).is_ok()) && seen.insert(folded(key))
        });
        texts.extend(seen);
        agrees(&leak(keys), &texts, Fold::Unicode, |key, text| folded(key) == folded(text));
    }
}

#[test]
fn a_folded_key_covers_whole_characters_of_the_text() {
    let keys: [&[u8]; 4] = [b"s", b"ass", b"kkk", "\u{390}".as_bytes()];
    for options in with_and_without_index(0, Fold::Unicode) {
        let (map, _) = build(&keys, &options);
        let texts = ["ß", "Aßs", "\u{212a}\u{212a}\u{212a}k", "ι\u{308}\u{301}s", "ι\u{308}"];
        let covered = texts.map(|text| map.longest_prefix(text).map(|(len, _)| len));
        assert_eq!(covered, [None, Some(3), Some(9), Some(6), None], "{options:?}");
    }
}

#[test]
fn every_collection_and_kind_of_value_has_it() {
    static TEXTS: Map<&str, str> = perfect_map! { <&str, str> "not" => "¬", "notin;" => "∉" };
    static LISTS: OrderedMap<&[u8], [u8]> =
        perfect_ordered_map! { <&[u8], [u8]> b"\x1b" => [], b"\x1b[A" => [0, 1] };
    assert_eq!(TEXTS.longest_prefix("notin"), Some((3, "¬")));
    assert_eq!(TEXTS.longest_prefix(String::from("notin;")), Some((6, "∉")));
    assert_eq!(LISTS.longest_prefix(b"\x1b[A\x1b"), Some((3, &[0, 1][..])));
    assert_eq!(perfect_set! { "", "é" }.longest_prefix("è"), Some(0));
    assert_eq!(perfect_ordered_set! { <&[u8; 2]> b"BM", b"MZ" }.longest_prefix("MZ@"), Some(2));
    assert_eq!(Set::<&str>::new().longest_prefix("a"), None);
}

/// Whether the keys get the index for long keys.
fn are_long(keys: &[&[u8]], layout: Layout) -> bool {
    let built = build(keys, &Config { prefixes: true, ..options(layout) }).1;
    built.summary.header.prefix_bits & FOR_LONG_KEYS != 0
}

#[test]
fn keys_that_end_at_the_edges_of_the_long_index_agree_with_a_naive_search() {
    let lengths = [0, 1, 7, 8, 9, 14, 15, 55, 56, 57, 349, 350, 351, 693, 694, 700];
    for (seed, fold) in [(0, Fold::None), (1, Fold::Ascii)] {
        let random = &mut Random::new(seed);
        // Two families, in each of which every key starts the next.
        let stems = [(); 2].map(|()| random.text(b"ab[{", 720));
        let keys = stems.iter().flat_map(|stem| lengths.map(|len| stem[..len].to_vec()));
        let keys =
            leak(distinct(keys.skip(seed as usize).filter(|key| seed == 0 || !key.is_empty())));
        let mut texts = Vec::new();
        for (stem, len) in stems.iter().flat_map(|stem| lengths.map(|len| (stem, len))) {
            let spoiled = [&stem[..len], b"?", &stem[len + 1..]].concat();
            texts.extend([spoiled, stem[..len + 2].to_vec(), stem[..len].to_ascii_uppercase()]);
        }
        assert!(are_long(&keys, Layout::Fast) && are_long(&keys, Layout::Compact));
        let is_same = if seed == 0 { <[u8]>::eq } else { <[u8]>::eq_ignore_ascii_case };
        agrees(&keys, &texts, fold, is_same);
    }
}

/// The usual index takes their lengths in several runs.
#[test]
fn a_few_long_keys_among_short_ones_are_found() {
    let stem = Random::new(0).text(b"ab", 200);
    let long = [27, 28, 59, 60, 61, 115, 116, 190].map(|len| stem[..len].to_vec());
    let keys = leak((0..100).map(|number| format!("{number}").into()).chain(long));
    let texts = Vec::from_iter((0..200).map(|len| [&stem[..len], b"?"].concat()));
    assert!(!are_long(&keys, Layout::Fast));
    agrees(&keys, &texts, Fold::None, |key, text| key == text);
    agrees(&keys, &texts, Fold::Unicode, |key, text| key == text);
}

#[test]
fn keys_of_middling_length_get_the_long_index_only_if_they_crowd_the_usual_one() {
    let random = &mut Random::new(0);
    let mut keys = |start: &[u8]| {
        leak((0..100).map(|_| [start, &random.text(b"abcdefgh", 40 - start.len())].concat()))
    };
    assert!(are_long(&keys(b""), Layout::Fast));
    assert!(!are_long(&keys(&[b'/'; 34]), Layout::Fast));
}

#[test]
fn the_longest_key_allowed_is_found() {
    let text = Random::new(0).text(b"ab", 70_000);
    let keys = leak([65_535, 65_500, 9].map(|len| text[..len].to_vec()));
    for options in with_and_without_index(0, Fold::None) {
        let (map, _) = build(&keys, &options);
        let found = [70_000, 65_534, 200].map(|len| map.longest_prefix(&text[..len]));
        assert_eq!(found, [Some((65_535, &0)), Some((65_500, &1)), Some((9, &2))], "{options:?}");
    }
}

#[test]
fn the_index_takes_a_few_bytes_a_key_and_changes_no_other_lookup() {
    let keys = leak((0..1000).map(|number| format!("key {number}").into()));
    for (layout, size) in [(Layout::Fast, 4096), (Layout::Compact, 2048)] {
        let [plain, indexed] = [false, true]
            .map(|prefixes| check(&keys, &[b"key ", b""], &Config { prefixes, ..options(layout) }));
        assert_eq!(indexed.stats().bytes - plain.stats().bytes, size);
    }
}

#[test]
fn the_option_works_with_every_way_to_write_keys() {
    const SIGNAL: &str = "AT+CSQ";
    macro_rules! compare {
        ($($keys:tt)*) => {{
            let plain = perfect_ordered_set! { #![ignore_ascii_case] $($keys)* };
            let indexed = perfect_ordered_set! { #![ignore_ascii_case] #![prefixes] $($keys)* };
            assert_eq!(indexed.stats().bytes, plain.stats().bytes + 16);
            assert!(indexed.iter().eq(["AT", "AT+CSQ"]));
            let texts = ["at+csq=?", "AT+CS", "A", "AT+CSQ, and then more than a block"];
            assert_eq!(texts.map(|text| indexed.longest_prefix(text)), [Some(6), Some(2), None, Some(6)]);
        }};
    }
    compare!(
        "AT",
        "AT+CSQ",
        #[cfg(any())]
        "AT+CS"
    );
    compare!(<&str> "AT", SIGNAL);
    compare!(<&str> "AT", concat!("AT+", "CSQ"));
    assert_eq!(perfect_set! { #![prefixes] <&str> }.longest_prefix("a"), None);
}

#[test]
fn an_enum_finds_its_longest_spelling_and_never_its_default() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(rename_all = "UPPERCASE", ignore_ascii_case, prefixes)]
    enum Command<'a> {
        Get,
        #[keyword(alias = "DUMP")]
        GetAll,
        #[keyword(default)]
        Other(&'a str),
    }
    assert_eq!(Command::lookup_prefix("getal"), Some((3, Command::Get)));
    assert_eq!(Command::lookup_prefix(b"GetAll\r"), Some((6, Command::GetAll)));
    assert_eq!(Command::lookup_prefix("dumps"), Some((4, Command::GetAll)));
    assert_eq!(Command::lookup_prefix("OTHER"), None);
    assert_eq!(Command::from("getal"), Command::Other("getal"));
}
