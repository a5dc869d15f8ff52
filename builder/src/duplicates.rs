//! Listing every duplicate, once the construction has met one.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use perfect_map_builder_core::Keys;
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::key::Shape;

/// For each key that repeats an earlier one, in order: where it first stood, and where it stands.
pub(crate) fn list(keys: Keys<'_>, fold: Fold) -> Vec<(usize, usize)> {
    let mut firsts = BTreeMap::new();
    let repeat = |position| {
        let first = *firsts.entry(folded(&keys, position, fold)).or_insert(position);
        (first != position).then_some((first, position))
    };
    (0..keys.ends.len()).filter_map(repeat).collect()
}

/// Bytes that are equal for two keys just if the table takes them for one.
fn folded(keys: &Keys<'_>, position: usize, fold: Fold) -> Vec<u8> {
    if keys.shape != Shape::Composite || !fold.is_on() {
        let mut folded = keys.folded(position, fold);
        return core::iter::from_fn(|| folded.next_byte()).collect();
    }
    let (mut fields, mut bytes) = (keys.fields(position), Vec::new());
    while let Some(field) = fields.next_field() {
        bytes.extend(field.head);
        bytes.extend(field.text.unwrap_or_default().to_ascii_lowercase());
    }
    bytes
}
