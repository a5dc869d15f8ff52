//! `#[cfg]` on entries, in two passes and linear time.
//!
//! A macro cannot evaluate a condition, but a derive is shown only the variants whose conditions
//! hold. So the first pass [`ask`]s with an enum that has a variant for each entry in question; its
//! derive [`answer`]s with a macro that calls the first again, behind the list of those left.

use crate::parse::Entry;
use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// Whether any entry has a condition.
pub(crate) fn is_needed(entries: &[Entry<'_>]) -> bool {
    entries.iter().any(|entry| !entry.conditions.is_empty())
}

/// An expression that expands `call` again, with the answer in front.
pub(crate) fn ask(krate: &TokenStream, entries: &[Entry<'_>], call: &[TokenTree]) -> TokenStream {
    let call: TokenStream = call.iter().cloned().collect();
    // A macro that a macro defines may not shadow another. A call inside this one is shorter.
    let name = format_ident!("__PerfectMapConditions{}", call.to_string().len());
    let in_question = entries.iter().enumerate().filter(|(_, entry)| !entry.conditions.is_empty());
    let variants = in_question.map(|(at, Entry { conditions, .. })| {
        let variant = format_ident!("_{at}");
        quote!(#(#[#conditions])* #variant)
    });
    quote!({
        #[derive(#krate::__private::Conditions)]
        enum #name { #(#variants),* }
        #name!(#call)
    })
}

/// The derive on the enum of [`ask`].
pub(crate) fn answer(input: TokenStream) -> TokenStream {
    let [.., TokenTree::Ident(name), TokenTree::Group(variants)] = &Vec::from_iter(input)[..]
    else {
        return quote!(::core::compile_error!("this derive serves the `perfect_map` macros alone; remove it"););
    };
    let number = |token: TokenTree| token.to_string().strip_prefix('_')?.parse().ok();
    let held = variants.stream().into_iter().filter_map(number).map(Literal::usize_unsuffixed);
    quote! {
        macro_rules! #name {
            ($krate:tt $($call:tt)*) => { $krate::__private::expand!([#(#held)*] $krate $($call)*) };
        }
    }
}

/// Drops the entries whose conditions are not in the answer.
pub(crate) fn apply(answer: &Group, entries: &mut Vec<Entry<'_>>) {
    for at in
        answer.stream().into_iter().filter_map(|number| number.to_string().parse::<usize>().ok())
    {
        if let Some(entry) = entries.get_mut(at) {
            entry.conditions.clear();
        }
    }
    entries.retain(|entry| entry.conditions.is_empty());
}
