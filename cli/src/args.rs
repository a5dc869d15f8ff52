//! The command line. Each doc comment here is a line of `--help`.

use std::path::PathBuf;

use clap::{ArgGroup, Args, Parser, ValueEnum, value_parser};
use perfect_map_codegen::{self as codegen, files::Type};

use crate::fields::Fields;
use crate::reading::Reading;

/// The end of a `--help`: the shapes of JSON that are read, and then `$examples`.
macro_rules! after_help {
    ($examples:literal) => {
        concat!(
            r#"JSON is read in these shapes:
  {"ssh": 22}                      an object
  {"ssh": {"port": 22}}            with --value-column port, or --key-column port for the reverse
  {"http": [80, 8080]}             with --value-type '[u16]'
  [["ssh", 22]]                    an array of rows; with --header, the first holds the headings
  [{"key": "ssh", "value": 22}]    an array of objects, alone or as an object's only member
  ["ssh"]                          an array of keys, for a set
  Where a key stands, an array of keys gives each of them the value.

"#,
            $examples
        )
    };
}

/// Turns a CSV, TSV or JSON file, or a list of keys, into a collision-free Rust table
#[derive(Parser)]
#[command(
    name = "perfect-map",
    version,
    after_help = after_help!("\
Examples:
  perfect-map generate ports.csv --value-type u16 -o src/ports.rs
  perfect-map get ports.csv ssh
  perfect-map stats words.txt

Exit status: 0 on success, 1 for an absent key or a stale file, 2 on an error.")
)]
pub enum Command {
    /// Write the table as Rust source, to be checked in
    #[command(after_help = after_help!("\
Examples:
  perfect-map generate ports.csv --value-type u16 -o src/ports.rs
  perfect-map generate ports.csv --value-type u16 -o src/ports.rs --check
  perfect-map generate ports.csv --pack --const --visibility 'pub(crate)'
  perfect-map generate sql.txt --name KEYWORDS --ignore-ascii-case
  perfect-map generate tokens.tsv --expressions --value-type crate::Token
  perfect-map generate ports.csv --collection range-map --key-column value --key-type u16
  perfect-map generate ports.csv --records Service --key key --key-many port"))]
    Generate(Generate),

    /// Look a key up in the table and print its value; exit 1 if it is absent
    #[command(after_help = after_help!("\
Examples:
  perfect-map get ports.csv ssh
  perfect-map get ports.csv 0x16 --key-column port --key-type u16
  perfect-map get operators.csv -- --"))]
    Get(Get),

    /// Show each layout's bytes, the draws it needed and the sizes of its buckets
    #[command(after_help = after_help!("\
Examples:
  perfect-map stats words.txt
  perfect-map stats ids.txt --key-type u32 --family carter-wegman"))]
    Stats(Table),
}

#[derive(Args)]
pub struct Generate {
    /// The file to write, atomically; it must be new or generated [default: `-`, to print]
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Write nothing, and exit 1 if OUT is missing or stale
    #[arg(long, requires = "output")]
    pub check: bool,
    /// The table's name [default: FILE's name, in capitals]
    #[arg(long, value_parser = static_name, conflicts_with = "records")]
    pub name: Option<String>,
    /// Declare a `const` in place of a `static`, so that other crates can inline its lookups
    #[arg(long = "const", conflicts_with = "records")]
    pub is_const: bool,
    /// The table's visibility, such as 'pub(crate)', or '' for a private one
    #[arg(long, value_name = "VIS", default_value = "pub", value_parser = visibility)]
    pub visibility: String,
    /// Where the generated code finds the library
    #[arg(long, value_name = "PATH", default_value = "::perfect_map", value_parser = crate_path)]
    pub crate_path: String,
    /// The layout: the smallest table, or the fastest on 64-bit targets; both work on every target
    #[arg(long, default_value = "compact")]
    pub layout: Layout,
    #[command(flatten)]
    pub table: Table,
}

#[derive(Args)]
pub struct Get {
    #[command(flatten)]
    pub table: Table,
    /// The key, spelt as in FILE but without the format's quotes
    #[arg(allow_negative_numbers = true, help_heading = None)]
    pub key: String,
    /// With --records, the one field to look KEY up in [default: each that is a key]
    #[arg(long, value_name = "FIELD", requires = "records", help_heading = "Records")]
    pub by: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "The table")]
#[command(group = ArgGroup::new("typed").args(["value_type", "records"]).multiple(true))]
pub struct Table {
    /// The data file, or `-` for standard input
    #[arg(help_heading = None)]
    pub file: PathBuf,
    /// The collection; for ranges, a key is `0041..005A`, `6000-6063` or a single one
    /// [default: map, or set if there are no values]
    #[arg(long, value_name = "KIND")]
    pub collection: Option<Collection>,
    /// The keys' type: str, bytes, char, bool or an integer type [default: str]
    #[arg(long, value_name = "TYPE", value_parser = key_type)]
    pub key_type: Option<Type>,
    /// The values' type: any key type, f32 or f64, or a packed list such as '[u16]' or '[str]'
    /// [default: str]
    #[arg(long, value_name = "TYPE", value_parser = rust_type)]
    pub value_type: Option<String>,
    /// Keep text values in one pool, with no pointer for each: `str` in place of `&str`
    #[arg(long, conflicts_with = "expressions")]
    pub pack: bool,
    /// Read integer keys in this radix, such as 16, and char or str keys as code points
    #[arg(long, value_name = "RADIX", value_parser = value_parser!(u32).range(2..=36))]
    pub key_radix: Option<u32>,
    /// The same for the values
    #[arg(long, value_name = "RADIX", value_parser = value_parser!(u32).range(2..=36))]
    pub value_radix: Option<u32>,
    /// Paste the values in as Rust expressions; --value-type or a field may then have any type
    #[arg(long, requires = "typed")]
    pub expressions: bool,
    /// Match A-Z in either case
    #[arg(long, conflicts_with = "ignore_case")]
    pub ignore_ascii_case: bool,
    /// Match by Unicode case folding
    #[arg(long)]
    pub ignore_case: bool,
    /// Add the index that makes `longest_prefix` quick on long keys
    #[arg(long)]
    pub prefixes: bool,
    /// Seed the draws of hash functions [default: a fixed one]
    #[arg(long, value_name = "NUMBER")]
    pub seed: Option<u64>,
    /// Draw from a universal family [default: a hash fitted to the keys]
    #[arg(long)]
    pub family: Option<Family>,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub fields: Fields,
}

impl Table {
    pub fn family(&self) -> codegen::Family {
        match self.family {
            Some(Family::CarterWegman) => codegen::Family::CarterWegman,
            Some(Family::DotProduct) => codegen::Family::DotProduct,
            Some(Family::BinaryMatrix) => codegen::Family::BinaryMatrix,
            None => codegen::Family::Fitted,
        }
    }

    pub fn has_ranges(&self) -> bool {
        self.collection.is_some_and(Collection::has_ranges) || self.reading.key_end_column.is_some()
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Collection {
    Map,
    Set,
    OrderedMap,
    OrderedSet,
    RangeMap,
    RangeSet,
}

impl Collection {
    pub fn is_set(self) -> bool {
        matches!(self, Self::Set | Self::OrderedSet | Self::RangeSet)
    }

    pub fn has_ranges(self) -> bool {
        matches!(self, Self::RangeMap | Self::RangeSet)
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Family {
    CarterWegman,
    DotProduct,
    BinaryMatrix,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Layout {
    Compact,
    Fast,
}

impl From<Layout> for codegen::Layout {
    fn from(layout: Layout) -> Self {
        match layout {
            Layout::Compact => Self::Compact,
            Layout::Fast => Self::Fast,
        }
    }
}

fn key_type(name: &str) -> Result<Type, &'static str> {
    match name.parse() {
        Ok(Type::F32 | Type::F64) => {
            Err("floats cannot be keys; keep them as text, or use an integer type")
        }
        parsed => parsed.or(Err("use str, bytes, char, bool, or an integer type such as u32")),
    }
}

/// The builder judges the path, but by its tokens, and so would let a comment through.
fn crate_path(text: &str) -> Result<String, &'static str> {
    (!text.contains('/')).then(|| text.to_owned()).ok_or("write a path, such as `::perfect_map`")
}

/// Capitals rule out every keyword, and the lint on the names of statics.
fn static_name(text: &str) -> Result<String, &'static str> {
    let is_allowed = |c: char| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_';
    let is_name =
        text.starts_with(|c: char| c.is_ascii_uppercase()) && text.chars().all(is_allowed);
    is_name.then(|| text.to_owned()).ok_or("write a capital A-Z, then capitals, digits and `_`")
}

pub fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// Gives the visibility with the space that follows it.
fn visibility(text: &str) -> Result<String, &'static str> {
    let is_scope = |scope: &str| match scope.strip_prefix("in ") {
        Some(path) => path.split("::").all(is_name),
        None => matches!(scope, "crate" | "super" | "self"),
    };
    let scope = text.strip_prefix("pub(").and_then(|rest| rest.strip_suffix(')'));
    match text {
        "" | "private" => Ok(String::new()),
        _ if text == "pub" || scope.is_some_and(is_scope) => Ok(format!("{text} ")),
        _ => Err("write `pub`, 'pub(crate)', 'pub(super)', 'pub(in PATH)', or '' for private"),
    }
}

/// The compiler judges the type. This only keeps out comments, strings, blocks and new lines.
pub fn rust_type(text: &str) -> Result<String, &'static str> {
    let is_allowed = |c: char| c.is_alphanumeric() || " _:,;<>()[]&'*+-".contains(c);
    let is_type = !text.trim().is_empty() && text.chars().all(is_allowed);
    is_type.then(|| text.to_owned()).ok_or("write a Rust type, such as `u16` or `crate::Token`")
}
