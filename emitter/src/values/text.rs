//! The pool of `str` or `StrList` values. Equal values are stored once.

use super::offsets::Offsets;
use super::{Packing, Storage, Value, ValueError};
use crate::emit::{Emitter, hexadecimal};
use crate::large::Large;
use quote::quote;

impl Emitter {
    pub(super) fn text_pool<E>(
        &self,
        values: &[Value<E>],
        order: &[usize],
        packing: Packing,
    ) -> Result<Storage, ValueError> {
        let text_of = |&at: &usize| match &values[at] {
            Value::Str(text) | Value::StrList(text) => text.as_str(),
            _ => "",
        };
        let offsets = Offsets::new(order.iter().map(text_of).map(|text| (text.len(), text)))?;
        let text: String = offsets.distinct.iter().map(|&entry| text_of(&order[entry])).collect();
        let (spans, known_bytes) = (offsets.spans(self), offsets.bytes.len() + text.len());
        let literals = [Large::Bytes(offsets.bytes), Large::Text(text)].map(|it| self.large(it));
        let (krate, section, len) = (&self.krate, &self.section, hexadecimal(known_bytes as u128));
        let private = quote!(#krate::__private);
        Ok(Storage {
            value_type: self.types.value.clone().unwrap_or_else(|| match packing {
                Packing::StrList => quote!(#krate::StrList),
                _ => quote!(#private::str),
            }),
            items: quote! {
                #section static __PERFECT_MAP_VALUES: #private::TextPool<[#private::u8; #len]> =
                    #private::TextPool::new(#spans, #(#literals),*);
            },
            reference: quote!(&__PERFECT_MAP_VALUES),
            is_packed: true,
            may_be_mutable: false,
            known_bytes,
            array: None,
        })
    }
}

/// A `StrList` as the runtime reads it.
pub fn encode_str_list(strings: &[String]) -> String {
    let mut encoded = String::new();
    if let Some((last, others)) = strings.split_last() {
        push_number(&mut encoded, strings.len());
        for string in others {
            push_number(&mut encoded, string.len());
            encoded.push_str(string);
        }
        encoded.push_str(last);
    }
    encoded
}

fn push_number(encoded: &mut String, mut number: usize) {
    while number >= 0x40 {
        encoded.push(char::from(number as u8 & 0x3f | 0x40));
        number >>= 6;
    }
    encoded.push(char::from(number as u8));
}
