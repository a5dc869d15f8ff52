//! Hints to the compiler and the processor. None changes a result.

/// `if condition { yes } else { no }`, without a branch where the compiler can be asked for that.
#[inline(always)]
#[allow(unused_imports, dead_code, clippy::incompatible_msrv)]
pub(crate) fn select<T>(condition: bool, yes: T, no: T) -> T {
    /// Stands in before Rust 1.88. From then on the import below hides it.
    #[inline(always)]
    fn select_unpredictable<T>(condition: bool, yes: T, no: T) -> T {
        if condition { yes } else { no }
    }
    if cfg!(debug_assertions) {
        // Unoptimised, the hint costs more than any branch.
        return if condition { yes } else { no };
    }
    {
        use core::hint::*;
        select_unpredictable(condition, yes, no)
    }
}

/// The number if it is below `limit`, and otherwise zero. The borrow of a subtraction makes the
/// mask, as LLVM turns a select on a number that has just been loaded into a branch.
#[inline(always)]
pub(crate) const fn below_or_zero(number: u32, limit: u32) -> u32 {
    number & ((number as u64).wrapping_sub(limit as u64) >> 32) as u32
}

/// The same bytes, but the compiler no longer knows where their address came from. So it neither
/// computes that again, nor keeps what it has loaded from there in registers.
#[inline(always)]
#[allow(unsafe_code, unused_mut)]
pub(crate) fn opaque(mut bytes: &[u8]) -> &[u8] {
    #[cfg(all(any(target_arch = "arm", target_arch = "x86_64"), not(miri)))]
    // SAFETY: there is no instruction, only a comment, so the slice comes out as it went in.
    unsafe {
        let mut start = bytes.as_ptr();
        core::arch::asm!("/* {} */", inout(reg) start, options(pure, readonly, nostack, preserves_flags));
        bytes = core::slice::from_raw_parts(start, bytes.len());
    }
    bytes
}

/// Starts to load the element at an index into the cache, and does not wait for it. An index past
/// the end does no harm. On processors other than x86-64 and AArch64 this does nothing.
#[inline(always)]
#[allow(unsafe_code)]
pub fn prefetch<T>(elements: &[T], at: usize) {
    let _address = elements.as_ptr().wrapping_add(at);
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: the `cfg` above shows that the processor has SSE. The instruction is a hint, which
    // reads nothing that the program can see and cannot fault, whatever the address.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
    #[cfg(all(target_arch = "aarch64", target_pointer_width = "64", not(miri)))]
    // SAFETY: every AArch64 processor has the instruction, and it is a hint in the same way.
    unsafe {
        core::arch::asm!(
            "prfm pldl1keep, [{}]",
            in(reg) _address,
            options(nostack, readonly, preserves_flags),
        );
    }
}

/// Tells the compiler that the branch which calls it is rarely taken.
#[inline(always)]
#[allow(unused_imports, dead_code, clippy::incompatible_msrv)]
pub(crate) fn cold_path() {
    /// Stands in before Rust 1.95. From then on the import below hides it.
    #[cold]
    #[inline]
    fn cold_path() {}
    {
        use core::hint::*;
        cold_path();
    }
}
