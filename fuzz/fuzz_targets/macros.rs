//! Any tokens give each macro and derive an expansion, never a panic or a hang.
//!
//! The first byte chooses the macro and the rest is its input. `macros.dict` has the vocabulary.

#![no_main]
// Only the entry points of the procedural macro crate are left out.
#![allow(dead_code)]

#[path = "../../macros/src/cfg.rs"]
mod cfg;
#[path = "../../macros/src/derive/mod.rs"]
mod derive;
#[path = "../../macros/src/expand/mod.rs"]
mod expand;
#[path = "../../macros/src/key_writer.rs"]
mod key_writer;
#[path = "../../macros/src/literal.rs"]
mod literal;
#[path = "../../macros/src/opaque.rs"]
mod opaque;
#[path = "../../macros/src/parse/mod.rs"]
mod parse;
#[path = "../../macros/src/range.rs"]
mod range;
#[path = "../../macros/src/report.rs"]
mod report;
#[path = "../../macros/src/types.rs"]
mod types;

use libfuzzer_sys::fuzz_target;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

fuzz_target!(|data: &[u8]| {
    let Some((&choice, text)) = data.split_first() else { return };
    let Some(input) = std::str::from_utf8(text).ok().and_then(|text| text.parse().ok()) else {
        return;
    };
    let input = if choice & 16 == 0 { input } else { forwarded(input) };
    let call = |name| expand::expand(quote!(krate #name { #input }), choice & 8 == 0);
    let output = match choice % 8 {
        0 if choice >= 128 => call(quote!(range_map)),
        1 if choice >= 128 => call(quote!(range_set)),
        2 if choice >= 128 => call(quote!(records)),
        3 if choice >= 128 => call_with_struct(input.clone(), choice & 8 == 0),
        0 => call(quote!(map)),
        1 => call(quote!(set)),
        2 => call(quote!(ordered_map)),
        3 => call(quote!(match)),
        4 => expand::expand(quote!([_0 _2] krate ordered_set { #input }), true),
        5 => derive::key(input),
        6 => derive::keyword(input),
        _ => cfg::answer(input),
    };
    assert!(!output.is_empty());
});

/// Takes the input for the rows of records, as a fuzzer seldom finds a valid struct.
fn call_with_struct(rows: TokenStream, is_64_bit: bool) -> TokenStream {
    let fields = quote!(#[key(many)] a: Option<&StrList>, #[key] b: (u8, &str), c: &[u8]);
    expand::expand(quote!(krate records { struct A { #fields } #rows }), is_64_bit)
}

/// Makes braces invisible, as `macro_rules!` leaves them around an expression.
fn forwarded(tokens: TokenStream) -> TokenStream {
    let hide = |token| match token {
        TokenTree::Group(group) => {
            let delimiter = match group.delimiter() {
                Delimiter::Brace => Delimiter::None,
                other => other,
            };
            Group::new(delimiter, forwarded(group.stream())).into()
        }
        token => token,
    };
    tokens.into_iter().map(hide).collect()
}
