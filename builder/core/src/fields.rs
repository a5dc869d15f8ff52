//! Reading the fields of an encoded key, to hash it or compare it as a lookup does.

use perfect_map_runtime::hash::fold::{Fold, Folded};
use perfect_map_runtime::hash::polynomial::ByteHasher;
use perfect_map_runtime::key::Integer;
use perfect_map_runtime::table::fields::{FieldHasher, Hashing};

/// The fields of an encoded key that have not been read yet.
#[derive(Clone, Copy)]
pub struct Fields<'a> {
    rest: &'a [u8],
    /// A bit for each that is text, the next one lowest.
    texts: u128,
}

/// One field.
pub struct Field<'a> {
    /// Its value, or if it is text, its length.
    integer: Integer,
    /// The encoding of that.
    pub head: &'a [u8],
    /// Its text, if it is text.
    pub text: Option<&'a [u8]>,
}

impl<'a> Fields<'a> {
    /// The fields of a key, given which of them are text.
    #[inline]
    pub const fn new(key: &'a [u8], texts: u128) -> Self {
        Self { rest: key, texts }
    }

    /// The next field.
    #[inline]
    pub const fn next_field(&mut self) -> Option<Field<'a>> {
        let start = self.rest;
        let Some(integer) = Integer::decode(&mut self.rest) else { return None };
        let (head, mut text) = (start.split_at(start.len() - self.rest.len()).0, None);
        if self.texts & 1 != 0 {
            let (bytes, rest) = self.rest.split_at(integer.bits as usize);
            (text, self.rest) = (Some(bytes), rest);
        }
        self.texts >>= 1;
        Some(Field { integer, head, text })
    }

    /// The fingerprint in a table with this `longest` key, by any method but the universal one.
    #[inline]
    pub const fn hash(mut self, hashing: Hashing, fold: Fold, longest: u16) -> u64 {
        let mut hasher = FieldHasher::new(hashing, fold.is_on(), longest);
        while let Some(field) = self.next_field() {
            match field.text {
                Some(text) => hasher.push_text(text),
                None => hasher.push_integer(field.integer),
            }
        }
        hasher.state
    }

    /// The fingerprint in a universal table: that of the encoding, with its text in lower case.
    #[inline]
    pub(crate) const fn polynomial(mut self, seed: u64) -> u64 {
        let mut hasher = ByteHasher::new(seed);
        while let Some(Field { mut head, text, .. }) = self.next_field() {
            while let [byte, rest @ ..] = head {
                hasher.push(*byte);
                head = rest;
            }
            let mut text =
                Folded::new(if let Some(text) = text { text } else { &[] }, Fold::Ascii, &[]);
            while let Some(byte) = text.next_byte() {
                hasher.push(byte);
            }
        }
        hasher.finish()
    }

    /// Whether two keys of one type have equal integers, and texts that match under `fold`.
    #[inline]
    pub(crate) const fn equals(mut self, mut other: Self, fold: Fold) -> bool {
        while let (Some(ours), Some(theirs)) = (self.next_field(), other.next_field()) {
            let (a, b) = (ours.integer, theirs.integer);
            if a.bits != b.bits || a.negative != b.negative {
                return false;
            }
            if let (Some(a), Some(b)) = (ours.text, theirs.text) {
                if !Folded::new(a, fold, &[]).equals(Folded::new(b, fold, &[])) {
                    return false;
                }
            }
        }
        true
    }
}
