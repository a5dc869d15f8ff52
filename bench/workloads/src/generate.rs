//! For build scripts: writes the source that holds each library's tables.

use crate::{KeySet, Kind, Workload};
use anyhow::Result;
use std::collections::BTreeMap;
use std::path::PathBuf;

/// The source of a crate's tables, which [`include_tables!`](crate::include_tables!) brings in.
///
/// It has a module `<group>::<workload>` for each table, and a function
/// `entrants(&KeySet) -> Vec<Entrant>` that gathers a workload's entrants from all of them.
#[derive(Default)]
pub struct Tables {
    modules: String,
    groups: BTreeMap<&'static str, Vec<&'static str>>,
}

impl Tables {
    /// Adds a module for each key set. `items` may use the type `Key` and `MISS`, and must define
    /// `pub fn entrants()`, as [`entrant`] does.
    pub fn add<'a>(
        &mut self,
        group: &'static str,
        sets: impl IntoIterator<Item = &'a KeySet>,
        items: impl Fn(&KeySet) -> String,
    ) {
        self.modules += &format!("pub mod {group} {{\n");
        for set in sets {
            let name = set.workload.name;
            let (key, items) = (set.choose("&'static str", "u32"), items(set));
            self.modules += &format!(
                "pub mod {name} {{ use workloads::MISS; #[allow(dead_code)] type Key = {key};\n{items}\n}}\n"
            );
            self.groups.entry(name).or_default().push(group);
        }
        self.modules += "}\n";
    }

    pub fn write(self) -> Result<()> {
        let mut source = self.modules;
        source += "pub fn entrants(set: &workloads::KeySet) -> Vec<workloads::Entrant> {
            let groups: &[fn() -> Vec<workloads::Entrant>] = match set.workload.name {\n";
        for (name, groups) in self.groups {
            let path = |group| format!("{group}::{name}::entrants");
            let paths: Vec<String> = groups.iter().map(path).collect();
            source += &format!("{name:?} => &[{}],\n", paths.join(", "));
        }
        source += "_ => &[] };\ngroups.iter().flat_map(|group| group()).collect() }\n";
        write("tables.rs", &source).map(drop)
    }
}

/// Includes what a build script's [`Tables`] wrote.
#[macro_export]
macro_rules! include_tables {
    () => {
        include!(concat!(env!("OUT_DIR"), "/tables.rs"));
    };
}

/// The source of an `entrants` function for one lookup: an expression of `key`.
pub fn entrant(name: &str, lookup: &str) -> String {
    format!(
        "pub fn entrants() -> Vec<workloads::Entrant> {{
            vec![workloads::entrant!({name:?}, |key| {lookup})]
        }}"
    )
}

/// Reads the keys of several workloads.
pub fn load(workloads: &[&'static Workload]) -> Result<Vec<KeySet>> {
    workloads.iter().map(|workload| workload.load()).collect()
}

/// Writes a file in the build script's output folder.
pub fn write(file: &str, text: &str) -> Result<PathBuf> {
    // Without this, an edit to any file of the package would run the script again.
    println!("cargo::rerun-if-changed=build.rs");
    let path = PathBuf::from(std::env::var("OUT_DIR")?).join(file);
    std::fs::write(&path, text)?;
    Ok(path)
}

impl KeySet {
    /// Picks by the type of the keys.
    pub fn choose<T>(&self, text: T, number: T) -> T {
        match self.workload.kind {
            Kind::Text | Kind::Caseless => text,
            Kind::Number => number,
        }
    }

    /// The entries as `key => value,` lines.
    pub fn arms(&self) -> String {
        self.lines(" =>")
    }

    /// The entries as lines, with `separator` between each key and its value.
    pub fn lines(&self, separator: &str) -> String {
        let line = |(key, value): (&str, u32)| match self.workload.kind {
            Kind::Text | Kind::Caseless => format!("{key:?}{separator} {value},\n"),
            Kind::Number => format!("{key}u32{separator} {value},\n"),
        };
        self.entries().map(line).collect()
    }

    /// An entrant that asks `MAP` as one would a `HashMap`.
    pub fn map_entrant(&self, name: &str) -> String {
        let key = self.choose("key", "&key");
        entrant(name, &format!("MAP.get({key}).copied().unwrap_or(MISS)"))
    }

    /// A `static MAP` that holds our table, built with `options`.
    pub fn perfect_map(&self, options: &str) -> String {
        let arms = self.arms();
        format!(
            "pub static MAP: perfect_map::Map<Key, u32> =
                perfect_map::perfect_map! {{ {options}\n{arms} }};"
        )
    }

    /// A `static MAP` that holds phf's table.
    pub fn phf(&self) -> String {
        let arms = self.arms();
        format!("static MAP: phf::Map<Key, u32> = phf::phf_map! {{\n{arms} }};")
    }

    /// A `fn get` that holds hashify's table. It is inlined, as if written at each call.
    pub fn hashify(&self) -> String {
        let (bytes, arms) = (self.choose("as_bytes", "to_be_bytes"), self.arms());
        let name = match self.workload.kind {
            Kind::Caseless => "map_ignore_case",
            Kind::Text | Kind::Number => "map",
        };
        format!(
            "#[inline(always)]
            fn get(key: Key) -> Option<&'static u32> {{
                hashify::{name}! {{ key.{bytes}(), u32,\n{arms} }}
            }}"
        )
    }

    /// hashify's table with its entrant.
    pub fn hashify_entrant(&self) -> String {
        self.hashify() + &entrant("hashify", "get(key).copied().unwrap_or(MISS)")
    }
}
