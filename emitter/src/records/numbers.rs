//! Lists of small numbers, such as the row of each entry. Each takes the fewest bytes that the
//! largest needs, and the list is one byte string, which costs the compiler nothing for each number.

use crate::emit::Emitter;
use crate::large::Large;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

pub(super) struct Numbers {
    pub(super) numbers: Vec<usize>,
    /// The bytes in each: none if all are zero.
    width: usize,
}

impl Numbers {
    pub(super) fn new(numbers: Vec<usize>) -> Self {
        Self { width: width_of(numbers.iter().copied().max().unwrap_or(0)), numbers }
    }

    pub(super) fn bytes(&self) -> usize {
        self.numbers.len() * self.width
    }

    /// The list, as a `static` with this name.
    pub(super) fn to_static(&self, name: &str, emitter: &Emitter) -> NumbersStatic {
        let mut bytes = Vec::with_capacity(self.bytes());
        for &number in &self.numbers {
            bytes.extend_from_slice(&(number as u32).to_le_bytes()[..self.width]);
        }
        NumbersStatic::of_bytes(name, bytes, self.width, emitter)
    }
}

/// The `static` of a list of numbers.
pub(super) struct NumbersStatic {
    pub(super) item: TokenStream,
    pub(super) reference: TokenStream,
    width: Literal,
}

impl NumbersStatic {
    pub(super) fn of_bytes(name: &str, bytes: Vec<u8>, width: usize, emitter: &Emitter) -> Self {
        let (len, literal) = (bytes.len(), emitter.large(Large::Bytes(bytes)));
        Self::new(name, (len, width), quote!(*#literal), emitter)
    }

    /// `bytes` is an expression for `len` bytes, which hold numbers of this `width`.
    pub(super) fn new(
        name: &str,
        (len, width): (usize, usize),
        bytes: TokenStream,
        Emitter { section, .. }: &Emitter,
    ) -> Self {
        let (name, len) = (format_ident!("__PERFECT_MAP_{name}"), readable(len));
        Self {
            item: quote!(#section static #name: [::core::primitive::u8; #len] = #bytes;),
            reference: quote!(&#name),
            width: Literal::usize_unsuffixed(width),
        }
    }

    /// A call of the runtime's `function` on the list and one more argument.
    pub(super) fn call(&self, function: TokenStream, argument: TokenStream) -> TokenStream {
        let Self { reference, width, .. } = self;
        quote!(#function::<#width>(#reference, #argument))
    }
}

/// The bytes that numbers up to this one take.
pub(super) fn width_of(most: usize) -> usize {
    match most {
        0 => 0,
        1..=0xff => 1,
        0x100..=0xffff => 2,
        _ => 4,
    }
}

/// A number in groups of three digits, which no lint calls unreadable.
pub(super) fn readable(number: usize) -> Literal {
    fn digits(number: usize) -> String {
        match number / 1000 {
            0 => number.to_string(),
            thousands => format!("{}_{:03}", digits(thousands), number % 1000),
        }
    }
    digits(number).parse().expect("digits make a literal")
}
