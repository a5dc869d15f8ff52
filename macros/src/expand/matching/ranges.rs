//! Finding the number of the segment that holds the subject: by comparisons if the segments are few,
//! and otherwise in a range table.
//!
//! ```text
//! match rank(query) { (true, 0x100..=0x1ff) => 0, (true, 0x8000..=MAX) => 1, _ => 2 }
//! ```

use super::numbers::Numbers;
use super::segments::{Rank, next};
use perfect_map_emitter::Layout;
use perfect_map_emitter::internal::range::{self, Input, Range};
use perfect_map_emitter::internal::{BuilderLayout, Emitter};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// Up to this many segments are compared one by one. On a Cortex-M0, a table's code takes about as
/// much flash as those comparisons do.
const MAX_COMPARED: usize = 8;

/// The first and the last key of a segment, and its number.
pub(super) type Numbered = (Rank, Rank, usize);

/// The arms of a `match` on the subject's rank, which give its number.
pub(super) fn arms(
    emitter: &Emitter,
    mut segments: Vec<Numbered>,
    numbers: &Numbers,
    is_char: bool,
) -> TokenStream {
    segments.dedup_by(|after, (_, last, number)| {
        let joins = after.2 == *number && after.0 == next(*last);
        *last = if joins { after.1 } else { *last };
        joins
    });
    // An open end stays a comparison, as only the compiler knows where the type ends.
    let has_sign = segments.iter().any(|it| as_key(it.0, true).is_some_and(|key| key < 0));
    let as_range = |&(first, last, number): &Numbered| {
        Some(Range {
            first: as_key(first, has_sign)?,
            last: as_key(last, has_sign)?,
            number: number as u32,
        })
    };
    let ranges: Vec<_> = segments.iter().filter_map(as_range).collect();
    let table = (ranges.len() > MAX_COMPARED)
        .then(|| table_arm(emitter, &ranges, numbers, is_char))
        .flatten();
    let compared = segments.iter().filter(|it| table.is_none() || as_range(it).is_none());
    let compared = compared.map(|&(first, last, number)| {
        let (pattern, number) = (pattern(first, last), numbers.literal(number));
        quote!(#pattern => #number,)
    });
    let miss = numbers.literal(numbers.count());
    quote!(#(#compared)* #table _ => #miss,)
}

/// The arm that looks up any key of the narrowest type that holds these ranges.
fn table_arm(
    emitter: &Emitter,
    ranges: &[Range],
    numbers: &Numbers,
    is_char: bool,
) -> Option<TokenStream> {
    let layout = if emitter.options.layout == Layout::Fast {
        BuilderLayout::Fast
    } else {
        BuilderLayout::Compact
    };
    let built = range::build(&Input { ranges, values: numbers.count() as u32, is_char, layout })?;
    let (least, most) = (ranges.first()?.first, ranges.last()?.last);
    let limits = |bits: u32| match least < 0 {
        true => (-1 << (bits - 1), (1 << (bits - 1)) - 1),
        false => (0, (1i128 << bits) - 1),
    };
    let is_narrow = limits(32).0 <= least && most <= limits(32).1;
    let (first, last) = limits(if is_narrow { 32 } else { 64 });
    let pattern = pattern((first >= 0, first as u128), (true, last as u128));
    let (krate, table) = (&emitter.krate, emitter.range_table(&built));
    let (name, miss) = (numbers.type_name(krate), numbers.literal(numbers.count()));
    Some(quote! {
        __rank @ (#pattern) => match (&#table).find(__rank.1 as _, #is_narrow).entry() {
            #krate::__private::Option::Some(__number) => __number as #name,
            #krate::__private::Option::None => #miss,
        },
    })
}

/// The key, if it fits in `i64`, or without a sign in `u64`.
fn as_key((is_natural, bits): Rank, has_sign: bool) -> Option<i128> {
    let key = Some(bits as i128).filter(|&key| (key >= 0) == is_natural)?;
    (if has_sign { i64::try_from(key).is_ok() } else { u64::try_from(key).is_ok() }).then_some(key)
}

fn pattern((is_natural, first): Rank, (ends_natural, last): Rank) -> TokenStream {
    let [first, last] = [first, last].map(Literal::u128_unsuffixed);
    match is_natural == ends_natural {
        true => quote!((#is_natural, #first..=#last)),
        false => quote!((false, #first..) | (true, ..=#last)),
    }
}
