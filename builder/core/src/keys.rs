//! The keys, as the construction takes them.

use crate::Fields;
use perfect_map_runtime::bytes::span;
use perfect_map_runtime::hash::fold::{Fold, Folded};
use perfect_map_runtime::key::Shape;

/// The most bytes in a key.
pub const MAX_KEY_LEN: u16 = u16::MAX;

/// Keys, end to end: text as it is, and anything else in its encoding. A key's *position* is the
/// number of keys before it.
#[derive(Clone, Copy)]
pub struct Keys<'a> {
    /// Whether they are text, integers or composites.
    pub shape: Shape,
    /// Which fields of a composite are text: see `TextFields`.
    pub texts: Option<u128>,
    /// Their bytes.
    pub pool: &'a [u8],
    /// Where each ends in `pool`.
    pub ends: &'a [u32],
    /// The list that [`Fold::Unicode`] needs.
    pub foldings: &'a [u8],
}

impl<'a> Keys<'a> {
    /// The key at a position.
    #[inline(always)]
    pub const fn get(&self, position: usize) -> &'a [u8] {
        match span(self.pool, self.start(position) as usize, self.ends[position] as usize) {
            Some(key) => key,
            None => panic!("a key lies in the pool"),
        }
    }

    /// The length of the key at a position.
    #[inline(always)]
    pub const fn len_of(&self, position: usize) -> u32 {
        self.ends[position] - self.start(position)
    }

    #[inline(always)]
    const fn start(&self, position: usize) -> u32 {
        if position == 0 { 0 } else { self.ends[position - 1] }
    }

    /// The fields of the composite at a position.
    #[inline]
    pub const fn fields(&self, position: usize) -> Fields<'a> {
        Fields::new(self.get(position), self.texts.expect("the text fields are known"))
    }

    /// Whether the keys at two positions match under `fold`, which in a composite covers only text.
    #[inline]
    pub(crate) const fn are_equal(&self, first: usize, second: usize, fold: Fold) -> bool {
        match self.shape {
            Shape::Composite if fold.is_on() => {
                self.fields(first).equals(self.fields(second), fold)
            }
            _ => self.folded(first, fold).equals(self.folded(second, fold)),
        }
    }

    /// Whether the keys have a case that `fold` can ignore.
    #[inline]
    pub const fn can_fold(shape: Shape, texts: Option<u128>, fold: Fold) -> bool {
        matches!(
            (shape, texts, fold),
            (Shape::Text, ..) | (.., Fold::None) | (_, Some(1..), Fold::Ascii)
        )
    }

    /// The text at a position, as it is compared.
    #[inline]
    pub const fn folded(&self, position: usize, fold: Fold) -> Folded<'a> {
        Folded::new(self.get(position), fold, self.foldings)
    }
}
