//! The plain lookup: every method, step by step, in a `const fn`.
//!
//! It defines what a table means. `get_const` runs it, the construction hashes through it, and the
//! tuned lookups are tested against it.

use super::{Form, Method, Plan, Table};
use crate::bytes::{chunk, span};
use crate::family::Kind;
use crate::hash::block::{self, Block};
use crate::hash::fold::{Fold, Folded};
use crate::hash::stream::Stream;
use crate::hash::{multiply_shift, narrow, polynomial, wide_word};
use crate::key::Integer;

/// The size of a bucket's descriptor under [`Method::Universal`]: the first slot of its table in
/// four bytes, then the number of its function. Function 0 is the first level.
pub const UNIVERSAL_DESCRIPTOR: usize = 5;

impl Plan {
    /// The fingerprint of an integer key. In a fitted table of one level, that is its slot.
    #[inline(always)]
    pub const fn word_fingerprint(&self, word: u64) -> u64 {
        match self.method {
            Method::Dense => word.wrapping_sub(self.seed),
            Method::Universal(_) => polynomial::word(word, self.seed),
            Method::OneLevel => multiply_shift(word, self.seed, self.shift) as u64,
            Method::TwoLevel => wide_word(word, self.seed),
            _ => narrow::word(word, self.row_width, self.seed),
        }
    }

    /// The fingerprint of a key of bytes. In a fitted table of one level, that is its slot.
    #[inline(always)]
    pub const fn bytes_fingerprint(&self, key: &[u8], foldings: &[u8]) -> u64 {
        if matches!(self.fold, Fold::Unicode) {
            return self.stream().drain(Folded::new(key, self.fold, foldings));
        }
        let (seed, fold) = (self.seed, self.folds());
        match self.method {
            Method::Small => narrow::prefix(key, self.prefix, seed, fold),
            Method::Universal(_) => polynomial::text(key, seed, fold),
            Method::OneLevel => {
                multiply_shift(Block::of(key).merged(fold), seed, self.shift) as u64
            }
            Method::TwoLevel => block::fingerprint(key, seed, fold),
            _ => narrow::text(key, seed, fold),
        }
    }

    /// Hashes a key in pieces. Only [`Method::Narrow`] and [`Method::Universal`] can.
    #[inline(always)]
    pub(crate) const fn stream(&self) -> Stream {
        Stream::new(self.seed, matches!(self.method, Method::Universal(_)))
    }
}

impl<'a> Table<'a> {
    /// The entry of an integer key.
    #[inline(always)]
    pub const fn find_word_plainly(&self, key: u64) -> Option<usize> {
        if matches!(self.plan.form, Form::Bytes) {
            return None;
        }
        let entry = some!(self.candidate(self.plan.word_fingerprint(key)));
        if some!(self.word(entry)) == key { Some(entry) } else { None }
    }

    /// The entry of an integer of any type, whatever form the table keeps it in.
    #[inline]
    pub const fn find_integer_plainly(&self, key: Integer) -> Option<usize> {
        if !matches!(self.plan.form, Form::Bytes) {
            return self.find_word_plainly(some!(key.to_word(self.plan.form)));
        }
        let (bytes, len) = key.encode();
        self.find_bytes_plainly(bytes.split_at(len).0)
    }

    /// The entry of a key of bytes.
    #[inline(always)]
    pub const fn find_bytes_plainly(&self, key: &[u8]) -> Option<usize> {
        let Plan { form, fold, longest, .. } = self.plan;
        // Folding stretches a character to at most three times its bytes, and shrinks it to no
        // less than a third.
        let stretch = if matches!(fold, Fold::Unicode) { 9 } else { 1 };
        if !matches!(form, Form::Bytes) || key.len() / stretch > longest as usize {
            return None;
        }
        let foldings = some!(self.split_extra()).0;
        let entry = some!(self.candidate(self.plan.bytes_fingerprint(key, foldings)));
        let stored = Folded::new(some!(self.bytes(entry)), fold, foldings);
        if Folded::new(key, fold, foldings).equals(stored) { Some(entry) } else { None }
    }

    /// The one entry that could have this fingerprint.
    #[inline(always)]
    pub(crate) const fn candidate(&self, fingerprint: u64) -> Option<usize> {
        let entry = some!(match self.plan.method {
            Method::Dense | Method::OneLevel if fingerprint > usize::MAX as u64 => None,
            Method::Dense | Method::OneLevel => self.entry_in(fingerprint as usize),
            Method::Universal(kind) => self.descend_universal(fingerprint, kind),
            _ => self.descend(fingerprint, self.plan.bucket_width),
        });
        if entry < self.entries() { Some(entry) } else { None }
    }

    /// The entry that the drawn functions lead to.
    #[inline(always)]
    pub(super) const fn descend_universal(&self, fingerprint: u64, kind: Kind) -> Option<usize> {
        let functions = some!(self.split_extra()).1;
        let first = kind.slot(functions, fingerprint) as usize;
        if self.plan.bucket_width == 0 {
            return self.entry_in(first);
        }
        let &[start @ .., function] = some!(chunk::<UNIVERSAL_DESCRIPTOR>(self.buckets, first));
        let at = (function as usize).wrapping_mul(kind.record_bytes());
        let record = some!(span(functions, at, at.wrapping_add(kind.record_bytes())));
        let slot = u32::from_le_bytes(start).wrapping_add(kind.slot(record, fingerprint));
        self.entry_in(slot as usize)
    }

    /// The Unicode foldings, and what follows them.
    #[inline(always)]
    const fn split_extra(&self) -> Option<(&'a [u8], &'a [u8])> {
        self.extra.split_at_checked(self.plan.foldings_len as usize)
    }
}
