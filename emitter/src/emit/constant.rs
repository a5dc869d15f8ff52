//! Tables with keys that only the compiler can evaluate: the construction is emitted, not run.

use super::fields::{tuple_fields, write_key};
use super::values::outer_self;
use super::witness::located;
use super::{Emitter, Parts, hexadecimal};
use crate::key_list::KeyList;
use perfect_map_builder::Built;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// A key as a constant expression.
pub struct ConstantKey {
    /// The expression.
    pub tokens: TokenStream,
    /// Its place.
    pub span: Span,
    /// How an error names it, between backticks.
    pub written: String,
}

/// A table that was built ahead for the values that constant keys all but surely have. If they do,
/// it is used, and the compiler runs the construction on no keys.
pub struct Forecast {
    /// The keys as they were foreseen.
    pub list: KeyList,
    /// Their table, in the order of the keys.
    pub built: Built,
    /// A constant expression that says whether they were foreseen rightly.
    pub is_right: TokenStream,
}

impl Emitter {
    /// The collection of keys of type `key_type`. `values` are in the order of the keys.
    pub fn constant(
        &self,
        key_type: &TokenStream,
        keys: &[ConstantKey],
        values: TokenStream,
        forecast: Option<Forecast>,
    ) -> TokenStream {
        let krate = &self.krate;
        let private = quote!(#krate::__private);
        let mut typed = std::iter::once(key_type).chain(keys.iter().map(|key| &key.tokens));
        if let Some(word) = typed.find_map(|tokens| outer_self(tokens.clone())) {
            let problem =
                "constant keys are evaluated where `Self` is unknown; write the type's name";
            return quote_spanned!(word.span()=> ::core::compile_error!(#problem));
        }
        let (count, len) = (Literal::usize_unsuffixed(keys.len()), quote!(__PERFECT_MAP_LEN));
        let mut to_solve = quote!(#count);
        let mut chosen = quote!(__outcome.table(__PERFECT_MAP_ENCODED.keys(), &__PERFECT_MAP_DATA));
        if let Some(Forecast { list, built, is_right }) = &forecast {
            let parts = Parts::new(list, built);
            let ready = self.table(built, parts, parts.literals());
            to_solve = quote!(if #is_right { 0 } else { #count });
            chosen = quote!(if #len == 0 { #ready } else { #chosen });
        }
        let options = self.drawn_options(&private);
        let write = write_key(krate, key_type, &quote!(__PERFECT_MAP_KEYS[__at]));
        let shape = match tuple_fields(key_type) {
            Some(_) => quote!(#private::Shape::Composite),
            None => quote!(<#key_type as #krate::Key>::SHAPE),
        };
        let expressions = keys.iter().map(|key| &key.tokens);
        let written = keys.iter().map(|key| &key.written);
        let blames = keys.iter().enumerate().map(|(position, key)| {
            let span = located(key.span);
            let (krate, position) = (self.krate_at(span), Literal::usize_unsuffixed(position));
            quote_spanned!(span=> #krate::__private::Outcome::blame(&__outcome, #position, __written);)
        });
        let (version, section) = (self.version_check(), self.section.iter());
        let table = quote!({
            #version
            const __PERFECT_MAP_KEYS: &[#key_type; #count] = &[#(#expressions),*];
            const #len: #private::usize = #to_solve;
            const __PERFECT_MAP_OPTIONS: &#private::Options = &#options;
            const fn __perfect_map_encode(
                __pool: &mut [#private::u8],
                __ends: &mut [#private::u32; #len],
            ) -> #private::usize {
                let __encoder = &mut #private::Encoder::new(#shape, __pool);
                let mut __at = 0;
                while __at < #len {
                    #write
                    __ends[__at] = __encoder.end();
                    __at += 1;
                }
                __encoder.end() as #private::usize
            }
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_POOL: #private::usize = __perfect_map_encode(&mut [], &mut [0; #len]);
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_ENCODED: &#private::Encoded<#len, __PERFECT_MAP_POOL> = &{
                let (mut __pool, mut __ends) = ([0; __PERFECT_MAP_POOL], [0; #len]);
                __perfect_map_encode(&mut __pool, &mut __ends);
                #private::Encoded { shape: #shape, pool: __pool, ends: __ends }
            };
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_SOLUTION: &#private::Solution<
                { #private::room(&__PERFECT_MAP_ENCODED.keys(), __PERFECT_MAP_OPTIONS) },
            > = &#private::Solution::new(
                __PERFECT_MAP_ENCODED.keys(),
                __PERFECT_MAP_OPTIONS,
                (&mut [0; #private::scratch_words(#len)], &mut [0; #private::scratch_numbers(#len)]),
            );
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_TEXT: &#private::str = __PERFECT_MAP_SOLUTION.text(__PERFECT_MAP_ENCODED.shape);
            type __PerfectMapData =
                #private::Data<{ __PERFECT_MAP_SOLUTION.data_len() }, { __PERFECT_MAP_TEXT.len() }>;
            #(#[#section])*
            static __PERFECT_MAP_DATA: __PerfectMapData = __PERFECT_MAP_SOLUTION.data(__PERFECT_MAP_TEXT);
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_TABLE: #private::Table<'static> = {
                let (__outcome, __written) = (__PERFECT_MAP_SOLUTION.outcome, &[#(#written),*]);
                #(#blames)*
                #chosen
            };
            __PERFECT_MAP_TABLE
        });
        self.collection(table, values, keys.len(), None)
    }

    fn drawn_options(&self, private: &TokenStream) -> TokenStream {
        let drawn = self.options.for_builder().draw();
        let name = |variant: &dyn std::fmt::Debug| format_ident!("{}", format!("{variant:?}"));
        let (layout, fold) = (name(&drawn.layout), name(&drawn.fold));
        let family = match drawn.family.map(|kind| name(&kind)) {
            Some(kind) => quote!(#private::Option::Some(#private::Kind::#kind)),
            None => quote!(#private::Option::None),
        };
        let seeds = drawn.seeds.map(|seed| hexadecimal(seed.into()));
        // Values cannot be moved about in a constant, so entries keep the order written.
        quote!(#private::Options {
            layout: #private::Layout::#layout,
            family: #family,
            fold: #private::Fold::#fold,
            ordered: true,
            seeds: [#(#seeds),*],
        })
    }
}
