//! Running the construction in const evaluation, for keys that a macro cannot see.
//!
//! An array's length must be a constant of its own, so generated code goes in steps: it measures
//! the keys, encodes them, builds the table in a buffer that is surely large enough, copies it into
//! one of the exact size, and looks each key up. The compiler warns of a constant that takes over
//! four million steps, and no attribute turns that off, so each step is a constant of its own too.

use crate::{Failure, Keys, Plan, SeededConfig, Summary, entry_of};
use perfect_map_runtime::compile_time::message::fail;
use perfect_map_runtime::key::Shape;
use perfect_map_runtime::table::{Data, Table};

/// The most keys that a table may have if any of them is a constant.
pub const MAX_KEYS: usize = 4096;

/// No array on a 16-bit target reaches 32 KiB, so scratch and data have lower limits there.
const IS_16_BIT: bool = usize::BITS == 16;
const MAX_16_BIT_KEYS: usize = 1024;
const MAX_16_BIT_DATA: u64 = 28 << 10;

/// The keys' bytes, of which there are `POOL`, and where each of the `LEN` keys ends.
pub struct Encoded<const LEN: usize, const POOL: usize> {
    /// Whether they are text, integers or composites.
    pub shape: Shape,
    /// See [`Keys::texts`].
    pub texts: Option<u128>,
    /// Their bytes.
    pub pool: [u8; POOL],
    /// Where each ends.
    pub ends: [u32; LEN],
}

impl<const LEN: usize, const POOL: usize> Encoded<LEN, POOL> {
    /// The keys.
    #[inline]
    pub const fn keys(&self) -> Keys<'_> {
        Keys {
            shape: self.shape,
            texts: self.texts,
            pool: &self.pool,
            ends: &self.ends,
            foldings: &[],
        }
    }
}

/// The size of the buffer to build the table in. It fails the build if there are too many keys for
/// the scratch memory.
#[track_caller]
#[inline]
pub const fn room(keys: &Keys<'_>, config: &SeededConfig) -> usize {
    assert!(
        !IS_16_BIT || keys.ends.len() <= MAX_16_BIT_KEYS,
        "on a 16-bit target, a table with a constant key takes 1024 keys; write them as literals"
    );
    match config.data_bound(keys.ends.len(), keys.pool.len()) {
        MAX_16_BIT_DATA.. if IS_16_BIT => MAX_16_BIT_DATA as usize,
        bound => bound as usize,
    }
}

/// A table of up to `KEYS` keys in a buffer of `ROOM` bytes, or the reason why there is none.
pub struct Solution<const KEYS: usize, const ROOM: usize> {
    /// The table, but for its data.
    pub outcome: Outcome,
    data: [u8; ROOM],
    /// For each entry, the position of its key.
    pub positions: [u32; KEYS],
}

/// See [`Solution::outcome`].
#[derive(Clone, Copy)]
pub struct Outcome(pub(crate) Result<Summary, Failure>);

impl<const KEYS: usize, const ROOM: usize> Solution<KEYS, ROOM> {
    /// Builds a table of the keys.
    #[track_caller]
    #[inline]
    pub const fn new(
        keys: Keys<'_>,
        config: &SeededConfig,
        scratch: (&mut [u64], &mut [u32]),
    ) -> Self {
        assert!(
            Keys::can_fold(keys.shape, keys.texts, config.fold),
            "these keys have no text whose case could be ignored; remove the option"
        );
        assert!(
            matches!(keys.shape, Shape::Text) || !config.prefixes,
            "only strings and byte strings have prefixes; remove the option"
        );
        Self::by_plan(keys, config, Plan::first(&keys, config), scratch)
    }

    /// The same table in a [quicker form](Plan::quicker), if it has one.
    #[inline]
    pub const fn quicker(
        &self,
        keys: Keys<'_>,
        config: &SeededConfig,
        (words, numbers): (&mut [u64], &mut [u32]),
    ) -> Self {
        let mut nth = 0;
        while let Ok(first) = &self.outcome.0 {
            let Some(plan) = Plan::quicker(nth, (&keys, config), first, false) else { break };
            if let quicker @ Self { outcome: Outcome(Ok(_)), .. } =
                Self::by_plan(keys, config, plan, (words, numbers))
            {
                return quicker;
            }
            nth += 1;
        }
        Self { ..*self }
    }

    #[inline]
    const fn by_plan(
        keys: Keys<'_>,
        config: &SeededConfig,
        plan: Plan,
        (words, numbers): (&mut [u64], &mut [u32]),
    ) -> Self {
        let mut data = [0; ROOM];
        let outcome =
            Outcome(match crate::prepare(keys, config, plan, (words, numbers), &mut data) {
                Ok((input, mut search, mut writer)) => {
                    match crate::build(&input, &mut search, &mut writer, true) {
                        Ok(summary) => Ok(crate::prefixes::add_index(&input, &mut writer, summary)),
                        failure => failure,
                    }
                }
                Err(failure) => Err(failure),
            });
        // The scratch memory starts with the positions.
        Self { outcome, data, positions: *numbers.first_chunk().expect("it has room for them") }
    }

    /// Moves `values` from the order of the keys into that of the entries.
    #[inline]
    pub const fn arrange<V>(&self, mut values: [V; KEYS]) -> [V; KEYS] {
        let (mut positions, mut start) = (self.positions, 0);
        // Each entry in a cycle takes its value from the next, and passes that of the first along.
        while start < KEYS && self.outcome.0.is_ok() {
            let mut entry = start;
            while positions[entry] as usize != start {
                let next = positions[entry] as usize;
                values.swap(entry, next);
                (positions[entry], entry) = (entry as u32, next);
            }
            (positions[entry], start) = (entry as u32, start + 1);
        }
        values
    }

    /// The size of the data.
    #[inline]
    pub const fn data_len(&self) -> usize {
        match &self.outcome.0 {
            Ok(summary) => summary.data_len,
            Err(_) => 0,
        }
    }

    /// The end of the data, if the keys there are strings.
    #[inline]
    pub const fn text(&self, shape: Shape) -> &str {
        let (Ok(summary), Shape::Text) = (&self.outcome.0, shape) else { return "" };
        match core::str::from_utf8(
            self.data.split_at(summary.data_len).0.split_at(summary.keys_start).1,
        ) {
            Ok(text) => text,
            Err(_) => "",
        }
    }

    /// The data, given [`data_len`](Self::data_len) and the [`text`](Self::text).
    #[inline]
    pub const fn data<const LEN: usize, const TEXT: usize>(&self, text: &str) -> Data<LEN, TEXT> {
        Data::new(self.data.split_at(LEN - TEXT).0, text)
    }
}

impl Outcome {
    /// Fails the build if the key at `position` is at fault. Generated code calls this at the place
    /// of each key, so that the error points there. `written` has the keys as they were written.
    #[track_caller]
    #[inline]
    pub const fn blame(&self, position: usize, written: &[&str]) {
        match self.0 {
            Err(Failure::Duplicate(first, second)) if second == position => fail(&[
                "duplicate key `",
                written[second],
                "`: it has the same value as `",
                written[first],
                "`; remove one of them",
            ]),
            Err(Failure::KeyTooLong(long)) if long == position => {
                fail(&["key `", written[long], "` is longer than 65535 bytes; shorten it"])
            }
            Err(Failure::Exhausted) => fail(&["no table was found; try another `#![seed(..)]`"]),
            _ => {}
        }
    }

    /// The table, once each key has been found in it.
    #[inline]
    pub const fn table<'a, const LEN: usize, const TEXT: usize>(
        &self,
        keys: Keys<'_>,
        positions: &[u32],
        data: &'a Data<LEN, TEXT>,
    ) -> Table<'a> {
        let Ok(summary) = &self.0 else { return Table::EMPTY };
        let (numbers, count) = summary.header.write();
        let (table, mut at) = (Table::open(numbers.split_at(count).0, data), 0);
        while at < keys.ends.len() {
            let entry = entry_of(&table, &summary.header, (keys.shape, keys.texts), keys.get(at));
            assert!(
                matches!(entry, Some(entry) if positions[entry] as usize == at),
                "the table lost a key"
            );
            at += 1;
        }
        table
    }
}
