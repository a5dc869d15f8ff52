//! The hashes that several methods share. A key's hash is called its *fingerprint*.
//!
//! Each hash is written once, as a `const fn`, for the construction and the lookup alike. Only
//! [`polynomial`] comes with a proof. The others are chosen for speed or size, and are used only
//! where the construction has seen them keep every key apart.
//!
//! Stored tables depend on all of them: see `docs/format.md` before changing one.

pub mod block;
pub mod fold;
pub mod polynomial;

/// Both halves of a full product, merged: every bit of either factor reaches every bit.
#[inline(always)]
pub const fn folded_multiply(a: u64, b: u64) -> u64 {
    let (low, high) = wide_multiply(a, b);
    low ^ high
}

/// The low and the high half of a full product.
#[inline(always)]
const fn wide_multiply(a: u64, b: u64) -> (u64, u64) {
    if cfg!(target_family = "wasm") {
        // WebAssembly has no such instruction, and the compiler would call a function for it.
        return multiply_in_halves(a, b);
    }
    let product = (a as u128).wrapping_mul(b as u128);
    (product as u64, (product >> 64) as u64)
}

/// Long multiplication, with digits of 32 bits. The carry into the high half is worked back from the
/// low half, as LLVM would recognise the usual way, and turn it into that call again.
#[inline(always)]
const fn multiply_in_halves(a: u64, b: u64) -> (u64, u64) {
    const DIGIT: u64 = u32::MAX as u64;
    let (low, first, second) =
        (a.wrapping_mul(b), (a >> 32) * (b & DIGIT), (a & DIGIT) * (b >> 32));
    let carry = ((first & DIGIT) + (second & DIGIT) + DIGIT - (low >> 32)) >> 32;
    (low, (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32) + carry)
}

/// A second seed, for the other factor of a product. The first one rotated would not do: keys with
/// two of their fields swapped would then collide.
#[inline(always)]
pub(crate) const fn second_seed(seed: u64) -> u64 {
    seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

/// The fingerprint of 64 bits in the `fast` layout. Only its low half is folded: the high half
/// picks the bucket, and is ready two cycles sooner as it is.
#[inline(always)]
pub const fn hash_u64(key: u64, seed: u64) -> u64 {
    let (low, high) = wide_multiply(key ^ second_seed(seed), seed);
    low ^ high as u32 as u64
}

/// The slot of 64 bits in a table of `2^(64 - shift)` slots.
#[inline(always)]
pub const fn multiply_shift(key: u64, seed: u64, shift: u8) -> usize {
    (key.wrapping_mul(seed) >> (shift % 64)) as usize
}

#[test]
fn long_multiplication_gives_the_full_product() {
    let numbers = [0, 1, u32::MAX.into(), 1 << 32, 0x9e37_79b9_7f4a_7c15, 1 << 63, u64::MAX];
    for (a, b) in numbers.into_iter().flat_map(|a| numbers.map(|b| (a, b))) {
        let (low, high) = multiply_in_halves(a, b);
        assert_eq!(u128::from(high) << 64 | u128::from(low), u128::from(a) * u128::from(b));
    }
}
