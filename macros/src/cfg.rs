//! `#[cfg]` on entries, in two passes and linear time.
//!
//! A macro cannot evaluate a condition, but a derive is shown only the variants whose conditions
//! hold. So the first pass [`ask`]s with an enum that has a variant for each entry with a
//! condition. Its derive [`answer`]s with a macro that repeats the call, with the list of the variants
//! that are left in front.

use crate::parse::Entry;
use crate::report::{compile_error, error_at};
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::{Data, DeriveInput};

/// Whether any entry has a condition.
pub(crate) fn is_needed(entries: &[Entry<'_>]) -> bool {
    entries.iter().any(|entry| !entry.conditions.is_empty())
}

/// An expression that expands `call` again, with the answer in front.
pub(crate) fn ask(krate: &TokenStream, entries: &[Entry<'_>], call: &[TokenTree]) -> TokenStream {
    let in_question = entries.iter().enumerate().filter(|(_, entry)| !entry.conditions.is_empty());
    let variants = in_question.map(|(at, Entry { conditions, .. })| {
        let variant = format_ident!("_{at}");
        quote!(#(#[#conditions])* #variant)
    });
    // The module keeps the answer from shadowing that of a call around this one, which a macro that
    // a macro defines may not do.
    quote!({
        mod __perfect_map_conditions {
            #[derive(#krate::__private::Conditions)]
            enum Conditions { #(#variants),* }
        }
        __perfect_map_conditions::answer!(#(#call)*)
    })
}

/// The derive on the enum of [`ask`].
pub(crate) fn answer(input: TokenStream) -> TokenStream {
    let Ok(DeriveInput { data: Data::Enum(data), .. }) = syn::parse2(input) else {
        let problem = "this derive serves the `perfect_map` macros alone; remove it";
        return compile_error(error_at(&[], problem));
    };
    let held = data.variants.iter().map(|variant| &variant.ident);
    quote! {
        macro_rules! __perfect_map_answer {
            ($krate:tt $($call:tt)*) => { $krate::__private::expand!([#(#held)*] $krate $($call)*) };
        }
        pub(super) use __perfect_map_answer as answer;
    }
}

/// Drops the entries whose conditions are not in the answer.
pub(crate) fn apply(answer: &Group, entries: &mut Vec<Entry<'_>>) {
    let position =
        |variant: TokenTree| variant.to_string().strip_prefix('_')?.parse::<usize>().ok();
    for at in answer.stream().into_iter().filter_map(position) {
        if let Some(entry) = entries.get_mut(at) {
            entry.conditions.clear();
        }
    }
    entries.retain(|entry| entry.conditions.is_empty());
}
