//! What the `fast` layout adds to a table over a universal family.

use super::filtered::write_filter;
use alloc::vec::Vec;
use perfect_map_builder_core::{Input, Summary, Writer};
use perfect_map_runtime::hash::hash_u64;
use perfect_map_runtime::table::header::Parameters;
use perfect_map_runtime::table::universal::UniversalHeader;

/// Puts a filter before a finished table of integers, so that most misses cost no evaluation of
/// the family. The family still decides every hit.
pub(crate) fn add_filter(input: &Input<'_>, writer: &mut Writer<'_>, summary: Summary) -> Summary {
    let (Parameters::Universal(unfiltered), true) =
        (summary.header.parameters, input.has_integers())
    else {
        return summary;
    };
    let fingerprints: Vec<_> =
        input.integers.iter().map(|&key| hash_u64(key, unfiltered.seed)).collect();
    let words = (input.len as u32 / 2 + 2).next_power_of_two();
    let (start, filter_shift) = (writer.column(words, 4, 4), 64 - words.ilog2() as u8);
    write_filter(&fingerprints, filter_shift, 4, writer.since(start));
    let parameters = UniversalHeader { filter_start: start as u32, filter_shift, ..unfiltered };
    writer.finish(input, Parameters::Universal(parameters), input.key_format)
}
