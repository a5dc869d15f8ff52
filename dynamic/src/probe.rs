//! The orders in which a [`ProbedMap`](crate::ProbedMap) tries its slots.
//!
//! Each visits every slot once, for any `N`. The probe counts are those of random hashing at load
//! α; universality alone does not prove them.

use crate::hashing::home;

/// An order of probing. This trait is sealed.
pub trait Probe: sealed::Sealed {}

/// The next slot: (1 + 1/(1-α)²)/2 probes for a miss, and (1 + 1/(1-α))/2 for a hit.
///
/// Probes share cache lines, but full slots gather in clusters that grow quickly past α = 0.7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linear {}

/// Steps of 1, 2, 3 and so on. Only keys that start in one slot share a path, so it takes a few
/// more probes than [`Double`], and the first are near each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quadratic {}

/// A step that depends on the key: 1/(1-α) probes for a miss, and (1/α)·ln(1/(1-α)) for a hit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Double {}

mod sealed {
    pub trait Sealed {
        /// Where step `number`, counted from 1, leads from `slot`. Steps that land past the last
        /// slot are not probed.
        fn step(slot: usize, number: usize, code: u32, slots: usize) -> usize;
    }
}

impl Probe for Linear {}
impl sealed::Sealed for Linear {
    #[inline(always)]
    fn step(slot: usize, _: usize, _: u32, slots: usize) -> usize {
        if slot + 1 == slots { 0 } else { slot + 1 }
    }
}

/// The triangular numbers take every value modulo a power of two.
impl Probe for Quadratic {}
impl sealed::Sealed for Quadratic {
    #[inline(always)]
    fn step(slot: usize, number: usize, _: u32, slots: usize) -> usize {
        slot.wrapping_add(number) % slots.next_power_of_two()
    }
}

/// So do the multiples of an odd number. The step comes from the low bits of the hash, and the
/// first slot from the high ones.
impl Probe for Double {}
impl sealed::Sealed for Double {
    #[inline(always)]
    fn step(slot: usize, _: usize, code: u32, slots: usize) -> usize {
        slot.wrapping_add((code << 1 | 1) as usize) % slots.next_power_of_two()
    }
}

/// Each of `N` slots once, in the order that `P` gives this code.
#[inline(always)]
pub(crate) fn sequence<P: Probe, const N: usize>(code: u32) -> impl Iterator<Item = usize> {
    let (mut next, mut number) = (home(code, N), 0);
    (0..N).map(move |_| {
        loop {
            let slot = next;
            number += 1;
            next = P::step(slot, number, code, N);
            if slot < N {
                return slot;
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn visits_every_slot<P: Probe, const N: usize>() {
        for code in (0..1 << 26).step_by(99_991) {
            let mut visits = [0; N];
            sequence::<P, N>(code).for_each(|slot| visits[slot] += 1);
            assert_eq!(visits, [1; N], "code {code}");
        }
    }

    #[test]
    fn each_sequence_visits_every_slot_once() {
        macro_rules! sizes {
            ($($n:literal)*) => {$(
                visits_every_slot::<Linear, $n>();
                visits_every_slot::<Quadratic, $n>();
                visits_every_slot::<Double, $n>();
            )*};
        }
        sizes!(0 1 2 3 4 5 6 7 8 9 12 31 32 33 100 255 256 257);
    }
}
