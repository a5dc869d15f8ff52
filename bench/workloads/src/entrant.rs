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
    /// The shape and the address of each loop.
    loops: Vec<(Shape, usize)>,
    dispatch: Box<Dispatch>,
}

/// How a loop feeds queries to a lookup.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// Lookups are free to overlap, which measures throughput.
    Independent,
    /// Each query waits for the last answer, which measures latency.
    Dependent,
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
        loops: Vec<(Shape, Loop<Table>)>,
    ) -> Self {
        let address = |&(shape, code): &(Shape, Loop<Table>)| (shape, code as usize);
        Self {
            name,
            footprint: None,
            loops: loops.iter().map(address).collect(),
            dispatch: Box::new(move |at, queries, range| loops[at].1(&table, queries, range)),
        }
    }

    pub fn with_footprint(self, slots: usize, bytes: usize) -> Self {
        let footprint = Some(Footprint { slots, bytes });
        Self { footprint, ..self }
    }

    /// Its loop of this shape over these queries, if it has one.
    pub fn pass(&self, shape: Shape, queries: &Queries) -> Option<impl Fn(Range<usize>) -> u32> {
        let at = self.position(shape)?;
        Some(move |range| (self.dispatch)(at, queries, range))
    }

    /// Where the code of that loop is.
    pub fn address(&self, shape: Shape) -> Option<usize> {
        Some(self.loops[self.position(shape)?].1)
    }

    fn position(&self, shape: Shape) -> Option<usize> {
        self.loops.iter().position(|(own, _)| *own == shape)
    }
}
