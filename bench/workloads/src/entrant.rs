//! One way of looking keys up, behind a type that hides its table.

use crate::Queries;
use std::ops::Range;

/// Looks up a range of the queries, and returns the wrapping sum of the answers.
pub type Loop<Table> = fn(&Table, &Queries, Range<usize>) -> u32;

type Dispatch = dyn Fn(usize, &Queries, Range<usize>) -> u32;

/// The name of the entrant that reads each query and looks nothing up.
pub const FLOOR: &str = "floor";

/// A table with its timed loops. [`entrant!`](crate::entrant!) writes one.
pub struct Entrant {
    /// Names it in reports and to `--entrants`.
    pub name: &'static str,
    pub footprint: Option<Footprint>,
    spellings: Vec<Spelling>,
    dispatch: Box<Dispatch>,
}

/// What a loop does with the answer of a lookup.
#[derive(Clone, Copy, PartialEq)]
pub enum Caller {
    /// It runs other code for a hit than for a miss, as `if let Some(..)` does.
    Branches,
    /// It wants a value either way, so a lookup with no branch can win.
    Selects,
    /// It selects a value, and the next query waits for that. This measures latency.
    Waits,
}

/// One way of writing the lookup for one caller. Each has a loop of its own.
pub struct Spelling {
    pub caller: Caller,
    pub name: &'static str,
    /// Where the code of its loop is.
    pub address: usize,
}

/// The size of a table, by its own account.
#[derive(Clone, Copy)]
pub struct Footprint {
    pub slots: usize,
    pub bytes: usize,
}

impl Entrant {
    pub fn new<Table: 'static>(
        name: &'static str,
        table: Table,
        loops: Vec<(Caller, &'static str, Loop<Table>)>,
    ) -> Self {
        let spellings = loops.iter();
        let spellings = spellings.map(|&(caller, name, code)| Spelling {
            caller,
            name,
            address: code as usize,
        });
        Self {
            name,
            footprint: None,
            spellings: spellings.collect(),
            dispatch: Box::new(move |at, queries, range| loops[at].2(&table, queries, range)),
        }
    }

    pub fn with_footprint(self, slots: usize, bytes: usize) -> Self {
        let footprint = Some(Footprint { slots, bytes });
        Self { footprint, ..self }
    }

    /// Its spellings for a caller.
    pub fn spellings(&self, caller: Caller) -> impl Iterator<Item = &Spelling> {
        self.spellings.iter().filter(move |spelling| spelling.caller == caller)
    }

    /// Those spellings, each with its loop over these queries.
    pub fn passes(
        &self,
        caller: Caller,
        queries: &Queries,
    ) -> impl Iterator<Item = (&Spelling, impl Fn(Range<usize>) -> u32)> {
        let all = self.spellings.iter().enumerate();
        all.filter(move |(_, spelling)| spelling.caller == caller)
            .map(move |(at, spelling)| (spelling, move |range| (self.dispatch)(at, queries, range)))
    }
}
