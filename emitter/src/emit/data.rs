//! A built table as an expression: its version check, its header and its data.

use super::{Emitter, hexadecimal};
use crate::key_list::KeyList;
use crate::key_type::KeyType;
use crate::large::Large;
use perfect_map_builder::Built;
use perfect_map_runtime::compile_time::version::{FORMAT_2, FORMAT_3, FORMAT_4, RELEASE};
use perfect_map_runtime::table::header::Parameters;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

impl Emitter {
    /// The table that was built from `list`.
    pub fn table(&self, list: &KeyList, built: &Built) -> TokenStream {
        let (numbers, text) = split_data(list, built);
        let literals = [Large::Bytes(numbers.into()), Large::Text(text.into())];
        let literals = literals.map(|part| self.large(part));
        let krate = &self.krate;
        let private = quote!(#krate::__private);
        let sizes = [numbers.len() + text.len(), text.len()];
        let [len, text_len] = sizes.map(|size| hexadecimal(size as u128));
        let has_rows = matches!(
            built.summary.header.parameters,
            Parameters::Sparse(_) | Parameters::Filtered(_)
        );
        let alignment = has_rows.then(|| quote!(, #private::RowAligned));
        let (numbers, count) = built.summary.header.write();
        let header = numbers[..count].iter().map(|&number| hexadecimal(number.into()));
        let (version, section) = (self.version_check(), &self.section);
        // Without a `static`, each module that uses a `const` map would get a copy of the data.
        quote!(const {
            #version
            #section
            static __PERFECT_MAP_DATA: #private::Data<#len, #text_len #alignment> = #private::Data::new(#(#literals),*);
            #private::Table::open(&[#(#header),*], &__PERFECT_MAP_DATA)
        })
    }

    /// An item that fails the build, and says what to update, unless the runtime reads this table.
    /// It names only what every release has.
    pub fn version_check(&self) -> TokenStream {
        let (krate, version) =
            (&self.krate, if self.format.is_some() { self.format.as_slice() } else { &RELEASE });
        let version = version.iter().map(|&number| Literal::u32_unsuffixed(number));
        quote!(const _: () = { #krate::__private::Table::from_numbers(&[#(#version),*], b""); };)
    }
}

/// A table's data in two parts: all that comes before the text, and its keys if they are strings.
fn split_data<'a>(list: &KeyList, built: &'a Built) -> (&'a [u8], &'a str) {
    let data = built.data.bytes();
    let (numbers, keys) = data.split_at(built.summary.keys_start);
    match (&list.key_type, std::str::from_utf8(keys)) {
        (Some(KeyType::Str(_)), Ok(text)) => (numbers, text),
        _ => (data, ""),
    }
}

/// The oldest stored format that has a table, given whether it needs what format 3 added.
pub fn oldest_format(built: &Built, needs_3: bool) -> u32 {
    match (built.summary.header.needs_format_4(), needs_3) {
        (true, _) => FORMAT_4,
        (false, true) => FORMAT_3,
        (false, false) => FORMAT_2,
    }
}
