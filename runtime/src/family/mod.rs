//! Hash families: the third type parameter of a map, and hash functions in their own right.
//!
//! A family is *universal* when two distinct keys collide with probability at most 1/m over the
//! draw of a function onto m slots. [`CarterWegman`], [`DotProduct`] and [`BinaryMatrix`] are.
//!
//! Each works on a 61-bit fingerprint. Integers of up to 32 bits never share a fingerprint; other
//! keys are first reduced by a random polynomial, which adds at most 2^-61 for each seven bytes of
//! key to the chance of a collision. A table is built only on fingerprints that are all distinct,
//! so inside one the bound of 1/m is exact.
//!
//! ```
//! use perfect_map::family::{CarterWegman, Universal};
//! use perfect_map::{Map, perfect_map};
//!
//! static PORTS: Map<u16, &str, CarterWegman> = perfect_map! {
//!     #![family(CarterWegman)]
//!     80 => "http",
//!     443 => "https",
//! };
//! assert_eq!(PORTS.get(443), Some(&"https"));
//!
//! let function = CarterWegman::draw(7, 100);
//! assert!(function.slot("any key") < 100);
//! ```

mod binary_matrix;
mod carter_wegman;
mod columns;
mod dot_product;
mod draws;
mod kind;
#[cfg(test)]
mod tests;

#[doc(hidden)]
pub use {draws::Draws, kind::Kind};

use crate::hash::polynomial::Polynomial;
use core::fmt;
use core::hash::{Hash, Hasher};

/// The most slots that a drawn function can have: 2^26.
pub const MAX_SLOTS: u32 = 1 << 26;

/// The default family: hashing fitted to the key set, and verified when the table is built.
///
/// It falls back on [`CarterWegman`] for a key set that defeats it, and uses that family for the
/// `textbook` and `quadratic` layouts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fitted {}

/// A universal family. A value of the type is one function drawn from it.
///
/// This trait is sealed.
pub trait Universal: Clone + sealed::Sealed {
    /// Draws the function that `seed` names, onto at least `slots` slots.
    ///
    /// `slots` is brought into `1..=`[`MAX_SLOTS`] and then up to the next size that the family
    /// has. The same arguments give the same parameters on every target.
    fn draw(seed: u64, slots: u32) -> Self;

    /// The number of slots: m.
    fn slots(&self) -> u32;

    /// The slot of `key`, below [`slots`](Self::slots), in time linear in its length.
    ///
    /// Keys are distinct to the family when their [`Hash`] implementations write different data.
    /// That data, and so the slot, may differ between targets and between releases of Rust: a slice
    /// of `u16`, for one, is written in the target's byte order.
    fn slot<T: Hash + ?Sized>(&self, key: &T) -> u32;
}

mod sealed {
    pub trait Sealed {}
}

macro_rules! family {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, PartialEq, Eq)]
        pub struct $name {
            reduction: u64,
            record: [u8; Kind::$name.record_bytes()],
        }

        impl sealed::Sealed for $name {}

        impl Universal for $name {
            fn draw(seed: u64, slots: u32) -> Self {
                let slots = Kind::$name.round_up(slots.clamp(1, MAX_SLOTS));
                let mut draws = Draws::new(seed);
                let mut record = [0; Kind::$name.record_bytes()];
                Kind::$name.draw(&mut draws, slots, &mut record);
                Self { reduction: draws.word(), record }
            }

            #[inline]
            fn slots(&self) -> u32 {
                Kind::slots(&self.record)
            }

            #[inline]
            fn slot<T: Hash + ?Sized>(&self, key: &T) -> u32 {
                let mut polynomial = Polynomial::new(self.reduction);
                key.hash(&mut polynomial);
                Kind::$name.slot(&self.record, polynomial.finish())
            }
        }

        /// Leaves the parameters out, as they may be a secret.
        impl fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name))
                    .field("slots", &self.slots())
                    .finish_non_exhaustive()
            }
        }
    };
}

family! {
    /// (a·x + b) mod p, with p = 2^61 - 1 and 1 ≤ a < p, cut into m parts. Any m will do.
    ///
    /// The fastest of the three, and the smallest: two multiplies, and 20 bytes a function.
    CarterWegman
}

family! {
    /// Σ aᵢ·xᵢ mod m, over the bits xᵢ of the fingerprint. m is a prime, or 1.
    ///
    /// A function takes 268 bytes.
    DotProduct
}

family! {
    /// A·x over GF(2), for a random matrix A. m is a power of two.
    ///
    /// A function takes 260 bytes.
    BinaryMatrix
}
