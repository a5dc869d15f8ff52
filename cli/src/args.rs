//! The command line. Each doc comment here is a line of `--help`.

use std::path::PathBuf;

use clap::{Args, Parser, ValueEnum};
use perfect_map_codegen::files::{Column, Type};

/// Turns a CSV, TSV or JSON file, or a list of keys, into a collision-free Rust table
#[derive(Parser)]
#[command(
    name = "perfect-map",
    version,
    after_help = "\
Examples:
  perfect-map generate ports.csv --value-type u16 -o src/ports.rs
  perfect-map get ports.csv ssh
  perfect-map stats words.txt

Exit status: 0 on success, 1 for an absent key or a stale file, 2 on an error."
)]
pub enum Command {
    /// Write the table as Rust source, to be checked in
    #[command(after_help = "\
Examples:
  perfect-map generate ports.csv --value-type u16 -o src/ports.rs
  perfect-map generate ports.csv --value-type u16 -o src/ports.rs --check
  perfect-map generate sql.txt --name KEYWORDS --ignore-ascii-case
  perfect-map generate tokens.tsv --expressions --value-type crate::Token")]
    Generate(Generate),

    /// Look a key up in the table and print its value; exit 1 if it is absent
    #[command(after_help = "\
Examples:
  perfect-map get ports.csv ssh
  perfect-map get ports.csv 0x16 --key-column port --key-type u16
  perfect-map get operators.csv -- --")]
    Get(Get),

    /// Show each layout's bytes, the draws it needed and the sizes of its buckets
    #[command(after_help = "\
Examples:
  perfect-map stats words.txt
  perfect-map stats ids.txt --key-type u32 --family carter-wegman")]
    Stats(Table),
}

#[derive(Args)]
pub struct Generate {
    /// The file to write, atomically; it must be new or generated [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Write nothing, and exit 1 if OUT is missing or stale
    #[arg(long, requires = "output")]
    pub check: bool,
    /// The name of the static [default: FILE's name, in capitals]
    #[arg(long, value_parser = static_name)]
    pub name: Option<String>,
    /// Where the generated code finds the library
    #[arg(long, value_name = "PATH", default_value = "::perfect_map")]
    pub crate_path: String,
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
}

#[derive(Args)]
#[command(next_help_heading = "The table")]
pub struct Table {
    /// The data file, or `-` for standard input
    #[arg(help_heading = None)]
    pub file: PathBuf,
    /// The collection [default: map, or set if there are no values]
    #[arg(long, value_name = "KIND")]
    pub collection: Option<Collection>,
    /// The keys' type: str, bytes, char, bool or an integer type
    #[arg(long, value_name = "TYPE", default_value = "str")]
    pub key_type: Type,
    /// The values' type: any key type, f32 or f64 [default: str]
    #[arg(long, value_name = "TYPE", value_parser = rust_type)]
    pub value_type: Option<String>,
    /// Paste the values in as Rust expressions; --value-type may then be any type
    #[arg(long, requires = "value_type")]
    pub expressions: bool,
    /// Match A-Z in either case
    #[arg(long, conflicts_with = "ignore_case")]
    pub ignore_ascii_case: bool,
    /// Match by Unicode case folding
    #[arg(long)]
    pub ignore_case: bool,
    /// Seed the draws of hash functions [default: a fixed one]
    #[arg(long, value_name = "NUMBER")]
    pub seed: Option<u64>,
    /// Draw from a universal family [default: a hash fitted to the keys]
    #[arg(long)]
    pub family: Option<Family>,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
#[command(next_help_heading = "Reading FILE")]
pub struct Reading {
    /// The keys' column, by heading or number from 1 [default: `key`, else the first]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    pub key_column: Option<Column>,
    /// The values' column [default: `value`, else the first that is free]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    pub value_column: Option<Column>,
    /// The format [default: by extension, else by content]
    #[arg(long)]
    pub format: Option<Format>,
    /// The encoding, such as windows-1250 or shift_jis [default: detected]
    #[arg(long, value_name = "LABEL")]
    pub encoding: Option<String>,
    /// The first row holds headings
    #[arg(long, conflicts_with = "no_header")]
    pub header: bool,
    /// The first row is an entry
    #[arg(long)]
    pub no_header: bool,
    /// The character between cells, or `tab` [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    pub delimiter: Option<char>,
    /// Skip the lines that start with this character
    #[arg(long, value_name = "CHAR")]
    pub comment: Option<char>,
    /// Read `"` as an ordinary character
    #[arg(long)]
    pub no_quoting: bool,
    /// Accept rows of any length that hold the key and the value
    #[arg(long)]
    pub ragged: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Collection {
    Map,
    Set,
    OrderedMap,
    OrderedSet,
}

impl Collection {
    pub fn is_set(self) -> bool {
        matches!(self, Self::Set | Self::OrderedSet)
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Family {
    CarterWegman,
    DotProduct,
    BinaryMatrix,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Csv,
    Tsv,
    Json,
    Lines,
}

fn column(text: &str) -> Result<Column, &'static str> {
    match text.parse() {
        Ok(0) => Err("columns are counted from 1"),
        Ok(number) => Ok(Column::Number(number)),
        Err(_) => Ok(Column::from(text)),
    }
}

fn delimiter(text: &str) -> Result<char, &'static str> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        _ => text.parse().map_err(|_| "write one character, or `tab`"),
    }
}

/// Capitals rule out every keyword, and the lint on the names of statics.
fn static_name(text: &str) -> Result<String, &'static str> {
    let is_allowed = |c: char| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_';
    let is_name =
        text.starts_with(|c: char| c.is_ascii_uppercase()) && text.chars().all(is_allowed);
    is_name.then(|| text.to_owned()).ok_or("write a capital A-Z, then capitals, digits and `_`")
}

/// The compiler judges the type. This only keeps out comments, strings, blocks and new lines.
fn rust_type(text: &str) -> Result<String, &'static str> {
    let is_allowed = |c: char| c.is_alphanumeric() || " _:,;<>()[]&'*+-".contains(c);
    let is_type = !text.trim().is_empty() && text.chars().all(is_allowed);
    is_type.then(|| text.to_owned()).ok_or("write a Rust type, such as `u16` or `crate::Token`")
}
