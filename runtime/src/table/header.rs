//! A table's plan and the places of its sections, as the numbers that generated code passes.
//!
//! This is part of the stored format: see `docs/format.md`.

use super::levels::{Line, Spread};
use super::{Form, Method, Plan};
use crate::family::Kind;
use crate::hash::fold::Fold;

/// The version of the format, which is a header's first number.
pub const FORMAT_VERSION: u32 = 1;

/// Says how to read a table's data.
#[derive(Clone, Copy, Debug)]
pub struct Header {
    /// How to look a key up.
    pub plan: Plan,
    /// For each entry, its key or the place of its key in the pool.
    pub rows: Section,
    /// Keys, end to end.
    pub pool: Section,
    /// For each bucket, the descriptor of its second-level table.
    pub buckets: Section,
    /// For each slot, its entry. An empty slot holds a number past the last entry.
    pub index: Section,
    /// Unicode foldings, then what the method needs: drawn functions, or a copy of keys.
    /// Under [`Method::Small`] it is all the data, and holds the other sections.
    pub extra: Section,
    /// In the `fast` layout, what settles most misses early.
    pub filter: Section,
}

/// A run of a table's data.
#[derive(Clone, Copy, Debug)]
pub struct Section {
    /// Its first byte.
    pub start: u32,
    /// Its size in bytes.
    pub len: u32,
}

impl Section {
    /// A section that a method does not have.
    pub const NONE: Self = Self { start: 0, len: 0 };

    #[inline]
    pub(crate) const fn of(self, data: &[u8]) -> &[u8] {
        let from_start = data.split_at(self.start as usize).1;
        from_start.split_at(self.len as usize).0
    }
}

/// A header as generated code holds it.
pub type Numbers = [u32; 23];

const METHODS: [Method; 8] = [
    Method::Dense,
    Method::Small,
    Method::Narrow,
    Method::Universal(Kind::CarterWegman),
    Method::Universal(Kind::DotProduct),
    Method::Universal(Kind::BinaryMatrix),
    Method::OneLevel,
    Method::TwoLevel,
];
const FORMS: [Form; 3] = [Form::Bytes, Form::Unsigned, Form::Signed];
const FOLDS: [Fold; 3] = [Fold::None, Fold::Ascii, Fold::Unicode];

impl Header {
    /// A header with no sections yet.
    #[inline]
    pub const fn new(plan: Plan) -> Self {
        Self {
            plan,
            rows: Section::NONE,
            pool: Section::NONE,
            buckets: Section::NONE,
            index: Section::NONE,
            extra: Section::NONE,
            filter: Section::NONE,
        }
    }

    /// Writes the header out.
    #[rustfmt::skip]
    #[inline]
    pub fn to_numbers(&self) -> Numbers {
        let Self { plan, rows, pool, buckets, index, extra, filter } = self;
        let [scale_low, scale_high] = plan.spread.scale.to_le_bytes();
        let method = METHODS.iter().take_while(|&&method| method != plan.method).count();
        [
            FORMAT_VERSION,
            u32::from_le_bytes([method as u8, plan.form as u8, plan.fold as u8, plan.prefix]),
            u32::from_le_bytes([plan.row_width, plan.bucket_width, plan.index_width, plan.shift]),
            u32::from_le_bytes([scale_low, scale_high, plan.spread.shift, plan.filter_shift]),
            plan.len,
            plan.seed as u32, (plan.seed >> 32) as u32,
            u32::from(plan.longest) | u32::from(plan.foldings_len) << 16,
            plan.slot_line.step, plan.pool_line.step, plan.pool_line.bias,
            rows.start, rows.len, pool.start, pool.len, buckets.start, buckets.len,
            index.start, index.len, extra.start, extra.len, filter.start, filter.len,
        ]
    }

    /// Reads a header back. Generated code calls this in a constant, where a panic is an error.
    #[rustfmt::skip]
    #[inline]
    pub const fn from_numbers(numbers: &[u32]) -> Self {
        let &[
            FORMAT_VERSION, kinds, widths, spread, len, seed_low, seed_high, lengths,
            slot_step, step, bias, ref sections @ ..,
        ] = numbers else {
            panic!("this table has a newer format; update `perfect_map`, or generate it again");
        };
        let [method, form, fold, prefix] = kinds.to_le_bytes();
        let [row_width, bucket_width, index_width, shift] = widths.to_le_bytes();
        let [_, _, spread_shift, filter_shift] = spread.to_le_bytes();
        let plan = Plan {
            method: METHODS[method as usize],
            form: FORMS[form as usize],
            fold: FOLDS[fold as usize],
            len, row_width, bucket_width, index_width, prefix, shift, filter_shift,
            seed: seed_low as u64 | (seed_high as u64) << 32,
            longest: lengths as u16,
            foldings_len: (lengths >> 16) as u16,
            spread: Spread { scale: spread as u16, shift: spread_shift },
            slot_line: Line::for_slots(slot_step),
            pool_line: Line { step, bias },
        };
        Self {
            plan,
            rows: section(sections, 0),
            pool: section(sections, 1),
            buckets: section(sections, 2),
            index: section(sections, 3),
            extra: section(sections, 4),
            filter: section(sections, 5),
        }
    }
}

#[inline]
const fn section(numbers: &[u32], at: usize) -> Section {
    Section { start: numbers[2 * at], len: numbers[2 * at + 1] }
}
