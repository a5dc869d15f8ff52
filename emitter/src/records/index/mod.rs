//! The index of a key field: a set of its distinct keys, and the way from an entry to its rows.

mod constant;
mod literal;

pub(super) use literal::LiteralSet;

use super::distinct::Distinct;
use super::numbers::{Numbers, NumbersStatic};
use super::{CellValue, Error, Field, FieldType, KeyOptions, Kind, Problem};
use crate::emit::Emitter;
use crate::{Collection, Key};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

pub(super) struct Index {
    /// The body of the method that looks `query` up.
    pub(super) body: TokenStream,
    /// The set, unless the compiler builds it.
    pub(super) set: Option<LiteralSet>,
    /// Empty if the compiler groups them.
    rows: Rows,
}

/// The rows of each entry.
enum Rows {
    /// Each entry is its row.
    Same,
    /// Each entry has one.
    One(Numbers),
    /// The rows in the order of their entries, and where those of each entry start.
    Many { starts: Numbers, rows: Numbers },
}

/// The keys of a field, in the order of its rows.
struct Keys<'a> {
    field: &'a Field,
    position: usize,
    options: &'a KeyOptions,
    /// Each with its row.
    all: Vec<(usize, &'a CellValue)>,
    /// Those of them that are written alike.
    spellings: Distinct,
    /// The emitter of their set.
    emitter: Emitter,
}

impl Index {
    pub(super) fn new(
        field: &Field,
        position: usize,
        options: &KeyOptions,
        emitter: &Emitter,
    ) -> Result<Self, Vec<Problem>> {
        let cells = field.cells.iter().enumerate();
        let all = cells.flat_map(|(row, cell)| cell.values().iter().map(move |value| (row, value)));
        let all = Vec::from_iter(all);
        let is_literal = all.iter().all(|(_, value)| value.literal.is_some());
        let spellings = match options.many || !is_literal {
            true => Distinct::new(all.iter().map(|(_, value)| value.identity())),
            // Building the set finds any repeats, and is quicker at it.
            false => Distinct::all(all.len()),
        };
        let mut emitter = emitter.clone();
        (emitter.options.collection, emitter.options.case) = (Collection::OrderedSet, options.case);
        let keys = Keys { field, position, options, all, spellings, emitter };
        if is_literal { literal::index(keys) } else { constant::index(keys) }
    }

    /// The rows that a lookup of this key gives.
    pub(super) fn rows(&self, key: &Key) -> Vec<usize> {
        match (self.set.as_ref().and_then(|set| set.entry(key)), &self.rows) {
            (None, _) => Vec::new(),
            (Some(entry), Rows::Same) => vec![entry],
            (Some(entry), Rows::One(rows)) => vec![rows.numbers[entry]],
            (Some(entry), Rows::Many { starts, rows }) => {
                rows.numbers[starts.numbers[entry]..starts.numbers[entry + 1]].to_vec()
            }
        }
    }

    /// The number of distinct keys, and the bytes that the index takes.
    pub(super) fn size(&self) -> (usize, usize) {
        let (keys, bytes) = self.set.as_ref().map_or((0, 0), LiteralSet::size);
        match &self.rows {
            Rows::Same => (keys, bytes),
            Rows::One(rows) => (keys, bytes + rows.bytes()),
            Rows::Many { starts, rows } => (keys, bytes + starts.bytes() + rows.bytes()),
        }
    }
}

impl Keys<'_> {
    /// The first key with each spelling, and its row.
    fn distinct(&self) -> impl Iterator<Item = (usize, &CellValue)> {
        self.spellings.firsts.iter().map(|&at| self.all[at])
    }

    /// Whether each row has one key, and no other row may have that.
    fn are_one_to_one(&self) -> bool {
        !self.options.many
            && !self.field.field_type.is_list()
            && self.all.len() == self.field.cells.len()
    }

    /// The rows of each of `len` entries, given the entry of each spelling.
    fn rows(&self, entries: &[usize], len: usize) -> Result<Rows, Vec<Problem>> {
        let mut groups = vec![Vec::new(); len];
        let mut duplicates = Vec::new();
        for (&key, &spelling) in self.all.iter().zip(&self.spellings.numbers) {
            let group: &mut Vec<(usize, &CellValue)> = &mut groups[entries[spelling]];
            match group.last() {
                // A list may hold a key twice.
                Some(last) if last.0 == key.0 => {}
                Some(&first) if !self.options.many => duplicates.push((first, key)),
                _ => group.push(key),
            }
        }
        if !duplicates.is_empty() {
            let shown = duplicates.into_iter().take(super::MAX_PROBLEMS);
            return Err(shown.map(|(first, second)| self.duplicate(first, second)).collect());
        } else if self.are_one_to_one() {
            return Ok(Rows::Same);
        }
        let rows = Numbers::new(groups.iter().flatten().map(|&(row, _)| row).collect());
        if !self.options.many {
            return Ok(Rows::One(rows));
        }
        let mut starts = vec![0];
        for (entry, group) in groups.iter().enumerate() {
            starts.push(starts[entry] + group.len());
        }
        Ok(Rows::Many { starts: Numbers::new(starts), rows })
    }

    fn duplicate(&self, first: (usize, &CellValue), second: (usize, &CellValue)) -> Problem {
        let (field, key) = (self.position, second.1.quoted());
        let name = self.field.declaration.plain_name();
        Problem {
            error: Error::Duplicate { field, name, key, first: first.0, second: second.0 },
            tokens: second.1.tokens().to_vec(),
            earlier: first.1.tokens().to_vec(),
        }
    }

    fn problem(&self, (row, value): (usize, &CellValue), reason: String) -> Vec<Problem> {
        vec![Problem::in_cell((row, self.position), value, reason)]
    }

    /// The type of the set.
    fn set_type(&self) -> TokenStream {
        let Emitter { krate, options, types, .. } = &self.emitter;
        let (key, family) = (&types.key, format_ident!("{}", format!("{:?}", options.family)));
        quote!(#krate::OrderedSet<#key, #krate::family::#family>)
    }

    /// An `Option` of the entry that `query` has in `set`.
    fn entry(&self, set: &TokenStream) -> TokenStream {
        let runtime = super::runtime(&self.emitter);
        match self.field.field_type.key_type() {
            text if text.is_text() => {
                quote!((const { #runtime::routed(&#set) }).find(query.as_ref()))
            }
            FieldType { kind: Kind::Array(..), .. } => quote!(#set.get_index(*query.borrow())),
            _ => quote!(#set.get_index(query)),
        }
    }

    fn record(&self, row: TokenStream) -> TokenStream {
        super::items::record(row, self.field.cells.len())
    }

    /// The body of the method that looks `query` up in `set`.
    fn lookup(&self, set: &TokenStream, rows: &Rows) -> TokenStream {
        let (runtime, entry) = (super::runtime(&self.emitter), self.entry(set));
        match rows {
            Rows::Same => {
                let record = self.record(quote!(__entry));
                quote!(#entry.map(|__entry| #record))
            }
            Rows::One(rows) => {
                let rows = rows.to_static("ROWS", &self.emitter);
                let (item, row) =
                    (&rows.item, self.record(rows.call(quote!(#runtime::number), quote!(__entry))));
                quote!(#item #entry.map(|__entry| #row))
            }
            Rows::Many { starts, rows } => {
                let starts = starts.to_static("STARTS", &self.emitter);
                self.lookup_of_many(set, &starts, &rows.to_static("ROWS", &self.emitter))
            }
        }
    }

    fn lookup_of_many(
        &self,
        set: &TokenStream,
        starts: &NumbersStatic,
        rows: &NumbersStatic,
    ) -> TokenStream {
        let runtime = super::runtime(&self.emitter);
        let places = starts.call(quote!(#runtime::group), self.entry(set));
        let row = self.record(rows.call(quote!(#runtime::number), quote!(__place)));
        let (starts, rows) = (&starts.item, &rows.item);
        quote!(#starts #rows ::core::iter::Iterator::map(#places, |__place| #row))
    }
}
