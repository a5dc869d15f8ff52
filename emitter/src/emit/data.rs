//! A built table as an expression: its stamp, its header and its data.

use super::{Emitter, hexadecimal};
use crate::key_list::KeyList;
use crate::key_type::KeyType;
use perfect_map_builder::Built;
use perfect_map_runtime::table::method::Name;
use perfect_map_runtime::table::{FORMAT, RELEASE};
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
        let (numbers, keys) = data.split_at(built.outline.keys_start);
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
        let has_rows = matches!(built.outline.method, Name::Sparse | Name::Filtered);
        let alignment = has_rows.then(|| quote!(, #private::RowAligned));
        let data_type = quote!(#private::Data::<#len, #text_len #alignment>);
        let (stamp, data) = (self.stamp(), quote!(#data_type::new(#literals)));
        let header = built.outline.header().iter().map(|&number| hexadecimal(number.into()));
        let (item, data) = match &self.section {
            Some(section) => (
                quote!(#[#section] static __PERFECT_MAP_DATA: #data_type = #data;),
                quote!(&__PERFECT_MAP_DATA),
            ),
            None => (TokenStream::new(), quote!(const { &#data })),
        };
        quote!(const { #stamp #item #private::Table::open(&[#(#header),*], #data) })
    }

    /// An item that fails the build, and says what to update, unless the runtime reads this table.
    /// It names only what every release has.
    pub(super) fn stamp(&self) -> TokenStream {
        let (krate, stamp) = (&self.krate, if self.stored { &[FORMAT][..] } else { &RELEASE });
        let stamp = stamp.iter().map(|&number| Literal::u32_unsuffixed(number));
        quote!(const _: () = { #krate::__private::Table::from_numbers(&[#(#stamp),*], b""); };)
    }
}
