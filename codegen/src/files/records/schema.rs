//! The fields that were asked for, matched with a file's columns.

use std::ops::Range;

use super::field::{Field, snake_case};
use crate::files::types::Notation;
use crate::files::values::Values;
use crate::files::{Cause, Column, Reader, Type};
use crate::{Case, records::MAX_FIELDS};

/// What the options say about records.
#[derive(Clone, Debug, Default)]
pub(in crate::files) struct Schema {
    /// With none, every column is a field.
    pub(super) fields: Vec<Field>,
    pub(super) keys: Vec<(Column, Index)>,
    /// The keys that never ignore case.
    pub(super) case_sensitive_keys: Vec<Column>,
}

/// How many rows a field's key may find.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Index {
    One,
    Many,
}

/// A field whose place in the file is known.
#[derive(Clone, Debug)]
pub(in crate::files) struct Placed {
    pub(super) field: Field,
    pub(in crate::files) name: String,
    /// Counted from 0. Only a list may have more than one.
    pub(in crate::files) columns: Range<usize>,
    pub(in crate::files) values: Values,
    pub(super) index: Option<Index>,
    pub(super) case: Case,
}

impl Schema {
    pub(in crate::files) fn is_empty(&self) -> bool {
        self.fields.is_empty() && self.keys.is_empty() && self.case_sensitive_keys.is_empty()
    }

    pub(in crate::files) fn takes_every_column(&self) -> bool {
        self.fields.is_empty()
    }

    /// The columns that the fields and the keys are chosen by.
    pub(super) fn columns(&self) -> impl Iterator<Item = &Column> {
        let keys = self.keys.iter().map(|(column, _)| column);
        let is_own_name = |key: &Column| {
            self.fields.iter().any(|it| it.name.as_deref().map(Column::from).as_ref() == Some(key))
        };
        self.fields
            .iter()
            .map(|field| &field.column)
            .chain(keys.filter(move |key| !is_own_name(key)))
    }

    /// Whether some field has to be named after its heading.
    pub(super) fn needs_headings(&self) -> bool {
        self.fields.is_empty() || self.fields.iter().any(|field| field.name.is_none())
    }

    /// Finds each field among the `width` columns. A key that is no field yet becomes one.
    pub(super) fn place(
        &self,
        headings: &[&str],
        width: usize,
        reader: &Reader,
    ) -> Result<Vec<Placed>, Cause> {
        let place = |field: &Field| Placed::new(field, headings, width, reader);
        let every_column = (1..=width).filter(|_| self.fields.is_empty()).map(Field::new);
        let fields: Vec<Field> =
            self.fields.iter().cloned().chain(every_column).take(MAX_FIELDS + 1).collect();
        if fields.len() > MAX_FIELDS {
            return Err(Cause::TooManyFields);
        }
        let mut fields: Vec<Placed> = fields.iter().map(place).collect::<Result<_, _>>()?;
        let position = |fields: &[Placed], column: &Column| {
            if let named @ Some(_) = fields.iter().position(|it| *column == Column::from(&*it.name))
            {
                return Ok(named);
            }
            let first = column.find(headings, width)?;
            Ok::<_, Cause>(fields.iter().position(|it| it.columns.start == first))
        };
        for (column, index) in &self.keys {
            let at = position(&fields, column)?.unwrap_or(fields.len());
            if at == fields.len() {
                fields.push(place(&Field::new(column.clone()))?);
            }
            fields[at].make_key(*index, reader)?;
        }
        for column in &self.case_sensitive_keys {
            let Some(at) = position(&fields, column)?.filter(|&at| fields[at].index.is_some())
            else {
                let reason = "only a key is case-sensitive or not; make that field a key too";
                return Err(Cause::InvalidOption { reason });
            };
            fields[at].case = Case::Sensitive;
        }
        Ok(fields)
    }
}

impl Placed {
    fn new(field: &Field, headings: &[&str], width: usize, reader: &Reader) -> Result<Self, Cause> {
        let first = field.column.find(headings, width)?;
        let heading = headings.get(first).copied().unwrap_or_default();
        let name = field.name.clone().unwrap_or_else(|| snake_case(heading));
        if field.name.is_none() && !name.starts_with(char::is_alphabetic) {
            return Err(Cause::UnnamedField { column: first + 1, heading: heading.to_owned() });
        }
        let radix = reader.values.notation.radix.filter(|_| field.of.has_digits());
        let values = Values {
            notation: Notation { of: field.of, radix },
            are_expressions: field.expression_type.is_some(),
            are_lists: field.is_list,
            are_packed: false,
            list_separator: reader.values.list_separator.clone(),
        };
        let columns = first..if field.column.is_range() { field.column.last() } else { first + 1 };
        Ok(Self { field: field.clone(), name, columns, values, index: None, case: reader.case })
    }

    fn make_key(&mut self, index: Index, reader: &Reader) -> Result<(), Cause> {
        let reason = if matches!(self.field.of, Type::F32 | Type::F64) {
            return Err(Cause::FloatKeys);
        } else if self.values.are_expressions {
            "expressions cannot be keys; give the field the type of a key"
        } else if self.index.replace(index).is_some_and(|earlier| earlier != index) {
            "a field is a key to one row or to many; choose one of the two"
        } else {
            self.values.notation.radix = reader.keys.radix.filter(|_| self.field.of.has_digits());
            return Ok(());
        };
        Err(Cause::InvalidOption { reason })
    }

    /// Whether the field has a value for an empty cell. A key to one row is never empty.
    pub(super) fn may_be_empty(&self) -> bool {
        let Field { is_optional, is_list, .. } = self.field;
        is_optional || is_list || (self.field.is_text() && self.index != Some(Index::One))
    }
}
