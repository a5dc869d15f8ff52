//! The timed loops.
//!
//! They are macros because the compiler places a generic function's code with the module that
//! defines it, and a loop must be compiled beside its table, with the lookup written in its body.
//! Each returns the sum of its answers, so the code that is timed is the code that is checked.

/// Makes an [`Entrant`](crate::Entrant) of the ways to write a lookup. A type `Key` must be in scope.
///
/// ```text
/// entrant!("name", |key| spelling, ..)
/// entrant!("name", table: Table = build(), |key| spelling, ..)
/// ```
///
/// | A spelling | Its expression gives | It serves |
/// |---|---|---|
/// | `branch "name" => ..` | `Option<u32>` or `Option<&u32>` | the caller that branches |
/// | `select "name" => ..` | a `u32`, which is [`MISS`](crate::MISS) for a miss | the other callers |
/// | `map "name" => ..` | `Option<&u32>` | all, in both of the usual ways to supply a default |
#[macro_export]
macro_rules! entrant {
    ($name:expr, |$key:ident| $($spellings:tt)+) => {
        $crate::entrant!($name, _table: () = (), |$key| $($spellings)+)
    };
    (
        $name:expr, $table:ident: $Table:ty = $build:expr,
        |$key:ident| $($kind:ident $spelling:literal => $lookup:expr),+ $(,)?
    ) => {{
        let loops: &[&[($crate::Caller, &str, $crate::Loop<$Table>)]] =
            &[$(&$crate::loops!($kind $spelling, $table: $Table, |$key| $lookup)),+];
        $crate::Entrant::new::<$Table>($name, $build, loops.concat())
    }};
}

/// The loops of one spelling of [`entrant!`].
#[doc(hidden)]
#[macro_export]
macro_rules! loops {
    (map $name:expr, $table:ident: $Table:ty, |$key:ident| $lookup:expr) => {{
        let [branches] = $crate::loops!(branch $name, $table: $Table, |$key| $lookup);
        // These mean the same, but the compiler often branches for one and not for the other.
        let [copies, copies_in_turn] = $crate::loops!(select concat!($name, "/copied"),
            $table: $Table, |$key| $lookup.copied().unwrap_or($crate::MISS));
        let [derefs, derefs_in_turn] = $crate::loops!(select concat!($name, "/deref"),
            $table: $Table, |$key| *$lookup.unwrap_or(&$crate::MISS));
        [branches, copies, copies_in_turn, derefs, derefs_in_turn]
    }};
    (branch $name:expr, $table:ident: $Table:ty, |$key:ident| $lookup:expr) => {{
        #[inline(never)]
        fn branches($table: &$Table, all: &$crate::Queries, range: ::std::ops::Range<usize>) -> u32 {
            let mut sum = 0u32;
            for &$key in &<Key as $crate::Query>::all(all)[range] {
                // Only one arm has a side effect, so the compiler has to keep the branch.
                sum = match $lookup {
                    Some(value) => $crate::tally(sum, value.to_owned()),
                    None => sum.wrapping_add($crate::MISS),
                };
            }
            sum
        }
        [($crate::Caller::Branches, $name, branches as $crate::Loop<$Table>)]
    }};
    (select $name:expr, $table:ident: $Table:ty, |$key:ident| $lookup:expr) => {{
        #[inline(never)]
        fn selects($table: &$Table, all: &$crate::Queries, range: ::std::ops::Range<usize>) -> u32 {
            let mut sum = 0;
            for &$key in &<Key as $crate::Query>::all(all)[range] {
                sum = $crate::tally(sum, $lookup);
            }
            sum
        }

        #[inline(never)]
        fn waits($table: &$Table, all: &$crate::Queries, range: ::std::ops::Range<usize>) -> u32 {
            let keys = &<Key as $crate::Query>::all(all)[range];
            // The step is always one, but the processor learns that only from the answer.
            let zero = ::std::hint::black_box(0);
            let (mut sum, mut at) = (0, 0);
            while let Some(&$key) = keys.get(at) {
                let answer = $lookup;
                sum = $crate::tally(sum, answer);
                at += 1 + (answer & zero) as usize;
            }
            sum
        }
        [
            ($crate::Caller::Selects, $name, selects as $crate::Loop<$Table>),
            ($crate::Caller::Waits, $name, waits as $crate::Loop<$Table>),
        ]
    }};
}

/// Adds an answer to a loop's sum, and keeps the compiler from merging lookups.
#[inline(always)]
pub fn tally(sum: u32, answer: u32) -> u32 {
    std::hint::black_box(answer);
    sum.wrapping_add(answer)
}

/// The answer of a search for the longest prefix: the length that matched, above the value.
#[inline(always)]
pub fn prefix_answer(length: usize, value: u32) -> u32 {
    (length as u32) << 16 | value
}
