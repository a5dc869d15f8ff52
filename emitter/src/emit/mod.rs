//! The one emitter: a table, as the tokens of a constant expression.
//!
//! A table is two literals and a few numbers, so the compiler has nothing to check or
//! relocate for each key. Stored tables hold this code: see `docs/format.md` before changing it.

mod constant;
mod data;
mod values;
mod witness;

pub use constant::{ConstantKey, ConstantKeys, Forecast};
pub use data::Parts;
pub use values::outer_self;

use crate::key_list::KeyList;
use crate::options::Options;
use perfect_map_builder::Built;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// Emits one collection.
#[derive(Clone, Debug)]
pub struct Emitter {
    /// The path of the facade.
    pub krate: TokenStream,
    /// The options.
    pub options: Options,
    /// The `<K, V>` header.
    pub types: Types,
    /// The user's own `#[unsafe(link_section = "..")]`, for the statics of the data and the values.
    pub section: Option<TokenStream>,
    /// Whether the table is for every later release, or for this one alone.
    pub stored: bool,
}

/// The types that were written out. The others are left to inference.
#[derive(Clone, Debug, Default)]
pub struct Types {
    /// `K`.
    pub key: Option<TokenStream>,
    /// `V`.
    pub value: Option<TokenStream>,
}

impl Emitter {
    /// The collection with this table. `values` are in the order of its entries, each with its
    /// comma, and `span` gives the place of the key at a position.
    pub fn literal(
        &self,
        list: &KeyList,
        built: &Built,
        values: TokenStream,
        span: &dyn Fn(usize) -> Span,
    ) -> TokenStream {
        let parts = Parts::new(list, built);
        self.around(list, built, (parts, parts.literals()), values, span)
    }

    /// As [`literal`](Self::literal), around any tokens that stand for the data's literals.
    pub fn around(
        &self,
        list: &KeyList,
        built: &Built,
        (parts, literals): (Parts<'_>, TokenStream),
        values: TokenStream,
        span: &dyn Fn(usize) -> Span,
    ) -> TokenStream {
        let table = self.table(built, parts, literals);
        let witness = list.key_type.as_ref().map(|key_type| self.witness(key_type, span));
        self.collection(table, values, built.positions.len(), witness)
    }

    fn collection(
        &self,
        table: TokenStream,
        values: TokenStream,
        len: usize,
        witness: Option<TokenStream>,
    ) -> TokenStream {
        let Self { krate, options, types, section, .. } = self;
        let name = format_ident!("{}", format!("{:?}", options.collection));
        let family = format_ident!("{}", format!("{:?}", options.family));
        let family = quote!(#krate::family::#family);
        let key = types.key.clone().unwrap_or_else(|| quote!(_));
        if !options.collection.has_values() {
            return quote!(const { #krate::#name::<#key, #family>::__new(#table, &[#witness]) });
        }
        let value = types.value.clone().unwrap_or_else(|| quote!(_));
        let new = quote!(#krate::#name::<#key, #value, #family>::__new);
        if !values::can_be_static(&value, &values) {
            if let Some(brackets) = section.clone().into_iter().flatten().last() {
                let problem = "values in a section need their type written out, with no `_` or `Self`; put it in a `<K, V>` header before the first entry";
                return quote_spanned!(brackets.span()=> compile_error!(#problem));
            }
            return quote!(const { #new(#table, const { &[#values] }, &[#witness]) });
        }
        // Only a named static may hold values with interior mutability, or name a section.
        let len = Literal::usize_unsuffixed(len);
        quote!({
            #section
            static __PERFECT_MAP_VALUES: [#value; #len] = [#values];
            #new(#table, &__PERFECT_MAP_VALUES, &[#witness])
        })
    }
}

/// A number in groups of four digits, which no lint calls unreadable.
fn hexadecimal(number: u128) -> Literal {
    let digits = format!("{number:x}");
    let mut text = String::from(if number > 9 { "0x" } else { "" });
    for (at, digit) in digits.chars().enumerate() {
        if at > 0 && (digits.len() - at) % 4 == 0 {
            text.push('_');
        }
        text.push(digit);
    }
    text.parse().expect("digits make a literal")
}
