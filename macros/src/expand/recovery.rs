//! The expansion of a call that has errors.
//!
//! An editor completes and explains only the tokens that a macro emits. So this shows the errors, and
//! then emits every value, guard and arm that could be read, where each has the type that it will
//! have once the call is mended. It builds no table, and adds no error of its own.

use super::{matching, table, values};
use crate::parse::{Entry, Input, WrittenList, expression, is_punct};
use crate::report::Report;
use perfect_map_emitter::Collection;
use perfect_map_emitter::internal::{Array, Packing, Types};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

pub(super) fn expand(krate: &TokenStream, input: &Input<'_>, report: Report) -> TokenStream {
    let Types { key, value, .. } = input.header.types();
    let keys = input.entries.iter().flat_map(|entry| &entry.keys);
    let paths: Vec<_> =
        keys.filter(|key| is_path_of_constant(key)).map(|key| expression(key)).collect();
    let keys = key.filter(|_| !paths.is_empty()).map(|ty| quote!(let _: &[#ty] = &[#(#paths),*];));
    let errors = report.into_expression(krate);
    let errors = quote!({ let __errors = #errors; #keys __errors });
    let value = value.unwrap_or_else(|| quote!(_));
    let map = match (input.subject, input.options.collection) {
        (Some(subject), _) => return arms(krate, input, subject, &errors),
        (None, Collection::Map) => quote!(#krate::Map::<_, #value, _>),
        (None, Collection::OrderedMap) => quote!(#krate::OrderedMap::<_, #value, _>),
        (None, Collection::RangeMap) => quote!(#krate::RangeMap::<_, #value>),
        _ => return errors,
    };
    let entries = input.entries.iter().filter(|entry| !entry.value.is_empty());
    let Some(packing) = input.header.value.as_ref().and_then(values::packing) else {
        let mut array = Array::new(false);
        entries.for_each(|entry| array.push_line(&[values::expression(entry.value, &entry.lints)]));
        let array = array.into_tokens(&table::emitter(krate, input));
        return quote!(#map::__new(#errors, &#array, &[]));
    };
    let values = entries.map(|entry| match WrittenList::parse(entry.value) {
        Ok(Some(list)) if packing == Packing::List => {
            let elements = list.elements.iter().map(|element| expression(element));
            quote!(let _: &#value = &[#(#elements),*];)
        }
        // The compiler would report a broken list a second time.
        Err(_) => TokenStream::new(),
        _ => {
            let value = expression(entry.value);
            quote!(let _ = &(#value);)
        }
    });
    quote!({ #(#values)* #map::__packed(#errors, #krate::__private::placeholder(), &[]) })
}

/// A `match` on the subject, in which an arm with keys may take any value.
fn arms(
    krate: &TokenStream,
    input: &Input<'_>,
    subject: &[TokenTree],
    errors: &TokenStream,
) -> TokenStream {
    let placeholder = quote!(#krate::__private::placeholder());
    let or_placeholder = |tokens: &[TokenTree]| match tokens {
        [] => placeholder.clone(),
        _ => expression(tokens),
    };
    let arms = input.entries.iter().map(|arm @ Entry { lints, guard, value, .. }| {
        let pattern = matching::binding(arm).map_or_else(|| quote!(_), expression);
        let (guard, value) = (or_placeholder(guard.unwrap_or(&[])), or_placeholder(value));
        quote!(#(#[#lints])* #pattern if #guard => #value,)
    });
    let subject = or_placeholder(subject);
    quote!({
        let _: () = #errors;
        match (#subject) { #(#arms)* _ => #placeholder }
    })
}

/// Whether a key is `NAME`, `path::to::name`, or `path::` with its name yet to be completed. Any
/// other may be what the error is about.
fn is_path_of_constant(key: &[TokenTree]) -> bool {
    match key {
        [TokenTree::Ident(name)] => name.to_string().starts_with(char::is_uppercase),
        [path @ .., colon, TokenTree::Ident(_)] | [path @ .., colon] if is_punct(colon, ':') => {
            path.iter().all(|token| matches!(token, TokenTree::Ident(_)) || is_punct(token, ':'))
        }
        _ => false,
    }
}
