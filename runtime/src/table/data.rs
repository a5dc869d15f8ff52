//! A table's bytes, as generated code holds them: aligned, and known to end in valid UTF-8.

use crate::bytes::copy;

pub(super) const EDITED: &str = "the data of this table has been edited; generate it again";

/// Bytes at an address that is a multiple of four. Knowing that, the compiler reads a number from
/// them in one load, where a Cortex-M0 would otherwise take ten instructions.
#[repr(C, align(4))]
pub struct Aligned<T: ?Sized>(pub T);

impl Aligned<[u8]> {
    /// The bytes of a table that was built at run time, if their address and their number are
    /// multiples of four.
    #[inline]
    #[allow(unsafe_code)]
    pub fn from_bytes(bytes: &[u8]) -> Option<&Self> {
        let fits = bytes.as_ptr().addr() % 4 == 0 && bytes.len() % 4 == 0;
        // SAFETY: `Self` is the bytes alone. They have its alignment, and leave it no padding.
        fits.then(|| unsafe { &*(bytes as *const [u8] as *const Self) })
    }
}

/// The `A` of [`Data`] that keeps each row of the `fast` layout within one cache line. On a
/// microcontroller that would only waste flash on padding.
#[cfg_attr(any(target_pointer_width = "64", not(target_os = "none")), repr(align(16)))]
pub struct RowAligned;

/// `LEN` bytes, aligned at least as `A` is, of which the last `TEXT` are a string.
///
/// String keys lie in that string, so a table hands them out without checking their UTF-8 again.
/// That is sound because only [`new`](Self::new) writes the bytes, and it copies a whole `str`.
#[repr(C)]
pub struct Data<const LEN: usize, const TEXT: usize, A = ()> {
    alignment: [A; 0],
    bytes: Aligned<[u8; LEN]>,
}

impl<const LEN: usize, const TEXT: usize, A> Data<LEN, TEXT, A> {
    /// Joins the two parts. Generated code calls this in a constant, where a panic is an error.
    #[inline]
    pub const fn new(numbers: &[u8], text: &str) -> Self {
        assert!(text.len() == TEXT && numbers.len() + TEXT == LEN, "{}", EDITED);
        let mut data = Self { alignment: [], bytes: Aligned([0; LEN]) };
        copy(numbers, &mut data.bytes.0, 0);
        copy(text.as_bytes(), &mut data.bytes.0, numbers.len());
        data
    }

    /// All the bytes.
    #[inline]
    pub(super) const fn bytes(&self) -> &Aligned<[u8]> {
        &self.bytes
    }
}
