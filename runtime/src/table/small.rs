//! Lookups in [`Method::Small`](super::Method::Small), where code and plan would outweigh the keys.
//!
//! The data starts with a head, so a lookup needs nothing else. All such tables in a program
//! share one function, and where the compiler can see a table, its [`Table`](super::Table) never
//! reaches the image. After the head come the descriptors, any index, the rows and the pool.

use super::Plan;
use super::compact::same_bytes;
use super::levels::{Descriptor, Spread};
use crate::bytes::{number, span, window};
use crate::hash::narrow;

/// The size of a head.
pub const HEAD_BYTES: usize = 10;

/// What a lookup needs of the plan, a byte for each but the seed.
struct Head {
    seed: u32,
    len: u8,
    buckets: u8,
    /// The size of the index: `len`, or 0.
    index_len: u8,
    /// How many bytes of a text are hashed, or how many a word takes.
    key_bytes: u8,
    /// The line through the pool's offsets, whose step is whole.
    step: u8,
    bias: u8,
}

/// The head of a table with this plan.
#[inline]
pub const fn head(plan: &Plan) -> [u8; HEAD_BYTES] {
    let [a, b, c, d] = (plan.seed as u32).to_le_bytes();
    let (len, buckets, line) = (plan.len as u8, plan.spread.scale as u8, plan.pool_line);
    let key_bytes = if plan.is_of_words() { plan.row_width } else { plan.prefix };
    [
        a,
        b,
        c,
        d,
        len,
        buckets,
        len * plan.index_width,
        key_bytes,
        (line.step >> 8) as u8,
        line.bias as u8,
    ]
}

/// The entry of a text key. No key is empty, which spares each loop a test.
#[inline(always)]
pub(super) fn find_text(data: &[u8], key: &[u8], fold: bool) -> Option<usize> {
    let head = Head::read(data).filter(|_| !key.is_empty())?;
    let entry = head.descend(data, narrow::prefix(key, head.key_bytes, head.seed.into(), fold))?;
    let &[start, end] = window(data, head.rows() + entry)?;
    if (usize::from(head.step) + usize::from(end)).wrapping_sub(start.into()) != key.len() {
        return None;
    }
    let pool = head.rows() + usize::from(head.len) + 1;
    let start =
        (pool + entry * usize::from(head.step) + usize::from(start)).wrapping_sub(head.bias.into());
    same_bytes(key, span(data, start, start.wrapping_add(key.len()))?, fold).then_some(entry)
}

/// The entry of an integer key.
#[inline(always)]
pub(super) fn find_word(data: &[u8], key: u32) -> Option<usize> {
    let head = Head::read(data)?;
    let entry = head.descend(data, narrow::word(key.into(), 4, head.seed.into()))?;
    (number(data.get(head.rows()..)?, head.key_bytes, entry)? == key).then_some(entry)
}

impl Head {
    #[inline(always)]
    fn read(data: &[u8]) -> Option<Self> {
        let &[seed @ .., len, buckets, index_len, key_bytes, step, bias] =
            data.first_chunk::<HEAD_BYTES>()?;
        let seed = u32::from_le_bytes(seed);
        Some(Self { seed, len, buckets, index_len, key_bytes, step, bias })
    }

    #[inline(always)]
    fn index(&self) -> usize {
        HEAD_BYTES + 2 * usize::from(self.buckets)
    }

    #[inline(always)]
    fn rows(&self) -> usize {
        self.index() + usize::from(self.index_len)
    }

    #[inline(always)]
    fn descend(&self, data: &[u8], fingerprint: u64) -> Option<usize> {
        let bucket = Spread { scale: self.buckets.into(), shift: 24 }.bucket(fingerprint);
        let bits = u16::from_le_bytes(*window(data, HEAD_BYTES + 2 * bucket as usize)?);
        let descriptor = Descriptor { bits: bits.into(), width: 2 };
        let slot = (descriptor.offset() + descriptor.place(fingerprint)) as usize;
        let entry = match self.index_len {
            0 => slot,
            _ => usize::from(*data.get(self.index() + slot)?),
        };
        // Where the table is in sight, this one test stands in for those on the rows and the
        // values.
        (entry < self.len.into()).then_some(entry)
    }
}
