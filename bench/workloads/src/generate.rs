//! For build scripts: writes the source that holds each library's tables.

use crate::{KeySet, Kind, Workload};
use anyhow::Result;
use std::path::PathBuf;

/// The source of a crate's tables, which `include_generated!` brings in.
///
/// It has a module `<group>::<workload>` for each table, and a function
/// `entrants(&KeySet) -> Vec<Entrant>` that gathers a workload's entrants from all of them.
#[derive(Default)]
pub struct Tables {
    modules: String,
    /// The group and the workload of each module.
    paths: Vec<(&'static str, &'static str)>,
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
            let (key, items) = (set.key_type(), items(set));
            self.modules += &format!(
                "pub mod {name} {{
                    #[allow(unused_imports)] use workloads::MISS;
                    #[allow(dead_code)] type Key = {key};\n{items}\n}}\n"
            );
            self.paths.push((group, name));
        }
        self.modules += "}\n";
    }

    /// Writes `<name>.rs`.
    pub fn write(self, name: &str) -> Result<()> {
        let mut source = self.modules;
        source += "pub fn entrants(set: &workloads::KeySet) -> Vec<workloads::Entrant> {
            type Group = (&'static str, fn() -> Vec<workloads::Entrant>);
            let groups: &[Group] = &[\n";
        for (group, name) in self.paths {
            source += &format!("({name:?}, {group}::{name}::entrants),\n");
        }
        source += "];
            let own = groups.iter().filter(|(name, _)| *name == set.workload.name);
            own.flat_map(|(_, entrants)| entrants()).collect() }\n";
        write(&format!("{name}.rs"), &source).map(drop)
    }
}

/// Includes the file of this name that a build script wrote.
#[macro_export]
macro_rules! include_generated {
    ($name:literal) => {
        include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"));
    };
}

/// The source of an `entrants` function for one entrant, given its spellings as
/// [`entrant!`](crate::entrant!) takes them.
pub fn entrant(name: &str, spellings: &str) -> String {
    format!(
        "pub fn entrants() -> Vec<workloads::Entrant> {{
            vec![workloads::entrant!({name:?}, |key| {spellings})]
        }}"
    )
}

/// Reads the keys of several workloads.
pub fn load(workloads: &[&'static Workload]) -> Result<Vec<KeySet>> {
    workloads.iter().map(|workload| workload.load()).collect()
}

/// Reads the keys of those workloads that `--only` chose, so that no other table is compiled.
pub fn load_chosen(workloads: &[&'static Workload]) -> Result<Vec<KeySet>> {
    println!("cargo::rerun-if-env-changed=BENCH_ONLY");
    let mut workloads = workloads.to_vec();
    if let Ok(only) = std::env::var("BENCH_ONLY") {
        workloads.retain(|workload| only.split(',').any(|name| workload.is_called(name)));
    }
    load(&workloads)
}

/// Writes a file in the build script's output folder.
pub fn write(file: &str, text: &str) -> Result<PathBuf> {
    // Without this, an edit to any file of the package would run the script again.
    println!("cargo::rerun-if-changed=Cargo.toml");
    let path = PathBuf::from(std::env::var("OUT_DIR")?).join(file);
    std::fs::write(&path, text)?;
    Ok(path)
}

impl KeySet {
    /// Picks by the type of the keys.
    pub fn choose<T>(&self, text: T, number: T) -> T {
        if self.workload.kind == Kind::Number { number } else { text }
    }

    /// The type of the keys, as Rust source.
    pub fn key_type(&self) -> String {
        match self.workload.kind {
            Kind::Other(key_type) => key_type.name(),
            _ => self.choose("&'static str", "u32").into(),
        }
    }

    /// The source that declares that type, if it needs any, with a library's own `derive` too.
    pub fn declaration(&self, derive: &str) -> String {
        let Kind::Other(key_type) = self.workload.kind else { return String::new() };
        key_type.declaration(derive)
    }

    /// The entries as `key => value,` lines.
    pub fn arms(&self) -> String {
        self.lines(" =>")
    }

    /// The entries as lines, with `separator` between each key and its value.
    pub fn lines(&self, separator: &str) -> String {
        let line = |(key, value)| format!("{}{separator} {value},\n", self.literal(key));
        self.entries().map(line).collect()
    }

    /// A key as Rust source.
    pub fn literal(&self, key: &str) -> String {
        match self.workload.kind {
            Kind::Other(key_type) => key_type.literal(key, false),
            _ => self.choose(format!("{key:?}"), format!("{key}u32")),
        }
    }

    /// An arm for each key and one for the rest. `bytes` makes the keys byte strings, and
    /// `optional` makes the arms give an `Option`.
    pub fn all_arms(&self, bytes: bool, optional: bool) -> String {
        let arm = |(key, value): (&str, u32)| {
            let key = match (bytes, self.workload.kind) {
                (true, Kind::Other(key_type)) => key_type.literal(key, true),
                (true, _) => format!("b\"{}\"", key.as_bytes().escape_ascii()),
                (false, _) => self.literal(key),
            };
            let value = if optional { format!("Some({value}u32)") } else { value.to_string() };
            format!("{key} => {value},\n")
        };
        let rest = if optional { "_ => None" } else { "_ => MISS" };
        self.entries().map(arm).collect::<String>() + rest
    }

    /// The spellings of something like a `match`, which `dispatch` wraps around the arms.
    pub fn spellings_with_arms(
        &self,
        name: &str,
        bytes: bool,
        dispatch: impl Fn(String) -> String,
    ) -> String {
        let [optional, plain] =
            [true, false].map(|optional| dispatch(self.all_arms(bytes, optional)));
        format!("branch {name:?} => {optional}, select {name:?} => {plain}")
    }

    /// An entrant that asks `MAP` as one would a `HashMap`.
    pub fn map_entrant(&self, name: &str) -> String {
        let key = self.choose("key", "&key");
        entrant(name, &format!(r#"map "get" => MAP.get({key})"#))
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
        let name = if self.workload.kind == Kind::Caseless { "map_ignore_case" } else { "map" };
        format!(
            "#[inline(always)]
            pub fn get(key: Key) -> Option<&'static u32> {{
                hashify::{name}! {{ key.{bytes}(), u32,\n{arms} }}
            }}"
        )
    }
}
