//! Finding the keys or the values that repeat.

use std::collections::HashMap;
use std::hash::Hash;

/// The distinct things among some.
pub(super) struct Distinct {
    /// For each distinct one, the position where it first stands.
    pub(super) firsts: Vec<usize>,
    /// For each of all, its place in `firsts`.
    pub(super) numbers: Vec<usize>,
}

impl Distinct {
    /// Compares them by their identities. One without an identity equals no other. It gives up once
    /// more than `most` are distinct.
    pub(super) fn up_to(
        most: usize,
        identities: impl Iterator<Item = Option<impl Hash + Eq>>,
    ) -> Option<Self> {
        let (mut known, mut firsts, mut numbers) = (HashMap::new(), Vec::new(), Vec::new());
        for (position, identity) in identities.enumerate() {
            let next = firsts.len();
            let number = identity.map_or(next, |identity| *known.entry(identity).or_insert(next));
            if number == next {
                (next < most).then(|| firsts.push(position))?;
            }
            numbers.push(number);
        }
        Some(Self { firsts, numbers })
    }

    /// The same, with no limit.
    pub(super) fn new(identities: impl Iterator<Item = Option<impl Hash + Eq>>) -> Self {
        Self::up_to(usize::MAX, identities).expect("there are not that many")
    }

    /// Takes each of `len` things to differ from all others.
    pub(super) fn all(len: usize) -> Self {
        Self { firsts: Vec::from_iter(0..len), numbers: Vec::from_iter(0..len) }
    }
}
