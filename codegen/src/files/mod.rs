//! Reads entries from CSV, TSV and JSON files, aligned columns, and lists of one key a line.
//!
//! A [`Reader`] holds the options and turns a file into [`Entries`], which fill a
//! [`Builder`](crate::Builder), or into [`Records`]. Whatever is wrong is an [`Error`] that gives the file, the line
//! and the way out. A reading that is only a guess becomes a Cargo warning.
//!
//! ```
//! use perfect_map_codegen::Collection;
//! use perfect_map_codegen::files::{Reader, Type};
//!
//! // A build script would call `.read("ports.csv")`.
//! let entries = Reader::new()
//!     .value_type(Type::U16)
//!     .read_bytes("ports.csv", b"key,value\nssh,22\nhttp,80\n")?;
//! let builder = entries.builder(Collection::Map)?;
//! let table = builder.build().map_err(|error| entries.locate(error))?;
//!
//! let source = format!("static PORTS: perfect_map::Map<&str, u16> = {table};");
//! assert_eq!(table.position(&"http".into()), Some(1));
//! # Ok::<(), perfect_map_codegen::files::Error>(())
//! ```

mod collector;
mod columns;
mod comments;
mod decode;
mod delimited;
mod duplicates;
mod entries;
mod error;
mod filter;
mod footer;
mod format;
mod json;
mod list;
mod message;
mod missing;
mod options;
mod ranges;
mod read;
mod reader;
mod records;
mod structure;
mod types;
mod values;

pub use columns::Column;
pub use duplicates::OnDuplicate;
pub use entries::{Entries, Entry};
pub use error::{Cause, Error};
pub use format::Format;
#[doc(hidden)]
pub use message::printable;
pub use reader::Reader;
pub use records::{Field, Records};
pub use types::Type;

/// The largest file that a [`Reader`] takes, in bytes: 1 GiB.
pub const MAX_FILE_LEN: usize = 1 << 30;

/// How many rows are looked at to detect a file's format, delimiter and header.
const SAMPLE_ROWS: usize = 100;

/// What is dropped around an unquoted cell. Other spaces, such as U+00A0, may be data.
const PADDING: [char; 2] = [' ', '\t'];
