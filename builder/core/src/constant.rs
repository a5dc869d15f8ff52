//! Running the construction in const evaluation, for keys that a macro cannot see.
//!
//! An array's length must be a constant of its own, so generated code goes in steps: it measures
//! the keys, encodes them, builds the table in a buffer that is surely large enough, copies it into
//! one of the exact size, and looks each key up. The compiler warns of a constant that takes over
//! four million steps, and no attribute turns that off, so each step is a constant of its own too.

use crate::{Failure, Keys, SeededConfig, Summary};
use perfect_map_runtime::compile_time::message::fail;
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::key::{Integer, Shape};
use perfect_map_runtime::table::{Data, Table};

/// The most keys that a table may have if any of them is a constant.
pub const MAX_KEYS: usize = 2048;

/// No array on a 16-bit target reaches 32 KiB, so scratch and data have lower limits there.
const IS_16_BIT: bool = usize::BITS == 16;
const MAX_16_BIT_KEYS: usize = 1024;
const MAX_16_BIT_DATA: u64 = 28 << 10;

/// The keys' bytes, of which there are `POOL`, and where each of the `LEN` keys ends.
pub struct Encoded<const LEN: usize, const POOL: usize> {
    /// Whether they are text, integers or composites.
    pub shape: Shape,
    /// Their bytes.
    pub pool: [u8; POOL],
    /// Where each ends.
    pub ends: [u32; LEN],
}

impl<const LEN: usize, const POOL: usize> Encoded<LEN, POOL> {
    /// The keys.
    #[inline]
    pub const fn keys(&self) -> Keys<'_> {
        Keys { shape: self.shape, pool: &self.pool, ends: &self.ends, foldings: &[] }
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

/// A table in a buffer of `ROOM` bytes, or the reason why there is none.
pub struct Solution<const ROOM: usize> {
    /// The table, but for its data.
    pub outcome: Outcome,
    data: [u8; ROOM],
}

/// See [`Solution::outcome`].
#[derive(Clone, Copy)]
pub struct Outcome(pub(crate) Result<Summary, Failure>);

impl<const ROOM: usize> Solution<ROOM> {
    /// Builds a table of the keys.
    #[track_caller]
    #[inline]
    pub const fn new(
        keys: Keys<'_>,
        config: &SeededConfig,
        scratch: (&mut [u64], &mut [u32]),
    ) -> Self {
        assert!(
            matches!(keys.shape, Shape::Text) || matches!(config.fold, Fold::None),
            "only strings and byte strings have a case to ignore; remove the option"
        );
        assert!(
            matches!(keys.shape, Shape::Text) || !config.prefixes,
            "only strings and byte strings have prefixes; remove the option"
        );
        let mut data = [0; ROOM];
        let outcome = Outcome(match crate::prepare(keys, config, scratch, &mut data) {
            Ok((input, mut search, mut writer)) => {
                match crate::build(&input, &mut search, &mut writer) {
                    Ok(summary) => Ok(crate::prefixes::add_index(&input, &mut writer, summary)),
                    failure => failure,
                }
            }
            Err(failure) => Err(failure),
        });
        Self { outcome, data }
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
        data: &'a Data<LEN, TEXT>,
    ) -> Table<'a> {
        let Ok(summary) = &self.0 else { return Table::EMPTY };
        let (numbers, count) = summary.header.write();
        let (table, mut pool, mut at) =
            (Table::open(numbers.split_at(count).0, data), keys.pool, 0);
        while at < keys.ends.len() {
            let entry = match keys.shape {
                Shape::Integer => {
                    table.entry_of_integer(Integer::decode(&mut pool).expect("a key"))
                }
                _ => table.entry_of_text(keys.get(at)),
            };
            assert!(matches!(entry, Some(entry) if entry == at), "the table lost a key");
            at += 1;
        }
        table
    }
}
