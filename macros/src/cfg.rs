//! `#[cfg]` on entries, in two passes and linear time.
//!
//! A macro cannot evaluate a condition, but a derive is shown only the variants whose conditions
//! hold. So the first pass [`ask`]s with an enum that has a variant for each entry with a
//! condition. Its derive [`answer`]s with a macro that repeats the call, with the list of the variants
//! that are left in front.

use crate::parse::Entry;
use crate::report::{compile_error, error_at};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Data, DeriveInput};

/// Whether any entry has a condition.
pub(crate) fn is_needed(entries: &[Entry<'_>]) -> bool {
    entries.iter().any(|entry| !entry.conditions.is_empty())
}

/// An expression that expands `call` again, with the answer in front.
pub(crate) fn ask(krate: &TokenStream, entries: &[Entry<'_>], call: &[TokenTree]) -> TokenStream {
    let in_question = entries.iter().enumerate().filter(|(_, entry)| !entry.conditions.is_empty());
    let variants =
        in_question.map(|(at, Entry { conditions, .. })| (at, quote!(#(#[#conditions])*)));
    let question = question(krate, variants);
    quote!({
        mod __perfect_map_conditions #question
        __perfect_map_conditions::answer!(#(#call)*)
    })
}

/// The body of a module with a variant for each number and its attributes. The module keeps the answer
/// from shadowing that of a call around this one, which a macro that a macro defines may not do.
fn question(
    krate: &TokenStream,
    variants: impl Iterator<Item = (usize, TokenStream)>,
) -> TokenStream {
    let variants = variants.map(|(at, conditions)| {
        let variant = format_ident!("_{at}");
        quote!(#conditions #variant)
    });
    quote!({
        #[derive(#krate::__private::Conditions)]
        enum Conditions { #(#variants),* }
    })
}

/// The numbers of the variants in an answer, which ascend.
fn held(answer: &Group) -> impl Iterator<Item = usize> {
    answer.stream().into_iter().filter_map(|it| it.to_string().strip_prefix('_')?.parse().ok())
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
            ($krate:tt $($call:tt)*) => { $krate::__private::expand! { [#(#held)*] $krate $($call)* } };
        }
        pub(super) use __perfect_map_answer as answer;
    }
}

/// Drops the entries whose conditions are not in the answer.
pub(crate) fn apply(answer: &Group, entries: &mut Vec<Entry<'_>>) {
    for at in held(answer) {
        if let Some(entry) = entries.get_mut(at) {
            entry.conditions.clear();
        }
    }
    entries.retain(|entry| entry.conditions.is_empty());
}

/// The conditions in a call that gives items, numbered as the parser meets them.
pub(crate) struct Conditions {
    met: Vec<TokenStream>,
    answer: Option<Vec<usize>>,
}

impl Conditions {
    pub(crate) fn new(answer: Option<&Group>) -> Self {
        Self { met: Vec::new(), answer: answer.map(|answer| held(answer).collect()) }
    }

    /// Whether the next condition holds. In the first pass, each is taken to.
    pub(crate) fn holds(&mut self, condition: TokenStream) -> bool {
        self.met.push(condition);
        self.answer
            .as_ref()
            .is_none_or(|answer| answer.binary_search(&(self.met.len() - 1)).is_ok())
    }

    /// In the first pass, if it has met any: items that expand `call` again, with the answer in front.
    /// The call gives the item `name`, under the `#[cfg]` attributes in `outer`.
    pub(crate) fn ask(
        self,
        krate: &TokenStream,
        (name, outer): (&Ident, &TokenStream),
        call: &[TokenTree],
    ) -> Option<TokenStream> {
        if self.answer.is_some() || self.met.is_empty() && outer.is_empty() {
            return None;
        }
        let question = question(krate, self.met.iter().map(|it| quote!(#[cfg(#it)])).enumerate());
        let module = format_ident!("__perfect_map_conditions_{}", name.unraw().to_string());
        Some(quote!(#outer mod #module #question #outer #module::answer! { #(#call)* }))
    }
}
