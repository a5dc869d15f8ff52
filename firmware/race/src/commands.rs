//! The race for the longest command that starts a line. Each macro takes entries with the longest
//! keys first.

use crate::answers::ARGUMENTS;
use core::hint::black_box;

/// The length of a command, and its value.
pub type Found = (usize, u32);

/// Whether `lookup` finds a command before the [`ARGUMENTS`] of the first `hits` lines, each with
/// its position, and none in the rest.
pub fn check_commands(lookup: fn(&str) -> Option<Found>, test: &(u32, &str)) -> bool {
    let (lookup, &(hits, queries)) = black_box((lookup, test));
    let mut position = 0;
    for line in crate::lines(queries) {
        let found = (line.len().wrapping_sub(ARGUMENTS.len()), position);
        if lookup(line) != (position < hits).then_some(found) {
            return false;
        }
        position = position.wrapping_add(1);
    }
    position > hits
}

/// No table.
#[macro_export]
macro_rules! commands_baseline {
    () => {
        $crate::lookup!(|_line: &str| -> $crate::Found { None });
    };
}

/// `longest_prefix`, with the options, if any, that come before the entries.
#[macro_export]
macro_rules! commands_default {
    ($($entries:tt)*) => {
        static MAP: perfect_map::Map<&str, u32> = perfect_map::perfect_map! { $($entries)* };
        $crate::lookup!(|line: &str| -> $crate::Found {
            MAP.longest_prefix(line).map(|(length, value)| (length, *value))
        });
    };
}

/// The same with the index of prefixes.
#[macro_export]
macro_rules! commands_indexed {
    ($($entries:tt)*) => {
        $crate::commands_default! { #![prefixes] $($entries)* }
    };
}

/// Asks a map that knows only whole keys for each length in turn, longest first.
#[macro_export]
macro_rules! each_length {
    ([$longest:literal $($others:literal)*], |$start:ident| $get:expr) => {
        $crate::lookup!(|line: &str| -> $crate::Found {
            (1..line.len().min($longest.len()) + 1).rev().find_map(|length| {
                let $start = line.get(..length)?;
                Some((length, *$get?))
            })
        });
    };
}

/// `phf_map!`.
#[macro_export]
macro_rules! commands_phf {
    ($($key:tt => $value:tt,)*) => {
        static MAP: phf::Map<&str, u32> = phf::phf_map! { $($key => $value,)* };
        $crate::each_length!([$($key)*], |start| MAP.get(start));
    };
}

/// `hashify::map!`.
#[macro_export]
macro_rules! commands_hashify {
    ($($key:tt => $value:tt,)*) => {
        $crate::each_length!([$($key)*], |start| {
            hashify::map! { start.as_bytes(), u32, $($key => $value,)* }
        });
    };
}

/// A `match` on slice patterns such as `[b'A', b'T', ..]`, as matchgen writes one.
#[macro_export]
macro_rules! commands_match {
    ($($pattern:pat => $found:expr,)*) => {
        $crate::lookup!(|line: &str| -> $crate::Found {
            match line.as_bytes() {
                $($pattern => Some($found),)*
                _ => None,
            }
        });
    };
}

/// `starts_with` for one command after another.
#[macro_export]
macro_rules! commands_scan {
    ($($key:tt => $value:tt,)*) => {
        static COMMANDS: &[(&str, u32)] = &[$(($key, $value)),*];
        $crate::lookup!(|line: &str| -> $crate::Found {
            let (key, value) = COMMANDS.iter().find(|(key, _)| line.starts_with(key))?;
            Some((key.len(), *value))
        });
    };
}
