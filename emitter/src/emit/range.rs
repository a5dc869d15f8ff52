//! A range table as an expression: its version check, its header, its stages and its data.

use super::{Emitter, hexadecimal};
use crate::key_list::KeyList;
use crate::large::Large;
use crate::range_list::BuiltRanges;
use crate::values::Storage;
use perfect_map_builder::range::Built;
use proc_macro2::{Span, TokenStream};
use quote::quote;

impl Emitter {
    /// The collection with this range table. A map has `values`, in the table's order. `span` gives
    /// the place of the range at a position.
    pub fn with_ranges(
        &self,
        built: &BuiltRanges,
        values: Option<Storage>,
        span: &dyn Fn(usize) -> Span,
    ) -> TokenStream {
        let witness = built.key_type.as_ref().map(|key_type| self.witness(key_type, span));
        self.collection(self.range_table(&built.table), values, witness)
    }

    /// An expression that has the compiler check these keys against their type, which it has too.
    pub fn witness_of(&self, list: &KeyList, span: &dyn Fn(usize) -> Span) -> Option<TokenStream> {
        list.key_type.as_ref().map(|key_type| self.witness(key_type, span))
    }

    /// The `RangeTable` alone.
    pub fn range_table(&self, built: &Built) -> TokenStream {
        let (krate, section, version) = (&self.krate, &self.section, self.version_check());
        let private = quote!(#krate::__private);
        let array = |numbers: &[u32]| {
            let numbers = numbers.iter().map(|&number| hexadecimal(number.into()));
            quote!([#(#numbers),*])
        };
        let (header, stages) = (array(&built.header), built.stages.iter().map(|it| array(it)));
        let mut stages = quote!([#(#private::Stage::new(#stages)),*]);
        // Outside a `static`, the stages are known wherever a `const` table is, and so cost no loads.
        if section.is_some() {
            let count = built.stages.len();
            stages = quote!(*{
                #section static __PERFECT_MAP_STAGES: [#private::Stage; #count] = #stages;
                &__PERFECT_MAP_STAGES
            });
        }
        let len = hexadecimal(built.data.bytes().len() as u128);
        let data = self.large(Large::Bytes(built.data.bytes().into()));
        quote!(const {
            #version
            #section
            static __PERFECT_MAP_DATA: #private::Aligned<[#private::u8; #len]> = #private::Aligned(*#data);
            #private::RangeTable::new(&#header, const { &#stages }, &__PERFECT_MAP_DATA)
        })
    }
}
