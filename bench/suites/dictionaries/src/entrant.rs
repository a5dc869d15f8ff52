//! Each library's table for a dictionary, written as its users would write it.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use race::{LIBRARY, Project};

use crate::dictionary::{Dictionary, Entry, Kind};
use crate::precomputed;

#[derive(Clone, Copy, PartialEq)]
pub enum Entrant {
    /// No table. What this program costs is taken off the others.
    Empty,
    Phf,
    PhfPtrHash,
    /// Filled at start-up.
    Hashbrown,
    Hashify,
    Precomputed,
    /// Ours, with `&str` or `&[&str]` values, in the `fast` layout.
    Pointers,
    PackedFast,
    PackedCompact,
    /// A map of maps, from the two halves of a `u32` key.
    PhfNested,
    PointersNested,
    PackedNested,
    CompactNested,
    /// One map, whose key is the pair of those halves.
    PackedTuple,
}

use Entrant::*;

pub const FLAT: [Entrant; 8] =
    [Phf, PhfPtrHash, Hashbrown, Hashify, Precomputed, Pointers, PackedFast, PackedCompact];
pub const TWO_PART: [Entrant; 5] =
    [PhfNested, PointersNested, PackedNested, CompactNested, PackedTuple];

impl Entrant {
    /// Its name for `--entrants` and in file names, and its heading.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Empty => ("empty", "An empty program"),
            Phf => ("phf", "phf"),
            PhfPtrHash => ("phf-ptrhash", "phf, `ptrhash`"),
            Hashbrown => ("hashbrown", "hashbrown"),
            Hashify => ("hashify", "hashify"),
            Precomputed => ("precomputed-map", "precomputed-map"),
            Pointers => ("pointers", "Ours, `&str`"),
            PackedFast => ("fast", "Packed, `fast`"),
            PackedCompact => ("compact", "Packed, `compact`"),
            PhfNested => ("phf-nested", "phf, nested"),
            PointersNested => ("pointers-nested", "Ours, nested, `&str`"),
            PackedNested => ("nested", "Packed, nested"),
            CompactNested => ("compact-nested", "Packed, nested, `compact`"),
            PackedTuple => ("tuple", "Packed, tuple key"),
        }
    }

    /// A crate whose dependencies are built.
    pub fn project(self) -> Result<Project> {
        let phf = |features| format!("phf = {{ version = '*', features = [{features}] }}");
        let (name, dependencies) = match self {
            Empty => ("empty", String::new()),
            Phf | PhfNested => ("phf", phf("'macros'")),
            PhfPtrHash => ("phf-ptrhash", phf("'macros', 'ptrhash'")),
            Hashbrown => ("hashbrown", "hashbrown = '0.17'".into()),
            Hashify => ("hashify", "hashify = '*'".into()),
            Precomputed => ("precomputed-map", precomputed::DEPENDENCIES.into()),
            _ => ("perfect_map", format!("perfect_map = {{ path = '{LIBRARY}' }}")),
        };
        Project::new(&format!("dictionaries-{name}"), &dependencies)
    }

    /// The whole of `main.rs`. Any files that it includes are written to `folder`.
    pub fn program(self, dictionary: &Dictionary, folder: &Path) -> Result<String> {
        let (key, parse) = match dictionary.kind {
            Kind::Numbers => ("u32", "line.parse().unwrap()"),
            Kind::Words | Kind::Lists => ("&'static str", "line"),
        };
        let (table, get) = self.table(dictionary, folder)?;
        let read = match (self, dictionary.kind) {
            (Empty, _) => "f(value)",
            (Precomputed, kind) => precomputed::read(kind),
            (_, Kind::Lists) => "for text in value.iter() { f(text.as_bytes()) }",
            _ => "f(value.as_bytes())",
        };
        let start = if self == Hashbrown { "std::sync::LazyLock::force(&MAP);" } else { "" };
        Ok(format!(
            "{}
            type Key = {key};
            fn parse(line: &'static str) -> Key {{ {parse} }}
            {table}
            fn start() {{ {start} }}
            #[inline(always)]
            fn visit(key: Key, mut f: impl FnMut(&[u8])) {{
                if let Some(value) = {get} {{ {read} }}
            }}",
            include_str!("../program.rs")
        ))
    }

    /// The items of the table, and the expression that looks `key` up.
    fn table(self, dictionary: &Dictionary, folder: &Path) -> Result<(String, String)> {
        let kind = dictionary.kind;
        let (pointer, packed) = match kind {
            Kind::Lists => ("&'static [&'static str]", "perfect_map::StrList"),
            Kind::Words | Kind::Numbers => ("&'static str", "str"),
        };
        let (key, query, bytes) = match kind {
            Kind::Numbers => ("u32", "&key", "to_be_bytes"),
            Kind::Words | Kind::Lists => ("&str", "key", "as_bytes"),
        };
        let arms = || dictionary.entries.iter().map(|entry| arm(kind, entry)).collect::<String>();
        let ours = |value, layout| {
            let table = format!("{{ #![layout({layout})] <{key}, {value}>\n{} }}", arms());
            let map = format!("perfect_map::Map<Key, {value}> = perfect_map::perfect_map! {table}");
            (format!("static MAP: {map};"), format!("MAP.get({query})"))
        };
        Ok(match self {
            Empty => (String::new(), "black_box((key, None::<&[u8]>)).1".into()),
            Phf | PhfPtrHash => {
                let map = format!("phf::Map<Key, {pointer}> = phf::phf_map! {{\n{} }}", arms());
                (format!("static MAP: {map};"), format!("MAP.get({query})"))
            }
            Hashbrown => {
                let pair =
                    |entry| format!("({}, {}),\n", key_of(kind, entry), value_of(kind, entry));
                let pairs: String = dictionary.entries.iter().map(pair).collect();
                let table = format!(
                    "static PAIRS: &[(Key, {pointer})] = &[\n{pairs}];
                    static MAP: std::sync::LazyLock<hashbrown::HashMap<Key, {pointer}>> =
                        std::sync::LazyLock::new(|| PAIRS.iter().copied().collect());"
                );
                (table, format!("MAP.get({query})"))
            }
            Hashify => {
                (String::new(), format!("hashify::map!(key.{bytes}(), {pointer},\n{})", arms()))
            }
            Precomputed => precomputed::table(dictionary, folder)?,
            Pointers => ours(pointer, "fast"),
            PackedFast => ours(packed, "fast"),
            PackedCompact => ours(packed, "compact"),
            PhfNested => nested(dictionary, "phf::Map", "phf::phf_map!", pointer, ""),
            PointersNested | PackedNested | CompactNested => {
                let value = if self == PointersNested { pointer } else { packed };
                let layout = if self == CompactNested { "compact" } else { "fast" };
                let header = format!("#![layout({layout})] <u16, {value}>");
                nested(dictionary, "perfect_map::Map", "perfect_map::perfect_map!", value, &header)
            }
            PackedTuple => {
                let arm = |(high, low, text)| format!("({high}, {low}) => {text:?},\n");
                let arms: String = halves(dictionary).map(arm).collect();
                let table = format!(
                    "static MAP: perfect_map::Map<(u16, u16), str> =
                        perfect_map::perfect_map! {{ <(u16, u16), str>\n{arms} }};"
                );
                (table, "MAP.get(&((key >> 16) as u16, key as u16))".into())
            }
        })
    }
}

fn arm(kind: Kind, entry: &Entry) -> String {
    format!("{} => {},\n", key_of(kind, entry), value_of(kind, entry))
}

fn key_of(kind: Kind, (key, _): &Entry) -> String {
    if kind == Kind::Numbers { format!("{key}u32") } else { format!("{key:?}") }
}

fn value_of(kind: Kind, (_, texts): &Entry) -> String {
    if kind == Kind::Lists { format!("&{texts:?}") } else { format!("{:?}", texts[0]) }
}

/// The high and the low half of each key, and its text.
fn halves(dictionary: &Dictionary) -> impl Iterator<Item = (u32, u32, &String)> {
    dictionary.entries.iter().map(|(key, texts)| {
        let key: u32 = key.parse().expect("only numbers are split");
        (key >> 16, key & 0xffff, &texts[0])
    })
}

fn nested(
    dictionary: &Dictionary,
    map: &str,
    call: &str,
    value: &str,
    header: &str,
) -> (String, String) {
    let mut inner = BTreeMap::<u32, String>::new();
    for (high, low, text) in halves(dictionary) {
        *inner.entry(high).or_default() += &format!("{low}u16 => {text:?},\n");
    }
    let arm = |(high, arms)| format!("{high}u16 => {call} {{ {header}\n{arms} }},\n");
    let arms: String = inner.into_iter().map(arm).collect();
    (
        format!("static MAP: {map}<u16, {map}<u16, {value}>> = {call} {{\n{arms} }};"),
        "MAP.get(&((key >> 16) as u16)).and_then(|inner| inner.get(&(key as u16)))".into(),
    )
}
