//! A map whose values are packed: the `static` of its pool, and the call that joins it to a table.

use super::values::can_be_static;
use super::witness::located;
use super::{Emitter, Storage, hexadecimal};
use crate::pool::{Packing, Pool, PoolShape};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

/// A pool, as the tokens of its literals.
pub struct Packed {
    /// The numbers that describe it.
    pub shape: PoolShape,
    /// A byte string of its offsets, or any tokens that stand for one.
    pub offsets: TokenStream,
    /// A string of its text, or any tokens that stand for one.
    pub text: TokenStream,
    /// What is needed if `StrList` may be the user's own sized type.
    pub written_as: Option<WrittenAs>,
}

/// The values of a `StrList` map, as they were written.
#[derive(Clone)]
pub struct WrittenAs {
    /// A sized type that they fit.
    pub lists: TokenStream,
    /// Why our `StrList` cannot take them, if so, and where.
    pub problem: Option<(String, Span)>,
}

impl Packed {
    /// The pool with its real literals.
    pub fn new(pool: &Pool) -> Self {
        let (offsets, text) = (Literal::byte_string(&pool.offsets), Literal::string(&pool.text));
        Self { shape: pool.shape, offsets: quote!(#offsets), text: quote!(#text), written_as: None }
    }
}

impl Emitter {
    /// Where the packed values of so many `entries` go.
    pub(super) fn pool(
        &self,
        packed: &Packed,
        expressions: &TokenStream,
        entries: usize,
    ) -> Result<Storage, TokenStream> {
        let (krate, pool) = (&self.krate, packed.shape);
        let [len, start_width, len_width] =
            [entries, pool.start_width.into(), pool.len_width.into()].map(number);
        let spans = quote!(#krate::__private::Spans::new(#len, #start_width, #len_width));
        let named = |default| self.types.value.clone().unwrap_or(default);
        match pool.packing {
            Packing::List => self.list_pool(packed, &spans, named(quote!([_])), expressions),
            Packing::Str => {
                Ok(self.text_pool(packed, &spans, named(quote!(#krate::__private::str))))
            }
            Packing::StrList => {
                let storage = self.text_pool(packed, &spans, named(quote!(#krate::StrList)));
                match &packed.written_as {
                    Some(written) => self.or_as_written(storage, written, expressions, entries),
                    None => Ok(storage),
                }
            }
        }
    }

    fn text_pool(&self, packed: &Packed, spans: &TokenStream, value_type: TokenStream) -> Storage {
        let (Packed { shape: pool, offsets, text, .. }, krate) = (packed, &self.krate);
        let (private, section) = (quote!(#krate::__private), &self.section);
        let len = number(pool.offsets_len + pool.len);
        let items = quote! {
            #section static __PERFECT_MAP_VALUES: #private::TextPool<[#private::u8; #len]> =
                #private::TextPool::new(#spans, #offsets, #text);
        };
        Storage {
            value_type,
            items,
            reference: quote!(&__PERFECT_MAP_VALUES),
            may_be_mutable: false,
        }
    }

    fn list_pool(
        &self,
        Packed { shape: pool, offsets, .. }: &Packed,
        spans: &TokenStream,
        value_type: TokenStream,
        elements: &TokenStream,
    ) -> Result<Storage, TokenStream> {
        let (krate, section) = (&self.krate, &self.section);
        let private = quote!(#krate::__private);
        let [offsets_len, len] = [pool.offsets_len, pool.len].map(number);
        let mut items = quote!(#section static __PERFECT_MAP_OFFSETS: [#private::u8; #offsets_len] = *#offsets;);
        let fields =
            quote!({ offsets: &__PERFECT_MAP_OFFSETS, spans: #spans, elements: [#elements] });
        if !can_be_static(&value_type, elements) {
            self.refuse_section()?;
            let reference = quote!(const { &#private::ListArray::<#value_type, #len> #fields });
            return Ok(Storage { value_type, items, reference, may_be_mutable: false });
        }
        items.extend(quote! {
            #section static __PERFECT_MAP_VALUES: #private::ListArray<#value_type, #len> =
                #private::ListPool #fields;
        });
        Ok(Storage {
            value_type,
            items,
            reference: quote!(&__PERFECT_MAP_VALUES),
            may_be_mutable: true,
        })
    }

    /// Adds the values as they were written, in case `StrList` is the user's own type.
    fn or_as_written(
        &self,
        Storage { value_type, mut items, reference, .. }: Storage,
        WrittenAs { lists, problem }: &WrittenAs,
        values: &TokenStream,
        len: usize,
    ) -> Result<Storage, TokenStream> {
        let krate = &self.krate;
        let sized = quote!(<#value_type as #krate::__private::AsWritten<#lists>>::Type);
        let Storage { items: written_items, reference: written, may_be_mutable, .. } =
            self.slice(sized, values, len)?;
        let named = quote!(__private::NamedStrList::<#value_type>);
        if let Some((problem, span)) = problem {
            let span = located(*span);
            let krate = self.krate_at(span);
            items.extend(quote_spanned!(span=> const _: () = #krate::#named::report(#problem);));
        }
        let reference = quote!(#krate::#named::pick(#reference, { #written_items #written }));
        Ok(Storage { value_type, items, reference, may_be_mutable })
    }
}

fn number(number: usize) -> Literal {
    hexadecimal(number as u128)
}
