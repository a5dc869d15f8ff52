//! Gathering fields and rows, and building records from them.

use super::{Cell, Error, Field, Generated, Name};
use crate::{Collection, Family, Layout};
use perfect_map_emitter::internal::FORMAT_4;
use perfect_map_emitter::records::{Declaration, Records};
use proc_macro2::TokenStream;
use quote::quote;

/// Lints take an included file for the user's own code, as they do not a macro's output.
const ALLOWED: &str = "allow(dead_code, non_upper_case_globals, clippy::cast_possible_truncation, \
    clippy::inline_always, clippy::too_many_lines, clippy::unreadable_literal)";

/// Gathers fields, rows and options, and builds a type of record from them.
#[derive(Clone, Debug)]
pub struct Builder {
    /// It has no entries, and holds the options of every index.
    options: crate::Builder,
    stored: bool,
    name: Name,
    fields: Vec<Field>,
    rows: Vec<Vec<Cell>>,
    row_names: Vec<(usize, Name)>,
}

impl Builder {
    /// A public type with this name, no fields and no rows. The default layout is that of a map's
    /// [`Builder`](crate::Builder::new).
    #[must_use]
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            options: crate::Builder::new(Collection::OrderedSet),
            stored: false,
            name: Name::from(name).attribute(ALLOWED),
            fields: Vec::new(),
            rows: Vec::new(),
            row_names: Vec::new(),
        }
    }

    /// Adds a field.
    pub fn field(&mut self, field: Field) -> &mut Self {
        self.fields.push(field);
        self
    }

    /// Adds a row, with a cell for each field.
    pub fn row(&mut self, cells: impl IntoIterator<Item: Into<Cell>>) -> &mut Self {
        self.rows.push(cells.into_iter().map(Into::into).collect());
        self
    }

    /// Adds a row that is also a constant of the type.
    pub fn named_row(
        &mut self,
        name: impl Into<Name>,
        cells: impl IntoIterator<Item: Into<Cell>>,
    ) -> &mut Self {
        self.row_names.push((self.rows.len(), name.into()));
        self.row(cells)
    }

    /// Documents the type.
    pub fn doc(&mut self, text: impl Into<String>) -> &mut Self {
        self.name.docs = text.into();
        self
    }

    /// Chooses the visibility of the type and of its methods, such as `"pub(crate)"` or `""`.
    pub fn visibility(&mut self, visibility: impl Into<String>) -> &mut Self {
        self.name.visibility = Some(visibility.into());
        self
    }

    /// Gives the type an attribute, such as `"derive(Default)"`. A `cfg` or a lint level holds for its
    /// methods too.
    pub fn attribute(&mut self, attribute: impl Into<String>) -> &mut Self {
        self.name.attributes.push(attribute.into());
        self
    }

    /// Leaves `Debug` to be implemented by hand, as the macro's `#[no_debug]` does.
    pub fn no_debug(&mut self) -> &mut Self {
        self.attribute("no_debug")
    }

    /// Seeds the generator. The default is 0, so builds repeat byte for byte.
    pub fn seed(&mut self, seed: u64) -> &mut Self {
        self.options.seed(seed);
        self
    }

    /// Chooses the layout of every index.
    pub fn layout(&mut self, layout: Layout) -> &mut Self {
        self.options.layout(layout);
        self
    }

    /// Chooses the hash family of every index.
    pub fn family(&mut self, family: Family) -> &mut Self {
        self.options.family(family);
        self
    }

    /// Says where the generated code finds the `perfect_map` crate. The default is `::perfect_map`.
    pub fn crate_path(&mut self, path: impl Into<String>) -> &mut Self {
        self.options.crate_path(path);
        self
    }

    /// Makes the output fit to be checked in, as a map's [`stored`](crate::Builder::stored) does. It
    /// needs release 0.1.3 or later.
    pub fn stored(&mut self) -> &mut Self {
        self.stored = true;
        self.options.stored();
        self
    }

    /// Builds the records and looks every key up, in time and memory linear in the cells.
    ///
    /// # Errors
    ///
    /// The first thing that is wrong with the options, the fields or the rows.
    pub fn build(&self) -> Result<Generated, Error> {
        if let Some(error) = Error::of_size(self.rows.len(), self.fields.len()) {
            return Err(error);
        }
        let in_option = |reason| Error::InvalidOption { reason };
        let mut emitter = self.options.emitter().map_err(|error| in_option(error.to_string()))?;
        emitter.format = self.stored.then_some(FORMAT_4);
        let records =
            self.records(self.name.read(&quote!(pub)).map_err(in_option)?, &emitter.krate)?;
        let built =
            records.build(&emitter).map_err(|mut problems| problems.swap_remove(0).error)?;
        Ok(Generated::new(&records, built, &emitter))
    }

    fn records(&self, declaration: Declaration, krate: &TokenStream) -> Result<Records, Error> {
        let mut fields = Vec::new();
        for (field, written) in self.fields.iter().enumerate() {
            let read = written.read(krate, &declaration.visibility);
            fields.push(read.map_err(|reason| Error::InvalidField { field, reason })?);
        }
        let field_names = Vec::from_iter(fields.iter().map(|field| field.declaration.plain_name()));
        for (row, cells) in self.rows.iter().enumerate() {
            if let Some(error) = Error::of_row(row, cells.len(), &field_names) {
                return Err(error);
            }
            for (field, (column, cell)) in fields.iter_mut().zip(cells).enumerate() {
                let read = cell.read(&field_names[field], &column.field_type);
                let in_cell = |reason| Error::InvalidCell { row, field, reason };
                column.cells.push(read.map_err(in_cell)?);
            }
        }
        let mut named_rows = Vec::new();
        for &(row, ref name) in &self.row_names {
            let read = name.read(&declaration.visibility);
            named_rows.push((row, read.map_err(|reason| Error::InvalidRow { row, reason })?));
        }
        Ok(Records { declaration, fields, len: self.rows.len(), named_rows })
    }
}
