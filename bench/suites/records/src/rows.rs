//! The sets of rows, from Debian's iso-codes and media-types.

use std::collections::{BTreeMap, HashSet};
use std::fs;

use anyhow::{Context, Result};
use workloads::data;

pub const NAMES: [&str; 3] = ["languages", "subdivisions", "media-types"];

pub struct Rows {
    pub name: &'static str,
    pub fields: Vec<Field>,
    /// Each cell has one text, none for `None`, or the texts of a list.
    pub cells: Vec<Vec<Vec<String>>>,
}

#[derive(Clone, Copy)]
pub struct Field {
    pub name: &'static str,
    pub kind: Kind,
    pub key: Option<Key>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    Optional,
    List,
}

#[derive(Clone, Copy)]
pub struct Key {
    pub many: bool,
    /// The field that a timed lookup reads.
    pub reads: usize,
}

impl Rows {
    /// The set of this name, with every `step`th row.
    pub fn load(name: &'static str, step: usize) -> Result<Self> {
        use Kind::*;
        let field = |name, kind, key| Field { name, kind, key };
        let unique = |reads| Some(Key { many: false, reads });
        let many = |reads| Some(Key { many: true, reads });
        let (fields, cells) = match name {
            "languages" => (
                vec![
                    field("code", Text, unique(2)),
                    field("two_letters", Optional, unique(2)),
                    field("name", Text, unique(0)),
                    field("scope", Text, None),
                    field("kind", Text, many(2)),
                ],
                iso("639-3", &["alpha_3", "alpha_2", "name", "scope", "type"])?,
            ),
            "subdivisions" => (
                vec![
                    field("code", Text, unique(1)),
                    field("name", Text, many(0)),
                    field("kind", Text, None),
                    field("parent", Optional, None),
                ],
                iso("3166-2", &["code", "name", "type", "parent"])?,
            ),
            _ => (
                vec![field("name", Text, unique(1)), field("extensions", List, many(0))],
                media_types()?,
            ),
        };
        Ok(Self { name, fields, cells: cells.into_iter().step_by(step).collect() })
    }

    /// Each key field, with its position.
    pub fn keys(&self) -> impl Iterator<Item = (usize, Field, Key)> {
        self.fields.iter().enumerate().filter_map(|(at, field)| Some((at, *field, field.key?)))
    }

    /// The rows that have each key of a field.
    pub fn index(&self, field: usize) -> BTreeMap<&str, Vec<usize>> {
        let mut index = BTreeMap::<_, Vec<_>>::new();
        for (row, cells) in self.cells.iter().enumerate() {
            cells[field].iter().for_each(|key| index.entry(key.as_str()).or_default().push(row));
        }
        index.values_mut().for_each(Vec::dedup);
        index
    }

    /// Keys of a field, drawn evenly, with a line for each.
    pub fn hits(&self, field: usize) -> String {
        let (keys, mut rng) =
            (Vec::from_iter(self.index(field).into_keys()), fastrand::Rng::with_seed(0));
        (0..100_000).flat_map(|_| [keys[rng.usize(..keys.len())], "\n"]).collect()
    }

    /// Every key of a field and a miss, and what a program must print for them.
    pub fn questions_and_answers(&self, field: usize, key: Key) -> (String, String) {
        let (mut questions, mut answers) = (String::from("?\n"), String::from("None\n"));
        for (text, rows) in self.index(field) {
            questions.extend([text, "\n"]);
            for cells in rows.iter().map(|&row| self.fields.iter().zip(&self.cells[row])) {
                answers.extend(cells.map(|(field, cell)| field.kind.literal(cell) + "\n"));
            }
            answers += &format!("{:?}\n", self.cells[rows[0]][key.reads].first());
        }
        (questions, answers)
    }
}

impl Kind {
    /// A cell as Rust writes it, and as `Debug` shows it.
    pub fn literal(self, cell: &[String]) -> String {
        match self {
            Self::Text => format!("{:?}", cell[0]),
            Self::Optional => format!("{:?}", cell.first()),
            Self::List => format!("{cell:?}"),
        }
    }
}

fn iso(standard: &str, names: &[&str]) -> Result<Vec<Vec<Vec<String>>>> {
    let file: serde_json::Value =
        read(&format!("usr/share/iso-codes/json/iso_{standard}.json"))?.parse()?;
    let row = |row: &serde_json::Value| {
        names.iter().map(|name| Vec::from_iter(row[name].as_str().map(String::from))).collect()
    };
    Ok(file[standard].as_array().context("the file has no list of rows")?.iter().map(row).collect())
}

fn media_types() -> Result<Vec<Vec<Vec<String>>>> {
    let (file, mut seen) = (read("etc/mime.types")?, HashSet::new());
    let rows = file.lines().filter(|line| !line.starts_with('#')).filter_map(|line| {
        let mut words = line.split_whitespace().map(String::from);
        let name = words.next().filter(|name| seen.insert(name.clone()))?;
        Some(vec![vec![name], words.collect()])
    });
    Ok(rows.collect())
}

fn read(file: &str) -> Result<String> {
    fs::read_to_string(data::path(file))
        .with_context(|| format!("cannot read {file}; `cargo xtask bench data` fetches it"))
}
