//! A value type of the user's own that has the name of a packed one.
//!
//! A macro cannot tell our `StrList` from an alias of that name, or `str` from `types::str`. So
//! wherever the values would also suit a sized type, they are emitted both packed and as they were
//! written. The type picks one of the two, and the linker drops the other.

use super::values::{expression, packing};
use crate::parse::{Input, WrittenList};
use crate::types::without_brackets;
use perfect_map_emitter::internal::{
    Emitter, Packing, Storage, Tokens, Types, Value, ValueError, located,
};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Error, Type};

/// What is needed to emit the values as they were written.
pub(super) struct OwnType<'a> {
    values: Vec<Value<Tokens<'a>>>,
    /// A sized type that the values fit, for when the header does name the packed type.
    sized: TokenStream,
    /// Why the packed type cannot take them, if so.
    problem: Option<Error>,
}

impl<'a> OwnType<'a> {
    /// Nothing, unless the header may name a type of the user's own.
    pub(super) fn new(
        krate: &TokenStream,
        input: &'a Input<'_>,
        problem: Option<&Error>,
    ) -> Option<Self> {
        let value_type = input.header.value.as_ref()?;
        let string = quote!(&'static #krate::__private::str);
        let sized = match packing(value_type)? {
            Packing::Str if !is_primitive(value_type) => string,
            Packing::StrList => sized_lists(input, &string)?,
            _ => return None,
        };
        let values = input.entries.iter().map(|it| Value::Sized(expression(it.value, &it.lints)));
        Some(Self { values: values.collect(), sized, problem: problem.cloned() })
    }

    /// Adds the values as they were written to the `packed` ones.
    pub(super) fn or_as_written(
        &self,
        emitter: &Emitter,
        packed: Storage,
        order: &[usize],
    ) -> Result<Storage, ValueError> {
        let (krate, sized) = (&emitter.krate, &self.sized);
        let Storage { value_type, mut items, reference, .. } = packed;
        let value = Some(quote!(<#value_type as #krate::__private::AsWritten<#sized>>::Type));
        let of_sized = Emitter { types: Types { value, ..Types::default() }, ..emitter.clone() };
        let Storage { items: written_items, reference: written, may_be_mutable, .. } =
            of_sized.values(&self.values, order, None)?;
        let named = quote!(__private::PackedOrOwn::<#value_type>);
        if let Some(problem) = &self.problem {
            let (span, problem) = (located(problem.span()), problem.to_string());
            let krate = emitter.krate_at(span);
            items.extend(quote_spanned!(span=> const _: () = #krate::#named::report(#problem);));
        }
        let reference = quote!(#krate::#named::pick(#reference, { #written_items #written }));
        Ok(Storage { value_type, items, reference, may_be_mutable, ..packed })
    }
}

/// Whether a path to `str` is that word alone, or leads through `primitive`.
fn is_primitive(string: &Type) -> bool {
    let Type::Path(string) = without_brackets(string) else { return true };
    string.path.segments.iter().nth_back(1).is_none_or(|module| module.ident == "primitive")
}

/// The sized type of the lists, if they have one. It takes only references, or only arrays of one length.
fn sized_lists(input: &Input<'_>, string: &TokenStream) -> Option<TokenStream> {
    let lists = input.entries.iter().filter_map(|entry| WrittenList::parse(entry.value).ok()?);
    let mut lens = lists.map(|list| (!list.is_borrowed).then_some(list.elements.len()));
    let first = lens.next().flatten();
    lens.all(|len| len == first).then(|| match first {
        None => quote!(&'static [#string]),
        Some(len) => quote!([#string; #len]),
    })
}
