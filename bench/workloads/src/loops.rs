//! The timed loops.
//!
//! They are macros because the compiler places a generic function's code with the module that
//! defines it, and a loop must be compiled beside its table, with the lookup written in its body.
//! Each returns the sum of its answers, so the code that is timed is the code that is checked.

/// Makes an [`Entrant`](crate::Entrant) of a lookup expression. A type `Key` must be in scope.
///
/// ```text
/// entrant!("name", |key| lookup)
/// entrant!("name", table: Table = build(), |key| lookup)
/// ```
#[macro_export]
macro_rules! entrant {
    ($name:expr, |$key:ident| $lookup:expr) => {
        $crate::entrant!($name, _table: () = (), |$key| $lookup)
    };
    ($name:expr, $table:ident: $Table:ty = $build:expr, |$key:ident| $lookup:expr) => {{
        use ::std::ops::Range;
        use $crate::{Queries, Query, Shape};

        #[inline(never)]
        fn independent($table: &$Table, queries: &Queries, range: Range<usize>) -> u32 {
            let mut sum = 0;
            for &$key in &<Key as Query>::all(queries)[range] {
                sum = $crate::tally(sum, $lookup);
            }
            sum
        }

        #[inline(never)]
        fn dependent($table: &$Table, queries: &Queries, range: Range<usize>) -> u32 {
            let keys = &<Key as Query>::all(queries)[range];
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

        $crate::Entrant::new::<$Table>(
            $name,
            $build,
            vec![(Shape::Independent, independent), (Shape::Dependent, dependent)],
        )
    }};
}

/// Adds an answer to a loop's sum, and keeps the compiler from merging lookups.
#[inline(always)]
pub fn tally(sum: u32, answer: u32) -> u32 {
    std::hint::black_box(answer);
    sum.wrapping_add(answer)
}
