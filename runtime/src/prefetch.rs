//! Asking for memory before it is needed. This is the only `unsafe` code in the library.

/// Starts to load the element at an index into the cache, and does not wait for it. An index past
/// the end does no harm. Where stable Rust has no such instruction, this does nothing.
#[inline(always)]
pub fn prefetch<T>(elements: &[T], at: usize) {
    let _address = elements.as_ptr().wrapping_add(at);
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    #[allow(unsafe_code)]
    // SAFETY: the `cfg` above shows that the processor has SSE. The instruction is a hint, which
    // reads nothing that the program can see and cannot fault, whatever the address.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}
