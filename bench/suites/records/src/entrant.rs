//! Each library's rows and indexes, written as its users would write them.

use anyhow::Result;
use race::{LIBRARY, Project};

use crate::rows::{Field, Kind, Rows};

#[derive(Clone, Copy, PartialEq)]
pub enum Entrant {
    /// No rows. What this program costs is taken off the others.
    Empty,
    /// An array of structs, and a map from each key to a row's number.
    Phf,
    PhfPtrHash,
    Fast,
    Compact,
}

use Entrant::*;

pub const ALL: [Entrant; 4] = [Phf, PhfPtrHash, Fast, Compact];

impl Entrant {
    /// Its name for `--entrants` and in file names, and its heading.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Empty => ("empty", "An empty program"),
            Phf => ("phf", "phf"),
            PhfPtrHash => ("phf-ptrhash", "phf, `ptrhash`"),
            Fast => ("fast", "Records, `fast`"),
            Compact => ("compact", "Records, `compact`"),
        }
    }

    /// A crate whose dependencies are built.
    pub fn project(self) -> Result<Project> {
        let phf = |features| format!("phf = {{ version = '*', features = [{features}] }}");
        let (name, dependencies) = match self {
            Empty => ("empty", String::new()),
            Phf => ("phf", phf("'macros'")),
            PhfPtrHash => ("phf-ptrhash", phf("'macros', 'ptrhash'")),
            Fast | Compact => ("perfect_map", format!("perfect_map = {{ path = '{LIBRARY}' }}")),
        };
        Project::new(&format!("records-{name}"), &dependencies)
    }

    /// The items of the rows and their indexes.
    pub fn table(self, rows: &Rows, is_exported: bool) -> String {
        match self {
            Empty => String::new(),
            Phf | PhfPtrHash => structs(rows, is_exported),
            Fast | Compact => records(rows, self.names().0),
        }
    }

    /// The rest of the program, which has those items in scope.
    pub fn program(self, rows: &Rows) -> String {
        let arms = rows.keys().map(|(_, Field { name, .. }, key)| {
            if self == Empty {
                return format!(
                    "{name:?} => measure(is_timed, keys, |_| (), |_| black_box(None)),"
                );
            }
            let (found, call) = match (self, key.many) {
                (Fast | Compact, _) => (format!("Row::by_{name}(key).into_iter()"), "()"),
                (_, true) => {
                    (format!("BY_{name}.get(key).copied().unwrap_or(&[]).iter().map(at)"), "")
                }
                (_, false) => (format!("BY_{name}.get(key).into_iter().map(at)"), ""),
            };
            let print = |field: &Field| format!("println!(\"{{:?}}\", row.{}{call});", field.name);
            let prints: String = rows.fields.iter().map(print).collect();
            let Field { name: read, kind, .. } = rows.fields[key.reads];
            let read = match (kind, self) {
                (Kind::Text, _) => format!("Some(row.{read}{call})"),
                (Kind::Optional, _) => format!("row.{read}{call}"),
                (Kind::List, Fast | Compact) => format!("row.{read}().first()"),
                (Kind::List, _) => format!("row.{read}.first().copied()"),
            };
            format!(
                "{name:?} => measure(is_timed, keys, |key| for row in {found} {{ {prints} }},
                    #[inline(always)] |key| {{ let row = {found}.next()?; {read} }}),\n"
            )
        });
        format!(
            "{}\nfn run(field: &str, is_timed: bool, keys: &[&str]) {{ match field {{ {} _ => () }} }}\n",
            include_str!("../program.rs"),
            String::from_iter(arms)
        )
    }
}

fn records(rows: &Rows, layout: &str) -> String {
    let field = |Field { name, kind, key }: &Field| {
        let key = key.map_or("", |key| if key.many { "#[key(many)]" } else { "#[key]" });
        format!("{key} pub {name}: {},\n", kind.type_with("&perfect_map::StrList"))
    };
    let row = |cells: &Vec<Vec<String>>| {
        let cells =
            rows.fields.iter().zip(cells).map(|(field, cell)| field.kind.literal(cell) + ", ");
        format!("({}),\n", String::from_iter(cells))
    };
    format!(
        "perfect_map::perfect_records! {{ #![layout({layout})] pub struct Row {{\n{}}}\n{}}}",
        String::from_iter(rows.fields.iter().map(field)),
        String::from_iter(rows.cells.iter().map(row)),
    )
}

/// For another crate, each map is a constant, so that it sees the map's size and seed. In its own, that
/// could make several copies.
fn structs(rows: &Rows, is_exported: bool) -> String {
    let field = |Field { name, kind, .. }: &Field| {
        format!("pub {name}: {},\n", kind.type_with("&[&str]").replace('&', "&'static "))
    };
    let row = |cells: &Vec<Vec<String>>| {
        let cells = rows.fields.iter().zip(cells).map(|(Field { name, kind, .. }, cell)| {
            format!(
                "{name}: {}{}, ",
                if *kind == Kind::List { "&" } else { "" },
                kind.literal(cell)
            )
        });
        format!("Row {{ {}}},\n", String::from_iter(cells))
    };
    let item = if is_exported { "const" } else { "static" };
    let maps = rows.keys().map(|(at, Field { name, .. }, key)| {
        let entries = rows.index(at).into_iter().map(|(text, rows)| match key.many {
            true => format!("{text:?} => &{rows:?},\n"),
            false => format!("{text:?} => {},\n", rows[0]),
        });
        let (value, entries) =
            (if key.many { "&[u16]" } else { "u16" }, String::from_iter(entries));
        format!(
            "#[allow(non_upper_case_globals)]
            pub {item} BY_{name}: phf::Map<&str, {value}> = phf::phf_map! {{\n{entries}}};\n"
        )
    });
    format!(
        "pub struct Row {{\n{}}}
        pub static ROWS: [Row; {}] = [\n{}];
        #[inline]
        pub fn at(row: &u16) -> &'static Row {{ &ROWS[usize::from(*row)] }}\n{}",
        String::from_iter(rows.fields.iter().map(field)),
        rows.cells.len(),
        String::from_iter(rows.cells.iter().map(row)),
        String::from_iter(maps),
    )
}

impl Kind {
    fn type_with(self, list: &str) -> &str {
        match self {
            Self::Text => "&str",
            Self::Optional => "Option<&str>",
            Self::List => list,
        }
    }
}
