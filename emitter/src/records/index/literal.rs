//! An index whose keys are all literals, so that its set is built here.

use super::{Index, Keys};
use crate::key_list::KeyList;
use crate::records::{Kind, Problem};
use crate::{Collection, Error, Key};
use perfect_map_builder::Built;
use perfect_map_runtime::table::header::Store;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// A set that has been built.
pub(in crate::records) struct LiteralSet {
    /// The associated constant that holds it. Being a constant, it is seen from other crates too.
    pub(in crate::records) item: TokenStream,
    /// The path of that constant.
    pub(in crate::records) path: TokenStream,
    /// The entry of each key in the order of the rows, unless case folding has made some keys one.
    /// The set then lacks their spellings.
    pub(in crate::records) entries: Option<Vec<usize>>,
    list: KeyList,
    built: Built,
    /// The entry of the key at each position in `list`.
    entry_at: Vec<usize>,
}

pub(super) fn index(mut keys: Keys<'_>) -> Result<Index, Vec<Problem>> {
    let key_type = keys.field.field_type.key_type();
    keys.emitter.types.key = Some(match key_type.kind {
        Kind::ByteArray(_) => quote!(&'static [::core::primitive::u8]),
        _ => key_type.tokens.clone(),
    });
    let mut kept = keys.spellings.firsts.clone();
    // For each spelling, its position among those that are kept.
    let mut positions = Vec::from_iter(0..kept.len());
    let (mut list, built) = loop {
        match build(&keys, &kept)? {
            Ok(table) => break table,
            Err(repeats) => kept = merge(&kept, &repeats, &mut positions),
        }
    };
    let mut entry_at = vec![0; kept.len()];
    for (entry, &position) in built.positions.iter().enumerate() {
        entry_at[position as usize] = entry;
    }
    let entries = Vec::from_iter(positions.into_iter().map(|position| entry_at[position]));
    let rows = keys.rows(&entries, kept.len())?;

    if key_type.is_text() || keys.emitter.format.is_some() {
        list.fix_text_type();
    }
    let span = |at: usize| keys.all[kept[at]].1.span();
    let set = keys.emitter.with_literal_keys(&list, &built, None, &span);
    let (name, set_type) = (format_ident!("__INDEX_{}", keys.position), keys.set_type());
    let (item, path) = (quote!(const #name: #set_type = #set;), quote!(Self::#name));
    let entries = (kept.len() == entries.len())
        .then(|| keys.spellings.numbers.iter().map(|&spelling| entries[spelling]).collect());
    let body = keys.lookup(&path, &rows);
    Ok(Index { body, set: Some(LiteralSet { item, path, entries, list, built, entry_at }), rows })
}

/// For each key that repeats an earlier one: the position of that one, and its own.
type Repeats = Vec<(usize, usize)>;

/// The table of the keys at the `kept` places, unless some of them are equal.
fn build(
    keys: &Keys<'_>,
    kept: &[usize],
) -> Result<Result<(KeyList, Built), Repeats>, Vec<Problem>> {
    let in_field =
        |error: Error| vec![Problem::in_field(keys.field, keys.position, error.problem())];
    let mut options = keys.emitter.options;
    if !keys.are_one_to_one() {
        // A list of numbers leads to the rows anyway, so the set need not keep their order.
        options.collection = Collection::Set;
    }
    let mut list = KeyList::new(options, kept.len()).map_err(in_field)?;
    let literals = Vec::from_iter(kept.iter().filter_map(|&at| keys.all[at].1.literal.clone()));
    for (literal, &at) in literals.iter().zip(kept) {
        list.push(literal).map_err(|error| match error {
            Error::NoCase => in_field(error),
            _ => keys.problem(keys.all[at], error.problem()),
        })?;
    }
    let repeat = |error| match error {
        Error::Duplicate { first, second, .. } => Ok((first, second)),
        other => Err(in_field(other)),
    };
    match list.build(&literals) {
        Ok(built) => Ok(Ok((list, built))),
        Err(errors) => errors.into_iter().map(repeat).collect::<Result<_, _>>().map(Err),
    }
}

/// The `kept` keys without their `repeats`. It updates the `positions` among them.
fn merge(kept: &[usize], repeats: &Repeats, positions: &mut [usize]) -> Vec<usize> {
    let mut firsts = Vec::from_iter(0..kept.len());
    for &(first, second) in repeats {
        firsts[second] = first;
    }
    let (mut left, mut moved) = (Vec::new(), Vec::new());
    for (position, first) in firsts.into_iter().enumerate() {
        moved.push(if first == position { left.len() } else { moved[first] });
        left.extend((first == position).then_some(kept[position]));
    }
    positions.iter_mut().for_each(|position| *position = moved[*position]);
    left
}

impl LiteralSet {
    pub(super) fn entry(&self, key: &Key) -> Option<usize> {
        Some(self.entry_at[self.built.position(&self.list.encode(key)?)?])
    }

    /// Where the key of each entry starts in the table's text, and its length, if some keys lie in
    /// their rows and many lie after them.
    pub(in crate::records) fn mixed_spans(&self) -> Option<Vec<(usize, usize)>> {
        let (Built { summary, data, .. }, table) = (&self.built, self.built.table());
        let text = data.bytes()[summary.keys_start..].as_ptr().addr();
        let span = |entry| table.bytes(entry).map(|key| (key.as_ptr().addr() - text, key.len()));
        let is_mixed = matches!(summary.header.store, Store::Rows(rows) if rows.many_long);
        is_mixed.then(|| (0..table.entries()).map(span).collect())?
    }

    /// The number of its keys, and its bytes.
    pub(in crate::records) fn size(&self) -> (usize, usize) {
        (self.entry_at.len(), self.built.table().shape().2)
    }
}
