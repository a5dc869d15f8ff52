//! The one emitter: a table, as the tokens of a constant expression.
//!
//! A table is two literals and a few numbers, so the compiler has nothing to check or
//! relocate for each key. Stored tables hold this code: see `docs/format.md` before changing it.

mod constant;
mod data;
mod range;
mod witness;

pub use constant::{ConstantKey, ConstantKeys, Prebuilt};
pub use data::oldest_format;
pub use witness::located;

use crate::key_list::KeyList;
use crate::large::SetAside;
use crate::options::Options;
use crate::values::Storage;
use perfect_map_builder::Built;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote};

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
    /// The stored format, if the table is for every later release and not for this one alone.
    pub format: Option<u32>,
    /// Where the large parts go, if the code is wanted as text.
    pub set_aside: Option<SetAside>,
}

/// The types that were written out. The others are left to inference.
#[derive(Clone, Debug, Default)]
pub struct Types {
    /// `K`.
    pub key: Option<TokenStream>,
    /// `V`.
    pub value: Option<TokenStream>,
    /// Whether `V` need not be `Sync`, which keeps the values out of a `static`.
    pub may_lack_sync: bool,
}

impl Emitter {
    /// The collection with this table of literal keys. A map has `values`, in the order of its
    /// entries. `span` gives the place of the key at a position.
    pub fn with_literal_keys(
        &self,
        list: &KeyList,
        built: &Built,
        values: Option<Storage>,
        span: &dyn Fn(usize) -> Span,
    ) -> TokenStream {
        let witness = list.key_type.as_ref().map(|key_type| self.witness(key_type, span));
        self.collection(self.table(list, built), values, witness)
    }

    fn collection(
        &self,
        table: TokenStream,
        values: Option<Storage>,
        witness: Option<TokenStream>,
    ) -> TokenStream {
        let Self { krate, options, types, .. } = self;
        let name = format_ident!("{}", format!("{:?}", options.collection));
        let family = format_ident!("{}", format!("{:?}", options.family));
        let family = (!options.collection.has_ranges()).then(|| quote!(, #krate::family::#family));
        let key = types.key.clone().unwrap_or_else(|| quote!(_));
        let Some(Storage { value_type, items, reference, is_packed, may_be_mutable, .. }) = values
        else {
            return quote!(const { #krate::#name::<#key #family>::__new(#table, &[#witness]) });
        };
        let new = if is_packed { quote!(__packed) } else { quote!(__new) };
        let new = quote!(#krate::#name::<#key, #value_type #family>::#new);
        let map = quote!({ #items #new(#table, #reference, &[#witness]) });
        if may_be_mutable { map } else { quote!(const #map) }
    }
}

/// A number in groups of four digits, which no lint calls unreadable.
pub fn hexadecimal(number: u128) -> Literal {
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
