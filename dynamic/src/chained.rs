//! Separate chaining, through indices in place of pointers.
//!
//! The entries fill their array from its start: a removal moves the last into the gap.

use crate::hashing::{Hashing, home};
use crate::mutable::{Iter, mutable_map};
use core::borrow::Borrow;
use core::hash::Hash;
use core::{fmt, mem};
use perfect_map_runtime::family::{CarterWegman, Universal};

/// Ends a chain. It is past every entry.
const END: u32 = u32::MAX;

/// A map of up to `N` entries, held inline, with a chain of entries for each of `N` buckets.
///
/// A lookup makes one probe for the bucket, and one for each entry that it passes over. At load α
/// it is expected to make at most 1 + α for a miss, and 1 + α/2 for a hit. That holds for any keys,
/// by universality alone: see [seeds](crate#seeds). The map takes 16 bytes an entry beyond an
/// `Option<(K, V)>`, and `N` is at most 2^24.
///
/// ```
/// use perfect_map_dynamic::ChainedMap;
///
/// let mut counts = ChainedMap::<&str, u32, 16>::with_seed(7);
/// for word in "to be or not to be".split(' ') {
///     match counts.get_mut(word) {
///         Some(count) => *count += 1,
///         None => drop(counts.insert(word, 1).expect("there are at most 16 words")),
///     }
/// }
/// assert_eq!((counts.len(), counts.get("be")), (4, Some(&2)));
/// ```
#[derive(Clone)]
pub struct ChainedMap<K, V, const N: usize, F = CarterWegman> {
    hashing: Hashing<F>,
    len: usize,
    buckets: [Bucket; N],
    /// By entry.
    links: [Link; N],
    entries: [Option<(K, V)>; N],
}

#[derive(Clone, Copy)]
struct Bucket {
    first: u32,
    /// The [`mark`] of each code in the chain. This is a small Bloom filter. It settles most misses
    /// in one load, where walking the chain would cost a mispredicted branch.
    marks: u32,
}

impl Bucket {
    const EMPTY: Self = Self { first: END, marks: 0 };
}

#[inline(always)]
fn mark(code: u32) -> u32 {
    1 << (code % 32)
}

#[derive(Clone, Copy)]
struct Link {
    code: u32,
    next: u32,
}

mutable_map!(ChainedMap<K, V, N, F: Universal>);

impl<K, V, const N: usize, F: Universal> ChainedMap<K, V, N, F> {
    /// An empty map, with the hash function that the [seed](crate#seeds) names.
    #[must_use]
    pub const fn with_seed(seed: u64) -> Self {
        Self {
            hashing: Hashing::new::<N>(seed),
            len: 0,
            buckets: [Bucket::EMPTY; N],
            links: [Link { code: 0, next: END }; N],
            entries: [const { None }; N],
        }
    }

    /// Drops every entry, in time linear in `N`.
    pub fn clear(&mut self) {
        self.buckets.fill(Bucket::EMPTY);
        let len = mem::take(&mut self.len);
        self.entries[..len].fill_with(|| None);
    }

    /// Makes the link that leads to entry `from` lead to `to`.
    fn redirect(&mut self, from: usize, to: u32) {
        let mut link = &mut self.buckets[home(self.links[from].code, N)].first;
        while *link as usize != from {
            let entry = *link as usize;
            link = &mut self.links[entry].next;
        }
        *link = to;
    }

    fn mark_again(&mut self, bucket: usize) {
        let (mut entry, mut marks) = (self.buckets[bucket].first, 0);
        while let Some(link) = self.links.get(entry as usize) {
            (entry, marks) = (link.next, marks | mark(link.code));
        }
        self.buckets[bucket].marks = marks;
    }
}

impl<K: Hash + Eq, V, const N: usize, F: Universal> ChainedMap<K, V, N, F> {
    /// Sets the value of a key, and gives the value that it had.
    ///
    /// # Errors
    ///
    /// The key and the value, if the key is new and the map has `N` entries.
    pub fn insert(&mut self, key: K, value: V) -> Result<Option<V>, (K, V)> {
        let code = self.hashing.code_to_insert(&key);
        if let Some(old) = self.search(code, &key, || {}).and_then(|at| self.value_mut(at)) {
            return Ok(Some(mem::replace(old, value)));
        } else if self.len == N {
            return Err((key, value));
        }
        let bucket = &mut self.buckets[home(code, N)];
        bucket.marks |= mark(code);
        let next = mem::replace(&mut bucket.first, self.len as u32);
        self.links[self.len] = Link { code, next };
        self.entries[self.len] = Some((key, value));
        self.len += 1;
        Ok(None)
    }

    /// Takes a key out, and gives its value.
    pub fn remove<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let gap = self.find(key)?;
        self.redirect(gap, self.links[gap].next);
        self.mark_again(home(self.links[gap].code, N));
        self.len -= 1;
        if gap != self.len {
            self.redirect(self.len, gap as u32);
            self.links[gap] = self.links[self.len];
            self.entries.swap(gap, self.len);
        }
        self.entries[self.len].take().map(|(_, value)| value)
    }

    #[inline(always)]
    fn search<Q: Eq + ?Sized>(&self, code: u32, key: &Q, mut visit: impl FnMut()) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        visit();
        let bucket = self.buckets.get(home(code, N)).filter(|it| it.marks & mark(code) != 0)?;
        let mut entry = bucket.first as usize;
        loop {
            let link = self.links.get(entry)?;
            if link.code == code && self.holds(entry, key) {
                return Some(entry);
            }
            entry = link.next as usize;
            visit();
        }
    }
}
