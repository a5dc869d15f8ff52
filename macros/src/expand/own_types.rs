//! A value type of the user's own that has the name of a packed one.
//!
//! A macro cannot tell our `StrList` from an alias of that name, or `str` from `types::str`. So
//! wherever the values would also suit a sized type, they are emitted both packed and as they were
//! written. The type picks one of the two, and the linker drops the other.

use super::values::{expression, packing};
use crate::parse::{Input, WrittenList};
use crate::types::without_brackets;
use perfect_map_emitter::internal::{
    Emitter, Packing, Storage, Tokens, Types, Value, ValueError, located, outer_self,
};
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Error, Type};

/// More lists than this are emitted only packed, and unpacked if the type is the user's own.
const MAX_EMITTED_TWICE: usize = 4096;

/// How to make the values for a type of the user's own.
pub(super) enum OwnType<'a> {
    Written {
        values: Vec<Value<Tokens<'a>>>,
        /// A sized type that the values fit, for when the header does name the packed type.
        sized: TokenStream,
        /// Why the packed type cannot take them, if so.
        problem: Option<Error>,
    },
    Unpacked {
        /// The length of each list, if they are arrays.
        array_len: Option<usize>,
    },
}

impl<'a> OwnType<'a> {
    /// Nothing, unless the header may name a type of the user's own.
    pub(super) fn new(
        krate: &TokenStream,
        input: &'a Input<'_>,
        problem: Option<&Error>,
    ) -> Option<Self> {
        let value_type = input.header.value.as_ref()?;
        let sized = match packing(value_type)? {
            Packing::Str if !is_primitive(value_type) => string_type(krate),
            Packing::StrList => {
                let mut lens = array_lens(input);
                let array_len = lens.next().flatten();
                if input.entries.len() > MAX_EMITTED_TWICE && problem.is_none() {
                    return Some(Self::Unpacked { array_len });
                }
                // A sized type takes only references, or only arrays of one length.
                lens.all(|len| len == array_len).then(|| list_type(krate, array_len))?
            }
            _ => return None,
        };
        let values = input.entries.iter().map(|it| Value::Sized(expression(it.value, &it.lints)));
        Some(Self::Written { values: values.collect(), sized, problem: problem.cloned() })
    }

    /// Adds the values of the user's own type to the `packed` ones.
    pub(super) fn add_to(
        &self,
        packed: Storage,
        emitter: &Emitter,
        order: &[usize],
    ) -> Result<Storage, ValueError> {
        let krate = &emitter.krate;
        let Storage { value_type, mut items, reference, mut may_be_mutable, .. } = packed;
        let named = quote!(__private::PackedOrOwn::<#value_type>);
        let own = match self {
            Self::Written { values, sized, problem } => {
                if let Some(problem) = problem {
                    let (span, problem) = (located(problem.span()), problem.to_string());
                    let krate = emitter.krate_at(span);
                    let report = quote_spanned!(span=> #krate::#named::report(#problem));
                    items.extend(quote_spanned!(span=> const _: () = #report;));
                }
                let value =
                    Some(quote!(<#value_type as #krate::__private::AsWritten<#sized>>::Type));
                let of_sized =
                    Emitter { types: Types { value, ..Types::default() }, ..emitter.clone() };
                let Storage { items, reference, may_be_mutable: is_static, .. } =
                    of_sized.values(values, order, None)?;
                may_be_mutable = is_static;
                quote!(#items #reference)
            }
            // An inner item cannot name `Self`.
            Self::Unpacked { .. } if outer_self(value_type.clone()).is_some() => {
                return Ok(Storage { value_type, items, reference, ..packed });
            }
            Self::Unpacked { array_len } => {
                let len = Literal::usize_unsuffixed(order.len());
                let len = quote!(if #krate::#named::IS_OWN { #len } else { 0 });
                unpacked(emitter, &reference, &len, *array_len)
            }
        };
        let reference = quote!(#krate::#named::pick(#reference, { #own }));
        Ok(Storage { value_type, items, reference, may_be_mutable, ..packed })
    }
}

/// A reference to the first `len` lists of a `pool`, as slices or as arrays.
fn unpacked(
    Emitter { krate, section, .. }: &Emitter,
    pool: &TokenStream,
    len: &TokenStream,
    array_len: Option<usize>,
) -> TokenStream {
    let (string, list) = (string_type(krate), list_type(krate, array_len));
    let lists = quote!(#krate::__private::Lists::<__PERFECT_MAP_LEN>(#pool));
    let split = if array_len.is_some() { quote!(arrays) } else { quote!(slices) };
    let slow = quote!(#[allow(long_running_const_eval)]);
    quote! {
        const __PERFECT_MAP_LEN: #krate::__private::usize = #len;
        #slow const __PERFECT_MAP_COUNT: #krate::__private::usize = #lists.count();
        #slow #section static __PERFECT_MAP_STRINGS: [#string; __PERFECT_MAP_COUNT] = #lists.strings();
        #slow #section static __PERFECT_MAP_LISTS: [#list; __PERFECT_MAP_LEN] =
            #lists.#split(&__PERFECT_MAP_STRINGS);
        &__PERFECT_MAP_LISTS
    }
}

/// Whether a path to `str` is that word alone, or leads through `primitive`.
fn is_primitive(string: &Type) -> bool {
    let Type::Path(string) = without_brackets(string) else { return true };
    string.path.segments.iter().nth_back(1).is_none_or(|module| module.ident == "primitive")
}

/// For each value that is a list, its length if it is written as an array.
fn array_lens<'a>(input: &'a Input<'_>) -> impl Iterator<Item = Option<usize>> + 'a {
    let lists = input.entries.iter().filter_map(|entry| WrittenList::parse(entry.value).ok()?);
    lists.map(|list| (!list.is_borrowed).then_some(list.elements.len()))
}

fn string_type(krate: &TokenStream) -> TokenStream {
    quote!(&'static #krate::__private::str)
}

fn list_type(krate: &TokenStream, array_len: Option<usize>) -> TokenStream {
    let string = string_type(krate);
    match array_len {
        None => quote!(&'static [#string]),
        Some(len) => quote!([#string; #len]),
    }
}
