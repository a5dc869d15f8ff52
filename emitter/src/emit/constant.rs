//! Tables with keys that only the compiler can evaluate: the construction is emitted, not run.

use super::witness::located;
use super::{Emitter, hexadecimal};
use crate::key_list::KeyList;
use crate::values::Storage;
use perfect_map_builder::Built;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// The keys of a table that the compiler builds.
pub struct ConstantKeys {
    /// Their type.
    pub key_type: TokenStream,
    /// The `Shape` of that type.
    pub shape: TokenStream,
    /// Statements that write `*__key` to the `&mut Encoder` named `__encoder`.
    pub write: TokenStream,
    /// The keys.
    pub keys: Vec<ConstantKey>,
}

/// A key as a constant expression.
pub struct ConstantKey {
    /// The expression.
    pub tokens: TokenStream,
    /// Its place.
    pub span: Span,
    /// How an error names it, between backticks.
    pub written: String,
}

/// A table that the macro has built for keys that call `concat!` or `stringify!`, assuming that
/// those are the standard macros. If they are, this table is used, and the compiler's own
/// construction has nothing to do.
pub struct Prebuilt {
    /// The keys, as the standard macros would expand them.
    pub list: KeyList,
    /// Their table, in the order of the keys.
    pub built: Built,
    /// A constant expression that says whether the keys really have those values.
    pub is_right: TokenStream,
}

impl Emitter {
    /// The collection of these keys. `values` are in the order of the keys.
    pub fn with_constant_keys(
        &self,
        keys: &ConstantKeys,
        mut values: Option<Storage>,
        prebuilt: Option<Prebuilt>,
    ) -> TokenStream {
        // Entries in the order of the keys cost an index.
        let in_order = self.options.for_builder().ordered
            || prebuilt.is_some()
            || values
                .as_mut()
                .is_some_and(|it| !it.pass_through(&quote!(__PERFECT_MAP_SOLUTION.arrange)));
        let items = self.construction(keys, prebuilt, None, in_order);
        let collection = self.collection(quote!(__PERFECT_MAP_TABLE), values, None);
        quote!({ #items #collection })
    }

    /// A set of keys of which some may be equal, and the items that must be in scope for it. Among
    /// those is `__PERFECT_MAP_DISTINCT`, which has the entry of each key. `repeatable_from` is
    /// what `Distinct::new` takes.
    pub fn with_repeated_constant_keys(
        &self,
        keys: &ConstantKeys,
        repeatable_from: &[usize],
    ) -> (TokenStream, TokenStream) {
        let set = self.collection(quote!(__PERFECT_MAP_TABLE), None, None);
        (set, self.construction(keys, None, Some(repeatable_from), true))
    }

    /// The items that build the table, which is `__PERFECT_MAP_TABLE`.
    fn construction(
        &self,
        ConstantKeys { key_type, shape, write, keys }: &ConstantKeys,
        prebuilt: Option<Prebuilt>,
        repeatable_from: Option<&[usize]>,
        in_order: bool,
    ) -> TokenStream {
        let krate = &self.krate;
        let private = quote!(#krate::__private);
        let (count, len) = (Literal::usize_unsuffixed(keys.len()), quote!(__PERFECT_MAP_LEN));
        let mut to_solve = quote!(#count);
        let (mut solved, mut outcome) =
            (quote!(__PERFECT_MAP_ENCODED.keys()), quote!(__PERFECT_MAP_SOLUTION.outcome));
        let distinct = repeatable_from.map(|positions| {
            let positions = positions.iter().map(|&position| Literal::usize_unsuffixed(position));
            solved = quote!(__PERFECT_MAP_DISTINCT.keys());
            outcome = quote!(__PERFECT_MAP_DISTINCT.with_written_positions(#outcome));
            quote! {
                #[allow(long_running_const_eval)]
                const __PERFECT_MAP_DISTINCT: &#private::Distinct<#len, __PERFECT_MAP_POOL> =
                    &#private::Distinct::new(__PERFECT_MAP_ENCODED, __PERFECT_MAP_CONFIG.fold, &[#(#positions),*]);
            }
        });
        let mut chosen = quote!(__outcome.table(#solved, &__PERFECT_MAP_SOLUTION.positions, &__PERFECT_MAP_DATA));
        if let Some(Prebuilt { list, built, is_right }) = &prebuilt {
            let ready = self.table(list, built);
            to_solve = quote!(if #is_right { 0 } else { #count });
            chosen = quote!(if #len == 0 { #ready } else { #chosen });
        }
        let config = self.seeded_config(&private, in_order);
        let scratch = quote!(&mut [0; #private::scratch_words(#len)], &mut [0; #private::scratch_numbers(#len)]);
        let arguments = quote!(#solved, __PERFECT_MAP_CONFIG, (#scratch));
        let expressions = keys.iter().map(|key| &key.tokens);
        let written = keys.iter().map(|key| &key.written);
        let blames = keys.iter().enumerate().map(|(position, key)| {
            let span = located(key.span);
            let (krate, position) = (self.krate_at(span), Literal::usize_unsuffixed(position));
            quote_spanned!(span=> #krate::__private::Outcome::blame(&__outcome, #position, __written);)
        });
        let (version, section) = (self.version_check(), &self.section);
        quote! {
            #version
            const __PERFECT_MAP_KEYS: &[#key_type; #count] = &[#(#expressions),*];
            const #len: #private::usize = #to_solve;
            const __PERFECT_MAP_CONFIG: &#private::SeededConfig = &#config;
            const fn __perfect_map_encode(
                __pool: &mut [#private::u8],
                __ends: &mut [#private::u32; #len],
            ) -> (#private::usize, #private::Option<#private::u128>) {
                let __encoder = &mut #private::Encoder::new(#shape, __pool);
                let mut __at = 0;
                while __at < #len {
                    let __key = &__PERFECT_MAP_KEYS[__at];
                    #write
                    __ends[__at] = __encoder.end();
                    __at += 1;
                }
                (__encoder.end() as #private::usize, __encoder.texts.bits)
            }
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_POOL: #private::usize = __perfect_map_encode(&mut [], &mut [0; #len]).0;
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_ENCODED: &#private::Encoded<#len, __PERFECT_MAP_POOL> = &{
                let (mut __pool, mut __ends) = ([0; __PERFECT_MAP_POOL], [0; #len]);
                let (_, __texts) = __perfect_map_encode(&mut __pool, &mut __ends);
                #private::Encoded { shape: #shape, texts: __texts, pool: __pool, ends: __ends }
            };
            #distinct
            type __PerfectMapSolution = #private::Solution<#len, { #private::room(&#solved, __PERFECT_MAP_CONFIG) }>;
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_FIRST: &__PerfectMapSolution = &#private::Solution::new(#arguments);
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_SOLUTION: &__PerfectMapSolution = &__PERFECT_MAP_FIRST.quicker(#arguments);
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_TEXT: &#private::str = __PERFECT_MAP_SOLUTION.text(__PERFECT_MAP_ENCODED.shape);
            type __PerfectMapData =
                #private::Data<{ __PERFECT_MAP_SOLUTION.data_len() }, { __PERFECT_MAP_TEXT.len() }>;
            #section
            static __PERFECT_MAP_DATA: __PerfectMapData = __PERFECT_MAP_SOLUTION.data(__PERFECT_MAP_TEXT);
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_TABLE: #private::Table<'static> = {
                let (__outcome, __written) = (#outcome, &[#(#written),*]);
                #(#blames)*
                #chosen
            };
        }
    }

    fn seeded_config(&self, private: &TokenStream, in_order: bool) -> TokenStream {
        let drawn = self.options.for_builder().draw();
        let name = |variant: &dyn std::fmt::Debug| format_ident!("{}", format!("{variant:?}"));
        let (layout, fold) = (name(&drawn.layout), name(&drawn.fold));
        let family = match drawn.family.map(|kind| name(&kind)) {
            Some(kind) => quote!(#private::Option::Some(#private::Kind::#kind)),
            None => quote!(#private::Option::None),
        };
        let (prefixes, seeds) = (drawn.prefixes, drawn.seeds.map(|seed| hexadecimal(seed.into())));
        quote!(#private::SeededConfig {
            layout: #private::Layout::#layout,
            family: #family,
            fold: #private::Fold::#fold,
            ordered: #in_order,
            prefixes: #prefixes,
            seeds: [#(#seeds),*],
        })
    }
}
