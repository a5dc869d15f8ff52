//! Builds tables of every kind, through both `Display` and `ToTokens`.

#[path = "src/records/build.rs"]
mod records;

use perfect_map_codegen::{Builder, Case, Collection, Family, Key, Layout};
use quote::ToTokens;
use std::{env, fs, path::Path};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let (mut text, mut tokens) = (String::new(), String::new());
    for (name, table_type, mut builder) in tables().into_iter().chain(range_tables()) {
        let table = builder.crate_path("::tables").build()?;
        let start = format!("pub static {name}: tables::{table_type} =");
        text += &format!("{start} {table};\n");
        tokens += &format!("{start} {};\n", table.to_token_stream());
    }
    let folder = env::var("OUT_DIR")?;
    fs::write(Path::new(&folder).join("records.rs"), records::source()?)?;
    fs::write(Path::new(&folder).join("text.rs"), text)?;
    Ok(fs::write(Path::new(&folder).join("tokens.rs"), tokens)?)
}

fn tables() -> Vec<(&'static str, &'static str, Builder)> {
    let squares = (0..500).map(|root: i32| (-root * root, root.to_string()));
    let numbers = (0..100_000u32).map(|number| format!("{number:x}"));
    let values = [("\"; //\n", "\"}; //\""), ("comment", "\"a\" // b"), ("\0é", "concat!(1, 2)")];
    let mut atomics = map(Collection::Map, [('a', "AtomicU8::new(1)")]);
    atomics.value_type("AtomicU8");
    let mut folded = set(Collection::Set, ["Straße"]);
    folded.case(Case::IgnoreUnicode);
    let mut textbook = set(Collection::Set, [u128::MAX, 0]);
    textbook.layout(Layout::Textbook).family(Family::DotProduct).seed(7);
    let stored = |layout, mut builder: Builder| {
        builder.stored().layout(layout);
        builder
    };
    let words = || map(Collection::Map, (0..300).map(|n| (format!("w{n}"), n.to_string())));
    let cubes = || set(Collection::OrderedSet, (-150..150).map(|root: i64| root.pow(3)));
    vec![
        ("COMPACT_WORDS", "Map<&str, u16>", stored(Layout::Compact, words())),
        ("FAST_WORDS", "Map<&str, u16>", stored(Layout::Fast, words())),
        ("COMPACT_CUBES", "OrderedSet<i64>", stored(Layout::Compact, cubes())),
        ("FAST_CUBES", "OrderedSet<i64>", stored(Layout::Fast, cubes())),
        ("SQUARES", "OrderedMap<i32, u16>", map(Collection::OrderedMap, squares)),
        ("NUMBERS", "Set<&str>", set(Collection::Set, numbers)),
        ("VALUES", "Map<&str, &str>", map(Collection::Map, values)),
        ("ATOMICS", "Map<char, AtomicU8>", atomics),
        ("FOLDED", "Set<&str>", folded),
        ("TEXTBOOK", "Set<u128, tables::family::DotProduct>", textbook),
        ("BYTES", "OrderedSet<&[u8]>", set(Collection::OrderedSet, [&b" \xff"[..], b""])),
        ("TUPLES", "Set<(&str, bool, [u16; 2])>", set(Collection::Set, [("a", true, [1, 300])])),
        ("EMPTY", "Map<u8, u8>", Builder::new(Collection::Map)),
        ("TEXTS", "Map<u32, str>", packed(|map, n| map.entry_str(n, text(n)))),
        ("LISTS", "Map<u32, [u32]>", packed(|map, n| map.entry_list(n, n % 7..n % 5))),
        (
            "NAMES",
            "Map<u32, tables::StrList>",
            packed(|map, n| map.entry_str_list(n, (n..n + n % 3).map(text))),
        ),
        ("NO_TEXTS", "Map<u8, str>", Builder::new(Collection::Map).value_type("str").clone()),
        (
            "SLICES",
            "Map<u32, &[u32]>",
            packed(|map, n| map.value_type("&[u32]").entry(n, format!("&[{n}]"))),
        ),
    ]
}

fn range_tables() -> [(&'static str, &'static str, Builder); 4] {
    let (mut classes, mut cased) =
        (Builder::new(Collection::RangeMap), Builder::new(Collection::RangeSet));
    let letters: Vec<_> = ('\0'..'\u{40000}').map(|letter| (letter, class(letter))).collect();
    for run in letters.chunk_by(|left, right| left.1 == right.1) {
        let ((first, Some(class)), (last, _)) = (run[0], run[run.len() - 1]) else { continue };
        classes.entry(first..=last, class.to_string());
        if class < 2 {
            cased.key(first..=last);
        }
    }
    let mut blocks = Builder::new(Collection::RangeMap);
    blocks
        .entry_str(..0i64, "below")
        .entry_str(7, "\"seven\"")
        .entry_str(1i64 << 40.., "below")
        .stored();
    [
        ("FAST_CLASSES", "RangeMap<char, u8>", classes.layout(Layout::Fast).clone()),
        ("COMPACT_CLASSES", "RangeMap<char, u8>", classes.layout(Layout::Compact).clone()),
        ("CASED", "RangeSet<char>", cased),
        ("BLOCKS", "RangeMap<i64, str>", blocks),
    ]
}

/// A map with an entry for each number below 3,000.
fn packed(add: impl Fn(&mut Builder, u32) -> &mut Builder) -> Builder {
    let mut builder = Builder::new(Collection::Map);
    (0..3000).for_each(|number| _ = add(&mut builder, number));
    builder
}

include!("src/class.rs");
include!("src/text.rs");

fn map(
    collection: Collection,
    entries: impl IntoIterator<Item = (impl Into<Key>, impl Into<String>)>,
) -> Builder {
    let mut builder = Builder::new(collection);
    for (key, value) in entries {
        builder.entry(key, value);
    }
    builder
}

fn set(collection: Collection, keys: impl IntoIterator<Item: Into<Key>>) -> Builder {
    let mut builder = Builder::new(collection);
    for key in keys {
        builder.key(key);
    }
    builder
}
