//! The methods of the `fast` layout. Each writes what the file of the same name in the runtime reads.

pub(crate) mod filtered;
mod rows;
pub(crate) mod sparse;
pub(crate) mod universal;

use perfect_map_builder_core::{Input, Writer};

/// The bytes that a key's integer or row takes. Integers take 4 or 8 bytes, so a lookup that is not
/// inlined branches once on the width.
fn width(input: &Input<'_>) -> u8 {
    match input.longest {
        _ if input.has_integers() => input.width.max(4),
        ..4 => 4,
        4..8 => 8,
        _ => 16,
    }
}

/// Appends the keys, as integers or as rows, or if they are compared by fields, as a pool.
fn store_keys(input: &Input<'_>, writer: &mut Writer<'_>) {
    match input.has_integers() {
        true => writer.store_integers(input.integers, width(input)),
        false if input.has_fields() => {
            writer.store_keys(input);
            // A lookup loads sixteen bytes for a short text, and is slower where the data ends sooner.
            writer.append(&[0; 16]);
        }
        false => rows::write(input, writer, width(input)),
    }
}
