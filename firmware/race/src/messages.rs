//! The race for a message by its `u16` code. Each macro takes entries in order of code.

use crate::answers::checksum;
use core::hint::black_box;

/// Whether `lookup` answers each query rightly, and finds `hits` messages. A query has a code in
/// its lower half, and in its upper half the [`checksum`] of the message, or zero if there is none.
///
/// The messages themselves stay out of the driver, where the linker could merge them with an
/// entrant's own and so hide those from its flash figure.
pub fn check_messages(lookup: fn(u16) -> Option<&'static str>, test: &(u32, &[u32])) -> bool {
    let (lookup, &(hits, queries)) = black_box((lookup, test));
    let mut found = 0u32;
    for query in queries {
        let message = lookup(*query as u16);
        if message.map_or(0, checksum) != query >> 16 {
            return false;
        }
        found = found.wrapping_add(message.is_some().into());
    }
    found == hits
}

/// No table.
#[macro_export]
macro_rules! messages_baseline {
    () => {
        $crate::lookup!(|_code: u16| -> &'static str { None });
    };
}

/// `perfect_map!` with packed values.
#[macro_export]
macro_rules! messages_default {
    ($($entries:tt)*) => {
        static MAP: perfect_map::Map<u16, str> =
            perfect_map::perfect_map! { <u16, str> $($entries)* };
        $crate::lookup!(|code: u16| -> &'static str { MAP.get(code) });
    };
}

/// `perfect_map!` with a `&str` for each value.
#[macro_export]
macro_rules! messages_references {
    ($($entries:tt)*) => {
        static MAP: perfect_map::Map<u16, &str> = perfect_map::perfect_map! { $($entries)* };
        $crate::lookup!(|code: u16| -> &'static str { MAP.get(code).copied() });
    };
}

/// `phf_map!`.
#[macro_export]
macro_rules! messages_phf {
    ($($entries:tt)*) => {
        static MAP: phf::Map<u16, &str> = phf::phf_map! { $($entries)* };
        $crate::lookup!(|code: u16| -> &'static str { MAP.get(&code).copied() });
    };
}

/// `hashify::map!`.
#[macro_export]
macro_rules! messages_hashify {
    ($($entries:tt)*) => {
        $crate::lookup!(|code: u16| -> &'static str {
            hashify::map! { code.to_be_bytes(), &'static str, $($entries)* }.copied()
        });
    };
}

/// A `match` with an arm for each code.
#[macro_export]
macro_rules! messages_match {
    ($($code:tt => $text:tt,)*) => {
        $crate::lookup!(|code: u16| -> &'static str {
            match code {
                $($code => Some($text),)*
                _ => None,
            }
        });
    };
}

/// Binary search in sorted codes, with all the text in one string and a `u16` offset for each
/// message. That is as small as such a table gets without compression.
#[macro_export]
macro_rules! messages_search {
    ($($code:tt => $text:tt,)*) => {
        const CODES: &[u16] = &[$($code),*];
        static TEXT: &str = concat!($($text),*);
        static STARTS: [u16; CODES.len() + 1] = {
            let (mut starts, mut at) = ([0, $($text.len() as u16),*], 0);
            while at < CODES.len() {
                starts[at + 1] += starts[at];
                at += 1;
            }
            starts
        };
        $crate::lookup!(|code: u16| -> &'static str {
            let at = CODES.binary_search(&code).ok()?;
            let range = usize::from(*STARTS.get(at)?)..usize::from(*STARTS.get(at + 1)?);
            // SAFETY: these are the two ends of one of the literals in `TEXT`.
            Some(unsafe { TEXT.get_unchecked(range) })
        });
    };
}
