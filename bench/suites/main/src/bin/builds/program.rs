//! A program that holds one table, as a user would write it.

use anyhow::{Result, ensure};
use race::{Cost, LIBRARY, Project};
use workloads::{KeySet, MISS};

/// Whose table a crate holds.
#[derive(Clone, Copy)]
pub enum Library {
    Ours,
    /// Ours, with a named constant for each key.
    OursWithConstants,
    Phf,
    PhfPtrHash,
    Hashify,
}

pub struct Program<'a> {
    set: &'a KeySet,
    source: String,
    pub project: Project,
}

impl Library {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ours | Self::OursWithConstants => "perfect_map",
            Self::Phf => "phf",
            Self::PhfPtrHash => "phf, `ptrhash`",
            Self::Hashify => "hashify",
        }
    }

    /// A crate whose dependencies are built.
    fn project(self) -> Result<Project> {
        let phf = |features| format!("phf = {{ version = '*', features = [{features}] }}");
        let (name, dependency) = match self {
            Self::Ours | Self::OursWithConstants => {
                ("perfect_map", format!("perfect_map = {{ path = '{LIBRARY}' }}"))
            }
            Self::Phf => ("phf", phf("'macros'")),
            Self::PhfPtrHash => ("phf-ptrhash", phf("'macros', 'ptrhash'")),
            Self::Hashify => ("hashify", "hashify = '*'".to_owned()),
        };
        Project::new(name, &dependency)
    }

    /// A program that prints the value of each line of its input.
    fn program(self, set: &KeySet) -> String {
        let (table, get) = match self {
            Self::Ours => (set.perfect_map(""), "MAP.get"),
            Self::OursWithConstants => (constants(set), "MAP.get"),
            Self::Phf | Self::PhfPtrHash => (set.phf(), "MAP.get"),
            Self::Hashify => (set.hashify(), "get"),
        };
        let (key, query) =
            set.choose(("&'static str", "line"), ("u32", "line.parse::<u32>().unwrap()"));
        format!(
            "type Key = {key};
            {table}
            fn main() {{
                let input = &*std::io::read_to_string(std::io::stdin()).unwrap().leak();
                let values = input.lines().map(|line| {get}({query}).copied().unwrap_or({MISS}));
                print!(\"{{:?}}\", values.collect::<Vec<u32>>());
            }}"
        )
    }
}

fn constants(set: &KeySet) -> String {
    let (mut constants, mut arms) = (String::new(), String::new());
    for (key, value) in set.entries::<&str>() {
        let key = set.choose(format!("{key:?}"), key.to_owned());
        constants += &format!("const KEY_{value}: Key = {key};\n");
        arms += &format!("KEY_{value} => {value},\n");
    }
    let key = set.choose("&str", "u32");
    format!(
        "{constants}static MAP: perfect_map::Map<Key, u32> =
            perfect_map::perfect_map! {{ <{key}, u32>\n{arms} }};"
    )
}

impl<'a> Program<'a> {
    pub fn new(library: Library, set: &'a KeySet) -> Result<Self> {
        Ok(Self { set, source: library.program(set), project: library.project()? })
    }

    /// Builds the crate alone, as after an edit, and checks the program's answers.
    pub fn rebuild(&self) -> Result<Cost> {
        let cost = self.project.build(&self.source)?;
        self.check()?;
        Ok(cost)
    }

    /// Builds its dependencies too.
    pub fn build_cold(&self) -> Result<Cost> {
        self.project.clean()?;
        self.rebuild()
    }

    /// Asks for every key, and for one that is in no table.
    fn check(&self) -> Result<()> {
        let (mut queries, mut values): (Vec<&str>, Vec<u32>) = self.set.entries::<&str>().unzip();
        queries.push("4294967295");
        values.push(MISS);
        let is_right = self.project.run(&queries.join("\n"))? == format!("{values:?}");
        ensure!(is_right, "{} gave wrong answers", self.project.program().display());
        Ok(())
    }
}
