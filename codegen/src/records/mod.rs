//! Records from a build script: what `perfect_records!` gives, for rows that come from data.
//!
//! ```
//! use perfect_map_codegen::records::{Builder, Cell, Field};
//!
//! let mut builder = Builder::new("Unit");
//! builder.field(Field::new("symbol", "&str").key()).field(Field::new("seconds", "u32"));
//! for (symbol, seconds) in [("min", 60), ("h", 3600)] {
//!     builder.row([Cell::from(symbol), Cell::from(seconds)]);
//! }
//! let source = builder.build()?.to_string();
//! // Write `source` to a file in `OUT_DIR`, `include!` it, and call `Unit::by_symbol("h")`.
//! # assert!(source.contains("fn by_symbol("));
//! # Ok::<(), perfect_map_codegen::records::Error>(())
//! ```

mod builder;
mod cell;
mod field;
mod generated;
mod name;
mod print;
mod syntax;

pub use builder::Builder;
pub use cell::Cell;
pub use field::Field;
pub use generated::{FieldReport, Generated, Report};
pub use name::Name;
#[doc(inline)]
pub use perfect_map_emitter::records::{Error, MAX_FIELDS, MAX_ROWS};
