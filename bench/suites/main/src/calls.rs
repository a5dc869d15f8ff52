//! The ways of calling a table. Each macro defines `entrants` for the `MAP` that is in scope.

// Each suite uses only some of them.
#![allow(unused_macros)]

/// `get` and `get_or`, with the table named at the call.
#[macro_export]
macro_rules! calls {
    ($name:literal) => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            let entrant = workloads::entrant!($name, |key|
                map "get" => MAP.get(key),
                select "get_or" => MAP.get_or(key, MISS));
            vec![entrant.with_footprint(MAP.stats().slots, MAP.stats().bytes)]
        }
    };
}

/// The same through a reference. A loop is called through a pointer, so it cannot know which map
/// it is given.
#[macro_export]
macro_rules! by_reference {
    ($name:literal) => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            vec![workloads::entrant!($name, table: &'static perfect_map::Map<Key, u32> = &MAP, |key|
                map "get" => table.get(key),
                select "get_or" => table.get_or(key, MISS))]
        }
    };
}

/// For a table that only another crate uses.
macro_rules! no_calls {
    () => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            Vec::new()
        }
    };
}

/// `get` and `get_or` with a `Lexeme` made of each query. The peers get theirs already sliced.
macro_rules! lexemes {
    () => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            use workloads::{Caller, Entrant, Loop, Queries, tally};

            #[inline(never)]
            fn run<const BRANCH: bool>(
                _: &(),
                all: &Queries,
                range: std::ops::Range<usize>,
            ) -> u32 {
                let (source, mut sum) = (all.source, 0u32);
                for span in &all.spans[range] {
                    let key = perfect_map::Lexeme::new(source, span.start..span.end);
                    sum = match BRANCH {
                        true => MAP.get(key).map_or(sum.wrapping_add(MISS), |v| tally(sum, *v)),
                        false => tally(sum, MAP.get_or(key, MISS)),
                    };
                }
                sum
            }
            let get = (Caller::Branches, "get", run::<true> as Loop<()>);
            vec![Entrant::new("lexeme", (), vec![get, (Caller::Selects, "get_or", run::<false>)])]
        }
    };
}

/// `longest_prefix`.
macro_rules! prefixes {
    ($name:literal) => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            let entrant = workloads::entrant!($name, |key| branch "longest_prefix" => {
                MAP.longest_prefix(key).map(|(len, &value)| workloads::prefix_answer(len, value))
            });
            vec![entrant.with_footprint(MAP.stats().slots, MAP.stats().bytes)]
        }
    };
}

/// Single lookups, and `get_many`.
macro_rules! batches {
    () => {
        use workloads::{Caller, Entrant, Queries, Query, tally};

        #[inline(never)]
        fn batches(_: &(), queries: &Queries, range: std::ops::Range<usize>) -> u32 {
            let found = MAP.get_many(Key::all(queries)[range].iter().copied());
            found.fold(0, |sum, value| tally(sum, *value.unwrap_or(&MISS)))
        }

        pub fn entrants() -> Vec<Entrant> {
            vec![
                workloads::entrant!("single", |key|
                    map "get" => MAP.get(key),
                    select "get_or" => MAP.get_or(key, MISS)),
                Entrant::new("get_many", (), vec![(Caller::Selects, "get_many", batches)]),
            ]
        }
    };
}

/// One loop of `get` with the table named at the call, and one through a reference.
macro_rules! counted {
    ($name:literal) => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            vec![
                workloads::entrant!($name, |key| branch "get" => MAP.get(key)),
                workloads::entrant!(concat!($name, "/reference"),
                    table: &'static perfect_map::Map<Key, u32> = &MAP,
                    |key| branch "get" => table.get(key)),
            ]
        }
    };
}

/// The same two loops for fetching each query's entry by its position, as an interner does.
macro_rules! indexed {
    ($name:literal, $Map:ty, |$map:ident, $at:ident| $entry:expr) => {
        use std::ops::Range;
        use workloads::{Caller, Entrant, Queries};

        #[inline(never)]
        fn fetch<const NAMED: bool>(given: &&$Map, queries: &Queries, range: Range<usize>) -> u32 {
            let ($map, mut sum) = (if NAMED { &MAP } else { *given }, 0);
            for value in &queries.values[range] {
                let $at = (value - MISS - 1) as usize;
                let (key, value) = $entry.unwrap_or(("", MISS));
                std::hint::black_box(key);
                sum = workloads::tally(sum, value);
            }
            sum
        }

        pub fn entrants() -> Vec<Entrant> {
            let entrant = |name, code| Entrant::new(name, &MAP, vec![(Caller::Branches, "", code)]);
            vec![
                entrant(concat!("index/", $name), fetch::<true>),
                entrant(concat!("index/", $name, "/reference"), fetch::<false>),
            ]
        }
    };
}
