//! Where every format delivers the rows of records.

use std::collections::HashSet;

use super::schema::{Index, Placed};
use crate::files::collector::Collector;
use crate::files::duplicates::identity;
use crate::files::values::Value;
use crate::files::{Cause, Error, OnDuplicate, Reader};
use crate::records::MAX_ROWS;

/// Absent cells take memory too, so the file's size is no bound on it.
pub(in crate::files) const MAX_CELLS: usize = 10_000_000;

/// The fields, and the rows that have been read for them.
#[derive(Clone, Debug)]
pub(in crate::files) struct Rows {
    pub(in crate::files) fields: Vec<Placed>,
    /// The line that has the headings.
    pub(super) first_line: usize,
    pub(super) list: Vec<Row>,
}

#[derive(Clone, Debug)]
pub(super) struct Row {
    pub(super) line: usize,
    /// One for each field, or `None` where it is empty.
    pub(super) cells: Box<[Option<Value>]>,
}

impl Rows {
    /// No rows yet, of a file with `width` columns and these headings or none.
    pub(in crate::files) fn new(
        headings: &[&str],
        width: usize,
        first_line: usize,
        reader: &Reader,
    ) -> Result<Self, Error> {
        let fields =
            reader.schema.place(headings, width, reader).map_err(|it| it.at(first_line))?;
        Ok(Self { fields, first_line, list: Vec::new() })
    }

    /// Adds a row, whose `cell` for a field is `None` if it is absent.
    pub(in crate::files) fn push(
        &mut self,
        line: usize,
        cell: impl Fn(&Placed) -> Result<Option<Value>, Cause>,
        reader: &Reader,
        collector: &mut Collector,
    ) -> Result<(), Error> {
        let missing = &reader.dialect.missing;
        let mut cells = Vec::with_capacity(self.fields.len());
        for field in &self.fields {
            let mut cell = cell(field).map_err(|cause| cause.at(line))?;
            cell.take_if(
                |it| matches!(it, Value::Text(text) if text.is_empty() || missing.is_marker(text)),
            );
            let cell = cell.map(|value| missing.without_elements(value));
            let is_lacking = cell.is_none() && !field.may_be_empty();
            let is_surrogate = |text: &str| field.values.notation.is_surrogate(text);
            if is_lacking && !missing.skips_rows {
                return Err(Cause::EmptyCell {
                    field: field.name.clone(),
                    field_type: field.field.rust_type(),
                }
                .at(line));
            } else if is_lacking || (reader.skips_surrogates && texts(&cell).any(is_surrogate)) {
                collector.count_row(false);
                return Ok(());
            }
            cells.push(cell);
        }
        if self.list.len() == MAX_ROWS || (self.list.len() + 1) * cells.len() > MAX_CELLS {
            return Err(Cause::TooManyRows.at(line));
        }
        collector.count_row(true);
        self.list.push(Row { line, cells: cells.into() });
        Ok(())
    }

    /// Drops the rows that have a key of another row that is kept, and gives their number.
    pub(super) fn drop_duplicates(&mut self, reader: &Reader) -> usize {
        let mut positions: Vec<usize> = (0..self.list.len()).collect();
        match reader.on_duplicate {
            OnDuplicate::Error => return 0,
            OnDuplicate::First => {}
            OnDuplicate::Last => positions.reverse(),
        }
        let (mut taken, mut is_kept) = (HashSet::new(), vec![true; self.list.len()]);
        for position in positions {
            let mut keys = Vec::new();
            for (at, field) in self.fields.iter().enumerate() {
                let texts = texts(&self.list[position].cells[at])
                    .filter(|_| field.index == Some(Index::One));
                keys.extend(
                    texts.filter_map(|it| {
                        Some((at, identity(it, field.values.notation, field.case)?))
                    }),
                );
            }
            is_kept[position] = !keys.iter().any(|key| taken.contains(key));
            if is_kept[position] {
                taken.extend(keys);
            }
        }
        let mut verdicts = is_kept.iter();
        self.list.retain(|_| verdicts.next() == Some(&true));
        is_kept.len() - self.list.len()
    }
}

/// The text of a cell, or its elements.
pub(super) fn texts(cell: &Option<Value>) -> impl Iterator<Item = &str> {
    let (text, elements) = match cell {
        Some(Value::Text(text)) => (Some(&**text), &[][..]),
        Some(Value::List(elements)) => (None, &**elements),
        None => (None, &[][..]),
    };
    text.into_iter().chain(elements.iter().map(String::as_str))
}
