//! Records: rows that are stored by column, and found by any of their keys.
//!
//! The generated type is a row's number. Each field has a column that gives its value
//! from that number, and each key an index that gives the number from a query. Both are
//! made of the tables and pools that maps have, and of lists of small numbers.
//!
//! ```text
//! row  #[key] code  #[key(many)] region        code     an ordered set, whose entries are the rows
//!  0      "BE"         "Europe"                region   a set:                   "Asia"  "Europe"
//!  1      "JP"         "Asia"                           where their rows start:  0  1  3
//!  2      "PT"         "Europe"                         those rows:              1  0  2
//!                                                       the entry of each row:   1  0  1
//! ```
//!
//! Each of those is a `static` that only its own methods name, so a program that does not call them
//! does not link it. Stored records hold this code: see `docs/format.md` before changing it.

mod cell;
mod check;
mod column;
mod declaration;
mod distinct;
mod error;
mod field_type;
mod index;
mod items;
mod lifetimes;
mod numbers;

pub use cell::{Cell, CellValue, Written, bytes_of};
pub use declaration::Declaration;
pub use error::{Error, Problem};
pub use field_type::{FieldType, Kind};

use crate::emit::Emitter;
use crate::{Case, Key};
use column::Column;
use index::Index;
use proc_macro2::TokenStream;

/// The most rows of one type: a million.
pub const MAX_ROWS: usize = 1_000_000;
/// The most fields of one type.
pub const MAX_FIELDS: usize = 256;
/// Past this many errors in one field, the rest would only bury the first.
const MAX_PROBLEMS: usize = 100;

/// A type of record with all its rows.
pub struct Records {
    /// The struct.
    pub declaration: Declaration,
    /// Its fields.
    pub fields: Vec<Field>,
    /// The number of rows.
    pub len: usize,
    /// The rows that are constants too.
    pub named_rows: Vec<(usize, Declaration)>,
}

/// A field with its cell in each row.
pub struct Field {
    /// Its method.
    pub declaration: Declaration,
    /// Its type.
    pub field_type: FieldType,
    /// How rows are found by it, if they are.
    pub key: Option<KeyOptions>,
    /// One for each row.
    pub cells: Vec<Cell>,
}

/// What `#[key(..)]` says.
#[derive(Clone, Default)]
pub struct KeyOptions {
    /// Whether rows may share a key.
    pub many: bool,
    /// Which spellings match.
    pub case: Case,
    /// The `shape` and the `write` of `ConstantKeys`. Without them, every key must be a literal.
    pub constant_writer: Option<(TokenStream, TokenStream)>,
}

/// Records that have been built.
pub struct BuiltRecords {
    /// The struct and its impls.
    pub items: TokenStream,
    /// The storage of each field.
    pub fields: Vec<BuiltField>,
}

/// A field's column and its index.
pub struct BuiltField {
    column: Column,
    index: Option<Index>,
}

impl Records {
    /// Checks and builds them. The emitter's collection, case and types play no part.
    pub fn build(&self, emitter: &Emitter) -> Result<BuiltRecords, Vec<Problem>> {
        let mut problems = check::names(self);
        let mut fields = Vec::new();
        for (position, field) in self.fields.iter().enumerate() {
            match field.build(position, emitter) {
                Ok(built) => fields.push(built),
                Err(found) => problems.extend(found),
            }
        }
        if !problems.is_empty() {
            return Err(problems);
        }
        Ok(BuiltRecords { items: items::built(self, &fields, emitter), fields })
    }

    /// The struct and its methods with no data, to stand in for records that have errors.
    pub fn stand_in(&self, krate: &TokenStream) -> TokenStream {
        items::stand_in(self, krate)
    }
}

impl Field {
    fn build(&self, position: usize, emitter: &Emitter) -> Result<BuiltField, Vec<Problem>> {
        check::cells(self, position)?;
        let index = self.key.as_ref().map(|key| Index::new(self, position, key, emitter));
        let index = index.transpose()?;
        let column = Column::new(self, index.as_ref(), emitter)
            .map_err(|error| vec![Problem::in_field(self, position, error.message)])?;
        Ok(BuiltField { column, index })
    }
}

impl BuiltField {
    /// The rows that a lookup of this key gives.
    pub fn rows(&self, key: &Key) -> Vec<usize> {
        self.index.as_ref().map(|index| index.rows(key)).unwrap_or_default()
    }

    /// The number of distinct keys in the index, and its bytes.
    pub fn index_size(&self) -> (usize, usize) {
        self.index.as_ref().map_or((0, 0), Index::size)
    }

    /// The bytes of the column, unless only the compiler knows the size of its values.
    pub fn column_bytes(&self) -> Option<usize> {
        self.column.bytes
    }
}

/// The path of the runtime's functions for records.
fn runtime(Emitter { krate, .. }: &Emitter) -> TokenStream {
    quote::quote!(#krate::__private::records)
}
