//! The one emitter: a table, as the tokens of a constant expression.
//!
//! A table is two literals and a few numbers, so the compiler has nothing to check or
//! relocate for each key. Stored tables hold this code: see `docs/format.md` before changing it.

mod constant;
mod data;
mod packed;
mod values;
mod witness;

pub use constant::{ConstantKey, ConstantKeys, Prebuilt};
pub use data::Parts;
pub use packed::{Packed, WrittenAs};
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
    /// The stored format, if the table is for every later release and not for this one alone.
    pub format: Option<u32>,
}

/// The types that were written out. The others are left to inference.
#[derive(Clone, Debug, Default)]
pub struct Types {
    /// `K`.
    pub key: Option<TokenStream>,
    /// `V`.
    pub value: Option<TokenStream>,
}

/// A map's values, in the order of its entries. A set has none.
#[derive(Default)]
pub struct Values {
    /// The values, or for packed lists their elements. Each has its comma.
    pub expressions: TokenStream,
    /// The pool, if the values are packed.
    pub packed: Option<Packed>,
}

/// The code that holds a map's values.
struct Storage {
    value_type: TokenStream,
    /// Any `static`s.
    items: TokenStream,
    /// An expression that refers to the values.
    reference: TokenStream,
    /// Whether they may have interior mutability. On Rust 1.85, no constant can refer to those.
    may_be_mutable: bool,
}

/// In a `static` of an array, one in this many expressions is [wrapped](split_block).
pub const BLOCK_LEN: usize = 256;

/// The same value, after a call that does nothing. The compiler takes quadratic time to promote the
/// references in one basic block, such as those of slice values, and a call ends the block.
pub fn split_block(value: &TokenStream) -> TokenStream {
    quote!({ _ = "".len(); #value })
}

impl Emitter {
    /// The collection with this table. `span` gives the place of the key at a position.
    pub fn literal(
        &self,
        list: &KeyList,
        built: &Built,
        values: Values,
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
        values: Values,
        span: &dyn Fn(usize) -> Span,
    ) -> TokenStream {
        let table = self.table(built, parts, literals);
        let witness = list.key_type.as_ref().map(|key_type| self.witness(key_type, span));
        self.collection(table, values, built.positions.len(), witness)
    }

    fn collection(
        &self,
        table: TokenStream,
        values: Values,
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
        let (pool, new) = match &values.packed {
            Some(packed) => (self.pool(packed, &values.expressions, len), quote!(__packed)),
            None => {
                let value_type = types.value.clone().unwrap_or_else(|| quote!(_));
                (self.slice(value_type, &values.expressions, len), quote!(__new))
            }
        };
        let Storage { value_type, items, reference, may_be_mutable } = match pool {
            Ok(storage) => storage,
            Err(error) => return error,
        };
        let new = quote!(#krate::#name::<#key, #value_type, #family>::#new);
        let map = quote!({ #items #new(#table, #reference, &[#witness]) });
        if may_be_mutable { map } else { quote!(const #map) }
    }

    /// Where sized values go.
    fn slice(
        &self,
        value_type: TokenStream,
        values: &TokenStream,
        len: usize,
    ) -> Result<Storage, TokenStream> {
        if !values::can_be_static(&value_type, values) {
            self.refuse_section()?;
            let (items, reference) = (TokenStream::new(), quote!(const { &[#values] }));
            return Ok(Storage { value_type, items, reference, may_be_mutable: false });
        }
        // Only a named static may hold values with interior mutability, or name a section.
        let (len, section) = (Literal::usize_unsuffixed(len), &self.section);
        let items = quote!(#section static __PERFECT_MAP_VALUES: [#value_type; #len] = [#values];);
        Ok(Storage {
            value_type,
            items,
            reference: quote!(&__PERFECT_MAP_VALUES),
            may_be_mutable: true,
        })
    }

    /// The error for values that cannot have a `static`, if they were to go in a section.
    fn refuse_section(&self) -> Result<(), TokenStream> {
        let Some(brackets) = self.section.clone().into_iter().flatten().last() else {
            return Ok(());
        };
        let problem = "values in a section need their type written out, with no `_` or `Self`; put it in a `<K, V>` header before the first entry";
        Err(quote_spanned!(brackets.span()=> compile_error!(#problem)))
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
