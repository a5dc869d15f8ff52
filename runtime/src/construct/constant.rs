//! Running the construction in const evaluation, for keys that a macro cannot see.
//!
//! An array's length must be a constant of its own, so generated code goes in steps: it measures
//! the keys, solves in a buffer that is large enough, and copies the table into one that is exact.

use super::{Construction, Failure, Keys, Options};
use crate::hash::fold::Fold;
use crate::key::Shape;
use crate::key::constant::{Encoder, fail};
use crate::table::{Form, Header, Plan, Table};

/// The most keys that a table may have if any of them is a constant.
pub const MAX_KEYS: usize = 2048;
/// The most bytes that those keys may take together. Both limits keep the compiler from warning of
/// a long evaluation, which no attribute can turn off.
pub const MAX_BYTES: u32 = 1 << 17;

/// A table in a buffer of `ROOM` bytes, or the reason why there is none.
pub struct Solution<const ROOM: usize> {
    /// The table's header and the size of its data.
    pub outcome: Outcome,
    data: [u8; ROOM],
}

/// See [`Solution::outcome`].
#[derive(Clone, Copy)]
pub struct Outcome(Result<(Header, usize), Failure>);

impl<const ROOM: usize> Solution<ROOM> {
    /// Builds a table of the keys in `encoder`, and checks it by looking each up.
    #[track_caller]
    #[inline]
    pub const fn new(
        encoder: &Encoder<'_>,
        ends: &[u32],
        options: &Options,
        scratch: (&mut [u64], &mut [u32]),
    ) -> Self {
        let (shape, pool) = (encoder.shape, encoder.writer.written());
        assert!(
            matches!(shape, Shape::Text) || matches!(options.fold, Fold::None),
            "only strings and byte strings have a case to ignore; remove the option"
        );
        let keys = Keys { shape, pool, ends, foldings: &[] };
        let mut data = [0; ROOM];
        let outcome = Outcome(solve(keys, options, scratch, &mut data));
        Self { outcome, data }
    }

    /// The table's data. `LEN` is [`Outcome::data_len`].
    #[inline]
    pub const fn data<const LEN: usize>(&self) -> [u8; LEN] {
        *self.data.first_chunk().expect("the data lies inside its buffer")
    }
}

#[inline]
const fn solve(
    keys: Keys<'_>,
    options: &Options,
    scratch: (&mut [u64], &mut [u32]),
    data: &mut [u8],
) -> Result<(Header, usize), Failure> {
    let mut construction = ok!(Construction::new(keys, options, scratch, data));
    ok!(construction.run());
    let table = Table::new(&construction.header, construction.out.written());
    let mut at = 0;
    while at < keys.ends.len() {
        let entry = match table.plan.form {
            Form::Bytes => table.find_bytes_plainly(keys.get(at)),
            _ => table.find_word_plainly(construction.words[at]),
        };
        assert!(matches!(entry, Some(entry) if entry == at), "the table lost a key");
        at += 1;
    }
    Ok((construction.header, construction.out.len))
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

    /// The header.
    #[inline]
    pub const fn header(&self) -> Header {
        match self.0 {
            Ok((header, _)) => header,
            Err(_) => Header::new(Plan::EMPTY),
        }
    }

    /// The size of the data.
    #[inline]
    pub const fn data_len(&self) -> usize {
        match self.0 {
            Ok((_, len)) => len,
            Err(_) => 0,
        }
    }
}
