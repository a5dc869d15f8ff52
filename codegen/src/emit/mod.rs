//! The one emitter: a table, as the tokens of a constant expression.
//!
//! A table is one byte-string literal and a few numbers, so the compiler has nothing to check or
//! relocate for each key. Stored tables hold this code: see `docs/format.md` before changing it.

mod constant;
mod fields;
mod values;
mod witness;

pub use constant::ConstantKey;
pub use fields::{split_types, write_key};

use crate::key_list::KeyList;
use crate::options::Options;
use perfect_map_builder::Built;
use perfect_map_runtime::table::Method;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// Emits one collection.
#[derive(Clone, Debug)]
pub struct Emitter {
    /// The path of the facade.
    pub krate: TokenStream,
    /// The options.
    pub options: Options,
    /// The `<K, V>` header.
    pub types: Types,
    /// The user's own `unsafe(link_section = "..")`, for the statics that hold the data and values.
    pub section: Option<TokenStream>,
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
        let data = Literal::byte_string(&built.data).into_token_stream();
        self.around(list, built, data, values, span)
    }

    /// As [`literal`](Self::literal), around any tokens that stand for the data.
    pub(crate) fn around(
        &self,
        list: &KeyList,
        built: &Built,
        mut data: TokenStream,
        values: TokenStream,
        span: &dyn Fn(usize) -> Span,
    ) -> TokenStream {
        let (krate, plan) = (&self.krate, &built.header.plan);
        if matches!(plan.method, Method::OneLevel | Method::TwoLevel) {
            data = quote!(const { &#krate::__private::Aligned(*#data).0 });
        }
        let numbers = built.header.to_numbers().map(|number| hexadecimal(number.into()));
        let table =
            quote!(const { #krate::__private::Table::from_numbers(&[#(#numbers),*], #data) });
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
        let Self { krate, options, types, .. } = self;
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
            return quote!(const { #new(#table, const { &[#values] }, &[#witness]) });
        }
        // Only a named static may hold values with interior mutability.
        let len = Literal::usize_unsuffixed(len);
        quote!({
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
