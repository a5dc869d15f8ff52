//! Tests of the checks in [`Table::open`](super::Table::open), on which every unchecked load rests.
//!
//! The data here has no spare bytes, so a load that strays by one fails an assertion in a debug
//! build, and is reported by the sanitizer in a release build.

mod boundaries;
pub(crate) mod random;
mod random_headers;

use super::column::{Column, Integers};
use super::compact::pool::Pool;
use super::fast::{filtered::Filtered, rows::Rows, sparse::Sparse};
use super::header::{Header, Parameters, Store};
use crate::hash::block::Loader;
use crate::key::KeyFormat;
use crate::key::packing::{Packing, WIDTHS, Width};

const SEED: u64 = 0x9e37_79b9_7f4a_7c15;

fn header(parameters: Parameters, store: Store, len: u32) -> Header {
    let key_format =
        if let Store::Integers(_) = store { KeyFormat::Unsigned } else { KeyFormat::Bytes };
    Header { parameters, store, len, key_format, longest: 40, ..Header::EMPTY }
}

fn sparse(shift: u8) -> Parameters {
    Parameters::Sparse(Sparse { seed: SEED, shift })
}

fn filtered(bucket_shift: u8) -> Parameters {
    Parameters::Filtered(Filtered {
        seed: SEED,
        bucket_shift,
        slot_shift: 29,
        ignores_bit_5: false,
    })
}

fn integers(start: u32, width: u8) -> Store {
    Store::Integers(Integers::new(start, width))
}

/// Integers into which two fields of 16 bits are packed.
fn packed(start: u32, width: u8) -> Store {
    let widths = [Width::new(16, false); WIDTHS];
    let packing = Some(Packing { widths, shift: 0, last_bit: 31, has_constant_bits: false });
    Store::Integers(Integers { start, width, packing })
}

fn rows(start: u32, width: u8) -> Store {
    let (longest, loader) = (width.saturating_sub(1), Loader::FromFour);
    Store::Rows(Rows { start, width, shortest: 0, longest, loader, many_long: false })
}

/// A pool whose offsets of one byte start here.
fn pool(start: u32) -> Store {
    Store::Pool(Pool { offsets: Column::new(start, 1), step: 0, origin: start })
}
