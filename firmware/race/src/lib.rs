//! The drivers and the entrants of the races, one race in each module.
//!
//! `cargo xtask firmware report` writes one program into `src/bin` for each entrant and key set:
//! a call of an entrant's macro, which defines `lookup` as a user would write it, and a call of a
//! driver, which checks it. A driver takes all that depends on the key set as data, so its code is
//! the same in each program.

#![no_std]

mod answers;
mod commands;
mod keys;
mod messages;

pub use commands::{Found, check_commands};
pub use keys::{check_services, check_strings, check_values};
pub use messages::check_messages;

/// The one function that is measured. Its plain name marks where a count starts in the trace.
#[macro_export]
macro_rules! lookup {
    (|$key:ident: $type:ty| -> $answer:ty $body:block) => {
        #[inline(never)]
        #[unsafe(no_mangle)]
        fn lookup($key: $type) -> Option<$answer> $body
    };
    (|$key:ident: $type:ty| $body:expr) => {
        $crate::lookup!(|$key: $type| -> u32 { $body });
    };
}

/// The queries in a text, each of which ends in a newline.
///
/// They come as one string so that the linker cannot merge them with an entrant's own literals,
/// which would hide those from its flash figure.
fn lines(queries: &str) -> impl Iterator<Item = &str> {
    let mut start = 0;
    let ends = queries.bytes().enumerate().filter(|&(_, byte)| byte == b'\n');
    ends.map(move |(end, _)| {
        let line = queries.get(start..end);
        start = end + 1;
        line.unwrap_or_default()
    })
}
