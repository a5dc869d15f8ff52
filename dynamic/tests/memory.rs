//! What a `FrozenMap` allocates. This is a program of its own, as it replaces the allocator.

#![cfg(feature = "alloc")]

use perfect_map_dynamic::FrozenMap;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[test]
fn a_map_of_two_keys_allocates_little() {
    let texts = allocated_by(|| assert_eq!(FrozenMap::new([("a", 1), ("b", 2)]).unwrap()["b"], 2));
    let numbers = allocated_by(|| assert_eq!(FrozenMap::new([(7, 1), (900, 2)]).unwrap()[7], 1));
    assert!((1..4096).contains(&texts) && (1..4096).contains(&numbers), "{texts}, {numbers}");
}

/// The bytes of all the allocations that `work` makes, freed or not.
fn allocated_by(work: impl FnOnce()) -> usize {
    ALLOCATED.set(0);
    work();
    ALLOCATED.get()
}

thread_local!(static ALLOCATED: Cell<usize> = const { Cell::new(0) });

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call goes to `System` as it came.
#[expect(unsafe_code, reason = "an allocator is")]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.set(ALLOCATED.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}
