//! Tables with keys that only the compiler can evaluate: the construction is emitted, not run.

use super::witness::located;
use super::{Emitter, hexadecimal};
use proc_macro2::{Delimiter, Literal, Span, TokenStream, TokenTree};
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

impl Emitter {
    /// The collection of keys of type `key_type`. `values` are in the order of the keys.
    pub fn constant(
        &self,
        key_type: &TokenStream,
        keys: &[ConstantKey],
        values: TokenStream,
    ) -> TokenStream {
        let private = {
            let krate = &self.krate;
            quote!(#krate::__private)
        };
        let len = Literal::usize_unsuffixed(keys.len());
        let options = self.drawn_options(&private);
        let write = self.write_key(key_type, quote!(__PERFECT_MAP_KEYS[__at]));
        let expressions = keys.iter().map(|key| &key.tokens);
        let written = keys.iter().map(|key| &key.written);
        let blames = keys.iter().enumerate().map(|(position, key)| {
            let span = located(key.span);
            let (krate, position) = (self.krate_at(span), Literal::usize_unsuffixed(position));
            quote_spanned!(span=> #krate::__private::Outcome::blame(&__outcome, #position, __written);)
        });
        let table = quote!({
            const __PERFECT_MAP_KEYS: &[#key_type; #len] = &[#(#expressions),*];
            const __PERFECT_MAP_OPTIONS: &#private::Options = &#options;
            const fn __perfect_map_encode<'a>(
                __pool: &'a mut [#private::u8],
                __ends: &mut [#private::u32; #len],
            ) -> #private::Encoder<'a> {
                let mut __encoder = #private::Encoder::new(__PERFECT_MAP_KEYS, __pool);
                let mut __at = 0;
                while __at < #len {
                    #write
                    __ends[__at] = __encoder.end();
                    __at += 1;
                }
                __encoder
            }
            const __PERFECT_MAP_POOL: #private::usize =
                __perfect_map_encode(&mut [], &mut [0; #len]).end() as #private::usize;
            #[allow(long_running_const_eval)]
            const __PERFECT_MAP_SOLUTION: &#private::Solution<
                { __PERFECT_MAP_OPTIONS.data_bound(#len, __PERFECT_MAP_POOL) },
            > = &{
                let (mut __pool, mut __ends) = ([0; __PERFECT_MAP_POOL], [0; #len]);
                #private::Solution::new(
                    &__perfect_map_encode(&mut __pool, &mut __ends),
                    &__ends,
                    __PERFECT_MAP_OPTIONS,
                    (&mut [0; #private::scratch_words(#len)], &mut [0; #private::scratch_numbers(#len)]),
                )
            };
            const __PERFECT_MAP_TABLE: #private::Table<'static> = {
                const __PERFECT_MAP_DATA: &[#private::u8; __PERFECT_MAP_SOLUTION.outcome.data_len()] =
                    &__PERFECT_MAP_SOLUTION.data();
                let (__outcome, __written) = (__PERFECT_MAP_SOLUTION.outcome, &[#(#written),*]);
                #(#blames)*
                #private::Table::new(&__outcome.header(), __PERFECT_MAP_DATA)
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

    /// Encodes the key at `place`. A tuple has no `const fn` of its own, and goes field by field.
    fn write_key(&self, key_type: &TokenStream, place: TokenStream) -> TokenStream {
        let krate = &self.krate;
        let tokens: Vec<_> = key_type.clone().into_iter().collect();
        let group = match &tokens[..] {
            [TokenTree::Group(group)] if group.delimiter() != Delimiter::Bracket => group,
            _ => {
                return quote!(<#key_type as #krate::Key>::Constant::write(&#place, &mut __encoder););
            }
        };
        let tokens: Vec<_> = group.stream().into_iter().collect();
        let is_comma =
            |token: &_| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ',');
        if !tokens.iter().any(is_comma) {
            return self.write_key(&group.stream(), place);
        }
        let fields = tokens.split(is_comma).filter(|field| !field.is_empty()).enumerate();
        let write = |(at, field): (usize, &[TokenTree])| {
            let at = Literal::usize_unsuffixed(at);
            self.write_key(&field.iter().cloned().collect(), quote!((#place).#at))
        };
        fields.map(write).collect()
    }
}
