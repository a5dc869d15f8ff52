//! A built table as an expression: its version check, its header and its data.

use super::{Emitter, hexadecimal};
use crate::key_list::KeyList;
use crate::key_type::KeyType;
use perfect_map_builder::Built;
use perfect_map_runtime::compile_time::version::RELEASE;
use perfect_map_runtime::table::header::Parameters;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// A table's data in two parts: its keys if they are strings, and all that comes before.
#[derive(Clone, Copy)]
pub struct Parts<'a> {
    /// All that comes before the text.
    pub numbers: &'a [u8],
    /// The keys, if they are strings.
    pub text: &'a str,
}

impl<'a> Parts<'a> {
    /// Splits the data of the table that was built from `list`.
    pub fn new(list: &KeyList, built: &'a Built) -> Self {
        let data = built.data.bytes();
        let (numbers, keys) = data.split_at(built.summary.keys_start);
        match (&list.key_type, std::str::from_utf8(keys)) {
            (Some(KeyType::Str(_)), Ok(text)) => Self { numbers, text },
            _ => Self { numbers: data, text: "" },
        }
    }

    /// The two literals, with a comma between them.
    pub fn literals(self) -> TokenStream {
        let (numbers, text) = (Literal::byte_string(self.numbers), Literal::string(self.text));
        quote!(#numbers, #text)
    }
}

impl Emitter {
    /// The table. `literals` are those of its `parts`, or any tokens that stand for them.
    pub(super) fn table(
        &self,
        built: &Built,
        parts: Parts<'_>,
        literals: TokenStream,
    ) -> TokenStream {
        let krate = &self.krate;
        let private = quote!(#krate::__private);
        let sizes = [parts.numbers.len() + parts.text.len(), parts.text.len()];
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
            static __PERFECT_MAP_DATA: #private::Data<#len, #text_len #alignment> = #private::Data::new(#literals);
            #private::Table::open(&[#(#header),*], &__PERFECT_MAP_DATA)
        })
    }

    /// An item that fails the build, and says what to update, unless the runtime reads this table.
    /// It names only what every release has.
    pub(super) fn version_check(&self) -> TokenStream {
        let (krate, version) =
            (&self.krate, if self.format.is_some() { self.format.as_slice() } else { &RELEASE });
        let version = version.iter().map(|&number| Literal::u32_unsuffixed(number));
        quote!(const _: () = { #krate::__private::Table::from_numbers(&[#(#version),*], b""); };)
    }
}
