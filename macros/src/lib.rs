//! The procedural macros behind [`perfect_map`](https://docs.rs/perfect_map), which documents them.
//!
//! Input goes one way: `parse` splits it up, `cfg` drops the entries that are configured out,
//! `literal` and `range` read the keys, and `expand` has the table built and emitted. Each stage adds
//! what it finds wrong to one `report`, and carries on.
//!
//! `syn` parses the items under a derive, and all attributes, types and literals. Three things are
//! done by hand, because macros run unoptimised and a table may have 100,000 entries: walking over
//! the entries (`parse/cursor`), finding where a value ends (the emitter's `scan`), and reading a
//! string or a byte string without escapes (`literal`).

mod cfg;
mod derive;
mod expand;
mod key_writer;
mod literal;
mod opaque;
mod parse;
mod range;
mod report;
mod types;

use proc_macro::TokenStream;

/// What the facade's macros call when pointers have at least 64 bits.
#[doc(hidden)]
#[proc_macro]
pub fn expand_for_64_bit(input: TokenStream) -> TokenStream {
    expand::expand(input.into(), true).into()
}

/// What the facade's macros call on other targets.
#[doc(hidden)]
#[proc_macro]
pub fn expand_for_smaller(input: TokenStream) -> TokenStream {
    expand::expand(input.into(), false).into()
}

/// Passes on which `#[cfg]` conditions hold.
#[doc(hidden)]
#[proc_macro_derive(Conditions)]
pub fn derive_conditions(input: TokenStream) -> TokenStream {
    cfg::answer(input.into()).into()
}

// The facade documents these two, where their examples can run.
#[allow(missing_docs)]
#[proc_macro_derive(Key, attributes(key))]
pub fn derive_key(input: TokenStream) -> TokenStream {
    derive::key(input.into()).into()
}

#[allow(missing_docs)]
#[proc_macro_derive(Keyword, attributes(keyword))]
pub fn derive_keyword(input: TokenStream) -> TokenStream {
    derive::keyword(input.into()).into()
}
